"""What a driver sees ahead."""

from typing import NamedTuple

from aspects.interlocking.crossings import unsecured
from aspects.interlocking.indications import Indications, Shown
from aspects.interlocking.layout import Layout
from aspects.interlocking.signs import Face, marker_face, switch_face
from aspects.interlocking.state import State, Train
from aspects.interlocking.trains.duties import demand
from aspects.interlocking.trains.instructions import cleared_over
from aspects.interlocking.trains.surroundings import must_stop_at
from aspects.interlocking.trains.way import METRE, nearest_train, spots


class Sight(NamedTuple):
    """`kind` is signal, marker, crossing, switch, obstacle, train, buffer or edge."""

    kind: str
    name: str
    distance: int  # whole metres from the head
    entry: str | None = None  # the catalogue entry that a signal, a marker or a switch shows
    speed: int | None = None  # the number on a marker or a speed indicator
    shown: Shown | None = None  # of a signal
    duty: str | None = None  # stop, limit, call, brake, horn, pantograph or breaker
    values: tuple[tuple[str, str], ...] = ()  # the other numbers, letter or side on a sign


def _showing(sight: Sight, face: Face | None) -> Sight:
    return sight._replace(entry=face.entry, values=face.values) if face else sight


def ahead(layout: Layout, state: State, train: Train, metres: int = 3000) -> tuple[Sight, ...]:
    """Everything within reach, nearest first, along the way that the switches give."""
    signals, found = Indications(layout, state), []
    way = list(spots(layout, state, train, metres * METRE))
    for spot in way:
        if spot.distance // METRE > metres:
            continue
        sight = Sight(spot.kind, spot.name, spot.distance // METRE)
        if spot.kind == "beside":
            shown = signals.shown(spot.name)
            sight = sight._replace(kind="signal", entry=shown.aspect, shown=shown)
        elif spot.kind == "signal":
            shown = signals.shown(spot.name)
            does = "stop" if shown.stop else None
            sight = sight._replace(entry=shown.aspect, speed=shown.speed, shown=shown, duty=does)
        elif spot.kind == "marker":
            marker, duty = layout.markers[spot.name], demand(layout, state, train, spot.name)
            sight = sight._replace(speed=marker.speed, duty=duty.does if duty else None)
            if must_stop_at(layout, state, train, marker):
                sight = sight._replace(duty="stop")
            sight = _showing(sight, marker_face(layout, state, spot.name))
        elif spot.kind == "crossing" and cleared_over(train, spot.name):
            sight = sight._replace(duty="horn")
        elif spot.kind == "crossing" and unsecured(layout, state, spot.name, train):
            sight = sight._replace(duty=None if train.stopped_for == spot.name else "stop")
        elif spot.kind in ("obstacle", "buffer"):
            sight = sight._replace(duty="stop")
        elif spot.kind == "section" and spot.leg.switches:
            sight = sight._replace(
                kind="switch", name=spot.leg.switches[0][0], speed=spot.leg.speed
            )
        elif spot.kind == "derailer" and layout.switches[spot.name].old:
            sight = sight._replace(kind="switch")
        elif spot.kind in ("section", "derailer"):
            continue
        if sight.kind in ("switch", "obstacle") and sight.name in layout.switches:
            sight = _showing(sight, switch_face(layout, state, sight.name, train.direction))
        found.append(sight)
    other = nearest_train(layout, state, train, way)
    if other and other[0] // METRE <= metres:
        found.append(Sight("train", other[1].name, other[0] // METRE, duty="stop"))
    return tuple(sorted(found, key=lambda sight: sight.distance))
