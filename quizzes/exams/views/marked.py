"""A paper that is over: a receipt until the results are released, and then the marked paper."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from quizzes.exams.answers import counting
from quizzes.exams.models import Attempt
from quizzes.exams.results import area_titles
from quizzes.exams.scores import scores
from quizzes.exams.views.paper import places_of


def marked_paper(
    request: HttpRequest, attempt: Attempt, for_instructor: bool = False
) -> HttpResponse:
    exam, places = attempt.exam, places_of(attempt).values()
    context: dict[str, Any] = {
        "exam": exam,
        "attempt": attempt,
        "for_instructor": for_instructor,
        "answered": sum(place.answered for place in places),
        "state": {
            "home": attempt.get_absolute_url(),
            "seq": {place.number: place.seq for place in places},
        },
    }
    if attempt.over and (for_instructor or exam.shows_results()):
        score = scores(exam, exam.attempts.filter(pk=attempt.pk))[0]
        given = counting().filter(asked__attempt=attempt, complete=True)
        responses = dict(given.values_list("asked", "response"))
        marks = {mark.asked: mark for mark in score.marks}
        rulings = {ruling.item: ruling for ruling in exam.rulings.all()}
        titles = area_titles()
        context |= {
            "score": score,
            "areas": [
                (title, score.right_in[area], score.asked_in[area])
                for area, title in titles.items()
                if score.asked_in[area]
            ],
            "rows": [
                (asked, marks[asked.pk], responses.get(asked.pk), rulings.get(asked.item))
                for asked in attempt.asked.order_by("number")
            ],
        }
    return render(request, "exams/marked.html", context)
