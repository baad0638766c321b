"""The overlaps and the flank protection that are derived from unusual track."""

import pytest

from aspects import interlocking as il
from aspects.interlocking.verification.signals import judge_all
from aspects.interlocking.verification.track import Track
from tests.aspects.interlocking.playing import HERE


def changed(name, *changes, add=""):
    source = (HERE / "cases" / "layouts" / f"{name}.yaml").read_text(encoding="utf-8")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in source
        source = source.replace(old, new, 1)
    return il.read_layout(source + add)


def entry_speed(layout, *commands):
    """Return what A's speed indicator shows for an entry that the verifier's checkers accept."""
    state = il.play(layout, [*commands, "route A E", "wait 30"])
    assert judge_all(Track(layout), state)[0]["A"][1:3] == (None, "route")
    return il.show(layout, state, "A").speed


@pytest.mark.parametrize(
    ("metres", "sections"), [(10, ("U2",)), (50, ("U2", "S2")), (51, ("U2", "S2", "SB"))]
)
def test_a_layout_sets_the_length_of_its_overlaps(metres, sections):
    layout = changed("short-overlap", "format: 1", f"format: 2\noverlap_length: {metres}")
    assert [overlap.sections for overlap in layout.routes["A-E2"].overlaps] == [sections]


def test_a_project_table_may_state_a_short_overlap():
    layout = changed("short-overlap", add="routes: [{start: A, target: E2, overlap: [U2]}]")
    assert layout.routes["A-E2"].overlaps[0].sections == ("U2",)
    assert (
        judge_all(Track(layout), il.play(layout, ["route A E2", "route E1 R", "wait 30"]))[1]
        is None
    )


def test_an_overlap_that_a_buffer_cuts_short_is_the_last_choice_and_allows_20_kmh():
    layout = changed(
        "facing-overlap",
        *("SC: {length: 200,", "SC: {length: 10, buffer: east,"),
        *("  V: {length: 1500, points: [[17, 4], [20, 4]]}\n", ""),
        *("  V: {sections: [V]}\n", ""),
        *("length: 40", "length: 30"),
    )
    assert entry_speed(layout, "switch 1 reverse", "wait 10") is None
    assert entry_speed(layout, "occupy SB") == 20


def test_a_flank_in_the_project_table_may_cut_a_derived_overlap_short():
    layout = changed("short-overlap", add="routes: [{start: A, target: E2, flank: {2: reverse}}]")
    (overlap,) = layout.routes["A-E2"].overlaps
    assert (overlap.sections, overlap.speed) == (("U2",), 20)


def test_the_rows_for_one_route_are_tried_in_their_order():
    middle = "  - {start: A, target: E, overlap: [S1, SC], speed: 40}\n"
    last = "  - {start: A, target: E, overlap: []"
    layout = changed("two-overlaps", last, middle + last)
    assert entry_speed(layout, "switch 1 reverse", "wait 10") is None
    assert entry_speed(layout, "occupy SB") == 40
    assert entry_speed(layout, "occupy S1") == 20


def test_a_row_with_no_overlap_of_its_own_adds_to_the_first():
    layout = changed("two-overlaps", "overlap: [], speed: 20", "speed: 60")
    assert entry_speed(layout) == 60
    assert [overlap.sections for overlap in layout.routes["A-E"].overlaps] == [("S1", "SB")]


@pytest.mark.parametrize(
    "changes",
    [
        (),
        ("I1: {section: S2, leg: reverse}", "I1: {section: N}"),
        (
            *("I1: {section: S2, leg: reverse}", "I1: {section: N}"),
            *("signals:", "signals:\n  M: {kind: shunting, between: [S2, N]}"),
        ),
    ],
    ids=["on the leg", "in the siding", "behind a signal that faces away"],
)
def test_a_derailer_guards_a_flank_wherever_it_lies(changes):
    layout = changed("flank-derailer", *changes)
    row = next(row for row in il.route_table(layout) if row.route.id == "A-E2")
    assert ("I1", "on") in row.flank_switches


@pytest.mark.parametrize("metres", [10, 30])
def test_a_train_has_arrived_when_it_covers_a_target_track_of_two_sections(metres):
    layout = changed(
        "short-overlap",
        *("U2: {length: 10,", f"U2: {{length: {metres},"),
        *("between: [T2, U2]", "between: [U2, S2]"),
        *("  M2: {kind: shunting, between: [U2, S2]}\n", ""),
    )
    state = il.play(layout, ["arrive X W", "route A E2", "wait 600"])
    assert state.train("X").sections == ("T2", "U2")
    assert not state.locks
