"""The page of the real-time cab, and the sheet that it shows while the train is paused."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from aspects import interlocking as il
from aspects.interlocking.trains.physics import vehicle_of
from quizzes.scenarios import drives, runs, train_cards
from quizzes.scenarios.cab import choice, desk
from quizzes.scenarios.cab.forms import switch_speeds
from quizzes.scenarios.cab.scenery import scenery
from quizzes.scenarios.instruction_form import posted_instruction, read_back_form
from quizzes.scenarios.runner.driving import VISIBILITY, worth_deciding
from quizzes.scenarios.views.common import Attempt, attempt, own_run, run_context

REPLIES = ("said-again", "instruction-accepted", "instruction-rejected")  # to a read-back


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def live(request: HttpRequest, run_id: UUID) -> HttpResponse:
    """A POST answers a question, reads an instruction back or asks for a hint."""
    run = own_run(request, run_id)
    if run.seat != "cab" or not drives.can_drive(run):
        return redirect(run)
    in_place = "X-Sheet" in request.headers
    tried = Attempt()
    if request.method == "POST":
        tried = attempt(request, run, posted_instruction("readback", request.POST))
        if not (in_place or tried.error):
            return redirect("cab-live", run_id)
    try:
        context = run_context(run) | {"error": tried.error}
    except runs.Outdated:
        return redirect("scenario-debrief", run_id)
    if context["last"] and context["last"].question and request.method != "POST":
        context["last"] = None  # An answer is reviewed once, and not at every later pause.
    context |= _sheet(context)
    if in_place:
        return render(request, "scenarios/cab/live/_sheet.html", context, status=tried.status)
    context |= desk.fittings(context["script"], desk.equipment_of(context["train"]))
    context["chosen"] = choice.SESSION_KEY in request.session
    return render(request, "scenarios/cab/live/page.html", context, status=tried.status)


def _sheet(context: dict[str, Any]) -> dict[str, Any]:
    run, script, state = context["run"], context["script"], context["state"]
    layout, train = script.layout, state.engine.train(script.file.train)
    question = context["question"]
    last = context["last"]
    light = script.file.light
    # A question may speak of a sign that is still small in the windscreen.
    needs_signs = train and question and not question.picture
    sights = il.ahead(layout, state.engine, train, VISIBILITY[light]) if needs_signs else ()
    things = scenery(layout, state.engine, worth_deciding(script, sights), light == "night")
    return {
        "train": train,
        "replies": [note for note in last.notes if note.code in REPLIES] if last else [],
        "vehicle": vehicle_of(train).name if train else None,
        "undecided": not (run.over or drives.is_real_time(run)),
        "in_view": [thing for thing in things if thing.picture],
        "paperwork": train_cards.card(script, state, train) if train else None,
        "read_back": read_back_form(layout, state.engine, train)
        if train and not run.over
        else None,
        "switch_speeds": switch_speeds(layout),
    }
