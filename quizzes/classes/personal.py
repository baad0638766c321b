"""A person's classes and own questions, for the download of their own data."""

from typing import Any

from django.http import HttpRequest

from quizzes.classes.access import classes_taught
from quizzes.classes.models import Membership, OwnQuestion

_QUESTION = (
    "mode", "prompt", "options", "right", "figure", "chapter", "topic", "explanation", "article",
    "photo", "photo_description", "safety", "created",
)  # fmt: skip


def export(request: HttpRequest) -> dict[str, Any] | None:
    user = request.user
    if not user.is_authenticated:
        return None
    joined = Membership.objects.filter(user=user).values_list("classroom__name", "joined")
    return {
        "member_of": [{"name": name, "joined": since} for name, since in joined],
        "teaches": list(classes_taught(user).values("name", "created")),
        "corrections": list(user.details_changes.values("before", "after", "by", "at")),
        "questions": list(OwnQuestion.objects.filter(author=user).values(*_QUESTION)),
    }
