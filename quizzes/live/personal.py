"""A person's rooms, for the download of their own data."""

from typing import Any

from django.http import HttpRequest

from quizzes.live.access import places_of
from quizzes.live.models import Room
from quizzes.live.questions.personal import answers_of
from quizzes.live.railway_logs import actions_of


def export(request: HttpRequest) -> dict[str, Any] | None:
    places = places_of(request)
    if not (request.user.is_authenticated or places):
        return None
    user = request.user
    opened = Room.objects.filter(instructor=user) if user.is_authenticated else Room.objects.none()
    return {
        "joined": list(places.values("name", "status", "joined")),
        "answers": [answer for place in places for answer in answers_of(place)],
        "railways": [railway for place in places for railway in actions_of(place)],
        "opened": list(opened.values("classroom__name", "created", "ends")),
    }
