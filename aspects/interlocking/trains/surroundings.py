"""What the track itself asks of a train: gradients, the wrong track, and ends with no signal."""

from aspects.interlocking.events import Log
from aspects.interlocking.layout import FOULING_POINT, Layout, Marker
from aspects.interlocking.reasons import signalling
from aspects.interlocking.state import State, Train
from aspects.interlocking.trains.way import METRE, length_of, spans

GRAVITY = 9.81  # mm/s² for each per mille


def drag(layout: Layout, train: Train) -> int:
    """Return the mm/s² by which the gradient under a train slows it; negative downhill."""
    if not layout.steepest:
        return 0
    parts = [(leg.section, high - low) for leg, low, high in spans(layout, train)]
    rise = sum(layout.sections[name].rise(train.direction) * length for name, length in parts)
    return round(GRAVITY * rise / (train.length * METRE))


def brake_reserve(layout: Layout) -> int:
    """Return the mm/s² that brakes have in hand, to stop in time on the steepest fall."""
    return round(GRAVITY * layout.steepest)


def pass_halts(layout: Layout, train: Train, distance: int, log: Log) -> None:
    """Signalni pravilnik 59(1)m: on the wrong track, the driver sounds »Pazi« before a halt.

    `train` has just run `distance`.
    """
    section = train.path[-1][0]
    by_hand = train.wanted is not None and train.crew.kind != "wagons"
    if not by_hand or train.horn or not layout.wrong_track(section, train.direction):
        return
    for platform in layout.platforms.values():
        start = platform.offset * METRE
        if train.direction == "west":
            start = length_of(layout, section) - start - platform.length * METRE
        if platform.section == section and train.head - distance <= start < train.head:
            log.add("no-horn-at-halt", platform.name, train.name, rule=signalling("59(1)m"))


def must_stop_at(layout: Layout, state: State, train: Train, marker: Marker) -> bool:
    """Signalni pravilnik 6(18): whether a marker is the fouling point that ends a train's way."""
    direction = train.direction
    if marker.entry != FOULING_POINT or (marker.section, direction) not in layout.fouling_points:
        return False
    joint = layout.sections[marker.section].legs[0].end(direction)
    beyond = layout.legs_from(joint, direction)[0].section
    routes = (layout.routes[lock.route] for lock in state.locks)
    through = any(route.direction == direction and beyond in route.sections for route in routes)
    return not (through or train.authorized or train.ordered or train.shunting)


def enter(
    layout: Layout, train: Train, section: str, allowed: bool, distance: int, log: Log
) -> Train:
    """Return the train as it runs into a section, `distance` ahead, where it is `allowed` or not.

    An order to leave a track with no exit signal has been carried out once the line is reached.
    """
    behind = train.path[-1][0]
    leave = allowed or train.authorized or train.ordered or train.shunting
    end = layout.unsignalled_ends.get((behind, train.direction))
    if not leave and end == "fouling-point":
        log.add("passed-fouling-point", behind, train.name, rule=signalling("6(18)"))
    elif not leave and end == "line":
        log.add("left-wrong-track", behind, train.name)
    if not allowed and end in ("fouling-point", "boundary"):
        train = train._replace(departing=not train.shunting)
    if not (train.departing and layout.sections[section].line):
        return train
    tail = distance + train.length * METRE
    limits = tuple(
        limit._replace(end=tail) if limit.end is None and limit.rule is None else limit
        for limit in train.limits
    )
    return train._replace(limits=limits, ordered=False, on_sight=False, departing=False)
