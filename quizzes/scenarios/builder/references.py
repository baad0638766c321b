"""How one item follows another. The file does it by ids, which the builder makes by itself.

Until it is saved, a condition names the item by its key, as in `after @events.2 30`.
"""

from collections.abc import Iterator
from copy import deepcopy
from itertools import count
from typing import Any

from quizzes.scenarios.format.schema import MAX_SECONDS
from quizzes.scenarios.format.script import key_of

Document = dict[str, Any]

LEADING = ("trains", "events", "questions", "goals", "forbidden")  # their items can be followed
FOLLOWING = (*LEADING, "hints")
FROM_THE_START = "time 0"


def after(key: str, seconds: int = 0) -> str:
    """Return the condition "so many seconds after the item with this key"."""
    return f"after @{key} {seconds}" if seconds else f"after @{key}"


def items_of(document: Document, groups: tuple[str, ...]) -> Iterator[tuple[str, Document]]:
    """Yield each item of these groups with its key."""
    for group in groups:
        for index, item in enumerate(document.get(group, [])):
            yield key_of(group, index), item


def _followed(line: str) -> str | None:
    """Return the id or `@key` that a condition names, if it is an `after`."""
    words = line.removeprefix("not ").split()
    return words[1] if words[:1] == ["after"] and len(words) > 1 else None


def unused_id(document: Document) -> str:
    taken = {item.get("id") for _, item in items_of(document, LEADING)}
    return next(name for number in count(1) if (name := f"step-{number}") not in taken)


def linked(document: Document) -> Document:
    """Return the draft with an id for every `@key`. A key of no item is left for the reader."""
    document = deepcopy(document)
    leaders = dict(items_of(document, LEADING))
    for _, item in items_of(document, FOLLOWING):
        for place, line in enumerate(item.get("when", [])):
            name = _followed(line) or ""
            if name.startswith("@") and (leader := leaders.get(name[1:])):
                leader["id"] = leader.get("id") or unused_id(document)
                item["when"][place] = line.replace(name, leader["id"], 1)
    return document


def followers(document: Document, key: str) -> set[str]:
    """Return the keys of the items that wait for this one, directly or through others."""
    items = dict(items_of(document, FOLLOWING))
    found: set[str] = set()
    waiting = [key] if key in items else []
    while waiting:
        name = items[waiting.pop()].get("id")
        for other, item in items.items():
            direct = (line for line in item.get("when", []) if not line.startswith("not "))
            if name and other not in found and name in map(_followed, direct):
                found.add(other)
                waiting.append(other)
    return found


def _delayed(line: str, seconds: int) -> str:
    term, *words = line.split()
    if term == "time":
        return f"time {min(int(words[0]) + seconds, MAX_SECONDS)}"
    if term == "after" and seconds:
        return f"after {words[0]} {min(sum(map(int, words[1:])) + seconds, MAX_SECONDS)}"
    return line


def unlinked(document: Document, removed: Document) -> Document:
    """Return the draft in which what followed a removed item waits for what that one waited for."""
    document = deepcopy(document)
    for _, item in items_of(document, FOLLOWING) if removed.get("id") else ():
        lines: list[str] = []
        for line in item.get("when", []):
            if _followed(line) != removed["id"]:
                lines.append(line)
            elif not line.startswith("not "):
                seconds = sum(map(int, line.split()[2:]))
                inherited = removed.get("when") or [FROM_THE_START]
                lines += [_delayed(condition, seconds) for condition in inherited]
        if item.get("when"):
            item["when"] = list(dict.fromkeys(lines)) or [FROM_THE_START]
    return document
