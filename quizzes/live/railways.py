"""Runs a room's railway on the server's clock. Whoever asks first advances it, under the lock."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from hashlib import sha256
from math import floor
from time import time as now
from typing import NamedTuple
from uuid import UUID

from django.db import transaction
from django.db.models import Max
from django.http import Http404
from django.utils import timezone

from aspects import interlocking as il
from aspects.text import Text
from quizzes.live import railway_logs, rooms
from quizzes.live.models import Participant, Railway, Room
from quizzes.live.railway import play
from quizzes.live.railway.log import Change, Entry
from quizzes.live.railway.replay import Chapter
from quizzes.live.railway.seats import SEEN_EVERY, absence
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER, World
from quizzes.scenarios import library
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.runner import ActionError
from quizzes.scenarios.runner.recording import Input

MAX_CATCH_UP = 3  # seconds in one request; the rest of a longer silence never happened
MAX_RAILWAYS = 50  # in one room
MAX_REQUESTS = 100  # that are remembered
MAX_COMMANDS = 10  # of one participant in a second

TOO_MANY = Text(
    f"U jednoj sobi može se održati najviše {MAX_RAILWAYS} vožnji. Otvorite novu sobu.",
    f"One room can run at most {MAX_RAILWAYS} railways. Open a new room.",
)
TOO_FAST = Text(
    "Naredbe stižu prebrzo. Pokušajte ponovno.", "Commands are coming too fast. Try again."
)
STRANGER = Text("Ta osoba više nije u sobi.", "That person is no longer in the room.")


class NoRailway(Http404):
    """The room runs no railway, or one that this release can no longer open."""


@dataclass
class Situation:
    railway: Railway
    script: Script
    world: World

    @property
    def time(self) -> float:
        """The seconds on the railway's clock, with the part of the present one that has gone."""
        ticked = self.railway.ticked
        return self.world.clock + (0 if ticked is None else min(max(now() - ticked, 0), 0.999))

    def news(self, seat: str, after: int = 0) -> list[Entry]:
        """Return the latest entries that reach a seat, oldest first."""
        fresh = [entry for entry in self.railway.news if entry["number"] > after]
        heard = [entry for entry in fresh if seat == OVERSEER or seat in entry.get("to", ())]
        return [Entry.model_validate(entry) for entry in heard[-railway_logs.MAX_NEWS :]]

    def apply(self, change: Change) -> None:
        railway = self.railway
        railway.version += 1
        railway_logs.append(railway, self.script.layout, change)
        self.world = change.world
        if not self.world.running:
            railway.ticked = None
        elif railway.ticked is None:
            railway.ticked = now()
        if self.world.ended:
            railway.finished = railway.finished or timezone.now()


class History(NamedTuple):
    script: Script
    world: World
    entries: list[Entry]
    chapters: list[Chapter]


def situation_of(railway: Railway) -> Situation:
    """Raises NoRailway."""
    try:
        script = library.thaw(railway.snapshot_id)
        return Situation(railway, script, World.restored(script.layout, railway.state))
    except (ScenarioError, il.StateError):
        raise NoRailway from None


def history(railway: Railway) -> History:
    situation = situation_of(railway)
    chapters = railway_logs.chapters_of(railway)
    entries = [entry for chapter in chapters for entry in chapter.entries]
    return History(situation.script, situation.world, entries, chapters)


def _present(room_id: UUID) -> Railway:
    found = Railway.objects.filter(room=room_id, room__activity=Room.Activity.RAILWAY).first()
    if found is None:
        raise NoRailway
    return found


def _is_due(railway: Railway) -> bool:
    """Whether a second has passed, or the server's clock has been put back by more than one."""
    return railway.ticked is not None and abs(now() - railway.ticked) >= 1


def _catch_up(situation: Situation, until: float | None = None) -> None:
    """Let the seconds pass that are due, but none beyond `until` on the railway's clock."""
    railway = situation.railway
    if railway.ticked is None or not _is_due(railway):
        return
    seconds = floor(now() - railway.ticked)
    if not 0 < seconds <= MAX_CATCH_UP:
        seconds = MAX_CATCH_UP if seconds > 0 else 1
        railway.ticked = now() - seconds
    if until is not None:
        seconds = max(min(seconds, floor(until) - situation.world.clock), 0)
    railway.ticked += seconds
    if seconds:
        situation.apply(play.tick(situation.script, situation.world, seconds))


def _save(situation: Situation) -> None:
    situation.railway.state = situation.world.stored(situation.script.layout)
    changing = ["state", "version", "ticked", "chapter", "news", "requests", "finished"]
    situation.railway.save(update_fields=changing)


def _is_current(railway: Railway) -> bool:
    return Railway.objects.filter(pk=railway.pk, version=railway.version).exists()


@contextmanager
def _changing(room_id: UUID, read: Situation | None = None) -> Iterator[Situation]:
    """Yield the railway under its room's lock, and store what is done to it.

    `read` is used as it is if nothing has changed since it was read.
    """
    with rooms.locked(room_id) as room:
        situation = read if read and _is_current(read.railway) else situation_of(_present(room_id))
        version = situation.railway.version
        before = situation.world
        yield situation
        if situation.railway.version != version:
            _save(situation)
        if _outline(situation.world) != _outline(before):
            rooms.bump(room)


def _outline(world: World) -> object:
    """Return what decides which page each person has."""
    people = {seat: holder.person for seat, holder in world.seats.items()}
    return people, world.paused, world.ended


