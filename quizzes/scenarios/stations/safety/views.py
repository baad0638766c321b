"""The route table and the safety check: two tabs of the station editor, and a page for each."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from aspects import interlocking as il
from aspects.diagram import Mark, diagram_of
from aspects.interlocking.verification import PROPERTIES
from aspects.interlocking.verification.search import DEFAULT_LENGTH
from aspects.interlocking.verification.stages import Report
from aspects.store import catalogue
from quizzes.access import instructor_required
from quizzes.scenarios.models import SafetyCheck, Station
from quizzes.scenarios.stations.access import own_station, readable_station
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.safety import checks, counterexample, table, verdicts

Context = dict[str, Any]


def _layout(source: str) -> il.Layout | None:
    try:
        return il.read_layout(source)
    except il.LayoutError:
        return None


def _table(station: Station) -> Context:
    layout = _layout(station.source)
    rows = table.rows(layout) if layout else []
    return {
        "station": station,
        "layout": layout,
        "rows": rows,
        "compared": len(rows) <= table.MAX_COMPARED,
    }


@require_safe
@never_cache
@instructor_required
def routes(request: HttpRequest, station_id: UUID) -> HttpResponse:
    context = _table(readable_station(request, station_id))
    return render(request, "scenarios/stations/safety/_routes.html", context)


@require_safe
@never_cache
@instructor_required
def printed_table(request: HttpRequest, station_id: UUID) -> HttpResponse:
    context = _table(readable_station(request, station_id))
    if layout := context["layout"]:
        context["diagram"] = diagram_of(catalogue(), layout, omit=("markers", "consent"))
        context["warnings"] = [(reason.text, il.basis(reason)) for reason in layout.warnings]
    return render(request, "scenarios/stations/safety/table.html", context)


def _violation(check: SafetyCheck, report: Report, layout: il.Layout) -> Context:
    if not report.violation:
        return {}
    document = Document.read(check.source)
    names = counterexample.culprits(report.violation)
    return {
        "reason": report.violation.reason.text,
        "basis": il.basis(report.violation.reason),
        "culprits": counterexample.element_ids(document, names),
        "suspect_rows": counterexample.suspect_rows(document, layout, report.steps),
    }


def _status(request: HttpRequest, station: Station, status: int = 200) -> HttpResponse:
    """Return the tab. Whoever asks first starts a check that waits for a slot."""
    check = checks.latest(station)
    if check and check.under_way and check.source != station.source:
        checks.cancel(station)  # whatever it found would be about another drawing
        check = checks.latest(station)
    elif check and check.status == SafetyCheck.Status.WAITING:
        checks.start_if_free(check)
        check = checks.latest(station)
    layout = None if check and check.under_way else _layout(station.source)
    context: Context = {
        "station": station,
        "own": station.author_id == request.user.pk,
        "layout": layout,
        "properties": PROPERTIES.values(),
        "length": DEFAULT_LENGTH,
        "minutes": {depth: seconds // 60 for depth, seconds in checks.MAX_SECONDS.items()},
    }
    if check:
        report = Report.model_validate(check.report)
        outcome = verdicts.outcome(check, report, station.source)
        context |= {
            "check": check,
            "report": report,
            "outcome": outcome,
            "coverage": verdicts.coverage(report),
            "stopped": verdicts.why_it_stopped(check, report),
            "longer": verdicts.longer_may_help(check, checks.MAX_SECONDS["long"]),
            "elapsed": min(int((timezone.now() - check.started).total_seconds()), check.seconds),
        }
        if layout and outcome == "unsafe":
            context |= _violation(check, report, layout)
    return render(request, "scenarios/stations/safety/_check.html", context, status=status)


@require_safe
@never_cache
@instructor_required
def status(request: HttpRequest, station_id: UUID) -> HttpResponse:
    return _status(request, readable_station(request, station_id))


@require_POST
@instructor_required
def start(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = own_station(request, station_id)
    layout = _layout(station.source)
    if not layout or not layout.routes:
        return _status(request, station, status=409)
    depth = "long" if request.POST.get("depth") == "long" else "quick"
    checks.request(station, checks.MAX_SECONDS[depth])
    return _status(request, station)


@require_POST
@instructor_required
def stop(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = own_station(request, station_id)
    checks.cancel(station)
    return _status(request, station)


@require_safe
@never_cache
@instructor_required
def replay(request: HttpRequest, station_id: UUID) -> HttpResponse:
    """Play the counterexample on the station as it was when it was checked."""
    station = readable_station(request, station_id)
    check = checks.latest(station)
    report = Report.model_validate(check.report if check else {})
    layout = _layout(check.source) if check and report.steps else None
    try:
        frames = counterexample.frames(layout, report.steps) if layout else []
    except (il.RefusedError, il.CommandError):  # found by an earlier release
        frames = []
    if not (check and layout and frames):
        messages.warning(request, _("There is nothing to play. Check the station's safety again."))
        return redirect("station", station.pk)
    final = len(frames) - 1
    number = {str(at): at for at in range(len(frames))}.get(request.GET.get("step", ""), 0)
    marks: dict[str, Mark] = dict.fromkeys(frames[number].subjects, "subject")
    if number == final and report.violation:
        marks |= dict.fromkeys(counterexample.culprits(report.violation), "obstacle")
    context = _violation(check, report, layout) | {
        "station": station,
        "outdated": check.source != station.source,
        "frames": frames,
        "frame": frames[number],
        "number": number,
        "final": final,
        "playing": "play" in request.GET and number < final,
        "diagram": diagram_of(
            catalogue(), layout.worked_by_hand(), frames[number].state, marks=marks
        ),
    }
    return render(request, "scenarios/stations/safety/replay.html", context)
