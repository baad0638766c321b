import re

import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import HERE, edited, refusals, run


def with_table(station, entry):
    return edited(station, add=f"routes:\n  - {entry}\n")


def test_a_route_can_be_left_out():
    layout = with_table("lipa", "{start: A, target: E1, disabled: true}")
    assert refusals(layout, "route A E1") == {("no-route", "A")}


def test_the_table_chooses_the_regular_route():
    layout = with_table("hrast", "{start: A, target: G4, via: U3, regular: true}")
    assert "U3" in layout.routes["A-G4"].sections
    assert "A-G4/U2" in layout.routes


def test_a_speed_shows_on_the_indicator_in_whole_tens():
    layout = with_table("javor", "{start: A, target: E1, speed: 55}")
    shown = il.show(layout, run(layout, "route A E1; wait 30")[0], "A")
    assert (shown.aspect, shown.speed) == ("ogranicena-brzina-ocekuj-stoj", 50)


def test_a_longer_overlap():
    layout = with_table("lipa", "{start: A, target: E2, overlap: [S2, SB]}")
    assert refusals(layout, "occupy SB; route A E2") == {("overlap-occupied", "SB")}


def test_an_entry_with_no_overlap_is_held_to_20():
    """Signalni pravilnik 15(5)b."""
    layout = with_table("lipa", "{start: A, target: E1, overlap: []}")
    assert layout.routes["A-E1"].speed == 20
    assert refusals(layout, "occupy S2; route A E1") == set()


def test_flank_protection_by_the_table():
    layout = with_table("hrast", "{start: J, target: RC, flank: {11: reverse, M1: stop, N: free}}")
    assert refusals(layout, "occupy N; route J RC") == {("flank-occupied", "N")}
    assert refusals(layout, "route B C; route J RC") == {("switch-locked", "11")}
    assert refusals(layout, "route J RC; shunt M1 T1b") == {("flank-signal", "M1")}


def test_a_conflict_by_the_table_holds_both_ways():
    layout = with_table("hrast", "{start: J, target: V, conflicts: [[B, K1]]}")
    assert refusals(layout, "route J V; route B K1") == {("table-conflict", "J")}
    assert refusals(layout, "route B K1; route J V") == {("table-conflict", "B")}


def test_a_layout_sets_its_own_times():
    layout = edited("lipa", add="times: {emergency: 10}\n")
    assert run(layout, "route A E2; release A; wait 10")[0].locks == ()


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{start: A, target: D1}", "no such route from A to D1"),
        ("{start: A, target: E1, overlap: [SB]}", "directly beyond the target"),
        ("{start: A, target: E1, flank: {1: normal}}", "cannot be flank protection"),
        ("{start: A, target: E1, flank: {2: normal}}", "rule each other out"),
        ("{start: A, target: E1, conflicts: [[A, B]]}", "no route from A to B"),
    ],
)
def test_a_bad_entry_is_refused(entry, message):
    with pytest.raises(il.LayoutError, match=message):
        with_table("lipa", entry)


def test_the_manuals_example_is_a_sound_layout():
    manual = (HERE.parents[2] / "docs" / "layout-format.md").read_text(encoding="utf-8")
    layout = il.read_layout(re.findall(r"```yaml\n(.*?)```", manual, re.S)[0])
    assert set(layout.routes) == {"A-E1", "A-E2", "E1-R", "E2-R"}
    assert layout.warnings == ()
