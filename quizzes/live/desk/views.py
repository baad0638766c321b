"""The three pages of a running railway. Each asks its own address for news once a second."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods, require_safe

from aspects.text import Text
from quizzes.access import instructor_required
from quizzes.live import railways
from quizzes.live.access import led_room, participant_of
from quizzes.live.desk import leading
from quizzes.live.desk.forms import NewTrainForm
from quizzes.live.desk.page import desk_context, stamp_of
from quizzes.live.desk.viewer import Viewer, running_viewer
from quizzes.live.models import Room
from quizzes.live.railway.state import INSTRUCTOR
from quizzes.scenarios.instruction_form import posted_instruction
from quizzes.scenarios.runner import ActionError

NO_STATION = Text(
    "Tu naredbu daje prometnik, a vi sada ne vodite nijedan kolodvor.",
    "That command is a dispatcher's, and you are not working a station now.",
)


def _in_place(request: HttpRequest) -> bool:
    return "X-Panel" in request.headers


def _leave(request: HttpRequest, url: str) -> HttpResponse:
    if _in_place(request):
        return HttpResponse(status=204, headers={"X-Location": url})
    return redirect(url)


def _carry_out(request: HttpRequest, room: Room, viewer: Viewer, person: int) -> Text | None:
    """Do what was posted, and return what is wrong with it. A refusal is in the log instead."""
    action = posted_instruction("instruct", request.POST) or request.POST.get("action", "")
    try:
        if viewer.leads and "place" in request.POST:
            leading.add_train(room, viewer, request.POST)
        elif not (viewer.leads and leading.lead(room, viewer, action)):
            seat = viewer.seat_for(action)
            if seat is None:
                return NO_STATION
            railways.act(room.pk, person, seat, action, request.POST.get("token", ""))
    except ActionError as error:
        return error.text
    return None


def _page(
    request: HttpRequest, room: Room, viewer: Viewer, name: str, error: Text | None = None
) -> HttpResponse:
    """Answer with the whole page, with only its desk, or with "nothing new"."""
    in_place = _in_place(request)
    if in_place and request.GET.get("stamp") == stamp_of(room, viewer):
        return HttpResponse(status=204)
    blind = "blind" in request.GET
    context: dict[str, Any] = desk_context(room, viewer, request.GET.get("pick", ""), blind)
    context |= {"in_place": in_place, "error": error, "blind": blind, "without_menu": True}
    if viewer.leads and not in_place:
        context["train_form"] = NewTrainForm(viewer.layout)
    template = f"live/desk/_{name}.html" if in_place else f"live/desk/{name}.html"
    return render(request, template, context, status=400 if error else 200)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@gzip_page
def desk(request: HttpRequest, room_id: UUID) -> HttpResponse:
    """A dispatcher's panel, which people without a seat see with no commands."""
    participant = participant_of(request, room_id)
    room, error = participant.room, None
    viewer = running_viewer(room, participant.pk)
    if viewer and request.method == "POST":
        error = _carry_out(request, room, viewer, participant.pk)
        viewer = running_viewer(room, participant.pk)
    if viewer is None:
        return _leave(request, room.get_absolute_url())
    if viewer.drives:
        return _leave(request, reverse("live-cab", args=[room.pk]))
    return _page(request, room, viewer, "desk", error)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@gzip_page
@instructor_required
def control(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room, error = led_room(request, room_id), None
    viewer = running_viewer(room, INSTRUCTOR)
    if viewer and request.method == "POST":
        seat = viewer.seat
        error = _carry_out(request, room, viewer, INSTRUCTOR)
        viewer = running_viewer(room, INSTRUCTOR)
        if viewer and viewer.drives and viewer.seat != seat:
            return _leave(request, reverse("live-lead-cab", args=[room.pk]))
    if viewer is None:
        return _leave(request, room.lead_url)
    return _page(request, room, viewer, "control", error)


@require_safe
@never_cache
@gzip_page
@instructor_required
def projector(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room = led_room(request, room_id)
    viewer = running_viewer(room, None)
    if viewer is None:
        return _leave(request, room.projector_url)
    return _page(request, room, viewer, "projector")
