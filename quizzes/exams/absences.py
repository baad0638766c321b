"""The times when a closed-book paper was not on the candidate's screen, as its browser tells."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from quizzes.exams.models import Absence, Attempt, Exam

MAX_ABSENCES = 1000  # of one attempt
MIN_SECONDS = 3  # a shorter one is a reload, or the way to a scenario


@dataclass
class Away:
    """All of an attempt's absences."""

    times: int = 0
    seconds: int = 0
    now: bool = False

    @property
    def duration(self) -> str:
        minutes, seconds = divmod(self.seconds, 60)
        return f"{minutes} min {seconds} s" if minutes else f"{seconds} s"


@transaction.atomic
def report(attempt: Attempt, token: int, since: timedelta, lasted: timedelta | None) -> None:
    """Keep an absence that began `since` ago. It may be reported again, and in any order."""
    left = timezone.now() - since
    if left >= attempt.deadline or attempt.absences.count() >= MAX_ABSENCES:
        return
    if lasted is None:
        attempt.absences.get_or_create(token=token, defaults={"left": left})
        return
    back = left + lasted
    attempt.absences.update_or_create(token=token, defaults={"left": left, "back": back})
    # A browser that crashed, or another device, left these open.
    attempt.absences.filter(back=None, left__lte=back).update(back=back)


def by_attempt(exam: Exam) -> dict[UUID, Away]:
    """Return the totals of the attempts that have any. Only the exam's own time counts."""
    now = timezone.now()
    rows = Absence.objects.filter(attempt__exam=exam).order_by("left")
    totals: dict[UUID, Away] = defaultdict(Away)
    counted_until: dict[UUID, datetime] = {}  # two tabs may report the same time
    for attempt, started, deadline, left, back in rows.values_list(
        "attempt", "attempt__started", "attempt__deadline", "left", "back"
    ):
        end = min(back or now, deadline)
        seconds = (end - max(left, counted_until.get(attempt, started))).total_seconds()
        if seconds >= MIN_SECONDS:
            counted_until[attempt] = end
            totals[attempt].times += 1
            totals[attempt].seconds += round(seconds)
            totals[attempt].now = back is None and deadline > now
    return dict(totals)
