"""The names on the diagram of a layout that has several stations."""

from collections.abc import Sequence

from aspects.diagram.model import Element, Title
from aspects.diagram.space import Space, around, text_width
from aspects.interlocking.layout import Layout

TITLE_HEIGHT = 28


def short_name(layout: Layout, name: str) -> str:
    """Return the name without its station's prefix, or nothing if it has none."""
    return layout.label(name) if layout.station_of(name) else ""


def titles(layout: Layout, space: Space, elements: Sequence[Element]) -> list[Title]:
    """Return each station's name, over the middle of its elements and above all that is drawn."""
    found = []
    y = space.rows()[0] - TITLE_HEIGHT // 2
    for prefix, name in layout.stations.items():
        own = [drawn.label[0] for drawn in elements if layout.station_of(drawn.name) == prefix]
        if own:
            middle = ((min(own) + max(own)) // 2, y)
            space.take(around(middle, text_width(name) * 4 // 3, TITLE_HEIGHT))
            found.append(Title(name=name, at=middle))
    return found
