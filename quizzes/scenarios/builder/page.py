"""A draft's page, and what is chosen on its diagram."""

from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.text import Truncator
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect

from aspects.diagram import diagram_of
from aspects.interlocking import Problem
from aspects.store import catalogue
from aspects.text import Text
from quizzes.access import instructor_required
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import history
from quizzes.scenarios.builder.board import changes, pins, timeline
from quizzes.scenarios.builder.board.picking import Picked, picked
from quizzes.scenarios.builder.board.steps import next_step
from quizzes.scenarios.builder.editing import show_saved
from quizzes.scenarios.builder.history import undoable
from quizzes.scenarios.builder.home import UNTITLED
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.builder.words import placed
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.format.schema import LIMITS, MAX_SECONDS, ScenarioFile
from quizzes.scenarios.models import Scenario

CARD = "board-card"
CHANGED = Text(
    "Scenarij je u međuvremenu promijenjen. Ovo je njegovo sadašnje stanje, pa odaberite ponovno.",
    "The scenario has changed in the meantime. This is how it stands now, so choose again.",
)
BAD_DELAY = Text(
    f"Odgoda mora biti cijeli broj sekundi od 0 do {MAX_SECONDS}.",
    f"The delay must be a whole number of seconds from 0 to {MAX_SECONDS}.",
)


class ChoiceForm(forms.Form):
    pick = forms.CharField(required=False)
    choice = forms.CharField(required=False)
    moment = forms.CharField(required=False)
    seconds = forms.IntegerField(min_value=0, max_value=MAX_SECONDS, required=False)


@require_safe
@never_cache
@instructor_required
def scenario_page(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    """`?pick=` shows what an element or an item offers, and `&offer=` one offer's choices."""
    scenario = own_scenario(request, scenario_id)
    return _page(request, scenario, request.GET.get("pick", ""), request.GET.get("offer", ""))


def _page(
    request: HttpRequest,
    scenario: Scenario,
    pick: str,
    offer: str = "",
    refusals: list[Text] | None = None,
    status: int = 200,
) -> HttpResponse:
    context: dict[str, Any] = {"scenario": scenario, "visibilities": Scenario.Visibility.choices}
    context["link"] = request.build_absolute_uri(scenario.share_url)
    try:
        script = library.script_of(scenario.draft)
    except ScenarioError as error:
        context["problems"] = [placed(problem) for problem in error.problems]
        return render(request, "scenarios/builder/scenario.html", context, status=status)
    context |= _card(script, pick, offer)
    context |= {"script": script, "refusals": refusals, "saved": "saved" in request.GET}
    context["can_undo"] = bool(history.steps(request, scenario))
    if request.headers.get("HX-Target") == CARD:
        return render(request, "scenarios/builder/board/_card.html", context)
    lists = timeline.arranged(script)
    numbered = [row for rows in lists.values() for row in rows if row.number]
    problems = [_on_the_board(problem, numbered) for problem in runner.check(script)]
    context |= _board(script, numbered) | {
        "lists": lists,
        "untitled": scenario.title.hr in (UNTITLED.hr, UNTITLED.en),
        "problems": problems,
        "step": next_step(scenario, script, bool(problems)),
        "timed_cab": _is_timed_cab(script),
    }
    return render(request, "scenarios/builder/scenario.html", context, status=status)


def _card(script: Script, pick: str, key: str) -> dict[str, Any]:
    found = picked(script, pick)
    if found is None:
        return {}
    offer = next((offer for offer in found.offers if offer.key == key), None)
    return {
        "picked": found,
        "offer": offer,
        "moments": found.moments(offer.choices[0][1]) if offer and offer.timed else [],
        "dependants": changes.dependants(script, found.row) if found.row else [],
        "max_seconds": MAX_SECONDS,
    }


def _on_the_board(problem: Problem, numbered: list[timeline.Row]) -> Text:
    """Return a problem in words, with its item named as the board numbers it."""
    key = ".".join((problem.element or "").split(".")[:2])
    row = next((row for row in numbered if row.key == key), None)
    if row is None:
        return placed(problem)
    item = f"{row.noun} {row.number} ({Truncator(row.title.rstrip('.')).chars(60)})"
    return placed(problem, item)


def _board(script: Script, numbered: list[timeline.Row]) -> dict[str, Any]:
    portable = {name for stand in script.stands for name in stand.boards}
    diagram = pins.with_margin(diagram_of(catalogue(), script.layout, script.start))
    diagram = pins.with_boards_clear(diagram, portable)
    board = pins.Pinboard(diagram)
    drawn = {
        "markers": list(pins.markers(diagram)),
        "coming": list(board.coming(script, numbered)),
        "pins": list(board.pins(numbered)),
    }
    return {
        "diagram": pins.without_codes(diagram, portable),
        "overlay": render_to_string("scenarios/builder/board/_overlay.html", drawn),
        "room": {group: len(getattr(script.file, group)) < LIMITS[group] for group in LIMITS},
    }


def _is_timed_cab(script: Script) -> bool:
    """Whether a driver has a time to keep, which the model solution proves only step by step."""
    file = script.file
    booked = any(train.timetable for train in file.trains if train.name == file.train)
    shortened = file.time_limit < ScenarioFile.model_fields["time_limit"].default
    return file.seat == "cab" and (booked or shortened or any(goal.by for goal in file.goals))


def _carry_out(
    request: HttpRequest, scenario: Scenario, found: Picked, chosen: dict[str, Any]
) -> HttpResponse:
    """Raises EditConflict if the choice is not on offer, and ScenarioError if it is refused."""
    if chosen["choice"] == "remove" and found.row:
        changes.remove(scenario, found.scene.script, found.row)
        return show_saved(scenario, "")
    change, moment = found.chosen(chosen["choice"], chosen["moment"])
    seconds = chosen["seconds"] or 0
    if change.by_form:
        address = changes.form_address(scenario, change, moment, seconds)
        in_place = "HX-Request" in request.headers
        return HttpResponseClientRedirect(address) if in_place else redirect(address)
    if change.moved and moment:
        return show_saved(scenario, changes.move(scenario, change, moment, seconds))
    return show_saved(scenario, changes.add(scenario, change, moment, seconds))


@require_POST
@never_cache
@instructor_required
@undoable
def choose(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    form = ChoiceForm(request.POST)
    form.is_valid()
    pick = form.cleaned_data.get("pick", "")
    offer = request.POST.get("offer", "")
    if "seconds" in form.errors:
        return _page(request, scenario, pick, offer, [BAD_DELAY], 400)
    try:
        found = picked(library.script_of(scenario.draft), pick)
        if found is None or form.errors:
            raise library.EditConflict
        return _carry_out(request, scenario, found, form.cleaned_data)
    except ScenarioError as error:
        refusals = [problem.text for problem in error.problems[:5]]
        return _page(request, scenario, pick, offer, refusals, 400)
    except library.EditConflict:
        scenario.refresh_from_db()
        return _page(request, scenario, pick, refusals=[CHANGED], status=409)
