"""Who is asking: a room's instructor, or somebody with a place in it."""

import hashlib
from typing import Any
from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone

from quizzes.classes.access import classes_taught, refuse_change_if_archived
from quizzes.live.models import Participant, Room

BROWSER_COOKIE = "live"


def browser_of(request: HttpRequest) -> str:
    """Return the digest of the browser's cookie, or "". A copy of the database opens no door."""
    secret = request.COOKIES.get(BROWSER_COOKIE)
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest() if secret else ""


def rooms_led(user: Any) -> QuerySet[Room]:
    """Return the rooms, ended ones included, that the user may lead.

    A class's room is led by whoever teaches the class, and any other by the one who opened it.
    """
    if not (user.is_authenticated and user.is_instructor):
        return Room.objects.none()
    own = Q(instructor=user.pk, classroom=None)
    return Room.objects.filter(own | Q(classroom__in=classes_taught(user)))


def led_room(request: HttpRequest, room_id: UUID, even_ended: bool = False) -> Room:
    """Return a room that the user leads. Anybody else's does not exist."""
    rooms = rooms_led(request.user).select_related("classroom")
    if not even_ended:
        rooms = rooms.filter(ends__gt=timezone.now())
    room = get_object_or_404(rooms, pk=room_id)
    if room.classroom:
        refuse_change_if_archived(request, room.classroom)
    return room


def places_of(request: HttpRequest) -> QuerySet[Participant]:
    """Return the account's places, and those that this browser took with only a name."""
    own = Q(pk__in=[])
    if browser := browser_of(request):
        own |= Q(browser=browser, user=None)
    if request.user.is_authenticated:
        own |= Q(user=request.user.pk)
    return Participant.objects.filter(own)


def place_in(request: HttpRequest, room_id: UUID) -> Participant | None:
    """Return the visitor's place with its room, whatever its status. An account's comes first."""
    places = places_of(request).filter(room=room_id).select_related("room")
    return min(places, key=lambda place: place.user_id is None, default=None)


def participant_of(request: HttpRequest, room_id: UUID) -> Participant:
    """Return who is asking, with `.room`. It is a 404 unless they are present in an open room."""
    place = place_in(request, room_id)
    if place is None or place.status != Participant.Status.PRESENT or place.room.ended:
        raise Http404
    return place
