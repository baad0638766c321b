"""Setting an assignment, seeing who has done it, and doing it."""

from functools import partial
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from quizzes.access import instructor_required
from quizzes.classes import assignments, members, tries
from quizzes.classes.access import posted, taught_class, user_id, visited_class
from quizzes.classes.forms import AssignmentForm
from quizzes.classes.models import Assignment
from quizzes.classes.names import labels_by_id
from quizzes.practice import rounds
from quizzes.practice.learners import learner_for
from quizzes.practice.models import Round
from quizzes.questions.syllabus import draw
from quizzes.scenarios import library
from quizzes.scenarios.views.choosing import briefing_page
from quizzes.scenarios.views.debrief import debrief_page

PAGE_LENGTH = 100
ROUND_LENGTH = 10


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def create(request: HttpRequest, class_id: int, kind: str) -> HttpResponse:
    classroom = taught_class(request, class_id)
    task = Assignment(classroom=classroom, kind=kind)
    form = AssignmentForm(posted(request), instance=task, instructor=request.user)
    if form.is_valid():
        form.save()
        messages.success(request, _("Assigned. Trainees see it on their home page."))
        return redirect(classroom)
    context = {"classroom": classroom, "form": form}
    return render(request, "classes/assign.html", context, status=400 if form.errors else 200)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def assignment(request: HttpRequest, class_id: int, assignment_id: int) -> HttpResponse:
    """The instructor sees everybody's standing and may change it; a member sees their own."""
    classroom, teaches = visited_class(request, class_id)
    task = get_object_or_404(classroom.assignments, pk=assignment_id)
    context = {"classroom": classroom, "task": task, "title": assignments.titles([task])[task.pk]}
    context["lesson"] = assignments.lesson_of(task)
    if not teaches:
        if request.method == "POST":
            raise PermissionDenied
        progress = assignments.standings([task], Q(learner__user=request.user.pk))
        context["standing"] = progress.of(task, user_id(request))
        context["playable"] = bool(assignments.scenario_of(task))
        return render(request, "classes/task.html", context)
    edited = classroom.assignments.get(pk=task.pk)
    form = AssignmentForm(posted(request), instance=edited, instructor=request.user)
    if form.is_valid():
        return redirect(form.save())
    progress = assignments.of_class([task], classroom)
    listed = members.users_by_surname(classroom)
    names = labels_by_id(listed)
    page = Paginator(listed, PAGE_LENGTH).get_page(request.GET.get("page"))
    tried = tries.by_user(task, [person.pk for person in page])
    context |= {
        "form": form,
        "page": page,
        "rows": [
            (person, progress.of(task, person.pk), names[person.pk], tried[person.pk])
            for person in page
        ],
        "done": sum(standing.done for standing in progress.values()),
    }
    return render(request, "classes/assignment.html", context, status=400 if form.errors else 200)


@require_POST
@login_required
def start(request: HttpRequest, class_id: int, assignment_id: int) -> HttpResponse:
    """A quiz on what the trainee has not yet got right."""
    classroom = visited_class(request, class_id)[0]
    task = get_object_or_404(classroom.assignments, pk=assignment_id, kind=Assignment.Kind.CHAPTER)
    items = assignments.items_left(task, user_id(request))
    questions = partial(
        draw, items or assignments.chapter_items(task.subject), ROUND_LENGTH, assignments.GRADED
    )
    sitting = rounds.start(learner_for(request), Round.Mode.QUIZ, questions)
    return redirect("practice-question", sitting.id, 1) if sitting else redirect(task)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def scenario(request: HttpRequest, class_id: int, assignment_id: int) -> HttpResponse:
    """The briefing, served here so that members may open the instructor's private scenario."""
    classroom = visited_class(request, class_id)[0]
    task = get_object_or_404(classroom.assignments, pk=assignment_id)
    return briefing_page(request, assignments.scenario_of(task))


@require_safe
@never_cache
@instructor_required
def replay(request: HttpRequest, class_id: int, assignment_id: int, run_id: UUID) -> HttpResponse:
    """A member's try of an assigned scenario, step by step."""
    classroom = taught_class(request, class_id)
    task = get_object_or_404(classroom.assignments, pk=assignment_id)
    run = get_object_or_404(tries.of_class(task), pk=run_id)
    crumbs = [(classroom.name, classroom), (assignments.titles([task])[task.pk], task)]
    return debrief_page(request, run, crumbs=crumbs)


@require_POST
@instructor_required
def delete(request: HttpRequest, class_id: int, assignment_id: int) -> HttpResponse:
    classroom = taught_class(request, class_id)
    get_object_or_404(classroom.assignments, pk=assignment_id).delete()
    library.sweep()
    messages.success(request, _("The assignment is deleted."))
    return redirect(classroom)
