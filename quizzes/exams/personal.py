"""A candidate's exams, for the download of their own data."""

from collections import defaultdict
from typing import Any

from django.http import HttpRequest

from quizzes.classes.access import classes_taught
from quizzes.exams.keys import Keys
from quizzes.exams.models import Answer, Attempt, Exam, ExtraTime
from quizzes.exams.scores import score_of
from quizzes.questions.grading import is_right


def export(request: HttpRequest) -> dict[str, Any] | None:
    if not request.user.is_authenticated:
        return None
    user = request.user.pk
    own = Attempt.objects.filter(user=user).select_related("exam__classroom").order_by("started")
    settings = ("title", "instructions", "opens", "closes", "minutes", "pass_mark")
    written = Exam.objects.filter(classroom__in=classes_taught(request.user))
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
    if attempt.exam.oral and not shown:  # these are the examiner's ticks
        given = given.none()
    for answer in given.values("asked", *fields):
        log[answer.pop("asked")].append(answer)
    paper = list(attempt.asked.select_related("run").order_by("number"))
    keys = Keys(exam.rulings.all() if shown else ())
    for asked in paper:
        if asked.item in keys.items:
            question = keys.applied(asked.question)
            asked.content = question.stored()
            for answer in log[asked.pk]:
                answer["right"] = is_right(question, tuple(answer["response"]))
    questions = [
        {"number": asked.number, "flagged": asked.flagged, "answers": log[asked.pk]}
        | ({"item": asked.item} if shown else {})
        | ({"question": asked.content} if shown and not asked.is_scenario else {})
        | ({"scenario": asked.run.result} if shown and asked.run else {})
        for asked in paper
    ]
    return {
        "class": exam.classroom.name,
        "exam": exam.title,
        "attempt": attempt.number,
        "started": attempt.started,
        "deadline": attempt.deadline,
        "left_the_page": list(attempt.absences.order_by("left").values("left", "back")),
        "score": score_of(attempt).brief() if shown else None,
        "mode": attempt.mode,
        "examiner": attempt.examiner,
        "remark": attempt.remark if shown else None,
        "annulled": attempt.annulled,
        "questions": questions,
    }
