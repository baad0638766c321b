"""Deleting, moving, renaming, and overruling what the editor chose."""

import pytest

from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.network import Network
from tests.quizzes.scenarios.editor.tracks import (
    LOOP,
    MAIN,
    SECOND,
    along,
    delete,
    drawn,
    edited,
    kinds_along,
    metres_along,
    opened,
    refusal,
    route_facts,
    track,
)

CROSSED = (MAIN, SECOND, track((0, 4), (60, 4)), track((20, 0), (24, 4)))
TABLE = """
routes:
  - {start: A, target: E1, overlap: [S2, SB], conflicts: [[E2, R]]}
  - {start: E2, target: R, speed: 60, flank: {E1: stop, T1: free}}
"""


def lipa_with_table():
    return Document.read(opened("lipa").source() + TABLE)


def move(by, *ids):
    return {"type": "move", "ids": list(ids), "by": by}


def rename(element_id, name):
    return {"type": "rename", "id": element_id, "name": name}


def intersection(kind):
    return {"type": "intersection", "at": (22, 2), "kind": kind}


def points(document):
    layout = document.layout()
    things = {**layout.signals, **layout.markers, **layout.crossings}
    return {(name, axis): things[name].point[axis] for name in things for axis in (0, 1)}


def test_deleting_a_loop_takes_its_switches_and_leaves_the_line():
    assert drawn(MAIN, LOOP, delete("sections/T2")).data == drawn(MAIN).data


@pytest.mark.parametrize("width", [2, 8])
def test_deleting_a_switch_of_a_crossover_takes_all_of_it(width):
    document = drawn(MAIN, SECOND, track((20, 0), (20 + width, 2)), delete("switches/1"))
    assert (kinds_along(document, 0), kinds_along(document, 2)) == ("L", "L")
    assert len(document.layout().sections) == 2


def test_deleting_both_switches_of_a_crossover_leaves_both_tracks():
    crossover = drawn(MAIN, SECOND, track((20, 0), (22, 2)))
    assert edited(crossover, delete("switches/1", "switches/2")).data == drawn(MAIN, SECOND).data


def test_deleting_one_switch_of_a_loop_leaves_a_siding():
    layout = drawn(MAIN, LOOP, delete("switches/2")).layout()
    assert (list(layout.switches), layout.sections["K1"].buffer) == (["1"], "east")


def test_a_slip_that_loses_one_branch_is_a_switch():
    document = drawn(*CROSSED, intersection("slip"), delete("switches/2"))
    assert not document["double_slips"]
    assert Network(document).pieces["S3"].heart == (22, 2)
    assert len(document.layout().switches) == 2


def test_deleting_a_track_takes_its_signals_and_keeps_the_rest_at_their_distances():
    before = lipa_with_table()
    after = edited(before, delete("sections/T1"))
    gone = before["signals"].keys() - after["signals"].keys()
    assert (gone, after["switches"]) == ({"D1", "E1"}, {})
    assert metres_along(after, 2) == metres_along(before, 2)
    assert after.data["routes"] == [{"start": "E2", "target": "R", "speed": 60, "flank": {}}]


def test_deleting_a_signal_takes_those_that_announce_it():
    before = opened("lipa")
    after = edited(before, delete("signals/B"))
    assert before["signals"].keys() - after["signals"].keys() == {"B", "PB", "PpB"}
    assert after["sections"] == before["sections"]


def test_a_derailer_stays_if_its_leg_does():
    assert "I1" not in edited(opened("hrast"), delete("sections/N"))["derailers"]
    assert "I1" in edited(opened("hrast"), delete("sections/T1a")).layout().switches


def test_deleting_the_middle_of_a_line_leaves_two():
    layout = edited(opened("grab"), delete("sections/RB2")).layout()
    assert layout.sections["RB1"].line != layout.sections["RB3"].line
    assert layout.lines[layout.sections["RB3"].line].regular_direction == "west"


def test_everything_can_be_deleted():
    hrast = opened("hrast")
    empty = edited(hrast, delete(*(f"{group}/{name}" for group, name, _ in hrast.elements())))
    assert list(empty.elements()) == []


def test_a_row_of_the_project_table_can_be_deleted():
    layout = edited(lipa_with_table(), {"type": "delete-row", "row": 1}).layout()
    assert layout.routes["E2-R"].speed is None


def test_moving_a_switch_is_as_if_it_had_been_drawn_there():
    moved = drawn(MAIN, LOOP, move((-6.2, 0.3), "switches/1"))
    assert moved.data == drawn(MAIN, track((14, 0), (30, 2), (40, 0))).data


def test_a_crossover_moves_as_one():
    moved = drawn(MAIN, SECOND, track((20, 0), (22, 2)), move((5, 0), "switches/2"))
    assert [switch["reverse"] for switch in moved["switches"].values()] == [[26, 1], [26, 1]]


