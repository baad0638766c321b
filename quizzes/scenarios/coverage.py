"""Which catalogue entries are at work in a scenario, found by playing its model solution.

docs/scenarios.md defines the three roles. A sign that only stands beside the track has none.
"""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from aspects import interlocking as il
from aspects.interlocking.systems import tables
from aspects.interlocking.trains.ends import ENDS, carried
from quizzes.scenarios import runner
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner import leading

Role = Literal["given", "obeyed", "read"]
ROLES: tuple[Role, ...] = ("given", "obeyed", "read")
HELD_WITHIN = 50  # metres between a standing train and the sign that holds it
HALTS = ("stop", "call")
HORN = "pazi"


class Use(NamedTuple):
    scenario: str
    role: Role


def _given(script: Script, entry: runner.Entry) -> Iterator[str | None]:
    verb, *words = entry.action.split()
    if verb == "sign":
        yield words[1]
    yield from (note.entry for note in entry.notes if note.code == "sign-sounded")
    if verb == "depart":
        yield script.layout.signals[words[0]].system.departure
    if verb == "horn" or (verb in ("go", "stop") and "horn" in words):
        yield HORN


def _demanding(script: Script, sight: il.Sight) -> Iterator[str | None]:
    """What a sight shows, unless it is a marker that never asks anything."""
    marker = script.layout.markers.get(sight.name)
    # Whether a sign binds this train, or has cleared, is itself for the driver to read.
    binding = marker and marker.entry in tables().duties
    if sight.duty or sight.shown or sight.kind == "switch" or binding:
        yield sight.entry
    if sight.shown:
        system = script.layout.signals[sight.name].system
        yield system.indicator if sight.shown.speed else None
        yield system.departure if sight.shown.departure else None


def _obeyed(script: Script, state: runner.RunState, entry: runner.Entry) -> Iterator[str | None]:
    # Running past a stop sign or a stopping place is not obeying it.
    in_passing = {e: duty for e, duty in tables().duties.items() if duty.does not in HALTS}
    duties = {*in_passing, *(duty.until for duty in in_passing.values())}
    for note in entry.notes:
        scenery = note.code == "passed" and note.element in script.layout.markers
        if note.kind == "event" and (not scenery or note.entry in duties):
            yield note.entry
    for train in state.engine.trains:
        if not train.velocity:
            sights = il.ahead(script.layout, state.engine, train, HELD_WITHIN)
            yield from (sight.entry for sight in sights[:1] if sight.duty == "stop")


def _read_by_shunter(script: Script, state: runner.RunState) -> Iterator[str | None]:
    """The next signal on the way of a movement that the trainee leads, if it can stop one."""
    train = leading.movement(script, state) if script.file.seat == "shunter" else None
    if train is None or state.ending:
        return
    sights = leading.in_sight(script.layout, state.engine, train, train.direction)
    for sight in (sight for sight in sights if sight.distance <= HELD_WITHIN):
        marker = script.layout.markers.get(sight.name)
        duty = tables().duties.get(marker.entry) if marker else None
        if sight.shown or (duty and duty.does == "stop"):
            yield sight.entry


def roles_in(script: Script) -> dict[str, Role]:
    """Return each entry's first role in the model solution; nothing if that does not pass."""
    played = runner.play(script, script.file.solution)
    if not played.result.passed:
        return {}
    found: dict[Role, set[str | None]] = {role: set() for role in ROLES}
    met: set[str | None] = set()
    for state, entry in played.steps:
        found["given"].update(_given(script, entry))
        found["obeyed"].update(_obeyed(script, state, entry))
        met.update(note.entry for note in entry.notes)
        if "notify" in script.file.allow:  # The panel then shows the signs on the trains.
            met.update(carried(train, end) for train in state.engine.trains for end in ENDS)
        due = runner.decision(script, state) if script.file.seat == "cab" else None
        for sight in due.sights if due else ():
            found["read"].update(_demanding(script, sight))
            met.add(sight.entry)
        found["read"].update(_read_by_shunter(script, state))
    for number, question in enumerate(script.file.questions, 1):
        if f"questions.{number}" in played.state.done and question.picture in met:
            found["read"].add(question.picture)
    return {entry: role for role in reversed(ROLES) for entry in found[role] if entry}


def coverage(scripts: Mapping[str, Script]) -> dict[str, list[Use]]:
    """Return the uses of each entry that has any, in the order of the scenarios."""
    uses: dict[str, list[Use]] = {}
    for key, script in scripts.items():
        for entry, role in roles_in(script).items():
            uses.setdefault(entry, []).append(Use(key, role))
    return uses
