"""Masts, heads, arms and plates, read back from the pixels."""

import pytest

from tests.aspects.drawing.reading import (
    ENTRIES,
    across,
    down,
    figure,
    figures,
    largest,
    patches,
    picture,
)

MASTS = {  # articles 4(5), 8(5), 11(3), 16(3), 32(2), 68(2) and 88(4)
    "black": [2, 9, 10, 12, 13, 14, 15, 16, 17, 19, 20, 38],
    "red": [3, 4, 5, 6, 7, 8, 117],
    "blue": [151, 152, 154, 155],
}


def mast(form):
    return set(down(picture(form), 90, start=180))


@pytest.mark.parametrize(("number", "colour"), [(n, c) for c in MASTS for n in MASTS[c]])
def test_a_mast_has_white_and_coloured_fields(number, colour):
    assert mast(figure(number)) == {"white", colour}


@pytest.mark.parametrize("number", [1, 11])
def test_an_aspect_of_both_kinds_of_main_signal_is_drawn_on_both_masts(number):
    assert [mast(form) for form in figures(number)] == [{"white", "red"}, {"white", "black"}]


@pytest.mark.parametrize("number", [47, 48, 49, "49a"])
def test_a_crossing_signal_has_a_grey_mast(number):  # art. 36(4)
    pixel = picture(figure(number)).getpixel((90, 210))
    assert min(pixel) > 100 and max(pixel) < 180 and max(pixel) - min(pixel) < 25


def test_the_split_mast_has_its_black_half_on_either_side():  # art. 4(6)
    left, right = (picture(form) for form in ENTRIES["crveno-crni-stup"].forms)
    assert across(left, 120) == ["black", "red"]
    assert across(right, 120) == ["red", "black"]


@pytest.mark.parametrize(
    ("number", "top", "bottom"),
    [(2, "round", "round"), (13, "flat", "round"), (15, "flat", "round"), (48, "flat", "flat")],
)
def test_the_head_tells_the_kind_of_signal(number, top, bottom):
    head = largest(picture(figure(number)), "black")
    ends = (head.width_at(y) / head.width for y in (head.top + 4, head.bottom - 4))
    assert ["flat" if share > 0.9 else "round" for share in ends] == [top, bottom]


def test_a_boundary_signal_has_a_wide_head_with_cut_corners():
    head = largest(picture(figure(19)), "black")
    assert head.width > 1.2 * head.height
    assert head.width_at(head.top + 2) < 0.8 * head.width


@pytest.mark.parametrize(
    ("number", "arms"), [(131, ["level"]), (133, ["raised"]), (135, ["raised", "raised"])]
)
def test_semaphore_arms_point_right(number, arms):  # art. 81(6), (8), (12)
    image = picture(figure(number), height=400)
    post = patches(image, "black")[-1].x
    stripes = patches(image, "red", least=300)  # a white line parts each arm in two
    assert all(stripe.x > post + 20 for stripe in stripes)
    rises = [min(stripe.points)[1] - max(stripe.points)[1] for stripe in stripes]
    lies = ["raised" if rise > 50 else "level" if abs(rise) < 15 else "?" for rise in rises]
    assert lies == [arm for arm in arms for _ in range(2)]


@pytest.mark.parametrize(
    ("number", "colour", "count"),
    [
        (38, "white", 2),  # half-circles, art. 32(3)
        (45, "black", 3),  # stripes, art. 34(5)
        (46, "black", 2),  # art. 34(6)
        (50, "white", 4),  # diamonds, art. 37(1)
        (52, "red", 1),  # art. 37(7)
        (108, "black", 3),  # art. 63(2)
        (112, "black", 6),  # three, two and one, art. 65(2)
        (113, "black", 6),
    ],
)
def test_a_plate_has_the_right_number_of_marks(number, colour, count):
    found = patches(picture(figure(number), height=400), colour, least=700)
    marks = [patch for patch in found if patch.width > 30 and patch.y < 310]
    assert len(marks) == count


@pytest.mark.parametrize(("number", "colour"), [(101, "red"), (102, "yellow"), (104, "green")])
def test_a_disc_has_a_white_rim(number, colour):  # art. 56
    assert across(picture(figure(number)), 75) == ["white", colour, "white"]


@pytest.mark.parametrize(("number", "way"), [(28, -1), (29, 1), (33, 1), (34, -1)])
def test_a_switch_arrow_narrows_towards_the_turn(number, way):
    bar = patches(picture(figure(number)), "white", least=400)[0]
    tip = max(bar.points, key=lambda point: point[1])  # where the upper bar is lowest
    assert (tip[0] - 90) * way > 30


@pytest.mark.parametrize(("number", "x", "y"), [(63, 0, 0), (64, 0, -1), (65, 1, 0), (66, -1, 0)])
def test_the_blue_half_shows_the_forbidden_way(number, x, y):  # art. 43
    blue = largest(picture(figure(number)), "blue")
    assert (round((blue.x - 90) / 30), round((blue.y - 120) / 30)) == (x, y)


@pytest.mark.parametrize("number", range(54, 68))
def test_traction_plates_are_blue_and_white(number):  # articles 40-44
    assert {patch.colour for patch in patches(picture(figure(number)))} == {"blue", "white"}
