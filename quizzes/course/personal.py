"""A learner's lessons and tests of units, for the download of their own data."""

from typing import Any

from django.http import HttpRequest

from quizzes.course.models import UnitTest
from quizzes.practice.learners import known_learner


def export(request: HttpRequest) -> dict[str, Any] | None:
    learner = known_learner(request)
    if learner is None:
        return None
    visits = learner.visits.order_by("started")
    shown = ("lesson", "round", "reached", "started", "finished", "tested_out")
    return {
        "lessons": list(visits.values(*shown)),
        "unit_tests": list(UnitTest.objects.filter(round__learner=learner).values("unit", "round")),
    }
