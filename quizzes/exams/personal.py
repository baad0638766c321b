"""A candidate's exams, for the download of their own data."""

from collections import defaultdict
from typing import Any

from django.http import HttpRequest

from quizzes.exams.models import Answer, Attempt, Exam, ExtraTime
from quizzes.exams.scores import scores


def export(request: HttpRequest) -> dict[str, Any] | None:
    if not request.user.is_authenticated:
        return None
    user = request.user.pk
    own = Attempt.objects.filter(user=user).select_related("exam__classroom").order_by("started")
    settings = ("title", "instructions", "opens", "closes", "minutes", "pass_mark")
    written = Exam.objects.filter(classroom__instructor=user)
    return {
        "attempts": [_attempt(attempt) for attempt in own],
        "extra_time": list(
            ExtraTime.objects.filter(user=user).values("exam__title", "minutes", "at")
        ),
        "exams_set": list(written.values("classroom__name", *settings, "design__rows")),
    }


def _attempt(attempt: Attempt) -> dict[str, Any]:
    """Before the results are released, it holds only what the candidate entered."""
    exam = attempt.exam
    shown = attempt.over and exam.shows_results()
    log: dict[int, list[Any]] = defaultdict(list)
    fields = ("response", "at", "right") if shown else ("response", "at")
    given = Answer.objects.filter(asked__attempt=attempt).order_by("seq")
    for answer in given.values("asked", *fields):
        log[answer.pop("asked")].append(answer)
    questions = [
        {"number": asked.number, "flagged": asked.flagged, "answers": log[asked.pk]}
        | ({"item": asked.item} if shown else {})
        | ({"question": asked.content} if shown and not asked.is_scenario else {})
        | ({"scenario": asked.run.result} if shown and asked.run else {})
        for asked in attempt.asked.select_related("run").order_by("number")
    ]
    return {
        "class": exam.classroom.name,
        "exam": exam.title,
        "attempt": attempt.number,
        "started": attempt.started,
        "deadline": attempt.deadline,
        "left_the_page": list(attempt.absences.order_by("left").values("left", "back")),
        "score": scores(exam, exam.attempts.filter(pk=attempt.pk))[0].brief() if shown else None,
        "questions": questions,
    }
