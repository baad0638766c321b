"""Each job's way through the course."""

from quizzes.course.loader import load_course
from quizzes.course.schema import Lesson, Unit

DEFAULT_TRACK = "driver"


def units_of(track: str) -> tuple[Unit, ...]:
    """Return a job's units in order. Whoever studies by chapters follows the driver's."""
    tracks = load_course().tracks
    return tracks.get(track) or tracks.get(DEFAULT_TRACK, ())


def lessons_in(unit: Unit) -> list[Lesson]:
    return [load_course().lessons[lesson_id] for lesson_id in unit.lessons]


def lessons_of(track: str) -> list[Lesson]:
    """Return a job's lessons in order, with the optional ones last."""
    return [lesson for unit in units_of(track) for lesson in lessons_in(unit)]
