"""Who is sitting a closed-book exam, what their paper needs, and which solutions must wait."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone

from quizzes.exams.models import Attempt, Exam
from quizzes.scenarios.models import Run

ABOUT_TO_OPEN = timedelta(minutes=1)  # longer than any worker remembers that no exam is on


def running_attempts() -> QuerySet[Attempt]:
    return Attempt.objects.filter(deadline__gt=timezone.now(), ended_by="")


def any_exam_on() -> bool:
    """Return whether a closed-book attempt runs, or may start at any moment."""
    now = timezone.now()
    startable = Q(published=True, opens__lte=now + ABOUT_TO_OPEN, closes__gt=now, released=None)
    written = Q(pk__in=running_attempts().values("exam"))
    return Exam.objects.filter(startable | written, closed_book=True).exists()


def running_attempt(user_id: int) -> Attempt | None:
    """Return the closed-book attempt that this user is sitting."""
    return running_attempts().filter(user=user_id, exam__closed_book=True).first()


def tells_no_key(user_id: int, attempt_id: UUID) -> bool:
    """Return whether the user's attempt shows as a paper or a receipt, and not yet marked."""
    attempt = Attempt.objects.filter(pk=attempt_id, user=user_id).first()
    return attempt is not None and not (attempt.over and attempt.exam.shows_results())


def starts_nothing_else(user_id: int, exam_id: int) -> bool:
    """Return False for a second exam, whose questions might answer those of the first."""
    attempt = running_attempt(user_id)
    return attempt is None or attempt.exam_id == exam_id


def run_is_on_paper(user_id: int, run_id: UUID) -> bool:
    return running_attempts().filter(user=user_id, asked__run=run_id).exists()


def photo_is_on_paper(user_id: int, digest: str) -> bool:
    return running_attempts().filter(user=user_id, asked__content__photo__digest=digest).exists()


def withholds_solution(run: Run, user: Any) -> bool:
    """Return whether an exam other than the run's own is asking the run's scenario.

    That holds for everybody while a paper is being written, since a candidate can also come as a
    guest, and for the class from the first start until the exam closes.
    """
    if user.is_authenticated and user.is_instructor and not running_attempt(user.pk):
        return False
    asking = Q(pk__in=running_attempts().values("exam"))
    if user.is_authenticated:
        still_open = Q(begun__isnull=False, closes__gt=timezone.now(), released=None)
        asking |= still_open & Q(classroom__in=user.memberships.values("classroom"))
    own = Attempt.objects.filter(asked__run=run).values("exam")
    exams = Exam.objects.filter(asking).exclude(pk__in=own).order_by()
    return any(
        task["id"] == run.key or task["snapshot"] == run.snapshot_id
        for tasks in exams.values_list("design__scenarios", flat=True)
        for task in tasks or ()
    )
