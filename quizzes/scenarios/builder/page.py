"""A draft's page."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from aspects.diagram import diagram_of
from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.scenarios import library, runner
from quizzes.scenarios.builder import drafts
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.builder.words import PARTS, placed
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.format.conditions import describe
from quizzes.scenarios.format.schema import LIMITS, ScenarioFile
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.models import Scenario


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
