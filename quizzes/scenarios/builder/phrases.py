"""Conditions and commands as rows of menus, so that nobody has to type their syntax."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from django.http import QueryDict

from aspects.text import LANGUAGES, Text
from quizzes.scenarios.builder import commands, menus, references, sentences, words
from quizzes.scenarios.builder.commands import Verb
from quizzes.scenarios.builder.drafts import digest
from quizzes.scenarios.builder.lines import (
    AS_TYPED,
    CONDITIONS,
    TYPED,
    Said,
    put_together,
    taken_apart,
)
from quizzes.scenarios.format import Script, nouns
from quizzes.scenarios.format.conditions import NUMBERS
from quizzes.scenarios.format.nouns import Name
from quizzes.scenarios.format.sentences import NOUNS, WORDINGS, capitalised

_TEXTS = ("TEXT", "NEW", "GROUP", "NAMING")
_RANGES = {slot: (0, most) for slot, most in NUMBERS.items()}
_COMMAND_RANGES = {
    "SECONDS": (1, 3600),
    "LENGTH": (10, 1500),
    "TOP": (10, 160),
    "COUNT": (1, 60),
    "OFFSET": (0, 50_000),
    "ORDERED": (5, 160),
    "MARK": (1, 9999),
    "DWELL": (0, 86_400),
    "UNTIL": (0, 86_400),
}
_MENU_NOUNS = {**NOUNS, "NEW": nouns.TRAIN, "MARKER": nouns.MARKER, "TURNTABLE": nouns.TURNTABLE}


def _outline(verb: Verb, wording: Text) -> Text:
    """Return a wording with dots in its gaps, for a menu."""

    def said(language: str) -> str:
        gaps = [Name(_MENU_NOUNS.get(part.slot, nouns.NONE), "…", language) for part in verb.parts]
        return wording.say(language).format(*gaps)

    return Text(*map(said, LANGUAGES))


@dataclass(frozen=True)
class Slot:
    name: str  # of its input
    label: Text
    value: str
    required: bool
    choices: list[tuple[str, Text]] | None = None
    limits: tuple[int, int] | None = None  # of a number
    steers: bool = False  # it decides what a later one offers

    @property
    def typed_name(self) -> bool:
        return self.choices is None and not self.limits and not self.name.endswith("-TEXT")

    @property
    def in_range(self) -> bool:
        if not (self.limits and self.value):
            return True
        whole = self.value.isascii() and self.value.isdigit() and len(self.value) < 9
        return whole and self.limits[0] <= int(self.value) <= self.limits[1]


@dataclass(frozen=True)
class Row:
    prefix: str
    term: str
    negated: bool
    slots: list[Slot]
    senses: tuple[Text, ...] = ()  # a condition's sentence, and its opposite

    @property
    def said(self) -> Said:
        values = {slot.name.rpartition("-")[2]: slot.value for slot in self.slots if slot.value}
        return Said(self.term, self.negated, values)


class Phrases:
    """One list of conditions (`when`) or of commands (`do`), from a draft or a posted form.

    `own` is the key of the item that they belong to, or `start` for the starting state.
    """

    def __init__(
        self,
        name: str,
        script: Script,
        most: int,
        lines: Sequence[str],
        data: QueryDict | None,
        own: str = "",
    ) -> None:
        self.name, self.script, self.own = name, script, own
        self.deniable = name == "when"
        self.vocabulary: Mapping[str, Verb] = (
            CONDITIONS if self.deniable else commands.VERBS | {TYPED: AS_TYPED}
        )
        apart = ((line, taken_apart(line, self.deniable)) for line in lines[:most])
        self.held = [(line, said) for line, said in apart if said]
        self.given = self._posted(data, most) if data is not None else [s for _, s in self.held]
        self.filled = [self._row(place, said) for place, said in enumerate(self.given)]
        spare = [Row(f"{name}-{len(self.filled)}", "", False, [])]
        self.rows = (self.filled + spare)[:most]

    @cached_property
    def terms(self) -> list[tuple[Text, list[tuple[str, Text]]]]:
        """The first menu, under its headings, without what this scenario has nothing for."""
        used = {row.term for row in self.filled}
        groups = words.CONDITION_GROUPS if self.deniable else commands.GROUPS
        found = [
            (
                heading,
                [
                    (term, self._label(term))
                    for term in terms
                    if term in used or self._possible(term)
                ],
            )
            for heading, terms in groups.items()
        ]
        typed = [(words.SLOTS["TEXT"], [(TYPED, words.SLOTS["TEXT"])])] * (TYPED in used)
        return [(heading, terms) for heading, terms in found if terms] + typed

    def _label(self, term: str) -> Text:
        own = (words.CONDITION_LABELS if self.deniable else words.COMMAND_LABELS).get(term)
        return capitalised(own or _outline(self.vocabulary[term], self.vocabulary[term].wording))

    def _possible(self, term: str) -> bool:
        if term == "wait":
            return self.own == "start"
        for part in self.vocabulary[term].parts:
            if part.required and self._choices(term, part.slot, {}) == []:
                return False
            if part.slot in menus.STEERING.get(term, ()):
                break  # what the later ones offer depends on this one
        return True

    @property
    def lines(self) -> list[str]:
        """A row that is as it was keeps its own spelling."""
        found = []
        for said in (row.said for row in self.filled):
            same = next((line for line, held in self.held if held == said), None)
            if key := self._leaders.get(said.values.get("ID", "")):
                said.values["ID"] = f"@{key}"
            found.append(same or put_together(said, self.deniable))
        return found

    @property
    def slots(self) -> list[Slot]:
        return [slot for row in self.filled for slot in row.slots]

    @cached_property
    def _leaders(self) -> dict[str, str]:
        """The key of each item that can be followed, by its id or else by its digest."""
        document = self.script.document
        barred = {self.own, *references.followers(document, self.own)}
        items = references.items_of(document, references.LEADING)
        return {
            item.get("id") or f"@{digest(item)}": key for key, item in items if key not in barred
        }

    def _posted(self, data: QueryDict, most: int) -> list[Said]:
        found = []
        for prefix in (f"{self.name}-{place}" for place in range(most)):
            if (term := str(data.get(prefix, ""))) in self.vocabulary:
                # Inputs are named for their slot, so a value outlives a change of term if it fits.
                slots = (part.slot for part in self.vocabulary[term].parts)
                values = {slot: str(data.get(f"{prefix}-{slot}", "")).strip() for slot in slots}
                negated = self.deniable and bool(data.get(f"{prefix}-not"))
                found.append(Said(term, negated, {k: v for k, v in values.items() if v}))
        return found

    def _row(self, place: int, said: Said) -> Row:
        prefix, verb, values = f"{self.name}-{place}", self.vocabulary[said.term], dict(said.values)
        if "ID" in values:
            by_key = {f"@{key}": value for value, key in self._leaders.items()}
            values["ID"] = by_key.get(values["ID"], values["ID"])
        slots = []
        for index, part in enumerate(verb.parts):
            needed = part.required or menus.need(self.script, said.term, part.slot, values)
            choices = self._choices(said.term, part.slot, values)
            if needed is None or (choices == [] and not needed and part.slot not in values):
                continue
            if needed and choices and len(choices) == 1:
                values.setdefault(part.slot, choices[0])
            # A condition's words are told apart by their places, so none may be skipped.
            needed |= self.deniable and any(
                later.slot in values for later in verb.parts[index + 1 :]
            )
            slots.append(
                Slot(
                    name=f"{prefix}-{part.slot}",
                    label=words.SLOT_IN.get((said.term, part.slot)) or words.SLOTS[part.slot],
                    value=values.get(part.slot, ""),
                    required=needed,
                    choices=None
                    if choices is None
                    else [(c, self._name(part.slot, c)) for c in choices],
                    limits=self._ranges.get(part.slot),
                    steers=part.slot in menus.STEERING.get(said.term, ()),
                )
            )
        senses = WORDINGS[said.term] if self.deniable else ()
        outlines = tuple(_outline(verb, sense) for sense in senses)
        return Row(prefix, said.term, said.negated, slots, outlines)

    @property
    def _ranges(self) -> Mapping[str, tuple[int, int]]:
        return _RANGES if self.deniable else _COMMAND_RANGES

    def _choices(self, term: str, slot: str, values: menus.Values) -> list[str] | None:
        """Return None for what is typed. What the item had stays on offer, though it is unusual."""
        if slot in self._ranges or slot in _TEXTS:
            return None
        if slot == "ID":
            offered = list(self._leaders)
        else:
            offered = menus.offered(self.script, term, slot, values)
        if slot == "TRAIN":
            new = (said.values.get("NEW") or said.values.get("GROUP") for said in self.given)
            offered += filter(None, new)
        value = values.get(slot, "")
        had = any(held.term == term and held.values == values for _, held in self.held)
        known = slot != "ID" or value in self.script.keys
        return list(dict.fromkeys([*offered, *[value] * bool(value and had and known)]))

    def _name(self, slot: str, word: str) -> Text:
        if slot == "ID":
            key = self._leaders.get(word) or self.script.keys[word]
            return sentences.label(self.script, key)
        name = (sentences.name_in(self.script, slot, word, language) for language in LANGUAGES)
        return Text(*map(format, name))
