"""What a diagram holds for a state, and where it puts it."""

from itertools import combinations

import pytest

from aspects import interlocking as il
from aspects.diagram import Diagram, describe, diagram_of
from aspects.diagram.model import Line, Marker
from aspects.diagram.space import Space, around, line_width, signal_box, text_width


@pytest.fixture
def drawn(catalogue):
    def draw(station, *commands, **options):
        layout = il.load_station(station)
        return diagram_of(catalogue, layout, il.play(layout, commands), **options)

    return draw


def one(elements, name):
    return next(element for element in elements if element.name == name)


def boxes(diagram):
    for element in diagram.elements:
        width = line_width(element) if isinstance(element, Line) else text_width(element.name)
        if isinstance(element, Marker):
            yield around(element.at, 24, 16)
            yield around(element.label, width * 3 // 4, 10)
        else:
            yield around(element.label, width, 14)
    yield from map(signal_box, diagram.signals)


@pytest.mark.parametrize("station", il.station_names())
def test_no_name_or_symbol_overlaps_another_or_the_track(drawn, station):
    diagram, track = drawn(station), Space()
    left, top, width, height = diagram.box
    for a, b in combinations(boxes(diagram), 2):
        assert min(a[2], b[2]) <= max(a[0], b[0]) or min(a[3], b[3]) <= max(a[1], b[1]), (a, b)
    for section in diagram.sections:
        for leg in section.legs:
            track.take_path(leg, 4)
    for box in boxes(diagram):
        assert not track.clash(box), box
        assert left <= box[0] < box[2] <= left + width
        assert top <= box[1] < box[3] <= top + height


def test_signals_stand_on_the_right_in_croatia_and_on_the_left_in_slovenia(drawn):
    for station, name, below in [("lipa", "A", True), ("lipa", "B", False), ("sezana", "A", False)]:
        diagram = drawn(station)
        level = one(diagram.sections, "SA").legs[0][0][1]
        assert (one(diagram.signals, name).at[1] > level) == below


def test_a_short_entry(drawn):
    diagram = drawn("javor", "occupy T1b", "route A G1", "wait 30")
    assert [s.name for s in diagram.sections if s.held] == ["SA", "T1a", "S1"]
    assert [s.name for s in diagram.sections if s.overlap] == ["S2"]
    assert [s.name for s in diagram.sections if s.occupied] == ["T1b"]
    entry = one(diagram.signals, "A")
    assert (entry.lamps, entry.speed) == (("yellow-flashing", "yellow"), 30)  # 6(16), 15(5)
    assert one(diagram.signals, "PA").lamps == ("green-flashing",)  # 9(5)
    assert one(diagram.signals, "G1").lamps == ("red", "red")  # 17(1)
    assert one(diagram.crossings, "Z1").state == "closed"
    assert describe(one(diagram.switches, "1")).en == "Switch 1: normal, locked"


def test_a_switch_without_detection_shows_no_position_but_keeps_its_route(drawn):
    assert one(drawn("lipa", "fail 1").sections, "S1").lying is None
    assert one(drawn("lipa", "switch 1 reverse").switches, "1").position == "moving"
    section = one(drawn("lipa", "route A E1", "wait 30", "fail 1").sections, "S1")
    assert section.legs[section.lying][-1][1] < section.legs[section.lying][0][1]


def test_a_semaphore_raises_two_arms_for_a_restricted_speed(drawn):
    signal = one(drawn("hrast", "route J V", "wait 30").signals, "J")
    assert (signal.raised, signal.lamps) == (2, ("green", "yellow"))  # 81(12)


def test_a_masked_signal_is_the_same_whatever_it_shows(drawn):
    states = [(), ("route A G1", "wait 30"), ("route A E1", "wait 30")]
    masked = {one(drawn("javor", *state, masked=["A"]).signals, "A") for state in states}
    assert len(masked) == 1


def test_what_is_omitted_leaves_no_trace(drawn):
    omit = ["aspects", "routes", "positions", "faults", "consent"]
    busy = ["consent L west", "route A R via T1", "wait 30", "fail B red"]
    assert drawn("lipa", *busy, omit=omit) == drawn("lipa", omit=omit)


def test_a_mark_can_tell_a_line_from_its_section(drawn):
    marks = {("line", "R"): "target", "A": "selected", "nowhere": "obstacle", None: "obstacle"}
    marked = [(e.kind, e.name) for e in drawn("lipa", marks=marks).elements if e.mark]
    assert marked == [("line", "R"), ("signal", "A")]


def test_a_stretch_holds_what_was_named_and_cuts_no_signal(drawn):
    diagram = drawn("hrast", around=["C", "D1"])
    left, _, width, _ = diagram.box
    assert {"C", "G1", "G2", "D1"} <= {signal.name for signal in diagram.signals}
    assert not {"J", "P1"} & {signal.name for signal in diagram.signals}
    assert all(left < signal_box(s)[0] < signal_box(s)[2] < left + width for s in diagram.signals)


def test_it_survives_json(drawn):
    diagram = drawn("hrast", "train X T3 east", "route A E2", "fail 11", "fail PB", "wait 30")
    assert one(diagram.trains, "X").section == "T3"
    assert Diagram.model_validate_json(diagram.model_dump_json()) == diagram


@pytest.mark.parametrize("unit", [0.25, 1, 3000])
def test_a_layouts_units_do_not_matter(catalogue, unit):
    layout = il.read_layout(
        f"""
        format: 1
        name: Plain
        speed: 80
        braking_distance: 700
        sections:
          W: {{length: 1000, points: [[0, 0], [{3 * unit}, 0]]}}
          E: {{length: 1000, points: [[{3 * unit}, 0], [{9 * unit}, 0]]}}
        lines:
          L: {{sections: [W, E], block: true}}
        signals:
          P: {{kind: block, between: [W, E]}}
        """
    )
    legs = [section.legs[0] for section in diagram_of(catalogue, layout).sections]
    assert [leg[-1][0] - leg[0][0] for leg in legs] == [104, 212]


@pytest.mark.parametrize("commands", [["arrive 101 L"], ["consent R west", "arrive 101 R"]])
def test_an_entering_trains_number_stays_on_the_track_and_off_the_lines_name(catalogue, commands):
    layout = il.load_station("lipa")
    diagram = diagram_of(catalogue, layout, il.play(layout, [*commands, "wait 1"]))
    xs = [x for section in diagram.sections for leg in section.legs for x, _ in leg]
    assert min(xs) + 20 < diagram.trains[0].label[0] < max(xs) - 20
