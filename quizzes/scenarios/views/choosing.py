"""The list of scenarios, a briefing, and the ways to start a run."""

import secrets
from collections import Counter
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects import interlocking as il
from aspects.diagram import diagram_of
from aspects.store import catalogue
from quizzes.practice.learners import known_learner, learner_for
from quizzes.scenarios import freeplay, library, runner, runs
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Run
from quizzes.scenarios.views.common import own_run

LIGHTS = ("day", "night", "fog")
RUNS_SHOWN = 10
JOBS = {  # by seat
    "cab": gettext_lazy("For drivers"),
    "panel": gettext_lazy("For dispatchers"),
    "shunter": gettext_lazy("For shunters"),
}


@require_safe
@never_cache
def overview(request: HttpRequest) -> HttpResponse:
    learner, seat = known_learner(request), request.GET.get("seat", "")
    seat = seat if seat in JOBS else ""
    best = runs.best_results(learner)
    listings = library.listings(request.user)
    offered = [listing for listing in listings if seat in ("", listing.seat)]
    seats = Counter(listing.seat for listing in listings)
    passed = {key for key, result in best.items() if result.passed}
    to_pass = (listing for listing in library.by_level(offered) if listing.key not in passed)
    levels = [
        (level, [(one, best.get(one.key)) for one in offered if one.difficulty == level])
        for level in library.DIFFICULTIES
    ]
    own = learner.runs.all() if learner else Run.objects.none()
    unfinished = own.filter(purpose__in=("practice", "free", "endless"), finished=None, steps__gt=0)
    stations = [(name, il.load_station(name)) for name in il.station_names()]
    context = {
        "seat": seat,
        "jobs": [(name, label, seats[name]) for name, label in JOBS.items()],
        "following": next(to_pass, None) if seat else None,
        "levels": [(level, rows) for level, rows in levels if rows],
        "offered": len(offered),
        "passed": sum(one.key in best and best[one.key].passed for one in offered),
        "unfinished": unfinished.defer("state", "result").order_by("-started")[:3],
        "stations": sorted(
            stations, key=lambda one: (one[1].signal_side == "left", len(one[1].routes))
        ),
        "lights": LIGHTS,
    }
    return render(request, "scenarios/overview.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def scenario(request: HttpRequest, key: str) -> HttpResponse:
    return briefing_page(request, library.find(key, request.user))


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def shared(request: HttpRequest, token: str) -> HttpResponse:
    return briefing_page(request, library.find_shared(token))


def briefing_page(request: HttpRequest, listing: library.Listing | None) -> HttpResponse:
    """The briefing, and on a POST a new run. The caller has decided that the visitor may."""
    if listing is None:
        raise Http404
    try:
        script = listing.script
    except ScenarioError:
        messages.error(request, _("This scenario must be published again before it can be run."))
        return redirect("scenarios")
    if request.method == "POST":
        return redirect(
            runs.start(learner_for(request), script, key=listing.key, back=request.path)
        )
    learner = known_learner(request)
    own = (
        learner.runs.filter(key=listing.key, purpose="practice") if learner else Run.objects.none()
    )
    past = list(own.defer("state", "result").order_by("-started")[:RUNS_SHOWN])
    # A driver learns what the signals show only from the cab.
    hidden = script.file.seat == "cab"
    state = runner.begin(script)[0].engine
    context = {
        "listing": listing,
        "file": script.file,
        "goals": runner.goals(script),
        "diagram": diagram_of(
            catalogue(),
            script.layout,
            state,
            omit=("aspects", "routes", "positions", "faults") if hidden else (),
        ),
        "past": past,
        "resumable": past[0] if past and not past[0].finished else None,
    }
    return render(request, "scenarios/briefing.html", context)


def start_free_play(
    request: HttpRequest, source: str, key: str = "", back: str = ""
) -> HttpResponse:
    """On the layout file `source`, in the posted `seat` and `light`."""
    seat = "cab" if request.POST.get("seat") == "cab" else "panel"
    light = request.POST.get("light", "")
    return _free_run(request, source, seat, light if light in LIGHTS else "day", key, back)


def _free_run(
    request: HttpRequest, source: str, seat: str, light: str, key: str, back: str
) -> HttpResponse:
    script = freeplay.free_play(catalogue(), source, seat, light, secrets.randbits(8))
    if script is None:
        messages.error(request, _("No line leads a train into this station, so it has no cab."))
        return redirect(back or "scenarios")
    return redirect(runs.start(learner_for(request), script, "free", key=key, back=back))


@require_POST
def free_play(request: HttpRequest, station: str) -> HttpResponse:
    if station not in il.station_names():
        raise Http404
    back = reverse("scenarios") + "#free-play"
    return start_free_play(request, il.station_source(station), station, back)


@require_POST
def again(request: HttpRequest, run_id: UUID) -> HttpResponse:
    """A new run like this one. A scenario that has been published again starts in its new form."""
    run = own_run(request, run_id)
    if run.purpose == Run.Purpose.EXAM:
        raise Http404
    try:
        if run.purpose == Run.Purpose.FREE:
            light = run.snapshot.document.get("light", "day")
            return _free_run(request, run.snapshot.layout, run.seat, light, run.key, run.back)
        listing = library.find(run.key, request.user) if run.purpose == "practice" else None
        if run.purpose == Run.Purpose.PRACTICE and not listing:
            return redirect(run.back or "scenarios")  # its briefing decides who may start it
        script = listing.script if listing else library.thaw(run.snapshot_id)
    except (ScenarioError, il.LayoutError):
        return redirect(run.back or "scenarios")
    return redirect(runs.start(run.learner, script, run.purpose, key=run.key, back=run.back))


@require_POST
def finish(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = own_run(request, run_id)
    runs.finish(run)
    return redirect("scenario-debrief", run_id)
