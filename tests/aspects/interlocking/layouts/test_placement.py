import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import edited


@pytest.mark.parametrize("station", il.station_names())
def test_the_built_in_stations_keep_the_rules(station):
    assert il.load_station(station).warnings == ()


@pytest.mark.parametrize(
    ("station", "old", "new", "element", "article"),
    [
        ("lipa", "SA: {length: 250", "SA: {length: 99", "A", "7(3)"),
        ("lipa", "SA: {length: 250", "SA: {length: 501", "A", "7(5)"),
        ("lipa", "L2: {length: 1200", "L2: {length: 949", "P2", "7(7)"),
        ("lipa", "L2: {length: 1200", "L2: {length: 3001", "P2", "7(7)"),
        ("lipa", "offset: 1100", "offset: 949", "PB", "9(7)"),
        ("lipa", "offset: 1100", "offset: 1501", "PB", "9(7)"),
        ("lipa", "offset: 500", "offset: 249", "PpB", "12(6)"),
        ("lipa", "  PB: {", "  # PB: {", "B", "4(3)"),
        ("lipa", "[T1, S1]", "[T1, S1], speed_indicator: true", "D1", "14(1)"),
        ("javor", ", speed_indicator: true", "", "A", "15(5)"),
        ("hrast", "offset: 160", "offset: 300", "KZ1", "36(5)"),
        ("hrast", "group: true", "group: true, departure_light: true", "F", "52(20)"),
    ],
)
def test_a_breach_is_a_warning_with_its_article(station, old, new, element, article):
    warnings = {(w.element, w.rule) for w in edited(station, old, new).warnings}
    assert (element, f"Signalni pravilnik {article}") in warnings


def test_the_exit_signal_of_a_stub_track_needs_no_announcing():
    layout = edited("jasen", add="  DK: {kind: exit, between: [K, S1]}\n")
    assert "DK-W" in layout.routes
    assert layout.warnings == ()


def test_an_exit_signal_with_only_dead_ends_behind_it_needs_no_announcing():
    source = """
    format: 2
    name: Kraj
    speed: 80
    sections:
      W: {length: 1500, points: [[0, 0], [5, 0]]}
      U: {length: 250, points: [[5, 0], [8, 0]]}
      T: {length: 750, points: [[8, 0], [15, 0]]}
      K1: {length: 100, points: [[18, 0], [20, 0]], buffer: east}
      K2: {length: 100, points: [[18, 2], [20, 2]], buffer: east}
    switches:
      1: {section: S1, length: 60, tip: [15, 0], normal: [18, 0], reverse: [18, 2], speed: 40}
    lines: {W: {sections: [W]}}
    signals: {D: {kind: exit, between: [T, U]}}
    """
    assert il.read_layout(source).warnings == ()
    through = source.replace("[20, 2]], buffer: east", "[20, 2]]").replace(
        "{W: {", "{K2: {sections: [K2]}, W: {"
    )
    assert [warning.rule for warning in il.read_layout(through).warnings] == [
        "Signalni pravilnik 4(3)"
    ]


def test_five_per_cent_short_of_the_braking_distance_is_allowed():
    assert edited("lipa", "offset: 1100", "offset: 950").warnings == ()


def test_a_track_divided_for_technical_reasons_needs_the_braking_distance():
    technical = ("[T1a, T1b]", "[T1a, T1b], technical: true")
    assert edited("jasen", *technical).routes["A-G1"].speed is None
    short = edited("jasen", *technical, "T1a: {length: 400", "T1a: {length: 300")
    assert [(w.element, w.rule) for w in short.warnings] == [("G1", "Signalni pravilnik 15(6)")]
