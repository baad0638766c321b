"""Until when each person's passes hold, and who is due for an exam."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from django.db import models
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from quizzes.classes.models import Classroom
from quizzes.exams.competences import Competence, competence_of, name_of
from quizzes.exams.models import Attempt, Exam
from quizzes.exams.scores import Score, marked_results
from quizzes.records.people import Key, Person

SOON_DAYS = 90


class State(models.TextChoices):
    """From the most pressing to the least."""

    EXPIRED = "expired", _("Expired")
    FAILED_SINCE = "failed-since", _("Failed a later exam")
    FAILED = "failed", _("No pass yet")
    NOT_SAT = "not-sat", _("Has not sat it")
    SOON = "soon", _("Expires soon")
    VALID = "valid", _("Valid")


@dataclass(frozen=True)
class Validity:
    """How one person stands in one competence."""

    exam: Exam  # the latest that they sat or, if none, one that they are to sit
    scores: Sequence[Score] = ()  # the oldest first

    @property
    def name(self) -> str:
        return name_of(self.exam)

    @property
    def last_pass(self) -> Score | None:
        return next((score for score in reversed(self.scores) if score.passed), None)

    @property
    def last_fail(self) -> Score | None:
        """The latest attempt, if its exam was failed. In one exam the best attempt counts."""
        latest = [score for score in self.scores if score.attempt.exam_id == self.exam.pk]
        return latest[-1] if latest and not any(score.passed for score in latest) else None

    @property
    def until(self) -> date | None:
        return self.last_pass.valid_until if self.last_pass else None

    @property
    def state(self) -> State:
        if self.until is None:
            return State.FAILED if self.scores else State.NOT_SAT
        if self.until < timezone.localdate():
            return State.EXPIRED
        if self.last_fail:
            return State.FAILED_SINCE
        return State.SOON if self.due_within(SOON_DAYS) else State.VALID

    def due_within(self, days: int) -> bool:
        if self.until is None or self.last_fail:
            return True
        return self.until <= timezone.localdate() + timedelta(days=days)


def validities(scores: Iterable[Score], to_sit: Iterable[Exam] = ()) -> list[Validity]:
    """Return one for each competence in a person's scores and exams. Only expiring ones count."""
    found = {competence_of(exam): Validity(exam) for exam in to_sit if exam.valid_months}
    sat: dict[Competence, list[Score]] = defaultdict(list)
    for score in scores:
        if score.attempt.exam.valid_months:
            sat[competence_of(score.attempt.exam)].append(score)
    for competence, series in sat.items():
        found[competence] = Validity(series[-1].attempt.exam, series)
    return [found[competence] for competence in sorted(found)]


def exams_to_sit(classrooms: Iterable[Classroom]) -> QuerySet[Exam]:
    """Return the exams with a period of validity that these classes' members are to pass."""
    given = Q(published=True) | Q(begun__isnull=False)
    exams = Exam.objects.filter(given, classroom__in=classrooms, archived=None)
    return exams.exclude(valid_months=None).defer("design").order_by("opens", "pk")


def of_people(
    people: Sequence[Person], classrooms: QuerySet[Classroom]
) -> list[tuple[Person, Validity]]:
    """Return how they stand by the exams of these classes, the most pressing first."""
    papers = Attempt.objects.filter(exam__classroom__in=classrooms, exam__valid_months__gt=0)
    scores: dict[Key, list[Score]] = defaultdict(list)
    for score in marked_results(papers):
        scores[score.attempt.person_key].append(score)
    given = defaultdict(list)
    for exam in exams_to_sit(classrooms):
        given[exam.classroom_id].append(exam)
    found = []
    for person in people:
        to_sit = [exam for classroom in person.classrooms for exam in given[classroom.pk]]
        found += [(person, validity) for validity in validities(scores[person.key], to_sit)]
    return sorted(
        found, key=lambda row: (State.values.index(row[1].state), row[1].until or date.min)
    )
