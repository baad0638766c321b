"""Whose class it is. Anybody else's does not exist."""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from quizzes.classes.models import Classroom


def taught_class(request: HttpRequest, class_id: int) -> Classroom:
    return get_object_or_404(Classroom, pk=class_id, instructor=request.user.pk)
