"""The score: points for goals and answers as a percentage, less the penalties."""

from collections.abc import Iterator
from typing import Literal

from aspects.catalogue.base import Record
from aspects.text import Text
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.runner.log import Note
from quizzes.scenarios.runner.state import RunState

_COUNTED = {
    "incident": Text("Nezgode i povrede pravila vožnje", "Incidents"),
    "refusal": Text("Odbijene naredbe", "Refused commands"),
    "hint": Text("Iskorišteni savjeti", "Hints taken"),
}


class Mark(Record):
    """A goal or a question."""

    kind: Literal["goal", "question"]
    text: Text
    points: int
    status: Literal["met", "open", "missed"]
    optional: bool = False
    by: int | None = None
    rule: str | None = None

    @property
    def earned(self) -> int:
        return self.points if self.status == "met" else 0


class Penalty(Record):
    text: Text
    percent: int  # all of them together
    count: int = 1
    fatal: bool = False
    rule: str | None = None


class Result(Record):
    marks: tuple[Mark, ...] = ()
    penalties: tuple[Penalty, ...] = ()
    pass_mark: int = 100
    ending: Note | None = None

    @property
    def earned(self) -> int:
        return sum(mark.earned for mark in self.marks)

    @property
    def possible(self) -> int:
        return sum(mark.points for mark in self.marks)

    @property
    def gross(self) -> int:
        return 100 * self.earned // (self.possible or 1)

    @property
    def fatal(self) -> bool:
        return self.ending is not None and self.ending.code in ("incident", "breach")

    @property
    def percent(self) -> int:
        lost = sum(penalty.percent for penalty in self.penalties)
        return 0 if self.fatal else max(self.gross - lost, 0)

    @property
    def completed(self) -> bool:
        return self.ending is not None and self.ending.code == "completed"

    @property
    def passed(self) -> bool:
        return self.completed and self.percent >= self.pass_mark


def goals(script: Script, state: RunState | None = None) -> list[Mark]:
    """Each goal as it stands; all open without a state."""
    done, marks = state.done if state else {}, []
    for index, goal in enumerate(script.file.goals):
        key = key_of("goals", index)
        missed = f"missed {key}" in done or bool(state and state.ending)
        marks.append(
            Mark(
                kind="goal",
                text=script.wording(key),
                points=goal.points,
                status="met" if key in done else "missed" if missed else "open",
                optional=goal.optional,
                by=goal.by,
                rule=goal.rule,
            )
        )
    return marks


def _questions(script: Script, state: RunState) -> Iterator[Mark]:
    """A question whose moment never came counts only against a run that fell short."""
    completed = state.ending is not None and state.ending.code == "completed"
    for index, question in enumerate(script.file.questions):
        key = key_of("questions", index)
        if key in state.done or not completed:
            yield Mark(
                kind="question",
                text=question.prompt.text,
                points=question.points,
                status="missed" if key in state.wrong else "met" if key in state.done else "open",
                rule=question.rule,
            )


def _penalties(script: Script, state: RunState) -> Iterator[Penalty]:
    for index, ban in enumerate(script.file.forbidden):
        if (key := key_of("forbidden", index)) in state.done:
            text = script.wording(key)
            yield Penalty(text=text, percent=ban.penalty, fatal=ban.fatal, rule=ban.rule)
    hints = sum(key.startswith("hints.") for key in state.done)
    counts = {"incident": state.incidents, "refusal": state.refusals, "hint": hints}
    for kind, count in counts.items():
        if percent := count * getattr(script.file.penalties, kind):
            yield Penalty(text=_COUNTED[kind], percent=percent, count=count)


def grade(script: Script, state: RunState) -> Result:
    return Result(
        marks=(*goals(script, state), *_questions(script, state)),
        penalties=tuple(_penalties(script, state)),
        pass_mark=script.file.pass_mark,
        ending=state.ending,
    )
