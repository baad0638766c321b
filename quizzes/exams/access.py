"""Whose exam it is. Anybody else's does not exist."""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from quizzes.classes.access import classes_taught, refuse_change_if_archived
from quizzes.exams.models import Exam


def own_exam(request: HttpRequest, exam_id: int) -> Exam:
    exams = Exam.objects.select_related("classroom")
    exam = get_object_or_404(exams, pk=exam_id, classroom__in=classes_taught(request.user))
    refuse_change_if_archived(request, exam.classroom)
    return exam
