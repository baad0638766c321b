"""Going through a lesson: its steps, the answers on the way, and the misses that come back."""

from dataclasses import dataclass
from functools import partial
from random import Random

from django.db import transaction
from django.utils import timezone

from aspects.store import catalogue
from quizzes.course.models import Visit
from quizzes.course.progress import job_of
from quizzes.course.questions import lesson_questions, question_again
from quizzes.course.schema import Asking, Lesson, Teaching
from quizzes.practice import rounds
from quizzes.practice.models import Answer, Asked, Learner, Round
from quizzes.questions.grading import is_right
from quizzes.questions.question import Response

MAX_RETURNS = 2  # of one item in one lesson; after that it is left to the schedule


@dataclass(frozen=True)
class Step:
    """A teaching screen, or a question as it was drawn."""

    screen: Teaching | None = None
    asked: Asked | None = None
    again: bool = False  # a miss that has come back

    @property
    def answer(self) -> Answer | None:
        return getattr(self.asked, "answer", None)

    @property
    def waiting(self) -> bool:
        return self.asked is not None and self.answer is None


def latest(learner: Learner | None, lesson: Lesson) -> Visit | None:
    """Return the learner's last go through the lesson, unless its questions have changed since."""
    if learner is None:
        return None
    visits = learner.visits.filter(lesson=lesson.id, tested_out=False)
    visit = visits.select_related("round").order_by("started", "pk").last()
    if visit is None:
        return None
    drawn = list(
        Asked.objects.filter(round__visit=visit).order_by("number").values_list("item", flat=True)
    )
    wanted = [screen.ask for screen in lesson.askings]
    return visit if drawn[: len(wanted)] == wanted and set(drawn) == set(wanted) else None


@transaction.atomic
def begin(learner: Learner, lesson: Lesson) -> Visit:
    """Return the go that is under way, or else a new one with its questions drawn."""
    rounds.lock(learner.pk)
    visit = latest(learner, lesson)
    if visit and not visit.finished:
        return visit
    draw = partial(lesson_questions, catalogue(), lesson, job_of(learner))
    sitting = rounds.start(learner, Round.Mode.LESSON, draw)
    return Visit.objects.create(learner=learner, lesson=lesson.id, round=sitting)


def steps_of(visit: Visit, lesson: Lesson) -> list[Step]:
    """Return the lesson's screens, and after them the misses that have come back."""
    rows = visit.round.asked.select_related("answer").order_by("number") if visit.round else []
    questions = iter(rows)
    steps = [
        Step(asked=next(questions)) if isinstance(screen, Asking) else Step(screen=screen)
        for screen in lesson.screens
    ]
    return [*steps, *(Step(asked=asked, again=True) for asked in questions)]


@transaction.atomic
def advance(visit: Visit, lesson: Lesson, number: int) -> None:
    """Note that the step of this number is behind the learner. The last one ends the lesson."""
    rounds.lock(visit.learner_id)
    visit.refresh_from_db()
    steps = steps_of(visit, lesson)
    if visit.finished or steps[number - 1].waiting:
        return
    if number < len(steps):
        visit.reached = max(visit.reached, number + 1)
    else:
        visit.finished = timezone.now()
    visit.save(update_fields=["reached", "finished"])


@transaction.atomic
def answer(visit: Visit, lesson: Lesson, asked: Asked, response: Response) -> Answer:
    """Log the response, and put a miss at the lesson's end. A first answer stands."""
    rounds.lock(visit.learner_id)
    asked.round.refresh_from_db()
    first = not Answer.objects.filter(asked=asked).exists()
    if first and not is_right(asked.question, response):
        _bring_back(asked, lesson, job_of(visit.learner))
    return rounds.answer(asked, response)


def _bring_back(missed: Asked, lesson: Lesson, track: str) -> None:
    sitting = missed.round
    returns = sitting.asked.filter(item=missed.item, number__gt=len(lesson.askings))
    if returns.count() >= MAX_RETURNS or returns.filter(answer=None).exclude(pk=missed.pk).exists():
        return
    sitting.length += 1
    sitting.save(update_fields=["length"])
    random = Random(sitting.seed + sitting.length)
    question = question_again(catalogue(), lesson, track, missed.question, random)
    sitting.asked.create(
        number=sitting.length,
        item=question.item,
        chapter=question.chapter,
        sign_id=question.sign,
        content=question.stored(),
    )