def test_a_track_moved_outwards_stays_joined():
    moved = drawn(MAIN, LOOP, move((0, 2), "sections/T2"))
    assert moved.layout().sections["T2"].legs[0].points == ((22, 2), (24, 4), (36, 4), (38, 2))


@pytest.mark.parametrize(
    ("station", "edit"),
    [
        ("lipa", move((0, -2), "sections/T1")),
        ("lipa", move((1, 0), "sections/T1")),
        ("hrast", move((1, 0), "switches/6")),
        ("hrast", move((0, 2), "lines/V")),
        ("lipa", {"type": "move-point", "at": (6, 2), "to": (7, 2)}),
        ("lipa", {"type": "move-point", "at": (31, 2), "to": (40, 2)}),
    ],
)
def test_moving_changes_the_drawing_and_no_route(station, edit):
    before, after = opened(station), edited(opened(station), edit)
    assert after["sections"] != before["sections"]
    assert route_facts(after.layout()) == route_facts(before.layout())


def test_a_whole_station_can_be_moved():
    hrast = opened("hrast")
    moved = edited(hrast, move((3, 5), *(f"{group}/{name}" for group, name, _ in hrast.elements())))
    assert moved.layout().bounds == ((3, 5), (61, 13))
    assert route_facts(moved.layout()) == route_facts(hrast.layout())


def test_an_end_dragged_onto_a_track_makes_a_switch():
    siding = drawn(MAIN, track((20, 0), (30, 2)))
    layout = edited(siding, {"type": "move-point", "at": (30, 2), "to": (30, 0)}).layout()
    assert sorted(layout.switches) == ["1", "2"]
    assert not any(section.buffer for section in layout.sections.values())


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (move((7, 0), "switches/1"), "no room left for section T1"),
        (move((0, 2), "sections/T1"), "on top of each other"),
        (move((1, 0), "signals/A"), "Select track or a switch"),
        ({"type": "move-point", "at": (11, 2), "to": (10, 2)}, "belongs to switch 1"),
        ({"type": "move-point", "at": (17, 9), "to": (10, 2)}, "no end, joint or bend"),
        (rename("signals/A", "B"), "already has the name B"),
        (rename("signals/A", "S1"), "already has the name S1"),
        (rename("signals/A", "A 1"), "no spaces"),
        (rename("signals/A", ""), "up to 24 letters"),
        ({"type": "length", "id": "signals/A", "length": 50}, "neither a section nor a switch"),
        ({"type": "speed", "id": "sections/T1", "speed": 50}, "no speed of its own"),
        ({"type": "joint", "at": (14.01, 0)}, "too near the end of section T1"),
        ({"type": "joint", "at": (12.5, 2)}, "Switch 1 lies there"),
        ({"type": "joint", "at": (12, 9)}, "no track at that place"),
        ({"type": "unjoint", "at": (6, 2)}, "Signal P1 stands at that joint"),
        ({"type": "unjoint", "at": (11, 2)}, "A switch always has its own section"),
        ({"type": "unjoint", "at": (0, 2)}, "not a joint"),
        ({"type": "end", "at": (9, 2), "kind": "buffer"}, "No track ends there"),
        ({"type": "line", "id": "switches/1", "open": True}, "cannot be part of the open line"),
        ({"type": "swap-legs", "id": "sections/T1"}, "T1 is not a switch"),
        (intersection("slip"), "No tracks cross there"),
    ],
)
def test_a_change_that_cannot_be_made_says_why(edit, message):
    assert message in refusal(opened("lipa"), edit)


def test_renaming_reaches_everything_that_names_the_element():
    document = edited(
        lipa_with_table(),
        rename("signals/E1", " Č1 "),
        rename("signals/B", "B2"),
        rename("sections/T1", "Prvi"),
        rename("switches/2", "12"),
        rename("lines/R", "Zagreb"),
    )
    layout = document.layout()
    assert layout.routes["A-Č1"].overlaps[0].sections == ("S12", "SB")
    assert layout.routes["A-Č1"].excludes == {"E2-Zagreb"}
    assert layout.routes["E2-Zagreb"].flanks[0][2:] == (("Č1",), ("Prvi",))
    assert (layout.signals["PB"].subject, layout.signals["PB"].section) == ("B2", "Zagreb")


def test_renaming_a_slip_renames_its_halves():
    layout = edited(opened("hrast"), rename("double_slips/5", "50")).layout()
    assert layout.switches["50a"].section == layout.switches["50b"].section == "S50"


@pytest.mark.parametrize("length", [100, 4400])
def test_things_keep_their_place_on_the_drawing_when_a_length_changes(length):
    before = opened("klen")
    after = edited(before, {"type": "length", "id": "sections/R2", "length": length})
    assert after.layout().sections["R2"].length == length
    assert after.layout().markers["UT2"].point == pytest.approx(
        before.layout().markers["UT2"].point, abs=0.04
    )


