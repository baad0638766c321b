"""Look ahead for a deadlock: is there an order in which every train gets where it is going?

The search knows only who stands where, and takes every fault as one that will be mended. A set of
sections is a number with a bit for each, and a line has one more bit for each direction.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.layout import SIDES, Direction, opposite
from aspects.interlocking.state import Traction
from aspects.interlocking.trains.duties import fed
from quizzes.live.automatic.journeys import Journey
from quizzes.live.automatic.network import Hop, Stop, network_of

MAX_POSITIONS = 300  # that one search looks at, before it takes the worst for granted
CLEARANCE = 10  # metres that a train stops short


class Needs(NamedTuple):
    """What decides which ways a train can take."""

    length: int
    booked: frozenset[str]  # the sections of its timetable
    barred: frozenset[str]  # those with no wire for it, or with vehicles that stay


class Place(NamedTuple):
    stop: Stop
    holds: int
    needs: Needs


Position = frozenset[Place]


@lru_cache(maxsize=16)
def _bits(layout: il.Layout) -> Mapping[object, int]:
    names = [*layout.sections, *((line, side) for line in layout.lines for side in SIDES)]
    return {name: 1 << number for number, name in enumerate(names)}


def _holds(layout: il.Layout, trail: Sequence[str], direction: Direction, length: int) -> int:
    """Return what a train takes up when it stands at the end of these sections."""
    bits, taken, left = _bits(layout), 0, length + CLEARANCE
    for name in reversed(trail):
        section = layout.sections[name]
        taken |= bits[name] | bits.get((section.line, direction), 0)
        left -= section.length
        if left <= 0:
            break
    return taken


@lru_cache(maxsize=4096)
def _step(layout: il.Layout, hop: Hop, needs: Needs) -> tuple[int, Place]:
    """Return what must be free for a hop, and the place that it leads to."""
    bits, direction = _bits(layout), hop.to.direction
    free = sum(bits[name] for name in set(hop.sections))
    free |= bits.get((hop.line, opposite(direction)), 0)
    return free, Place(hop.to, _holds(layout, hop.sections, direction, needs.length), needs)


def _from_the_far_end(layout: il.Layout, direction: Direction) -> list[Stop]:
    def x_of(name: str) -> float:
        return layout.sections[name].legs[0].end(direction)[0]

    names = sorted(layout.sections, key=x_of, reverse=direction == "east")
    return [Stop(name, direction) for name in names]


@lru_cache(maxsize=128)
def _best_hops(layout: il.Layout, direction: Direction, needs: Needs) -> Mapping[Stop, list[Hop]]:
    """A hop is worth the booked places that it leads to, and then that it leads off the layout."""
    network = network_of(layout)
    worth: dict[Stop, tuple[int, bool]] = {}
    best = {}
    for stop in _from_the_far_end(layout, direction):
        offers = {}
        for hop in network.hops(stop):
            if needs.barred.isdisjoint(hop.sections):
                booked, leaves = worth.get(hop.to, (0, False))
                offers[hop] = booked + len(needs.booked.intersection(hop.sections)), leaves
        worth[stop] = max(offers.values(), default=(0, network.is_edge(stop)))
        best[stop] = [hop for hop, offer in offers.items() if offer == worth[stop]]
    return best


def ways_on(layout: il.Layout, stop: Stop, needs: Needs) -> list[Hop]:
    """Return the hops that keep to a train's timetable and lead it out, if any do."""
    return _best_hops(layout, stop.direction, needs)[stop]


def _runs(layout: il.Layout, place: Place, taken: int, through: bool) -> Iterator[Place]:
    """Yield where a train can get to: the next station's tracks, or also those beyond."""
    waiting = [place]
    seen: set[Place] = set()
    while waiting:
        at = waiting.pop()
        for hop in reversed(ways_on(layout, at.stop, at.needs)):
            free, reached = _step(layout, hop, at.needs)
            if free & taken or reached in seen:
                continue
            seen.add(reached)
            on_line = layout.sections[reached.stop.section].line
            if not on_line or not ways_on(layout, reached.stop, at.needs):
                yield reached
            if on_line or through:
                waiting.append(reached)


