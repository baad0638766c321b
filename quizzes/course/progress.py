"""A learner's place in the course."""

from typing import Any

from quizzes.course.models import Visit
from quizzes.course.schema import Lesson
from quizzes.course.tracks import DEFAULT_TRACK, JOBS, lessons_of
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
    lessons = lessons_of(job_of(learner))
    return next((lesson for lesson in lessons if lesson.core and lesson.id not in finished), None)


def job_of(learner: Learner | None) -> str:
    """Return the job whose track the learner follows."""
    return learner.track if learner and learner.track in JOBS else DEFAULT_TRACK


def adopt_visits(guest: Learner, learner: Learner, **details: Any) -> None:
    """On signing in, the lessons that the guest took become the account's."""
    Visit.objects.filter(learner=guest).update(learner=learner)
