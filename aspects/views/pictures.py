"""Pictures and sounds."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from aspects.pictures.addresses import catalogued, subject_at
from aspects.pictures.files import MEDIA_TYPES, picture_file, row_file
from aspects.store import catalogue
from aspects.views.sharing import share, shared

FOR_EVER = "public, max-age=31536000, immutable"


@require_safe
def picture(request: HttpRequest, name: str, file: str) -> HttpResponse:
    subject = subject_at(name)
    content = picture_file(*subject, file) if subject else None
    if content is None:
        raise Http404
    media_type = MEDIA_TYPES[file.rpartition(".")[2]]
    response = HttpResponse(content, media_type, headers={"Cache-Control": FOR_EVER})
    # Any other address is one visitor's, and is asked for once.
    return share(request, response) if name in catalogued(catalogue()) else response


@require_safe
@shared
def figure(request: HttpRequest, number: str) -> HttpResponse:
    """Everything that the rulebook's figure shows, side by side."""
    forms = catalogue().figures.get(number)
    if not forms:
        raise Http404
    content = row_file(tuple(dict.fromkeys((form.look, form.night) for form in forms)))
    return HttpResponse(content, "image/png", headers={"Cache-Control": "public, max-age=3600"})
