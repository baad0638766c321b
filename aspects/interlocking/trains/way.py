"""The track under a train and ahead of it, as the switches lie. Distances are in millimetres."""

from collections.abc import Iterator
from typing import NamedTuple

from aspects.interlocking.layout import Crossing, Direction, Layout, Leg, Marker, Point
from aspects.interlocking.signs import faces, marker_face
from aspects.interlocking.state import State, Train, sent_to

METRE = 1000
FOULING = 5 * METRE  # how near to a diamond's middle a vehicle is in the other track's way


class Spot(NamedTuple):
    """Something that the head of a train will meet.

    `kind` is signal, marker, crossing, section (its beginning), obstacle (a derailer on the rail,
    or a switch that is moving or set against the train), derailer (off the rail), buffer or edge.
    Of two signals on one post, the one that does not speak to this train is `beside`.
    """

    distance: int
    kind: str
    name: str
    leg: Leg


def length_of(layout: Layout, section: str) -> int:
    return layout.sections[section].length * METRE


def head_leg(layout: Layout, train: Train) -> Leg:
    section, index = train.path[-1]
    return layout.sections[section].legs[index]


def _against(layout: Layout, state: State, leg: Leg) -> list[str]:
    return [name for name, lie in leg.switches if sent_to(layout, state, name) != lie]


def next_leg(layout: Layout, state: State, leg: Leg, direction: Direction) -> Leg | None:
    legs = layout.legs_from(leg.end(direction), direction)
    if len(legs) < 2:
        return legs[0] if legs else None
    return min(legs, key=lambda other: len(_against(layout, state, other)))


def _along(layout: Layout, state: State, leg: Leg, east: bool) -> list[tuple[int, str, str]]:
    if leg.section not in layout.trackside and not leg.derailers:
        return []
    found = []
    for thing in layout.trackside.get(leg.section, ()):
        if isinstance(thing, Crossing):
            found.append((thing.offset, "crossing", thing.name))
        elif isinstance(thing, Marker):
            seen = faces(layout, thing, "east" if east else "west")
            if seen and marker_face(layout, state, thing.name):
                found.append((thing.offset, "marker", thing.name))
        elif (thing.direction == "east") == east:
            found.append((thing.offset, "signal", thing.name))
    for name in leg.derailers:
        if name not in state.thrown or state.is_moving(name):
            found.append((layout.switches[name].offset, "obstacle", name))
        else:
            found.append((layout.switches[name].offset, "derailer", name))
    length = layout.sections[leg.section].length
    return sorted(((at if east else length - at) * METRE, kind, name) for at, kind, name in found)


def _on_post(layout: Layout, state: State, train: Train, main: Spot) -> tuple[Spot, ...]:
    """Signalni pravilnik 4(2), 21(7): a shunting signal counts while its main signal is at stop."""
    if main.name not in layout.on_post:
        return (main,)
    shunting = main._replace(name=layout.on_post[main.name])
    clear = {
        post.signal
        for lock in state.locks
        for post, phase in zip(layout.routes[lock.route].posts, lock.posts, strict=True)
        if phase == "open"
    }
    if shunting.name in clear or (train.shunting and main.name not in clear):
        return shunting, main._replace(kind="beside")
    return main, shunting._replace(kind="beside")


def spots(layout: Layout, state: State, train: Train, reach: float) -> Iterator[Spot]:
    """In order, everything up to `reach`, and the rest of the last section."""
    leg, start, direction = head_leg(layout, train), -train.head, train.direction
    while True:
        for at, kind, name in _along(layout, state, leg, direction == "east"):
            if start + at >= 0:
                yield Spot(start + at, kind, name, leg)
        start += length_of(layout, leg.section)
        if not 0 <= start <= reach:
            return
        if guard := layout.guard(leg.end(direction), direction):
            yield from _on_post(layout, state, train, Spot(start, "signal", guard.name, leg))
        onward = next_leg(layout, state, leg, direction)
        if onward is None:
            kind = "buffer" if layout.sections[leg.section].buffer == direction else "edge"
            yield Spot(start, kind, leg.section, leg)
            return
        leg = onward
        yield Spot(start, "section", leg.section, leg)
        moving = [name for name, _ in leg.switches if state.is_moving(name)]
        for name in (moving + _against(layout, state, leg))[:1]:
            yield Spot(start, "obstacle", name, leg)


def spans(layout: Layout, train: Train) -> Iterator[tuple[Leg, int, int]]:
    """Each leg under the train, head first, with the part covered, from its west end."""
    front, left = train.head, train.length * METRE
    for number, (section, index) in enumerate(reversed(train.path)):
        length = length_of(layout, section)
        front = length if number else front
        low, high = min(max(front - left, 0), length), min(front, length)
        leg = layout.sections[section].legs[index]
        yield (leg, low, high) if train.direction == "east" else (leg, length - high, length - low)
        left -= front


def _on_diamonds(
    layout: Layout, state: State, train: Train, leg: Leg, start: int
) -> Iterator[tuple[int, Train, str]]:
    """Yield the trains across a leg that begins at `start`, each as `nearest_train` gives it."""
    for diamond in layout.diamonds:
        for own, across in (diamond.passages, diamond.passages[::-1]):
            if (own.section, own.leg) != (leg.section, leg.index):
                continue
            middle = own.offset * METRE
            if train.direction == "west":
                middle = length_of(layout, leg.section) - middle
            for other in state.trains if start + middle + FOULING > 0 else ():
                if other.name != train.name and any(
                    (under.section, under.index) == (across.section, across.leg)
                    and low - FOULING < across.offset * METRE < high + FOULING
                    for under, low, high in spans(layout, other)
                ):
                    yield max(start + middle - FOULING, 0), other, leg.section


def nearest_train(
    layout: Layout, state: State, train: Train, ahead: list[Spot]
) -> tuple[int, Train, str] | None:
    """The distance to the first other train on the way, that train, and its section."""
    if all(other.name == train.name for other in state.trains):
        return None
    entries = [(-train.head, head_leg(layout, train))]
    entries += [(spot.distance, spot.leg) for spot in ahead if spot.kind == "section"]
    for start, leg in entries:
        section = leg.section
        found = list(_on_diamonds(layout, state, train, leg, start)) if leg.crosses else []
        for other in state.trains if section in state.occupied else ():
            if other.name == train.name or section not in other.sections:
                continue
            low, high = next(s[1:] for s in spans(layout, other) if s[0].section == section)
            if train.direction == "west":
                low, high = (length_of(layout, section) - end for end in (high, low))
            if not layout.sections[section].plain and start >= 0:
                low = 0  # Anything on a switch fouls all its legs.
            if start + high > 0 or start >= 0:
                found.append((max(start + low, 0), other, section))
        if found:
            return min(found, key=lambda item: item[0])
    return None


def outline(layout: Layout, train: Train) -> tuple[Point, ...]:
    """The train as a line on the drawing, from its tail to its head."""
    points: list[Point] = []
    for leg, low, high in spans(layout, train):
        west, east = (leg.point_at(end / length_of(layout, leg.section)) for end in (low, high))
        points += [west, *(point for point in leg.points if west[0] < point[0] < east[0]), east]
    return tuple(sorted(set(points), reverse=train.direction == "west"))
