"""A learner's practice, for the download of their own data."""

from typing import Any

from django.forms.models import model_to_dict
from django.http import HttpRequest

from quizzes.practice.learners import known_learner
from quizzes.practice.models import Asked


def export(request: HttpRequest) -> dict[str, Any] | None:
    learner = known_learner(request)
    if learner is None:
        return None
    shown = ("id", "mode", "started", "finished", "deadline", "pass_mark")
    rounds: dict[Any, dict[str, Any]] = {
        row["id"]: {**row, "questions": []}
        for row in learner.rounds.order_by("started").values(*shown)
    }
    asked = Asked.objects.filter(round__learner=learner).order_by("number")
    fields = ("content", "round__mode", "round__finished")
    for round_id, question, mode, finished, response, right, at in asked.values_list(
        "round", *fields, "answer__response", "answer__right", "answer__at"
    ).iterator():
        if at or (finished and mode == "mock"):  # an open question would give its key away
            row = {"question": question, "response": response, "right": right, "answered": at}
            rounds[round_id]["questions"].append(row)
    return {
        "settings": model_to_dict(learner, exclude=["id", "user"]),
        "rounds": list(rounds.values()),
        "schedule": list(learner.cards.values("item", "due", "stability", "answers", "misses")),
    }
