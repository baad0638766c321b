"""The signals of switches, derailers and turntables follow their element."""

import pytest

from aspects import interlocking as il
from aspects.interlocking.signs import Face, marker_face, switch_face
from tests.aspects.interlocking.playing import edited, refusals, run

LIPA = il.load_station("lipa")
HRAST = il.load_station("hrast")
FACING = "voznja-u-skretanje-uz-jezicak"


@pytest.mark.parametrize(
    ("switch", "position", "direction", "face"),
    [
        ("1", "normal", "east", Face("voznja-u-pravac")),
        ("1", "normal", "west", Face("voznja-u-pravac")),
        ("1", "reverse", "east", Face(FACING, (("side", "left"),))),
        ("1", "reverse", "west", Face("voznja-u-skretanje-niz-jezicak")),
        ("2", "reverse", "west", Face(FACING, (("side", "right"),))),
        ("2", "reverse", "east", Face("voznja-u-skretanje-niz-jezicak")),
    ],
)
def test_a_simple_switch(switch, position, direction, face):
    """Signalni pravilnik 28. Track T1 lies north of the straight one."""
    state = il.play(LIPA, [f"switch {switch} {position}", "wait 6"])
    assert switch_face(LIPA, state, switch, direction) == face


@pytest.mark.parametrize(
    ("west", "east", "eastbound", "westbound"),
    [
        ("normal", "normal", "voznja-glavnim-pravcem", "voznja-glavnim-pravcem"),
        ("reverse", "reverse", "voznja-za-sporedni-pravac", "voznja-za-sporedni-pravac"),
        ("normal", "reverse", "voznja-u-skretanje-lijevo", "voznja-u-skretanje-desno"),
        ("reverse", "normal", "voznja-u-skretanje-desno", "voznja-u-skretanje-lijevo"),
    ],
)
def test_a_double_slip(west, east, eastbound, westbound):
    """Signalni pravilnik 29. Hrast's main line runs from the north-west to the south-east."""
    state = il.play(HRAST, [f"switch 5a {west}", f"switch 5b {east}", "wait 6"])
    shown = [switch_face(HRAST, state, "5a", direction).entry for direction in ("east", "west")]
    assert shown == [eastbound, westbound]


def test_a_moving_switch_shows_nothing():
    assert switch_face(LIPA, il.play(LIPA, ["switch 1 reverse"]), "1", "east") is None


@pytest.mark.parametrize(
    ("old", "barred", "clear"),
    [
        ("false", Face("iskliznica-manevriranje-zabranjeno"), None),  # 24(4)
        (
            "true",
            Face("stara-iskliznica-manevriranje-zabranjeno"),
            Face("stara-iskliznica-manevriranje-slobodno"),
        ),
    ],
)
def test_a_derailer_forbids_until_it_is_fully_off(old, barred, clear):
    layout = edited("javor", "format: 1", "format: 2", "leg: reverse", f"leg: reverse, old: {old}")
    moving = il.play(layout, ["switch I1 off"])
    states = [il.State(), moving, il.play(layout, ["wait 6"], moving)]
    assert [switch_face(layout, state, "I1", "east") for state in states] == [barred, barred, clear]


def test_a_turntable_forbids_until_it_is_aligned_and_stays_put_under_a_train():
    add = "turntables:\n  O1: {section: K, offset: 100}"
    layout = edited("javor", "format: 1", "format: 2", add=add)
    assert marker_face(layout, il.State(), "O1") == Face("okretnica-manevriranje-zabranjeno")
    state, _ = run(layout, "turntable O1 aligned")
    assert marker_face(layout, state, "O1") == Face("okretnica-manevriranje-slobodno")
    assert refusals(layout, "occupy K; turntable O1 aligned") == {("turntable-occupied", "O1")}


def test_a_direction_indicator_lights_with_its_signal():
    marker = "entry: dopustena-voznja-za, section: L1, offset: 1199, direction: east"
    add = f"markers:\n  PS: {{{marker}, for: A, letters: {{E1: K, E2: V}}}}"
    layout = edited("lipa", "format: 1", "format: 2", add=add)
    assert marker_face(layout, il.State(), "PS") is None
    state, _ = run(layout, "route A E2; wait 6")
    assert marker_face(layout, state, "PS").values == (("letter", "V"),)
