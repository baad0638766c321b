"""A lesson, one screen a page, and its end."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from aspects.store import catalogue
from quizzes.course import visits
from quizzes.course.loader import load_course
from quizzes.course.models import Visit
from quizzes.course.outline import outline_of
from quizzes.course.progress import job_of
from quizzes.course.questions import screen_teaching
from quizzes.course.schema import Lesson
from quizzes.course.tracks import track_with
from quizzes.course.visits import Step
from quizzes.practice.learners import known_learner, learner_for
from quizzes.questions.grading import BadResponse
from quizzes.questions.posted import posted_response, posted_values


def lesson_or_404(lesson_id: str) -> Lesson:
    if lesson_id not in load_course().lessons:
        raise Http404
    return load_course().lessons[lesson_id]


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def opening(request: HttpRequest, lesson_id: str) -> HttpResponse:
    """The first screen, or the one where the learner stopped. Leaving the first begins a go."""
    lesson = lesson_or_404(lesson_id)
    if request.method == "POST":
        return _onward(visits.begin(learner_for(request), lesson), lesson, 1)
    visit = visits.latest(known_learner(request), lesson)
    if visit and not visit.finished:
        furthest = min(visit.reached, len(visits.steps_of(visit, lesson)))
        return redirect("lesson-screen", lesson.id, furthest)
    context = {"step": Step(screen=lesson.teachings[0]), "number": 1, "total": len(lesson.screens)}
    return render(request, "course/screen.html", context | {"lesson": lesson})


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def screen(request: HttpRequest, lesson_id: str, number: int) -> HttpResponse:
    """A screen that the learner has reached. A POST answers its question, or goes on."""
    lesson = lesson_or_404(lesson_id)
    visit = visits.latest(known_learner(request), lesson)
    steps = visits.steps_of(visit, lesson) if visit else []
    if visit is None or not 1 <= number <= min(visit.reached, len(steps)):
        return redirect("lesson", lesson.id)
    step = steps[number - 1]
    if request.method != "POST":
        return _page(request, visit, lesson, steps, number)
    if step.asked is None or "onward" in request.POST:
        return _onward(visit, lesson, number)
    try:
        response = posted_response(step.asked.question, request.POST)
    except BadResponse as error:
        refusal = {"error": error.text, "entered": posted_values(request.POST)}
        return _page(request, visit, lesson, steps, number, refusal)
    visits.answer(visit, lesson, step.asked, response)
    return redirect("lesson-screen", lesson.id, number)


def _onward(visit: Visit, lesson: Lesson, number: int) -> HttpResponse:
    visits.advance(visit, lesson, number)
    if visit.finished and number >= visit.reached:
        return redirect("lesson-end", lesson.id)
    return redirect("lesson-screen", lesson.id, min(number + 1, visit.reached))


def _page(
    request: HttpRequest,
    visit: Visit,
    lesson: Lesson,
    steps: list[Step],
    number: int,
    refusal: dict[str, Any] | None = None,
) -> HttpResponse:
    step = steps[number - 1]
    context: dict[str, Any] = {"lesson": lesson, "step": step, "number": number}
    context |= {"total": len(steps), **(refusal or {})}
    if step.asked and step.answer and not step.answer.right:
        item = step.asked.item
        context["did_not_know"] = not step.answer.response
        context["reminder"] = screen_teaching(item, lesson, job_of(visit.learner))
        later = (other for other in steps[number:] if other.again and other.waiting)
        context["comes_back"] = any(other.asked and other.asked.item == item for other in later)
    return render(request, "course/screen.html", context, status=400 if refusal else 200)


@require_safe
@never_cache
def end(request: HttpRequest, lesson_id: str) -> HttpResponse:
    lesson = lesson_or_404(lesson_id)
    learner = known_learner(request)
    visit = visits.latest(learner, lesson)
    if visit is None or not visit.finished:
        return redirect("lesson", lesson.id)
    outline = outline_of(track_with(lesson, job_of(learner)), learner)
    unit = outline.unit_row(lesson.unit)
    first_tries = [step for step in visits.steps_of(visit, lesson) if step.asked and not step.again]
    context = {
        "lesson": lesson,
        "unit": unit,
        "scenario": unit.scenario if unit.finished and not unit.scenario_passed else None,
        "upcoming": outline.after(lesson),
        "asked": len(first_tries),
        "right": sum(bool(step.answer and step.answer.right) for step in first_tries),
        "signs": [catalogue().entries[sign_id] for sign_id in lesson.signs],
    }
    return render(request, "course/end.html", context)
