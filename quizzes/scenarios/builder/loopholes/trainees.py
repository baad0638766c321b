"""Other trainees than the model solution's: faster, slower, and differently routed ones."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, combinations, zip_longest
from typing import Literal, NamedTuple, TypeVar

from aspects import interlocking as il
from aspects.interlocking.staff.signs import staff_signs
from quizzes.scenarios.builder.rehearsal import Move, command_for, moves_of, routes_of
from quizzes.scenarios.format import Script

Item = TypeVar("Item")
Manner = Literal["model", "faster", "slower", "rerouted", "simpler"]
DELAYS = (240, 60)  # seconds for which a slower trainee hesitates
PACES = (100, 70, 40)  # per cent of the speed at which a driver could go
# What a dispatcher does only because of a fault.
REMEDIES = ("cancel", "release", "authorize", "instruct", "confirm")


class Trainee(NamedTuple):
    """A dispatcher has `moves`, a driver a `pace`, and anybody else `actions` to repeat."""

    manner: Manner
    moves: Sequence[Move] = ()
    any_order: bool = False
    pace: int | None = None
    actions: Sequence[str] | None = None


def self_driven(script: Script, pace: int) -> Script:
    """Return a cab's scenario with a train that obeys the signals by itself."""
    name = script.file.train

    def slowed(speed: int) -> int:
        return max(min(speed, script.layout.top_speed) * pace // 100, 10)

    commands = dict(script.commands)
    for index, entry in enumerate(script.file.trains):
        key = f"trains.{index + 1}"
        if entry.name == name and entry.line and key in commands:
            speed = slowed(entry.speed or script.layout.top_speed)
            words = (name, entry.line, "length", str(entry.length), "speed", str(speed))
            commands[key] = (il.Command("arrive", words), *commands[key][1:])
    start = script.start
    if train := start.train(name or ""):
        start = start.with_train(train._replace(wanted=None, top_speed=slowed(train.top_speed)))
    file = script.file.model_copy(update={"seat": "panel"})
    return replace(script, file=file, start=start, commands=commands)


def _is_dispatching(command: il.Command) -> bool:
    sign = staff_signs().get(command.words[1]) if command.verb == "sign" else None
    return command.verb == "depart" or bool(sign and sign.after)


def _in_parts(layout: il.Layout, moves: Sequence[Move]) -> list[Move]:
    """Return the moves with each compound route set part by part."""
    parts = []
    for move in moves:
        routes = routes_of(layout, move.command)
        commands = map(command_for, routes) if len(routes) > 1 else [move.command]
        parts += [move._replace(command=command) for command in commands]
    return parts


def _without_remedies(layout: il.Layout, moves: Sequence[Move]) -> list[Move]:
    """Return what a dispatcher would do who knew of no fault."""
    plain: list[Move] = []
    for move in moves:
        verb, words = move.command.verb, move.command.words
        if verb in ("cancel", "release"):
            earlier = [other for other in plain if other.command.words[0] == words[0]]
            plain = [other for other in plain if other not in earlier[-1:]]
        elif verb == "callon":
            plain += [
                move._replace(command=command_for(r)) for r in routes_of(layout, move.command)
            ]
        elif verb not in REMEDIES:
            plain.append(move)
    return plain


def _detours(layout: il.Layout, moves: Sequence[Move]) -> Iterator[dict[int, il.Command]]:
    """Yield each other way for one movement, as the commands that change, by their place."""
    routes = [next(iter(routes_of(layout, move.command)), None) for move in moves]
    for index, route in enumerate(routes):
        if route is None:
            continue
        later = enumerate(routes[index + 1 :], index + 1)
        onward = next(((at, r) for at, r in later if r and r.start == route.target), None)
        for other in layout.routes_from[route.start]:
            if other is route or other.shunting != route.shunting or layout.leads_wrong(other):
                continue
            if onward is None or other.target == route.target:
                yield {index: command_for(other)}
                continue
            for rest in layout.routes_from.get(other.target, ()):
                if rest.target == onward[1].target and not rest.via:
                    yield {index: command_for(other), onward[0]: command_for(rest)}


def _rerouted(layout: il.Layout, moves: Sequence[Move]) -> Iterator[Trainee]:
    detours = list(_detours(layout, moves))
    # Two trains that change tracks with each other need two detours at once.
    pairs = (a | b for a, b in combinations(detours, 2) if not a.keys() & b.keys())
    for changes in _in_turn(iter(detours), pairs):
        commands = (changes.get(index, move.command) for index, move in enumerate(moves))
        yield Trainee("rerouted", [Move(command) for command in commands])


def _faster(moves: Sequence[Move]) -> Iterator[Trainee]:
    eager = [Move(move.command) for move in moves]
    yield Trainee("faster", eager)
    yield Trainee("faster", eager, any_order=True)
    for index in range(1, len(moves)):
        yield Trainee("faster", [*moves[:index], *eager[index:]])
        yield Trainee("faster", [eager[index], *moves[:index], *moves[index + 1 :]], True)


def _slower(moves: Sequence[Move]) -> Iterator[Trainee]:
    for delay in DELAYS:
        for index in range(len(moves)):
            late = [move._replace(not_before=move.not_before + delay) for move in moves[index:]]
            yield Trainee("slower", [*moves[:index], *late])
        yield Trainee("slower", [move._replace(pause=delay) for move in moves])


def _simpler(moves: Sequence[Move]) -> Iterator[Trainee]:
    for index in range(len(moves)):
        yield Trainee("simpler", [*moves[:index], *moves[index + 1 :]])


def _in_turn(*sources: Iterator[Item]) -> Iterator[Item]:
    return (item for item in chain.from_iterable(zip_longest(*sources)) if item is not None)


def _dispatchers(script: Script) -> Iterator[Trainee]:
    layout = script.layout
    recorded = moves_of(layout, script.file.solution)
    moves = _in_parts(layout, [move for move in recorded if not _is_dispatching(move.command)])
    plain = _without_remedies(layout, moves)
    sources = [_faster(plain), _rerouted(layout, plain), _slower(moves)]
    if plain != moves:
        sources += [_faster(moves), _rerouted(layout, moves), _slower(plain)]
    tried = []
    for trainee in _in_turn(*sources, _simpler(moves)):
        if trainee not in tried:
            tried.append(trainee)
            yield trainee


def _shunters(actions: Sequence[str]) -> Iterator[Trainee]:
    for count in (8, 2):
        yield Trainee("slower", actions=["watch"] * count + list(actions))
    for index, action in enumerate(actions):
        if action == "watch":
            yield Trainee("faster", actions=[*actions[:index], *actions[index + 1 :]])


def other_trainees(script: Script) -> Iterator[Trainee]:
    """Yield them with the kinds in turn, so that a search that is cut short has tried each kind."""
    if script.file.seat == "panel":
        yield from _dispatchers(script)
    elif script.file.seat == "cab":
        for pace in PACES:
            yield Trainee("faster" if pace == PACES[0] else "slower", pace=pace)
    else:
        yield from _shunters(script.file.solution)
