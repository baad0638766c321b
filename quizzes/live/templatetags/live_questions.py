"""The summaries that a room's lobby lists."""

from django import template

from quizzes.live.models import Quiz, Room
from quizzes.live.questions import summaries

register = template.Library()


@register.simple_tag
def recent_summaries(room: Room) -> list[tuple[Quiz, summaries.Summary]]:
    """Return the latest of its class or, if it has none, of its instructor."""
    if room.classroom_id:
        return summaries.latest(Quiz.objects.filter(classroom=room.classroom_id))
    return summaries.latest(Quiz.objects.filter(instructor=room.instructor_id))
