"""The frame around a room's screens, which a browser asks about once a second.

It asks at the page's own address, with `?since=` and the version that it shows. The answer is a
204 if nothing is new, the frame's HTML if something is, or a `Live-Location` header to go to.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib.messages import get_messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from django_htmx.http import HttpResponseClientRefresh, trigger_client_event

from quizzes.access import View
from quizzes.live.activities import Elsewhere, Screen, activity_named
from quizzes.live.models import Room


def polled(version_field: str) -> Callable[[View], View]:
    """Answer "nothing new" with one query, before anybody is asked who they are."""

    def decorate(view: View) -> View:
        @wraps(view)
        def quick(request: HttpRequest, room_id: UUID) -> HttpResponseBase:
            if "since" in request.GET:
                room = Room.objects.filter(pk=room_id, ends__gt=timezone.now()).order_by()
                for version, activity in room.values_list(version_field, "activity"):
                    if request.GET["since"] == str(version) and not activity_named(activity).moving:
                        return HttpResponse(status=204)
            return view(request, room_id)

        return require_safe(never_cache(quick))

    return decorate


def show(
    request: HttpRequest,
    room: Room,
    kind: str,
    screen: Screen | Elsewhere,
    version: int,
    **context: Any,
) -> HttpResponse:
    """Return the page `live/KIND.html` around a screen or, to a poll, only its frame.

    Read `version` before the screen is made, so that a change in between is drawn again.
    """
    if isinstance(screen, Elsewhere):
        return send_to(request, screen.url)
    frame = {
        "body": f"live/_{kind}.html",
        "screen": screen.template,
        "head": activity_named(room.activity).head,
        "version": version,
    }
    context = {"room": room, "frame": frame} | context | screen.context
    template = "live/_frame.html" if "since" in request.GET else f"live/{kind}.html"
    return render(request, template, context)


def send_to(request: HttpRequest, url: str) -> HttpResponse:
    if "since" in request.GET:
        return HttpResponse(status=204, headers={"Live-Location": url})
    return redirect(url)


def done(request: HttpRequest, url: str) -> HttpResponse:
    """Answer a POST: htmx has the frame drawn at once, and a plain form goes to `url`."""
    if "HX-Request" not in request.headers:
        return redirect(url)
    if len(get_messages(request)):
        return HttpResponseClientRefresh()  # only a whole page shows them
    return trigger_client_event(HttpResponse(status=204), "live-refresh")
