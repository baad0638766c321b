"""Publishing a draft, and choosing who may open it."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from quizzes.access import instructor_required
from quizzes.scenarios import library
from quizzes.scenarios.builder import drafts
from quizzes.scenarios.builder.editing import back_to, complain
from quizzes.scenarios.builder.history import undoable
from quizzes.scenarios.builder.loopholes import report
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Scenario, new_token


def _publish(request: HttpRequest, scenario: Scenario) -> HttpResponse:
    try:
        if not scenario.published or scenario.published.version != scenario.version:
            library.publish(scenario)
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
    else:
        messages.success(request, _("The scenario is published."))
    return back_to(scenario)


def publish_unless_warned(request: HttpRequest, scenario: Scenario) -> HttpResponse:
    if report.findings_of(scenario.draft).loopholes:
        return redirect("builder-review", scenario.pk)
    return _publish(request, scenario)


def _is_seen(request: HttpRequest, scenario: Scenario) -> bool:
    """Nobody publishes or mends work that they have not seen."""
    if request.POST.get("version") == str(scenario.version):
        return True
    complain(request, library.EditConflict())
    return False


@require_POST
@instructor_required
def publish(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    """Publishes whatever the search for loopholes finds."""
    scenario = own_scenario(request, scenario_id)
    return _publish(request, scenario) if _is_seen(request, scenario) else back_to(scenario)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
@undoable
def review(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    """Shows the loopholes. A POST makes a `mend`, or publishes the draft if it has none."""
    scenario = own_scenario(request, scenario_id)
    if request.method == "POST":
        if not _is_seen(request, scenario):
            return back_to(scenario)
        if "mend" in request.POST:
            return _mend(request, scenario, request.POST["mend"])
        return publish_unless_warned(request, scenario)
    findings = report.findings_of(scenario.draft)
    if not findings.loopholes:
        return back_to(scenario, "publish")
    warnings = report.warnings_of(scenario.draft)
    context = {"scenario": scenario, "tried": findings.tried, "warnings": warnings}
    return render(request, "scenarios/builder/review.html", context)


def _mend(request: HttpRequest, scenario: Scenario, key: str) -> HttpResponse:
    mends = {warning.key: warning.mend for warning in report.warnings_of(scenario.draft)}
    if not (mend := mends.get(key)):
        return redirect("builder-review", scenario.pk)
    try:
        drafts.save(scenario, mend.changes(scenario.draft, key))
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
        return back_to(scenario)
    if mend.outdates_solution:
        messages.warning(request, _("The fault now has an effect. Record the solution again."))
        return back_to(scenario, "solution")
    messages.success(request, _("The scenario is changed."))
    return redirect("builder-review", scenario.pk)


@require_POST
@instructor_required
def share(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    own = Scenario.objects.filter(pk=scenario.pk)
    if "withdraw" in request.POST:
        own.update(published=None)
        messages.success(request, _("The scenario is a draft again."))
    elif "renew" in request.POST:
        own.update(token=new_token())
        messages.success(request, _("The old link no longer works."))
    elif request.POST.get("visibility") in Scenario.Visibility.values:
        own.update(visibility=request.POST["visibility"])
        messages.success(request, _("Who may open it is saved."))
    else:
        messages.error(request, _("Choose who may open it."))
    return back_to(scenario)
