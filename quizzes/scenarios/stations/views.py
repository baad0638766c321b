"""What can be done with a whole station: open, export, play, share and delete it."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects.search.words import fold
from quizzes.access import instructor_required
from quizzes.scenarios.stations import advanced, drawing
from quizzes.scenarios.stations.access import own_station, readable_station
from quizzes.scenarios.stations.sketch import sketch_of
from quizzes.scenarios.views.choosing import start_free_play

SKETCH_SECONDS = 24 * 3600  # the list asks for it with the station's version


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def station(request: HttpRequest, station_id: UUID) -> HttpResponseBase:
    """The drawing. A layout file may be posted here too, as to "Advanced"."""
    if request.method == "POST":
        return advanced.edit(request, station_id)
    return drawing.page(request, readable_station(request, station_id))


@require_safe
@never_cache
@instructor_required
def download(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = readable_station(request, station_id)
    name = slugify(fold(station.name)) or "station"
    headers = {"Content-Disposition": f'attachment; filename="{name}.yaml"'}
    return HttpResponse(station.source, "application/yaml; charset=utf-8", headers=headers)


@require_safe
@instructor_required
@cache_control(private=True, max_age=SKETCH_SECONDS)
def sketch(request: HttpRequest, station_id: UUID) -> HttpResponse:
    return HttpResponse(sketch_of(readable_station(request, station_id).source), "image/svg+xml")


@require_POST
@instructor_required
def play(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = readable_station(request, station_id)
    back = reverse("station", args=[station.pk])
    if not station.playable:
        messages.error(request, drawing.UNFINISHED)
        return redirect(back)
    return start_free_play(request, station.source, back=back)


@require_POST
@instructor_required
def share(request: HttpRequest, station_id: UUID) -> HttpResponse:
    station = own_station(request, station_id)
    station.shared = request.POST.get("shared") == "1"
    station.save(update_fields=["shared"])
    if "HX-Request" in request.headers:
        return render(request, f"{drawing.FOLDER}/_sharing.html", {"station": station})
    return redirect("station", station.pk)


@require_POST
@instructor_required
def delete(request: HttpRequest, station_id: UUID) -> HttpResponse:
    own_station(request, station_id).delete()
    messages.success(request, _("The station is deleted. Scenarios keep their own copy of it."))
    return redirect("stations")
