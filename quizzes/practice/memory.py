"""FSRS, counted in the learner's calendar days.

fsrs takes anything under 24 hours for the same day. So it is told that every answer was given at
noon UTC of the learner's date, and the hour, daylight saving and the time zone change nothing.
"""

from datetime import UTC, date, datetime, time, timedelta
from typing import TYPE_CHECKING

import fsrs

if TYPE_CHECKING:
    from quizzes.practice.models import Card

# One short step, so a miss comes back today and a hit does not. With no fuzz, replaying the
# answers gives the same schedule.
_STEP = (timedelta(minutes=10),)
SCHEDULER = fsrs.Scheduler(
    learning_steps=_STEP, relearning_steps=_STEP, maximum_interval=365, enable_fuzzing=False
)


def noon(day: date) -> datetime:
    return datetime.combine(day, time(12), UTC)


def recall(card: "Card", day: date) -> float:
    """Return FSRS's chance that the card's item is remembered on that day."""
    seen = noon(card.last_day)
    memory = fsrs.Card(card_id=0, stability=card.stability, last_review=seen, due=seen)
    return SCHEDULER.get_card_retrievability(memory, noon(day))


def advance(card: "Card", day: date, rating: int) -> None:
    """Move the card on by one answer. A card with no memory is new."""
    if card.memory:
        day = max(day, card.last_day)  # the date can go back on a journey west
        memory = fsrs.Card.from_dict(card.memory)
        if day > card.last_day:
            card.expected_lapses += 1 - recall(card, day)
            card.lapses += rating == fsrs.Rating.Again
    else:
        memory = fsrs.Card(card_id=0, due=noon(day))
    memory, _ = SCHEDULER.review_card(memory, fsrs.Rating(rating), noon(day))
    card.memory = memory.to_dict()
    card.due = memory.due
    card.stability = memory.stability or 0
    card.last_day = day
