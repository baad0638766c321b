"""A paper that was begun outlives the membership and the account. Only an erasure removes it."""

from collections import Counter
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from quizzes.classes.models import Membership
from quizzes.exams.attempts import end
from quizzes.exams.models import Attempt, ExtraTime
from quizzes.exams.record_models import Erasure, FormerCandidate
from quizzes.practice.models import Learner
from quizzes.scenarios.models import Run

KEPT_FIELDS = ("username", "first_name", "last_name", "staff_number", "post")


def hand_in_on_leaving(instance: Membership, **details: Any) -> None:
    """End what a member who leaves, or is removed, is still sitting in that class."""
    theirs = Attempt.objects.filter(user=instance.user_id, exam__classroom=instance.classroom_id)
    end(theirs, Attempt.EndedBy.REMOVAL)


@transaction.atomic
def detach_papers(user: Any) -> None:
    """Hand in the user's papers and file them under the name, so that the account can go."""
    papers = Attempt.objects.filter(user=user)
    if not papers.exists():
        return
    end(papers, Attempt.EndedBy.DELETION)
    runs = Run.objects.filter(exam_question__attempt__user=user)
    if runs.exists():
        runs.update(learner=Learner.objects.create())  # one that no session leads to
    former = FormerCandidate.objects.create(**{name: getattr(user, name) for name in KEPT_FIELDS})
    papers.update(user=None, former=former)


def papers_of(person: Any) -> QuerySet[Attempt]:
    """Return the attempts of a user or of a former candidate."""
    if isinstance(person, FormerCandidate):
        return Attempt.objects.filter(former=person)
    return Attempt.objects.filter(user=person)


@transaction.atomic
def erase(person: Any, reason: str, by: str) -> int:
    """Delete a person's papers, leave a mark in each exam, and return how many there were."""
    exams = dict(papers_of(person).select_for_update().values_list("pk", "exam"))
    runs = list(Run.objects.filter(exam_question__attempt__in=exams).values_list("pk", flat=True))
    Attempt.objects.filter(pk__in=exams).delete()
    Run.objects.filter(pk__in=runs).delete()
    Erasure.objects.bulk_create(
        Erasure(exam_id=exam, papers=papers, reason=reason, by=by)
        for exam, papers in Counter(exams.values()).items()
    )
    if isinstance(person, FormerCandidate):
        person.delete()
    else:
        ExtraTime.objects.filter(user=person).delete()
    return len(exams)
