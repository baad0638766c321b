"""Switches, slips and diamonds appear where drawn lines meet, and sections follow."""

import pytest

from aspects.catalogue.loader import load_catalogue
from aspects.diagram import diagram_of
from quizzes.scenarios.stations.editor.network import Network
from tests.quizzes.scenarios.editor.tracks import (
    LOOP,
    MAIN,
    SECOND,
    along,
    drawn,
    edited,
    kinds_along,
    metres_along,
    opened,
    refusal,
    route_facts,
    track,
)

THIRD = track((0, 4), (60, 4))
DEEP_LOOP = track((20, 0), (30, 4), (40, 0))


def hearts(document):
    return sorted(piece.heart for piece in Network(document).pieces.values() if not piece.plain)


def test_the_first_track_is_a_line_on_the_grid():
    layout = drawn(track((0.2, -0.3), (29.7, 0.4))).layout()
    assert layout.lines["L1"].edges == (("west", (0, 0)), ("east", (30, 0)))


def test_a_loop_makes_a_station_with_room_for_its_entry_signals():
    document = drawn(MAIN, LOOP)
    layout = document.layout()
    assert along(document, 0) == ["L1", "U1", "S1", "T1", "S2", "U2", "L2"]
    assert hearts(document) == [(20, 0), (40, 0)]
    assert layout.sections["T2"].legs[0].points == ((22, 2), (38, 2))
    assert layout.sections["T2"].length == 800
    # Art. 7(3) and 7(5): at least 100 m, and on a local line at most 300 m.
    assert all(100 <= layout.sections[name].length <= 300 for name in ("U1", "U2"))
    assert set(layout.lines) == {"L1", "L2"}


def test_a_drag_gives_the_same_in_either_direction():
    assert drawn(MAIN, track((40, 0), (30, 2), (20, 0))) == drawn(MAIN, LOOP)


def test_a_loop_can_also_be_drawn_as_a_track_and_two_links():
    links = track((20, 0), (22, 2)), track((38, 2), (40, 0))
    assert drawn(MAIN, track((22, 2), (38, 2)), *links).data == drawn(MAIN, LOOP).data


def test_a_siding_that_is_drawn_back_to_the_track_becomes_a_loop():
    document = drawn(MAIN, track((20, 0), (30, 2)), track((30, 2), (40, 0)))
    assert document.data == drawn(MAIN, LOOP).data


@pytest.mark.parametrize(("end", "buffer"), [((30, 2), "east"), ((10, -2), "west")])
def test_a_branch_that_ends_inside_the_drawing_has_a_buffer(end, buffer):
    document = drawn(MAIN, track((20, 0), end))
    assert document.layout().sections["K1"].buffer == buffer
    assert document["switches"]["1"]["reverse"][1] == end[1]


def test_a_branch_that_reaches_the_edge_is_a_line():
    layout = drawn(MAIN, track((20, 0), (60, 4))).layout()
    edges = {edge for line in layout.lines.values() for edge in line.edges}
    assert edges == {("west", (0, 0)), ("east", (60, 0)), ("east", (60, 4))}


def test_a_crossover_is_two_switches_whose_reverse_legs_meet():
    document = drawn(MAIN, SECOND, track((20, 0), (22, 2)))
    assert [switch["reverse"] for switch in document["switches"].values()] == [[21, 1], [21, 1]]
    assert kinds_along(document, 0) == kinds_along(document, 2) == "LUSUL"
    assert not document.layout().diamonds


def test_two_crossovers_across_each_other_have_one_diamond():
    document = drawn(MAIN, SECOND, track((20, 0), (22, 2)), track((20, 2), (22, 0)))
    (diamond,) = document.layout().diamonds
    assert (diamond.point, set(diamond.sections)) == ((21, 1), {"X1", "X2"})
    assert hearts(document) == [(20, 0), (20, 2), (22, 0), (22, 2)]


def test_a_diamond_has_short_sections_of_its_own_off_the_line():
    document = drawn(MAIN, SECOND, THIRD, track((20, 0), (24, 4)))
    layout = document.layout()
    assert [diamond.point for diamond in layout.diamonds] == [(22, 2)]
    assert kinds_along(document, 2) == "LUXUL"
    assert layout.warnings == ()


def test_a_branch_from_a_switch_to_the_other_side_makes_a_slip():
    document = drawn(MAIN, SECOND, THIRD, track((20, 0), (22, 2)), track((22, 2), (24, 4)))
    assert list(document["double_slips"]) == ["2"]
    assert hearts(document) == [(20, 0), (22, 2), (24, 4)]
    assert len(document.layout().sections["S2"].legs) == 4
    assert kinds_along(document, 2) == "LUSUL"


@pytest.mark.parametrize("loops", [(LOOP, DEEP_LOOP), (DEEP_LOOP, LOOP)])
def test_loops_from_the_same_points_make_a_ladder(loops):
    document = drawn(MAIN, *loops)
    assert hearts(document) == [(20, 0), (22, 2), (38, 2), (40, 0)]
    assert sorted(document.layout().sections)[-5:] == ["T1", "T2", "T3", "U1", "U2"]


def test_a_bent_track_does_not_stretch_the_diagram():
    ladder, loop = (
        diagram_of(load_catalogue(), drawn(MAIN, *loops).layout()).box[3]
        for loops in ((LOOP, DEEP_LOOP), (LOOP,))
    )
    assert ladder - loop == pytest.approx(92, abs=20)  # one more gap between tracks


