"""Scores, worked out from the log. The number of queries does not grow with the class."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone

from quizzes.exams.answers import counting
from quizzes.exams.models import Asked, Attempt, Exam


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
    def percent(self) -> float:
        """Rounded down, so that a fail never shows the pass mark."""
        return 1000 * self.points // self.out_of / 10 if self.out_of else 0.0

    @property
    def passed(self) -> bool:
        enough = 100 * self.points >= self.pass_mark * self.out_of
        return bool(self.out_of) and enough and not self.safety_missed

    def brief(self) -> dict[str, int]:
        return {"points": self.points, "out_of": self.out_of, "passed": self.passed}


def void_items(exam: Exam) -> set[str]:
    latest = dict(exam.rulings.values_list("item", "void"))
    return {item for item, void in latest.items() if void}


def finished(exam: Exam) -> QuerySet[Attempt]:
    return exam.attempts.filter(deadline__lte=timezone.now()) | exam.attempts.exclude(ended_by="")


def scores(exam: Exam, attempts: QuerySet[Attempt]) -> list[Score]:
    void = void_items(exam)
    found: dict[UUID, Score] = {
        attempt.pk: Score(attempt, exam.pass_mark) for attempt in attempts.order_by("number")
    }
    asked = Asked.objects.filter(attempt__in=attempts)
    given = counting().filter(asked__attempt__in=attempts, complete=True)
    verdicts: dict[int, bool] = dict(given.values_list("asked", "right"))
    played = asked.filter(Q(run__passed=True) | Q(run__finished__isnull=False))
    verdicts.update(played.values_list("pk", "run__passed"))
    columns = ("attempt", "pk", "item", "chapter", "kind", "must_pass")
    for attempt, pk, item, chapter, kind, must_pass in asked.order_by("pk").values_list(*columns):
        if score := found.get(attempt):  # another may have ended since the first query
            area = chapter or kind
            right = verdicts.get(pk, False)
            score.add(Mark(pk, item, area, must_pass, pk in verdicts, right), void)
    return list(found.values())


def best(of: Iterable[Score]) -> Score | None:
    """The attempt that counts: a pass before a fail, then the higher share, then the earlier."""
    return max(of, key=lambda score: (score.passed, score.percent), default=None)
