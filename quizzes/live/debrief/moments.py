"""The entries of a railway's log that a debrief stops at, and each person's share of them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from aspects.text import Text
from quizzes.live.railway.log import Entry, action_in_words
from quizzes.live.railway.state import OVERSEER
from quizzes.scenarios.runner import Note

MISTAKES = ("incident", "breach", "missed")
HOUSEKEEPING = ("sit", "rise", "start", "pause", "resume")
INSTRUCTOR_SEAT = Text("Instruktor", "Instructor")


class Moment(NamedTuple):
    entry: Entry
    seat: Text | None  # None if the scenario did it, or nobody
    name: str  # of the person, if it may be shown

    @property
    def mistakes(self) -> list[Note]:
        return [note for note in self.entry.notes if note.kind in MISTAKES]

    @property
    def automatic(self) -> bool:
        return self.seat is not None and self.entry.person is None

    @property
    def headline(self) -> Text:
        """The action in words, or else the first thing that happened."""
        if action := self.entry.action:
            return Text(action_in_words(action, "hr"), action_in_words(action, "en"))
        return self.entry.notes[0].text


@dataclass
class Share:
    """One person's part in the exercise."""

    person: int
    name: str
    seats: list[Text] = field(default_factory=list)
    moments: list[Moment] = field(default_factory=list)

    @property
    def mistakes(self) -> list[Moment]:
        return [moment for moment in self.moments if moment.mistakes]

    @property
    def refusals(self) -> list[Moment]:
        return [moment for moment in self.moments if not moment.entry.accepted]


class Rule(NamedTuple):
    """An article or training assumption that was broken, or that refused a command."""

    note: Note  # the first that cites it
    moments: list[Moment]


def _is_worth_a_stop(entry: Entry) -> bool:
    """What the interlocking does by itself is left to the diagram."""
    if entry.action:
        return entry.action not in HOUSEKEEPING
    if entry.person is not None:
        return any(note.code != "train-clear" for note in entry.notes)
    return any(note.kind not in ("event", "why") for note in entry.notes)


def moments_of(
    entries: Iterable[Entry], seats: Mapping[str, Text], names: Mapping[int, str]
) -> list[Moment]:
    labels = {OVERSEER: INSTRUCTOR_SEAT, **seats}
    return [
        Moment(entry, labels.get(entry.seat or ""), names.get(entry.person or 0, ""))
        for entry in entries
        if _is_worth_a_stop(entry)
    ]


def shares_of(
    entries: Iterable[Entry],
    moments: Iterable[Moment],
    seats: Mapping[str, Text],
    names: Mapping[int, str],
) -> list[Share]:
    """Return everybody who held a seat while time ran, or did anything, in the seats' order."""
    held: dict[int, list[str]] = defaultdict(list)
    started = False
    for entry in entries:
        started = started or entry.action == "start"
        if entry.person is None or entry.seat is None:
            continue
        if entry.action == "rise" and not started and entry.seat in held[entry.person]:
            held[entry.person].remove(entry.seat)
        elif entry.action == "sit" or entry.action not in HOUSEKEEPING:
            held[entry.person].append(entry.seat)
    shares: dict[int, Share] = {}
    for seat, label in {**seats, OVERSEER: INSTRUCTOR_SEAT}.items():
        for person in (person for person, keys in held.items() if seat in keys):
            shares.setdefault(person, Share(person, names.get(person, ""))).seats.append(label)
    for moment in moments:
        if moment.entry.person in shares:
            shares[moment.entry.person].moments.append(moment)
    return list(shares.values())


def rules_of(moments: Iterable[Moment]) -> list[Rule]:
    """Return what to go over: mistakes before refusals, and the most frequent first."""
    rules: dict[tuple[object, ...], Rule] = {}
    for moment in moments:
        for note in moment.entry.notes:
            if note.kind in (*MISTAKES, "refusal") and note.basis:
                key = (note.kind, note.code, note.rule, note.assumption)
                rule = rules.setdefault(key, Rule(note, []))
                if moment not in rule.moments[-1:]:
                    rule.moments.append(moment)
    by_frequency = sorted(rules.values(), key=lambda rule: -len(rule.moments))
    return sorted(by_frequency, key=lambda rule: rule.note.kind == "refusal")
