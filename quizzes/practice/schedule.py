"""Moves an item's card on with each answer, by FSRS."""

from collections.abc import Collection
from datetime import UTC, timedelta

import fsrs

from quizzes.practice.models import Answer, Asked, Card, Learner, Round
from quizzes.questions.grading import RATINGS
from quizzes.questions.question import Question, Response

# One short step, so a miss comes back today and a hit does not. With no fuzz, replaying the
# answers gives the same schedule.
_STEP = (timedelta(minutes=10),)
SCHEDULER = fsrs.Scheduler(
    learning_steps=_STEP, relearning_steps=_STEP, maximum_interval=365, enable_fuzzing=False
)
_MOVING = ("memory", "due", "stability", "reviewed", "answers", "misses", "streak")


def rating_of(question: Question, response: Response, right: bool) -> fsrs.Rating:
    if question.mode == "oral" and response:
        return fsrs.Rating(RATINGS.index(response[0]) + 1)
    return fsrs.Rating.Good if right else fsrs.Rating.Again


def review(answer: Answer, asked: Asked) -> None:
    held = Card.objects.filter(learner=answer.learner_id, item=asked.item).first()
    _reviewed(held, answer, asked).save(update_fields=_MOVING if held else None)


def rebuild(learner: Learner, items: Collection[str]) -> None:
    """Work these items' cards out again from the log."""
    cards: dict[str, Card] = {}
    log = learner.answers.filter(asked__item__in=items).select_related("asked__round")
    for answer in log.defer("asked__content").order_by("at", "pk").iterator():
        cards[answer.asked.item] = _reviewed(cards.get(answer.asked.item), answer, answer.asked)
    learner.cards.filter(item__in=items).delete()
    Card.objects.bulk_create(cards.values())


def _reviewed(card: Card | None, answer: Answer, asked: Asked) -> Card:
    at = answer.at.astimezone(UTC)
    if card is None:
        memory = fsrs.Card(card_id=0, due=at)
        card = Card(
            learner_id=answer.learner_id,
            item=asked.item,
            chapter=asked.chapter,
            sign_id=asked.sign_id,
            introduced=at if asked.round.mode == Round.Mode.STUDY else None,
        )
    else:
        memory = fsrs.Card.from_dict(card.memory)
    memory, _ = SCHEDULER.review_card(memory, fsrs.Rating(answer.rating), at)
    card.memory, card.due, card.stability = memory.to_dict(), memory.due, memory.stability or 0
    card.reviewed = at
    card.answers += 1
    card.misses += not answer.right
    card.streak = card.streak + 1 if answer.right else 0
    return card
