"""A draft's page, and the forms for its parts."""

from collections.abc import Callable
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects.diagram import diagram_of
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.access import instructor_required
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts
from quizzes.scenarios.builder.basics import BasicsForm
from quizzes.scenarios.builder.forms import PartForm
from quizzes.scenarios.builder.items import ITEM_FORMS
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.builder.words import HEADINGS, PARTS, placed
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.format.conditions import describe
from quizzes.scenarios.format.schema import LIMITS, ScenarioFile
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.models import Scenario


def back_to(scenario: Scenario, part: str = "") -> HttpResponse:
    return redirect(reverse("builder-scenario", args=[scenario.pk]) + (f"#{part}" if part else ""))


def complain(request: HttpRequest, error: ScenarioError | library.EditConflict) -> None:
    if isinstance(error, ScenarioError):
        for problem in error.problems[:5]:
            messages.error(request, say(placed(problem)))
    else:
        messages.error(request, _("Somebody has just changed this scenario, so nothing was done."))


@require_safe
@never_cache
@instructor_required
def scenario_page(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    context: dict[str, Any] = {"scenario": scenario, "visibilities": Scenario.Visibility.choices}
    context["link"] = request.build_absolute_uri(scenario.share_url)
    try:
        script = library.script_of(scenario.draft)
    except ScenarioError as error:
        context["problems"] = [placed(problem) for problem in error.problems]
    else:
        context |= {
            "script": script,
            "problems": [placed(problem) for problem in runner.check(script)],
            "timed_cab": _is_timed_cab(script),
            "diagram": diagram_of(catalogue(), script.layout, script.start),
            "groups": {group: _group(script, scenario, group) for group in drafts.GROUPS},
        }
    return render(request, "scenarios/builder/scenario.html", context)


def _is_timed_cab(script: Script) -> bool:
    """Whether a driver has a time to keep, which the model solution proves only step by step."""
    file = script.file
    booked = any(train.timetable for train in file.trains if train.name == file.train)
    shortened = file.time_limit < ScenarioFile.model_fields["time_limit"].default
    return file.seat == "cab" and (booked or shortened or any(goal.by for goal in file.goals))


def _group(script: Script, scenario: Scenario, group: str) -> dict[str, Any]:
    items = []
    for index, item in enumerate(getattr(script.file, group)):
        conditions = script.conditions.get(key_of(group, index))
        was = drafts.digest(scenario.draft[group][index])
        when = conditions and describe(conditions, script.sign_names)
        items.append({"it": item, "was": was, "when": when})
    return {
        "name": group,
        "title": PARTS[group],
        "rows": items,
        "full": len(items) >= LIMITS[group],
    }


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def basics(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    assert request.user.is_authenticated
    scenario = own_scenario(request, scenario_id)
    try:
        script = library.script_of(scenario.draft)
    except ScenarioError:
        return back_to(scenario)
    form = BasicsForm(script, request.user, request.POST if request.method == "POST" else None)
    present = drafts.digest(drafts.basics_of(scenario.draft))
    return _edited(request, scenario, form, "", present, partial(drafts.save_basics, scenario))


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def item(request: HttpRequest, scenario_id: UUID, group: str) -> HttpResponse:
    """`?was=` names the item to edit by its digest. Without it, the item is new."""
    scenario = own_scenario(request, scenario_id)
    if group not in ITEM_FORMS:
        raise Http404
    held = {drafts.digest(one): one for one in scenario.draft.get(group, [])}
    was = request.GET.get("was", "")
    try:
        script = library.script_of(scenario.draft)
        if was and was not in held and request.method != "POST":
            raise library.EditConflict
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
        return back_to(scenario)
    sent = request.POST if request.method == "POST" else None
    form = ITEM_FORMS[group](script, held.get(was, {}), sent)
    present = was if was in held else ""
    return _edited(
        request, scenario, form, group, present, partial(drafts.save_item, scenario, group)
    )


def _edited(
    request: HttpRequest,
    scenario: Scenario,
    form: PartForm,
    group: str,
    present: str,
    save: Callable[[drafts.Document, str], None],
) -> HttpResponse:
    """Saves a valid form. Otherwise shows it again, with everything that was entered."""
    was, status = request.POST.get("was", present), 200
    context: dict[str, Any] = {"scenario": scenario, "form": form, "group": group}
    if "save" not in request.POST:  # a menu has changed, and the menus after it depend on it
        form.errors.clear()
    elif not form.is_valid():
        status = 400
    else:
        try:
            save(form.part(), was)
        except ScenarioError as error:
            context["problems"], status = [placed(problem) for problem in error.problems], 400
        except library.EditConflict:
            context["conflict"], was, status = True, present, 409
        else:
            return back_to(scenario, group)
    context |= {"was": was, "heading": HEADINGS[group][bool(was)] if group else None}
    context["diagram"] = diagram_of(catalogue(), form.script.layout, form.script.start)
    return render(request, "scenarios/builder/part.html", context, status=status)


@require_POST
@instructor_required
def remove(request: HttpRequest, scenario_id: UUID, group: str) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    if group not in ITEM_FORMS:
        raise Http404
    try:
        drafts.save_item(scenario, group, None, request.POST.get("was") or "-")
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
        return back_to(scenario)
    return back_to(scenario, group)
