"""Changes that take one click on a draft's page: the trainee's orders, and a changed station."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from quizzes.access import instructor_required
from quizzes.scenarios import library
from quizzes.scenarios.builder import drafts, permissions, station_changes
from quizzes.scenarios.builder.editing import back_to, complain
from quizzes.scenarios.builder.history import undoable
from quizzes.scenarios.builder.views import own_scenario
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Scenario


@require_POST
@instructor_required
@undoable
def orders(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    offered = permissions.OFFERED[scenario.draft.get("seat", "panel")]
    try:
        drafts.save(scenario, {"allow": [v for v in offered if v in request.POST.getlist("allow")]})
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
    else:
        messages.success(request, _("The trainee's orders are saved."))
    return back_to(scenario)


@require_POST
@instructor_required
def take_station(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    """Takes the changed station, or with `keep` declines it, as the page showed the two."""
    scenario = own_scenario(request, scenario_id)
    stored = Scenario.objects.filter(pk=scenario.pk)
    try:
        script = library.script_of(scenario.draft)
        station = station_changes.changed_station(scenario, script)
        if station is None:
            return back_to(scenario)
        source = station_changes.source_digest(station)
        if request.POST.get("seen") != f"{scenario.version}-{source}":
            raise library.EditConflict
        if "keep" in request.POST:
            stored.update(declined_station=source)
            return back_to(scenario)
        document = drafts.completed(station_changes.change(script, station).document)
        library.save_draft(scenario, document, scenario.version)
    except (ScenarioError, library.EditConflict) as error:
        complain(request, error)
    else:
        stored.update(station=station, declined_station="")
        messages.success(request, _("The scenario now has the station as it is today."))
    return back_to(scenario)
