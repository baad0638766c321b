"""Changes to a draft. A change applies only to the part as its editor last saw it."""

import hashlib
import json
from collections.abc import Iterable

from aspects.interlocking import Problem
from aspects.text import Text
from quizzes.scenarios import library
from quizzes.scenarios.builder import permissions, references
from quizzes.scenarios.builder.references import Document as Document
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.library import EditConflict
from quizzes.scenarios.models import Scenario

GROUPS = ("trains", "events", "goals", "forbidden", "questions", "hints", "portable")
RECORDINGS = ("start", "solution", "mistake")
CIRCLE = Text(
    "Stavka ne može doći nakon same sebe ni nakon nečega što čeka na nju.",
    "An item cannot come after itself, or after something that waits for it.",
)
ORDERED = Text(
    "Prometnik vam daje nalog za vožnju pokraj signala ispred vas.",
    "The dispatcher orders you to proceed past the signal ahead.",
)


def digest(part: object) -> str:
    return hashlib.sha256(json.dumps(part, sort_keys=True).encode()).hexdigest()[:16]


def basics_of(document: Document) -> Document:
    return {key: value for key, value in document.items() if key not in (*GROUPS, *RECORDINGS)}


def completed(document: Document) -> Document:
    """Return a draft as it is stored, with its ids and permissions. Raises ScenarioError."""
    script = library.script_of(references.linked(document))
    checked = script.document
    for entry, stand in zip(checked.get("portable", []), script.stands, strict=True):
        entry["name"] = stand.name  # so that its boards keep their names when another goes
    if script.file.seat == "cab":
        for event in checked.get("events", []):
            if f"authorize {script.file.train}" in event.get("do", []):  # no sign shows it
                event.setdefault("say", {"hr": ORDERED.hr, "en": ORDERED.en})
    return permissions.granted(checked)


def save(scenario: Scenario, changes: Document) -> None:
    """Raises ScenarioError or EditConflict; then nothing is saved."""
    library.save_draft(scenario, completed(scenario.draft | changes), scenario.version)


def save_basics(scenario: Scenario, basics: Document, was: str) -> None:
    if digest(basics_of(scenario.draft)) != was:
        raise EditConflict
    save(scenario, basics)
    if "layout" in basics:
        chosen = {"station": scenario.copied_station(), "declined_station": ""}
        Scenario.objects.filter(pk=scenario.pk).update(**chosen)


def with_items(document: Document, items: Iterable[tuple[str, Document]]) -> Document:
    """Return the draft with each item at the end of its group. Raises ScenarioError."""
    for group, item in items:
        document = document | {group: [*document.get(group, []), item]}
    return completed(document)


def add_items(scenario: Scenario, items: Iterable[tuple[str, Document]]) -> None:
    """Add all of them or none. Raises ScenarioError or EditConflict."""
    library.save_draft(scenario, with_items(scenario.draft, items), scenario.version)


def place_of(scenario: Scenario, group: str, was: str) -> int:
    """Return the index of the item with this digest. Raises EditConflict if it has changed."""
    held = [digest(item) for item in scenario.draft.get(group, [])]
    if was not in held:
        raise EditConflict
    return held.index(was)


def save_item(
    scenario: Scenario, group: str, item: Document | None, was: str, base: Document | None = None
) -> None:
    """Adds `item`, or puts it in place of the one whose digest is `was`; None removes that one.

    Finding the item by its content lets two people work on different items at once.
    `base` stands in for the draft where other items change with this one.
    """
    base = base or scenario.draft
    items = list(base.get(group, []))
    held = [digest(other) for other in items]
    place = place_of(scenario, group, was) if was else len(items)
    replaced = items[place] if was else {}
    if item and replaced.get("id") and not item.get("id"):
        item = item | {"id": replaced["id"]}
    items[place : place + 1] = [item] if item else []
    document = base | {group: items}
    if not item:
        document = references.unlinked(document, replaced)
    driving = document.get("seat", "panel") != "panel"
    if group == "trains" and driving and document.get("train") == replaced.get("name"):
        document["train"] = item["name"] if item else None
    saved = completed(document)
    key = f"{group}.{place + 1}"
    if item and key in references.followers(saved, key):
        raise ScenarioError([Problem(None, None, CIRCLE)])
    if was or digest(saved[group][-1]) not in held:  # or else it is a double click
        library.save_draft(scenario, saved, scenario.version)


def follow(scenario: Scenario, group: str, was: str, key: str | None, seconds: int = 0) -> None:
    """Make an item come so many seconds after the one with this key, or with None after the start.

    Its other conditions stay. Raises ScenarioError or EditConflict.
    """
    place = place_of(scenario, group, was)
    item = scenario.draft[group][place]
    others = [line for line in item.get("when", []) if not line.startswith(("time ", "after "))]
    when = [references.after(key, seconds) if key else f"time {seconds}", *others]
    if when == [references.FROM_THE_START] and group in ("trains", "hints"):
        when = []
    save_item(scenario, group, item | {"when": when}, was)
