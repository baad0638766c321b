"""A quiz on one topic, which leans to what matters and what the learner does not know."""

from random import Random

from aspects.store import catalogue
from quizzes.practice.makeup import ODDS, distinct, group_of
from quizzes.practice.models import Learner
from quizzes.practice.readiness import cards_of, chances
from quizzes.practice.study import FROM_MEMORY, course
from quizzes.questions.items import GRADED, Item
from quizzes.questions.question import Question
from quizzes.questions.syllabus import syllabus_of

WELL_KNOWN = 0.1  # the odds that are left to an item that is certain, against 1 for an unknown one


def draw_topic(learner: Learner, topic: str, count: int, random: Random) -> list[Question]:
    """A topic that the learner's settings leave out is asked whole."""
    everything = syllabus_of(catalogue()).select(kinds=GRADED - {"code"})
    items = _within(topic, course(learner)) or _within(topic, everything)
    cards = cards_of(learner)
    chance = chances(items, cards, learner.today())
    met = {card.item for card in cards}

    def turn(item: Item) -> float:
        return random.expovariate(ODDS[group_of(item).weight] * (1 + WELL_KNOWN - chance[item.id]))

    return [
        item.ask(random, GRADED if item.id in met else GRADED - FROM_MEMORY, assumed=False)
        for item in distinct(sorted(items, key=turn), count)
    ]


def _within(topic: str, items: list[Item]) -> list[Item]:
    return [item for item in items if group_of(item).topic == topic and not item.assumed]
