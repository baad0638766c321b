"""Elements name each other. Renaming or removing one keeps the others in step."""

import re
from collections.abc import Iterator
from itertools import count
from string import ascii_lowercase, digits
from typing import Any

from quizzes.scenarios.stations.editor.document import Document, Entry

# The keys, of any element or row of the project table, by how they hold other elements' names.
_SINGLE = ("section", "for", "post", "over", "under", "start", "target", "via")
_LISTED = ("between", "sections", "overlap")
_KEYED = ("across", "letters", "flank")


def taken(document: Document) -> set[str]:
    """Return every name in use."""
    names = {name for _, name, _ in document.elements()}
    for group in ("switches", "double_slips"):
        names |= {entry["section"] for entry in document[group].values()}
    return names | {name + half for name in document["double_slips"] for half in "ab"}


def free_name(document: Document, stem: str, bare: bool = False) -> str:
    """Return the first of `stem`1, `stem`2 and so on that is free; if `bare`, try `stem` first."""
    names = taken(document)
    if bare and stem not in names:
        return stem
    return next(name for number in count(1) if (name := f"{stem[:20]}{number}") not in names)


def part_name(document: Document, section: str) -> str:
    """Return a free name for what is cut off a section. A part of track T1 is T1a."""
    if track := re.fullmatch(r"((?:\w{1,16}\.)?T\d{1,3})[a-z]?", section):
        used = taken(document)
        for letter in ascii_lowercase:
            if track[1] + letter not in used:
                return track[1] + letter
    return free_name(document, section.rstrip(digits) or "U")


def _entries(document: Document) -> Iterator[Entry]:
    yield from (entry for _, _, entry in document.elements())
    yield from document.data["routes"]


def _rekeyed(mapping: dict[str, Any], new_names: dict[str, str]) -> dict[str, Any]:
    return {new_names.get(key, key): value for key, value in mapping.items()}


def redirect(document: Document, new_names: dict[str, str]) -> None:
    """Make whatever names one of these elements name its replacement."""
    # A route's target is the line, and not the section that shares its name.
    new_targets = {old: new for old, new in new_names.items() if old not in document["lines"]}
    for entry in _entries(document):
        for key, value in entry.items():
            if key == "target":
                entry[key] = new_targets.get(value, value)
            elif key == "letters":
                entry[key] = _rekeyed(value, new_targets)
            elif key == "overlap":
                entry[key] = list(dict.fromkeys(new_names.get(name, name) for name in value))
            elif key in _SINGLE:
                entry[key] = new_names.get(value, value)
            elif key in _LISTED:
                entry[key] = [new_names.get(name, name) for name in value]
            elif key in _KEYED:
                entry[key] = _rekeyed(value, new_names)
            elif key == "conflicts":
                entry[key] = [[new_targets.get(name, name) for name in pair] for pair in value]


def rename(document: Document, group: str, name: str, new_name: str) -> None:
    """Rename an element. A line and a section that share a name go on sharing it."""
    groups = [group]
    if group in ("sections", "lines") and name in document["sections"]:
        groups = ["sections", "lines"]
    for renamed in groups:
        document.data[renamed] = _rekeyed(document[renamed], {name: new_name})
    halves = ("a", "b") if group == "double_slips" else ("",)
    redirect(document, {name + half: new_name + half for half in halves})


def mentioned(document: Document) -> set[str]:
    """Return the names that anything beside the track, or the project table, relies on."""
    groups = ("derailers", "crossings", "signals", "markers", "turntables", "platforms")
    entries = [entry for group in groups for entry in document[group].values()]
    found: set[str] = set()
    for entry in (*entries, *document.data["routes"]):
        found.update(_needs(entry), *(entry.get(key, ()) for key in _KEYED))
    return found


def remove(document: Document, group: str, name: str) -> None:
    """Remove an element, and with it all that stands on it or cannot do without it."""
    remove_all(document, [(group, name)])


def remove_all(document: Document, doomed: list[tuple[str, str]]) -> None:
    """As `remove`, for each group and name."""
    gone: set[str] = set()
    while doomed:
        for group, name in doomed:
            entry = document[group].pop(name, None)
            if entry is None or (group == "lines" and name in document["sections"]):
                continue
            gone |= {name + "a", name + "b"} if group == "double_slips" else {name}
            if group in ("switches", "double_slips"):
                gone.add(entry["section"])
        doomed = []
        for group, name, entry in document.elements():
            if group == "lines" and not gone.isdisjoint(entry["sections"]):
                entry["sections"] = [part for part in entry["sections"] if part not in gone]
                if not entry["sections"]:
                    doomed.append((group, name))
            elif _needs(entry) & gone:
                doomed.append((group, name))
    _forget(document, gone - document["lines"].keys())


def _forget(document: Document, gone: set[str]) -> None:
    document.data["routes"] = [row for row in document.data["routes"] if not _needs(row) & gone]
    for other in _entries(document):
        for key in _KEYED:
            if key in other:
                other[key] = {name: value for name, value in other[key].items() if name not in gone}
        if "conflicts" in other:
            other["conflicts"] = [pair for pair in other["conflicts"] if not gone & set(pair)]


def remove_switch(document: Document, group: str, name: str, heir: str) -> None:
    """Remove a switch or slip, and leave to another section whatever named its own."""
    entry = document[group][name]
    section = entry["section"]
    redirect(document, {section: heir})
    entry["section"] = section
    remove(document, group, name)


def _needs(entry: Entry) -> set[str]:
    """Return the names without which an entry makes no sense."""
    names = {entry[key] for key in _SINGLE if key in entry}
    return names.union(*(entry.get(key, ()) for key in _LISTED))
