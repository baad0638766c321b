"""A diamond and a flyover look different, and are told apart in words."""

import pytest

from aspects import interlocking as il
from aspects.diagram import describe, diagram_of
from aspects.diagram.legend import legend
from aspects.diagram.svg import svg
from tests.aspects.interlocking.layouts.test_diamonds import DIAMOND, NEWER


@pytest.mark.parametrize(
    ("source", "words", "key", "shape"),
    [
        (DIAMOND, "a diamond with section XB", "a diamond: ", "d-diamond"),
        (
            NEWER + "flyovers: {N1: {over: XA, under: XB}}",
            "passes over section XB",
            "a flyover: ",
            "d-deck",
        ),
    ],
    ids=["diamond", "flyover"],
)
def test_tracks_that_cross(catalogue, source, words, key, shape):
    diagram = diagram_of(catalogue, il.read_layout(source))
    crossing = next(section for section in diagram.sections if section.name == "XA")
    assert words in describe(crossing).en
    assert any(entry.text.en.startswith(key) for entry in legend(diagram)[1])
    assert {name for name in ("d-diamond", "d-deck") if name in svg(diagram, "en")} == {shape}


def test_a_flyover_is_named_once_and_drawn_after_the_track_beneath(catalogue):
    layout = il.read_layout(NEWER + "flyovers: {N1: {over: XA, under: XB}}")
    drawn = svg(diagram_of(catalogue, layout), "en")
    assert drawn.count(">N1<") == 1
    assert drawn.index(">XB<") < drawn.index("d-deck")
