"""A unit's test: its questions one after another, with no feedback until the result."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from quizzes.course import unit_tests
from quizzes.course.loader import load_course
from quizzes.course.outline import outline_of
from quizzes.course.progress import job_of
from quizzes.course.schema import Unit
from quizzes.course.tracks import lessons_in, track_with
from quizzes.practice.learners import learner_for, owned_by_visitor
from quizzes.practice.models import Round
from quizzes.questions.grading import BadResponse
from quizzes.questions.posted import posted_response, posted_values


def _unit_or_404(unit_id: str) -> Unit:
    if unit_id not in load_course().units:
        raise Http404
    return load_course().units[unit_id]


@require_POST
def start(request: HttpRequest, unit_id: str) -> HttpResponse:
    unit = _unit_or_404(unit_id)
    test = unit_tests.start(learner_for(request), unit)
    return redirect("unit-test", test.pk) if test else redirect("course")


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def sitting(request: HttpRequest, round_id: UUID) -> HttpResponse:
    """The first open question, or the result once there is none."""
    tests = Round.objects.filter(owned_by_visitor(request), unit_test__isnull=False)
    test = get_object_or_404(tests, pk=round_id)
    unit = _unit_or_404(test.unit_test.unit)
    asked = test.asked.filter(answer=None).order_by("number").first()
    context: dict[str, Any] = {"unit": unit, "round": test, "asked": asked}
    if request.method != "POST":
        if asked is None:
            return render(request, "course/test_result.html", context | _result(test, unit))
        return render(request, "course/test.html", context)
    # A form that was sent twice, or from an old tab, must not answer the next question.
    if asked and request.POST.get("number") == str(asked.number):
        try:
            unit_tests.answer(unit, asked, posted_response(asked.question, request.POST))
        except BadResponse as error:
            context |= {"error": error.text, "entered": posted_values(request.POST)}
            return render(request, "course/test.html", context, status=400)
    return redirect("unit-test", round_id)


def _result(test: Round, unit: Unit) -> dict[str, Any]:
    missed = list(
        test.asked.filter(answer__right=False).select_related("answer").order_by("number")
    )
    lessons = lessons_in(unit)
    outline = outline_of(track_with(lessons[0], job_of(test.learner)), test.learner)
    unit_row = outline.unit_row(unit)
    missed_items = {asked.item for asked in missed}
    weak = [row for row in unit_row.rows if missed_items & set(row.lesson.items)]
    passed = unit_tests.passed(test)
    return {
        "failed": not passed,
        "right": test.length - len(missed),
        "missed": missed,
        "weak": weak,
        "upcoming": weak[0] if weak and not passed else outline.after(lessons[-1]),
        "scenario": unit_row.scenario if passed and not unit_row.scenario_passed else None,
    }
