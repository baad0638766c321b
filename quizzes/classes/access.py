"""Whose class it is. Anybody else's does not exist."""

from typing import Any

from django.contrib.auth import get_user_model
from django.db.models import Q, QuerySet
from django.http import HttpRequest, QueryDict
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from quizzes.access import Forbidden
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


def refuse_change_if_archived(request: HttpRequest, classroom: Classroom) -> None:
    if classroom.archived and request.method == "POST":
        raise Forbidden(
            _("The class is archived"),
            _("Nothing was changed. Its lead instructor can restore it on the class's page."),
        )


def taught_class(request: HttpRequest, class_id: int, even_archived: bool = False) -> Classroom:
    """Return a class that the user teaches. A POST to an archived one is refused."""
    classroom = get_object_or_404(classes_taught(request.user), pk=class_id)
    if not even_archived:
        refuse_change_if_archived(request, classroom)
    return classroom


def led_class(request: HttpRequest, class_id: int) -> Classroom:
    """Return a class, archived or not, for a step that only its lead instructor may take."""
    classroom = taught_class(request, class_id, even_archived=True)
    if classroom.instructor_id != request.user.pk:
        advice = _("Only the class's lead instructor, %(name)s, may do this.")
        raise Forbidden(_("No access"), advice % {"name": classroom.instructor.display_name})
    return classroom


def visited_class(request: HttpRequest, class_id: int) -> tuple[Classroom, bool]:
    """A class that the user teaches or is in, and whether they teach it."""
    classroom = get_object_or_404(Classroom.objects.select_related("instructor"), pk=class_id)
    teaching = teaches(request.user, classroom)
    if not teaching:
        get_object_or_404(classroom.members, user=request.user.pk)
    refuse_change_if_archived(request, classroom)
    return classroom, teaching


def user_id(request: HttpRequest) -> int:
    """For views that only signed-in users reach."""
    assert request.user.pk is not None
    return request.user.pk


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None
