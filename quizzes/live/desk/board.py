"""The diagram of a shared railway, as one dispatcher sees it and as the projector shows it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from django.template.loader import render_to_string

from aspects import interlocking as il
from aspects.diagram import diagram_of
from aspects.store import catalogue
from quizzes.live.automatic.territory import territory_of

MAX_WALL_ROWS = 4
MARGIN = 24  # pixels of line that are veiled on each side of another's station


class Veil(NamedTuple):
    x: int
    y: int
    width: int
    height: int


class Outline(NamedTuple):
    focus: str  # the station's elements from its middle outwards, as `panel-view.js` reads them
    veils: str  # SVG that shades the other stations


def _places(layout: il.Layout, station: str) -> Iterator[tuple[int, str]]:
    territory = territory_of(layout)
    sections = territory.stations[station].sections
    diagram = diagram_of(catalogue(), layout)
    for section in diagram.sections:
        if section.name in sections:
            yield from ((x, f"section {section.name}") for leg in section.legs for x, _y in leg)
    for signal in diagram.signals:
        if layout.signals[signal.name].beyond in sections:
            yield signal.label[0], f"signal {signal.name}"


@lru_cache(maxsize=8)
def wall_rows(layout: il.Layout) -> list[frozenset[str]]:
    """Return the elements of each row on the projector: a station, and the lines after it.

    No rows means that the layout is drawn whole.
    """
    territory = territory_of(layout)
    rows = {
        key: {name.partition(" ")[2] for _x, name in _places(layout, key)}
        for key in territory.stations
    }
    for line, ends in territory.ends.items():
        if station := ends.west or ends.east:
            rows[station].update((line, *layout.lines[line].sections))
    return list(map(frozenset, rows.values())) if 1 < len(rows) <= MAX_WALL_ROWS else []


@lru_cache(maxsize=64)
def outline(layout: il.Layout, station: str) -> Outline:
    _left, top, _width, height = diagram_of(catalogue(), layout).box
    places = {key: list(_places(layout, key)) for key in territory_of(layout).stations}
    own = places.pop(station)
    veils = tuple(
        Veil(min(other)[0] - MARGIN, top, max(other)[0] - min(other)[0] + 2 * MARGIN, height)
        for other in places.values()
        if other
    )
    middle = (min(own)[0] + max(own)[0]) // 2 if own else 0
    own.sort(key=lambda place: abs(place[0] - middle))
    shading = render_to_string("live/desk/_veils.svg", {"veils": veils}) if veils else ""
    return Outline(",".join(dict.fromkeys(name for _x, name in own)), shading)
