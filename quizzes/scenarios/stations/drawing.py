"""The drawing page, and the request with which it changes a station."""

from typing import Any
from uuid import UUID

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render, resolve_url
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import get_language, gettext_lazy, pgettext
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from pydantic import ValidationError

from quizzes.access import instructor_required
from quizzes.scenarios.models import Station
from quizzes.scenarios.stations import changes, pictures, saving
from quizzes.scenarios.stations.access import readable_station
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.history import History
from quizzes.scenarios.stations.editor.trackside.palette import palette
from quizzes.scenarios.stations.editor.trackside.panel import panel
from quizzes.scenarios.stations.editor.view import view

Json = dict[str, Any]

MAX_REQUEST_BYTES = 200_000  # room for the ids of every element of the largest layout
FOLDER = "scenarios/stations/drawing"
UNFINISHED = gettext_lazy(
    "The station is not finished, so it cannot be played. Mend its errors first."
)


def page(request: HttpRequest, station: Station) -> HttpResponse:
    document = Document.read(station.source)
    context = _context(request, station, document, None, view(document, get_language()))
    context |= {
        "state": _state(context),
        "palette": _palette(),
        "connection": _connection(station, context["editable"]),
        "sign_in": resolve_url(settings.LOGIN_URL),
    }
    return render(request, f"{FOLDER}/page.html", context)


@require_POST
@instructor_required
def edit(request: HttpRequest, station_id: UUID) -> HttpResponse:
    """Answer a `changes.Request`. docs/stations.md describes the answer."""
    station = readable_station(request, station_id)
    if len(request.body) > MAX_REQUEST_BYTES:
        return JsonResponse({"refused": _("That change is too large.")}, status=400)
    try:
        asked = changes.Request.model_validate_json(request.body)
    except ValidationError:
        refusal = _("The request was not understood. Reload the page.")
        return JsonResponse({"refused": refusal}, status=400)
    if not asked.changes:
        return _unchanged(request, station, asked)
    if station.author_id != request.user.pk:
        refusal = _("Only its author can change this station. Make a copy of your own.")
        return _unchanged(request, station, asked, refusal, 403)
    try:
        return _changed(request, station, asked)
    except RefusedError as error:
        return _unchanged(request, station, asked, error.text.say(get_language()), 422)
    except saving.StaleError:
        station = readable_station(request, station_id)
    if asked.key in station.edit_keys:  # it was made, and its answer was lost
        return _unchanged(request, station, asked)
    refusal = _(
        "The station has been changed in another tab or on another device, so your last change"
        " was not made. You now see the latest drawing."
    )
    return _unchanged(request, station, asked, refusal, 409)


def _changed(request: HttpRequest, station: Station, asked: changes.Request) -> HttpResponse:
    if asked.version != station.version or asked.key in station.edit_keys:
        raise saving.StaleError
    before = Document.read(station.source)
    change = changes.make(asked, before, History.model_validate(station.history))
    drawn = view(change.document, get_language())
    if change.document is not before:
        saving.save(
            station, change.document, change.history, playable=drawn["loads"], key=asked.key
        )
    context = _context(request, station, change.document, change.selected, drawn)
    notes = [note.say(get_language()) for note in change.notes]
    return JsonResponse(_state(context) | _parts(context) | {"notes": notes})


def _unchanged(
    request: HttpRequest,
    station: Station,
    asked: changes.Request,
    refusal: str | None = None,
    status: int = 200,
) -> HttpResponse:
    """Answer with the station as it is stored. A page that is up to date gets no view."""
    document = Document.read(station.source)
    drawn = view(document, get_language()) if asked.version != station.version else None
    context = _context(request, station, document, asked.selected, drawn)
    answer = _state(context) | _parts(context) | {"refused": refusal}
    return JsonResponse(answer, status=status)


def _context(
    request: HttpRequest,
    station: Station,
    document: Document,
    selected: str | None,
    drawn: Json | None,
) -> Json:
    """Return what the page and its parts are rendered from."""
    entry = changes.entry_of(document, selected)
    fields = panel(document, selected if entry else None, get_language())
    return {
        "station": station,
        "editable": station.author_id == request.user.pk,
        "panel": fields,
        "image": pictures.image(fields["picture"], entry),
        "view": drawn,
    }


def _state(context: Json) -> Json:
    station = context["station"]
    history = station.history if context["editable"] else {}
    state = {
        "version": station.version,
        "can_undo": bool(history.get("past")),
        "can_redo": bool(history.get("future")),
        "selected": context["panel"]["id"],
        "together": context["panel"]["together"],
        "notes": [],
        "refused": None,
    }
    if context["view"]:
        state |= {"view": context["view"], "pictures": pictures.images(context["view"]["things"])}
    return state


def _parts(context: Json) -> Json:
    """Return the parts of the page that may have changed, as HTML."""
    parts: Json = {"panel": render_to_string(f"{FOLDER}/_panel.html", context)}
    if context["view"]:
        parts["html"] = {"editor-problems": render_to_string(f"{FOLDER}/_problems.html", context)}
    return parts


def _palette() -> list[Json]:
    groups = palette(get_language())
    for group in groups:
        for tool in group["tools"]:
            tool["image"] = pictures.image(tool["picture"])
    return groups


def _connection(station: Station, editable: bool) -> Json:
    """Return the settings of static/scripts/editor/connection.js."""
    return {
        "url": reverse("station-edit", args=[station.pk]),
        "csrf_cookie": settings.CSRF_COOKIE_NAME,
        "version": station.version,
        "words": {
            "saving": pgettext("drawing", "Saving…"),
            "idle": pgettext("drawing", "Saved") if editable else pgettext("drawing", "View only"),
            "unsaved": pgettext("drawing", "Not saved yet"),
            "offline": _(
                "The server cannot be reached. Keep this page open: your changes will be saved"
                " as soon as it answers."
            ),
            "signed_out": _(
                "You are no longer signed in. Keep this page open: your changes will be saved"
                " once you have signed in again."
            ),
            "gone": _("This station has been deleted, or is no longer shared."),
            "failed": _("The server could not make that change. The drawing is as it was."),
            "changed": _("The station has been changed elsewhere. You now see the latest drawing."),
            "unfinished": UNFINISHED,
        },
    }
