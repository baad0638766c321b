"""The pages that study with no server, and the two addresses that keep a device in step."""

import json

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.cache import get_conditional_response
from django.utils.http import quote_etag
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_POST, require_safe

from aspects.store import catalogue
from quizzes.course.progress import finished_lessons, job_of
from quizzes.course.tracks import JOBS, lessons_of
from quizzes.practice.learners import known_learner
from quizzes.practice.own_items import own_digest
from sigtrainer.offline.edition import edition
from sigtrainer.offline.outbox import MAX_ENTRIES, receive
from sigtrainer.offline.pages import small_pictures
from sigtrainer.offline.seals import seal_owner
from sigtrainer.offline.study import lesson_steps, review_steps, storable_lessons


@require_safe
def overview(request: HttpRequest) -> HttpResponse:
    stored = {lesson.id for lesson in storable_lessons(catalogue())}
    tracks = [
        (job, title, [lesson for lesson in lessons_of(job) if lesson.id in stored])
        for job, title in JOBS.items()
    ]
    return render(request, "offline/study.html", {"tracks": tracks})


@require_safe
def lesson(request: HttpRequest, lesson_id: str) -> HttpResponse:
    stored = {lesson.id: lesson for lesson in storable_lessons(catalogue())}
    if lesson_id not in stored:
        raise Http404
    context = {"lesson": stored[lesson_id], "steps": lesson_steps(stored[lesson_id])}
    return render(request, "offline/player.html", context)


@require_safe
def reviews(request: HttpRequest) -> HttpResponse:
    """The player alone. The device fills it from its pack."""
    return render(request, "offline/player.html")


@require_safe
@never_cache
@ensure_csrf_cookie
def pack(request: HttpRequest) -> HttpResponse:
    """The visitor's coming reviews and finished lessons: none for somebody who has not begun."""
    learner = known_learner(request)
    if learner is None:
        return JsonResponse({})
    finished = finished_lessons(learner)
    latest = learner.answers.order_by("pk").values_list("pk", flat=True).last()
    sources = (edition(), get_language(), learner.pk, learner.user_id, learner.track)
    changes = (learner.today(), learner.exam_date, latest, len(finished), own_digest(learner))
    etag = quote_etag("-".join(map(str, (*sources, *changes))))
    if unchanged := get_conditional_response(request, etag):
        return unchanged
    steps = render_to_string("offline/_steps.html", {"steps": review_steps(learner)})
    contents = {
        "owner": seal_owner(learner),
        "job": job_of(learner),
        "finished": sorted(finished),
        "steps": small_pictures(steps),
    }
    return JsonResponse(contents, headers={"ETag": etag})


@require_POST
def outbox(request: HttpRequest) -> JsonResponse:
    """Takes a JSON list of entries in the field `entries`, and says how many can never count."""
    try:
        entries = json.loads(request.POST.get("entries", ""))
    except (ValueError, RecursionError):
        entries = None
    if not isinstance(entries, list) or len(entries) > MAX_ENTRIES:
        problem = _("The field “entries” must hold a JSON list of at most %d entries.")
        return JsonResponse({"error": problem % MAX_ENTRIES}, status=400)
    return JsonResponse({"refused": [receive(request, entry) for entry in entries].count(False)})
