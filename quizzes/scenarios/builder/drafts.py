"""Changes to a draft. A change applies only to the part as its editor last saw it."""

import hashlib
import json
from typing import Any

from quizzes.scenarios import library
from quizzes.scenarios.library import EditConflict
from quizzes.scenarios.models import Scenario

Document = dict[str, Any]

GROUPS = ("trains", "events", "goals", "forbidden", "questions", "hints")
RECORDINGS = ("start", "solution", "mistake")


def digest(part: object) -> str:
    return hashlib.sha256(json.dumps(part, sort_keys=True).encode()).hexdigest()[:16]


def basics_of(document: Document) -> Document:
    return {key: value for key, value in document.items() if key not in (*GROUPS, *RECORDINGS)}


def save(scenario: Scenario, changes: Document) -> None:
    """Raises ScenarioError or EditConflict; then nothing is saved."""
    script = library.script_of(scenario.draft | changes)
    library.save_draft(scenario, script.document, scenario.version)


def save_basics(scenario: Scenario, basics: Document, was: str) -> None:
    if digest(basics_of(scenario.draft)) != was:
        raise EditConflict
    save(scenario, basics)


def save_item(scenario: Scenario, group: str, item: Document | None, was: str) -> None:
    """Adds `item`, or puts it in place of the one whose digest is `was`; None removes that one.

    Finding the item by its content lets two people work on different items at once.
    """
    items = list(scenario.draft.get(group, []))
    held = [digest(one) for one in items]
    if was and was not in held:
        raise EditConflict
    place = held.index(was) if was else len(items)
    replaced = items[place] if was else {}
    items[place : place + 1] = [item] if item else []
    changes: Document = {group: items}
    driven = scenario.draft.get("train")
    if (
        group == "trains"
        and scenario.draft.get("seat", "panel") != "panel"
        and driven == replaced.get("name")
    ):
        changes["train"] = item["name"] if item else None
    saved = library.script_of(scenario.draft | changes).document
    if was or digest(saved[group][-1]) not in held:  # or else it is a double click
        library.save_draft(scenario, saved, scenario.version)
