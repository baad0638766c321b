"""Limits on a request's size, and on how often one address may do what costs storage or guesses."""

import ipaddress
import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import ResolverMatch, is_valid_path

from quizzes.classes import photos
from quizzes.live.access import browser_of
from sigtrainer.models import Tally
from sigtrainer.web import errors

PERIOD = timedelta(minutes=10)
MAX_DISCARDED = 64 * 2**20
PHOTO_ROUTES = ("own-question-new", "own-question-edit")
MAX_FORM_WITH_PHOTO = photos.MAX_BYTES + 64 * 2**10
CLASSROOM = 300  # people behind one address
# Only wrong codes of live rooms count. One browser cannot use up what its class's address may.
MAX_WRONG_CODES = {"browser": 15, "address": 2 * CLASSROOM}


@dataclass(frozen=True)
class Rate:
    name: str
    most: int  # in a period, from one address
    routes: tuple[str, ...]  # URL names; a POST to any of them counts
    guests_only: bool = False


RATES = (
    Rate("sign-ups", 5 * CLASSROOM, ("sign-up",)),
    Rate("sign-ins", 10 * CLASSROOM, ("sign-in",)),
    Rate("codes", 10 * CLASSROOM, ("class-join", "slip", "set-up")),
    Rate("guest-decks", CLASSROOM // 5, ("practice-anki",), guests_only=True),
    Rate(
        "guest-runs",
        15 * CLASSROOM,
        (
            *("practice", "practice-study", "practice-drill", "practice-oral", "practice-mock"),
            *("practice-retry", "practice-settings"),
            *("course", "lesson", "unit-test-start", "offline-outbox"),
            *("scenario", "scenario-shared", "scenario-free", "scenario-again"),
        ),
        guests_only=True,
    ),
)


class _Refusal(HttpResponse):
    """Goes out at once, then lets the upload end: many clients read nothing until it has."""

    def __init__(self, page: HttpResponse, request: HttpRequest) -> None:
        super().__init__(page.content, status=page.status_code)
        self._upload = request

    def close(self) -> None:
        with suppress(OSError):
            for _ in range(MAX_DISCARDED // 2**16):
                if not self._upload.read(2**16):
                    break
        super().close()


class Limits:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        """Judges by the headers, before anything has read the body."""
        length = request.META.get("CONTENT_LENGTH", "")
        if length.isdecimal() and int(length) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            if not _takes_photo(request):
                return _Refusal(errors.too_large(request), request)
            if int(length) > MAX_FORM_WITH_PHOTO:
                return _Refusal(errors.too_large(request, photos.MAX_MEGABYTES), request)
        if not length and "HTTP_TRANSFER_ENCODING" in request.META:
            return errors.length_required(request)  # Django would take the body for empty
        response = self.get_response(request)
        if response.status_code == 404:
            for key, most in _code_tallies(request).items():
                Tally.admit(key, most, PERIOD)
        return response

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        for key, most in _code_tallies(request).items():
            if wait := Tally.wait(key, most):
                return errors.too_many_codes(request, math.ceil(wait.total_seconds()))
        if request.method != "POST" or not request.resolver_match:
            return None
        for rate in RATES:
            if request.resolver_match.url_name in rate.routes:
                if rate.guests_only and request.user.is_authenticated:
                    return None
                if wait := Tally.admit(f"{rate.name} {_sender(request)}", rate.most, PERIOD):
                    return errors.too_many(request, math.ceil(wait.total_seconds()))
        return None


def _code_tallies(request: HttpRequest) -> dict[str, int]:
    """Return the tallies of a request that tries a live room's code, with their limits."""
    match = request.resolver_match
    if not (match and match.url_name == "live" and "code" in request.GET):
        return {}
    senders = {"browser": browser_of(request), "address": _sender(request)}
    return {f"room-codes {who}": MAX_WRONG_CODES[kind] for kind, who in senders.items() if who}


def _takes_photo(request: HttpRequest) -> bool:
    match = is_valid_path(request.path_info)
    return isinstance(match, ResolverMatch) and match.url_name in PHOTO_ROUTES


def _sender(request: HttpRequest) -> str:
    """The address; for IPv6 the /64 network, since one device can use all of it."""
    try:
        address = ipaddress.ip_address(request.META.get("REMOTE_ADDR", ""))
    except ValueError:
        return "unknown"
    if isinstance(address, ipaddress.IPv6Address):
        return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))
    return str(address)
