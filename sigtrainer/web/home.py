"""The front page: one way in for a newcomer, and today's plan for whoever has begun."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.views.decorators.http import require_safe

from aspects.store import catalogue
from quizzes.practice.learners import known_learner
from quizzes.practice.progress import today_context

SHOWN = ("stoj", "ogranicena-brzina-ocekuj-slobodno-ili-oprezno", "naprijed", "likovni-slobodno")


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    entries = catalogue().entries
    context: dict[str, Any] = {"shown": [entries[sign_id] for sign_id in SHOWN]}
    learner = known_learner(request)
    if learner is None:
        return render(request, "home.html", context)
    response = render(request, "home.html", context | today_context(learner))
    add_never_cache_headers(response)
    return response
