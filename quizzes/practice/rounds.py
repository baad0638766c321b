"""Starting a round, answering in it and handing it in."""

import secrets
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from random import Random

from django.db import connection, transaction
from django.utils import timezone

from aspects.store import catalogue
from quizzes import queries, writing
from quizzes.practice import schedule
from quizzes.practice.models import Answer, Asked, Learner, Round
from quizzes.questions.grading import is_right
from quizzes.questions.mistakes import mistaken_sign
from quizzes.questions.question import Question, Response

Draw = Callable[[Random], Sequence[Question]]

# The regulation sets no exam, so these are our own defaults.
MOCK_SECONDS_A_QUESTION = 60
MOCK_PASS_MARK = 80

_ALL_ANSWERED = """id = %s AND length = (
    SELECT COUNT(*) FROM practice_asked asked
    JOIN practice_answer answer ON answer.asked_id = asked.id WHERE asked.round_id = %s
)"""


def start(learner: Learner, mode: Round.Mode, draw: Draw) -> Round | None:
    """A new round, or None if there is nothing to ask."""
    seed = secrets.randbits(63)
    questions = draw(Random(seed))
    if not questions:
        return None
    sitting = Round(learner=learner, mode=mode, seed=seed, length=len(questions))
    if mode == Round.Mode.MOCK:
        allowed = timedelta(seconds=MOCK_SECONDS_A_QUESTION * len(questions))
        sitting.deadline, sitting.pass_mark = sitting.started + allowed, MOCK_PASS_MARK
    rows = [
        Asked(
            round=sitting,
            number=number,
            item=question.item,
            chapter=question.chapter,
            sign_id=question.sign,
            content=question.stored(),
        )
        for number, question in enumerate(questions, 1)
    ]
    with transaction.atomic():
        sitting.save(force_insert=True)
        Asked.objects.bulk_create(rows)
    return sitting


@writing.committed()
def answer(asked: Asked, response: Response) -> Answer:
    """Log the response. If the question already has an answer, that one stands."""
    _lock(asked.round)
    if earlier := queries.first(Answer, "asked_id = %s", asked.pk):
        return earlier
    logged = _log(asked, response, timezone.now())
    if queries.update(Round, {"finished": logged.at}, _ALL_ANSWERED, *[asked.round_id] * 2):
        asked.round.finished = logged.at
    return logged


@transaction.atomic
def pencil_in(asked: Asked, response: Response) -> bool:
    """Keep a mock exam's response, which may still be changed. False if it is too late."""
    _lock(asked.round)
    running = Asked.objects.filter(
        pk=asked.pk, round__finished=None, round__deadline__gt=timezone.now()
    )
    return bool(running.update(draft=response))


@transaction.atomic
def hand_in(sitting: Round) -> None:
    """Close a mock exam and log its responses. A second call does nothing."""
    _lock(sitting)
    sitting.refresh_from_db()
    if not sitting.sealed:
        return
    now = timezone.now()
    for asked in sitting.asked.filter(draft__isnull=False).order_by("number"):
        _log(asked, tuple(asked.draft or ()), now)
    sitting.finished = min(now, sitting.deadline or now)
    sitting.save(update_fields=["finished"])


def hand_in_overdue(learner: Learner) -> None:
    for sitting in learner.rounds.filter(finished=None, deadline__lte=timezone.now()):
        hand_in(sitting)


def _lock(sitting: Round) -> None:
    """One learner's answers are written one after another, whichever tab sends them."""
    if connection.features.has_select_for_update:  # SQLite's transactions take turns anyway
        queries.run("SELECT id FROM practice_learner WHERE id = %s FOR UPDATE", sitting.learner_id)


def _log(asked: Asked, response: Response, at: datetime) -> Answer:
    question = asked.question
    right = is_right(question, response)
    mistaken = mistaken_sign(catalogue(), question, response)
    logged = Answer(
        asked=asked,
        learner_id=asked.round.learner_id,
        response=response,
        right=right,
        rating=schedule.rating_of(question, response, right),
        mistaken_id=mistaken.id if mistaken else None,
        at=at,
    )
    queries.insert(logged)
    schedule.review(logged, asked)
    return logged
