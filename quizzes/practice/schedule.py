"""Moves an item's card on with each answer, by FSRS."""

from collections.abc import Collection

import fsrs

from quizzes.practice.memory import advance
from quizzes.practice.models import Answer, Asked, Card, Learner, Round
from quizzes.questions.grading import RATINGS
from quizzes.questions.question import Question, Response

PLANNED = (Round.Mode.STUDY, Round.Mode.LESSON)  # the rounds that use the daily allowance


def rating_of(question: Question, response: Response, right: bool) -> fsrs.Rating:
    if question.mode == "oral" and response:
        return fsrs.Rating(RATINGS.index(response[0]) + 1)
    return fsrs.Rating.Good if right else fsrs.Rating.Again


def review(answer: Answer, asked: Asked, held: Card | None) -> None:
    """Apply a logged answer to the item's card, if the learner holds one, or else to a new one.

    An answer that is older than the card's last review replays the log.
    """
    if held and answer.at < held.reviewed:
        rebuild(answer.learner, [asked.item])
    else:
        _reviewed(held, answer, asked).save()


def rebuild(learner: Learner, items: Collection[str]) -> None:
    """Work these items' cards out again from the log."""
    cards: dict[str, Card] = {}
    log = learner.answers.filter(asked__item__in=items).select_related("asked__round")
    for answer in log.defer("asked__content").order_by("at", "pk").iterator():
        cards[answer.asked.item] = _reviewed(cards.get(answer.asked.item), answer, answer.asked)
    learner.cards.filter(item__in=items).delete()
    Card.objects.bulk_create(cards.values())


def _reviewed(card: Card | None, answer: Answer, asked: Asked) -> Card:
    if card is None:
        card = Card(
            learner_id=answer.learner_id,
            item=asked.item,
            chapter=asked.chapter,
            sign_id=asked.sign_id,
            introduced=answer.at if asked.round.mode in PLANNED else None,
        )
    advance(card, answer.day, answer.rating)
    card.reviewed = answer.at
    card.answers += 1
    card.misses += not (answer.right or answer.taught)
    card.streak = card.streak + 1 if answer.right else 0
    return card
