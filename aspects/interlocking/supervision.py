"""Watch the routes that are set: clear their signals, and put them back to stop."""

from collections.abc import Collection, Iterable

from aspects.interlocking.conditions import Check, unmet
from aspects.interlocking.crossings import held_closed
from aspects.interlocking.events import Log
from aspects.interlocking.indications import Cleared, Indications
from aspects.interlocking.layout import Layout
from aspects.interlocking.locking import Claim, Holders, holders_of
from aspects.interlocking.state import Lock, Phase, State


def with_locks(state: State, locks: Iterable[Lock]) -> State:
    return state._replace(locks=tuple(sorted(locks)))


def close(layout: Layout, lock: Lock, log: Log, only: Collection[int] | None = None) -> Lock:
    """Put the route's signals to stop for good: all, or `only` these by number."""
    phases, departure = list(lock.posts), lock.departure
    for number, post in enumerate(layout.routes[lock.route].posts):
        if only is None or number in only:
            if phases[number] == "open":
                log.add("signal-replaced", post.signal)
            phases[number] = "closed"
            departure = departure and not layout.signals[post.signal].departure_light
    return lock._replace(posts=tuple(phases), departure=departure)


def _supervised(holders: Holders, signals: Indications, claim: Claim, log: Log) -> Lock:
    layout, state, route, lock = signals.layout, signals.state, claim.route, claim.lock
    needed = {name for name, _ in claim.switches}.union(claim.crossings)
    settled = not any(
        name in needed and not state.is_lost(name) and not _by_train(layout, name)
        for name, _ in state.moving
    )
    phases: list[Phase] = list(lock.posts)
    closing: set[int] = set()
    # From the last signal back to the first, since each depends on those beyond it.
    blocked = waits = False
    for number, post in reversed(list(enumerate(route.posts))):
        if phases[number] != "closed":
            check = Check(layout, state, holders, signals, claim, post, standing=True)
            able = signals.can_clear(Cleared.of(layout, lock, post))
            if (
                blocked
                or any(unmet(check))
                or (phases[number] == "open" and not able)
                or (phases[number] == "waiting" and post.at < lock.entered)
            ):
                closing.add(number)
            elif phases[number] == "waiting" and settled and able and not waits:
                phases[number] = "open"
        if number in closing or phases[number] == "closed":
            # Tehnički pravilnik 33(6): a boundary signal goes to stop with its exit signal.
            blocked = blocked or post.at >= lock.entered or layout.signals[post.signal].main
        waits = waits or phases[number] == "waiting"
    if closing and not settled:
        return close(layout, lock, log)
    for post, before, after in zip(route.posts, lock.posts, phases, strict=True):
        if before != after:
            log.add("signal-cleared", post.signal)
    return close(layout, lock._replace(posts=tuple(phases)), log, closing)


def _by_train(layout: Layout, name: str) -> bool:
    return name in layout.crossings and layout.crossings[name].operated_by == "train"


def supervise(layout: Layout, state: State, touched: Collection[str], log: Log) -> State:
    """Check again each route that depends on a touched element."""
    # A faulty signal may go dark, or lose its aspect, through a change far away.
    faulty = {name for name, fault in state.faults if fault not in ("lost", "occupied")}
    watched = faulty.union(touched)
    while True:
        due = [
            at
            for at, lock in enumerate(state.locks)
            if ("open" in lock.posts or "waiting" in lock.posts)
            and not watched.isdisjoint(layout.routes[lock.route].footprint)
        ]
        if not due:
            return state
        holders, signals = holders_of(layout, state.locks), Indications(layout, state)
        locks = list(state.locks)
        for at in due:
            locks[at] = _supervised(holders, signals, holders.claims[at], log)
        if tuple(locks) == state.locks:
            return state
        state, watched = with_locks(state, locks), faulty


def work_crossings(layout: Layout, state: State, sections: Iterable[str]) -> State:
    """Close or open the crossings at and near these sections."""
    near = {c.name: c for name in sections for c in layout.crossings_near.get(name, ())}
    for name, crossing in near.items():
        if crossing.operated_by == "train":
            wanted = held_closed(layout, state, crossing)
        else:
            under_train = not state.occupied.isdisjoint(crossing.sections)
            wanted = (under_train and name in state.closed) or any(
                name == held and at >= lock.released
                for lock in state.locks
                for held, at in layout.routes[lock.route].crossings
            )
        if wanted != (name in state.closed):
            moving = [pair for pair in state.moving if pair[0] != name]
            moving += [(name, layout.times.barrier)] * wanted
            state = state._replace(closed=state.closed ^ {name}, moving=tuple(sorted(moving)))
    return state
