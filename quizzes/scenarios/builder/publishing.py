"""Publishing a draft, and choosing who may open it."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from quizzes.access import instructor_required
from quizzes.scenarios import library
from quizzes.scenarios.builder.editing import back_to, complain
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Scenario, new_token


@require_POST
@instructor_required
def publish(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    try:
        if request.POST.get("version") != str(scenario.version):  # nobody publishes unseen work
            raise library.EditConflict
        if not scenario.published or scenario.published.version != scenario.version:
            library.publish(scenario)
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
    else:
        messages.success(request, _("The scenario is published."))
    return back_to(scenario)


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
