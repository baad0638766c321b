"""The instructor chooses a railway: an exercise, a scenario, or a layout with trains."""

from itertools import count
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from aspects import interlocking as il
from aspects.diagram import diagram_of
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.access import instructor_required
from quizzes.live import railway_sources, railways
from quizzes.live.access import led_room
from quizzes.live.automatic.territory import territory_of
from quizzes.live.desk import seating
from quizzes.live.desk.forms import ConditionsForm, TrainFormSet, place_of
from quizzes.live.desk.leading import people_in
from quizzes.live.desk.viewer import running_viewer
from quizzes.live.models import Room
from quizzes.live.railway.state import INSTRUCTOR, MAX_SEATS
from quizzes.scenarios import library
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.reader import layout_in
from quizzes.scenarios.runner import ActionError

FEWEST_PROPOSED = 2  # trains
SEATS = ("panel", "cab", "shunter")  # in which order scenarios are offered


def _start(request: HttpRequest, room: Room, script: Script, exercise: str = "") -> HttpResponse:
    """Set the railway up, paused, with the people in its seats. One that is under way is kept."""
    running = running_viewer(room, INSTRUCTOR)
    if running and running.situation.world.started:
        messages.warning(request, _("An exercise is under way. End it before you start another."))
        return redirect("live-control", room.pk)
    situation = railways.start(room, script, exercise=exercise)
    railways.assign(room.pk, seating.opening(situation, people_in(room)))
    return redirect("live-control", room.pk)


@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def choose(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room, error = led_room(request, room_id), None
    if request.method == "POST":
        try:
            if slug := request.POST.get("exercise"):
                return _start(request, room, railway_sources.of_exercise(slug), slug)
            key = request.POST.get("scenario", "")
            return _start(request, room, railway_sources.of_scenario(key, request.user))
        except ActionError as unfit:
            error = unfit.text
    listings = library.by_level(library.listings(request.user))
    context = {
        "room": room,
        "error": error,
        "scenarios": sorted(listings, key=lambda listing: SEATS.index(listing.seat)),
        "layouts": railway_sources.layouts(request.user),
    }
    return render(request, "live/desk/choose.html", context, status=400 if error else 200)


def _proposed_rows(layout: il.Layout, people: int) -> list[dict[str, Any]]:
    """Return a train for each person who gets no station, and spare rows up to the last seat."""
    stations = len(territory_of(layout).stations)
    most = max(MAX_SEATS - stations, 1)
    wanted = min(max(people - stations, FEWEST_PROPOSED), most)
    rows: list[dict[str, Any]] = [
        {"name": t.name, "place": place_of(t), "kind": t.kind, "minute": -(-t.at // 60)}
        for t in railway_sources.default_trains(layout, wanted)
    ]
    taken = {row["name"] for row in rows}
    names = (name for name in map(str, count(201)) if name not in taken)
    return rows + [{"name": next(names), "minute": 0} for _row in range(most - len(rows))]


@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def trains(request: HttpRequest, room_id: UUID) -> HttpResponse:
    room, error = led_room(request, room_id), None
    try:
        source = railway_sources.layout_source(request.GET.get("layout", ""), request.user)
    except ActionError as unfit:
        messages.error(request, say(unfit.text))
        return redirect("live-railway-choose", room.pk)
    layout = layout_in(source)
    posted = request.POST if request.method == "POST" else None
    proposed = None if posted is not None else _proposed_rows(layout, len(people_in(room)))
    rows = TrainFormSet(posted, initial=proposed, form_kwargs={"layout": layout})
    conditions = ConditionsForm(posted)
    if rows.is_valid() and conditions.is_valid():
        chosen = [train for row in rows if (train := row.choice())]
        try:
            script = railway_sources.of_layout(source, chosen, **conditions.cleaned_data)
            return _start(request, room, script)
        except ActionError as unfit:
            error = unfit.text
    shown = max((n for n, row in enumerate(rows, 1) if row["place"].value()), default=0) + 1
    context = {
        "room": room,
        "error": error,
        "diagram": diagram_of(catalogue(), layout),
        "rows": rows,
        "first_rows": rows.forms[:shown],
        "spare_rows": rows.forms[shown:],
        "conditions": conditions,
    }
    return render(request, "live/desk/trains.html", context, status=200 if posted is None else 400)


@require_POST
@instructor_required
def again(request: HttpRequest, room_id: UUID) -> HttpResponse:
    """Set the railway that has ended up again, with the seats moved on."""
    room = led_room(request, room_id)
    last = railways.advance(room.pk)
    if last.world.ended:
        try:
            fresh = railways.start(room, last.script, exercise=last.railway.exercise)
            railways.assign(room.pk, seating.rotated(fresh, people_in(room), last.world))
        except ActionError as error:
            messages.error(request, say(error.text))
            return redirect(room.lead_url)
    return redirect("live-control", room.pk)
