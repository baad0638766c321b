"""Scores, worked out from the log. The number of queries does not grow with the class."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from math import floor
from typing import NamedTuple
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone

from quizzes.exams.answers import counting
from quizzes.exams.keys import Keys
from quizzes.exams.models import Asked, Attempt, Exam, Ruling
from quizzes.questions.grading import is_right


def percent_of(share: Fraction) -> float:
    """Return it to one decimal, rounded down, so that a fail never shows the pass mark."""
    return floor(1000 * share) / 10


class Mark(NamedTuple):
    """How one question of one paper went."""

    asked: int
    item: str
    area: str  # the chapter; or the kind, for scenarios and own questions that have none
    must_pass: bool
    answered: bool
    right: bool


@dataclass
class Score:
    attempt: Attempt
    pass_mark: int
    marks: list[Mark] = field(default_factory=list)  # void questions too
    points: int = 0
    out_of: int = 0
    safety_missed: int = 0
    asked_in: Counter[str] = field(default_factory=Counter)  # by area
    right_in: Counter[str] = field(default_factory=Counter)

    def add(self, mark: Mark, void: Collection[str]) -> None:
        self.marks.append(mark)
        if mark.item not in void:
            self.out_of += 1
            self.points += mark.right
            self.safety_missed += mark.must_pass and not mark.right
            self.asked_in[mark.area] += 1
            self.right_in[mark.area] += mark.right

    def regraded(self, void: Collection[str]) -> "Score":
        score = Score(self.attempt, self.pass_mark)
        for mark in self.marks:
            score.add(mark, void)
        return score

    @property
    def share(self) -> Fraction:
        """Exact, for means and comparisons."""
        return Fraction(self.points, self.out_of or 1)

    @property
    def percent(self) -> float:
        return percent_of(self.share)

    @property
    def passed(self) -> bool:
        enough = 100 * self.points >= self.pass_mark * self.out_of
        return bool(self.out_of) and enough and not self.safety_missed

    @property
    def valid_until(self) -> date | None:
        """None for a fail, and for an exam that sets no period."""
        return self.attempt.exam.valid_until(self.attempt.sat_on) if self.passed else None

    def brief(self) -> dict[str, int]:
        return {"points": self.points, "out_of": self.out_of, "passed": self.passed}


def void_items(exam: Exam) -> set[str]:
    return _voided(exam.rulings.all())


def _voided(rulings: Iterable[Ruling]) -> set[str]:
    latest = {ruling.item: ruling.void for ruling in rulings}
    return {item for item, void in latest.items() if void}


def _counted(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    return attempts.filter(Q(deadline__lte=timezone.now()) | ~Q(ended_by=""), annulled=False)


def finished(exam: Exam) -> QuerySet[Attempt]:
    """Return the attempts that are over, without the annulled ones."""
    return _counted(exam.attempts.all())


def marked_results(attempts: QuerySet[Attempt], released_only: bool = False) -> list[Score]:
    """Return the scores of those that are over, of any exams and people, the oldest first.

    Each attempt comes with its exam, class and person. `released_only` leaves out what the
    candidate may not see yet.
    """
    counted = _counted(attempts)
    exams = Exam.objects.filter(pk__in=counted.values("exam")).select_related("classroom")
    shown = {
        exam.pk: exam for exam in exams.defer("design") if not released_only or exam.shows_results()
    }
    listed = counted.filter(exam__in=shown).select_related("user", "former")
    return _scores(shown, listed.order_by("started", "number"))


def scores(exam: Exam, attempts: QuerySet[Attempt]) -> list[Score]:
    return _scores({exam.pk: exam}, attempts.order_by("number"))


def score_of(attempt: Attempt) -> Score:
    """Return its score as it stands, whether or not it is over."""
    return scores(attempt.exam, Attempt.objects.filter(pk=attempt.pk))[0]


def _scores(exams: dict[int, Exam], attempts: QuerySet[Attempt]) -> list[Score]:
    found: dict[UUID, Score] = {}
    for attempt in attempts:
        attempt.exam = exams[attempt.exam_id]
        found[attempt.pk] = Score(attempt, attempt.exam.pass_mark)
    rulings: dict[int, list[Ruling]] = {exam_id: [] for exam_id in exams}
    for ruling in Ruling.objects.filter(exam__in=exams):
        rulings[ruling.exam_id].append(ruling)
    void = {exam_id: _voided(made) for exam_id, made in rulings.items()}
    asked = Asked.objects.filter(attempt__in=attempts)
    given = counting().filter(asked__attempt__in=attempts, complete=True)
    verdicts: dict[int, bool] = dict(given.values_list("asked", "right"))
    for exam_id, made in rulings.items():
        for pk, question, response in Keys(made).answers(asked.filter(attempt__exam=exam_id)):
            verdicts[pk] = is_right(question, response)
    played = asked.filter(Q(run__passed=True) | Q(run__finished__isnull=False))
    verdicts.update(played.values_list("pk", "run__passed"))
    columns = ("attempt", "pk", "item", "chapter", "kind", "must_pass")
    for paper, pk, item, chapter, kind, must_pass in asked.order_by("pk").values_list(*columns):
        if score := found.get(paper):  # another may have ended since the first query
            area = chapter or kind
            right = verdicts.get(pk, False)
            mark = Mark(pk, item, area, must_pass, pk in verdicts, right)
            score.add(mark, void[score.attempt.exam_id])
    return list(found.values())


def best(of: Iterable[Score]) -> Score | None:
    """The attempt that counts: a pass before a fail, then the higher share, then the earlier."""
    return max(of, key=lambda score: (score.passed, score.share), default=None)
