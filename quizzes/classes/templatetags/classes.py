"""What is due, for the home page, and whether trainees can reach an address."""

from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

from django import template

from quizzes.classes import tries
from quizzes.classes.assignments import due_for
from quizzes.classes.models import Classroom

register = template.Library()
MAX_SHOWN = 5


@register.inclusion_tag("classes/_home.html")
def what_is_due(user: Any) -> dict[str, Any]:
    if not user.is_authenticated:
        return {}
    entries = due_for(user.pk, list(Classroom.objects.filter(members__user=user)))
    pending = [entry for entry in entries if not entry.done and not entry.closed]
    return {"due": pending[:MAX_SHOWN], "count": len(pending)}


@register.inclusion_tag("classes/_tries_notice.html")
def tries_notice(user: Any, key: str) -> dict[str, Any]:
    """Tells a trainee which classes' instructors see their tries of this scenario."""
    return {"watching": tries.classes_watching(user.pk, key) if user.is_authenticated else []}


@register.filter
def only_here(url: str) -> bool:
    """Whether the address leads nowhere from any other computer."""
    host = urlsplit(url).hostname or ""
    try:
        address = ip_address(host)
    except ValueError:
        return host.rpartition(".")[2] == "localhost"
    return address.is_loopback or address.is_unspecified
