"""Conditions and commands as rows of menus, so that nobody has to type their syntax."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.http import QueryDict

from aspects.interlocking.reasons import POSITIONS
from aspects.store import catalogue
from aspects.text import Text
from quizzes.scenarios.builder import words
from quizzes.scenarios.format.conditions import NUMBERS, VOCABULARY, Names, Term

TYPED = "typed"  # a command that the menus cannot express, kept as text
_NAMED = words.CHOICES | {"POSITION": POSITIONS}


@dataclass(frozen=True)
class Slot:
    name: str  # of its input
    label: Text
    value: str
    required: bool
    choices: list[tuple[str, Text]] | None = None
    most: int | None = None  # of a number


@dataclass(frozen=True)
class Row:
    prefix: str
    term: str
    negated: bool
    slots: list[Slot]

    @property
    def dependent(self) -> bool:
        """Whether the first slot decides what a later one offers."""
        return any(slot.name.endswith(("-ASPECT", "-POSITION")) for slot in self.slots)

    @property
    def line(self) -> str:
        said = ["not"] * self.negated + [self.term] * (self.term != TYPED)
        for slot in self.slots:
            if slot.value:
                said += ["via"] * (slot.label == words.SLOTS["VIA"]) + [slot.value]
        return " ".join(said)


class Phrases:
    """One list of conditions or of commands, from a draft or from a posted form."""

    def __init__(
        self, name: str, names: Names, most: int, lines: Sequence[str], data: QueryDict | None
    ):
        self.name, self.names, self.deniable = name, names, name == "when"
        self.vocabulary: Mapping[str, Term] = VOCABULARY if self.deniable else words.COMMANDS
        given = self._posted(data, most) if data is not None else map(self._split, lines)
        self.filled = [self._row(place, *parts) for place, parts in enumerate(given)]
        spare = [Row(f"{name}-{len(self.filled)}", "", False, [])]
        self.rows = (self.filled + spare)[:most]

    @property
    def terms(self) -> list[tuple[str, Text]]:
        return [
            (
                name,
                Text(*(re.sub(r"\{\d\}", "…", one) for one in (term.wording.hr, term.wording.en))),
            )
            for name, term in self.vocabulary.items()
        ]

    @property
    def lines(self) -> list[str]:
        return [row.line for row in self.filled]

    @property
    def unfilled(self) -> list[Slot]:
        return [s for row in self.filled for s in row.slots if s.required and not s.value]

    def _split(self, line: str) -> tuple[str, bool, list[str]]:
        said = line.split()
        negated = said[:1] == ["not"]
        term, *rest = said[negated:]
        known = self.vocabulary.get(term)
        rest = [word for word in rest if not (known and "VIA" in known.slots and word == "via")]
        return (
            (term, negated, rest)
            if known and len(rest) <= len(known.slots)
            else (TYPED, False, [line])
        )

    def _posted(self, data: QueryDict, most: int) -> list[tuple[str, bool, list[str]]]:
        found = []
        for prefix in (f"{self.name}-{place}" for place in range(most)):
            if (term := str(data.get(prefix, ""))) in self.vocabulary:
                # Inputs are named for their slot, so a value outlives a change of term if it fits.
                values = [
                    str(data.get(f"{prefix}-{s}", "")).strip() for s in self.vocabulary[term].slots
                ]
                found.append((term, self.deniable and f"{prefix}-not" in data, values))
        return found

    def _row(self, place: int, term: str, negated: bool, values: list[str]) -> Row:
        prefix, known = f"{self.name}-{place}", self.vocabulary[term]
        padded = [*values, *[""] * len(known.slots)]
        slots = [
            Slot(
                name=f"{prefix}-{slot}",
                label=words.SLOTS[slot],
                value=padded[index],
                required=index < known.required,
                choices=None
                if slot in NUMBERS or slot == "TEXT"
                else self._choices(slot, padded[0]),
                most=NUMBERS.get(slot),
            )
            for index, slot in enumerate(known.slots)
        ]
        return Row(prefix, term, negated, slots)

    def _choices(self, slot: str, first: str) -> list[tuple[str, Text]]:
        layout = self.names.layout
        if slot == "ASPECT":
            aspects = layout.signals[first].system.aspects if first in layout.signals else {}
            return [*((one, _aspect_name(one)) for one in aspects), ("dark", words.DARK)]
        if slot == "POSITION" and first in layout.switches:
            values = list(layout.switches[first].positions)
        else:
            values = list(_NAMED[slot]) if slot == "FAULT" else self.names.choices(slot)
        return [(one, _NAMED.get(slot, {}).get(one, Text(one, one))) for one in values]


def _aspect_name(entry: str) -> Text:
    sign = catalogue().entries[entry]
    name = f"{sign.name} ({sign.code})" if sign.code else sign.name
    return Text(name, name)
