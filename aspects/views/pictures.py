"""Pictures and sounds."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from aspects.pictures.addresses import subject_at
from aspects.pictures.files import MEDIA_TYPES, SOUND, picture_file, row_file
from aspects.store import catalogue
from aspects.views.ranges import ranged_response

FOR_EVER = "public, max-age=31536000, immutable"


@require_safe
def picture(request: HttpRequest, name: str, file: str) -> HttpResponse:
    subject = subject_at(name)
    content = picture_file(*subject, file) if subject else None
    if content is None:
        raise Http404
    media_type = MEDIA_TYPES[file.rpartition(".")[2]]
    if file == SOUND:
        response = ranged_response(request, content, media_type)
    else:
        response = HttpResponse(content, media_type)
    if response.status_code != 416:
        response["Cache-Control"] = FOR_EVER
    return response


@require_safe
def figure(request: HttpRequest, number: str) -> HttpResponse:
    """Everything that the rulebook's figure shows, side by side."""
    forms = catalogue().figures.get(number)
    if not forms:
        raise Http404
    content = row_file(tuple(dict.fromkeys((form.look, form.night) for form in forms)))
    return HttpResponse(content, "image/png", headers={"Cache-Control": "public, max-age=3600"})
