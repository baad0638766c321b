"""What format 2 adds to a layout file: its data, its errors and its warnings."""

import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import edited

GRAB = il.load_station("grab")


def test_a_section_takes_its_lines_values_and_else_the_layouts():
    line, station, siding = (GRAB.sections[name] for name in ("WA2", "T2", "IK"))
    assert (line.speed, line.braking_distance, line.wire) == (120, 1000, "25kV")
    assert (station.speed, station.braking_distance, siding.wire) == (100, 700, None)
    assert (line.rise("east"), line.rise("west")) == (4, -4)
    assert GRAB.sections["RA2"].curves == ((100, 500, 900, "left"),)
    assert GRAB.platforms["PE2"].section == "T2"


@pytest.mark.parametrize("station", ["lipa", "hrast"])
def test_a_file_of_format_1_keeps_its_routes_as_format_2(station):
    def table(layout):
        return [(row.route.id, row.route.speed, row.conflicts) for row in il.route_table(layout)]

    assert table(edited(station, "format: 1", "format: 2")) == table(il.load_station(station))


def test_a_fouling_point_that_the_file_leaves_out_is_added():
    marker = edited("klen", "  ME1:", "  # ME1:").markers["T1.E"]
    assert (marker.entry, marker.section, marker.offset) == ("mednik", "T1", 400)


@pytest.mark.parametrize(
    ("station", "old", "new", "element", "words"),
    [
        ("lipa", "T1: {length", "T1: {gradient: 5, length", "T1", "write ‘format: 2’"),
        ("grab", "gradient: 4", "gradient: 36", "WA2", "at most 35"),
        ("grab", "gradient: 4", "gradient: strmo", "WA2", "must be a number"),
        ("grab", "wire: none", "wire: 15kV", "IK", "25kV, 3kV or none"),
        ("grab", "length: 500, radius", "length: 1500, radius", "RA2", "outside section RA2"),
        (
            "grab",
            "left}]",
            "left}, {offset: 0, length: 200, radius: 500, turn: left}]",
            "RA2",
            "overlap",
        ),
        (
            "grab",
            "PE1: {section: T1, offset: 300",
            "PE1: {section: T1, offset: 600",
            "PE1",
            "outside",
        ),
        ("grab", "PE1: {section: T1", "PE1: {section: T9", "PE1", "no section T9"),
        ("grab", "PE1:", "T1:", "T1", "is taken"),
        ("grab", "across: {SD: 125}", "across: {T2: 125}", "Z1", "parallel tracks"),
        ("grab", "across: {SD: 125}", "across: {S2: 20}", "Z1", "has a switch"),
        ("grab", "across: {SD: 125}", "across: {WB1: 20}", "Z1", "operated_by: train"),
        ("grab", "across: {SD: 125}", "time_limit: 100", "Z1", "train-operated"),
        ("grab", "post: E2", "post: A", "M2", "existing exit signal"),
        ("grab", "post: E2", "post: E2, between: [T2, S1]", "M2", "does not apply"),
        ("grab", "between: [SB, S2]", "post: E2", "MB", "already carries"),
        ("grab", "[WA1, SA]", "[WA1, SA], independent: true", "A", "does not apply"),
        ("grab", "[WA1, SA]", "[WA1, SA], normally_clear: true", "A", "does not apply"),
        (
            "grab",
            "crossings:\n",
            "crossings:\n  Z2: {section: SZ, offset: 50}\n",
            "Z",
            "normally shows",
        ),
        ("grab", "regular_direction: west, wrong", "wrong", "RB", "regular_direction"),
    ],
)
def test_a_bad_value_is_an_error_with_its_place(station, old, new, element, words):
    with pytest.raises(il.LayoutError) as raised:
        edited(station, old, new)
    (problem,) = raised.value.problems
    assert (problem.element, problem.line > 1) == (element, True)
    assert words in problem.text.en


@pytest.mark.parametrize(
    ("station", "old", "new", "element", "article"),
    [
        ("klen", "SA: {length: 220", "SA: {length: 215", None, None),
        ("klen", "SA: {length: 220", "SA: {length: 301", "A", "7(5)"),
        ("klen", "  OB2:", "  # OB2:", "B", "6(5)"),
        ("klen", "  OB1:", "  # OB1:", "OB2", "34(9)"),
        ("klen", "offset: 360", "offset: 300", "OB1", "34(14)"),
        ("klen", "  OB3:", "  # OB3:", "OB2", "34(10)"),
        ("klen", "offset: 740", "offset: 780", "UT1", "37(10)"),
        ("klen", "  UT1:", "  # UT1:", "KZ1", "35(2)"),
        ("klen", "speed: 80}", "speed: 80, braking_distance: 1000}", "PB", "9(7)"),
        ("grab", "WA1: {length: 1200", "WA1: {length: 900", "P1", "7(7)"),
        ("grab", "RB1: {length: 1200", "RB1: {length: 900", None, None),
        ("hrast", "  LV1:", "  # LV1:", "LV2", "57(14)"),
        ("hrast", "RC, offset: 50,", "RC, offset: 100,", "LV1", "57(15)"),
        ("hrast", "  LV2:", "  # LV2:", "LV1", "57(14)"),
        ("hrast", "  LV3:", "  # LV3:", "LV2", "57(25)-(26)"),
        ("hrast", "  LV5:", "  # LV5:", "LV2", "57(17)"),
        ("hrast", "  NS1:", "  # NS1:", "NS2", "42(8)"),
        ("hrast", "WB2, offset: 1000", "WB2, offset: 899", "NS1", "42(8)"),
        ("hrast", "WB2, offset: 1000", "WB2, offset: 900", None, None),
        ("hrast", "speed: 80", "speed: 130", "NS1", "42(8)"),
        ("hrast", "  NS2:", "  # NS2:", "NS1", "42(3)"),
        ("hrast", "  NS2:", "  # NS2:", "NS3", "42(5)"),
        ("hrast", "  NS3:", "  # NS3:", "NS2", "42(7)"),
        ("hrast", "format: 1", "format: 2\nwire: none", "NS2", "39(1)"),
    ],
)
def test_a_missing_or_misplaced_sign_is_a_warning_with_its_article(
    station, old, new, element, article
):
    warnings = {(w.element, w.rule) for w in edited(station, old, new).warnings}
    assert (element, f"Signalni pravilnik {article}") in warnings if element else not warnings


@pytest.mark.parametrize(
    ("gradient", "length", "warned"),
    [(-10, 2000, True), (-9.9, 2000, False), (-10, 1999, False), (10, 2000, False)],
)
def test_a_long_fall_doubles_the_distance_to_the_first_switch(gradient, length, warned):
    """Art. 7(3)-(4)."""
    limit = "  GM: {entry: granica-manevarskih-voznji, section: SA, offset: 70, direction: west}\n"
    changes = ("gradient: -12", f"gradient: {gradient}", "length: 2200", f"length: {length}")
    changes += (
        "SA: {length: 220",
        "SA: {length: 199",
        "offset: 210",
        "offset: 190",
        "offset: 1500",
        "offset: 1290",
    )
    rules = {warning.rule for warning in edited("klen", *changes, add=limit).warnings}
    assert rules == ({"Signalni pravilnik 7(3)", "Signalni pravilnik 7(4)"} if warned else set())


def test_a_slow_section_on_a_loop_needs_only_its_first_board():
    """Art. 57(23)."""
    board = "markers:\n  LV: {entry: pocetak-lagane-voznje, offset: 0, direction: east, speed: 20, "
    assert not edited("lipa", add=board + "section: T1}\n").warnings
    assert edited("lipa", add=board + "section: T2}\n").warnings
