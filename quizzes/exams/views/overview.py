"""The list of exams, and an exam's own page for its instructor and for a candidate."""

from collections import Counter
from typing import Any

from django.contrib.auth.decorators import login_required
from django.db.models import Prefetch
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from aspects.templatetags.signs import say
from quizzes.classes.access import classes_taught
from quizzes.exams import attempts, listing
from quizzes.exams.blueprint import Blueprint
from quizzes.exams.models import Exam
from quizzes.exams.results import area_titles
from quizzes.exams.scores import finished, scores
from quizzes.exams.views import prerendered
from quizzes.practice.forms import job_choices
from quizzes.questions.items import KINDS
from quizzes.questions.topics import TOPICS


@require_safe
@never_cache
def exams(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {}
    if user := request.user.pk:
        offers = listing.offers(user, listing.open_to(user))
        context["ahead"] = [one for one in offers if not one.behind]
        context["behind"] = [one for one in offers if one.behind]
        if getattr(request.user, "is_instructor", False):
            listed = Prefetch("exams", listing.with_takers(Exam.objects.all()), "listed")
            current = classes_taught(request.user).filter(archived=None)
            context["taught"] = current.prefetch_related(listed)
    return render(request, "exams/list.html", context)


@require_safe
@never_cache
@login_required
def exam(request: HttpRequest, exam_id: int) -> HttpResponse:
    user = request.user.pk or 0
    found = Exam.objects.select_related("classroom").filter(pk=exam_id)
    if own := found.filter(classroom__in=classes_taught(request.user)).first():
        return render(request, "exams/manage.html", _for_instructor(own))
    sat = get_object_or_404(found & listing.open_to(user))
    return render(request, "exams/exam.html", _for_candidate(sat, user))


def _for_instructor(exam: Exam) -> dict[str, Any]:
    blueprint, titles = attempts.current_blueprint(exam), area_titles()
    make_up: dict[str, Counter[str]] = {}
    for slot in (*blueprint.slots, *blueprint.own_slots):
        kind = say(KINDS.get(slot.kind)) or titles.get(slot.kind, slot.kind)
        make_up.setdefault(slot.chapter or slot.kind, Counter())[kind] += 1
    topics = Counter(slot.topic for slot in blueprint.slots)
    return {
        "exam": exam,
        "blueprint": blueprint,
        "make_up": [
            (title, make_up[area].total(), make_up[area].most_common())
            for area, title in titles.items()
            if area in make_up
        ],
        "topics": [(title, topics[topic]) for topic, title in TOPICS.items() if topics[topic]],
        "members": exam.classroom.members.count(),
        "writing": exam.running().count(),
        "handed_in": finished(exam).values("user", "former").distinct().count(),
        "oral_source": _oral_source(blueprint) if exam.oral else "",
    }


def _oral_source(blueprint: Blueprint) -> str:
    """Return the chapters, or else the job, that an oral exam's signs come from."""
    assert blueprint.weighted
    if blueprint.rows:
        titles = area_titles()
        return ", ".join(titles.get(chapter, chapter) for chapter in blueprint.rows[0].chapters)
    return str(dict(job_choices())[blueprint.weighted.role])


def _for_candidate(exam: Exam, user: int) -> dict[str, Any]:
    own = list(exam.attempts.filter(user=user).order_by("number"))
    if prepared := attempts.prepare(exam, user, own):
        prerendered.keep(*prepared)
    shown = own and exam.shows_results()
    marked = scores(exam, finished(exam).filter(user=user)) if shown else []
    by_attempt = {score.attempt.pk: score for score in marked}
    now = timezone.now()
    return {
        "exam": exam,
        "attempts": [(attempt, by_attempt.get(attempt.pk)) for attempt in own],
        "running": next((attempt for attempt in own if not attempt.over), None),
        "obstacle": attempts.obstacle(exam, attempts.used(own)),
        "extra": attempts.extra_minutes(exam, user),
        "cut_short": (exam.closes - now).total_seconds() < 60 * exam.minutes,
    }
