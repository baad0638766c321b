"""Tracks that cross in a drawing are kept apart, unless the file makes the place a flyover."""

import json

import pytest

from aspects import interlocking as il
from aspects.interlocking.verification import verify
from tests.aspects.interlocking.playing import HERE, refusals, run

DIAMOND = (HERE / "samples" / "diamond.yaml").read_text(encoding="utf-8")
NEWER = DIAMOND.replace("format: 1", "format: 2")
XB = "[[4, 2], [6, 2], [9, 0], [11, 0]]"
# The two lines beyond the protective signals cross, and nothing else does.
CROSSING_LINES = (
    DIAMOND.replace("[[4, 0], [6, 0], [9, 2], [11, 2]]", "[[4, 0], [11, 0]]")
    .replace(XB, "[[4, 2], [11, 2]]")
    .replace("[[11, 2], [15, 2]]", "[[11, 0], [15, 2]]")
    .replace("[[11, 0], [15, 0]]", "[[11, 2], [15, 0]]")
)


@pytest.mark.parametrize(
    "points",
    [XB, "[[4, 2], [7.5, 1], [11, 0]]", "[[4, 2], [6, 2], [7, 0], [11, 0]]"],
    ids=["between corners", "at a corner", "askew"],
)
def test_a_diamond_is_found_however_it_is_drawn(points):
    layout = il.read_layout(DIAMOND.replace(XB, points))
    assert [set(diamond.sections) for diamond in layout.diamonds] == [{"XA", "XB"}]
    assert refusals(layout, "route A EA; route B EB") == {
        ("diamond", "XA"),
        ("flank-signal", "A"),
        ("flank-signal", "B"),
    }
    assert {row.route.id: row.conflicts for row in il.route_table(layout)} == {
        "A-EA": ("B-EB",),
        "B-EB": ("A-EA",),
    }


def test_a_diamond_may_be_named():
    layout = il.read_layout(NEWER + "diamonds: {K1: {sections: [XB, XA]}}")
    (diamond,) = layout.diamonds
    assert (diamond.name, diamond.point) == ("K1", (7.5, 1))
    assert [passage.offset for passage in diamond.passages] == [150, 150]


def test_trains_pass_each_other_at_a_flyover():
    layout = il.read_layout(NEWER + "flyovers: {N1: {over: XA, under: XB}}")
    state, events = run(layout, "route A EA; route B EB; arrive X WA; arrive Y WB; wait 400")
    assert not state.trains
    assert not [event for event in events if event.incident]
    assert verify(layout, trains=1, faults=0).verdict == "safe"


def test_lines_that_cross_take_one_train_at_a_time():
    layout = il.read_layout(CROSSING_LINES)
    assert {warning.element for warning in layout.warnings if warning.assumption} == {"EA", "EB"}
    assert refusals(layout, "route A EA; route B EB") == {("diamond", "EA")}
    assert refusals(layout, "occupy EA; route B EB") == {("diamond-occupied", "EA")}
    assert refusals(layout, "consent EB west; route A EA; arrive X EB") == {("place-taken", "EB")}
    assert refusals(layout, "consent EB west; occupy EA; arrive X EB") == {
        ("diamond-occupied", "EA")
    }


@pytest.mark.slow
@pytest.mark.parametrize("source", [DIAMOND, CROSSING_LINES], ids=["station", "lines"])
def test_two_trains_never_meet_on_a_diamond(source):
    assert verify(il.read_layout(source), faults=0).verdict == "safe"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (DIAMOND + "diamonds: {K1: {sections: [XA, XB]}}", "needs the newer format"),
        (NEWER + "diamonds: {K1: {sections: [XA, WB]}}", "K1: Sections XA and WB do not cross"),
        (NEWER + "flyovers: {N1: {over: XA, under: X}}", "N1: There is no section X"),
        (NEWER + "diamonds: {XA: {sections: [XA, XB]}}", "The name XA is taken"),
        (
            NEWER + "diamonds: {K1: {sections: [XA, XB]}}\nflyovers: {N1: {over: XA, under: XB}}",
            "already listed as K1",
        ),
    ],
    ids=lambda value: value[-30:],
)
def test_a_wrong_entry_is_refused(source, message):
    with pytest.raises(il.LayoutError, match=message):
        il.read_layout(source)


def test_a_tangle_of_tracks_is_refused():
    sections = {f"T{n}": {"length": 100, "points": [[0, n], [9, -n * n / 10]]} for n in range(900)}
    lines = {name: {"sections": [name]} for name in sections}
    file = {"format": 1, "name": "Tangle", "speed": 80, "sections": sections, "lines": lines}
    with pytest.raises(il.LayoutError, match="at most 200 places"):
        il.read_layout(json.dumps(file))
