"""Which of the two cabs a run opens in."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from quizzes.scenarios import drives
from quizzes.scenarios.models import Run
from quizzes.scenarios.views.common import own_run

SESSION_KEY = "cab"


def cab_for(request: HttpRequest, run: Run) -> str:
    """Return the name of the route. A run stays in the cab in which it was first driven."""
    by_steps = request.session.get(SESSION_KEY) == "steps" and not drives.is_real_time(run)
    return "cab-live" if drives.can_drive(run) and not by_steps else "cab-run"


@require_POST
def choose(request: HttpRequest, run_id: UUID) -> HttpResponse:
    """Keep the visitor's choice, for this run and the next ones."""
    run = own_run(request, run_id)
    request.session[SESSION_KEY] = "steps" if request.POST.get("cab") == "steps" else "live"
    return redirect(run)
