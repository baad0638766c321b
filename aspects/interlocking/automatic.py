"""What the interlocking does unasked, after each command and as time passes.

A protective signal that normally shows proceed (Signalni pravilnik 6(39)) gives the `route` and
`cancel` commands that a dispatcher would, so it meets the same conditions: training assumption 24.
"""

from aspects.interlocking import call_on, release, setting
from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Layout, Route
from aspects.interlocking.locking import Claim
from aspects.interlocking.reasons import Reason
from aspects.interlocking.state import Lock, State, consent, position


def obstacles(layout: Layout, state: State, route: Route) -> list[str]:
    """Return the switches that lie wrong for a standing route, and its line if that is turned."""
    claim = Claim(layout, Lock.fresh(route, "route", -1))
    found = [name for name, lie in claim.switches if position(layout, state, name) != lie]
    line = layout.sections[route.approach].line
    return found + ([line] if line and consent(layout, state, line) != route.direction else [])


def _unused(state: State, route: Route) -> Lock | None:
    return next((lock for lock in state.locks if lock.route == route.id and not lock.entered), None)


def _keep_standing(layout: Layout, state: State, route: Route, log: Log) -> State:
    lock = _unused(state, route)
    if lock and lock.posts[0] != "closed":
        asked_again = lock.mode == "route" and route.start in state.held
        return state._replace(held=state.held - {route.start}) if asked_again else state
    if route.start in state.held or (lock and (lock.cancel_timer or lock.emergency_timer)):
        return state
    if lock:
        cancelled = release.cancel(layout, state, Command("cancel", (route.start,)), log)
        state = state if isinstance(cancelled, list) else cancelled
    if obstacles(layout, state, route):
        return state
    words = (route.start, route.target, *(("via", route.via) if route.via else ()))
    cleared = setting.set_route(layout, state, Command("route", words), log)
    return state if isinstance(cleared, list) else cleared


def settle(layout: Layout, state: State, log: Log) -> State:
    for name in layout.standing.values():
        state = _keep_standing(layout, state, layout.routes[name], log)
    return call_on.review(layout, state, log) if state.called else state


def give_up(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    """Carry out `cancel` or `release`, which also hold a normally clear signal at stop."""
    name, cancelling = command.words[0], command.verb == "cancel"
    if cancelling and name in state.called:
        return call_on.withdraw(state, name, log)
    handler = release.cancel if cancelling else release.emergency_release
    result = handler(layout, state, command, log)
    if name not in layout.standing or name in state.held:
        return result
    if isinstance(result, list) and not cancelling:
        return result
    return (state if isinstance(result, list) else result)._replace(held=state.held | {name})
