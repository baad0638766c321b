"""The open rooms that a visitor is shown without having to type a code."""

from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils import timezone

from quizzes.classes.models import Classroom
from quizzes.live.access import places_of, rooms_led
from quizzes.live.models import Participant, Room


class WayIn(NamedTuple):
    room: Room
    url: str
    role: str  # "leads", "returns" or "joins"


def ways_in(request: HttpRequest) -> list[WayIn]:
    """Return the rooms that the visitor leads or has a place in, and those of their classes."""
    user = request.user
    now = timezone.now()
    places = dict(places_of(request).filter(room__ends__gt=now).values_list("room", "status"))
    led = set(rooms_led(user).filter(ends__gt=now).values_list("pk", flat=True))
    shown = Q(pk__in=[*places, *led])
    if user.is_authenticated:
        shown |= Q(classroom__in=Classroom.objects.filter(members__user=user.pk), locked=False)
    ways = []
    for room in Room.objects.filter(shown, ends__gt=now).select_related("classroom", "instructor"):
        status = places.get(room.pk)
        if room.pk in led:
            ways.append(WayIn(room, room.lead_url, "leads"))
        elif status in (Participant.Status.PRESENT, Participant.Status.WAITING):
            ways.append(WayIn(room, room.get_absolute_url(), "returns"))
        elif status != Participant.Status.REMOVED:
            ways.append(WayIn(room, room.join_url, "joins"))
    return ways


def ended_rooms(request: HttpRequest) -> QuerySet[Room]:
    """Return the rooms that the user led, the latest first."""
    return rooms_led(request.user).filter(ends__lte=timezone.now()).select_related("classroom")


def class_section(request: HttpRequest, classroom: Classroom) -> str:
    if classroom.archived:
        return ""
    room = Room.objects.filter(classroom=classroom, ends__gt=timezone.now()).first()
    return render_to_string("live/_of_class.html", {"classroom": classroom, "room": room}, request)
