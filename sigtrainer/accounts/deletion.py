"""Deleting an account. The papers that it began stay with the training centre."""

from axes.models import AccessAttempt
from django.db import transaction

from quizzes.classes import team
from quizzes.exams.retention import detach_papers
from quizzes.live import people
from quizzes.live.models import Participant
from sigtrainer.accounts.models import User


@transaction.atomic
def delete_account(user: User) -> None:
    """Raises ProtectedError for somebody who leads a class."""
    AccessAttempt.objects.filter(username=user.username).delete()
    for classroom in user.classes_shared.all():
        team.remove(classroom, user.pk)
    detach_papers(user)
    people.forget(Participant.objects.filter(user=user))
    user.delete()
