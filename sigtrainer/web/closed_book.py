"""Shuts the site to a candidate in a closed-book exam, and to everybody while it is closed.

Every route is shut unless it is named here, so a new page cannot help a candidate by oversight.
"""

from collections.abc import Callable
from datetime import datetime
from typing import Any, NamedTuple

from django.conf import settings
from django.contrib.auth import SESSION_KEY
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _

from quizzes.exams import closed_book
from quizzes.exams.models import Attempt
from sigtrainer.models import Closure

# These teach nothing, and cost no query here. A picture's address does not name its sign.
ALWAYS_OPEN = {
    *("exam-question", "exam-flag", "exam-batch", "exam-clock", "exam-hand-in", "exam-scenario"),
    *("exam-absence", "exam-oral-screen", "exams", "exam", "picture"),
    *("sign-in", "sign-out", "slip", "account", "manifest", "app-icon", "service-worker"),
}
# These are open only for what the check allows. It gets the user's id and the route's arguments.
OPEN_IF: dict[str, Callable[..., bool]] = {
    "exam-attempt": closed_book.tells_no_key,
    "question-photo": closed_book.photo_is_on_paper,
    "exam-start": closed_book.starts_nothing_else,
    **dict.fromkeys(
        (
            *("scenario-run", "shunter-run", "scenario-finish", "scenario-debrief"),
            *("cab-run", "cab-live", "cab-step", "cab-choose"),
        ),
        closed_book.run_is_on_paper,
    ),
}
# While the site is closed for everybody, people must still get to their exam,
OPEN_BEFORE_EXAM = {"sign-up", "password", "set-up", "classes", "class", "class-join"}
# and instructors must run it.
OPEN_TO_INSTRUCTORS = ("/account/", "/classes/", "/exams/", "/records/")

_CACHE_KEY = "closed-book"


class SiteState(NamedTuple):
    closed_until: datetime | None
    closed_book_exams: bool  # somebody may be sitting one


def site_state() -> SiteState:
    """Return what a worker knows for a moment, so that an ordinary day costs no query a page."""
    state: SiteState | None = cache.get(_CACHE_KEY)
    if state is None:
        state = SiteState(Closure.current_end(), closed_book.any_exam_on())
        cache.set(_CACHE_KEY, state, settings.CLOSED_BOOK_RECHECK_SECONDS)
    return state


def forget_site_state() -> None:
    cache.delete(_CACHE_KEY)


class ClosedBook:
    """It judges before the view, and so before the cache of reference pages."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_view(
        self, request: HttpRequest, view: Any, args: Any, kwargs: dict[str, Any]
    ) -> HttpResponse | None:
        route = request.resolver_match.url_name if request.resolver_match else None
        if route in ALWAYS_OPEN:
            return None
        state = site_state()
        closed = state.closed_until is not None and state.closed_until > timezone.now()
        if not (closed or state.closed_book_exams):
            return None
        user_id = _user_id(request)
        attempt = closed_book.running_attempt(user_id) if user_id else None
        if attempt is None and (not closed or _needed_for_exams(request, route)):
            return None
        if user_id and route in OPEN_IF and OPEN_IF[route](user_id, **kwargs):
            return None
        return _refusal(request, attempt, state.closed_until)


def _user_id(request: HttpRequest) -> int | None:
    """Return it without marking the session as used, which would keep a page out of the cache."""
    session = request.session
    accessed = session.accessed
    user_id = session.get(SESSION_KEY)
    session.accessed = accessed
    return int(user_id) if user_id else None


def _needed_for_exams(request: HttpRequest, route: str | None) -> bool:
    user = request.user
    if not user.is_authenticated:
        # The others lead a guest to the sign-in page, or to nothing.
        return route in OPEN_BEFORE_EXAM or request.path.startswith("/exams/")
    instructs = user.is_instructor and request.path.startswith(OPEN_TO_INSTRUCTORS)
    return instructs or route in OPEN_BEFORE_EXAM


def _refusal(request: HttpRequest, attempt: Attempt | None, until: datetime | None) -> HttpResponse:
    """A 403, since the offline copy steps in for a server error."""
    response: HttpResponse
    if request.path.startswith("/api/") or request.path.endswith(".json"):
        response = JsonResponse({"error": _("This is closed during an exam.")}, status=403)
    else:
        context = {"attempt": attempt, "until": until, "without_menu": True}
        response = render(request, "closed.html", context, status=403)
    if "HX-Request" in request.headers:
        response["HX-Refresh"] = "true"  # a page that was open before gives way to this one
    add_never_cache_headers(response)
    return response
