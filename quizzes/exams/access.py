"""Whose exam it is. Anybody else's does not exist."""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from quizzes.classes.access import classes_taught
from quizzes.exams.models import Exam


def own_exam(request: HttpRequest, exam_id: int) -> Exam:
    exams = Exam.objects.select_related("classroom")
    return get_object_or_404(exams, pk=exam_id, classroom__in=classes_taught(request.user))
