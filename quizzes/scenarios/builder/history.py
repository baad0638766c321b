"""Undo for a draft. The session holds what the last changes to one draft replaced."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse

from quizzes.scenarios import library
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.models import Scenario

MAX_STEPS = 20
SESSION_KEY = "builder_history"


def _stamp(scenario: Scenario) -> str:
    return f"{scenario.pk} {scenario.version}"


def steps(request: HttpRequest, scenario: Scenario) -> list[dict[str, Any]]:
    """Return what can be undone, oldest first: nothing once the draft was changed elsewhere."""
    history = request.session.get(SESSION_KEY, {})
    return list(history["steps"]) if history.get("stamp") == _stamp(scenario) else []


def _keep(request: HttpRequest, scenario: Scenario, kept: list[dict[str, Any]]) -> None:
    request.session[SESSION_KEY] = {"stamp": _stamp(scenario), "steps": kept[-MAX_STEPS:]}


def undoable(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Remembers what a view changes in the draft. A change of station ends the history."""

    @wraps(view)
    def remembering(request: HttpRequest, scenario_id: UUID, **names: str) -> HttpResponse:
        if request.method != "POST":
            return view(request, scenario_id, **names)
        before = own_scenario(request, scenario_id)
        response = view(request, scenario_id, **names)
        after = Scenario.objects.filter(pk=scenario_id, version=before.version + 1).first()
        if after is None:
            return response
        old, new = before.draft, after.draft
        replaced = {key: value for key, value in old.items() if new.get(key) != value}
        added = [key for key in new if key not in old]
        if {"station", "layout"}.isdisjoint([*replaced, *added]):
            step = [{"replaced": replaced, "added": added}] if replaced or added else []
            _keep(request, after, steps(request, before) + step)
        return response

    return remembering


def undo(request: HttpRequest, scenario: Scenario) -> None:
    """Take back the last change. Raises EditConflict if there is none to take back."""
    kept = steps(request, scenario)
    if not kept:
        raise library.EditConflict
    step = kept.pop()
    rest = {key: value for key, value in scenario.draft.items() if key not in step["added"]}
    library.save_draft(scenario, rest | step["replaced"], scenario.version)
    _keep(request, scenario, kept)
