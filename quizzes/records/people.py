"""The people whose records an instructor may see: their classes' members and candidates."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from django.contrib.auth import get_user_model
from django.db.models import Q, QuerySet
from django.urls import reverse

from aspects.search.words import plain
from quizzes.classes.members import surname_order
from quizzes.classes.models import Classroom, Membership
from quizzes.classes.names import labels
from quizzes.exams.models import Attempt
from quizzes.exams.record_models import FormerCandidate

Key = tuple[int | None, int | None]  # as `Attempt.person_key`


@dataclass(frozen=True)
class Person:
    details: Any  # a user, or the FormerCandidate that a deleted one left
    label: str
    classrooms: list[Classroom]  # of the instructor's, those that the person is in now

    @property
    def deleted(self) -> bool:
        return isinstance(self.details, FormerCandidate)

    @property
    def key(self) -> Key:
        return (None, self.details.pk) if self.deleted else (self.details.pk, None)

    def get_absolute_url(self) -> str:
        return reverse("record-former" if self.deleted else "record", args=[self.details.pk])

    def matches(self, query: str) -> bool:
        """Whether each word is in the name, number, post or user name, diacritics aside."""
        details = self.details
        parts = (details.display_name, details.staff_number, details.post, details.username)
        text = plain(" ".join(parts))
        return all(word in text for word in plain(query).split())


def people_of(classrooms: QuerySet[Classroom]) -> list[Person]:
    """Return the members, and anybody who has a paper in one of the classes, by surname."""
    memberships = Membership.objects.filter(classroom__in=classrooms)
    papers = Attempt.objects.filter(exam__classroom__in=classrooms)
    known = Q(pk__in=memberships.values("user")) | Q(pk__in=papers.values("user"))
    users = get_user_model().objects.filter(known)
    former = FormerCandidate.objects.filter(pk__in=papers.values("former")).order_by("pk")
    everybody: list[Any] = sorted([*users, *former], key=surname_order)
    by_id = classrooms.in_bulk()
    joined = defaultdict(list)
    for user_id, class_id in memberships.order_by("classroom").values_list("user", "classroom"):
        if class_id in by_id:  # one may have been made since the last query
            joined[user_id].append(by_id[class_id])
    return [
        Person(details, label, [] if isinstance(details, FormerCandidate) else joined[details.pk])
        for details, label in zip(everybody, labels(everybody), strict=True)
    ]