def start(room: Room, script: Script, exercise: str = "") -> Situation:
    """Turn a room to a new railway, which begins paused. Raises ActionError."""
    change = play.begin(script)
    with rooms.locked(room.pk) as locked:
        number = (locked.railways.aggregate(last=Max("number"))["last"] or 0) + 1
        if number > MAX_RAILWAYS:
            raise ActionError(TOO_MANY)
        on_end(locked)
        railway = Railway.objects.create(
            room=locked,
            number=number,
            snapshot=library.freeze(script),
            exercise=exercise,
            name=script.document["title"],
            state={},
            chapter=railway_logs.opened(script.layout, script.start, 0),
        )
        situation = Situation(railway, script, change.world)
        situation.apply(change)
        _save(situation)
        rooms.switch(locked, Room.Activity.RAILWAY)
    room.activity = Room.Activity.RAILWAY
    return situation


def advance(room_id: UUID) -> Situation:
    """Return the railway as it is now. While no second is due, that is one query and no lock."""
    return drive(room_id, None)


def attend(room_id: UUID, person: int | None) -> Situation:
    """Return the railway as it is now, and take note that a dispatcher is still at the desk."""
    situation = advance(room_id)
    world = situation.world
    if person is None or world.ended or absence(world, world.seat_of(person)) < SEEN_EVERY:
        return situation
    with _changing(room_id, situation) as current:
        current.apply(play.attend(current.script, current.world, person))
    return current


def drive(
    room_id: UUID, person: int | None, number: int = 0, inputs: Sequence[Input] = ()
) -> Situation:
    """Take a cab's step. An input counts from its own second, unless that is already over."""
    read = situation_of(_present(room_id))

    def has_news(world: World) -> bool:
        return person is not None and play.has_news(world, person, number, inputs)

    if not (_is_due(read.railway) or has_news(read.world)):
        return read
    with _changing(room_id, read) as situation:
        _catch_up(situation, inputs[-1].at if inputs else None)
        if person is not None and has_news(situation.world):
            situation.apply(play.drive(situation.script, situation.world, person, inputs, number))
        _catch_up(situation)
    return situation


def act(
    room_id: UUID, person: int, seat: str, line: str, token: str = ""
) -> tuple[Situation, Entry | None]:
    """Return the railway after a command, and the command's entry. Raises ActionError.

    The same command with the same token acts once. Its entry is None if that was long ago.
    """
    key = sha256(ascii((token, line)).encode()).hexdigest()[:16] if token else ""
    with _changing(room_id) as situation:
        railway = situation.railway
        _catch_up(situation)
        clock = situation.world.clock
        own = [request for request in railway.requests if request["person"] == person]
        if earlier := next((request for request in own if key and request["key"] == key), None):
            entries = (entry for entry in railway.news if entry["number"] == earlier["entry"])
            return situation, next(map(Entry.model_validate, entries), None)
        if person != INSTRUCTOR and sum(request["at"] == clock for request in own) >= MAX_COMMANDS:
            raise ActionError(TOO_FAST)
        change = play.act(situation.script, situation.world, person, seat, line)
        situation.apply(change)
        request = {"person": person, "key": key, "at": clock, "entry": change.entries[0].number}
        railway.requests = [*railway.requests, request][-MAX_REQUESTS:]
    return situation, change.entries[0]


def _do(room_id: UUID, action: Callable[[Script, World], Change]) -> Situation:
    with _changing(room_id) as situation:
        _catch_up(situation)
        situation.apply(action(situation.script, situation.world))
    return situation


def assign(room_id: UUID, people: Mapping[str, int | None]) -> Situation:
    """Give seats to participants or the instructor. None empties one. Raises ActionError."""

    def checked(script: Script, world: World) -> Change:
        present = Participant.objects.filter(room=room_id, status=Participant.Status.PRESENT)
        if set(people.values()) - {None, INSTRUCTOR, *present.values_list("pk", flat=True)}:
            raise ActionError(STRANGER)
        return play.assign(script, world, people)

    return _do(room_id, checked)


def take(room_id: UUID, seat: str) -> Situation:
    return _do(room_id, lambda script, world: play.take(script, world, seat))


def give_back(room_id: UUID) -> Situation:
    return _do(room_id, play.give_back)


def pause(room_id: UUID) -> Situation:
    return _do(room_id, play.pause)


def resume(room_id: UUID) -> Situation:
    return _do(room_id, play.resume)


def finish(room_id: UUID) -> Situation:
    return _do(room_id, play.finish)


def _on_unfinished(room: Room, action: Callable[[Script, World], Change]) -> None:
    for railway in room.railways.filter(finished=None):
        try:
            situation = situation_of(railway)
        except NoRailway:
            room.railways.filter(pk=railway.pk).update(finished=timezone.now(), ticked=None)
            continue
        situation.apply(action(situation.script, situation.world))
        _save(situation)


def on_end(room: Room) -> None:
    """End a locked room's railway."""
    _on_unfinished(room, play.finish)


def on_removal(room: Room, participant: Participant) -> None:
    """Leave the seat of somebody who is removed from a locked room to be worked automatically."""
    _on_unfinished(room, lambda script, world: play.dismiss(script, world, participant.pk))


def on_deletion(instance: Participant, **details: object) -> None:
    """Free the seat of somebody whose data is deleted, if the railway outlives that."""
    room_id = instance.room_id
    person = instance.pk

    def free_seat() -> None:
        if Railway.objects.filter(room=room_id, finished=None).exists():
            with rooms.locked(room_id) as room:
                _on_unfinished(room, lambda script, world: play.dismiss(script, world, person))
                rooms.bump(room)

    transaction.on_commit(free_seat, robust=True)


def snapshots_in_use() -> set[str]:
    return set(Railway.objects.values_list("snapshot_id", flat=True))
