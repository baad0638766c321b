"""The pairs of signs that a room's people take for each other."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

from django.utils import timezone

from aspects.catalogue.signs import Sign
from aspects.store import catalogue
from quizzes.classes.models import Classroom
from quizzes.exams.answers import counting
from quizzes.exams.models import Exam
from quizzes.live.models import Reply, Room, Slide
from quizzes.practice.drill import CONTRASTS
from quizzes.practice.models import Answer
from quizzes.questions.mistakes import mistaken_sign, right_sign
from quizzes.questions.syllabus import syllabus_of

MAX_PAIRS = 5
MAX_AGE = timedelta(days=90)

Mistake = tuple[object, str, str]  # who, the sign that was meant, and the one that they gave


@dataclass(frozen=True)
class Pair:
    signs: tuple[Sign, Sign]
    people: int


def confused_pairs(room: Room) -> list[Pair]:
    """Return those that most people confused, whichever way round: in the room, or in its class."""
    mistakes = list(_in_the_room(room))
    if room.classroom:
        mistakes += _of_the_class(room.classroom)
    people: dict[tuple[str, str], set[object]] = defaultdict(set)
    for person, meant, given in mistakes:
        if meant != given and _can_be_asked(meant) and _can_be_asked(given):
            people[min(meant, given), max(meant, given)].add(person)
    commonest = sorted(people, key=lambda pair: (-len(people[pair]), pair))[:MAX_PAIRS]
    signs = catalogue().entries
    return [
        Pair((signs[first], signs[second]), len(people[first, second]))
        for first, second in commonest
    ]


def _can_be_asked(sign_id: str) -> bool:
    item = syllabus_of(catalogue()).items.get(f"look:{sign_id}")
    return item is not None and not item.makers.keys().isdisjoint(CONTRASTS)


def _in_the_room(room: Room) -> Iterator[Mistake]:
    """Only revealed questions count, since a pair would tell an open one's key."""
    slides = Slide.objects.filter(quiz__room=room, state=Slide.State.REVEALED).in_bulk()
    wrong = Reply.objects.filter(slide__in=list(slides), right=False, late=False)
    rows = wrong.values_list("slide", "response", "participant", "participant__user")
    for slide_id, response, participant_id, user_id in rows:
        question = slides[slide_id].question
        meant = right_sign(catalogue(), question)
        given = mistaken_sign(catalogue(), question, tuple(response))
        if meant and given:
            yield user_id or f"guest {participant_id}", meant.id, given.id


def _of_the_class(classroom: Classroom) -> Iterator[Mistake]:
    """From its members' practice, and from the exams whose keys they may see."""
    since = timezone.now() - MAX_AGE
    practised = Answer.objects.filter(
        learner__user__memberships__classroom=classroom,
        at__gte=since,
        mistaken__isnull=False,
        asked__sign__isnull=False,
    )
    yield from practised.values_list("learner__user", "asked__sign", "mistaken").distinct()
    exams = [exam for exam in Exam.objects.filter(classroom=classroom) if exam.shows_results()]
    sat = counting().filter(asked__attempt__exam__in=exams, at__gte=since)
    finished = sat.exclude(mistaken="").exclude(asked__attempt__ended_by="")
    yield from finished.values_list("asked__attempt__user", "meant", "mistaken").distinct()
