"""The instructor's screen and the projector's, and what the instructor does to a room."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from quizzes.access import instructor_required
from quizzes.live import frame, people, rooms
from quizzes.live.access import led_room
from quizzes.live.activities import Screen, activity_named, templates_of
from quizzes.live.address import network_hosts
from quizzes.live.forms import OpenForm
from quizzes.live.models import Participant, Room

Status = Participant.Status


@require_POST
@instructor_required
def open_room(request: HttpRequest) -> HttpResponse:
    form = OpenForm(request.user, request.POST)
    if not form.is_valid():
        messages.error(request, _("Choose one of the classes that you teach."))
        return redirect("live")
    return redirect(rooms.open_room(request.user, form.cleaned_data["classroom"]).lead_url)


@frame.polled("lead_version")
@instructor_required
def lead(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room = led_room(request, room_id, even_ended=True)
    if room.ended:
        ended = Screen("live/_ended.html", {"kept": templates_of("kept")})
        return frame.show(request, room, "lead", ended, room.lead_version)
    screen = activity_named(room.activity).instructor(request, room)
    return frame.show(request, room, "lead", screen, room.lead_version, crowd=_crowd(room))


@frame.polled("lead_version")
@instructor_required
def room_people(request: HttpRequest, room_id: UUID) -> HttpResponse:
    """The people and the door alone, for an activity that has pages of its own."""
    room = led_room(request, room_id, even_ended=True)
    if room.ended:
        return frame.send_to(request, room.lead_url)
    screen = Screen("live/_people_page.html")
    return frame.show(request, room, "lead", screen, room.lead_version, crowd=_crowd(room))


def _crowd(room: Room) -> dict[str, Any]:
    """Return the places by their status, and the class's members who have none."""
    places = list(room.participants.select_related("claims").order_by("name"))
    crowd: dict[str, Any] = {
        status: [place for place in places if place.status == status] for status in Status.values
    }
    crowd["newcomers"] = [place for place in crowd[Status.WAITING] if place.claims is None]
    if room.classroom:
        members = [member.user for member in room.classroom.members.select_related("user")]
        placed = {place.user_id for place in places}
        crowd["members"] = {member.pk for member in members}
        crowd["absent"] = [member for member in members if member.pk not in placed]
    return crowd


@frame.polled("lead_version")
@instructor_required
def projector(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room = led_room(request, room_id, even_ended=True)
    if room.ended:
        return frame.show(request, room, "projector", Screen("live/_over.html"), room.lead_version)
    screen = activity_named(room.activity).projector(request, room)
    return frame.show(request, room, "projector", screen, room.lead_version)


@require_POST
@instructor_required
def door(request: HttpRequest, room_id: UUID) -> HttpResponse:
    """Set who may come in, or the address at which they do."""
    with rooms.locked(led_room(request, room_id).pk) as room:
        if (chosen := request.POST.get("door")) in ("open", "vetting"):
            room.vetting = chosen == "vetting"
        elif chosen in ("lock", "unlock"):
            room.locked = chosen == "lock"
        elif request.POST.get("host") in network_hosts():
            room.host = request.POST["host"]
        else:
            raise BadRequest
        room.save(update_fields=["locked", "vetting", "host"])
        rooms.bump(room, phones=False)
    return frame.done(request, room.lead_url)


@require_POST
@instructor_required
def admit(request: HttpRequest, room_id: UUID) -> HttpResponse:
    """Let in the people named. Whoever has gone meanwhile is passed over."""
    with rooms.locked(led_room(request, room_id).pk) as room:
        try:
            for place in _named(request, room):
                people.admit(room, place)
        except ValidationError as error:
            messages.error(request, error.message)
    return frame.done(request, room.lead_url)


@require_POST
@instructor_required
def remove(request: HttpRequest, room_id: UUID) -> HttpResponse:
    with rooms.locked(led_room(request, room_id).pk) as room:
        for place in _named(request, room):
            people.remove(room, place)
    return frame.done(request, room.lead_url)


def _named(request: HttpRequest, room: Room) -> list[Participant]:
    named = request.POST.get("people", "").split()
    return [place for place in room.participants.all() if str(place.pk) in named]


@require_POST
@instructor_required
def to_lobby(request: HttpRequest, room_id: UUID) -> HttpResponse:
    with rooms.locked(led_room(request, room_id).pk) as room:
        rooms.switch(room, Room.Activity.LOBBY)
    return redirect(room.lead_url)


@require_POST
@instructor_required
def end(request: HttpRequest, room_id: UUID) -> HttpResponse:
    with rooms.locked(led_room(request, room_id, even_ended=True).pk) as room:
        rooms.end(room)
    return redirect(room.lead_url)
