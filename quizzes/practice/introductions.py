"""What is shown of an item before it is first asked outside a lesson."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from aspects.catalogue.base import Wording
from aspects.catalogue.signs import Sign
from aspects.store import catalogue
from quizzes.practice.models import Asked, Card, Learner, Round
from quizzes.questions.question import Question

AT_A_TIME = 3  # items that are introduced before the first of them is asked
OF_A_SIGN = ("look:", "meaning:", "code:")


@dataclass(frozen=True)
class Introduction:
    """A sign's card, or else the question worked through."""

    asked: Asked
    sign: Sign | None

    @property
    def where(self) -> Wording | None:
        """Return where the sign is met."""
        return catalogue().kinds[self.sign.kind].context if self.sign else None


def own_sign(item_id: str) -> Sign | None:
    """Return the sign, if the item is its look, its meaning or its code."""
    found = item_id.startswith(OF_A_SIGN)
    return catalogue().entries.get(item_id.partition(":")[2]) if found else None


def met_only_in_a_mock(learner: Learner) -> set[str]:
    """Return the items whose one answer was in a mock exam, which shows nothing as it goes."""
    once = Card.objects.filter(learner=learner.pk, answers=1).values("item")
    asked = Asked.objects.filter(
        round__learner=learner.pk, round__mode=Round.Mode.MOCK, item__in=once, answer__isnull=False
    )
    return set(asked.values_list("item", flat=True))


def to_introduce(questions: Iterable[Question], unshown: Collection[str]) -> set[str]:
    """Return the unshown items that need a card of their own. One card serves a whole sign."""
    cards: dict[str, str] = {}
    for question in questions:
        if question.item in unshown:
            sign = own_sign(question.item)
            cards.setdefault(sign.id if sign else question.item, question.item)
    return set(cards.values())


def next_introduction(asked: Asked) -> Introduction | None:
    """Return what must still be shown before this question. Questions go in groups."""
    last = asked.number + -asked.number % AT_A_TIME
    waiting = asked.round.asked.filter(unshown=True, answer=None, number__lte=last)
    first = waiting.order_by("number").first()
    if first is None:
        return None
    return Introduction(first, own_sign(first.item))
