"""The scenarios on offer, shipped and published, each under a key that never changes."""

import hashlib
import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any
from uuid import UUID

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.db import transaction
from django.db.models import Exists, F, Max, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from aspects.catalogue.catalogue import Catalogue
from aspects.interlocking import Problem
from aspects.store import catalogue
from aspects.text import Text
from quizzes.scenarios import runner
from quizzes.scenarios.format import ScenarioError, Script, parse, read_scenario
from quizzes.scenarios.models import Revision, Run, Scenario, Snapshot, title_in

DATA = Path(__file__).parent / "data"
DIFFICULTIES = ("easy", "medium", "hard")
DELETED = Text("Scenarij je izbrisan.", "The scenario has been deleted.")
SWEPT_AT_ONCE = 200

# Each gives the digests of the snapshots that another app needs but has no foreign key to.
HOLDERS: list[Callable[[], Iterable[str]]] = []
# Each says whether a run's model solution and hints must be kept from a visitor for now.
SOLUTION_CHECKS: list[Callable[[Run, "Visitor"], bool]] = []

Visitor = AbstractBaseUser | AnonymousUser


class EditConflict(Exception):
    """The draft has been saved by somebody else since this version was read."""


@dataclass(frozen=True)
class Listing:
    key: str
    title: Text
    summary: Text
    difficulty: str
    seat: str
    light: str
    station: str
    url: str  # of the briefing; with the share token if the scenario goes by link
    author: str = ""  # empty for a shipped one
    digest: str | None = None  # of a published one's snapshot

    @property
    def script(self) -> Script:
        return thaw(self.digest) if self.digest else shipped()[self.key]


def _card(script: Script) -> dict[str, Any]:
    document, file = script.document, script.file
    return {
        "title": document["title"],
        "summary": document.get("summary"),
        "difficulty": file.difficulty,
        "seat": file.seat,
        "light": file.light,
        "station": script.layout.name,
    }


def _listing(key: str, card: dict[str, Any], url: str, **more: Any) -> Listing:
    texts = {name: title_in(card[name]) for name in ("title", "summary")}
    return Listing(key=key, url=url, **(card | texts | more))


def read_shipped(signs: Catalogue) -> dict[str, Script]:
    """By key, in the files' order. `03-crossing.yaml` has the key `crossing`."""
    return {
        path.stem.lstrip("0123456789").lstrip("-"): read_scenario(path.read_bytes(), signs)
        for path in sorted(DATA.glob("*.yaml"))
    }


@cache
def shipped() -> dict[str, Script]:
    return read_shipped(catalogue())


def _shipped_listing(key: str) -> Listing:
    return _listing(key, _card(shipped()[key]), reverse("scenario", args=[key]))


def _published() -> QuerySet[Scenario]:
    live = Scenario.objects.exclude(published=None).select_related("published", "author")
    return live.defer("draft").order_by("published__created")


def _own_listing(scenario: Scenario) -> Listing:
    assert scenario.published is not None
    by_link = scenario.visibility == Scenario.Visibility.LINK
    url = scenario.share_url if by_link else reverse("scenario", args=[scenario.key])
    author, digest = scenario.author.display_name, scenario.published.snapshot_id
    return _listing(scenario.key, scenario.published.card, url, author=author, digest=digest)


def _open_to(user: Visitor) -> Q:
    public = Q(visibility=Scenario.Visibility.PUBLIC)
    return public | Q(author=user.pk) if user.is_authenticated else public


def listings(user: Visitor) -> list[Listing]:
    """What a user may play, and an instructor assign: shipped, public and their own published."""
    published = map(_own_listing, _published().filter(_open_to(user)))
    return [*map(_shipped_listing, shipped()), *published]


def by_level(offered: list[Listing]) -> list[Listing]:
    """Return them from easy to hard, and otherwise in the same order."""
    return sorted(offered, key=lambda listing: DIFFICULTIES.index(listing.difficulty))


def _uuid(key: str) -> UUID | None:
    try:
        return UUID(key)
    except ValueError:
        return None


def find_all(keys: list[str]) -> dict[str, Listing]:
    """Whatever their visibility: the caller has decided who may see them. One query at most."""
    own = _published().filter(pk__in=[one for key in keys if (one := _uuid(key))])
    found = {key: _shipped_listing(key) for key in keys if key in shipped()}
    return found | {scenario.key: _own_listing(scenario) for scenario in own}


def find(key: str, user: Visitor | None = None) -> Listing | None:
    """With a user, only if it is among their `listings`."""
    if key in shipped():
        return _shipped_listing(key)
    found = _published().filter(pk__in=[_uuid(key)]).filter(_open_to(user) if user else Q()).first()
    return _own_listing(found) if found else None


