"""A paper that is over: a receipt until the results are released, and then the marked paper."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from quizzes.exams import oral
from quizzes.exams.amendments import changes_of
from quizzes.exams.answers import counting
from quizzes.exams.keys import Keys, favouring
from quizzes.exams.models import Asked, Attempt, Ruling
from quizzes.exams.results import area_titles
from quizzes.exams.scores import Mark, Score, score_of
from quizzes.exams.views.paper import places_of
from quizzes.questions.question import Question


@dataclass(frozen=True)
class Row:
    """A question of the paper, with all that decides its mark."""

    asked: Asked
    question: Question | None  # with the key that holds now; None for a scenario
    mark: Mark
    response: list[str] | None  # empty for one that was spoilt on paper
    voided: Ruling | None
    rekeyed: Ruling | None
    card: oral.Card | None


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
        score = score_of(attempt)
        context |= {
            "score": score,
            "areas": [
                (title, score.right_in[area], score.asked_in[area])
                for area, title in area_titles().items()
                if score.asked_in[area]
            ],
            "rows": _rows(attempt, score),
            "changes": changes_of(attempt),
        }
    return render(request, "exams/marked.html", context)


def _rows(attempt: Attempt, score: Score) -> list[Row]:
    given = counting().filter(asked__attempt=attempt, complete=True)
    answers = {answer.asked_id: answer for answer in given}
    marks = {mark.asked: mark for mark in score.marks}
    rulings = list(attempt.exam.rulings.all())
    keys = Keys(rulings)
    voidings = {ruling.item: ruling for ruling in rulings if not ruling.corrected}
    corrections = {ruling.item: ruling for ruling in rulings if ruling.corrected}
    rows = []
    for asked in attempt.asked.order_by("number"):
        answer = answers.get(asked.pk)
        response = answer.response if answer else None
        voiding = voidings.get(asked.item)
        rows.append(
            Row(
                asked,
                None if asked.is_scenario else favouring(keys.applied(asked.question), response),
                marks[asked.pk],
                response,
                voided=voiding if voiding and voiding.void else None,
                rekeyed=corrections.get(asked.item),
                card=oral.Card(asked, answer) if attempt.exam.oral else None,
            )
        )
    return rows
