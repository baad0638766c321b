"""Keeps a railway's log: the open chapter and the news in its row, and closed chapters beside it.

Entries stay plain JSON here, since a request reads few of them.
"""

import json
import zlib
from collections import Counter
from typing import Any

from aspects import interlocking as il
from quizzes.live.models import Chapter, Participant, Railway
from quizzes.live.railway import replay
from quizzes.live.railway.log import Change
from quizzes.live.railway.state import World, train_of

CHAPTER_SECONDS = 60
MAX_CHAPTER_ITEMS = 200  # entries and moves
MAX_NEWS = 30  # for the instructor
MAX_STATION_NEWS = 12
MAX_CAB_NEWS = 8


def opened(layout: il.Layout, engine: il.State, clock: int) -> dict[str, Any]:
    """Return an empty chapter."""
    return {"first": clock, "last": clock, "engine": il.dump_state(layout, engine)}


def _latest(entries: list[dict[str, Any]], world: World) -> list[dict[str, Any]]:
    """Return those that are among the last few of the instructor, or of anybody in a seat."""
    counts = Counter[str]()
    kept = []
    for age, entry in enumerate(reversed(entries)):
        seats = [seat for seat in entry.get("to", ()) if seat in world.seats]
        counts.update(seats)
        limits = {seat: MAX_CAB_NEWS if train_of(seat) else MAX_STATION_NEWS for seat in seats}
        if age < MAX_NEWS or any(counts[seat] <= limit for seat, limit in limits.items()):
            kept.append(entry)
    return kept[::-1]


def append(railway: Railway, layout: il.Layout, change: Change) -> None:
    """Add a change to the log. The caller saves the railway, in the same transaction."""
    world = change.world
    new = [entry.stored() for entry in change.entries]
    if new:
        railway.news = _latest([*railway.news, *new], world)
    entries = [*railway.chapter.get("entries", ()), *new]
    moves = [*railway.chapter.get("moves", ()), *map(list, change.moves)]
    railway.chapter |= {"last": world.clock, "entries": entries, "moves": moves}
    long = world.clock - railway.chapter["first"] >= CHAPTER_SECONDS
    if long or len(entries) + len(moves) >= MAX_CHAPTER_ITEMS:
        content = zlib.compress(json.dumps(railway.chapter, ensure_ascii=False).encode())
        Chapter.objects.create(railway=railway, version=railway.version, content=content)
        railway.chapter = opened(layout, world.engine, world.clock)


def chapters_of(railway: Railway) -> list[replay.Chapter]:
    """Return the whole log up to the railway as it was read, the open chapter included."""
    closed = railway.chapters.filter(version__lte=railway.version).order_by("version", "pk")
    contents = (zlib.decompress(content) for content in closed.values_list("content", flat=True))
    chapters = [replay.Chapter.model_validate_json(content) for content in contents]
    return [*chapters, replay.Chapter.model_validate(railway.chapter)]


def actions_of(participant: Participant) -> list[dict[str, Any]]:
    """Return what a person did on each of their room's railways, for the download of their data."""
    found = []
    for railway in Railway.objects.filter(room=participant.room_id).order_by("number"):
        entries = (entry for chapter in chapters_of(railway) for entry in chapter.entries)
        own = [entry.stored() for entry in entries if entry.person == participant.pk]
        if own:
            found.append({"name": railway.name, "started": railway.started, "log": own})
    return found
