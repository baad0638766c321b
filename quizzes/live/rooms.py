"""Changing a room: its lock, its version and its activity."""

from collections.abc import Iterator
from contextlib import contextmanager
from uuid import UUID

from django.db import transaction
from django.db.models import F
from django.shortcuts import get_object_or_404
from django.utils import timezone

from quizzes.live.activities import activity_named
from quizzes.live.models.rooms import Room, idle_deadline


@contextmanager
def locked(room_id: UUID) -> Iterator[Room]:
    """Yield the room as it is now, in a transaction that holds its row. Render nothing inside."""
    with transaction.atomic():
        yield get_object_or_404(Room.objects.select_for_update(), pk=room_id)


def bump(room: Room, phones: bool = True) -> None:
    """Have the screens drawn again, and keep the room alive. `room` itself is left as it was read.

    Pass `phones=False` for what only the instructor and the projector show, such as a count.
    """
    Room.objects.filter(pk=room.pk, ends__gt=timezone.now()).update(
        version=F("version") + int(phones),
        lead_version=F("lead_version") + 1,
        ends=idle_deadline(),
    )


def switch(room: Room, activity: str) -> None:
    """Turn a locked room to an activity. The one that it leaves is told."""
    if activity != room.activity:
        activity_named(room.activity).on_end(room)
        room.activity = activity
        room.save(update_fields=["activity"])
    bump(room)


def end(room: Room) -> None:
    """End a locked room for everybody."""
    switch(room, Room.Activity.LOBBY)
    room.ends = min(room.ends, timezone.now())
    room.save(update_fields=["ends"])
