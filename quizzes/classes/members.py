"""Listing members, leaving a class, and what becomes of the accounts that its roster made."""

import re
from collections.abc import Iterable

from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import transaction
from django.db.models import QuerySet

from quizzes.classes.models import Classroom, Membership, RosterAccount

# In the Croatian alphabet each of these follows all the words of the letter before it.
_LATE = {"dž": "d{", "lj": "l{", "nj": "n{", "č": "c{", "ć": "c|", "đ": "d|", "š": "s{", "ž": "z{"}
_LATE_LETTER = re.compile("|".join(_LATE))


def by_surname(members: Iterable[Membership]) -> list[Membership]:
    """Sorted here, since SQLite puts Čović after Zorić."""

    def key(member: Membership) -> list[str]:
        user = member.user
        names = (user.last_name or user.display_name, user.first_name, user.username)
        return [_LATE_LETTER.sub(lambda found: _LATE[found[0]], name.lower()) for name in names]

    return sorted(members, key=key)


def waiting(classroom: Classroom) -> QuerySet[Membership]:
    """The members who have not chosen a password yet."""
    return classroom.members.filter(user__password__startswith=UNUSABLE_PASSWORD_PREFIX)


@transaction.atomic
def leave(member: Membership) -> None:
    """Whoever leaves by choice cannot be put back by a roster."""
    instructor = member.classroom.instructor_id
    RosterAccount.objects.filter(user=member.user_id, classroom__instructor=instructor).delete()
    member.delete()


@transaction.atomic
def remove(member: Membership) -> None:
    _delete_unused(waiting(member.classroom).filter(pk=member.pk), member.classroom)
    Membership.objects.filter(pk=member.pk).delete()


@transaction.atomic
def delete_class(classroom: Classroom) -> None:
    _delete_unused(waiting(classroom), classroom)
    classroom.delete()


def _delete_unused(members: QuerySet[Membership], classroom: Classroom) -> None:
    """Nobody could ever sign in to an account that has no password and no class."""
    get_user_model().objects.filter(
        pk__in=members.values("user"), role="trainee", last_login=None
    ).exclude(pk__in=Membership.objects.exclude(classroom=classroom).values("user")).delete()
