"""The signals that a train meets after and before a given one, as the switches lie."""

from collections.abc import Iterator
from math import inf

from aspects.interlocking.layout import Direction, Layout, Leg, Signal, opposite
from aspects.interlocking.state import State, Train
from aspects.interlocking.trains.way import METRE, next_leg, spots


def _own_leg(layout: Layout, state: State, signal: Signal) -> Leg:
    legs = layout.sections[signal.section].legs
    if len(legs) == 1:
        return legs[0]
    assert signal.beyond is not None
    beyond = layout.legs_from(signal.point, signal.direction)[0]
    return next_leg(layout, state, beyond, opposite(signal.direction)) or legs[0]


def _met(layout: Layout, state: State, signal: Signal, looking: Direction) -> Iterator[Signal]:
    """The signals for the same direction of travel, nearest first, up to a switch set against."""
    leg, length = _own_leg(layout, state, signal), layout.sections[signal.section].length
    head = (signal.offset if looking == "east" else length - signal.offset) * METRE
    viewer = Train("", 1, 1, looking, ((leg.section, leg.index),), head)
    legs = [leg]
    for spot in spots(layout, state, viewer, inf):
        if spot.kind == "obstacle":
            if spot.distance == 0 or layout.switches[spot.name].kind != "derailer":
                legs.pop()
            break
        if spot.kind == "section":
            legs.append(spot.leg)
    sign = 1 if looking == "east" else -1
    for leg in legs:
        here = [t for t in layout.trackside.get(leg.section, ()) if isinstance(t, Signal)]
        if guard := layout.guard(leg.end(signal.direction), signal.direction):
            here.append(guard)
        for other in sorted(here, key=lambda s: s.point[0] * sign):
            if (
                other.direction == signal.direction
                and (other.point[0] - signal.point[0]) * sign > 0
            ):
                yield other


def next_signal(layout: Layout, state: State, name: str, main: bool = False) -> str | None:
    """The next signal of any kind, or with `main` the next main signal."""
    signal = layout.signals[name]
    met = _met(layout, state, signal, signal.direction)
    return next((other.name for other in met if other.main or not main), None)


def previous_signal(layout: Layout, state: State, name: str, main: bool = False) -> str | None:
    signal = layout.signals[name]
    met = _met(layout, state, signal, opposite(signal.direction))
    return next((other.name for other in met if other.main or not main), None)