def test_a_switchs_speed_is_that_of_the_routes_over_its_curve():
    layout = edited(opened("lipa"), {"type": "speed", "id": "switches/1", "speed": 60}).layout()
    assert (layout.routes["A-E1"].speed, layout.routes["A-E2"].speed) == (60, None)


@pytest.mark.parametrize(
    ("station", "at"),
    [
        ("klen", (32, 2)),  # through a curve, between a crossing and its signal
        ("klen", (12, 0)),  # through a platform
        ("klen", (22, 2)),
        ("grab", (6, 2)),  # the second track of a crossing
        ("lipa", (27, 2)),  # a line that shares its section's name
    ],
)
def test_things_stay_in_place_when_a_section_is_split_and_joined(station, at):
    before = opened(station)
    split = edited(before, {"type": "joint", "at": at})
    assert len(split["sections"]) == len(before["sections"]) + 1
    assert points(split) == pytest.approx(points(before), abs=0.02)
    assert metres_along(split, 2) == metres_along(before, 2)
    joined = edited(split, {"type": "unjoint", "at": at})
    assert points(joined) == pytest.approx(points(before), abs=0.02)
    assert joined["platforms"] == before["platforms"]
    assert route_facts(joined.layout()) == route_facts(before.layout())


def test_the_project_table_follows_a_split():
    document = edited(
        lipa_with_table(), {"type": "joint", "at": (24.5, 2)}, {"type": "joint", "at": (16, 0)}
    )
    routes = document.layout().routes
    assert routes["A-E1"].overlaps[0].sections == ("S2", "SB", "SB1")
    assert set(routes["E2-R"].flanks[0].sections) == {"T1", "T1a"}


def test_sections_of_different_gradients_are_not_joined():
    assert "differ in gradient" in refusal(opened("klen"), {"type": "unjoint", "at": (28, 2)})


def test_an_end_can_be_a_buffer_or_a_line_and_stays_so():
    terminus = drawn(MAIN, LOOP, {"type": "end", "at": (60, 0), "kind": "buffer"})
    assert kinds_along(edited(terminus, track((10, 0), (4, 2))), 0).endswith("STSK")
    again = edited(terminus, {"type": "end", "at": (60, 0), "kind": "line"})
    assert kinds_along(again, 0) == "LUSTSUL"


def test_station_track_can_be_made_open_line_and_stays_so():
    links = track((20, 0), (14, 2)), track((32, 0), (38, 2))
    document = drawn(MAIN, *links)
    link = along(document, 0)[3]
    changed = edited(document, {"type": "line", "id": f"sections/{link}", "open": True}, SECOND)
    assert (document.layout().sections[link].line, changed.layout().sections[link].line) == (
        None,
        link,
    )


def test_a_line_keeps_its_name_when_its_first_section_becomes_station_track():
    document = edited(
        opened("lipa"),
        delete("signals/B"),
        {"type": "joint", "at": (30, 2)},
        {"type": "line", "id": "sections/R", "open": False},
    )
    assert document.layout().routes["E2-R"].sections == ("S2", "SB", "U1")


def test_swapping_a_switchs_legs_moves_its_speed_limit_and_keeps_its_derailer():
    layout = edited(opened("lipa"), {"type": "swap-legs", "id": "switches/1"}).layout()
    assert (layout.routes["A-E1"].speed, layout.routes["A-E2"].speed) == (None, 40)
    hrast = edited(opened("hrast"), {"type": "swap-legs", "id": "switches/6"}).layout()
    guarded = [leg.end("east") for leg in hrast.sections["S6"].legs if leg.derailers]
    assert guarded == [(25, 0)]


def test_a_diamond_can_be_a_slip_and_a_diamond_again():
    slip = drawn(*CROSSED, intersection("slip"))
    assert (len(slip["double_slips"]), slip.layout().diamonds) == (1, ())
    again = edited(slip, intersection("diamond"))
    assert [diamond.point for diamond in again.layout().diamonds] == [(22, 2)]
    assert kinds_along(again, 2) == "LUXUL"


def test_a_flyover_leaves_the_line_whole_and_can_be_turned_over():
    flyover = drawn(*CROSSED, intersection("flyover"))
    (under,) = along(flyover, 2)
    assert (flyover["flyovers"]["N1"]["under"], flyover.layout().diamonds) == (under, ())
    assert edited(flyover, intersection("flyover"))["flyovers"]["N1"]["over"] == under
    assert kinds_along(edited(flyover, delete("flyovers/N1")), 2) == "LUXUL"


@pytest.mark.parametrize(
    "edit",
    [track((40, 2), (42, 4)), {"type": "joint", "at": (50, 2)}, {"type": "joint", "at": (35, 2)}],
)
def test_a_flyover_stays_when_the_track_under_it_changes(edit):
    layout = drawn(*CROSSED, intersection("flyover"), edit).layout()
    (flyover,) = layout.flyovers
    assert (flyover.point, layout.diamonds) == ((22, 2), ())
    assert layout.sections[flyover.over].line is None
