"""Syncs the catalogue into the database, and reads it back once for each process."""

import hashlib
import json
import time
from dataclasses import dataclass

from django.db import transaction

from aspects.catalogue.catalogue import Catalogue, Frame
from aspects.catalogue.loader import load_catalogue
from aspects.catalogue.signs import Sign
from aspects.models import Edition, Entry

RECHECK_SECONDS = 30  # how long a process may lag behind a sync that another one made


@dataclass(frozen=True)
class Changes:
    added: int
    changed: int
    retired: int


@dataclass(frozen=True)
class _Held:
    digest: str
    catalogue: Catalogue
    until: float


_held: _Held | None = None


@transaction.atomic
def sync(source: Catalogue) -> Changes:
    """Make the database hold `source`. Signs that it lacks are retired, not deleted."""
    global _held
    frame = source.frame.model_dump(mode="json")
    wanted = [
        Entry(id=sign.id, position=position, data=sign.model_dump(mode="json"))
        for position, sign in enumerate(source.signs)
    ]
    whole = json.dumps([frame, [entry.data for entry in wanted]], sort_keys=True)
    digest = hashlib.sha256(whole.encode()).hexdigest()
    # The lock on this row makes servers that start together sync one after another.
    edition, _ = Edition.objects.select_for_update().get_or_create(pk=1, defaults={"frame": {}})
    stored = {row.id: (row.position, row.retired, row.data) for row in Entry.objects.all()}
    stale = [one for one in wanted if stored.get(one.id) != (one.position, False, one.data)]
    Entry.objects.bulk_create(
        stale,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["position", "retired", "data"],
    )
    retired = (
        Entry.objects.filter(retired=False).exclude(id__in=source.entries).update(retired=True)
    )
    if edition.digest != digest:
        Edition.objects.update(digest=digest, frame=frame)
    # Reading it back would put a second copy in memory.
    _held = _held or _Held(digest, source, until=0)
    forget()
    added = sum(entry.id not in stored for entry in stale)
    return Changes(added, len(stale) - added, retired)


def catalogue() -> Catalogue:
    """The catalogue that the database holds."""
    return _current().catalogue


def catalogue_digest() -> str:
    return _current().digest


def retired_sign(sign_id: str) -> Sign | None:
    row = Entry.objects.filter(id=sign_id, retired=True).first()
    return Sign.model_validate(row.data) if row else None


def forget() -> None:
    """Make the next read look at the database again."""
    global _held
    if _held:
        _held = _Held(_held.digest, _held.catalogue, until=0)


def _current() -> _Held:
    global _held
    held = _held
    if held and time.monotonic() < held.until:
        return held
    digest = Edition.objects.values_list("digest", flat=True).first()
    if digest is None:  # migrated, but never synced
        sync(load_catalogue())
        return _current()
    found = held.catalogue if held and held.digest == digest else _read()
    _held = held = _Held(digest, found, time.monotonic() + RECHECK_SECONDS)
    return held


def _read() -> Catalogue:
    rows = Entry.objects.filter(retired=False).values_list("data", flat=True)
    frame = Frame.model_validate(Edition.objects.get().frame)
    return Catalogue(frame, tuple(Sign.model_validate(data) for data in rows))
