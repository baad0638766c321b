"""The list of stations, and every way to start a new one."""

from functools import cache
from itertools import count
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from aspects import interlocking as il
from aspects.interlocking.layouts.document import MAX_BYTES
from quizzes.access import instructor_required
from quizzes.scenarios.models import Station
from quizzes.scenarios.stations import saving
from quizzes.scenarios.stations.access import readable_station, shared_with
from quizzes.scenarios.stations.advanced import preview
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.templates import from_template, templates
from quizzes.scenarios.stations.forms import PlanForm
from quizzes.scenarios.stations.plan import layout_source
from quizzes.scenarios.stations.sketch import sketch_of

MAX_NAME = 80
_LISTED = ("name", "version", "updated", "playable", "shared", "author")


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def home(request: HttpRequest) -> HttpResponse:
    """The list. Its forms post `blank`, a `template`, a built-in `station` or a `file`."""
    context: dict[str, Any] = {}
    if request.method == "POST":
        try:
            return _created(request, _chosen(request))
        except il.LayoutError as error:
            context["problems"] = error.problems
        except RefusedError as error:
            context["refusal"] = error.text
    status = 400 if context else 200
    context |= {
        "stations": Station.objects.filter(author=request.user.pk)
        .only(*_LISTED)
        .order_by("-updated"),
        "shared": shared_with(request).select_related("author").only(*_LISTED).order_by("name"),
        "templates": _templates(get_language()),
        "built_in": _built_in(),
    }
    return render(request, "scenarios/stations/home.html", context, status=status)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def new(request: HttpRequest) -> HttpResponse:
    form = PlanForm(request.POST if request.method == "POST" else None)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        source = layout_source(form.plan())
        context |= preview(source)
        if "save" in request.POST and "layout" in context:
            try:
                return _created(request, Document.read(source))
            except RefusedError as error:
                context["refusal"] = error.text
    status = 200 if "layout" in context and "refusal" not in context else 400
    return render(request, "scenarios/stations/new.html", context, status=status)


@require_POST
@instructor_required
def copy(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = readable_station(request, station_id)
    try:
        response = _created(request, _named_apart(request, Document.read(station.source)))
    except RefusedError as error:
        messages.error(request, error.text.say(get_language()))
        return redirect("stations")
    messages.success(request, _("This is your own copy. Changing it leaves the original as it is."))
    return response


def _chosen(request: HttpRequest) -> Document:
    """Return what the list's form asks to start from. Raises LayoutError or RefusedError."""
    if upload := request.FILES.get("file"):
        content = upload.read(MAX_BYTES + 1)
        if "unfinished" not in request.POST:
            il.read_layout(content)
        return Document.read(content)
    if "blank" in request.POST:
        document = Document.blank(_("New station"))
    elif "template" in request.POST:
        document = from_template(request.POST["template"], get_language())
    else:
        document = Document.read(il.station_source(request.POST.get("station", "")))
    return _named_apart(request, document)


def _named_apart(request: HttpRequest, document: Document) -> Document:
    """Return the document, numbered if the user has a station of that name."""
    taken = set(Station.objects.filter(author=request.user.pk).values_list("name", flat=True))
    name = document.data["name"]
    if name not in taken:
        return document
    numbered = (f"{name[: MAX_NAME - 4]} {number}" for number in count(2))
    renamed = document.copy()
    renamed.data["name"] = next(other for other in numbered if other not in taken)
    return renamed


def _created(request: HttpRequest, document: Document) -> HttpResponse:
    return redirect("station", saving.create(request.user.pk or 0, document).pk)


@cache
def _templates(language: str) -> list[dict[str, Any]]:
    return [
        template | {"sketch": sketch_of(from_template(template["id"], language).source())}
        for template in templates(language)
    ]


@cache
def _built_in() -> list[dict[str, Any]]:
    return [
        {"id": key, "name": il.load_station(key).name, "sketch": sketch_of(il.station_source(key))}
        for key in il.station_names()
    ]
