"""What a desk tells of the railway's log: its last lines, what is fresh, and a refusal."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from django.utils.translation import get_language, pgettext

from aspects import interlocking as il
from quizzes.live.desk.viewer import Viewer
from quizzes.live.railway.log import Entry, action_in_words
from quizzes.live.railway.state import OVERSEER
from quizzes.scenarios.panel_notices import Refusal
from quizzes.scenarios.runner import Note

MAX_LINES = 20
FRESH_SECONDS = 20  # for which a message, an incident or a refusal stays in the foreground
ALARMING = ("incident", "breach", "missed")
EQUIPMENT = ("carry ", "crew ", "traction ", "call ")  # how a scenario makes its trains up


class Line(NamedTuple):
    key: str
    at: int
    who: str = ""
    action: str = ""  # in words
    accepted: bool = True
    note: Note | None = None


def _lines(entries: Sequence[Entry], names: Mapping[int, str]) -> Iterator[Line]:
    for entry in reversed(entries):
        for index, note in reversed(list(enumerate(entry.notes))):
            if note.kind not in ("refusal", "why"):
                yield Line(f"{entry.number}-{index}", entry.at, note=note)
        if entry.action and (entry.seat or not entry.action.startswith(EQUIPMENT)):
            automatic = pgettext("seat", "automatic") if entry.seat else ""
            who = automatic if entry.person is None else names.get(entry.person, "")
            words = action_in_words(entry.action, get_language())
            yield Line(str(entry.number), entry.at, who, words, entry.accepted)


def log_lines(entries: Sequence[Entry], names: Mapping[int, str]) -> list[Line]:
    """Return the last lines of the log, the latest first."""
    return list(islice(_lines(entries, names), MAX_LINES))


def _is_loud(viewer: Viewer, entry: Entry, note: Note) -> bool:
    """A request for consent is a task instead, and its answer is news only to the other end."""
    if note.kind != "message":
        return note.kind in ALARMING or (
            note.code == "instruction-rejected" and bool(viewer.station)
        )
    if not (note.code or "").startswith("consent-"):
        return True
    return bool(viewer.station) and note.code != "consent-asked" and entry.seat != viewer.seat


def fresh_lines(viewer: Viewer) -> list[Line]:
    """Return the messages and incidents of the last few seconds."""
    since = viewer.situation.world.clock - FRESH_SECONDS
    entries = viewer.situation.news(viewer.seat if viewer.seat and viewer.station else OVERSEER)
    return [
        Line(f"{entry.number}-{index}", entry.at, note=note)
        for entry in entries
        for index, note in enumerate(entry.notes)
        if entry.at >= since and _is_loud(viewer, entry, note)
    ]


def entries_for(viewer: Viewer) -> list[Entry]:
    """Return the latest entries that the viewer may know of.

    Onlookers and the wall are not told what the instructor does, what no seat has heard, or whose
    command was refused.
    """
    if viewer.seat and not viewer.leads:
        return viewer.situation.news(viewer.seat)
    entries = viewer.situation.news(OVERSEER)
    if viewer.leads:
        return entries
    return [entry for entry in entries if entry.to and entry.accepted and entry.seat != OVERSEER]


def standing_refusal(viewer: Viewer, entries: Sequence[Entry]) -> Refusal | None:
    """Return why the viewer's last command was refused, for as long as a cause is left."""
    own = (e for e in reversed(entries) if e.action and e.person == viewer.person)
    entry = None if viewer.person is None else next(own, None)
    if entry is None or entry.accepted:
        return None
    notes = [note for note in entry.notes if note.kind == "refusal"]
    age = viewer.situation.world.clock - entry.at
    if age > FRESH_SECONDS and entry.action.partition(" ")[0] not in il.USAGE:
        return None
    if age > FRESH_SECONDS:
        reasons = il.step(viewer.layout, viewer.engine, entry.action)[1].reasons
        causes = {(reason.kind, reason.element) for reason in reasons}
        notes = [note for note in notes if (note.code, note.element) in causes]
    return Refusal(entry.action, tuple(notes)) if notes else None
