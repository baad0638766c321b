"""Trainees' tries of an assigned scenario, which the class's instructors see."""

from collections import defaultdict
from collections.abc import Collection

from django.db.models import F, Q, QuerySet

from quizzes.classes.models import Assignment, Classroom
from quizzes.scenarios.models import Run


def of_class(assignment: Assignment) -> QuerySet[Run]:
    """Return the members' practice runs from the assignment's setting to the class's archiving."""
    if assignment.kind != Assignment.Kind.SCENARIO:
        return Run.objects.none()
    classroom = assignment.classroom
    runs = Run.objects.filter(
        Q(finished__gte=assignment.created) | Q(started__gte=assignment.created, steps__gt=0),
        purpose=Run.Purpose.PRACTICE,
        key=assignment.subject,
        learner__user__in=classroom.members.values("user"),
    )
    return runs.filter(started__lt=classroom.archived) if classroom.archived else runs


def by_user(assignment: Assignment, user_ids: Collection[int]) -> defaultdict[int, list[Run]]:
    """Return these members' tries, the earliest first."""
    runs = of_class(assignment).filter(learner__user__in=user_ids).defer("state", "result")
    found: defaultdict[int, list[Run]] = defaultdict(list)
    for run in runs.annotate(user_id=F("learner__user")).order_by("started"):
        found[run.user_id].append(run)
    return found


def classes_watching(user_id: int, key: str) -> QuerySet[Classroom]:
    """Return the trainee's classes whose instructors would see a try begun now."""
    assigned = Assignment.objects.filter(kind=Assignment.Kind.SCENARIO, subject=key)
    joined = Classroom.objects.filter(members__user=user_id, archived=None)
    return joined.filter(pk__in=assigned.values("classroom"))
