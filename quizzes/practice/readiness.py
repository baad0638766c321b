"""The score that a learner can expect in a mock exam. The `readiness` benchmark checks it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from statistics import fmean

from aspects.text import Text
from quizzes.practice.makeup import expected_quotas, group_of, grouped
from quizzes.practice.memory import recall
from quizzes.practice.models import Card, Learner
from quizzes.practice.rounds import MOCK_LENGTH
from quizzes.practice.study import course
from quizzes.questions.items import GRADED, WRONG_OPTIONS, Item
from quizzes.questions.topics import TOPICS

WEAKEST = 3
PRIOR_LAPSES = 3  # so that a few misses do not overturn FSRS's own rate of forgetting
MIN_FORGETTING = 0.5  # of FSRS's rate: a clean record over days says little about months
UNGUESSABLE = frozenset({"lamps", "typed-name", "distance", "all-that-apply", "order"})


@dataclass(frozen=True)
class Topic:
    id: str
    title: Text
    questions: float  # in a mock exam, on average
    percent: int
    begun: bool


@dataclass(frozen=True)
class Readiness:
    percent: int
    topics: list[Topic]  # in teaching order

    @property
    def weakest(self) -> list[Topic]:
        """Return the lowest of the topics that the learner has begun."""
        begun = [topic for topic in self.topics if topic.begun]
        return sorted(begun, key=lambda topic: (topic.percent, -topic.questions))[:WEAKEST]


def guess_chance(item: Item) -> float:
    kinds = item.makers.keys() & GRADED
    return len(kinds - UNGUESSABLE) / len(kinds) / (WRONG_OPTIONS + 1)


def chances(items: Iterable[Item], cards: Collection[Card], today: date) -> dict[str, float]:
    """Return each item's chance of a right answer.

    It is FSRS's recall, with the forgetting scaled by the learner's own record. FSRS takes recall
    on the day of a review for certain, so such a card is judged by the next day. An item that is
    new, or was last missed, can only be guessed.
    """
    lapses = sum(card.lapses for card in cards)
    expected = sum(card.expected_lapses for card in cards)
    forgetting = max(MIN_FORGETTING, (lapses + PRIOR_LAPSES) / (expected + PRIOR_LAPSES))
    recalled = {
        card.item: 1 - forgetting * (1 - recall(card, max(today, card.last_day + timedelta(1))))
        for card in cards
        if card.streak
    }
    return {item.id: max(guess_chance(item), recalled.get(item.id, 0)) for item in items}


def estimate(items: list[Item], track: str, cards: Collection[Card], today: date) -> Readiness:
    groups = grouped(items)
    chance = chances(items, cards, today)
    met = {card.item for card in cards}
    begun = {group_of(item).topic for item in items if item.id in met}
    asked: dict[str, float] = dict.fromkeys(TOPICS, 0)
    right = dict(asked)
    for group, share in expected_quotas(groups, track, MOCK_LENGTH).items():
        asked[group.topic] += share
        right[group.topic] += share * fmean(chance[item.id] for item in groups[group])
    topics = [
        Topic(topic, title, asked[topic], round(100 * right[topic] / asked[topic]), topic in begun)
        for topic, title in TOPICS.items()
        if asked[topic]
    ]
    return Readiness(round(100 * sum(right.values()) / (sum(asked.values()) or 1)), topics)


def cards_of(learner: Learner) -> list[Card]:
    return list(Card.objects.filter(learner=learner.pk).defer("memory"))


def readiness(learner: Learner) -> Readiness:
    return estimate(course(learner), learner.track, cards_of(learner), learner.today())
