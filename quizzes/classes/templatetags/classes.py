"""What is due, for the home page."""

from typing import Any

from django import template

from quizzes.classes.assignments import due_for
from quizzes.classes.models import Classroom

register = template.Library()
MOST_SHOWN = 5


@register.inclusion_tag("classes/_home.html")
def what_is_due(user: Any) -> dict[str, Any]:
    if not user.is_authenticated:
        return {}
    entries = due_for(user.pk, list(Classroom.objects.filter(members__user=user)))
    pending = [entry for entry in entries if not entry.done and not entry.closed]
    return {"due": pending[:MOST_SHOWN], "count": len(pending)}
