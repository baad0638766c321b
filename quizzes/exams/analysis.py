"""What the answers say about the questions, and about the signs that the class confuses."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from statistics import StatisticsError, correlation
from typing import Any

from django.db.models import Min

from aspects.catalogue.base import Wording
from aspects.catalogue.signs import Confusion, Sign
from aspects.store import catalogue
from aspects.text import Text
from quizzes.exams.answers import Entered, counting, marking
from quizzes.exams.keys import Keys
from quizzes.exams.models import Asked, Exam
from quizzes.exams.scores import Score

FEWEST_FOR_DISCRIMINATION = 5


@dataclass
class ItemResult:
    item: str
    sample: int = 0  # the Asked that stands for it
    label: Wording | None = None
    area: str = ""
    void: bool = False
    asked: int = 0
    right: int = 0
    blank: int = 0
    pairs: list[tuple[bool, float]] = field(default_factory=list)  # right, share of the rest
    wrong: Counter[Text] = field(default_factory=Counter)

    @property
    def difficulty(self) -> float | None:
        """The per cent who got it right: the lower, the harder."""
        return 100 * self.right / self.asked if self.asked else None

    @property
    def too_few(self) -> bool:
        return len(self.pairs) < FEWEST_FOR_DISCRIMINATION

    @property
    def discrimination(self) -> float | None:
        """The point-biserial correlation with the share scored on the rest of the paper."""
        if self.too_few:
            return None
        right, rest = zip(*self.pairs, strict=True)
        if len(set(rest)) == 1:  # rounding could pass for variance
            return None
        try:
            return correlation([float(one) for one in right], rest)
        except StatisticsError:
            return None

    @property
    def wrong_answers(self) -> list[tuple[Text, int]]:
        return sorted(self.wrong.items(), key=lambda pair: (-pair[1], pair[0].hr))


@dataclass(frozen=True)
class Confused:
    one: Sign
    other: Sign
    times: int
    people: int
    difference: Confusion | None


@dataclass(frozen=True)
class Analysis:
    items: list[ItemResult]  # the most often missed first
    confused: list[Confused]


def analyse(exam: Exam, scores: Sequence[Score], void: Collection[str]) -> Analysis:
    """From first attempts only: a later one has been taught by the first."""
    items = _items_asked(exam, void)
    takers: dict[int, tuple[ItemResult, object]] = {}
    firsts = {score.attempt.person_key: score for score in reversed(scores)}
    for person, score in firsts.items():
        for mark in score.marks:
            result = items[mark.item]
            takers[mark.asked] = result, person
            result.asked += 1
            result.right += mark.right
            result.blank += not mark.answered
            counted = not result.void
            if rest := score.out_of - counted:
                result.pairs.append((mark.right, (score.points - (counted and mark.right)) / rest))
    confusers: dict[tuple[str, str], list[object]] = defaultdict(list)
    for pk, faults, meant, mistaken in _wrong_answers(exam):
        if pk in takers:
            result, user = takers[pk]
            result.wrong.update(Text(**fault) for fault in faults)
            if mistaken and meant != mistaken and not result.void:
                confusers[min(meant, mistaken), max(meant, mistaken)].append(user)
    missed = sorted(items.values(), key=lambda one: (one.right - one.asked, one.right, one.item))
    return Analysis(missed, _confused(confusers))


def _wrong_answers(exam: Exam) -> list[tuple[int, Any, str, str]]:
    """Return each one's question, its faults, and the sign that was meant and the one taken."""
    keys = Keys(exam.rulings.all())
    wrong = counting().filter(asked__attempt__exam=exam, complete=True, right=False)
    stored = wrong.exclude(asked__item__in=keys.items)
    found = list(stored.values_list("asked", "faults", "meant", "mistaken"))
    for pk, question, response in keys.answers(Asked.objects.filter(attempt__exam=exam)):
        found.append((pk, marking(question, Entered(response, complete=True))["faults"], "", ""))
    return found


def _items_asked(exam: Exam, void: Collection[str]) -> dict[str, ItemResult]:
    firsts = Asked.objects.filter(attempt__exam=exam).values("item").annotate(first=Min("pk"))
    return {
        one.item: ItemResult(one.item, one.pk, one.label, one.chapter or one.kind, one.item in void)
        for one in Asked.objects.filter(pk__in=firsts.values("first"))
    }


def _confused(confusers: dict[tuple[str, str], list[object]]) -> list[Confused]:
    """A pair counts whichever way round it was confused."""
    source = catalogue()
    signs = source.entries
    pairs = [
        Confused(
            signs[one],
            signs[other],
            len(users),
            len(set(users)),
            source.confused_with(signs[one]).get(other),
        )
        for (one, other), users in sorted(confusers.items())
        if one in signs and other in signs
    ]
    return sorted(pairs, key=lambda pair: (-pair.people, -pair.times))
