"""A draft's items as rows, and those that happen in the order in which they do."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import count

from aspects.templatetags.signs import say
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts, references, sentences
from quizzes.scenarios.builder.board import looks, places
from quizzes.scenarios.builder.board.places import Place
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.format import ScenarioError, Script

HAPPENING = ("trains", "events", "questions")
DEMANDS = ("goals", "forbidden")
LISTED = (*DEMANDS, "portable", "hints")


@dataclass(frozen=True)
class Row:
    """An item, or with the group `start` a command of the starting state."""

    group: str
    key: str
    was: str
    item: Document
    title: str
    places: list[Place]
    when: str = ""
    details: tuple[str, ...] = ()
    number: int = 0  # by which it is found on the diagram
    second: int | None = None  # at which it happens, if that is known
    follows: bool = False  # it waits for another item
    missed: bool = False  # the model solution ends without it

    @property
    def pick(self) -> str:
        return f"{self.group} {self.was}"

    @property
    def look(self) -> str:
        """Its group, with faults and messages told from other events."""
        commands = self.item.get("do", [])
        if any(line.startswith("fail ") for line in commands):
            return "faults"
        if self.group != "events":
            return self.group
        return "events" if commands or "say" not in self.item else "messages"

    @property
    def noun(self) -> str:
        return str(looks.NOUNS[self.look])

    @property
    def icon(self) -> str:
        return looks.ICONS[self.look]

    @property
    def lights(self) -> str:
        """What pointing at it lights on the diagram, separated by commas."""
        return ",".join([self.pick, *map(str, self.places)])


def _leader(script: Script, key: str) -> tuple[str, int] | None:
    """Return the key of the item that this one waits for, and for how many seconds after it."""
    for term, words, negated in script.conditions.get(key, ()):
        if term == "after" and not negated:
            return script.keys[words[0]], sum(map(int, words[1:]))
    return None


def _chain(script: Script, key: str) -> list[str]:
    """Return the key, then that of the item that it waits for, and so on."""
    chain = [key]
    while (leader := _leader(script, chain[-1])) and leader[0] not in chain:
        chain.append(leader[0])
    return chain


def rows(script: Script) -> list[Row]:
    """Return the starting state's commands and every item, in the file's order."""
    found = [
        Row(
            "start",
            f"start.{number}",
            drafts.digest([number, line]),
            {"do": [line]},
            say(sentences.command(script, line)),
            places.of_command(script, line),
        )
        for number, line in enumerate(script.file.start, 1)
    ]
    items = dict(references.items_of(script.document, drafts.GROUPS))
    own = {key: places.of_item(script, key.partition(".")[0], items[key]) for key in items}
    for key, item in items.items():
        card = sentences.card(script, key)
        # What only follows another item belongs where that one does.
        at = next((own[other] for other in _chain(script, key) if own[other]), [])
        details = tuple(map(say, card.details))
        group, was = key.partition(".")[0], drafts.digest(item)
        found.append(Row(group, key, was, item, say(card.title), at, say(card.when), details))
    return found


def _planned(script: Script, key: str) -> int | None:
    """Return an item's second, if it depends on nothing but the clock."""
    second = 0
    for link in reversed(_chain(script, key)):
        conditions = script.conditions[link]
        timed = all(term in ("time", "after") and not negated for term, _, negated in conditions)
        if not timed:
            return None
        leader = _leader(script, link)
        times = [int(words[0]) for term, words, _ in conditions if term == "time"]
        second = max([second + (leader[1] if leader else 0), *times])
    return second


@lru_cache(maxsize=16)
def _solved(document: str) -> Mapping[str, int] | None:
    """Return the second of everything that happens in the model solution, if it can be played."""
    script = library.script_of(json.loads(document))
    try:
        return runner.play(script, script.file.solution).state.done
    except ScenarioError:
        return None


def _in_order(script: Script, happening: list[Row]) -> list[Row]:
    played = _solved(json.dumps(script.document)) if script.file.solution else None
    position = {row.key: place for place, row in enumerate(happening)}
    timed = []
    for row in happening:
        placed = row.key not in script.commands and row.group == "trains"  # before the clock starts
        second = _planned(script, row.key) if played is None or placed else played.get(row.key)
        follows = bool(_leader(script, row.key))
        missed = played is not None and second is None
        timed.append(replace(row, second=second, follows=follows, missed=missed))

    def order(row: Row) -> tuple[bool, int, list[int]]:
        chain = [position.get(key, len(position)) for key in reversed(_chain(script, row.key))]
        return row.second is None, row.second or 0, chain

    return sorted(timed, key=order)


def arranged(script: Script) -> dict[str, list[Row]]:
    """Return the rows by list, numbered through: `start`, `timeline` and each of LISTED."""
    every = rows(script)
    lists = {
        "start": [row for row in every if row.group == "start"],
        "timeline": _in_order(script, [row for row in every if row.group in HAPPENING]),
        **{group: [row for row in every if row.group == group] for group in LISTED},
    }
    numbers = count(1)
    return {
        name: [row if row.look == "start" else replace(row, number=next(numbers)) for row in listed]
        for name, listed in lists.items()
    }
