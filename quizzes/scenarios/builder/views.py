"""An instructor's scenarios: copying, exporting and deleting them."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from aspects.search.words import fold
from aspects.text import Text
from quizzes.access import instructor_required
from quizzes.scenarios import library
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.format import write_scenario
from quizzes.scenarios.format.schema import ScenarioFile
from quizzes.scenarios.models import Scenario

COPY = Text(" (kopija)", " (copy)")
TITLE_LENGTH = 100


def own_scenario(request: HttpRequest, scenario_id: UUID) -> Scenario:
    return get_object_or_404(Scenario, pk=scenario_id, author=request.user.pk)


def _created(request: HttpRequest, document: Document) -> HttpResponse:
    scenario = Scenario.objects.create(author_id=request.user.pk or 0, draft=document)
    return redirect("builder-scenario", scenario.pk)


def _copied(request: HttpRequest, document: Document) -> HttpResponse:
    title = {
        language: text[: TITLE_LENGTH - len(COPY.say(language))] + COPY.say(language)
        for language, text in document["title"].items()
    }
    return _created(request, document | {"title": title})


@require_POST
@instructor_required
def copy_example(request: HttpRequest) -> HttpResponse:
    script = library.shipped().get(request.POST.get("example", ""))
    if script is None:
        raise Http404
    return _copied(request, script.document)


@require_POST
@instructor_required
def duplicate(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    return _copied(request, own_scenario(request, scenario_id).draft)


@require_safe
@never_cache
@instructor_required
def export(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    scenario = own_scenario(request, scenario_id)
    name = slugify(fold(scenario.title.hr))[:60] or "scenario"
    # PostgreSQL reorders the keys of a draft, so they are put back in the format's order.
    document = {
        key: scenario.draft[key] for key in ScenarioFile.model_fields if key in scenario.draft
    }
    headers = {"Content-Disposition": f'attachment; filename="{name}.yaml"'}
    return HttpResponse(
        write_scenario(document), "application/yaml; charset=utf-8", headers=headers
    )


@require_POST
@instructor_required
def delete(request: HttpRequest, scenario_id: UUID) -> HttpResponse:
    library.delete(own_scenario(request, scenario_id))
    messages.success(request, _("The scenario is deleted. Trainees keep their runs of it."))
    return redirect("builder")
