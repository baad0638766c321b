"""Whether a train is approaching a route's start signal (training assumption 7)."""

from collections.abc import Iterator

from aspects.interlocking.layout import Direction, Layout, Leg, Route, Signal, opposite
from aspects.interlocking.state import State, consent, sent_to

MAX_BRAKING_DISTANCE = 1500  # metres: the longest that a line may have


def _lets_pass(layout: Layout, state: State, signal: Signal) -> bool:
    """A signal that has just been put back counts too: the train may be unable to stop."""
    names = (signal.name, layout.on_post.get(signal.name))
    return signal.kind == "block" or any(
        post.signal in names and post.at >= lock.entered
        for lock in state.locks
        for post in layout.routes[lock.route].posts
    )


def _lying(layout: Layout, state: State, legs: tuple[Leg, ...]) -> Leg | None:
    for leg in legs:
        if all(sent_to(layout, state, name) == lie for name, lie in leg.switches):
            return leg
    return None


def _way_back(layout: Layout, state: State, route: Route) -> Iterator[tuple[str, int]]:
    """Yield each section that leads to the signal, with the metres left after it."""
    back = opposite(route.direction)
    joint = layout.signals[route.start].point
    metres = 0
    while metres < MAX_BRAKING_DISTANCE:
        leg = _lying(layout, state, layout.legs_from(joint, back))
        if leg is None:
            return
        if metres < layout.sections[leg.section].braking_distance:
            yield leg.section, metres
        metres += layout.sections[leg.section].length
        joint = leg.end(back)
        signal = layout.guard(joint, route.direction)
        if signal and not _lets_pass(layout, state, signal):
            return


def _signalled(layout: Layout, state: State, section: str, direction: Direction) -> bool:
    """Whether consent or a route sends whatever occupies a section in this direction."""
    if line := layout.sections[section].line:
        return consent(layout, state, line) == direction
    for lock in state.locks:
        route = layout.routes[lock.route]
        held = route.sections[lock.released :]
        waits = section == route.approach and not lock.entered
        if route.direction == direction and (section in held or waits):
            return True
    return False


def approached(layout: Layout, state: State, route: Route) -> bool:
    """Whether the section before the signal is occupied, or a train is within braking distance.

    Where a section is occupied with no train in it, the train may be anywhere in that section.
    """
    if route.approach in state.occupied:
        return True
    for section, metres in _way_back(layout, state, route):
        if section in state.marked and _signalled(layout, state, section, route.direction):
            return True
        for train in state.trains:
            if train.direction == route.direction and train.sections[-1] == section:
                left = layout.sections[section].length - train.head // 1000
                if metres + left <= layout.sections[section].braking_distance:
                    return True
    return False
