"""Playing a draft: as a preview, to arrange its start, to record it, or before it is written."""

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
from quizzes.scenarios.builder import drafts, publishing, sentences, takes
from quizzes.scenarios.builder.editing import back_to, complain
from quizzes.scenarios.builder.history import undoable
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.builder.words import PARTS, placed
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.models import Run, Scenario

PURPOSES = {
    "preview": Run.Purpose.PREVIEW,
    "start": Run.Purpose.ARRANGE,
    "solution": Run.Purpose.RECORD,
    "mistake": Run.Purpose.RECORD,
    "sketch": Run.Purpose.SKETCH,
}
TAKES = (*drafts.RECORDINGS, "sketch")


def _held(scenario: Scenario, part: str) -> str:
    """Return the digest of what a recording would replace, or add to."""
    return drafts.digest(scenario.draft.get("solution" if part == "sketch" else part))


def _script_for(scenario: Scenario, part: str) -> Script:
    if part in ("solution", "mistake"):
        return library.script_of(takes.with_every_order(scenario.draft))
    script = library.script_of(scenario.draft)
    return freeplay.arranging(catalogue(), script) if part == "start" else script


def begin(request: HttpRequest, scenario: Scenario, part: str) -> HttpResponse:
    """Start the run and lead to it, or lead back to the draft and say why not."""
    if part == "sketch" and scenario.draft.get("seat", "panel") != "panel":
        part = "solution"  # Only the panel can send trains and cause faults.
    back = reverse("builder-scenario", args=[scenario.pk])
    if part in TAKES:
        # The address remembers what the recording began from.
        back = f"{reverse('builder-take', args=[scenario.pk, part])}?was={_held(scenario, part)}"
    try:
        script = _script_for(scenario, part)
        run = runs.start(learner_for(request), script, PURPOSES[part], key=scenario.key, back=back)
    except ScenarioError as error:
        complain(request, error)
    except runner.ActionError as error:
        messages.error(request, say(error.text))
    else:
        if part in TAKES:
            Run.objects.filter(pk=run.pk).update(back=f"{back}&run={run.pk}")
        return redirect(run)
    return back_to(scenario)


@require_POST
@instructor_required
def play(request: HttpRequest, scenario_id: UUID, part: str) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    if part not in PURPOSES:
        raise Http404
    return begin(request, scenario, part)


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
@undoable
def take(request: HttpRequest, scenario_id: UUID, part: str) -> HttpResponse:
    """Shows what a run recorded, and on a POST puts it into the draft."""
    scenario = own_scenario(request, scenario_id)
    if part not in TAKES:
        raise Http404
    run = _recorded(request, scenario, part)
    present = _held(scenario, part)
    context: dict[str, Any] = {"scenario": scenario, "run": run, "part": part, "was": present}
    context["heading"] = PARTS.get(part)
    context["moved"] = request.GET.get("was") != present
    try:
        taken = takes.take_of(scenario.draft, run, part)
    except ScenarioError as error:
        context["problems"] = [placed(problem) for problem in error.problems]
    except runner.ActionError as error:
        context["problems"] = [error.text]
    else:
        if request.method == "POST":
            return _keep(request, scenario, taken, present)
        context |= {
            "take": taken,
            "actions": [sentences.command(taken.script, action) for action in taken.actions],
            "added": [sentences.card(taken.script, key) for key in taken.added],
            "goals": [proposal for proposal in taken.proposals if proposal.group == "goals"],
            "bans": [proposal for proposal in taken.proposals if proposal.group != "goals"],
        }
    return render(request, "scenarios/builder/take.html", context)


def _keep(request: HttpRequest, scenario: Scenario, taken: takes.Take, held: str) -> HttpResponse:
    try:
        if request.POST.get("was") != held:
            raise library.EditConflict
        drafts.save(scenario, taken.document(request.POST.getlist("proposal")))
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
        return redirect(request.get_full_path())
    if "publish" in request.POST:
        return publishing.publish_unless_warned(request, scenario)
    return back_to(scenario, taken.part)


@require_POST
@instructor_required
@undoable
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
