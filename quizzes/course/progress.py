"""A learner's place in the course."""

from quizzes.course.models import Visit
from quizzes.course.schema import Lesson
from quizzes.course.tracks import DEFAULT_TRACK, lessons_of
from quizzes.practice.models import Learner


def finished_lessons(learner: Learner | None) -> set[str]:
    """Return the ids of the lessons that were done or tested out of."""
    if learner is None or learner.pk is None:
        return set()
    finished = Visit.objects.filter(learner=learner, finished__isnull=False)
    return set(finished.values_list("lesson", flat=True))


def next_lesson(learner: Learner | None) -> Lesson | None:
    """Return the first core lesson of the learner's track that is not finished."""
    finished = finished_lessons(learner)
    lessons = lessons_of(learner.track if learner else DEFAULT_TRACK)
    return next((lesson for lesson in lessons if lesson.core and lesson.id not in finished), None)