def _taken_by_others(position: Iterable[Place], own: Place) -> int:
    taken = 0
    for place in position:
        if place is not own:
            taken |= place.holds
    return taken


def _without_leavers(layout: il.Layout, position: Position) -> Position:
    """Take off, one after another, the trains that have a free way out."""
    network, left = network_of(layout), list(position)
    while True:
        before = len(left)
        for place in list(left):
            ends = _runs(layout, place, _taken_by_others(left, place), through=True)
            if network.is_edge(place.stop) or any(network.is_edge(end.stop) for end in ends):
                left.remove(place)
        if len(left) == before:
            return frozenset(left)


@lru_cache(maxsize=512)
def clears(layout: il.Layout, position: Position) -> bool:
    """Return whether every train can still leave the layout, or reach the end of its track."""
    waiting = [position]
    seen: set[Position] = set()
    while waiting and len(seen) < MAX_POSITIONS:
        now = _without_leavers(layout, waiting.pop())
        if now in seen:
            continue
        seen.add(now)
        if not any(ways_on(layout, place.stop, place.needs) for place in now):
            return True
        for place in sorted(now, key=lambda place: place[:2]):
            for reached in _runs(layout, place, _taken_by_others(now, place), through=False):
                waiting.append(now - {place} | {reached})
    return False


@lru_cache(maxsize=64)
def _without_wire(layout: il.Layout, traction: Traction) -> frozenset[str]:
    if traction == "diesel":
        return frozenset()
    train = il.Train("", 0, 0, "east", (), 0, traction=traction)
    return frozenset(name for name in layout.sections if not fed(layout, train, name))


class Outlook:
    """Where the trains will be once they have run as far as their ways are made."""

    def __init__(
        self, layout: il.Layout, journeys: Sequence[Journey], booked: Mapping[str, Sequence[str]]
    ) -> None:
        self.layout = layout
        staying = [journey.train for journey in journeys if journey.stop is None]
        self.barred = frozenset(name for train in staying for name in train.sections)
        self.places: dict[str, Place] = {}
        for train, way, stop, *_ in journeys:
            if stop:
                sections = (*booked.get(train.name, ()), *(call.section for call in train.calls))
                barred = self.barred | _without_wire(layout, train.traction)
                holds = _holds(layout, train.sections + way, train.direction, train.length)
                needs = Needs(train.length, frozenset(sections), barred)
                self.places[train.name] = Place(stop, holds, needs)

    def _clears(self, places: Iterable[Place]) -> bool:
        return clears(self.layout, frozenset(places))

    def _off_timetable(self, place: Place) -> Place:
        """A train that cannot have its booked track still keeps to its booked lines."""
        lines = (name for name in place.needs.booked if self.layout.sections[name].line)
        return place._replace(needs=place.needs._replace(booked=frozenset(lines)))

    def safe_hops(self, name: str, any_track: bool = False) -> Iterator[Hop]:
        """Yield the hops that are free for a train and lead into no deadlock, the best first.

        Tracks are changed only if the timetable's would end in one. Where one is certain
        already, each train goes as far as it can.
        """
        places = self.places
        if any_track or not self._clears(places.values()):
            places = {train: self._off_timetable(place) for train, place in places.items()}
        own = places[name]
        others = [place for place in places.values() if place is not own]
        taken = _taken_by_others(others, own)
        booked = self.places[name].needs.booked
        hops = ways_on(self.layout, own.stop, own.needs)
        for hop in sorted(hops, key=lambda hop: booked.isdisjoint(hop.sections)):
            free, reached = _step(self.layout, hop, own.needs)
            if free & taken:
                continue
            if self._clears([*others, reached]) or not self._clears(places.values()):
                yield hop

    def has_room(self, hop: Hop, length: int, booked: Iterable[str]) -> bool:
        """Return whether one more train can come by this hop."""
        free, reached = _step(self.layout, hop, Needs(length, frozenset(booked), self.barred))
        places = list(self.places.values())
        if free & _taken_by_others(places, reached):
            return False
        if not self._clears(places):
            places = [self._off_timetable(place) for place in places]
            reached = self._off_timetable(reached)
        elif not self._clears([reached]):
            return True
        return self._clears([*places, reached])
