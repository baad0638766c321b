from itertools import permutations

import pytest

from aspects import interlocking as il


def rows(station):
    return {row.route.id: row for row in il.route_table(il.load_station(station))}


def test_javors_routes_are_derived_from_its_track():
    assert {
        name: (r.route.kind, r.route.speed, r.overlap) for name, r in rows("javor").items()
    } == {
        "A-G1": ("short-entry", 30, ("S2",)),
        "A-E1": ("long-entry", None, ("SB",)),
        "A-K": ("stub-entry", 30, ()),
        "E1-R": ("short-exit", None, ()),
        "G1-R": ("long-exit", None, ()),
        "G1~T1b": ("shunting", 20, ()),
        "M1~T1b": ("shunting", 20, ()),
    }


def test_flank_protection_and_crossings():
    row = rows("javor")["A-E1"]
    assert (row.flank_switches, row.flank_signals) == ((("I1", "on"),), ("M1",))
    assert row.crossings == ("Z1",)


def test_a_switch_that_would_have_to_guard_both_ways_leaves_it_to_signals():
    row = rows("hrast")["A-E2"]
    assert (row.flank_switches, set(row.flank_signals)) == ((("1", "normal"),), {"M3", "M4"})


@pytest.mark.parametrize("station", il.station_names())
def test_two_routes_conflict_in_the_table_when_the_engine_refuses_them(station):
    layout = il.load_station(station).worked_by_hand()
    for first, second in permutations(il.route_table(layout), 2):
        routes = [row.route for row in (second, first) if row.route.block]
        consents = [f"consent {route.target} {route.direction}" for route in routes]
        state = il.play(layout, [*consents, first.command])
        accepted = il.step(layout, state, second.command)[1].accepted
        if not accepted and len(first.route.overlaps) > 1:
            # Training assumption 1: an overlap is not swung later, so the other route goes first.
            state = il.play(layout, [*consents[::-1], second.command])
            accepted = il.step(layout, state, first.command)[1].accepted
        assert accepted is (second.route.id not in first.conflicts), (first.command, second.command)
