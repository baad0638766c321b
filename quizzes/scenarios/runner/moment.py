"""Decides whether conditions hold."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from aspects import interlocking as il
from aspects.interlocking.staff.consists import wagon_count
from aspects.interlocking.state import Instruction
from aspects.interlocking.trains.ends import lacks
from aspects.interlocking.trains.instructions import in_force
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.conditions import VOCABULARY, Condition
from quizzes.scenarios.runner import timetable
from quizzes.scenarios.runner.state import RunState
from quizzes.scenarios.runner.things import is_ready


@dataclass(frozen=True)
class Moment:
    """What has only just happened."""

    given: Sequence[il.Command] = ()
    refused: Sequence[il.Command] = ()
    incidents: Sequence[il.Event] = ()


def holds(script: Script, state: RunState, key: str, moment: Moment) -> bool:
    for condition in script.conditions[key]:
        if _holds(script, state, condition, moment) == condition.negated:
            return False
    return True


def _begins(words: tuple[str, ...], happened: Iterable[tuple[str | None, ...]]) -> bool:
    return any(one[: len(words)] == words for one in happened)


def _holds(script: Script, state: RunState, condition: Condition, moment: Moment) -> bool:
    term, words, _ = condition
    match term:
        case "time":
            return state.clock >= int(words[0])
        case "after":
            key = script.keys[words[0]]
            there_from_start = key.startswith("trains.") and key not in script.commands
            since = 0 if there_from_start else state.done.get(key)
            return since is not None and state.clock >= since + sum(map(int, words[1:]))
        case "passed" | "left" | "given" | "sounded":
            return " ".join((term, *words)) in state.facts
        case "command" | "refused":
            commands = moment.given if term == "command" else moment.refused
            return _begins(words, ((one.verb, *one.words) for one in commands))
        case "called":
            return " ".join((term, *words)) in state.done
        case "late":
            return (timetable.delay(script, state, words[0]) or 0) > int(words[1])
        case "incident":
            return _begins(words, ((event.kind, event.train) for event in moment.incidents))
    if VOCABULARY[term].slots[0] != "TRAIN":
        return _of_station(script.layout, state.engine, term, words)
    train = state.engine.train(words[0])
    if term == "ready" and train and train.controls:
        return is_ready(script, state.engine, train, int(words[1]))
    return train is not None and _of_train(script.layout, state, train, term, words[1:])


def _of_train(
    layout: il.Layout, state: RunState, train: il.Train, term: str, words: tuple[str, ...]
) -> bool:
    match term:
        case "in":
            return words[0] in train.sections
        case "stands":
            return not train.velocity and train.path[-1][0] == words[0]
        case "near":
            sights = il.ahead(layout, state.engine, train, int(words[1]))
            return any(sight.name == words[0] for sight in sights)
        case "lacks":
            return lacks(train, words[0])
        case "instructed":
            return any(_says(told, words[1:]) for told in in_force(train, int(words[0])))
        case "braked":
            return train.crew.braked
        case "hauls":
            return wagon_count(train) == int(words[0])
        case "moving":
            return train.velocity > 0
        case "faster":
            return train.speed > int(words[0])
        case "ready":
            speeds = (train.speed, train.wanted, state.driving.prepared(train))
            return any(speed is not None and speed <= int(words[0]) for speed in speeds)
    return train.pantograph if term == "pantograph" else train.breaker


def _says(instruction: Instruction, words: tuple[str, ...]) -> bool:
    """`words` are a place that it names and then its speed, if the condition gives them."""
    named = not words or words[0] in (instruction.at, instruction.to)
    return named and (len(words) < 2 or int(words[1]) == instruction.speed)


def _of_station(layout: il.Layout, engine: il.State, term: str, words: tuple[str, ...]) -> bool:
    name = words[0]
    match term:
        case "proceed":
            return not il.show(layout, engine, name).stop
        case "shows":
            return (il.show(layout, engine, name).aspect or "dark") == words[1]
        case "departure":
            return il.show(layout, engine, name).departure
        case "switch":
            return il.position(layout, engine, name) == words[1]
        case "consent":
            return il.consent(layout, engine, name) == words[1]
        case "wagons":
            left = (other for other in engine.trains if other.crew.kind == "wagons")
            here = (other for other in left if other.sections == (name,) and not other.velocity)
            return sum(map(wagon_count, here)) == int(words[1])
        case "occupied":
            return name in engine.occupied
        case "failed":
            return any(name == element for element, _ in engine.faults)
    return _is_set(layout, engine, term, words)


def _is_set(layout: il.Layout, engine: il.State, mode: str, words: tuple[str, ...]) -> bool:
    """One route, or a chain of them, leads from the start to the target."""
    start, target, *via = words
    locked = (layout.routes[lock.route] for lock in engine.locks if lock.mode == mode)
    routes, wanted = {route.start: route for route in locked}, set(via)
    while route := routes.pop(start, None):
        wanted -= route.elements
        if route.target == target:
            return not wanted
        start = route.target
    return False
