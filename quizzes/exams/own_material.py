"""Which own questions and photos exams use, and whom they show a photo."""

from typing import Any

from django.db.models import Q
from django.utils import timezone

from quizzes.classes.access import classes_taught
from quizzes.classes.models import OWN_KIND, OwnQuestion, own_item
from quizzes.exams.models import Asked, Attempt, Exam, Sheet


def items_to_be_asked() -> set[str]:
    """Return the own questions of the exams that have not closed."""
    exams = Exam.objects.filter(Q(closes__gt=timezone.now(), released=None) | Q(published=False))
    designs = exams.order_by().values_list("design__own", flat=True)
    return {question["item"] for questions in designs for question in questions or ()}


def shows_photo(user: Any, digest: str) -> bool:
    """Return whether it is on the user's running or marked paper, or in an exam that they set."""
    asked = Asked.objects.filter(kind=OWN_KIND, content__photo__digest=digest)
    papers = Attempt.objects.filter(pk__in=asked.filter(attempt__user=user).values("attempt"))
    if any(not attempt.over or attempt.exam.shows_results() for attempt in papers):
        return True
    exams = Exam.objects.filter(classroom__in=classes_taught(user))
    holding = Q(design__icontains=digest) | Q(sheets__questions__icontains=digest)
    # Until it is begun, an exam asks its questions as they are now.
    for question_id in OwnQuestion.objects.filter(photo=digest).values_list("pk", flat=True):
        holding |= Q(begun=None, design__icontains=f'"{own_item(question_id)}"')
    return exams.filter(holding).exists() or asked.filter(attempt__exam__in=exams).exists()


def photos_in_use(digests: set[str]) -> set[str]:
    """Return those of these photos that an exam, a printed paper or a candidate's paper has."""
    designs = Exam.objects.order_by().values_list("design__own", flat=True)
    questions = [question for own in designs for question in own or ()]
    for lines in Sheet.objects.values_list("questions", flat=True).iterator():
        questions += [line["question"] for line in lines if line["question"].get("photo")]
    used = {question["photo"]["digest"] for question in questions if question.get("photo")}
    if digests - used:  # the papers are many, so they are asked last
        asked = Asked.objects.filter(kind=OWN_KIND, content__has_key="photo")
        used.update(asked.values_list("content__photo__digest", flat=True).distinct())
    return digests & used
