"""Compression of text responses."""

import re
from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.middleware.gzip import GZipMiddleware

from quizzes import writing

View = Callable[[HttpRequest], HttpResponseBase]

# A search, a practice question, and a run's panel or cab. Routes are not resolved yet.
_SHORT_AND_BUSY = re.compile(r"/aspects/|/practice/[^/]{36}/\d+/|/scenarios/(runs|cab)/[^/]{36}/")


def one_at_a_time(get_response: View) -> View:
    """Threads that render side by side take half as long again as one after another."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if not _SHORT_AND_BUSY.fullmatch(request.path_info):
            return get_response(request)
        with writing.undisturbed():
            return get_response(request)

    return middleware


class CompressText(GZipMiddleware):
    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if response.get("Content-Type", "").startswith(("text/", "application/json")):
            return super().process_response(request, response)
        return response
