"""The cab's page with its sheet, and its step request. `leading` makes either the instructor's."""

from typing import Any, NamedTuple
from uuid import UUID

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from aspects.interlocking.trains.physics import vehicle_of
from aspects.text import Text
from quizzes.live import access, railways
from quizzes.live.cab.answers import answer
from quizzes.live.cab.driver import Driver, driver_of
from quizzes.live.desk.briefings import briefing_for
from quizzes.live.railway.state import INSTRUCTOR
from quizzes.scenarios import train_cards
from quizzes.scenarios.cab import desk
from quizzes.scenarios.cab.forms import switch_speeds
from quizzes.scenarios.cab.step_answer import SIGNS_GIVEN
from quizzes.scenarios.cab.step_request import read_step
from quizzes.scenarios.instruction_form import posted_instruction, read_back_form
from quizzes.scenarios.runner import ActionError, goals, timetable

LEADS = {"pause": railways.pause, "resume": railways.resume, "leave": railways.give_back}


class Visitor(NamedTuple):
    person: int
    home: str  # where they go once they have no train


def _visitor(request: HttpRequest, room_id: UUID, leading: bool) -> Visitor:
    if leading:
        return Visitor(INSTRUCTOR, access.led_room(request, room_id).lead_url)
    participant = access.participant_of(request, room_id)
    return Visitor(participant.pk, participant.room.get_absolute_url())


def _driver(room_id: UUID, person: int) -> Driver | None:
    try:
        return driver_of(railways.advance(room_id), person)
    except railways.NoRailway:
        return None


def _act(request: HttpRequest, room_id: UUID, person: int, seat: str) -> Text | None:
    """Do what a form on the sheet asks for. Return why not, if it is refused."""
    lead = LEADS.get(str(request.POST.get("lead"))) if person == INSTRUCTOR else None
    line = posted_instruction("readback", request.POST) or str(request.POST.get("action", ""))
    try:
        if lead:
            lead(room_id)
            return None
        entry = railways.act(room_id, person, seat, line)[1]
    except ActionError as error:
        return error.text
    refusals = (note.text for note in entry.notes if note.kind == "refusal") if entry else ()
    return next(iter(refusals), None)


def _paperwork(driver: Driver) -> train_cards.TrainCard:
    script, state = driver.situation.script, driver.world.run
    if driver.train:
        return train_cards.card(script, state, driver.train)
    timings = timetable.timings(script, state, driver.name)
    return train_cards.TrainCard(driver.name, False, timings, None)


def _sheet(driver: Driver) -> dict[str, Any]:
    script, train = driver.situation.script, driver.train
    form = read_back_form(script.layout, driver.world.engine, train) if train else None
    return {
        "driver": driver,
        "script": script,
        "train": train,
        "vehicle": vehicle_of(train).name if train else None,
        "switch_speeds": switch_speeds(script.layout),
        "briefing": briefing_for(driver.situation, driver.seat),
        "goals": goals(script, driver.world.run) if script.file.train == driver.name else [],
        "paperwork": _paperwork(driver),
        "read_back": form if driver.phase == "ordered" else None,
        "replies": driver.replies(),
        "log": [note for note in reversed(driver.notes()) if note.code not in SIGNS_GIVEN],
    }


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def cab(request: HttpRequest, room_id: UUID, leading: bool = False) -> HttpResponse:
    """A POST answers an instruction. The instructor's may also pause, resume or leave the seat."""
    person, home = _visitor(request, room_id, leading)
    driver = _driver(room_id, person)
    error = None
    if driver and request.method == "POST":
        error = _act(request, room_id, person, driver.seat)
        driver = _driver(room_id, person)
    if driver is None:
        return redirect(home)
    context = _sheet(driver) | {"error": error, "leading": leading, "home": home}
    status = 400 if error else 200
    if "X-Sheet" in request.headers:
        return render(request, "live/cab/_sheet.html", context, status=status)
    context |= desk.fittings(driver.situation.script, driver.equipment) | {
        "state": driver.world.run,
        "title": driver.situation.railway.title.say(get_language()),
        "step_url": reverse("live-lead-cab-step" if leading else "live-cab-step", args=[room_id]),
    }
    return render(request, "live/cab/page.html", context, status=status)


@require_POST
@never_cache
def step(request: HttpRequest, room_id: UUID, leading: bool = False) -> HttpResponse:
    """It is the driver's sign of life too. Whoever has no train is sent back to the room."""
    person, home = _visitor(request, room_id, leading)
    try:
        sent = read_step(request.body)
        situation = railways.drive(room_id, person, sent.number, sent.inputs)
    except ActionError as error:
        return JsonResponse({"error": error.text.say(get_language())}, status=400)
    except railways.NoRailway:
        return redirect(home)
    driver = driver_of(situation, person)
    return JsonResponse(answer(driver, sent)) if driver else redirect(home)
