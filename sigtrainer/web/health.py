"""/health/: whether this process can read the database.

It is middleware, ahead of the rest, because probes come by plain HTTP and by a bare address.
"""

import logging
from collections.abc import Callable

from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse

from aspects.models import Edition
from sigtrainer.problems import first_line

View = Callable[[HttpRequest], HttpResponse]
logger = logging.getLogger(__name__)


def health_middleware(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path_info not in ("/health/", "/health"):
            return get_response(request)
        try:
            ready = Edition.objects.exists()
        except Error as error:
            logger.error("The database cannot be read: %s", first_line(error))
            ready = False
        return JsonResponse(
            {"status": "ok" if ready else "unavailable"},
            status=200 if ready else 503,
            headers={"Cache-Control": "no-store"},
        )

    return middleware
