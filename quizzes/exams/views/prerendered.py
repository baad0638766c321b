"""A paper's first questions as HTML, rendered when the paper is drawn and kept in the same cache.

A whole hall asks for them within seconds of the start. They show no answer and no flag.
"""

from collections.abc import Sequence

from django.core.cache import caches
from django.http import HttpRequest
from django.middleware.csrf import get_token
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from quizzes.exams.models import Asked, Attempt
from quizzes.exams.reserve import CACHE

BATCH = 5  # questions that the page's script loads at a time
FIRST_QUESTION = range(1, 2)
FIRST_BATCH = range(2, 2 + BATCH)
SECOND_BATCH = range(2 + BATCH, 2 + 2 * BATCH)
PARTS = (FIRST_QUESTION, FIRST_BATCH, SECOND_BATCH)


def keep(attempt: Attempt, questions: Sequence[Asked]) -> None:
    """Render the parts of a paper that has not been started, in the active language."""
    parts = {}
    for numbers in PARTS:
        wanted = [asked for asked in questions if asked.number in numbers]
        if wanted and not any(asked.is_scenario for asked in wanted):  # these show their run
            context = {
                "attempt": attempt,
                "questions": [{"asked": asked, "response": []} for asked in wanted],
                "csrf_token": _token_mark(attempt),
            }
            parts[numbers] = render_to_string("exams/_questions.html", context)
    caches[CACHE].set(_key(attempt), parts)


def find(request: HttpRequest, attempt: Attempt, *wanted: range) -> list[SafeString | None]:
    """Return the HTML of each wanted range of questions, or None for one that was not kept."""
    parts: dict[range, str] = caches[CACHE].get(_key(attempt), {})
    if parts and SECOND_BATCH in wanted:  # the last that a page asks for
        caches[CACHE].delete(_key(attempt))
    mark = _token_mark(attempt)
    token = get_token(request)
    return [
        SafeString(parts[numbers].replace(mark, token)) if numbers in parts else None
        for numbers in wanted
    ]


def _token_mark(attempt: Attempt) -> str:
    """Return what stands in for the form token, which changes if the candidate signs in again."""
    return f"token-{attempt.pk}"


def _key(attempt: Attempt) -> str:
    return f"html:{attempt.pk}:{get_language()}"
