"""The dispatcher's panel."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from quizzes.scenarios import runs
from quizzes.scenarios.cab.choice import cab_for
from quizzes.scenarios.instruction_form import posted_instruction
from quizzes.scenarios.panel_controls import panel_context
from quizzes.scenarios.views.common import Attempt, attempt, own_run, run_context


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def panel(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = own_run(request, run_id)
    if run.seat == "cab":
        return redirect(cab_for(request, run), run_id)
    if run.seat != "panel":
        return redirect(f"{run.seat}-run", run_id)
    in_place = "X-Panel" in request.headers
    tried = (
        attempt(request, run, posted_instruction("instruct", request.POST))
        if request.method == "POST"
        else Attempt()
    )
    if request.method == "POST" and not (in_place or tried.error):
        return redirect(run)
    try:
        context = run_context(run) | {"error": tried.error, "in_place": in_place}
    except runs.Outdated:
        return redirect("scenario-debrief", run_id)
    context |= panel_context(context, request.GET.get("pick", ""))
    template = "scenarios/_desk.html" if in_place else "scenarios/panel.html"
    return render(request, template, context, status=tried.status)
