"""Playing a draft: to preview it, to arrange its start, or to record a solution or a mistake."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.access import instructor_required
from quizzes.practice.learners import learner_for
from quizzes.scenarios import freeplay, library, runner, runs
from quizzes.scenarios.builder import drafts
from quizzes.scenarios.builder.editing import back_to, complain
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.builder.words import PARTS
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Run, Scenario

PURPOSES = {
    "preview": Run.Purpose.PREVIEW,
    "start": Run.Purpose.ARRANGE,
    "solution": Run.Purpose.RECORD,
    "mistake": Run.Purpose.RECORD,
}


@require_POST
@instructor_required
def play(request: HttpRequest, scenario_id: UUID, part: str) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    if part not in PURPOSES:
        raise Http404
    back = reverse("builder-scenario", args=[scenario.pk])
    if part in drafts.RECORDINGS:
        # The address remembers what the recording began from.
        was = drafts.digest(scenario.draft.get(part))
        back = f"{reverse('builder-take', args=[scenario.pk, part])}?was={was}"
    try:
        script = library.script_of(scenario.draft)
        script = freeplay.arranging(catalogue(), script) if part == "start" else script
        run = runs.start(learner_for(request), script, PURPOSES[part], key=scenario.key, back=back)
    except ScenarioError as error:
        complain(request, error)
    except runner.ActionError as error:
        messages.error(request, say(error.text))
    else:
        if part in drafts.RECORDINGS:
            Run.objects.filter(pk=run.pk).update(back=f"{back}&run={run.pk}")
        return redirect(run)
    return back_to(scenario)


def _recorded(request: HttpRequest, scenario: Scenario, part: str) -> Run:
    try:
        run_id = UUID(request.GET.get("run", ""))
    except ValueError:
        raise Http404 from None
    own = Run.objects.filter(learner__user=scenario.author_id, key=scenario.key)
    return get_object_or_404(own, pk=run_id, purpose=PURPOSES[part])


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def take(request: HttpRequest, scenario_id: UUID, part: str) -> HttpResponse:
    """Shows what a run recorded, and on a POST puts it into the draft."""
    scenario = own_scenario(request, scenario_id)
    if part not in drafts.RECORDINGS:
        raise Http404
    run, held = _recorded(request, scenario, part), scenario.draft.get(part)
    actions, present = runs.actions_of(run), drafts.digest(held)
    if request.method == "POST":
        try:
            if request.POST.get("was") != present:
                raise library.EditConflict
            drafts.save(scenario, {part: [*(held or []), *actions] if part == "start" else actions})
        except (ScenarioError, library.EditConflict) as error:
            complain(request, error)
            return redirect(request.get_full_path())
        return back_to(scenario, part)
    context: dict[str, Any] = {"scenario": scenario, "run": run, "actions": actions, "part": part}
    context |= {"heading": PARTS[part], "was": present, "moved": request.GET.get("was") != present}
    return render(request, "scenarios/builder/take.html", context)


@require_POST
@instructor_required
def clear(request: HttpRequest, scenario_id: UUID, part: str) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    if part not in drafts.RECORDINGS:
        raise Http404
    try:
        if request.POST.get("version") != str(scenario.version):
            raise library.EditConflict
        drafts.save(scenario, {part: []})
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
        return back_to(scenario)
    messages.success(request, _("The recording is removed."))
    return back_to(scenario)
