"""An instructor's own stations: made from a form, uploaded, or edited beside their diagram."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects import interlocking as il
from aspects.diagram import diagram_of
from aspects.interlocking.decoding import decode
from aspects.interlocking.layouts.document import MAX_BYTES
from aspects.search.words import fold
from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.scenarios.models import Station
from quizzes.scenarios.stations.forms import PlanForm
from quizzes.scenarios.stations.plan import layout_source
from quizzes.scenarios.views.choosing import start_free_play

MAX_LISTED = 200  # routes; every pair is tried for a conflict, on each pause in typing


def _own(request: HttpRequest, station_id: UUID) -> Station:
    return get_object_or_404(Station, pk=station_id, author=request.user.pk)


def _preview(source: str | bytes) -> dict[str, Any]:
    """What the engine makes of a file: `problems`, or the `layout` with its diagram and routes."""
    try:
        layout = il.read_layout(source)
    except il.LayoutError as error:
        return {"problems": error.problems}
    rows = il.route_table(layout) if len(layout.routes) <= MAX_LISTED else ()
    return {
        "layout": layout,
        "diagram": diagram_of(catalogue(), layout),
        "warnings": [(one.text, il.basis(one)) for one in layout.warnings],
        "routes": [(row, il.ROUTE_KINDS[row.route.kind]) for row in rows],
    }


def _created(request: HttpRequest, layout: il.Layout, source: str) -> HttpResponse:
    station = Station.objects.create(
        author_id=request.user.pk or 0, name=layout.name, source=source
    )
    return redirect("station", station.pk)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def home(request: HttpRequest) -> HttpResponse:
    """The list. Its forms copy a built-in station or upload a file."""
    context: dict[str, Any] = {}
    if request.method == "POST":
        upload = request.FILES.get("file")
        try:
            built_in = request.POST.get("station", "")
            content = upload.read(MAX_BYTES + 1) if upload else il.station_source(built_in).encode()
            return _created(request, il.read_layout(content), decode(content))
        except il.LayoutError as error:
            context["problems"] = error.problems
    context["stations"] = Station.objects.filter(author=request.user.pk).defer("source")
    context["built_in"] = [(name, il.load_station(name).name) for name in il.station_names()]
    status = 400 if "problems" in context else 200
    return render(request, "scenarios/stations/home.html", context, status=status)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def new(request: HttpRequest) -> HttpResponse:
    form = PlanForm(request.POST if request.method == "POST" else None)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        source = layout_source(form.plan())
        context |= _preview(source)
        if "save" in request.POST and "layout" in context:
            return _created(request, context["layout"], source)
    status = 200 if "layout" in context else 400
    return render(request, "scenarios/stations/new.html", context, status=status)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def edit(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = _own(request, station_id)
    source = request.POST.get("source", station.source).replace("\r\n", "\n")
    version = request.POST.get("version", str(station.version))
    context = _preview(source)
    context |= {"station": station, "source": source, "version": version}
    status = 400 if "problems" in context and request.method == "POST" else 200
    if "save" not in request.POST:
        partial = "HX-Request" in request.headers and request.method == "POST"
        template = "_preview.html" if partial else "edit.html"
        return render(request, f"scenarios/stations/{template}", context, status=status)
    if "layout" in context:
        unchanged = Station.objects.filter(pk=station.pk, version=station.version)
        saved = {"name": context["layout"].name, "source": source, "updated": timezone.now()}
        if version == str(station.version) and unchanged.update(version=F("version") + 1, **saved):
            messages.success(request, _("The station is saved."))
            return redirect("station", station.pk)
        context, status = context | {"conflict": True, "version": station.version}, 409
    return render(
        request, "scenarios/stations/edit.html", context | {"unsaved": True}, status=status
    )


@require_safe
@never_cache
@instructor_required
def download(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = _own(request, station_id)
    name = slugify(fold(station.name)) or "station"
    headers = {"Content-Disposition": f'attachment; filename="{name}.yaml"'}
    return HttpResponse(station.source, "application/yaml; charset=utf-8", headers=headers)


@require_POST
@instructor_required
def play(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = _own(request, station_id)
    return start_free_play(request, station.source, back=reverse("station", args=[station.pk]))


@require_POST
@instructor_required
def delete(request: HttpRequest, station_id: UUID) -> HttpResponse:
    _own(request, station_id).delete()
    messages.success(request, _("The station is deleted. Scenarios keep their own copy of it."))
    return redirect("stations")
