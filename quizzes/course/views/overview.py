"""The course's page, and the same list as JSON."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from aspects.templatetags.signs import say
from aspects.views.caching import cache_reference
from quizzes.course.outline import outline_of
from quizzes.course.progress import job_of
from quizzes.course.tracks import DEFAULT_TRACK, JOBS, lessons_of
from quizzes.practice.learners import known_learner, learner_for


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def course(request: HttpRequest) -> HttpResponse:
    """`?track=` shows another job's course, and a POST makes it the learner's own."""
    if request.method == "POST":
        if (chosen := request.POST.get("track", "")) in JOBS:
            follower = learner_for(request)
            follower.track = chosen
            follower.save(update_fields=["track"])
        return redirect("course")
    learner = known_learner(request)
    asked_for = request.GET.get("track", "")
    job = asked_for if asked_for in JOBS else job_of(learner)
    context = {
        "jobs": JOBS,
        "job": job,
        "job_name": JOBS[job],
        "own": job == job_of(learner),
        "outline": outline_of(job, learner),
    }
    return render(request, "course/overview.html", context)


@require_safe
@cache_reference
def api(request: HttpRequest) -> JsonResponse:
    """Described in docs/api.md."""
    plain = {"ensure_ascii": False}
    track = request.GET.get("track", DEFAULT_TRACK)
    if track not in JOBS:
        error = _("The parameter track must be one of: %(tracks)s.") % {"tracks": ", ".join(JOBS)}
        return JsonResponse({"error": error}, status=400, json_dumps_params=plain)
    lessons = [
        {
            "id": lesson.id,
            "title": say(lesson.title),
            "url": reverse("lesson", args=[lesson.id]),
            "core": lesson.core,
            "signs": lesson.signs,
            "items": lesson.items,
        }
        for lesson in lessons_of(track)
    ]
    return JsonResponse({"lessons": lessons}, json_dumps_params=plain)
