"""A person's name with what tells them from a namesake."""

from typing import Any

from django import template

from quizzes.classes.names import full_label

register = template.Library()
register.filter(full_label)


@register.filter
def particulars(user: Any) -> str:
    """The line under a name: the staff number, the post and the user name."""
    username = user.username if user.username != user.display_name else ""
    return " · ".join(filter(None, [user.staff_number, user.post, username]))
