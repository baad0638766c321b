"""The way in at /live/, and a participant's screen."""

import secrets
from typing import Any
from uuid import UUID

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from quizzes.classes.access import posted
from quizzes.live import frame, people, rooms
from quizzes.live.access import BROWSER_COOKIE, browser_of, place_in, places_of
from quizzes.live.activities import Elsewhere, Screen, activity_named
from quizzes.live.forms import CodeForm, NameForm, OpenForm
from quizzes.live.models import Participant, Room
from quizzes.live.ways_in import ended_rooms

Status = Participant.Status


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def join(request: HttpRequest) -> HttpResponse:
    """Ask for the code, and then for a name. A wrong code is a 404, which `Limits` counts."""
    code_form = CodeForm(request.GET if "code" in request.GET else None)
    if code_form.is_valid():
        response = _enter(request, code_form.room)
    else:
        context: dict[str, Any] = {"form": code_form}
        if request.user.is_authenticated and request.user.is_instructor:
            context |= {"open_form": OpenForm(request.user), "ended": ended_rooms(request)}
        response = render(
            request, "live/join.html", context, status=404 if code_form.errors else 200
        )
    # Given before the name is sent, so that sending it twice takes one place.
    response.set_cookie(
        BROWSER_COOKIE,
        request.COOKIES.get(BROWSER_COOKIE) or secrets.token_urlsafe(24),
        max_age=2 * rooms.KEPT_FOR,
        secure=bool(request.is_secure()),
        httponly=True,
        samesite="Lax",
    )
    return response


def _enter(request: HttpRequest, room: Room) -> HttpResponse:
    place = place_in(request, room.pk)
    if place and place.status != Status.LEFT:
        return redirect(room)
    user = request.user if request.user.is_authenticated else None
    form = NameForm(posted(request), initial={"name": place.name if place else ""})
    context: dict[str, Any] = {"room": room, "form": form, "shut": room.locked and not place}
    if request.method == "POST" and (user or form.is_valid()):
        name = user.display_name if user else form.cleaned_data["name"]
        try:
            with rooms.locked(room.pk) as current:
                context["namesake"] = _take_place(request, current, name, user)
        except ValidationError as error:
            context["refusal"] = error.message
        else:
            if context["namesake"] is None:
                return redirect(room)
    return render(request, "live/name.html", context, status=400 if form.is_bound else 200)


def _take_place(request: HttpRequest, room: Room, name: str, user: Any) -> Participant | None:
    """Return None once the visitor has a place, or the namesake whom they may be."""
    browser = browser_of(request)
    if not browser:
        raise ValidationError(
            _("Allow cookies for this site, and try again. They keep your place.")
        )
    if place := place_in(request, room.pk):
        if place.status == Status.LEFT:
            people.come_back(room, place, name, user)
        return None
    namesake = None if user else people.namesake(room, name)
    answer = request.POST.get("namesake")
    if namesake is None or answer == "another":
        people.join(room, browser, name, user)
    elif answer == "me" and namesake.user_id is None:
        people.claim(room, browser, namesake)
    else:
        return namesake
    return None


@frame.polled("version")
def phone(request: HttpRequest, room_id: UUID) -> HttpResponse:
    place = place_in(request, room_id)
    if place is None:
        return _without_place(request, room_id)
    room = place.room
    screen: Screen | Elsewhere
    if room.ended or place.status != Status.PRESENT:
        screen = Screen("live/_outside.html")
    else:
        screen = activity_named(room.activity).phone(request, room, place)
    return frame.show(request, room, "phone", screen, room.version, participant=place)


def _without_place(request: HttpRequest, room_id: UUID) -> HttpResponse:
    """A sign-in may end with the browser, which a phone closes when it pleases."""
    browser = browser_of(request)
    taken_here = Participant.objects.filter(room=room_id, browser=browser)
    if browser and not request.user.is_authenticated and taken_here.exists():
        return frame.send_to(request, redirect_to_login(request.path).url)
    return render(request, "live/no_place.html", status=404)


@require_POST
def leave(request: HttpRequest, room_id: UUID) -> HttpResponse:
    get_object_or_404(places_of(request).filter(room=room_id)[:1])
    with rooms.locked(room_id) as room:
        if place := place_in(request, room_id):
            people.leave(room, place)
    return redirect("live")
