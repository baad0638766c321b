"""What can be offered for something that is picked: a change at one click, or at two."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass
from functools import cached_property
from itertools import count
from typing import Literal

from django.utils.translation import gettext as _

from aspects.templatetags.signs import say
from quizzes.scenarios.builder import drafts, sentences
from quizzes.scenarios.builder.board.journeys import Journey, journeys
from quizzes.scenarios.builder.board.timeline import Row, arranged
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.format import Script

Part = Literal["item", "happens", "goals", "forbidden", "tell"]
Labelled = Iterable[tuple[str, list[str]]]  # each choice's label, with its conditions

FIRST_TRAIN = 2101


@dataclass(frozen=True)
class Change:
    """What a click does to a draft."""

    group: str = ""
    item: Document | None = None  # is added to the group
    start: tuple[str, ...] = ()  # are added to the starting state
    driven: str = ""  # becomes the trainee's train
    by_form: bool = False  # the item only fills in a form, where it is finished
    moved: str = ""  # the digest of an item of the group, which gets another moment

    @property
    def key(self) -> str:
        return "move" if self.moved else drafts.digest(astuple(self))


@dataclass(frozen=True)
class Offer:
    part: Part
    label: str
    choices: tuple[tuple[str, Change], ...]
    question: str = ""  # that the choices answer
    timed: bool = False  # it has one choice, and the second click is for its moment

    @property
    def key(self) -> str:
        return drafts.digest([self.timed, *(change.key for _label, change in self.choices)])

    @property
    def direct(self) -> Change | None:
        """The change, if there is nothing further to choose."""
        return self.choices[0][1] if len(self.choices) == 1 and not self.timed else None


def at_once(part: Part, label: str, change: Change) -> Offer:
    return Offer(part, label, (("", change),))


def timed(part: Part, label: str, change: Change) -> Offer:
    return Offer(part, label, (("", change),), timed=True)


def event(label: str, *commands: str) -> Offer:
    return timed("happens", label, Change("events", {"do": list(commands)}))


def _conditional(group: Part, label: str, question: str, choices: Labelled) -> Offer:
    changes = tuple((name, Change(group, {"when": when})) for name, when in choices)
    return Offer(group, label, changes, question)


def goal(label: str, choices: Labelled, question: str = "") -> Offer:
    return _conditional("goals", label, question or _("Which train?"), choices)


def ban(label: str, choices: Labelled, question: str = "") -> Offer:
    return _conditional("forbidden", label, question or _("Which train?"), choices)


def only(*conditions: str) -> Labelled:
    return [("", list(conditions))]


def each(trains: Iterable[str], *conditions: str) -> Labelled:
    """Return a choice for each train, whose name takes the place of `{}`."""
    return [(train, [line.format(train) for line in conditions]) for train in trains]


def telling(when: list[str] | None = None) -> list[Offer]:
    """Return the offers of a question, a message and a hint: at a given moment, or at any."""
    labels = {
        "questions": _("Ask a question"),
        "events": _("Show a message"),
        "hints": _("Offer a hint"),
    }
    offer = at_once if when else timed
    return [
        offer("tell", label, Change(group, {"when": when or []}, by_form=True))
        for group, label in labels.items()
    ]


class Scene:
    """What the offers need to know of a draft."""

    def __init__(self, script: Script) -> None:
        self.script = script
        self.layout = script.layout
        self.seat = script.file.seat
        self.journeys = journeys(script)

    @cached_property
    def rows(self) -> list[Row]:
        """Every row, in the page's order and with its number there."""
        return [row for listed in arranged(self.script).values() for row in listed]

    @property
    def judged(self) -> list[Journey]:
        """The trains that the trainee answers for."""
        own = self.script.file.train
        return [trip for trip in self.journeys if self.seat == "panel" or trip.train == own]

    def reaching(self, section: str) -> list[str]:
        return [journey.train for journey in self.judged if section in journey.sections]

    def called(self, name: str) -> str:
        return say(sentences.element(self.script, name))

    def new_name(self, prefix: str = "") -> str:
        """Return a train number, or with a prefix a name such as M1, that is not yet used."""
        names = (f"{prefix}{number}" for number in count(1 if prefix else FIRST_TRAIN))
        return next(name for name in names if name not in self.script.names.trains)

    def repair(self, name: str) -> list[Offer]:
        """Return the offer to repair an element, if the scenario makes it fail."""
        commands = (command for group in self.script.commands.values() for command in group)
        failed = {command.words[0] for command in commands if command.verb == "fail"}
        failed |= {element for element, _fault in self.script.start.faults}
        return [event(_("It is repaired"), f"repair {name}")] if name in failed else []

    def speeding(self, trains: Iterable[str], place: str) -> Labelled:
        """Return the choices of a speed, for a train that is where the condition `place` says."""
        speeds = (5, 10, 15, 20) if self.seat == "shunter" else (10, 20, 30, 40, 50, 60, 80, 100)
        return [
            (f"{speed} km/h", [place.format(train), f"faster {train} {speed}"])
            for train in trains
            for speed in speeds
            if self.seat != "panel"
        ]
