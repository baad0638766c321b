"""Release routes: behind the train, by the timers, and at the dispatcher's command."""

from collections.abc import Iterator

from aspects.interlocking.approach import approached
from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Layout, Route
from aspects.interlocking.reasons import Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import Lock, State
from aspects.interlocking.supervision import close, supervise, with_locks, work_crossings


def _enter(route: Route, lock: Lock, occupied: frozenset[str], section: str) -> Lock:
    order, entered = route.detection, lock.entered
    if entered == len(order) or order[entered] != section:
        return lock
    if entered and order[entered - 1] not in occupied:
        return lock
    entered += 1
    # On a track that was occupied already, detection cannot see the train arrive.
    while lock.mode != "route" and route.track <= entered < len(route.sections):
        if order[entered] not in occupied:
            break
        entered += 1
    return lock._replace(entered=entered, cancel_timer=0)


def _leave(route: Route, lock: Lock, occupied: frozenset[str], section: str) -> Lock:
    order, at = route.detection, lock.released
    if at + 1 < lock.entered and order[at] == section and order[at + 1] in occupied:
        return lock._replace(released=at + 1)
    unseen = route.track == 0 and lock.mode != "route" and "open" in lock.posts
    if unseen and section == route.approach and order[0] in occupied:
        return lock._replace(entered=len(order))
    return lock


def _arrived(route: Route, lock: Lock, occupied: frozenset[str]) -> bool:
    """Whether the whole train is on the target track, or out on the line."""
    last = len(route.detection) - 1
    needed = min(last, route.track)
    if lock.entered <= last or lock.released < needed:
        return False
    return needed > 0 or route.approach not in occupied


def _turned_back(route: Route, lock: Lock, occupied: frozenset[str], section: str) -> bool:
    """Whether a shunting movement has just left what remains of its route, the way it came."""
    at = lock.released
    if not route.shunting or at >= lock.entered or route.sections[at] != section:
        return False
    behind = route.sections[at - 1] if at else route.approach
    ahead = route.sections[at + 1 : min(lock.entered, max(route.track, at + 2))]
    return behind in occupied and occupied.isdisjoint(ahead)


def _follow(layout: Layout, lock: Lock, state: State, section: str, log: Log) -> Lock | None:
    route = layout.routes[lock.route]
    if lock.released == len(route.sections):
        return lock
    if section in state.occupied:
        lock = _enter(route, lock, state.occupied, section)
    elif _turned_back(route, lock, state.occupied, section):
        log.add("route-released", route.id)
        return None
    else:
        # Tehnički pravilnik 33(5)-(6): a signal that held goes to stop when its section clears.
        behind = [
            number
            for number, post in enumerate(route.posts)
            if post.at < lock.entered and route.sections[post.at] == section
        ]
        lock = _leave(route, close(layout, lock, log, behind), state.occupied, section)
    passed = [n for n, post in enumerate(route.posts) if post.at < lock.entered and not post.holds]
    lock = close(layout, lock, log, passed)
    if not _arrived(route, lock, state.occupied):
        return lock
    lock = close(layout, lock, log)
    log.add("route-released", route.id)
    if lock.overlap < 0 or not route.overlaps[lock.overlap].sections:
        return None
    return lock._replace(released=len(route.sections), overlap_timer=layout.times.overlap)


def detect(layout: Layout, state: State, section: str, occupied: bool, log: Log) -> State:
    """Train detection reports a section occupied or free (training assumptions 4 to 6)."""
    # A train that runs into a falsely occupied section puts its signal to stop all the same.
    hidden = (section, "occupied") in state.faults and not state.falsely_occupied(section)
    if occupied != (section in state.occupied):
        state = state._replace(occupied=state.occupied ^ {section})
    elif not hidden:
        return state
    locks, near = [], [section]
    for lock in state.locks:
        route = layout.routes[lock.route]
        if section != route.approach and section not in route.detection:
            locks.append(lock)
            continue
        near += route.sections
        if after := _follow(layout, lock, state, section, log):
            locks.append(after)
    state = work_crossings(layout, with_locks(state, locks), near)
    return supervise(layout, state, (section,), log)


def timers(state: State) -> Iterator[int]:
    """The seconds left on everything that is running."""
    for _, seconds in state.moving:
        yield seconds
    for lock in state.locks:
        yield from filter(None, (lock.overlap_timer, lock.cancel_timer, lock.emergency_timer))


def elapse(layout: Layout, state: State, seconds: int, log: Log) -> State:
    """Let time pass, but no more than the shortest timer has left."""
    if next(timers(state), None) is None:
        return state
    locks, freed = [], list[str]()
    for lock in state.locks:
        running = lock.overlap_timer, lock.cancel_timer, lock.emergency_timer
        if seconds in running:
            route = layout.routes[lock.route]
            whole = lock.released < len(route.sections)
            log.add("route-released" if whole else "overlap-released", route.id)
            freed += route.sections
        elif any(running):
            overlap, cancel, emergency = (max(left - seconds, 0) for left in running)
            locks.append(
                lock._replace(overlap_timer=overlap, cancel_timer=cancel, emergency_timer=emergency)
            )
        else:
            locks.append(lock)
    settled = [name for name, left in state.moving if left == seconds]
    moving = tuple((name, left - seconds) for name, left in state.moving if left > seconds)
    state = work_crossings(layout, with_locks(state._replace(moving=moving), locks), freed)
    return supervise(layout, state, settled, log) if settled else state


def _from(layout: Layout, state: State, start: str) -> tuple[list[Lock], list[Lock]]:
    """The locks of the routes that begin at a signal, and all the others."""
    own = [lock for lock in state.locks if layout.routes[lock.route].start == start]
    return own, [lock for lock in state.locks if lock not in own]


def cancel(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    """Training assumption 7: at once, or after a delay if a train is approaching."""
    start = command.words[0]
    own, others = _from(layout, state, start)
    unused = next((lock for lock in own if not lock.entered), None)
    if unused is None:
        return [refusal("entered" if own else "not-set", start)]
    own.remove(unused)
    route, lock = layout.routes[unused.route], close(layout, unused, log)
    if approached(layout, state, route):
        own.append(lock._replace(cancel_timer=lock.cancel_timer or layout.times.approach))
    else:
        log.add("route-released", route.id)
    state = work_crossings(layout, with_locks(state, own + others), route.sections)
    return supervise(layout, state, (), log)


def emergency_release(
    layout: Layout, state: State, command: Command, log: Log
) -> State | list[Reason]:
    start = command.words[0]
    own, others = _from(layout, state, start)
    if all(lock.emergency_timer for lock in own):
        return [refusal("releasing" if own else "not-set", start)]
    seconds = layout.times.emergency
    own = [
        close(layout, lock, log)._replace(emergency_timer=lock.emergency_timer or seconds)
        for lock in own
    ]
    state = state._replace(emergency_releases=state.emergency_releases + 1)
    return supervise(layout, with_locks(state, own + others), (), log)
