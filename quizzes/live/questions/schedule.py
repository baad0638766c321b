"""Logs the answers of people with accounts in their own schedules.

It waits until a question is closed, since a learner's pages tell right from wrong.
"""

from django.db import transaction

from quizzes.classes.models import StudySet
from quizzes.live.models import Reply, Room, Slide
from quizzes.practice import rounds
from quizzes.practice.models import Learner, Round
from quizzes.practice.own_items import is_own
from quizzes.questions.question import Question


def feed(room: Room) -> None:
    """Log what is not logged yet, which includes what a stopped server left undone.

    Each answer has its own transaction, with the reading in between, so other writers get a turn.
    """
    waiting = Reply.objects.filter(scheduled=False, late=False, participant__user__isnull=False)
    closed = Slide.objects.filter(quiz__room=room, result__isnull=False)
    for slide in closed.filter(pk__in=waiting.values("slide")).order_by("opened"):
        for reply in waiting.filter(slide=slide).select_related("participant"):
            user_id = reply.participant.user_id
            if may_keep(user_id, slide.question):
                _log(reply, slide, Learner.objects.get_or_create(user_id=user_id)[0])
            else:
                _claim(reply)


def may_keep(user_id: int | None, question: Question) -> bool:
    """Return whether the question may stay with somebody after the room has moved on.

    An own question may only if one of their classes was given it to study. The rest are for exams.
    """
    if not is_own(question.item):
        return True
    given = StudySet.objects.filter(
        questions=int(question.item.partition(":")[2]),
        classroom__members__user=user_id,
        classroom__archived=None,
    )
    return user_id is not None and given.exists()


def _claim(reply: Reply) -> bool:
    """Mark it as dealt with. Return False if another request already has."""
    return bool(Reply.objects.filter(pk=reply.pk, scheduled=False).update(scheduled=True))


@transaction.atomic
def _log(reply: Reply, slide: Slide, learner: Learner) -> None:
    """The round has one question, and the reply's id."""
    if not _claim(reply):
        return
    question = slide.question
    sitting = Round.objects.create(
        pk=reply.pk, learner=learner, mode=Round.Mode.LIVE, seed=0, length=1, started=reply.at
    )
    asked = sitting.asked.create(
        number=1,
        item=question.item,
        chapter=question.chapter,
        sign_id=question.sign,
        content=slide.content,
    )
    rounds.answer(asked, tuple(reply.response), reply.at)
