"""The page on which a paper is written. Nothing that it is given tells a key or a verdict."""

from collections.abc import Iterable
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from aspects.text import Text
from quizzes.exams import answers
from quizzes.exams.models import Asked, Attempt
from quizzes.exams.views import prerendered
from quizzes.exams.views.prerendered import BATCH, FIRST_BATCH, FIRST_QUESTION, SECOND_BATCH


class Place(NamedTuple):
    """Where one question stands."""

    number: int
    flagged: bool
    flag_seq: int
    answered: bool
    seq: int
    response: list[str]


class Shown(NamedTuple):
    asked: Asked
    response: list[str]


def places_of(attempt: Attempt, numbers: range | None = None) -> dict[int, Place]:
    numbers = numbers or range(1, attempt.length + 1)
    within = attempt.asked.filter(number__range=(numbers[0], numbers[-1]))
    log = within.order_by("number", "answers__seq").values_list(
        "number",
        "flagged",
        "flag_seq",
        "run__finished",
        "answers__complete",
        "answers__seq",
        "answers__response",
    )
    return {  # a later answer takes an earlier one's place
        number: Place(number, flagged, flag_seq, bool(complete or played), seq or 0, response or [])
        for number, flagged, flag_seq, played, complete, seq, response in log
    }


def shown_questions(attempt: Attempt, numbers: range, places: dict[int, Place]) -> list[Shown]:
    within = attempt.asked.filter(number__range=(numbers[0], numbers[-1]))
    return [Shown(asked, places[asked.number].response) for asked in within.order_by("number")]


def _untouched(places: Iterable[Place]) -> bool:
    return not any(place.seq or place.flagged for place in places)


def batch_page(request: HttpRequest, attempt: Attempt, first: int) -> HttpResponse:
    numbers = range(first, first + BATCH)
    places = places_of(attempt, numbers)
    if numbers == SECOND_BATCH and _untouched(places.values()):
        [html] = prerendered.find(request, attempt, numbers)
        if html:
            return HttpResponse(html)
    shown = shown_questions(attempt, numbers, places)
    return render(request, "exams/_questions.html", {"attempt": attempt, "questions": shown})


def _links(home: str, places: Iterable[Place]) -> SafeString:
    """Every candidate's first page has them all, so they skip the template engine."""
    link = format_html(
        '<a href="{}%(n)d/" data-go="%(n)d" class="%(classes)s">%(n)d'
        '<span class="visually-hidden is-done"> {}</span>'
        '<span class="is-flagged" role="img" aria-label="{}">⚑</span></a>',
        *(home, _("answered"), _("Flagged")),
    )
    return SafeString(
        "".join(
            link % {"n": one.number, "classes": "done " * one.answered + "flagged" * one.flagged}
            for one in places
        )
    )


def paper_page(
    request: HttpRequest, attempt: Attempt, number: int | None = None, error: Text | None = None
) -> HttpResponse:
    """The number after the last is the page for handing in."""
    by_number, home = places_of(attempt), attempt.get_absolute_url()
    places = by_number.values()
    waiting = [place.number for place in places if not place.answered]
    number = number or min(waiting, default=attempt.length + 1)
    exam = attempt.exam
    first_question = first_batch = None
    if number == 1 and _untouched(places):
        first_question, first_batch = prerendered.find(
            request, attempt, FIRST_QUESTION, FIRST_BATCH
        )
    shown = [] if first_question else shown_questions(attempt, range(number, number + 1), by_number)
    context = {
        "attempt": attempt,
        "title": exam.title,
        "closed_book": exam.closed_book,
        "unreturned": exam.closed_book and attempt.absences.filter(back=None).exists(),
        "without_menu": True,
        "number": number,
        "links": _links(home, places),
        "questions": shown,
        "first_question": first_question,
        "first_batch": first_batch,
        "waiting": len(waiting),
        "flagged": sum(place.flagged for place in places),
        "error": error,
        "state": {
            "home": home,
            "left": attempt.seconds_left,
            "now": answers.clock_seq(),
            "seq": {place.number: place.seq for place in places if place.seq},
            "flagSeq": {place.number: place.flag_seq for place in places if place.flag_seq},
        },
    }
    return render(request, "exams/paper.html", context, status=400 if error else 200)
