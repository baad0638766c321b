"""The page on which a paper is written. Nothing that it is given tells a key or a verdict."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from aspects.text import Text
from quizzes.exams import answers
from quizzes.exams.models import Asked, Attempt, Exam

BATCH = 5


@dataclass(frozen=True)
class Place:
    """A number in the paper's overview."""

    number: int
    answered: bool
    flagged: bool
    seq: int
    flag_seq: int

    @property
    def classes(self) -> str:
        return " ".join(["done"] * self.answered + ["flagged"] * self.flagged)


@dataclass(frozen=True)
class Shown:
    asked: Asked
    response: list[str]


def shown_questions(attempt: Attempt, numbers: range) -> list[Shown]:
    span = (numbers.start, numbers.stop - 1)
    given = answers.counting().filter(asked__attempt=attempt, asked__number__range=span)
    responses = dict(given.values_list("asked", "response"))
    asked = attempt.asked.filter(number__range=span).order_by("number")
    return [Shown(one, responses.get(one.pk, [])) for one in asked]


def places_of(attempt: Attempt) -> list[Place]:
    given = answers.counting().filter(asked__attempt=attempt)
    state = {pk: (done, seq) for pk, done, seq in given.values_list("asked", "complete", "seq")}
    places = []
    rows = attempt.asked.order_by("number").values_list("pk", "number", "flagged", "flag_seq")
    for pk, number, flagged, flag_seq in rows:
        answered, seq = state.get(pk, (False, 0))
        places.append(Place(number, answered, flagged, seq, flag_seq))
    return places


def paper_page(
    request: HttpRequest, attempt: Attempt, number: int | None = None, error: Text | None = None
) -> HttpResponse:
    """The number after the last is the page for handing in."""
    places = places_of(attempt)
    waiting = [place.number for place in places if not place.answered]
    number = number or min(waiting, default=attempt.length + 1)
    context = {
        "attempt": attempt,
        "title": Exam.objects.values_list("title", flat=True).get(pk=attempt.exam_id),
        "number": number,
        "numbers": [(str(place.number), place.classes) for place in places],
        "questions": shown_questions(attempt, range(number, number + 1)),
        "waiting": len(waiting),
        "flagged": sum(place.flagged for place in places),
        "error": error,
        "state": {
            "home": attempt.get_absolute_url(),
            "left": attempt.seconds_left,
            "now": answers.clock_seq(),
            "seq": {place.number: place.seq for place in places if place.seq},
            "flagSeq": {place.number: place.flag_seq for place in places if place.flag_seq},
        },
    }
    return render(request, "exams/paper.html", context, status=400 if error else 200)
