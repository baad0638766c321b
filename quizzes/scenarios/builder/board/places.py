"""Which elements of the diagram a draft's items are about."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from aspects import interlocking as il
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.conditions import VOCABULARY

_ANY = ("signal", "switch", "crossing", "marker", "section", "line", "train")
# The kinds that a slot of a condition or a command can name. A line and a section may share a name.
_KINDS = {
    "TRAIN": ("train",),
    "SECTION": ("section",),
    "LINE": ("line",),
    "SWITCH": ("switch",),
    "TARGET": ("signal", "line", "section"),
    "NAME": ("signal", "switch", "line", "train"),
    **dict.fromkeys(("SIGNAL", "START"), ("signal",)),
    **dict.fromkeys(("MARKER", "TURNTABLE"), ("marker",)),
    **dict.fromkeys(("SPOT", "PLACE", "DEVICE", "VIA"), _ANY),
}


class Place(NamedTuple):
    """An element as the diagram names it. `str(place)` is what picks it."""

    kind: str
    name: str

    def __str__(self) -> str:
        return f"{self.kind} {self.name}"


def exists(script: Script, place: Place) -> bool:
    layout = script.layout
    names = {
        "signal": layout.signals,
        "switch": layout.switches,
        "crossing": layout.crossings,
        "marker": layout.markers,
        "section": layout.sections,
        "line": layout.lines,
        "train": script.names.trains,
    }
    return place.name in names.get(place.kind, ())


def _named(script: Script, slots: Iterable[tuple[str, str]]) -> Iterator[Place]:
    for slot, word in slots:
        candidates = (Place(kind, word) for kind in _KINDS.get(slot, ()))
        if place := next((place for place in candidates if exists(script, place)), None):
            yield place


def of_command(script: Script, line: str) -> list[Place]:
    command = il.parse_command(script.layout, line)
    slots = list(zip(il.USAGE[command.verb].split(), command.words, strict=False))
    slots += [("SPOT", word) for key in ("via", "at", "to") if (word := command.option(key))]
    return list(_named(script, slots))


def of_condition(script: Script, line: str) -> list[Place]:
    term, *words = line.removeprefix("not ").split()
    return list(_named(script, zip(VOCABULARY[term].slots, words, strict=False)))


def of_item(script: Script, group: str, item: Document) -> list[Place]:
    """Return them with the item's own place first: what it acts on, before what sets it off."""
    own = [Place("train", item["name"])] if group == "trains" else []
    own += [Place(kind, item[kind]) for kind in ("line", "section") if item.get(kind)]
    if group == "portable":
        stand = script.stands[script.document[group].index(item)]
        own += [Place("marker", board) for board in stand.boards]
    own += [place for line in item.get("do", []) for place in of_command(script, line)]
    named = [place for line in item.get("when", []) for place in of_condition(script, line)]
    named.sort(key=lambda place: place.kind == "train")
    return list(dict.fromkeys([*own, *named]))
