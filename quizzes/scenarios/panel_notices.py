"""What the panel draws a dispatcher's eye to: a refusal, trains that wait, and the next goal."""

from collections.abc import Iterator
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.reasons import DIRECTIONS
from aspects.text import Text
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.models import Step
from quizzes.scenarios.runner import Note, RunState

FOR_CONSENT = Text(
    "Vlak {train} čeka izvan sheme na privolu: pruzi {line} treba privola {way}.",
    "Train {train} is waiting beyond the diagram for consent: line {line} needs it {way}.",
)
FOR_TRACK = Text(
    "Vlak {train} čeka izvan sheme dok se odsjek {section} ne oslobodi.",
    "Train {train} is waiting beyond the diagram until section {section} is free.",
)
LOOK_AHEAD = 20_000  # metres in which a train's next signal is sought


class Refusal(NamedTuple):
    action: str
    notes: tuple[Note, ...]  # the reasons that still hold

    @property
    def confirmation(self) -> str | None:
        """The call-on that confirms a false occupation, if the refusal asks for one."""
        asked = any(note.code == "unconfirmed" for note in self.notes)
        return f"{self.action} confirm" if asked else None


class Waiting(NamedTuple):
    line: str
    text: Text


def standing_refusal(layout: il.Layout, state: RunState, steps: list[Step]) -> Refusal | None:
    """Return the last command's refusal, for as long as one of its causes is left."""
    step = next((step for step in steps if step.entry.verb not in ("wait", "hint")), None)
    if step is None or step.entry.accepted:
        return None
    notes = [note for note in step.entry.notes if note.kind == "refusal"]
    if step.number != state.steps:
        reasons = il.step(layout, state.engine, step.entry.action)[1].reasons
        causes = {(reason.kind, reason.element) for reason in reasons}
        notes = [note for note in notes if (note.code, note.element) in causes]
    return Refusal(step.entry.action, tuple(notes)) if notes else None


def _why_waiting(layout: il.Layout, engine: il.State, command: il.Command) -> Text | None:
    train, line = command.words[:2]
    for reason in il.step(layout, engine, command)[1].reasons:
        if reason.kind == "no-arrival" and layout.lines[line].edges:
            inward = "east" if layout.has_edge(line, "west") else "west"
            return FOR_CONSENT.format(train=train, line=line, way=DIRECTIONS[inward])
        if reason.kind == "place-taken":
            return FOR_TRACK.format(train=train, section=reason.element)
    return None


def waiting_trains(script: Script, state: RunState) -> list[Waiting]:
    """Return the trains that are due, and that their line does not let in."""
    due = (command for key in state.due for command in script.commands.get(key, ()))
    return [
        Waiting(command.words[1], text)
        for command in due
        if command.verb == "arrive" and (text := _why_waiting(script.layout, state.engine, command))
    ]


def _next_stop(layout: il.Layout, engine: il.State, train: il.Train) -> Iterator[str]:
    for sight in il.ahead(layout, engine, train, LOOK_AHEAD):
        signal = layout.signals.get(sight.name) if sight.kind == "signal" else None
        if signal and signal.beyond and sight.duty:
            yield f"signal {signal.name}"
            return


def focus(script: Script, state: RunState, sealed: bool) -> list[str]:
    """Return the kind and name of what to show, most important first.

    That is the signals at which trains will have to stop, and what the next goal names. A
    `sealed` run keeps to the first goal, so as not to tell which are met.
    """
    layout, engine = script.layout, state.engine
    keys = (key_of("goals", index) for index in range(len(script.file.goals)))
    done = {} if sealed else state.done
    key = next((key for key in keys if key not in done and f"missed {key}" not in done), None)
    words = [word for condition in script.conditions.get(key or "", ()) for word in condition.words]
    trains = sorted(engine.trains, key=lambda train: train.name not in words)
    stops = [name for train in trains for name in _next_stop(layout, engine, train)]
    groups = {"section": layout.sections, "signal": layout.signals, "crossing": layout.crossings}
    named = [f"{kind} {word}" for word in words for kind, group in groups.items() if word in group]
    lines = [f"line {waiting.line}" for waiting in waiting_trains(script, state)]
    return list(dict.fromkeys([*stops[:1], *named, *stops[1:], *lines]))


def followed_train(layout: il.Layout, engine: il.State) -> str | None:
    """Return the moving train to keep in view: one with a route to use, or on its way out.

    A train that still needs its route is not followed, for that would hide the signal to set.
    """

    def served(train: il.Train) -> bool:
        held = {name for lock in engine.locks for name in layout.routes[lock.route].detection}
        for sight in il.ahead(layout, engine, train, LOOK_AHEAD):
            signal = layout.signals.get(sight.name) if sight.kind == "signal" else None
            if signal and signal.beyond and signal.kind != "block":
                return not sight.duty or not held.isdisjoint(train.sections)
        return True

    moving = [train for train in engine.trains if train.velocity and served(train)]
    moving.sort(key=lambda train: bool(layout.sections[train.sections[-1]].line))
    return moving[0].name if moving else None
