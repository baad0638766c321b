"""Starting a round, answering in it and handing it in."""

import secrets
from collections.abc import Callable, Collection, Sequence
from datetime import datetime, timedelta
from random import Random

from django.db import connection, transaction
from django.utils import timezone

from aspects.store import catalogue
from quizzes.practice import schedule
from quizzes.practice.introductions import to_introduce
from quizzes.practice.models import Answer, Asked, Card, Learner, Round
from quizzes.questions.grading import is_right
from quizzes.questions.mistakes import mistaken_sign
from quizzes.questions.question import Question, Response

Draw = Callable[[Random], Sequence[Question]]

# The regulation sets no exam, so these are our own defaults.
MOCK_LENGTH = 40
MOCK_SECONDS_A_QUESTION = 60
MOCK_PASS_MARK = 80


def start(
    learner: Learner, mode: Round.Mode, draw: Draw, unshown: Collection[str] = ()
) -> Round | None:
    """A new round, or None if there is nothing to ask. `unshown` items are introduced first."""
    seed = secrets.randbits(63)
    questions = draw(Random(seed))
    if not questions:
        return None
    sitting = Round(learner=learner, mode=mode, seed=seed, length=len(questions))
    if mode == Round.Mode.MOCK:
        allowed = timedelta(seconds=MOCK_SECONDS_A_QUESTION * len(questions))
        sitting.deadline, sitting.pass_mark = sitting.started + allowed, MOCK_PASS_MARK
    introduced = to_introduce(questions, unshown)
    rows = [
        Asked(
            round=sitting,
            number=number,
            item=question.item,
            chapter=question.chapter,
            sign_id=question.sign,
            content=question.stored(),
            unshown=question.item in introduced,
        )
        for number, question in enumerate(questions, 1)
    ]
    with transaction.atomic():
        sitting.save(force_insert=True)
        Asked.objects.bulk_create(rows)
    return sitting


@transaction.atomic
def answer(asked: Asked, response: Response, at: datetime | None = None) -> Answer:
    """Log the response. If the question already has an answer, that one stands.

    `at` is when it was given, if that was earlier.
    """
    lock(asked.round.learner_id)
    logged_here = Answer.objects.filter(asked__round=asked.round_id)
    answered = set(logged_here.values_list("asked", flat=True))
    if asked.pk in answered:
        return Answer.objects.get(asked=asked)
    logged = _log(asked, response, at or timezone.now())
    if len(answered) + 1 == asked.round.length:
        asked.round.finished = logged.at
        asked.round.save(update_fields=["finished"])
    return logged


@transaction.atomic
def pencil_in(asked: Asked, response: Response) -> bool:
    """Keep a mock exam's response, which may still be changed. False if it is too late."""
    lock(asked.round.learner_id)
    running = Asked.objects.filter(
        pk=asked.pk, round__finished=None, round__deadline__gt=timezone.now()
    )
    return bool(running.update(draft=response))


@transaction.atomic
def hand_in(sitting: Round) -> None:
    """Close a mock exam and log its responses. A second call does nothing."""
    lock(sitting.learner_id)
    sitting.refresh_from_db()
    if not sitting.sealed:
        return
    now = timezone.now()
    sitting.finished = min(now, sitting.deadline or now)
    for asked in sitting.asked.filter(draft__isnull=False).order_by("number"):
        _log(asked, tuple(asked.draft or ()), sitting.finished)
    sitting.save(update_fields=["finished"])


def hand_in_overdue(learner: Learner) -> None:
    for sitting in learner.rounds.filter(finished=None, deadline__lte=timezone.now()):
        hand_in(sitting)


def lock(learner_id: int) -> None:
    """One learner's answers are written one after another, whichever tab sends them."""
    if connection.features.has_select_for_update:  # SQLite's transactions take turns anyway
        Learner.objects.select_for_update().filter(pk=learner_id).only("pk").first()


def _log(asked: Asked, response: Response, at: datetime) -> Answer:
    question = asked.question
    right = is_right(question, response)
    mistaken = mistaken_sign(catalogue(), question, response)
    learner = asked.round.learner
    card = Card.objects.filter(learner=learner, item=asked.item).first()
    logged = Answer.objects.create(
        asked=asked,
        learner=learner,
        response=response,
        right=right,
        rating=schedule.rating_of(question, response, right),
        mistaken_id=mistaken.id if mistaken else None,
        at=at,
        day=timezone.localdate(at, learner.zone),
        first=card is None,
    )
    schedule.review(logged, asked, card)
    return logged
