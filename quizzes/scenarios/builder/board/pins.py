"""Where a draft's items, and the trains that are still to come, are drawn on the diagram."""

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise
from math import dist, hypot
from typing import NamedTuple

from aspects.diagram import Diagram, describe, model
from aspects.diagram.model import Element, Point
from aspects.diagram.space import Space, text_width
from aspects.diagram.symbols import extent
from aspects.templatetags.signs import say
from quizzes.scenarios.builder.board.journeys import journeys
from quizzes.scenarios.builder.board.places import Place
from quizzes.scenarios.builder.board.timeline import Row
from quizzes.scenarios.format import Script

MARGIN = 26  # added above and below the drawing, for the pins
WIDTH = 44
HEIGHT = 24
BOARD = (28, 18)  # a portable board's width and height
_OFFSETS = sorted(
    ((x, y) for x in range(-144, 145, 12) for y in range(-96, 97, 12)),
    key=lambda offset: hypot(offset[0], 1.2 * offset[1]),
)


class Pin(NamedTuple):
    row: Row
    at: Point
    anchor: Point


class Coming(NamedTuple):
    """A train that is not on the layout before the clock starts."""

    row: Row
    at: Point
    width: int
    eastbound: bool

    @property
    def left(self) -> int:
        return -self.width // 2


def with_margin(diagram: Diagram) -> Diagram:
    left, top, width, height = diagram.box
    return diagram.model_copy(update={"box": (left, top - MARGIN, width, height + 2 * MARGIN)})


def _taken(diagram: Diagram, elements: Iterable[Element]) -> Space:
    space = Space()
    for element in elements:
        space.take(extent(element))
    for leg in (leg for section in diagram.sections for leg in section.legs):
        space.take_path(leg, 8)
    return space


def with_boards_clear(diagram: Diagram, portable: Collection[str]) -> Diagram:
    """Move each portable board away from its track until it covers nothing."""
    boards = [marker for marker in diagram.markers if marker.name in portable]
    if not boards:
        return diagram
    diagram = with_margin(diagram)
    space = _taken(diagram, (element for element in diagram.elements if element not in boards))
    _left, top, _across, down = diagram.box

    def moved(board: model.Marker) -> model.Marker:
        x, y = board.at
        outward = 1 if board.label[1] > y else -1
        rows = (y + outward * step for step in range(0, down, 4))
        spots = [(x, row) for row in rows if top + BOARD[1] < row < top + down - BOARD[1]]
        at = space.place(spots or [board.at], *BOARD)
        return board.model_copy(update={"at": at, "label": at})

    drawn = tuple(moved(marker) if marker in boards else marker for marker in diagram.markers)
    return diagram.model_copy(update={"markers": drawn})


def without_codes(diagram: Diagram, portable: Collection[str]) -> Diagram:
    """A portable board's name is made up for it, so it would tell an instructor nothing."""
    unnamed = {"name": "", "short_name": ""}
    drawn = tuple(
        marker.model_copy(update=unnamed) if marker.name in portable else marker
        for marker in diagram.markers
    )
    return diagram.model_copy(update={"markers": drawn})


def markers(diagram: Diagram) -> Iterator[tuple[str, str, Point]]:
    """Yield each marker's name, words and place. Unlike on the panel, it can be picked here."""
    for marker in diagram.markers:
        yield marker.name, say(describe(marker)), marker.at


def _anchor(element: Element) -> Point:
    if isinstance(element, model.Section):
        start, end = max(pairwise(element.legs[0]), key=lambda ends: dist(*ends))
        return (start[0] + end[0]) // 2, (start[1] + end[1]) // 2
    return getattr(element, "at", element.label)


class Pinboard:
    """Finds each a free spot near its element."""

    def __init__(self, diagram: Diagram) -> None:
        self.box = diagram.box
        self.space = _taken(diagram, diagram.elements)
        self.anchors = {Place(part.kind, part.name): _anchor(part) for part in diagram.elements}

    def _spot(self, anchor: Point, width: int) -> Point:
        left, top, across, down = self.box
        spots = ((anchor[0] + x, anchor[1] + y) for x, y in _OFFSETS)
        inside = (
            (x, y)
            for x, y in spots
            if left + width / 2 < x < left + across - width / 2
            and top + HEIGHT / 2 < y < top + down - HEIGHT / 2
        )
        return self.space.place(inside, width, HEIGHT + 2)

    def coming(self, script: Script, listed: Iterable[Row]) -> Iterator[Coming]:
        trips = {journey.train: journey for journey in journeys(script)}
        for row in listed:
            if row.group == "trains" and row.places[0] not in self.anchors:
                journey = trips[row.item["name"]]
                width = text_width(journey.train) + 34
                at = self._spot(self.anchors[Place("section", journey.sections[0])], width)
                self.anchors[row.places[0]] = at
                yield Coming(row, at, width, journey.direction == "east")

    def pins(self, listed: Iterable[Row]) -> Iterator[Pin]:
        for row in listed:
            drawn = [self.anchors[place] for place in row.places if place in self.anchors]
            if drawn and row.group != "trains":
                yield Pin(row, self._spot(drawn[0], WIDTH + 2), drawn[0])
