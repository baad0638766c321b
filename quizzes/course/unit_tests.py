"""Testing out of a unit: somebody who knows it already skips its lessons."""

from functools import partial
from itertools import chain, zip_longest
from random import Random

from django.db import transaction
from django.utils import timezone

from aspects.store import catalogue
from quizzes.course.models import UnitTest, Visit
from quizzes.course.progress import finished_lessons, job_of
from quizzes.course.schema import Unit
from quizzes.course.tracks import lessons_in
from quizzes.course.weights import weight_of
from quizzes.practice import rounds
from quizzes.practice.models import Answer, Asked, Learner, Round
from quizzes.questions.items import GRADED, Item
from quizzes.questions.question import Question, Response
from quizzes.questions.syllabus import syllabus_of

LENGTH = 15
PASS_MARK = 80  # per cent; our own choice
ASKED_KINDS = GRADED - {"typed-name"}


def draw(unit: Unit, job: str, random: Random) -> list[Question]:
    """Return questions from each of the unit's lessons in turn, on the job's core first."""
    items = syllabus_of(catalogue()).items
    piles: list[list[Item]] = []
    for lesson in lessons_in(unit):
        pile = [items[item_id] for item_id in lesson.items if not items[item_id].assumed]
        random.shuffle(pile)
        pile.sort(key=lambda item: (job not in item.roles, weight_of(item.id) != "core"))
        piles.append(pile)
    in_turn = dict.fromkeys(item for item in chain(*zip_longest(*piles)) if item)
    chosen = list(in_turn)[:LENGTH]
    random.shuffle(chosen)
    return [item.ask(random, ASKED_KINDS, assumed=False) for item in chosen]


@transaction.atomic
def start(learner: Learner, unit: Unit) -> UnitTest | None:
    """Return the test that is under way, or else a new one. None if there is nothing to ask."""
    rounds.lock(learner.pk)
    tests = UnitTest.objects.filter(round__learner=learner, unit=unit.id)
    if unfinished := tests.filter(round__finished=None).first():
        return unfinished
    sitting = rounds.start(learner, Round.Mode.TEST_OUT, partial(draw, unit, job_of(learner)))
    if sitting is None:
        return None
    sitting.pass_mark = PASS_MARK
    sitting.save(update_fields=["pass_mark"])
    return UnitTest.objects.create(round=sitting, unit=unit.id)


@transaction.atomic
def answer(unit: Unit, asked: Asked, response: Response) -> None:
    """Log the response. The last one of a passed test finishes the unit's lessons."""
    sitting = asked.round
    rounds.lock(sitting.learner_id)
    sitting.refresh_from_db()
    if sitting.finished:
        return
    rounds.answer(asked, response)
    misses = Answer.objects.filter(asked__round=sitting, right=False).count()
    if 100 * (sitting.length - misses) < PASS_MARK * sitting.length:
        _cut_short(sitting)
    elif passed(sitting):
        _finish_lessons(sitting.learner, unit)


def _cut_short(sitting: Round) -> None:
    """End a test that can no longer be passed, so that a beginner is asked no more in vain."""
    sitting.asked.filter(answer=None).delete()
    sitting.length = sitting.asked.count()
    sitting.finished = timezone.now()
    sitting.save(update_fields=["length", "finished"])


def _finish_lessons(learner: Learner, unit: Unit) -> None:
    done = finished_lessons(learner)
    Visit.objects.bulk_create(
        Visit(learner=learner, lesson=lesson_id, finished=timezone.now(), tested_out=True)
        for lesson_id in unit.lessons
        if lesson_id not in done
    )


def passed(sitting: Round) -> bool:
    right = Answer.objects.filter(asked__round=sitting, right=True).count()
    return bool(sitting.finished) and 100 * right >= (sitting.pass_mark or 0) * sitting.length
