"""The shunter's seat: give a sign, and watch the movement up to the next moment that matters."""

from aspects import interlocking as il
from aspects.interlocking.layout import Direction
from aspects.interlocking.staff import consists
from aspects.interlocking.staff.obeying import stopping_distance
from aspects.interlocking.staff.signs import signs_of
from aspects.interlocking.trains.way import METRE
from aspects.text import Text
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner.driving import SOLID
from quizzes.scenarios.runner.state import RunState
from quizzes.scenarios.runner.turn import Turn

VERBS = ("sign", "couple", "uncouple", "watch")
IN_SIGHT = 400  # metres
# Time stops when so many metres are left before the movement would have to brake for something.
SOLID_MARKS = (40, 12, 3)
SIGN_MARKS = (40, 12)
MAX_LEG = 300  # seconds
MAX_IDLE = 30

NOT_LED = Text("Vi vodite samo sastav {train}.", "You lead only {train}.")
NOT_YOURS = Text("Taj znak ne daje manevrist.", "That is not a shunter's sign.")


def movement(script: Script, state: RunState) -> il.Train | None:
    return state.engine.train(script.file.train or "")


def in_sight(
    layout: il.Layout, engine: il.State, train: il.Train, side: Direction
) -> list[il.Sight]:
    """Return what lies beyond that end of the movement, as far as the first thing in its way."""
    found = []
    for sight in il.ahead(layout, engine, consists.facing(layout, train, side), IN_SIGHT):
        if sight.kind != "edge":
            found.append(sight)
        if sight.kind in SOLID:
            break
    # A switch that is set against the movement is listed as a switch and as an obstacle.
    return [sight for sight in found[:-1] if sight.name != found[-1].name] + found[-1:]


def check(script: Script, command: il.Command) -> None:
    """Raise CommandError for a sign or a train that is not the shunter's."""
    if command.verb in VERBS and command.words[0] != script.file.train:
        raise il.CommandError(NOT_LED.format(train=script.file.train))
    if command.verb == "sign" and command.words[1] not in signs_of("shunting", "brake-test"):
        raise il.CommandError(NOT_YOURS)


def _marks_reached(turn: Turn, train: il.Train) -> set[tuple[str, int]]:
    braking = stopping_distance(train) // METRE
    return {
        (sight.name, mark)
        for sight in in_sight(turn.layout, turn.state.engine, train, train.direction)
        if sight.kind != "switch"
        for mark in (SOLID_MARKS if sight.kind in SOLID else SIGN_MARKS)
        if sight.distance - braking <= mark
    }


def _aspects(turn: Turn, train: il.Train) -> dict[str, str | None]:
    sides = (in_sight(turn.layout, turn.state.engine, train, side) for side in consists.SIDES)
    return {sight.name: sight.entry for sights in sides for sight in sights}


def _at_rest(turn: Turn, train: il.Train) -> bool:
    engine = turn.state.engine
    rolling = any(other.velocity and other.crew.kind == "wagons" for other in engine.trains)
    return not (train.velocity or train.crew.way or rolling or engine.moving)


def _cleared_switch(layout: il.Layout, before: il.Train, train: il.Train) -> bool:
    return any(not layout.sections[name].plain for name in {*before.sections} - {*train.sections})


def advance(turn: Turn, idle: int = 1) -> None:
    """Let time pass until the shunter has something to decide; `idle` seconds if nothing moves."""
    train = movement(turn.script, turn.state)
    if train is None:
        return
    idle = idle if _at_rest(turn, train) else 1
    for second in range(1, MAX_LEG + 1):
        if turn.paused:
            return
        before = train
        marks = _marks_reached(turn, before)
        aspects = _aspects(turn, before)
        since = len(turn.notes)
        turn.tick()
        train = movement(turn.script, turn.state)
        if train is None or any(n.kind in ("message", "incident") for n in turn.notes[since:]):
            return
        changed = any(aspects.get(name, now) != now for name, now in _aspects(turn, train).items())
        under_way = train.crew.way == train.direction == before.direction and not train.crew.loose
        nearer = _marks_reached(turn, train) - marks or _cleared_switch(turn.layout, before, train)
        if changed or (under_way and nearer) or (second >= idle and _at_rest(turn, train)):
            return
