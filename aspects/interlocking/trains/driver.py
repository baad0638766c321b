"""Choose a train's speed for the next second: by the signals, as set by hand, or by its lever."""

from collections.abc import Iterator
from functools import lru_cache
from math import isqrt

from aspects.interlocking.crossings import runs_late, unsecured
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout
from aspects.interlocking.state import Train, consent
from aspects.interlocking.trains import instructions
from aspects.interlocking.trains.calls import stopping_distance
from aspects.interlocking.trains.duties import demand, fed, unmarked_shunting_limit
from aspects.interlocking.trains.limits import (
    CAUTIOUS,
    CAUTIOUS_ON_LINE,
    block_call_on,
    permitted,
    signal_limits,
    velocity,
)
from aspects.interlocking.trains.physics import has_power, lever_velocity
from aspects.interlocking.trains.surroundings import brake_reserve, drag
from aspects.interlocking.trains.way import METRE, Spot, head_leg, length_of, nearest_train

ACCELERATION = 500  # mm/s²
MARGIN = 10 * METRE  # how far short of a signal or a vehicle a train stops

Target = tuple[int, int]  # a distance, and the km/h to be down to by then


@lru_cache(maxsize=1)  # it is asked for several times in each second of each train
def braking(layout: Layout) -> int:
    """In mm/s²: enough to stop from line speed in 80% of the braking distance."""
    return max(
        500, *(velocity(kmh) ** 2 // (1600 * metres) for kmh, metres in layout.braking_norms)
    )


def emergency_braking(layout: Layout) -> int:
    return max(1200, braking(layout) * 3 // 2)


def reach(layout: Layout, train: Train) -> int:
    """How far ahead anything can matter in the next second."""
    fastest = train.velocity + ACCELERATION
    return fastest**2 // (2 * braking(layout)) + 2 * fastest + 10 * MARGIN


def has_authority(signals: Indications, train: Train, behind: str, section: str) -> bool:
    """Whether a route, or a line's consent, lets the train run on into a section."""
    layout, state = signals.layout, signals.state
    line = layout.sections[section].line
    if line and line == layout.sections[behind].line:
        return consent(layout, state, line) == train.direction
    return any(
        (route := layout.routes[lock.route]).direction == train.direction
        and not lock.emergency_timer
        and section in route.detection[lock.released :]
        for lock in state.locks
    )


def _forbids(signals: Indications, name: str) -> bool:
    """A signal that holds for the train ahead is no permission for the next (art. 17(6))."""
    cleared = signals.cleared.get(name)
    return signals.shown(name).stop or bool(cleared and cleared.lock.entered > cleared.post.at)


def speed_past_stop(train: Train) -> int:
    """Return the km/h from a signal that is passed by order to the next one."""
    passing = instructions.in_force(train, instructions.PASS)
    return (passing[0].speed if passing else None) or CAUTIOUS


def _by_orders(signals: Indications, train: Train, ahead: list[Spot]) -> Iterator[Target]:
    """What the timetable and the dispatcher have told the driver."""
    if instructions.held(train) or (train.checking and not train.velocity):
        yield 0, 0
    yield from instructions.ordered_targets(train, ahead)
    distance = stopping_distance(signals.layout, signals.state, train, ahead)
    if distance is not None:
        yield distance - MARGIN, 0


def _margin(layout: Layout, spot: Spot) -> int:
    """A train pulls into even the shortest section at a route's end, or the route would stay."""
    if spot.kind in ("signal", "buffer"):
        return min(MARGIN, length_of(layout, spot.leg.section) // 2)
    return MARGIN


def _by_signals(signals: Indications, train: Train, ahead: list[Spot]) -> Iterator[Target]:
    layout, state = signals.layout, signals.state
    behind, order, free = train.path[-1][0], train.authorized, train.ordered
    for spot in ahead:
        stop = spot.kind in ("obstacle", "buffer")
        barred = False
        if spot.kind == "signal" and layout.signals[spot.name].beyond:
            barred, free = _forbids(signals, spot.name), False
            order = order and barred
            cleared = signals.cleared.get(spot.name)
            for limit in signal_limits(signals, cleared, 0) if cleared and not barred else ():
                yield spot.distance + limit.start, limit.speed
            yield from ((spot.distance, limit.speed) for limit in block_call_on(state, spot.name))
        elif spot.kind == "section":
            barred = not free and not has_authority(signals, train, behind, spot.name)
            barred = barred or unmarked_shunting_limit(layout, train, behind, spot.name)
            stop = train.draws_power and not fed(layout, train, spot.name)
            behind = spot.name
            yield spot.distance, spot.leg.speed or layout.speed_in(spot.name, train.direction)
        elif spot.kind == "marker" and (duty := demand(layout, state, train, spot.name)):
            barred = duty.does == "stop"
            if duty.does == "limit":
                yield spot.distance, layout.markers[spot.name].speed or layout.speed
        elif spot.kind == "crossing":
            late = train.velocity > 0 and runs_late(layout, train, spot.name, spot.distance)
            doubtful = late or bool(unsecured(layout, state, spot.name, train))
            stop = spot.name != train.stopped_for and doubtful
            stop = stop and not instructions.cleared_over(train, spot.name)
        if stop or (barred and not order):
            yield spot.distance - _margin(layout, spot), 0
            return
        if barred:
            order, free = False, True
            yield spot.distance, speed_past_stop(train)


def _by_sight(signals: Indications, train: Train, ahead: list[Spot]) -> Iterator[Target]:
    """Under a proceed aspect the driver trusts the interlocking, and looks for no other train."""
    layout = signals.layout
    if train.on_sight and not (train.shunting or train.ordered):
        on_line = layout.sections[head_leg(layout, train).section].line
        yield 0, CAUTIOUS_ON_LINE if on_line else CAUTIOUS
    if not (found := nearest_train(layout, signals.state, train, ahead)):
        return
    distance, other, section = found
    called = any(
        spot.name in signals.cleared and signals.cleared[spot.name].lock.mode != "route"
        for spot in ahead
        if spot.kind == "signal"
    )
    wary = train.on_sight or train.authorized or instructions.runs_on_sight(train)
    if wary or called or section == train.path[-1][0]:
        oncoming = other.direction != train.direction and other.velocity
        yield (distance - MARGIN) // (2 if oncoming else 1), 0


def _by_hand(layout: Layout, train: Train, ahead: list[Spot]) -> Iterator[Target]:
    assert train.wanted is not None
    if train.goal:
        name, speed = train.goal
        for spot in ahead:
            if spot.name == name:
                yield spot.distance - (0 if speed else _margin(layout, spot)), speed
                return


def next_velocity(signals: Indications, train: Train, ahead: list[Spot]) -> int:
    layout = signals.layout
    service, slope = braking(layout), drag(layout, train)
    extra = brake_reserve(layout) + slope  # what brakes and gradient add to `service` here
    slowest = max(train.velocity - emergency_braking(layout) - extra, 0)
    if train.halted:
        return slowest
    if train.controls:
        return lever_velocity(layout, train, train.controls)
    if train.wanted is None:
        targets = [(limit.start, limit.speed) for limit in train.limits]
        targets += [*_by_signals(signals, train, ahead), *_by_sight(signals, train, ahead)]
        targets += _by_orders(signals, train, ahead)
        best = min(velocity(permitted(layout, train).speed), train.velocity + ACCELERATION - slope)
    else:
        targets = list(_by_hand(layout, train, ahead))
        pull = ACCELERATION if has_power(layout, train) else 0
        wanted = velocity(min(train.wanted, train.top_speed))
        best = max(min(wanted, train.velocity + pull - slope), train.velocity - service - extra)
    for distance, speed in targets:
        # The highest v that leaves room to brake after a second at it.
        room = service**2 + 2 * service * max(distance, 0) + velocity(speed) ** 2
        best = min(best, max(isqrt(room) - service, velocity(speed)))
    return max(best, slowest)
