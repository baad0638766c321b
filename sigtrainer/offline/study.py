"""What a device needs to study with no server: the lessons, and one learner's coming reviews."""

from dataclasses import dataclass
from datetime import date, timedelta
from itertools import islice
from random import Random

from aspects.catalogue.catalogue import Catalogue
from aspects.store import catalogue
from quizzes.course.loader import load_course
from quizzes.course.questions import lesson_questions
from quizzes.course.schema import Asking, Lesson, Teaching
from quizzes.course.tracks import DEFAULT_TRACK
from quizzes.practice.models import Learner
from quizzes.practice.own_items import own_items
from quizzes.practice.study import plan
from quizzes.questions.items import KINDS
from quizzes.questions.question import Question
from quizzes.questions.syllabus import syllabus_of
from sigtrainer.offline.seals import seal_question

DAYS_AHEAD = 2  # a device may have been online for the last time on the evening before
MAX_REVIEWS = 100
# Only the server can judge a typed name, and an oral card has no key.
OFFLINE_KINDS = KINDS.keys() - {"typed-name", "oral"}


@dataclass(frozen=True)
class Step:
    """A teaching screen or a question. A review is offered from its due day on."""

    screen: Teaching | None = None
    question: Question | None = None
    due: date | None = None

    @property
    def sealed(self) -> str:
        return seal_question(self.question) if self.question else ""


def storable_lessons(source: Catalogue) -> list[Lesson]:
    """Return every lesson, or none if the database's catalogue lacks one of their signs."""
    lessons = list(load_course().lessons.values())
    whole = all(sign in source.entries for lesson in lessons for sign in lesson.signs)
    return lessons if whole else []


def lesson_steps(lesson: Lesson) -> list[Step]:
    """Return the lesson's screens. Everybody gets the same draw of its questions."""
    questions = iter(lesson_questions(catalogue(), lesson, DEFAULT_TRACK, Random(lesson.id)))
    return [
        Step(question=next(questions)) if isinstance(screen, Asking) else Step(screen=screen)
        for screen in lesson.screens
    ]


def review_steps(learner: Learner) -> list[Step]:
    """Return today's reviews, and then those of the next days."""
    today = learner.today()
    days = {item.id: today for item in plan(learner).due}
    items = {**syllabus_of(catalogue()).items, **own_items(learner)}
    for card in learner.cards.defer("memory").order_by("due"):
        coming = today < card.due.date() <= today + timedelta(days=DAYS_AHEAD)
        if coming and card.item in items and not items[card.item].assumed:
            days.setdefault(card.item, card.due.date())
    random = Random()
    steps = (
        Step(question=items[item_id].ask(random, OFFLINE_KINDS, assumed=False), due=day)
        for item_id, day in days.items()
    )
    # A photo is shown only to those who may still see it, so no device keeps one.
    storable = (step for step in steps if step.question and not step.question.photo)
    return list(islice(storable, MAX_REVIEWS))
