"""Hand signals move as articles 51, 53 and 55 describe them."""

from functools import cache

import pytest

from aspects.drawing import animation, moves
from tests.aspects.drawing.reading import figure, figures, frames, lamps, largest, patches, picture


@cache
def track(number, colour):
    """Where the flag or lamp is in each frame, in hundredths of the picture's height."""
    form = figure(number)
    loop = frames(animation(form.look, night=form.night, height=200))
    seen = [largest(frame, colour) for frame in loop]
    return [patch.x / 2 for patch in seen], [patch.y / 2 for patch in seen]


def reach(number, colour):
    return tuple(max(along) - min(along) for along in track(number, colour))


@pytest.mark.parametrize(
    ("long", "short", "colour", "axis"),
    [(85, 89, "red", 1), (86, 90, "white", 1), (87, 91, "red", 0), (88, 92, "white", 0)],
)
def test_forward_is_up_and_down_and_back_is_sideways(long, short, colour, axis):
    for number in (long, short):
        assert reach(number, colour)[axis] > 2 * reach(number, colour)[1 - axis]
    assert reach(long, colour)[axis] > 2.5 * reach(short, colour)[axis] > 10


@pytest.mark.parametrize("number", [83, 84])
def test_stop_goes_round_in_a_circle(number):
    xs, ys = track(number, "red")
    centre = complex(sum(xs), sum(ys)) / len(xs)
    radii = [abs(complex(x, y) - centre) for x, y in zip(xs, ys, strict=True)]
    assert min(radii) > 0.75 * max(radii) > 12


def test_the_lamp_for_a_passing_train_goes_up_and_down():
    sideways, upright = reach(80, "green")
    assert upright > 3 * sideways


def test_only_the_signs_that_are_waved_move():
    waved = [79, 80, *range(83, 99)]
    assert [number for number in range(70, 101) if moves(figure(number).look)] == waved


@pytest.mark.parametrize(
    ("number", "colours"),
    [
        *((number, ["green"]) for number in (71, 73, 77, 80)),
        *((number, ["white"]) for number in (75, 82, 86, 88, 90, 92, 94, 96, 98, 100)),
        (84, ["red", "white"]),
    ],
)
def test_a_night_sign_shows_the_right_light(number, colours):
    seen = [lamps(picture(form, height=360)) for form in figures(number)]
    assert [lamp.colour for found in seen for lamp in found if lamp.fill > 0.7] == colours


@pytest.mark.parametrize("number", range(81, 94, 2))
def test_a_shunter_holds_a_red_flag_by_day(number):
    assert len(patches(picture(figure(number)), "red", least=300)) == 1


@pytest.mark.parametrize(("resting", "waved"), [(76, 79), (81, 87), (81, 91), (99, 97)])
def test_a_still_shows_motion_by_an_arrow(resting, waved):
    assert not patches(picture(figure(resting)), "blue")
    assert patches(picture(figure(waved)), "blue")
