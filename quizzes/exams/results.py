"""The class's results, and how far each candidate has got."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import cached_property
from statistics import mean
from typing import Any

from django.contrib.auth import get_user_model
from django.db.models import Count, Max, Q, Sum
from django.utils.translation import gettext as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.classes.members import surname_order
from quizzes.classes.models import OWN_KIND
from quizzes.classes.names import labels
from quizzes.exams.analysis import Analysis, analyse
from quizzes.exams.answers import counting
from quizzes.exams.models import SCENARIO_KIND, Asked, Attempt, Exam
from quizzes.exams.record_models import Erasure, FormerCandidate
from quizzes.exams.retention import KEPT_FIELDS
from quizzes.exams.scores import Score, best, finished, percent_of, scores, void_items
from quizzes.questions.chapters import chapter_titles


def candidates(exam: Exam) -> list[Any]:
    """The class, and anybody who sat the exam and has since left it or deleted the account."""
    members = Q(pk__in=exam.classroom.members.values("user"))
    people = get_user_model().objects.filter(members | Q(pk__in=exam.attempts.values("user")))
    former = FormerCandidate.objects.filter(pk__in=exam.attempts.values("former")).order_by("pk")
    return sorted([*people.only(*KEPT_FIELDS), *former], key=surname_order)


def person_key(person: Any) -> tuple[int | None, int | None]:
    """Return what `Attempt.person_key` is for this person's attempts."""
    return (None, person.pk) if isinstance(person, FormerCandidate) else (person.pk, None)


def area_titles() -> dict[str, str]:
    titles = {chapter: say(title) for chapter, title in chapter_titles(catalogue()).items()}
    return titles | {OWN_KIND: _("Own questions"), SCENARIO_KIND: _("Scenarios")}


@dataclass(frozen=True)
class Cell:
    right: int
    asked: int
    pass_mark: int

    def __str__(self) -> str:
        return f"{'▾ ' if self.weak else ''}{self.right}/{self.asked}" if self.asked else "–"

    @property
    def percent(self) -> float:
        return percent_of(Fraction(self.right, self.asked or 1))

    @property
    def weak(self) -> bool:
        return 100 * self.right < self.pass_mark * self.asked


@dataclass(frozen=True)
class Standing:
    user: Any  # or a FormerCandidate
    label: str
    scores: list[Score]
    best: Score | None
    cells: list[Cell]
    writing: bool
    annulled: list[Attempt]

    @property
    def particulars(self) -> str:
        """The staff number, unless the label has it, and the post."""
        number = "" if f"({self.user.staff_number})" in self.label else self.user.staff_number
        return " · ".join(filter(None, [number, self.user.post]))

    @property
    def account_deleted(self) -> datetime | None:
        return getattr(self.user, "account_deleted", None)


class Results:
    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        self.scores = scores(exam, finished(exam))
        asked = {area for score in self.scores for area in score.asked_in}
        titles = area_titles()
        self.areas = {area: title for area, title in titles.items() if area in asked}
        self.areas |= {area: area for area in sorted(asked - titles.keys())}

    @cached_property
    def standings(self) -> list[Standing]:
        own: dict[object, list[Score]] = defaultdict(list)
        for score in self.scores:
            own[score.attempt.person_key].append(score)
        annulled: dict[object, list[Attempt]] = defaultdict(list)
        for attempt in self.exam.attempts.filter(annulled=True).order_by("number"):
            annulled[attempt.person_key].append(attempt)
        writing = set(self.exam.running().values_list("user", "former"))
        people = candidates(self.exam)
        found = []
        for person, label in zip(people, labels(people), strict=True):
            key = person_key(person)
            top = best(own[key])
            cells = self._cells(top.right_in, top.asked_in) if top else []
            standing = Standing(person, label, own[key], top, cells, key in writing, annulled[key])
            found.append(standing)
        return found

    @cached_property
    def members(self) -> list[Standing]:
        """The standings of those who are in the class now."""
        present = {
            (user, None) for user in self.exam.classroom.members.values_list("user", flat=True)
        }
        return [standing for standing in self.standings if person_key(standing.user) in present]

    @cached_property
    def erasures(self) -> list[Erasure]:
        return list(self.exam.erasures.all())

    @property
    def without_paper(self) -> str:
        """The outcome of a member with no paper. After an erasure, they may well have sat."""
        return _("No paper on record") if self.erasures else _("Did not sit")

    @cached_property
    def counted(self) -> list[Score]:
        return [standing.best for standing in self.standings if standing.best]

    @property
    def passed(self) -> int:
        return sum(score.passed for score in self.counted)

    @property
    def writing(self) -> int:
        return sum(standing.writing for standing in self.standings)

    @property
    def mean(self) -> float:
        return percent_of(mean(score.share for score in self.counted)) if self.counted else 0.0

    @property
    def totals(self) -> list[Cell]:
        right: Counter[str] = Counter()
        asked: Counter[str] = Counter()
        for score in self.counted:
            right.update(score.right_in)
            asked.update(score.asked_in)
        return self._cells(right, asked)

    @cached_property
    def analysis(self) -> Analysis:
        return analyse(self.exam, self.scores, void_items(self.exam))

    def _cells(self, right: Counter[str], asked: Counter[str]) -> list[Cell]:
        return [Cell(right[area], asked[area], self.exam.pass_mark) for area in self.areas]


@dataclass(frozen=True)
class Progress:
    user: Any  # or a FormerCandidate
    label: str
    attempt: Attempt | None  # the latest
    answered: int
    last_answer: datetime | None
    extra_minutes: int

    @property
    def former(self) -> bool:
        return isinstance(self.user, FormerCandidate)


def progress(exam: Exam) -> list[Progress]:
    """It holds no verdict, because it is often on the projector."""
    valid = exam.attempts.filter(annulled=False).order_by("number")
    latest = {attempt.person_key: attempt for attempt in valid}
    given = counting().filter(asked__attempt__exam=exam).values_list("asked__attempt")
    summed = given.annotate(count=Count("pk", filter=Q(complete=True)), last=Max("at"))
    tallies = {attempt: (count, at) for attempt, count, at in summed}
    runs = Asked.objects.filter(attempt__exam=exam, run__finished__isnull=False)
    played = Counter(runs.values_list("attempt", flat=True))
    extra = dict(exam.extra_time.order_by().values_list("user").annotate(Sum("minutes")))
    found = []
    people = candidates(exam)
    for user, label in zip(people, labels(people), strict=True):
        user_id, _former_id = key = person_key(user)
        attempt = latest.get(key)
        answered, at = tallies.get(attempt.pk, (0, None)) if attempt else (0, None)
        answered += played[attempt.pk] if attempt else 0
        minutes = extra.get(None, 0) + (extra.get(user_id, 0) if user_id else 0)
        found.append(Progress(user, label, attempt, answered, at, minutes))
    return found
