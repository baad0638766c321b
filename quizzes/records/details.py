"""Correcting somebody's name, staff number and post, which leaves a trace."""

from typing import Any

from django.contrib.auth import get_user_model
from django.db import transaction
from django.db.models import Q, QuerySet

from quizzes.classes import slips
from quizzes.classes.access import classes_taught
from quizzes.classes.names import full_label

# The form's fields, and the user's.
FIELDS = {
    "first": "first_name",
    "last": "last_name",
    "staff_number": "staff_number",
    "post": "post",
}


def correctable_by(instructor: Any) -> QuerySet[Any]:
    """Return the instructor and their classes' trainees; for the administrator, everybody."""
    users = get_user_model().objects.all()
    if instructor.is_administrator:
        return users
    trainees = slips.eligible().filter(classroom__in=classes_taught(instructor))
    return users.filter(Q(pk=instructor.pk) | Q(pk__in=trainees.values("user")))


@transaction.atomic
def correct(user: Any, given: dict[str, str], by: Any) -> None:
    before = _described(user)
    for field, attribute in FIELDS.items():
        setattr(user, attribute, given[field])
    user.save(update_fields=FIELDS.values())
    if (after := _described(user)) != before:
        user.details_changes.create(before=before, after=after, by=full_label(by))


def _described(user: Any) -> str:
    return " · ".join(filter(None, [user.display_name, user.staff_number, user.post]))
