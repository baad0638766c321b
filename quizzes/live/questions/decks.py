"""Draws what is put to a room: a lesson, a topic, own questions, confused signs or the misses.

Pass an unseeded `Random`. A lesson's public slides then tell no option's place.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from random import Random

from aspects.catalogue.base import Wording
from aspects.store import catalogue
from aspects.text import Text
from quizzes.classes.models import OwnQuestion
from quizzes.course.questions import lesson_questions
from quizzes.course.schema import Asking, Lesson, Teaching
from quizzes.live.models import Quiz
from quizzes.live.questions.confusions import Pair
from quizzes.practice.drill import against
from quizzes.practice.makeup import ODDS, distinct, group_of
from quizzes.practice.own_items import is_own
from quizzes.practice.study import FROM_MEMORY
from quizzes.questions.items import GRADED, Item
from quizzes.questions.question import Question
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import TOPICS

OWN = Text("Pitanja instruktora", "The instructor's questions")
CONFUSED = Text("Znakovi koje zamjenjujemo", "Signs that we confuse")
AGAIN = Text("Još jednom", "Once more")


@dataclass(frozen=True)
class Deck:
    title: Text | Wording  # phones show it, so it must answer no question
    slides: Sequence[Question | Teaching]


def lesson_deck(lesson: Lesson, job: str, teaching: bool, random: Random) -> Deck:
    """Return the lesson's questions, among its teaching screens if those are wanted."""
    questions = lesson_questions(catalogue(), lesson, job, random)
    if not teaching:
        return Deck(lesson.title, questions)
    waiting = iter(questions)
    slides = [next(waiting) if isinstance(screen, Asking) else screen for screen in lesson.screens]
    return Deck(lesson.title, slides)


def topic_deck(topic: str, job: str, count: int, from_memory: bool, random: Random) -> Deck:
    """Return questions that lean to the core. Other jobs' fill up what this job's leave."""
    syllabus = syllabus_of(catalogue())
    kinds = GRADED - {"code"} if from_memory else GRADED - {"code"} - FROM_MEMORY

    def turn(item: Item) -> tuple[bool, float]:
        return job not in item.roles, random.expovariate(ODDS[group_of(item).weight])

    askable = [item for item in syllabus.select(kinds=kinds) if not item.assumed]
    items = sorted((item for item in askable if group_of(item).topic == topic), key=turn)
    questions = [item.ask(random, kinds, assumed=False) for item in distinct(items, count)]
    return Deck(TOPICS[topic], questions)


def own_deck(questions: Iterable[OwnQuestion], random: Random) -> Deck:
    return Deck(OWN, [question.ask(random) for question in questions])


def confused_deck(pairs: Iterable[Pair], random: Random) -> Deck:
    """Return each pair asked from both sides, in an order that does not tell which side is up."""
    questions = [
        against(f"look:{sign.id}", rival.id, random)
        for pair in pairs
        for sign, rival in (pair.signs, pair.signs[::-1])
    ]
    random.shuffle(questions)
    return Deck(CONFUSED, questions)


def missed_deck(quiz: Quiz, random: Random) -> Deck:
    """Return the questions that are to be taught again, each drawn afresh if it still exists."""
    items = syllabus_of(catalogue()).items
    questions = []
    for slide in quiz.slides.all():
        if not slide.spread.to_teach_again:
            continue
        missed = slide.question
        if is_own(missed.item):
            written = OwnQuestion.objects.filter(pk=missed.item.partition(":")[2])
            questions += [question.ask(random) for question in written]
        elif missed.item in items and missed.kind in items[missed.item].makers:
            questions.append(items[missed.item].ask(random, [missed.kind], assumed=False))
    random.shuffle(questions)
    return Deck(AGAIN, questions)
