"""Holds a start back, before its clock runs, until the server has drawn its pictures."""

from datetime import timedelta
from random import randint

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.module_loading import import_string
from django_htmx.http import HttpResponseClientRedirect

from quizzes.exams.attempts import obstacle, used
from quizzes.exams.models import Attempt, Exam

PAUSE_SECONDS = (5, 10)  # drawn for each candidate, so that a hall does not start in one instant


def must_wait(exam: Exam, user_id: int) -> bool:
    """False for a running attempt, a refused start, and a start whose time a wait could cut."""
    if not import_string(settings.EXAM_WAIT_CHECK)():
        return False
    longest_wait = settings.MAX_EXAM_WAIT_SECONDS + max(PAUSE_SECONDS)
    if timezone.now() + timedelta(minutes=exam.minutes, seconds=longest_wait) > exam.closes:
        return False
    earlier = list(exam.attempts.filter(user=user_id))
    return all(attempt.over for attempt in earlier) and not obstacle(exam, used(earlier))


def waiting_page(request: HttpRequest, exam: Exam) -> HttpResponse:
    pause = randint(*PAUSE_SECONDS)
    response = render(request, "exams/waiting.html", {"exam": exam, "pause": pause}, status=202)
    response["Retry-After"] = pause
    return response


def go_on(request: HttpRequest, target: Exam | Attempt) -> HttpResponse:
    """A redirect that the waiting page's background request follows too."""
    if request.headers.get("HX-Request"):
        return HttpResponseClientRedirect(target.get_absolute_url())
    return redirect(target)
