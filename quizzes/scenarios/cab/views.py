"""The cab's page."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from aspects import interlocking as il
from aspects.diagram import Layer, Mark, diagram_of
from aspects.store import catalogue
from aspects.text import Text
from quizzes.scenarios import drives, runner, runs, train_cards
from quizzes.scenarios.cab.forms import DecisionForm, switch_speeds
from quizzes.scenarios.cab.scenery import scenery, switch_stands
from quizzes.scenarios.instruction_form import posted_instruction, read_back_form
from quizzes.scenarios.looks import sign_picture, sign_sound
from quizzes.scenarios.models import Run, Step
from quizzes.scenarios.runner.driving import VISIBILITY, worth_deciding
from quizzes.scenarios.views.common import Attempt, attempt, own_run, run_context

NOT_ON_OFFER = Text("Odaberite jednu od ponuđenih brzina.", "Choose one of the speeds on offer.")
NOTHING_IN_VIEW = _("No sign is in view yet. Go on, or change your speed.")
REASONS = {
    "start": _("You take over the train."),
    "sign": _("You are given a sign:"),
    "sight": _("Ahead of you:"),
    "changed": _("What is ahead has changed."),
    "stopped": _("The train is standing."),
    "waiting": _("Nothing has changed."),
    "message": _("You have a message."),
    "limit": _("The whole train has left the slower stretch."),
}


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def cab(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = own_run(request, run_id)
    if run.seat != "cab" or drives.is_real_time(run):
        return redirect(run)
    try:
        tried = _act(request, run) if request.method == "POST" else Attempt()
        if request.method == "POST" and not (tried.error or "HX-Request" in request.headers):
            return redirect("cab-run", run_id)
        context = run_context(run) | {"error": tried.error}
    except runs.Outdated:
        return redirect("scenario-debrief", run_id)
    context |= _windscreen(context, request.POST if tried.status == 400 else None)
    return render(request, "scenarios/cab/cab.html", context, status=tried.status)


def _act(request: HttpRequest, run: Run) -> Attempt:
    if "instruction" in request.POST:
        return attempt(request, run, posted_instruction("readback", request.POST))
    if "move" not in request.POST:  # an answer, or a request for a hint
        return attempt(request, run)
    script, state = runs.situation(run)
    due = runner.decision(script, state)
    if due is None:
        return attempt(request, run, "stop")  # refused, with the reason
    form = DecisionForm(script.layout, due.train, request.POST, script.staffed)
    return (
        attempt(request, run, str(form.order())) if form.is_valid() else Attempt(400, NOT_ON_OFFER)
    )


def _since_decision(steps: Sequence[Step]) -> list[runner.Note]:
    """What followed the last decision, though a question or a hint has come between."""
    notes: list[runner.Note] = []
    for entry in (step.entry for step in steps):
        notes[:0] = entry.notes
        if entry.verb in ("go", "stop"):
            break
    return notes


def _teaches(layout: il.Layout, note: runner.Note, sights: Sequence[il.Sight]) -> bool:
    """A signal that is still in view is explained only while it holds the train as before.

    Anything else could be read as advice on what it shows now.
    """
    if note.kind != "why":
        return note.code == "passed" and note.element in layout.markers
    same = (sight for sight in sights if sight.name == note.element and sight.shown)
    return all(sight.duty == "stop" and sight.entry == note.entry for sight in same)


def _prepared(state: runner.RunState, due: runner.Decision) -> int | None:
    """Nothing once the place is in view: there the driver decides anew, and Go on goes past it."""
    goal = due.train.goal
    arrived = goal and any(sight.name == goal[0] for sight in due.sights)
    return None if arrived or not due.train.speed else state.driving.prepared(due.train)


def _heading(due: runner.Decision) -> str:
    if due.signs:
        return str(REASONS["sign"])
    if due.reason in ("sight", "changed") and not due.sights:
        return str(NOTHING_IN_VIEW)
    return str(REASONS.get(due.reason, ""))


def _windscreen(context: dict[str, Any], refused: QueryDict | None) -> dict[str, Any]:
    run, script, state = context["run"], context["script"], context["state"]
    layout, train = script.layout, state.engine.train(script.file.train)
    due = None if run.over else runner.decision(script, state)
    visibility = VISIBILITY[script.file.light]
    ahead = il.ahead(layout, state.engine, train, visibility) if train else ()
    sights = due.sights if due else worth_deciding(script, ahead)
    # The map tells where the train is, as route knowledge would, and nothing that a signal would.
    hidden: tuple[Layer, ...] = ("aspects", "routes", "positions", "faults", "consent", "markers")
    alone = state.engine._replace(trains=(train,) if train else ())
    marks: dict[Any, Mark] = {("train", script.file.train): "subject"}
    # An exam keeps these back, and beside a question they could give its answer away.
    notes = [] if run.sealed or context["question"] else _since_decision(context["steps"])
    last = context["last"]
    night = script.file.light == "night"
    return {
        "train": train,
        "undecided": not run.over and drives.can_drive(run),
        "stands": [] if script.file.switch_signals else switch_stands(ahead, night),
        "paperwork": train_cards.card(script, state, train) if train else None,
        "read_back": read_back_form(layout, state.engine, train) if due and train else None,
        "things": scenery(layout, state.engine, sights, night),
        "due": due,
        "reason": _heading(due) if due else None,
        "signs": [(sign_picture(s, night), sign_sound(s)) for s in due.signs] if due else [],
        "form": DecisionForm(layout, due.train, refused, script.staffed) if due else None,
        "prepared": _prepared(state, due) if due else None,
        "answered_right": bool(last and last.question and last.response in last.question.keys),
        "remark": next((note for note in notes if note.kind == "remark"), None),
        "lessons": [note for note in notes if _teaches(layout, note, sights)],
        "switch_speeds": switch_speeds(layout),
        "indicators": any(signal.speed_indicator for signal in layout.signals.values()),
        "visibility": visibility,
        "map": diagram_of(catalogue(), layout, alone, omit=hidden, marks=marks),
    }
