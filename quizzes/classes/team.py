"""A class's instructors: adding one, letting one go, and handing the class over."""

from typing import Any

from django.contrib.auth import get_user_model
from django.db import transaction
from django.db.models import QuerySet

from quizzes.classes import assignments, registry
from quizzes.classes.members import surname_order
from quizzes.classes.models import Classroom, OwnQuestion, Slip, StudySet, Upload
from quizzes.classes.names import labels
from quizzes.practice.models import Card


def listed(classroom: Classroom) -> list[tuple[Any, str]]:
    """Return the instructors with their labels, the lead first."""
    team = [classroom.instructor, *sorted(classroom.co_instructors.all(), key=surname_order)]
    return list(zip(team, labels(team), strict=True))


def possible_instructors(classroom: Classroom) -> QuerySet[Any]:
    """Return the site's instructors but the lead, and those who sit the class's exams."""
    instructors = get_user_model().objects.filter(is_active=True).exclude(role="trainee")
    others = instructors.exclude(pk=classroom.instructor_id)
    return others.exclude(pk__in=classroom.members.values("user"))


def without_lead() -> QuerySet[Classroom]:
    """Return the classes whose lead was made a trainee, and so cannot hand them over."""
    return Classroom.objects.filter(instructor__role="trainee").select_related("instructor")


@transaction.atomic
def remove(classroom: Classroom, user_id: int) -> None:
    """The class keeps what it uses of a co-instructor's material. Their slips stop working."""
    assignments.keep_scenarios(classroom, user_id)
    _keep_study_sets(classroom, user_id)
    for step in registry.BEFORE_INSTRUCTOR_LEAVES:
        step(classroom, user_id)
    Slip.objects.filter(member__classroom=classroom, issued_by=user_id).delete()
    Upload.objects.filter(classroom=classroom, owner=user_id).delete()
    classroom.co_instructors.remove(user_id)


def _keep_study_sets(classroom: Classroom, author_id: int) -> None:
    """Put the lead's copies in place of this author's questions. Members keep their progress."""
    listed = StudySet.questions.through.objects.filter(studyset__classroom=classroom)
    given = OwnQuestion.objects.filter(author=author_id, pk__in=listed.values("ownquestion"))
    cards = Card.objects.filter(learner__user__in=classroom.members.values("user"))
    for question in given.order_by("pk"):
        original_id = question.pk
        progress = list(cards.filter(item=question.item))
        question.pk = None
        question.author_id = classroom.instructor_id
        question.save(force_insert=True)
        listed.filter(ownquestion=original_id).update(ownquestion=question)
        for card in progress:
            card.pk = None
            card.item = question.item
        Card.objects.bulk_create(progress)


@transaction.atomic
def hand_over(classroom: Classroom, successor: Any, stay: bool) -> None:
    """Make `successor` the lead. The present lead stays as a co-instructor, or leaves."""
    former = classroom.instructor_id
    Slip.objects.filter(member__classroom=classroom, issued_by=None).update(issued_by=former)
    classroom.instructor = successor
    classroom.save(update_fields=["instructor"])
    classroom.co_instructors.remove(successor)
    classroom.co_instructors.add(former)
    if not stay:
        remove(classroom, former)
