"""Set routes, and work the single switches, lines and lights that a dispatcher has."""

from collections.abc import Iterable
from typing import cast

from aspects.interlocking.commands import Command
from aspects.interlocking.conditions import Check, noun, unmet
from aspects.interlocking.events import Log
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout, Route, Setting
from aspects.interlocking.locking import Claim, Holders, holders_of
from aspects.interlocking.plans import plan_for
from aspects.interlocking.reasons import Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import Lock, Mode, State, consent, sent_to
from aspects.interlocking.supervision import supervise, with_locks, work_crossings

MAX_FAULTS = 50


def _throw(layout: Layout, state: State, settings: Iterable[Setting]) -> State:
    names = {name for name, wanted in settings if sent_to(layout, state, name) != wanted}
    moving = dict(state.moving) | dict.fromkeys(names, layout.times.switch)
    return state._replace(thrown=state.thrown ^ names, moving=tuple(sorted(moving.items())))


def _overlaps_in_order(layout: Layout, state: State, route: Route) -> list[int]:
    """By the project table's rows, then as the switches lie (training assumption 1)."""

    def preference(index: int) -> tuple[int, list[bool]]:
        overlap = route.overlaps[index]
        return overlap.rank, [sent_to(layout, state, name) != lie for name, lie in overlap.switches]

    return sorted(range(len(route.overlaps)), key=preference) or [-1]


def _request(
    signals: Indications, holders: Holders, route: Route, mode: Mode, waived: tuple[str, ...]
) -> tuple[Claim, list[Reason]]:
    """The claim with the best overlap to be had, and whatever stands in its way."""
    layout, state = signals.layout, signals.state
    tried = []
    for overlap in _overlaps_in_order(layout, state, route) if mode == "route" else (-1,):
        claim = Claim(layout, Lock.fresh(route, mode, overlap)._replace(waived=waived))
        check = Check(layout, state, holders, signals, claim, route.posts[0], standing=False)
        tried.append((claim, list(unmet(check))))
        if not tried[-1][1]:
            break
    return min(tried, key=lambda attempt: len(attempt[1]))


def set_route(
    layout: Layout, state: State, command: Command, log: Log, waived: tuple[str, ...] = ()
) -> State | list[Reason]:
    """Whole or not at all. A call-on takes the `waived` sections as free."""
    start, target = command.words[:2]
    plan = plan_for(layout, command.verb, start, target, command.option("via"))
    if not plan:
        return [refusal("no-route", start, target)]
    if len(plan) > 1 and (start, target) in layout.barred:
        return [refusal("not-in-table", start, target)]
    signals, locks = Indications(layout, state), list(state.locks)
    reasons: list[Reason] = []
    settings: list[Setting] = []
    # The last part first, so that each overlap follows the route that continues over it.
    for route in reversed(plan):
        claim, against = _request(
            signals, holders_of(layout, tuple(locks)), route, cast(Mode, command.verb), waived
        )
        locks.append(claim.lock)
        reasons = against + reasons
        settings += claim.switches
    if reasons:
        return list(dict.fromkeys(reasons))
    sections = [name for route in plan for name in route.sections]
    state = work_crossings(layout, _throw(layout, with_locks(state, locks), settings), sections)
    return supervise(layout, state, sections, log)


def throw_switch(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    """Training assumption 1."""
    name, wanted = command.words
    what, section = noun(layout, name), layout.switches[name].section
    reasons = [refusal("undetected", name, what)] if state.is_lost(name) else []
    if sent_to(layout, state, name) != wanted:
        holding = holders_of(layout, state.locks).switches.get(name, ())
        reasons += dict.fromkeys(refusal("locked", name, what, c.route.id) for c in holding)
        if section in state.occupied:
            reasons.append(refusal("switch-occupied", name, what, section))
    return reasons or _throw(layout, state, [(name, wanted)])


def turn_consent(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    """Training assumption 8."""
    line, wanted = command.words
    if consent(layout, state, line) == wanted:
        return state
    sections = layout.lines[line].sections
    reasons = [refusal("consent-occupied", name) for name in sections if name in state.occupied]
    for route in dict.fromkeys(layout.routes[lock.route] for lock in state.locks):
        if route.block and route.block.line == line:
            reasons.append(refusal("consent-route", route.start, route.id))
    return reasons or supervise(layout, state._replace(turned=state.turned ^ {line}), (), log)


def depart(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    """Signalni pravilnik 52(21)-(22), 6(37). The light goes out with its signal."""
    name = command.words[0]
    if not layout.signals[name].departure_light:
        return [refusal("no-departure-light", name)]
    cleared = Indications(layout, state).cleared.get(name)
    if cleared is None:
        return [refusal("departure-at-stop", name)]
    if cleared.lock.mode == "callon":
        return [refusal("departure-on-call-on", name)]
    lit = cleared.lock._replace(departure=True)
    return with_locks(state, (lit if lock is cleared.lock else lock for lock in state.locks))


def fail(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    name = command.words[0]
    fault = "occupied" if name in layout.sections else "lost"
    if name in layout.signals:
        fault = command.extras[0] if command.extras else "dark"
        if fault != "dark" and fault not in layout.signals[name].system.lamps:
            return [refusal("no-lamp", name)]
    faults = state.faults | {(name, fault)}
    if len(faults) > MAX_FAULTS:
        return [refusal("too-many-faults", name, MAX_FAULTS)]
    return supervise(layout, state._replace(faults=faults), (name,), log)


def repair(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    name = command.words[0]
    faults = frozenset(fault for fault in state.faults if fault[0] != name)
    return supervise(layout, state._replace(faults=faults), (name,), log)
