"""A scenario that has been checked against its station, ready to be run."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from aspects import interlocking as il
from aspects.text import Text
from quizzes.questions.question import Picture
from quizzes.scenarios.format import nouns
from quizzes.scenarios.format.conditions import Condition, Names, describe, plain_name
from quizzes.scenarios.format.nouns import Name, noun_of
from quizzes.scenarios.format.portable import Stand
from quizzes.scenarios.format.schema import ScenarioFile

REMEMBERED = ("passed", "left", "given", "sounded")
_ELEMENTS = ("SWITCH", "SPOT", "PLACE", "TARGET", "VIA", "DEVICE", "NAME")
_EARLIER = {
    "trains": Text("dolaska vlaka {train}", "train {train} arrives"),
    "events": Text("događaja u scenariju", "an event in the scenario"),
    "questions": Text("odgovora na pitanje", "the question is answered"),
    "goals": Text("ostvarenja prethodnog cilja", "an earlier goal is met"),
    "forbidden": Text("kršenja zabrane", "a ban is broken"),
}


@dataclass(frozen=True, eq=False)
class Script:
    """Trains, events, questions, goals, bans and hints go by keys such as `goals.1`."""

    file: ScenarioFile
    layout: il.Layout
    layout_source: str
    names: Names
    start: il.State
    conditions: Mapping[str, tuple[Condition, ...]]  # by key
    commands: Mapping[str, tuple[il.Command, ...]]  # of the events, and of trains still to come
    keys: Mapping[str, str]  # by id
    pictures: Mapping[str, Picture]  # of the questions
    sign_names: Mapping[str, str]  # of the aspects that the conditions name
    stands: tuple[Stand, ...] = ()  # of the portable signs

    @property
    def document(self) -> dict[str, Any]:
        return self.file.document()

    def wording(self, key: str) -> Text:
        """A goal's or a ban's own text, or else its conditions in words."""
        group, _, number = key.partition(".")
        text = getattr(self.file, group)[int(number) - 1].text
        return text.text if text else describe(self.conditions[key], self.name)

    def name(self, slot: str, word: str, language: str) -> Name:
        """Return a condition's word as a trainee reads it, who must not learn what is to come."""
        if slot == "ID":
            group, _, number = self.keys[word].partition(".")
            train = self.file.trains[int(number) - 1].name if group == "trains" else ""
            return Name(nouns.NONE, _EARLIER[group].format(train=train).say(language), language)
        if slot == "ASPECT" and word in self.sign_names:
            return Name(nouns.NONE, f"»{self.sign_names[word]}«", language)
        if slot in _ELEMENTS:
            return Name(noun_of(self.layout, slot, word), word, language)
        return plain_name(slot, word, language)

    @cached_property
    def staffed(self) -> bool:
        """Whether the scenario's own events give signs, so that a cab needs to answer them."""
        every = (command for group in self.commands.values() for command in group)
        return any(command.verb in ("sign", "hump") for command in every)

    @cached_property
    def watched(self) -> frozenset[str]:
        """The conditions about something that has happened, which a run has to remember."""
        every = (one for group in self.conditions.values() for one in group)
        return frozenset(" ".join((c.term, *c.words)) for c in every if c.term in REMEMBERED)


def key_of(group: str, index: int) -> str:
    return f"{group}.{index + 1}"
