"""Leaving a class, and what becomes of the accounts that its roster made."""

from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import transaction
from django.db.models import QuerySet

from quizzes.classes.models import Classroom, Membership, RosterAccount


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
