"""Sets of own questions that a class studies: what may go in one, and how far people have got."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from django.db.models import Count, Q
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from quizzes.classes import registry
from quizzes.classes.models import Classroom, OwnQuestion, StudySet, own_item
from quizzes.practice import rounds
from quizzes.practice.models import Card, Learner, Round
from quizzes.practice.own_items import items_of
from quizzes.questions.question import Question

MAX_QUESTIONS = 500  # in a set
MAX_SETS = 50  # in a class
ROUND_LENGTH = 10


@dataclass(frozen=True)
class Offer:
    """The questions that an instructor can tick for a set."""

    questions: list[OwnQuestion]
    left_out: int  # those that did not fit
    in_exams: set[str]  # items


def offer(study_set: StudySet, author_id: int) -> Offer:
    """Return the set's questions, and this author's on its topic that the class does not have."""
    held = list(study_set.questions.order_by("pk")) if study_set.pk else []
    written = OwnQuestion.objects.filter(author=author_id, topic=study_set.topic)
    others = written.exclude(study_sets__classroom=study_set.classroom).order_by("pk")
    fitting = list(others[: MAX_QUESTIONS - len(held)])
    in_exams = {item for source in registry.EXAM_ITEMS for item in source()}
    return Offer(held + fitting, others.count() - len(fitting), in_exams)


def known_by(study_set: StudySet, people: Q) -> dict[int, int]:
    """Return, by user id, how many of the set's questions were last answered right."""
    items = [own_item(pk) for pk in study_set.questions.values_list("pk", flat=True)]
    cards = Card.objects.filter(people, item__in=items, streak__gt=0)
    return dict(cards.values_list("learner__user").annotate(Count("pk")))


def start_round(study_set: StudySet, learner: Learner) -> Round | None:
    """Ask what is due or was missed, then what is new, then what will be due soonest."""
    items = items_of(study_set.questions.order_by("pk"))
    cards = learner.cards.filter(item__in=items).order_by("due", "pk")
    due_days = {item: due.date() for item, due in cards.values_list("item", "due")}
    today = learner.today()
    due = [item for item, day in due_days.items() if day <= today]
    new = [item for item in items if item not in due_days]
    later = [item for item, day in due_days.items() if day > today]

    def draw(random: Random) -> list[Question]:
        return [items[item].ask(random) for item in [*due, *new, *later][:ROUND_LENGTH]]

    return rounds.start(learner, Round.Mode.STUDY, draw)


def due_sets(user_id: int, classrooms: Sequence[Classroom]) -> Iterator[registry.Due]:
    study_sets = StudySet.objects.filter(classroom__in=classrooms).select_related("classroom")
    for study_set in study_sets.annotate(size=Count("questions")).filter(size__gt=0).order_by("pk"):
        known = known_by(study_set, Q(learner__user=user_id)).get(user_id, 0)
        yield registry.Due(
            classroom=study_set.classroom,
            kind=_("Questions to study"),
            title=study_set.title,
            url=study_set.get_absolute_url(),
            due=None,
            done=known == study_set.size,
            note=_("%(known)d of %(size)d known") % {"known": known, "size": study_set.size},
        )


def class_section(request: HttpRequest, classroom: Classroom) -> str:
    study_sets = classroom.study_sets.annotate(size=Count("questions")).order_by("pk")
    context = {"classroom": classroom, "study_sets": study_sets}
    return render_to_string("classes/_study_sets.html", context, request)
