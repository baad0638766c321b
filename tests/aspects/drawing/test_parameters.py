"""Numbers, letters and arrows may be changed, within bounds."""

import pytest
from pydantic import ValidationError

from aspects.drawing import (
    ParameterError,
    describe,
    draw,
    parameters,
    parse_look,
    signature,
    with_parameters,
)
from tests.aspects.drawing.reading import FORMS, figure, largest, patches

EVERY = {(form.look.type, name): form.look for _, form in FORMS for name in parameters(form.look)}
every_parameter = pytest.mark.parametrize(
    ("look", "name"), [pytest.param(look, key[1], id=":".join(key)) for key, look in EVERY.items()]
)


@pytest.mark.parametrize(
    ("number", "names"),
    [
        (1, ""), (18, "speed"), (42, "speed tilting arrow"), (43, "speed"), (44, "tilting"),
        (49, "crossings"), (52, "crossings"), (103, "speed"), (106, ""), (107, "length"),
        (110, "arrow"), (118, "gradient length"), (130, "kilometre hectometre"), (148, "letter"),
    ],
)  # fmt: skip
def test_what_a_figure_lets_one_change(number, names):
    assert list(parameters(figure(number).look)) == names.split()


@every_parameter
def test_each_allowed_value_gives_its_own_picture_and_words_of_the_same_sign(look, name):
    limits = parameters(look)[name]
    values = [value for value, _ in limits.choices] or [limits.minimum, limits.maximum]
    changed = [with_parameters(look, {name: str(value)}) for value in values]
    assert len({draw(each, height=96).tobytes() for each in changed}) == len(values)
    assert len({describe(each) for each in changed}) == len(values)
    assert {signature(each) for each in changed} == {signature(look)}


@every_parameter
def test_a_value_out_of_bounds_is_refused_by_name(look, name):
    limits = parameters(look)[name]
    wrong = ["", "-5", "1.5", "<b>", "²", "9" * 5000]
    if not limits.choices:
        wrong += [str(limits.minimum - limits.step), str(limits.maximum + limits.step)]
    for typed in wrong:
        with pytest.raises(ParameterError) as refusal:
            with_parameters(look, {name: typed})
        assert refusal.value.name == name
        assert refusal.value.text.hr.startswith(limits.label.hr)


def test_the_refusal_states_the_bounds():
    with pytest.raises(ParameterError, match="from 10 to 160, in steps of 10"):
        with_parameters(figure(18).look, {"speed": "35"})


def test_a_sign_cannot_be_turned_into_another():
    with pytest.raises(ParameterError, match="no parameter"):
        with_parameters(figure(106).look, {"length": "150"})


def test_the_indicator_shows_a_tenth_of_the_speed():  # art. 15(2)
    assert "number 6 is" in describe(with_parameters(figure(18).look, {"speed": " 60 "})).en


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_each_crossing_has_its_red_diamond(count):  # art. 37(8)
    look = with_parameters(figure(52).look, {"crossings": str(count)})
    assert len(patches(draw(look, height=240), "red")) == count


def test_the_longest_number_stays_on_its_plate():
    image = draw(with_parameters(figure(39).look, {"speed": "155"}), height=240)
    plate, digits = largest(image, "white"), patches(image, "black", least=200)
    assert len(digits) == 3
    assert all(plate.left < digit.left and digit.right < plate.right for digit in digits)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"type": "lights", "head": "dwarf", "lamps": ["red", "red"]}, "at most 1"),
        ({"type": "lights", "head": "boundary", "lamps": ["red", "red"]}, "row or diagonal"),
        ({"type": "speed-board", "speed": "dash"}, "at least one number"),
        ({"type": "gradient-board", "slope": "rising", "length": 5}, "needs a gradient"),
        ({"type": "semaphore", "arms": 1, "raised": 2}, "more arms"),
        ({"type": "gesture", "pose": "under-arm", "tool": "flag"}, "takes the tool baton"),
    ],
)
def test_an_impossible_look_is_refused(data, cause):
    with pytest.raises(ValidationError, match=cause):
        parse_look(data)
