"""Listing members, leaving a class, and what becomes of the accounts that its roster made."""

import re
from collections.abc import Iterable
from typing import Any

from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import transaction
from django.db.models import Q, QuerySet

from aspects.search.words import plain
from quizzes.classes.access import instructors_of
from quizzes.classes.models import Classroom, Membership, RosterAccount
from quizzes.classes.names import labels_by_id

# In the Croatian alphabet each of these follows all the words of the letter before it.
_LATE = {"dž": "d{", "lj": "l{", "nj": "n{", "č": "c{", "ć": "c|", "đ": "d|", "š": "s{", "ž": "z{"}
_LATE_LETTER = re.compile("|".join(_LATE))


def alphabetical(name: str) -> str:
    """A key for sorting here, since SQLite puts Čović after Zorić."""
    name = _LATE_LETTER.sub(lambda found: _LATE[found[0]], name.casefold())
    return "".join(letter if letter.isascii() else plain(letter) for letter in name)


def surname_order(user: Any) -> tuple[str, str, str]:
    surname = user.last_name or user.display_name
    return alphabetical(surname), alphabetical(user.first_name), user.username


def by_surname(members: Iterable[Membership]) -> list[Membership]:
    return sorted(members, key=lambda member: surname_order(member.user))


def users_by_surname(classroom: Classroom) -> list[Any]:
    return [member.user for member in by_surname(classroom.members.select_related("user"))]


def member_labels(classroom: Classroom) -> dict[int, str]:
    """Return each member's name by user id, with namesakes told apart."""
    return labels_by_id(member.user for member in classroom.members.select_related("user"))


def waiting(classroom: Classroom) -> QuerySet[Membership]:
    """The members who have not chosen a password yet."""
    return classroom.members.filter(user__password__startswith=UNUSABLE_PASSWORD_PREFIX)


@transaction.atomic
def leave(member: Membership) -> None:
    """Whoever leaves by choice cannot be put back by a roster."""
    team = instructors_of(member.classroom)
    theirs = Q(classroom__instructor__in=team) | Q(classroom__co_instructors__in=team)
    made = RosterAccount.objects.filter(user=member.user_id)
    made.filter(theirs | Q(classroom=member.classroom_id)).delete()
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
    """Nobody could ever sign in to an account that has no password and no class.

    One with a printed or an oral exam stays, so that a later roster finds the person's record.
    """
    get_user_model().objects.filter(
        pk__in=members.values("user"), role="trainee", last_login=None, exam_attempts=None
    ).exclude(pk__in=Membership.objects.exclude(classroom=classroom).values("user")).delete()
