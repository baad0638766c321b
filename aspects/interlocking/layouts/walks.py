"""Walk along the track from a place, taking the normal way at every facing switch."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from aspects.interlocking.layout import Crossing, Direction, Layout, Leg, Marker, Signal

MAX_SECTIONS = 50  # in one walk


class Met(NamedTuple):
    metres: int  # from where the walk began
    thing: Signal | Marker | Crossing
    sections: tuple[str, ...]  # walked so far, its own last


def legs_from(
    layout: Layout, section: str, offset: int, direction: Direction
) -> Iterator[tuple[int, Leg]]:
    """Yield each leg with the metres to its near end, which are negative for the first."""
    own = layout.sections[section]
    metres = -(offset if direction == "east" else own.length - offset)
    for leg in islice(layout.straight_on(own.legs[0], direction), MAX_SECTIONS):
        yield metres, leg
        metres += layout.sections[leg.section].length


def things_from(
    layout: Layout, start: Signal | Marker | Crossing, direction: Direction
) -> Iterator[Met]:
    """Yield the markers, crossings and reporting signals from `start` on, nearest first."""
    walked: tuple[str, ...] = ()
    for near_end, leg in legs_from(layout, start.section, start.offset, direction):
        walked += (leg.section,)
        things, length = layout.trackside.get(leg.section, ()), layout.sections[leg.section].length
        for thing in things if direction == "east" else reversed(things):
            metres = near_end + (thing.offset if direction == "east" else length - thing.offset)
            if metres >= 0 and thing.name != start.name:
                yield Met(metres, thing, walked)
