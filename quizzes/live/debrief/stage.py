"""What the replay shows of one second: the diagram, the trains, and the signal that mattered."""

from typing import NamedTuple

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.diagram import Diagram, diagram_of
from aspects.diagram.model import Mark
from quizzes.live.debrief.moments import MISTAKES, Moment
from quizzes.live.railway.replay import states
from quizzes.live.railway.state import train_of
from quizzes.live.railways import History
from quizzes.scenarios.runner.log import Note, noted
from quizzes.scenarios.runner.things import permitted_speed

PASSINGS = ("passed", "passed-at-stop")


class Driven(NamedTuple):
    """A train that a person drives."""

    name: str
    speed: int
    permitted: int
    lever: int
    emergency: bool


class Stage(NamedTuple):
    diagram: Diagram
    driven: list[Driven]
    aspect: str | None  # of the signal that the moment is about, as a catalogue id
    explanation: list[Note]  # what that aspect demands, or why it is shown


def _marks(moment: Moment) -> dict[object, Mark]:
    entry = moment.entry
    marks: dict[object, Mark] = {}
    if train := train_of(entry.seat):
        marks["train", train] = "subject"
    else:
        marks = dict.fromkeys(entry.action.split()[1:2], "subject")
    blamed = (note.element for note in entry.notes if note.kind in (*MISTAKES, "refusal"))
    return marks | dict.fromkeys(blamed, "obstacle")


def _driven(layout: il.Layout, state: il.State) -> list[Driven]:
    return [
        Driven(
            train.name,
            train.speed,
            permitted_speed(layout, train),
            train.controls.lever,
            train.controls.emergency,
        )
        for train in state.trains
        if train.controls
    ]


def _signal(
    layout: il.Layout, moment: Moment, before: il.State, after: il.State
) -> tuple[str | None, list[Note]]:
    """A signal that was passed is explained as its driver saw it, a second earlier."""
    for note in moment.entry.notes:
        if note.element is None or note.element not in layout.signals:
            continue
        if note.code in PASSINGS:
            told = il.explain(layout, before, note.element)
            reasons = told.meaning.points
        elif note.code == "signal-cleared":
            told = il.explain(layout, after, note.element)
            reasons = told.why
        else:
            continue
        return told.shown.aspect, [noted("why", reason, note.at) for reason in reasons]
    return None, []


def stage_of(
    catalogue: Catalogue, history: History, second: int, moment: Moment | None
) -> Stage | None:
    """Return that second, with the moment marked; None if today's engine cannot replay it."""
    layout = history.script.layout
    try:
        found = states(layout, history.chapters, max(second - 1, 0), second)
    except (il.StateError, il.CommandError):
        return None
    if second not in found:
        return None
    state = found[second]
    if moment is None:
        return Stage(diagram_of(catalogue, layout, state), _driven(layout, state), None, [])
    aspect, explanation = _signal(layout, moment, found.get(second - 1, state), state)
    diagram = diagram_of(catalogue, layout, state, marks=_marks(moment))
    return Stage(diagram, _driven(layout, state), aspect, explanation)
