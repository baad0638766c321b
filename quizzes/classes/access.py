"""Whose class it is. Anybody else's does not exist."""

from typing import Any

from django.contrib.auth import get_user_model
from django.db.models import Q, QuerySet
from django.http import HttpRequest, QueryDict
from django.shortcuts import get_object_or_404

from quizzes.classes.models import Classroom


def classes_taught(user: Any) -> QuerySet[Classroom]:
    """Return the classes that the user leads or shares, archived ones included.

    A guest has none, and neither has an instructor who was made a trainee again.
    """
    if not (user.is_authenticated and user.is_instructor):
        return Classroom.objects.none()
    shared = Classroom.co_instructors.through.objects.filter(user=user.pk).values("classroom")
    return Classroom.objects.filter(Q(instructor=user.pk) | Q(pk__in=shared))


def teaches(user: Any, classroom: Classroom) -> bool:
    """Return whether the user leads or shares the class. Only a co-instructor costs a query."""
    if not (user.is_authenticated and user.is_instructor):
        return False
    return (
        classroom.instructor_id == user.pk or classroom.co_instructors.filter(pk=user.pk).exists()
    )


def instructors_of(classroom: Classroom) -> QuerySet[Any]:
    """Return the users who teach the class, in no order."""
    team = Q(pk=classroom.instructor_id) | Q(pk__in=classroom.co_instructors.values("pk"))
    return get_user_model().objects.filter(team).exclude(role="trainee")


def taught_class(request: HttpRequest, class_id: int) -> Classroom:
    return get_object_or_404(classes_taught(request.user), pk=class_id)


def visited_class(request: HttpRequest, class_id: int) -> tuple[Classroom, bool]:
    """A class that the user teaches or is in, and whether they teach it."""
    classroom = get_object_or_404(Classroom.objects.select_related("instructor"), pk=class_id)
    if teaches(request.user, classroom):
        return classroom, True
    get_object_or_404(classroom.members, user=request.user.pk)
    return classroom, False


def user_id(request: HttpRequest) -> int:
    """For views that only signed-in users reach."""
    assert request.user.pk is not None
    return request.user.pk


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None
