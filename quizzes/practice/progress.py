"""A learner's progress in figures."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from django.db.models import Count, F, Q, Sum

from aspects.catalogue.signs import Sign
from aspects.store import catalogue
from aspects.text import Text
from quizzes.practice.models import Answer, Card, Learner, Round
from quizzes.practice.own_items import OWN_TITLE, own_items
from quizzes.practice.study import course, plan
from quizzes.questions.syllabus import syllabus_of

MASTERED_DAYS = 7  # an item is mastered once it is expected to be remembered this long
CHART_DAYS = 30
WEAKEST = 8


@dataclass(frozen=True)
class Mastery:
    title: Text
    items: int
    known: int  # last answered right; the mastered ones are among them
    mastered: int


@dataclass(frozen=True)
class Day:
    day: date
    answers: int
    right: int


def mastery(learner: Learner) -> list[Mastery]:
    """By chapter, over the learner's course and whatever else they have practised."""
    syllabus = syllabus_of(catalogue())
    rows = Card.objects.filter(learner=learner.pk).values_list("item", "streak", "stability")
    cards = {item: (streak, days) for item, streak, days in rows if item in syllabus.items}
    counted = Counter[tuple[str, str]]()
    planned = course(learner)
    # A chapter outside the course counts whole, or one right answer would fill its bar.
    visited = {syllabus.items[one].chapter for one in cards} - {item.chapter for item in planned}
    beside = [item for item in syllabus.items.values() if item.chapter in visited]
    for item_id in {item.id for item in planned + beside} | cards.keys():
        chapter = syllabus.items[item_id].chapter
        streak, days = cards.get(item_id, (0, 0))
        counted[chapter, "items"] += 1
        counted[chapter, "known"] += streak > 0
        counted[chapter, "mastered"] += streak > 0 and days >= MASTERED_DAYS
    chapters = [
        Mastery(title, counted[one, "items"], counted[one, "known"], counted[one, "mastered"])
        for one, title in syllabus.chapters.items()
        if counted[one, "items"]
    ]
    if own := own_items(learner):
        known = [days for item, streak, days in rows if item in own and streak]
        mastered = sum(days >= MASTERED_DAYS for days in known)
        chapters.append(Mastery(OWN_TITLE, len(own), len(known), mastered))
    return chapters


def history(learner: Learner) -> list[Day]:
    days = [learner.today() - timedelta(days=back) for back in reversed(range(CHART_DAYS))]
    rows = (
        Answer.objects.filter(learner=learner.pk, day__gte=days[0])
        .values_list("day")
        .annotate(Count("pk"), hits=Count("pk", filter=Q(right=True)))
    )
    found = {day: (answers, right) for day, answers, right in rows}
    return [Day(day, *found.get(day, (0, 0))) for day in days]


def run_of_days(learner: Learner) -> int:
    """Return the days in a row with an answer. Today cannot break the run until it is over."""
    days = set(Answer.objects.filter(learner=learner.pk).values_list("day", flat=True).distinct())
    today = learner.today()
    last = today if today in days else today - timedelta(days=1)
    run = 0
    while last - timedelta(days=run) in days:
        run += 1
    return run


def today_context(learner: Learner) -> dict[str, Any]:
    """Return what practice/_today.html shows."""
    return {"learner": learner, "plan": plan(learner), "run": run_of_days(learner)}


def weakest_signs(learner: Learner) -> list[tuple[Sign, int, int]]:
    """Each with its misses and answers. The extra answer keeps one slip from topping the list."""
    rows = (
        Card.objects.filter(learner=learner.pk, sign__retired=False)
        .exclude(item__startswith="rule:")  # a rule's picture may even show the signal dark
        .values_list("sign")
        .annotate(missed=Sum("misses"), asked=Sum("answers"))
        .filter(missed__gt=0)
        .order_by((F("missed") * 1.0 / (F("asked") + 1)).desc(), "sign")
    )
    entries = catalogue().entries
    return [
        (entries[one], missed, asked) for one, missed, asked in rows[:WEAKEST] if one in entries
    ]


def scored(sittings: Iterable[Round]) -> list[tuple[Round, int]]:
    """Each round with its number of right answers."""
    listed = list(sittings)
    hits = Answer.objects.filter(asked__round__in=listed, right=True)
    counts = dict(hits.values_list("asked__round").annotate(Count("pk")))
    return [(sitting, counts.get(sitting.id, 0)) for sitting in listed]
