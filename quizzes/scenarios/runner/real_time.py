"""The driver's seat in real time: the controls, the seconds that pass, and what the log keeps.

The engine moves in whole seconds, so an input counts from the start of the second in which it
came. Only power that is put back on waits for the next: it must not count before the sign that
the train has just passed.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil, floor
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.staff.signs import HORN
from aspects.interlocking.trains import physics
from aspects.interlocking.trains.way import METRE
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner import lookout
from quizzes.scenarios.runner.driving import NOT_SHUNTING, STOP_FIRST
from quizzes.scenarios.runner.log import Entry, Note
from quizzes.scenarios.runner.order import DEVICES
from quizzes.scenarios.runner.recording import Input, Sample, Stretch
from quizzes.scenarios.runner.state import MAX_STEPS, Live, RunState
from quizzes.scenarios.runner.things import permitted_speed, things_ahead
from quizzes.scenarios.runner.turn import Turn

DRIVE = "driving"  # the action of an entry that holds nothing but driving
STRETCH_SECONDS = 60  # after which the log gets an entry, though nothing has happened
MAX_STRETCH_INPUTS = 200
EMERGENCY_NOTCH = -physics.NOTCHES - 1


class Forecast(NamedTuple):
    """The next seconds, if the driver touches nothing."""

    trains: list[il.Train]  # now, and after each of them
    change: int | None  # the second of the run at which there will be something new to show


def own_train(script: Script, state: RunState) -> il.Train | None:
    return state.engine.train(script.file.train or "")


def place_of(train: il.Train) -> float:
    """Return the metres that it has run since it was taken over."""
    return round(train.controls.odometer / METRE, 2) if train.controls else 0


def take_controls(script: Script, state: RunState) -> RunState:
    """Return a run that has not moved yet as one that is driven in real time."""
    turn = Turn(script, replace(state, live=Live()))
    if train := own_train(script, state):
        train = physics.with_controls(train)
        turn.change(engine=state.engine.with_train(train))
        lookout.tell_what_was_announced(turn, train)
        _observe(turn)
    return _with_notes(turn)


def _extend(turn: Turn, **more: Sequence[object]) -> None:
    stretch = turn.live.stretch
    longer = {name: (*getattr(stretch, name), *items) for name, items in more.items()}
    turn.change_live(stretch=stretch.model_copy(update=longer))


def _observe(turn: Turn, explain: bool = True) -> None:
    train = own_train(turn.script, turn.state)
    if train is None or train.controls is None:
        return
    sightings = lookout.look_out(turn, train, place_of(train))
    for sighting in sightings:
        if explain and sighting.kind == "signal":
            turn.explain(sighting.name, meaning=True)
    lever = EMERGENCY_NOTCH if train.controls.emergency else train.controls.lever
    sample = Sample(place_of(train), train.speed, permitted_speed(turn.layout, train), lever)
    _extend(turn, samples=[sample], sightings=sightings)


def _with_notes(turn: Turn) -> RunState:
    turn.change_live(notes=(*turn.live.notes, *turn.notes))
    return turn.state


def _turn_round(turn: Turn, train: il.Train, way: object) -> None:
    if train.crew.kind != "shunting":
        turn.note("refusal", NOT_SHUNTING, code="not-shunting")
    elif (way == "forward") == (train.direction == train.crew.forward):
        return
    elif train.velocity:
        turn.note("refusal", STOP_FIRST, code="train-moving")
    else:
        for reason in turn.run(il.Command("reverse", (train.name,))):
            turn.note("refusal", reason.text, code=reason.kind)


def _sound(turn: Turn, train: il.Train, sign: str) -> None:
    horn = il.Command("horn", (train.name,))
    plain = sign == HORN and not turn.script.staffed
    turn.run(horn if plain else il.Command("sound", (train.name, sign)))
    if sign == HORN:
        turn.given.append(horn)


def work(turn: Turn, given: Input) -> None:
    """Carry out an input now."""
    train = own_train(turn.script, turn.state)
    given = given._replace(at=turn.state.clock)
    if train is None or turn.state.ending or given in turn.live.stretch.inputs[-1:]:
        return
    if given.control in ("lever", "emergency"):
        moved = physics.with_lever(train, int(given.value or 0), given.control == "emergency")
        turn.change(engine=turn.state.engine.with_train(moved))
    elif given.control in ("horn", "sound"):
        _sound(turn, train, str(given.value or HORN))
    elif given.control == "way":
        _turn_round(turn, train, given.value)
    else:
        on, off = DEVICES[given.control]
        turn.run(il.Command(given.control, (train.name, on if given.value else off)))
    _extend(turn, inputs=[given])
    turn.settle()


def _tick(turn: Turn) -> None:
    before = own_train(turn.script, turn.state)
    turn.tick()
    lookout.tell_when_clear(turn, before, own_train(turn.script, turn.state))
    pending = turn.live.pending
    if pending:
        turn.change_live(pending=())
    for given in pending:
        work(turn, given)


def pass_second(turn: Turn, explain: bool = True) -> None:
    _tick(turn)
    _observe(turn, explain)


def _pass_time(turn: Turn, until: float) -> None:
    while turn.state.clock < floor(until) and not turn.paused:
        pass_second(turn)


def drive(
    script: Script, state: RunState, time: float, inputs: Sequence[Input] = ()
) -> tuple[RunState, list[Note]]:
    """Return the run at `time`, or at the question or ending before it, and what happened."""
    turn = Turn(script, state)
    for given in inputs:
        _pass_time(turn, given.at)
        pending = tuple(other for other in turn.live.pending if other.control != given.control)
        restores = given.control in DEVICES and given.value
        if restores and ceil(given.at) > turn.state.clock:
            turn.change_live(pending=(*pending, given))
        else:
            turn.change_live(pending=pending)
            work(turn, given)
    _pass_time(turn, time)
    return _with_notes(turn), turn.notes


def _looks(script: Script, state: RunState) -> dict[str, str]:
    train = own_train(script, state)
    things = things_ahead(script, state.engine, train) if train else ()
    return {thing.key: thing.look for thing in things}


def _looks_different(script: Script, before: RunState, after: RunState) -> bool:
    """Whether a sign ahead has changed or been put up. Most seconds move nothing but trains."""
    if before.engine._replace(trains=()) == after.engine._replace(trains=()):
        return False
    return not _looks(script, after).items() <= _looks(script, before).items()


def forecast(script: Script, state: RunState, seconds: int) -> Forecast:
    """It ends a second after anything new, so that no browser can run on without showing that."""
    turn = Turn(script, state)
    train = own_train(script, state)
    if train is None:
        return Forecast([], None)
    trains = [train]
    change = None
    while len(trains) <= seconds and not turn.paused:
        before = turn.state
        _tick(turn)
        last = trains[-1]
        trains.append(own_train(script, turn.state) or run_on(last))
        if change is not None:
            break
        news = any(note.code != "passed" for note in turn.notes)
        if news or turn.paused or _looks_different(script, before, turn.state):
            change = turn.state.clock
    return Forecast(trains, change)


def run_on(train: il.Train) -> il.Train:
    """Return a train a second after it was last on the layout."""
    assert train.controls is not None
    odometer = train.controls.odometer + train.velocity
    return train._replace(controls=train.controls._replace(odometer=odometer))


def is_due_for_the_log(state: RunState) -> bool:
    """Whether the log should have what the state has gathered. A verdict never waits."""
    assert state.live is not None
    stretch = state.live.stretch
    full = len(stretch.samples) >= STRETCH_SECONDS or len(stretch.inputs) >= MAX_STRETCH_INPUTS
    told = any(note.kind not in ("event", "why", "refusal") for note in state.live.notes)
    return full or told or bool(state.ending)


def with_stretch(script: Script, state: RunState, entry: Entry) -> tuple[RunState, Entry]:
    """Move what a real-time run has gathered since its last entry into this one."""
    live = state.live
    if live is None:
        return state, entry
    state = replace(state, live=live.model_copy(update={"stretch": Stretch(), "notes": ()}))
    stretch = live.stretch.model_copy(update={"state": state.stored(script.layout)})
    return state, entry.model_copy(update={"stretch": stretch, "notes": live.notes + entry.notes})


def next_entry(script: Script, state: RunState) -> tuple[RunState, Entry]:
    """Return the run after one more entry, which holds the driving since the last."""
    turn = Turn(script, replace(state, steps=state.steps + 1))
    if turn.state.steps >= MAX_STEPS:
        turn.end("steps")
    entry = Entry(action=DRIVE, clock=state.clock, notes=tuple(turn.notes))
    return with_stretch(script, turn.state, entry)
