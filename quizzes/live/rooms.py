"""A room's life: its opening, its lock and version, its activity and its end."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.contrib.auth import get_user_model
from django.db import transaction
from django.db.models import F
from django.shortcuts import get_object_or_404
from django.utils import timezone

from quizzes.classes.models import Classroom
from quizzes.live.activities import activity_named
from quizzes.live.models.rooms import Room, idle_deadline, new_room_code

KEPT_FOR = timedelta(days=30)  # after its end, with its people's names


def open_room(instructor: Any, classroom: Classroom | None = None) -> Room:
    """Return a new room, or the open one: a class has one, and an instructor one for anybody."""
    tidy()
    with transaction.atomic():
        if classroom:
            Classroom.objects.select_for_update().get(pk=classroom.pk)
            earlier = Room.objects.filter(classroom=classroom)
        else:
            get_user_model().objects.select_for_update().get(pk=instructor.pk)
            earlier = Room.objects.filter(instructor=instructor, classroom=None)
        if room := earlier.filter(ends__gt=timezone.now()).first():
            return room
        code = new_room_code()
        while Room.objects.filter(code=code).exists():
            code = new_room_code()
        return Room.objects.create(instructor=instructor, classroom=classroom, code=code)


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


def end_rooms_of(classroom: Classroom) -> None:
    for room_id in Room.objects.filter(classroom=classroom).values_list("pk", flat=True):
        with locked(room_id) as room:
            end(room)


def tidy() -> None:
    """End the activities of rooms that have expired, and delete the rooms that ended long ago."""
    now = timezone.now()
    unfinished = Room.objects.filter(ends__lte=now).exclude(activity=Room.Activity.LOBBY)
    for room_id in unfinished.values_list("pk", flat=True):
        with locked(room_id) as room:
            end(room)
    Room.objects.filter(ends__lt=now - KEPT_FOR).delete()
