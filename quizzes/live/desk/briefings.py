"""What a seat is told before the railway starts."""

from aspects.text import Text
from quizzes.live.exercises import EXERCISES, Exercise, exercise
from quizzes.live.railway.state import OVERSEER
from quizzes.live.railways import Situation


def exercise_of(situation: Situation) -> Exercise | None:
    slug = situation.railway.exercise
    return exercise(slug) if slug in EXERCISES else None


def briefing_for(situation: Situation, seat: str | None) -> list[Text]:
    """Return the briefing for everybody, and then the seat's own if the exercise has one."""
    common = situation.script.file.briefing
    texts = [common.text] if common else []
    shipped = exercise_of(situation)
    if shipped is None or seat is None:
        return texts
    own = shipped.instructor if seat == OVERSEER else shipped.briefings.get(seat.partition(":")[2])
    return [*texts, own] if own else texts
