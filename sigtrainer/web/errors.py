"""Error pages that say what went wrong and where to go next."""

import math

from django.core.exceptions import DisallowedHost, TooManyFieldsSent
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext as _

from quizzes.access import Forbidden


def _page(request: HttpRequest, status: int, title: str, advice: str) -> HttpResponse:
    return render(request, "error.html", {"title": title, "advice": advice}, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        advice = _("The administrator can add this address to SIGTRAINER_HOSTS.")
        return _page(request, 400, _("The site does not answer at this address"), advice)
    if isinstance(exception, TooManyFieldsSent):
        request.GET = QueryDict()  # or the page's language link would fail on the same address
    advice = _("The request was malformed or too large. Nothing was changed.")
    return _page(request, 400, _("The request cannot be read"), advice)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, Forbidden):
        return _page(request, 403, exception.title, exception.advice)
    return _page(request, 403, _("No access"), _("Your account may not open this page."))


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = _("Go back, reload the page and send it again. The site needs cookies for this.")
    return _page(request, 403, _("The form has expired"), advice)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = _("Check the address, or search for the sign that you need.")
    return _page(request, 404, _("There is no such page"), advice)


def length_required(request: HttpRequest) -> HttpResponse:
    advice = _("The request does not state its length (Content-Length). Nothing was changed.")
    return _page(request, 411, _("The request cannot be read"), advice)


def too_large(request: HttpRequest, megabytes: int = 5) -> HttpResponse:
    advice = _("The most that can be sent at once is %(most)d MB. Nothing was changed.")
    return _page(request, 413, _("The file or form is too large"), advice % {"most": megabytes})


def too_many(request: HttpRequest, seconds: int) -> HttpResponse:
    advice = _("Your network has sent too many of these requests. Try again in %(minutes)d min.")
    return _wait(request, seconds, advice)


def too_many_codes(request: HttpRequest, seconds: int) -> HttpResponse:
    advice = _("Too many wrong codes were tried from here. Try again in %(minutes)d min.")
    return _wait(request, seconds, advice)


def _wait(request: HttpRequest, seconds: int, advice: str) -> HttpResponse:
    minutes = math.ceil(seconds / 60)
    response = _page(request, 429, _("Too many attempts"), advice % {"minutes": minutes})
    response["Retry-After"] = seconds
    return response
