"""Which signs a learner has been taught, and which of them they need most."""

from collections import defaultdict

from quizzes.course.loader import load_course
from quizzes.course.progress import finished_lessons
from quizzes.course.tracks import DEFAULT_TRACK, lessons_in, units_of
from quizzes.practice.drill import CURED
from quizzes.practice.models import Card, Learner
from quizzes.scenarios.endless.plan import DARK, repertoire

OF_A_SIGN = ("look", "meaning")
DARK_LESSON = "kad-signal-ne-radi"
DUE, MISSED, SHAKY = 1.0, 2.0, 1.0  # weights; SHAKY is for a sign whose every answer was wrong


def _signs_in(items: list[str]) -> set[str]:
    parts = (item.partition(":") for item in items)
    return {sign for kind, _, sign in parts if kind in OF_A_SIGN}


def first_signs() -> set[str]:
    """Return the signs of the course's first unit, which a newcomer's drive is made of."""
    lessons = lessons_in(units_of(DEFAULT_TRACK)[0])
    return _signs_in([item for lesson in lessons for item in lesson.items])


def taught_signs(learner: Learner | None) -> frozenset[str]:
    """Return the drive's signs that a finished lesson or a question has shown, and the first."""
    finished = finished_lessons(learner)
    lessons = (lesson for lesson in load_course().lessons.values() if lesson.id in finished)
    items = [item for lesson in lessons for item in lesson.items]
    items += learner.cards.values_list("item", flat=True) if learner else []
    dark = {DARK} if DARK_LESSON in finished else set()
    return repertoire() & (first_signs() | _signs_in(items) | dark)


def wanted_signs(learner: Learner | None) -> dict[str, float]:
    """Return a weight for each of the drive's signs that is due, or that the learner gets wrong."""
    if learner is None:
        return {}
    items = [f"{kind}:{sign}" for kind in OF_A_SIGN for sign in repertoire()]
    today = learner.today()
    weights: dict[str, float] = defaultdict(float)
    for card in Card.objects.filter(learner=learner, item__in=items).defer("memory"):
        weight = DUE * (card.due.date() <= today)
        if card.misses and card.streak < CURED:
            weight += MISSED * (not card.streak) + SHAKY * card.misses / card.answers
        sign = card.item.partition(":")[2]
        weights[sign] = max(weights[sign], weight)
    return {sign: weight for sign, weight in weights.items() if weight}
