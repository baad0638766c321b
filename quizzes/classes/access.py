"""Whose class it is. Anybody else's does not exist."""

from django.http import HttpRequest, QueryDict
from django.shortcuts import get_object_or_404

from quizzes.classes.models import Classroom


def taught_class(request: HttpRequest, class_id: int) -> Classroom:
    return get_object_or_404(Classroom, pk=class_id, instructor=request.user.pk)


def visited_class(request: HttpRequest, class_id: int) -> tuple[Classroom, bool]:
    """A class that the user teaches or is in, and whether they teach it."""
    user = request.user
    classroom = get_object_or_404(Classroom.objects.select_related("instructor"), pk=class_id)
    if user.is_authenticated and user.is_instructor and classroom.instructor_id == user.pk:
        return classroom, True
    get_object_or_404(classroom.members, user=user.pk)
    return classroom, False


def user_id(request: HttpRequest) -> int:
    """For views that only signed-in users reach."""
    assert request.user.pk is not None
    return request.user.pk


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None
