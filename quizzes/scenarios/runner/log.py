"""A run's log. An entry holds its words in both languages, so it reads the same for ever."""

from typing import Any, Literal

from aspects import interlocking as il
from aspects.catalogue.base import Record
from aspects.text import Text
from quizzes.questions.question import Question
from quizzes.scenarios.runner.recording import Stretch

Kind = Literal[
    "refusal",
    "event",
    "message",
    "hint",
    "incident",
    "breach",
    "goal",
    "missed",
    "why",
    "remark",
    "end",
]
VERDICTS = frozenset({"incident", "breach", "goal", "missed", "why", "remark", "end"})
ASSUMED = Text("pretpostavka za vježbu", "training assumption")


class Note(Record):
    """One thing that happened. `why` explains a signal, and is meant for the debrief.

    A `remark` is our own advice: it rests on no rule, and costs nothing.
    """

    kind: Kind
    text: Text
    at: int = 0  # seconds into the run
    code: str | None = None  # the engine's kind of event or reason, a key, or the ending
    element: str | None = None
    rule: str | None = None
    assumption: int | None = None
    entry: str | None = None  # in the catalogue

    @property
    def verdict(self) -> bool:
        """Whether an exam keeps it back."""
        return self.kind in VERDICTS

    @property
    def basis(self) -> Text | None:
        if self.rule:
            return Text(self.rule, self.rule)
        return ASSUMED if self.assumption else None


def noted(kind: Kind, reason: il.Reason, at: int, entry: str | None = None) -> Note:
    return Note(
        kind=kind,
        text=reason.text,
        at=at,
        code=reason.kind,
        element=reason.element,
        rule=reason.rule,
        assumption=reason.assumption,
        entry=entry,
    )


class Entry(Record):
    """An action and what followed. The first entry of a run has the action `start`."""

    action: str
    accepted: bool = True
    clock: int = 0  # seconds into the run, afterwards
    notes: tuple[Note, ...] = ()
    question: Question | None = None  # the one that an `answer` answered, as it was asked
    response: tuple[str, ...] = ()
    standing: bool | None = None  # True if a driver decided this at a standstill
    stretch: Stretch | None = None  # of a drive in real time

    @property
    def verb(self) -> str:
        return self.action.partition(" ")[0]

    def stored(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_none=True)
