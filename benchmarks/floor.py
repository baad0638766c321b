"""The floor: a bare Django view with no middleware, served just as the site is."""

import sys

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import HttpRequest, HttpResponse
from django.urls import path

from sigtrainer.server import workers


def bare(request: HttpRequest) -> HttpResponse:
    return HttpResponse(b"ok", headers={"Content-Length": "2"})


urlpatterns = [path("", bare)]

if __name__ == "__main__":
    settings.configure(ROOT_URLCONF=__name__, MIDDLEWARE=[], ALLOWED_HOSTS=["127.0.0.1"])
    port, count = map(int, sys.argv[1:])
    # In place of the site's application, so that every option of the server stays the same.
    workers.listen("127.0.0.1", port, count, lambda: None, get_wsgi_application)
