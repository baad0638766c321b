"""What the markers, and the signals of switches, derailers and turntables, show now."""

from typing import NamedTuple

from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Direction, Layout, Leg, Marker, Point, Switch
from aspects.interlocking.reasons import Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import State, sent_to
from aspects.interlocking.systems import tables

CROSSED_OUT = "signal-ne-vrijedi"


class Face(NamedTuple):
    """A catalogue entry, with the numbers, the letter or the side that this one shows."""

    entry: str
    values: tuple[tuple[str, str], ...] = ()


def faces(layout: Layout, marker: Marker, direction: Direction) -> bool:
    """Whether a train that runs in this direction sees the marker's front."""
    duty = layout.duty(marker.name)
    return marker.direction == direction or bool(duty and duty.both_ways)


def _letter(layout: Layout, state: State, marker: Marker) -> str | None:
    """Signalni pravilnik 86(1): lit only while its main signal allows a movement."""
    for lock in state.locks:
        route = layout.routes[lock.route]
        if route.start == marker.subject and lock.posts[0] == "open" and not route.shunting:
            return marker.letters.get(route.target)
    return None


def marker_face(layout: Layout, state: State, name: str) -> Face | None:
    """Return what a marker shows, or None while it is taken away or unlit."""
    marker = layout.markers[name]
    if hump := dict(state.humps).get(name):
        return Face(hump)
    if name in state.withdrawn:
        duty = tables().duties.get(marker.entry)
        return Face(duty.cleared) if duty and duty.cleared else None
    if marker.invalid:
        return Face(CROSSED_OUT)
    if marker.subject:
        letter = _letter(layout, state, marker)
        return Face(marker.entry, (("letter", letter),)) if letter else None
    return Face(marker.entry, tuple(marker.shows.items()))


def _side(start: Point, straight: Point, other: Point) -> str:
    """On which hand `other` lies for someone who looks from `start` to `straight`."""
    ahead = straight[0] - start[0], straight[1] - start[1]
    aside = other[0] - start[0], other[1] - start[1]
    return "right" if ahead[0] * aside[1] > ahead[1] * aside[0] else "left"  # y grows downwards


def _lying(layout: Layout, state: State, switch: Switch) -> Leg:
    legs = layout.sections[switch.section].legs
    return next(
        leg for leg in legs if all(sent_to(layout, state, at) == lie for at, lie in leg.switches)
    )


def way_over(layout: Layout, state: State, name: str, direction: Direction) -> str:
    """Return straight, left, right or trailing: where a switch leads a move in this direction."""
    switch = layout.switches[name]
    leg, normal = _lying(layout, state, switch), layout.sections[switch.section].legs[0]
    points = leg.points if direction == "east" else leg.points[::-1]
    if len({lie for _, lie in leg.switches}) == 2:
        return _side(points[0], points[1], points[-1])
    if switch.kind == "double-slip" or leg is normal:
        return "straight"
    if points[-1] == normal.end(direction):
        return "trailing"
    return _side(points[0], normal.end(direction), points[-1])


def switch_face(layout: Layout, state: State, name: str, direction: Direction) -> Face | None:
    """Return what the signal of a switch or derailer shows to a move in this direction.

    A switch shows nothing definite while it moves, and neither does a derailer of the present
    type that is off the rail (Signalni pravilnik 24(4)).
    """
    switch = layout.switches[name]
    entries = tables().positions["old-derailer" if switch.old else switch.kind]
    if switch.kind == "derailer":
        clear = name in state.thrown and not state.is_moving(name)
        entry = entries.get("clear" if clear else "barred")
        return Face(entry) if entry else None
    leg = _lying(layout, state, switch)
    if any(state.is_moving(part) for part, _ in leg.switches):
        return None
    way = way_over(layout, state, name, direction)
    if switch.kind == "double-slip" and way == "straight":
        way = "side" if leg.index else "main"
    return Face(entries[way]) if way in entries else Face(entries["facing"], (("side", way),))


def work_marker(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    """Take a marker away or put it back; align a turntable or turn it away."""
    marker = layout.markers[command.words[0]]
    if marker.turntable and marker.section in state.occupied:
        return [refusal("turntable-occupied", marker.name, marker.section)]
    state = state._replace(humps=tuple(hump for hump in state.humps if hump[0] != marker.name))
    if command.words[1] in ("off", "aligned"):
        return state._replace(withdrawn=state.withdrawn | {marker.name})
    return state._replace(withdrawn=state.withdrawn - {marker.name})
