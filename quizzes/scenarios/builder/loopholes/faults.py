"""Whether a fault makes a difference to the trainee at one moment of a run."""

from collections.abc import Sequence

from aspects import interlocking as il
from aspects.interlocking.trains.way import METRE, spots
from quizzes.scenarios.builder.rehearsal import ROUTE_VERBS, command_for, is_accepted
from quizzes.scenarios.format import Script

REACH = 1500  # metres ahead of a train within which a fault concerns it


def is_fault(command: il.Command) -> bool:
    put_up = command.verb == "marker" and command.words[1] == "on"
    return put_up or command.verb in ("fail", "occupy", "mishear", "carry")


def _without(layout: il.Layout, engine: il.State, fault: il.Command) -> il.State | None:
    """Return the state with the fault put right; None if it is not there."""
    name = fault.words[0]
    cures = {"fail": f"repair {name}", "occupy": f"clear {name}", "marker": f"marker {name} off"}
    cured, outcome = il.step(layout, engine, cures[fault.verb])
    return cured if outcome.accepted and cured != engine else None


def _way(layout: il.Layout, engine: il.State, train: il.Train) -> set[str]:
    return {spot.name for spot in spots(layout, engine, train, REACH * METRE)}


def _demands(layout: il.Layout, engine: il.State, train: il.Train) -> list[tuple[str, object]]:
    """Return what the things ahead ask of a train, as far as the first that stops it."""
    demands: list[tuple[str, object]] = []
    for sight in il.ahead(layout, engine, train, REACH):
        if sight.duty:
            demands.append((sight.name, (sight.duty, sight.speed)))
        if sight.duty == "stop":
            break
    return demands


def _is_seen(script: Script, engine: il.State, cured: il.State, element: str) -> bool:
    """Return whether a driver or a shunter has the fault ahead."""
    layout = script.layout
    train = engine.train(script.file.train or "")
    if train is None:
        return False
    if element not in layout.signals and element in _way(layout, engine, train):
        return True
    return il.ahead(layout, engine, train, REACH) != il.ahead(layout, cured, train, REACH)


def _hinders(layout: il.Layout, engine: il.State, cured: il.State, element: str) -> bool:
    """Return whether the fault tells on a route that is set, or on a train."""
    for lock in engine.locks:
        route = layout.routes[lock.route]
        if element not in route.footprint or lock.entered >= len(route.sections):
            continue
        if lock.mode == "callon" and not lock.entered:
            return True
        for post in route.posts[lock.entered > 0 :]:
            if il.show(layout, engine, post.signal) != il.show(layout, cured, post.signal):
                return True
    for train in engine.trains:
        by_order = train.authorized or train.ordered or train.instructions
        if by_order and element in _way(layout, engine, train):
            return True
        if _demands(layout, engine, train) != _demands(layout, cured, train):
            return True
    return False


def _other_ways(
    layout: il.Layout, engine: il.State, commands: Sequence[il.Command]
) -> list[il.Command]:
    """Return the routes that could take the place of one of these, and lead to the same end."""
    routes = [command for command in commands if command.verb in ROUTE_VERBS]
    ends = {command.words[1] for command in routes}
    ends |= {layout.routes[lock.route].target for lock in engine.locks}
    return [
        command_for(other)
        for command in routes
        for other in layout.routes_from.get(command.words[0], ())
        if other.shunting == (command.verb == "shunt")
        if other.target == command.words[1]
        or any(route.target in ends for route in layout.routes_from.get(other.target, ()))
        if command_for(other) not in commands
    ]


def is_felt(
    script: Script,
    engine: il.State,
    fault: il.Command,
    commands: Sequence[il.Command],
    choosing: bool,
) -> bool:
    """`commands` are those still to come. With `choosing`, the first is about to be given."""
    layout = script.layout
    name = fault.words[0]
    if fault.verb in ("mishear", "carry"):
        train = engine.train(name)
        return train is not None and (fault.verb == "carry" or train.mishears is None)
    cured = _without(layout, engine, fault)
    if cured is None:
        return False
    if script.file.seat != "panel":
        return _is_seen(script, engine, cured, name)
    wanted = [*commands[:1], *(_other_ways(layout, engine, commands) if choosing else ())]
    return _hinders(layout, engine, cured, name) or any(
        is_accepted(layout, cured, command) and not is_accepted(layout, engine, command)
        for command in wanted
    )
