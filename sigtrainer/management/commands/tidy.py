"""`sigtrainer tidy`: deletes what nobody can reach any more."""

from argparse import ArgumentParser
from collections.abc import Iterator
from datetime import timedelta
from typing import Any, TypeVar

from axes.models import AccessAttempt
from django.conf import settings
from django.contrib import auth
from django.contrib.sessions.models import Session
from django.utils import timezone

from aspects.text import Text
from quizzes.classes.photo_access import sweep_photos
from quizzes.live import rooms
from quizzes.practice import learners
from quizzes.practice.models import Learner
from quizzes.scenarios import library
from quizzes.scenarios.models import Run
from sigtrainer.accounts import sessions
from sigtrainer.management.base import OperatorCommand, check_range
from sigtrainer.models import Tally

Key = TypeVar("Key")

DONE = Text(
    "Izbrisano gostiju: {guests}, sesija: {sessions}.",
    "Guests deleted: {guests}, sessions: {sessions}.",
)


class Command(OperatorCommand):
    help = "Delete expired sessions, and old guests with all they did. Accounts are never touched."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--days",
            type=int,
            default=365,
            help="a guest is old after this many days without starting anything; default: 365",
        )

    def handle(self, *args: Any, days: int, **options: Any) -> None:
        check_range("--days", days, 365)
        now = timezone.now()
        # Starting a round or a run renews a guest's session, so its expiry dates their last start.
        idle = now + timedelta(seconds=settings.SESSION_COOKIE_AGE) - timedelta(days=days)
        ended, reachable = [], set()
        for session, content in sessions.contents():
            if session.expire_date <= (now if auth.SESSION_KEY in content else idle):
                ended.append(session.pk)
            else:
                reachable.add(content.get(learners.SESSION_KEY))
        # A guest made a moment ago may have no stored session yet.
        guests = Learner.objects.filter(user=None, created__lt=now - timedelta(days=1))
        # The runs on a deleted account's papers stay.
        guests = guests.exclude(pk__in=Run.objects.exclude(exam_question=None).values("learner"))
        gone = [one for one in guests.values_list("pk", flat=True) if one not in reachable]
        for keys in _batches(ended):
            Session.objects.filter(pk__in=keys).delete()
        for ids in _batches(gone):
            guests.filter(pk__in=ids).delete()
        library.sweep()
        rooms.tidy()
        sweep_photos()
        Tally.objects.filter(until__lt=now).delete()
        AccessAttempt.objects.filter(attempt_time__lt=now - settings.AXES_COOLOFF_TIME).delete()
        self.say(DONE.format(guests=len(gone), sessions=len(ended)))


def _batches(keys: list[Key]) -> Iterator[list[Key]]:
    """Short transactions, so that a running server's writers never wait long."""
    for start in range(0, len(keys), 20):
        yield keys[start : start + 20]
