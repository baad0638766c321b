"""Archiving a class, which keeps its results, and deleting one that has none."""

from django.db import transaction
from django.utils import timezone

from quizzes.classes import members, registry
from quizzes.classes.models import Classroom


def has_results(classroom: Classroom) -> bool:
    return any(check(classroom) for check in registry.RESULT_CHECKS)


@transaction.atomic
def archive(classroom: Classroom) -> None:
    """Raises ValidationError if the class cannot be archived now."""
    for step in registry.BEFORE_ARCHIVING:
        step(classroom)
    Classroom.objects.filter(pk=classroom.pk, archived=None).update(archived=timezone.now())


def restore(classroom: Classroom) -> None:
    Classroom.objects.filter(pk=classroom.pk).update(archived=None)


@transaction.atomic
def delete_if_no_results(classroom: Classroom) -> bool:
    """Return whether the class was deleted."""
    if has_results(classroom):
        return False
    members.delete_class(classroom)
    return True