def kept_listing(key: str, digest: str) -> Listing | None:
    """Return a snapshot that the caller holds as a listing, or None if it can no longer be run."""
    try:
        return _listing(key, _card(thaw(digest)), url="", digest=digest)
    except ScenarioError:
        return None


def find_shared(token: str) -> Listing | None:
    found = _published().exclude(visibility=Scenario.Visibility.PRIVATE).filter(token=token).first()
    return _own_listing(found) if found else None


def script_of(document: object) -> Script:
    """Raises ScenarioError."""
    return parse(document, catalogue())


def snapshot_of(script: Script) -> Snapshot:
    """Not stored yet."""
    document = script.document
    document.pop("layout", None)
    whole = json.dumps([document, script.layout_source], sort_keys=True)
    digest = hashlib.sha256(whole.encode()).hexdigest()
    return Snapshot(digest=digest, document=document, layout=script.layout_source)


def keep(snapshot: Snapshot) -> Snapshot:
    """Stores it if need be. Call it in the transaction that saves whatever refers to it.

    Until that ends, `sweep` passes over the locked row; on SQLite it cannot even begin.
    """
    contents = {"document": snapshot.document, "layout": snapshot.layout}
    with transaction.atomic(savepoint=False):
        locking = Snapshot.objects.select_for_update(no_key=True)
        return locking.get_or_create(digest=snapshot.digest, defaults=contents)[0]


def freeze(script: Script) -> Snapshot:
    return keep(snapshot_of(script))


def _unused(snapshots: QuerySet[Snapshot]) -> list[str]:
    for model in (Revision, Run):
        snapshots = snapshots.exclude(Exists(model.objects.filter(snapshot=OuterRef("pk"))))
    found = set(snapshots.values_list("pk", flat=True))
    return sorted(found and found.difference(*(holder() for holder in HOLDERS)))


def sweep() -> None:
    """Deletes the snapshots that no revision, run or exam refers to. Call it after a deletion."""
    suspects = _unused(Snapshot.objects.all())
    for start in range(0, len(suspects), SWEPT_AT_ONCE):
        batch = Snapshot.objects.filter(pk__in=suspects[start : start + SWEPT_AT_ONCE])
        with transaction.atomic():
            locked = list(batch.select_for_update(skip_locked=True).values_list("pk", flat=True))
            # Asked again, because one may have come into use before it was locked.
            unused = _unused(Snapshot.objects.filter(pk__in=locked))
            Snapshot.objects.filter(pk__in=unused).delete()


class _Gone(ScenarioError, Snapshot.DoesNotExist):
    """Callers may catch it as either."""


@lru_cache(maxsize=64)
def thaw(digest: str) -> Script:
    """Raises ScenarioError if the snapshot is gone, or the engine no longer takes it."""
    snapshot = Snapshot.objects.filter(pk=digest).first()
    if snapshot is None:
        raise _Gone([Problem(None, None, DELETED)])
    embedded = {} if "station" in snapshot.document else {"layout": snapshot.layout}
    return parse(snapshot.document | embedded, catalogue(), snapshot.layout)


def save_draft(scenario: Scenario, document: dict[str, Any], version: int) -> None:
    """`version` is the one that the editor started from. Raises EditConflict."""
    current = Scenario.objects.filter(pk=scenario.pk, version=version)
    if not current.update(draft=document, version=F("version") + 1, updated=timezone.now()):
        raise EditConflict
    scenario.draft, scenario.version = document, version + 1


def publish(scenario: Scenario) -> Revision:
    """Raises ScenarioError unless its solution passes, and EditConflict if the draft moved on."""
    script = script_of(scenario.draft)
    if problems := runner.check(script):
        raise ScenarioError(problems)
    with transaction.atomic():
        current = Scenario.objects.filter(pk=scenario.pk, version=scenario.version)
        if not current.select_for_update().values_list("pk"):
            raise EditConflict
        scenario.published = scenario.revisions.create(
            number=(scenario.revisions.aggregate(last=Max("number"))["last"] or 0) + 1,
            version=scenario.version,
            snapshot=freeze(script),
            card=_card(script),
        )
        scenario.save(update_fields=["published"])
    return scenario.published


def delete(scenario: Scenario) -> None:
    """With the runs that its author made in the builder. Graded runs keep their own text."""
    building = (Run.Purpose.PREVIEW, Run.Purpose.ARRANGE, Run.Purpose.RECORD, Run.Purpose.SKETCH)
    own = Run.objects.filter(learner__user=scenario.author_id, key=scenario.key)
    with transaction.atomic():
        own.filter(purpose__in=building).delete()
        scenario.delete()
    sweep()
