"""What a learner should study today."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil
from random import Random

from aspects.catalogue.rulebooks import article_of
from aspects.store import catalogue
from quizzes.practice.models import MAX_NEW_A_DAY, Card, Learner
from quizzes.questions.items import KINDS, ROLES, Item
from quizzes.questions.question import Question
from quizzes.questions.syllabus import syllabus_of

ROUND_LENGTH = 20
LAST_WEEK = 7  # days before an exam in which reviews that fall due by then are brought forward
FROM_MEMORY = frozenset({"typed-name", "lamps", "oral"})  # unfair on an item's first showing


def course(learner: Learner) -> list[Item]:
    """The items that the learner's settings include."""
    syllabus = syllabus_of(catalogue())
    by_role = learner.track in ROLES
    chapters = set(syllabus.chapters if by_role else learner.chapters)
    for wanted, group in ((learner.slovenian, syllabus.slovenian), (learner.old, syllabus.old)):
        chapters = chapters | group if wanted else chapters - group
    kinds = [kind for kind in KINDS if kind != "code" or learner.codes]
    return syllabus.select(chapters, kinds, learner.track if by_role else "") if chapters else []


@dataclass(frozen=True)
class Plan:
    due: list[Item]  # the longest overdue first
    new: list[Item]  # what is left of today's allowance
    allowance: int
    days_to_exam: int | None

    def draw(self, random: Random) -> list[Question]:
        reviews = [item.ask(random) for item in self.due[:ROUND_LENGTH]]
        recognition = KINDS.keys() - FROM_MEMORY
        first = [item.ask(random, recognition) for item in self.new[: ROUND_LENGTH - len(reviews)]]
        random.shuffle(reviews)
        return reviews + first


def plan(learner: Learner) -> Plan:
    items = {item.id: item for item in course(learner)}
    today = learner.today()
    morning, _ = learner.day_bounds(today)
    cards = list(Card.objects.filter(learner=learner.pk).defer("memory").order_by("due"))
    exam = learner.exam_date if learner.exam_date and learner.exam_date >= today else None
    days = (exam - today).days if exam else None
    horizon = exam if exam and (exam - today).days <= LAST_WEEK else today
    due = [
        items[card.item]
        for card in cards
        if card.item in items and card.due.date() <= (today if card.last_day >= today else horizon)
    ]
    seen = {card.item for card in cards}
    unseen = [item for item in _teaching_order(items.values()) if item.id not in seen]
    used = sum(bool(card.introduced and card.introduced >= morning) for card in cards)
    allowance = learner.daily_new
    if days is not None:  # enough to have met everything by the eve of the exam
        allowance = max(allowance, min(MAX_NEW_A_DAY, ceil((len(unseen) + used) / max(days, 1))))
    return Plan(due, _one_a_sign_first(unseen)[: max(0, allowance - used)], allowance, days)


def _teaching_order(items: Iterable[Item]) -> list[Item]:
    """Each chapter from its first article to its last, and all chapters at the same pace."""
    chapters = defaultdict(list)
    for item in sorted(items, key=lambda item: article_of(item.refs[0]) or 99 if item.refs else 0):
        chapters[item.chapter].append(item)
    paced = [
        ((place + 1) / len(pile), item)
        for pile in chapters.values()
        for place, item in enumerate(pile)
    ]
    return [item for _, item in sorted(paced, key=lambda pair: pair[0])]


def _one_a_sign_first(items: Sequence[Item]) -> list[Item]:
    """A sign's second item waits, since the first one's feedback would answer it."""
    first = {item.sign: item for item in reversed(items) if item.sign}
    return sorted(items, key=lambda item: bool(item.sign) and first[item.sign or ""] is not item)
