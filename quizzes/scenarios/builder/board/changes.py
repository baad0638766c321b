"""Carries out what was chosen on the diagram. All raise ScenarioError or EditConflict."""

from django.urls import reverse
from django.utils.http import urlencode

from quizzes.scenarios import library
from quizzes.scenarios.builder import drafts, references
from quizzes.scenarios.builder.board.journeys import inward
from quizzes.scenarios.builder.board.moments import Moment
from quizzes.scenarios.builder.board.offers import Change
from quizzes.scenarios.builder.board.places import Place, of_command, of_item
from quizzes.scenarios.builder.board.timeline import DEMANDS, Row, rows
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.format import Script
from quizzes.scenarios.models import Scenario


def _timed(group: str, item: Document, moment: Moment | None, seconds: int) -> Document:
    if moment is None:
        return item
    when = moment.conditions(seconds)
    at_once = when == [references.FROM_THE_START] and group in ("trains", "hints")
    return item | {"when": [] if at_once else when}


def form_address(scenario: Scenario, change: Change, moment: Moment | None, seconds: int) -> str:
    """Return the address of the form in which an item is finished."""
    item = _timed(change.group, change.item or {}, moment, seconds)
    address = reverse("builder-item", args=[scenario.pk, change.group])
    return f"{address}?{urlencode(item, doseq=True)}"


def _pick_of(scenario: Scenario, group: str, place: int) -> str:
    return f"{group} {drafts.digest(scenario.draft[group][place])}"


def move(scenario: Scenario, change: Change, moment: Moment, seconds: int) -> str:
    """Give an item another moment, and return what picks it now."""
    place = drafts.place_of(scenario, change.group, change.moved)
    if change.group in DEMANDS:
        drafts.follow(scenario, change.group, change.moved, moment.leader or None, seconds)
    else:
        item = _timed(change.group, scenario.draft[change.group][place], moment, seconds)
        drafts.save_item(scenario, change.group, item, change.moved)
    return _pick_of(scenario, change.group, place)


def add(scenario: Scenario, change: Change, moment: Moment | None, seconds: int) -> str:
    """Return what picks the new item. One that is there already is not added again."""
    draft = scenario.draft
    document = draft | {"start": [*draft.get("start", []), *change.start]}
    item = change.item and _timed(change.group, change.item, moment, seconds)
    first_train = item and change.group == "trains" and not draft.get("train")
    if item and first_train and draft.get("seat", "panel") != "panel":
        document["train"] = item["name"]
    if change.driven:
        document["train"] = change.driven
    saved = drafts.with_items(document, [(change.group, item)] if item else [])
    if not item:
        library.save_draft(scenario, saved, scenario.version)
        return f"train {change.driven}" if change.driven else ""
    *others, added = (other | {"id": None} for other in saved[change.group])
    if added in others:
        return _pick_of(scenario, change.group, others.index(added))
    library.save_draft(scenario, saved, scenario.version)
    return _pick_of(scenario, change.group, -1)


def dependants(script: Script, row: Row) -> list[Row]:
    """Return what cannot stay without this row: whatever names its train or its wagons.

    The consent that was turned for a train goes with it, unless another needs it.
    """
    places_train = row.group == "trains" or (
        row.group == "start" and row.item["do"][0].startswith(("train ", "arrive ", "wagons "))
    )
    if not places_train:
        return []
    train = row.places[0]
    others = [other for other in rows(script) if other.key != row.key]
    named = [other for other in others if _names(script, other, train)]
    return named + _spare_consent(script, row, [other for other in others if other not in named])


def _spare_consent(script: Script, row: Row, staying: list[Row]) -> list[Row]:
    line = row.item.get("line")
    if not line:
        return []
    command = f"consent {line} {inward(script, line)}"
    consents = [other for other in staying if other.item == {"do": [command]}]
    sections = script.layout.lines[line].sections
    on_it = {Place("line", line), *(Place("section", name) for name in sections)}
    needed = any(
        other.item.get("line") == line
        or other.item.get("section") in sections
        or any(on_it.intersection(of_command(script, said)) for said in other.item.get("do", []))
        for other in staying
        if other.group in ("trains", "start", "events") and other not in consents
    )
    return [] if needed else consents


def _names(script: Script, row: Row, train: Place) -> bool:
    return train in of_item(script, row.group, row.item)


def remove(scenario: Scenario, script: Script, row: Row) -> None:
    """Remove a row with its dependants. What followed them waits for what they waited for."""
    gone = [row, *dependants(script, row)]
    document = script.document
    for other in gone:
        current = dict(references.items_of(document, drafts.GROUPS)).get(other.key, {})
        document = references.unlinked(document, current)
    keys = {other.key for other in gone}
    for group in {other.group for other in gone}:
        numbered = enumerate(document[group], 1)
        document[group] = [item for number, item in numbered if f"{group}.{number}" not in keys]
    if row.group == "trains" and document.get("train") == row.item["name"]:
        document["train"] = next((train["name"] for train in document["trains"]), None)
    library.save_draft(scenario, drafts.completed(document), scenario.version)