def test_a_through_track_beside_a_loop_is_in_the_station_too():
    document = drawn(MAIN, track((0, -2), (60, -2)), track((0, 12), (60, 12)), LOOP)
    assert kinds_along(document, -2) == "LUTUL"
    assert kinds_along(document, 12) == "L"


def test_two_loops_far_apart_have_a_line_between_them():
    loops = track((8, 0), (14, 2), (20, 0)), track((40, 0), (46, 2), (52, 0))
    assert kinds_along(drawn(MAIN, *loops), 0) == "LUSTSULUSTSUL"


def test_a_loop_from_the_very_ends_gets_a_line_at_each():
    document = drawn(track((20, 0), (40, 0)), LOOP)
    assert kinds_along(document, 0) == "LUSTSUL"
    assert len(document.layout().lines) == 2


def test_a_track_drawn_past_a_free_end_joins_it():
    document = drawn(MAIN, track((20, 0), (22, 2)), SECOND)
    assert hearts(document) == [(20, 0), (22, 2)]
    assert not any(section.buffer for section in document.layout().sections.values())


def test_drawing_over_a_track_adds_only_what_is_new():
    assert drawn(MAIN, track((50, 0), (70, 0))).data == drawn(track((0, 0), (70, 0))).data


def test_a_lines_settings_go_to_both_its_parts():
    layout = drawn(MAIN, {"type": "speed", "id": "lines/L1", "speed": 140}, LOOP).layout()
    assert [layout.sections[name].speed for name in ("L1", "T1", "L2")] == [140, 100, 140]


def test_a_length_or_name_that_the_user_gave_stays():
    document = drawn(
        MAIN,
        LOOP,
        {"type": "length", "id": "sections/U1", "length": 180},
        {"type": "rename", "id": "sections/T2", "name": "Robni"},
        DEEP_LOOP,
        track((30, 0), (36, -2)),
    )
    assert document["sections"]["U1"]["length"] == 180
    assert "Robni" in document["sections"]


def test_a_loop_on_a_line_of_the_users_own_length_keeps_the_metres():
    document = drawn(MAIN, {"type": "length", "id": "sections/L1", "length": 6000}, LOOP)
    layout = document.layout()
    sections = [layout.sections[name] for name in along(document, 0)]
    assert sum(section.length for section in sections) == 6000
    assert [bool(section.line) for section in sections] == [True, *[False] * 5, True]


@pytest.mark.parametrize(
    ("station", "level", "edit"),
    [
        ("lipa", 2, track((17, 2), (22, 4))),
        ("lipa", 2, track((30, 2), (26, 4))),
        ("klen", 2, track((33, 2), (30, 0))),
        ("hrast", 2, track((44, 2), (47, 0), (50, 2))),
    ],
)
def test_a_new_switch_changes_no_distance_between_things(station, level, edit):
    before = opened(station)
    after = edited(before, edit)
    assert len(after["switches"]) > len(before["switches"])
    assert metres_along(after, level) == metres_along(before, level)


def test_a_siding_on_the_open_line_leaves_the_line_to_the_station_open():
    sections = edited(opened("klen"), track((33, 2), (30, 0))).layout().sections
    assert sections["R1"].line == sections["R2"].line == "R"


def test_a_siding_in_a_signalled_station_adds_routes_and_loses_none():
    before, after = opened("lipa"), edited(opened("lipa"), track((17, 2), (22, 4)))
    assert route_facts(after.layout()).keys() == {*route_facts(before.layout()), "A-K1"}


def test_exit_signals_stay_with_their_track_when_a_ladder_grows():
    document = edited(opened("lipa"), track((14, 0), (17, -2), (20, 0)))
    signals = document.layout().signals
    assert (signals["D1"].section, signals["D1"].beyond) == ("T1", "S3")
    assert (signals["E1"].section, signals["E1"].beyond) == ("T1", "S4")


def test_lengthening_a_siding_moves_its_buffer_and_nothing_on_it():
    before = opened("jasen")
    before["markers"]["M"] = {"entry": "mednik", "section": "K", "offset": 100, "direction": "west"}
    layout = edited(before.checked(), track((14, 0), (17, 0))).layout()
    assert (layout.sections["K"].length, layout.sections["K"].buffer) == (600, "east")
    assert layout.markers["M"].point == (12, 0)


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (track((5, 0), (5.2, 0.1)), "Drag from where the new track starts"),
        (track((5, 0), (5, 4)), "cannot go straight up or down"),
        (track((5, 0), (15, 4), (10, 6)), "or turn back"),
        (track((2, 0), (12, 0)), "There is track there already"),
        (track((21, 0), (28, -2)), "too near switch 1"),
        (track((20, 0), (28, -2)), "only in two"),
        (track((19, -2), (23, 2)), "run through switch 1"),
    ],
)
def test_a_drag_that_cannot_be_track_says_why(edit, message):
    assert message in refusal(drawn(MAIN, LOOP), edit)


@pytest.mark.parametrize(
    ("station", "edit", "name"),
    [
        ("lipa", track((6, 2), (9, 4)), "P1"),
        ("lipa", track((28, 2), (25, 4)), "PB"),
        ("klen", track((13, 0), (17, -2)), "PE1"),
    ],
)
def test_a_switch_is_not_laid_on_top_of_something(station, edit, name):
    assert refusal(opened(station), edit).startswith(f"{name} stands where the switch would lie")
