"""Each job's way through the course."""

from itertools import takewhile

from aspects.text import Text
from quizzes.course.loader import load_course
from quizzes.course.schema import Lesson, Unit

DEFAULT_TRACK = "driver"
JOBS = {
    "driver": Text("Strojovođa", "Driver"),
    "dispatcher": Text("Prometnik", "Dispatcher"),
    "shunter": Text("Manevrist", "Shunter"),
}


def units_of(track: str) -> tuple[Unit, ...]:
    """Return a job's units in order. Whoever studies by chapters follows the driver's."""
    tracks = load_course().tracks
    return tracks.get(track) or tracks.get(DEFAULT_TRACK, ())


def lessons_in(unit: Unit) -> list[Lesson]:
    return [load_course().lessons[lesson_id] for lesson_id in unit.lessons]


def lessons_of(track: str) -> list[Lesson]:
    """Return a job's lessons in order, with the optional ones last."""
    return [lesson for unit in units_of(track) for lesson in lessons_in(unit)]


def track_with(lesson: Lesson, preferred: str) -> str:
    """Return the preferred job if its track has the lesson, or else the first one that does."""
    jobs = sorted(JOBS, key=lambda job: job != preferred)
    return next((job for job in jobs if lesson.unit in units_of(job)), DEFAULT_TRACK)


def lessons_before(lesson: Lesson, track: str) -> list[Lesson]:
    """Return the lessons that come before this one in `track_with(lesson, track)`."""
    lessons = lessons_of(track_with(lesson, track))
    return list(takewhile(lambda other: other.id != lesson.id, lessons))
