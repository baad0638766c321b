"""What the panel and the cab share: whose run it is, taking an action, and the common context."""

from typing import Any, NamedTuple
from uuid import UUID

from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone

from aspects.text import Text
from quizzes.practice.learners import owned_by_visitor
from quizzes.questions.posted import posted_values
from quizzes.scenarios import library, runner, runs
from quizzes.scenarios.models import Run

STALE = Text(
    "Vježba je u međuvremenu odmaknula (dvostruki klik ili druga kartica), pa ta radnja nije "
    "izvršena. Ovo je sadašnje stanje.",
    "The run had moved on (a double click, or another tab), so that action was not taken. This is "
    "how it stands now.",
)
NO_HINTS_NOW = Text(
    "Ovaj je scenarij dio ispita koji je u tijeku, pa zasad nema savjeta.",
    "This scenario is part of an exam that is under way, so there are no hints for now.",
)


class Attempt(NamedTuple):
    status: int = 200
    error: Text | None = None


def own_run(request: HttpRequest, run_id: UUID) -> Run:
    return get_object_or_404(Run, owned_by_visitor(request), pk=run_id)


def solution_withheld(request: HttpRequest, run: Run) -> bool:
    return any(check(run, request.user) for check in library.SOLUTION_CHECKS)


def attempt(request: HttpRequest, run: Run, action: str | None = None) -> Attempt:
    """Act on a posted `step`, with `action`, or else the posted `action` or answer."""
    step, data = request.POST.get("step", ""), request.POST
    wants_hint = (action or data.get("action", "")).lower().split()[:1] == ["hint"]
    if wants_hint and not run.sealed and solution_withheld(request, run):
        return Attempt(400, NO_HINTS_NOW)
    number = int(step) if step.isascii() and step.isdigit() and len(step) < 9 else -1
    try:
        if action is None and "action" not in data:
            runs.answer(run, number, posted_values(data))
        else:
            runs.act(run, number, str(data["action"]) if action is None else action)
    except runner.ActionError as error:
        return Attempt(400, error.text)
    except runs.StaleStep:
        run.refresh_from_db()
        return Attempt(409, STALE)
    except runs.Outdated:
        return Attempt(409, run.outcome.ending.text if run.outcome.ending else None)
    return Attempt()


def run_context(run: Run) -> dict[str, Any]:
    """For the partials in templates/scenarios/. Raises Outdated."""
    script, state = runs.situation(run)
    steps, live = runs.recent(run), not run.over
    left = (run.deadline - timezone.now()).total_seconds() if run.deadline and live else None
    return {
        "run": run,
        "without_menu": run.sealed,
        "script": script,
        "state": state,
        "steps": steps,
        "last": steps[0].entry if steps[0].number == run.steps else None,
        "question": runner.question_of(script, state) if live else None,
        "disguise": f"{run.pk}/{state.asking}",
        "goals": runner.goals(script, None if run.sealed else state),
        "hint": live and not (run.sealed or state.asking) and runner.hint_on_offer(script, state),
        "seconds_left": left and max(round(left), 1),
    }
