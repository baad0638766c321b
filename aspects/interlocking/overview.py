"""A state as a dispatcher's panel shows it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from aspects.interlocking.indications import Shown, show_all
from aspects.interlocking.layout import Direction, Layout, Leg, Route
from aspects.interlocking.locking import Holders
from aspects.interlocking.state import Mode, State, consent, current, position, sent_to


class SectionView(NamedTuple):
    occupied: bool
    leg: Leg  # the way through it that its switches give
    route: str | None  # the id of the route that holds it
    mode: Mode | None
    overlap_of: tuple[str, ...]


class SwitchView(NamedTuple):
    position: str  # normal, reverse, on, off, moving or lost
    locked_by: tuple[str, ...]


class RouteView(NamedTuple):
    route: Route
    mode: Mode
    status: str  # setting, set, stopped, entered, cancelling, releasing or overlap
    sections: tuple[str, ...]  # not released yet
    overlap: tuple[str, ...]


class Timer(NamedTuple):
    kind: str  # switch, barrier, overlap, cancel or emergency
    element: str  # a switch, a crossing or a route's id
    seconds: int


@dataclass(frozen=True, slots=True)
class Overview:
    sections: Mapping[str, SectionView]
    switches: Mapping[str, SwitchView]
    signals: Mapping[str, Shown]
    crossings: Mapping[str, str]  # open, closing, closed or lost
    consents: Mapping[str, Direction]
    routes: tuple[RouteView, ...]
    timers: tuple[Timer, ...]


def _routes(holders: Holders) -> tuple[RouteView, ...]:
    views = []
    for claim in holders.claims:
        lock = claim.lock
        statuses = {
            "releasing": lock.emergency_timer,
            "cancelling": lock.cancel_timer,
            "overlap": lock.overlap_timer,
            "entered": lock.entered,
            "setting": lock.posts[0] == "waiting",
            "set": lock.posts[0] == "open",
        }
        status = next((name for name, holds in statuses.items() if holds), "stopped")
        views.append(
            RouteView(claim.route, lock.mode, status, claim.sections, claim.overlap.sections)
        )
    return tuple(views)


def running_timers(layout: Layout, state: State) -> tuple[Timer, ...]:
    timers = [
        Timer("switch" if name in layout.switches else "barrier", name, seconds)
        for name, seconds in state.moving
    ]
    for lock in state.locks:
        timers += [
            Timer("overlap", lock.route, lock.overlap_timer),
            Timer("cancel", lock.route, lock.cancel_timer),
            Timer("emergency", lock.route, lock.emergency_timer),
        ]
    return tuple(timer for timer in timers if timer.seconds)


def _section(layout: Layout, state: State, holders: Holders, name: str) -> SectionView:
    leg = next(
        leg
        for leg in layout.sections[name].legs
        if all(sent_to(layout, state, switch) == lie for switch, lie in leg.switches)
    )
    claim = next(iter(holders.sections.get(name, ())), None)
    return SectionView(
        name in state.occupied,
        leg,
        claim.route.id if claim else None,
        claim.lock.mode if claim else None,
        tuple(dict.fromkeys(other.route.id for other in holders.overlaps.get(name, ()))),
    )


def _crossing(state: State, name: str) -> str:
    if state.is_lost(name):
        return "lost"
    if name not in state.closed:
        return "open"
    return "closing" if state.is_moving(name) else "closed"


def route_views(layout: Layout, state: State) -> tuple[RouteView, ...]:
    """An overview's routes alone."""
    return _routes(Holders(layout, current(layout, state).locks))


def overview(layout: Layout, state: State) -> Overview:
    state = current(layout, state)
    holders = Holders(layout, state.locks)
    return Overview(
        sections={name: _section(layout, state, holders, name) for name in layout.sections},
        switches={
            name: SwitchView(
                position(layout, state, name),
                tuple(dict.fromkeys(claim.route.id for claim in holders.switches.get(name, ()))),
            )
            for name in layout.switches
        },
        signals=show_all(layout, state),
        crossings={name: _crossing(state, name) for name in layout.crossings},
        consents={name: consent(layout, state, name) for name in layout.lines},
        routes=_routes(holders),
        timers=running_timers(layout, state),
    )
