"""A station's layout file, edited as text beside its diagram."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from aspects import interlocking as il
from aspects.diagram import diagram_of
from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.scenarios.models import Station
from quizzes.scenarios.stations import saving
from quizzes.scenarios.stations.access import own_station
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.history import History

MAX_LISTED = 200  # routes; every pair is tried for a conflict, on each pause in typing


def preview(source: str) -> dict[str, Any]:
    """What the engine makes of a file: `problems`, or the `layout` with its diagram and routes."""
    try:
        layout = il.read_layout(source)
    except il.LayoutError as error:
        return {"problems": error.problems}
    rows = il.route_table(layout) if len(layout.routes) <= MAX_LISTED else ()
    return {
        "layout": layout,
        "diagram": diagram_of(catalogue(), layout),
        "warnings": [(warning.text, il.basis(warning)) for warning in layout.warnings],
        "routes": [(row, il.ROUTE_KINDS[row.route.kind]) for row in rows],
    }


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def edit(request: HttpRequest, station_id: UUID) -> HttpResponse:
    """`save` stores a file that loads, or with the value "unfinished" any that can be drawn."""
    station = own_station(request, station_id)
    source = request.POST.get("source", station.source).replace("\r\n", "\n")
    version = request.POST.get("version", str(station.version))
    context = preview(source) | {"station": station, "source": source, "version": version}
    playable = "layout" in context
    status = 400 if not playable and request.method == "POST" else 200
    if "save" not in request.POST:
        partial = "HX-Request" in request.headers and request.method == "POST"
        template = "_preview.html" if partial else "edit.html"
        return render(request, f"scenarios/stations/{template}", context, status=status)
    document = _drawable(source)
    if document and (playable or request.POST["save"] == "unfinished"):
        try:
            _save(station, version, document, playable)
        except saving.StaleError:
            context |= {"conflict": True, "version": own_station(request, station_id).version}
            status = 409
        else:
            messages.success(request, _("The station is saved."))
            return redirect("station", station.pk)
    context |= {"unsaved": True, "unfinished": document and not playable}
    return render(request, "scenarios/stations/edit.html", context, status=status)


def _drawable(source: str) -> Document | None:
    try:
        return Document.read(source)
    except il.LayoutError:
        return None


def _save(station: Station, version: str, document: Document, playable: bool) -> None:
    """Store the file as a step that the drawing can undo."""
    if version != str(station.version):
        raise saving.StaleError
    history = History.model_validate(station.history)
    history = history.recording(Document.read(station.source), document)
    saving.save(station, document, history, playable=playable)
