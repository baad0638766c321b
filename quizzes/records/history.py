"""A person's exams and assignments, year by year."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from django.db.models import Min, Q

from quizzes.classes import assignments, tries
from quizzes.classes.models import Assignment, Classroom
from quizzes.course.models import Visit
from quizzes.exams.scores import Score
from quizzes.scenarios.models import Run


@dataclass(frozen=True)
class Work:
    """What somebody did of one assignment."""

    title: str
    standing: assignments.Standing
    finished: datetime | None  # of a lesson
    tries: list[Run]  # of a scenario


@dataclass
class Year:
    scores: list[Score] = field(default_factory=list)
    work: list[Work] = field(default_factory=list)


def work_of(user_id: int, classrooms: Sequence[Classroom]) -> list[Work]:
    """Return the member's work on these classes' assignments. Other practice stays private."""
    given = list(Assignment.objects.filter(classroom__in=classrooms).select_related("classroom"))
    titles = assignments.titles(given)
    standings = assignments.standings(given, Q(learner__user=user_id))
    visits = Visit.objects.filter(learner__user=user_id).order_by()
    lessons = dict(visits.values_list("lesson").annotate(Min("finished")))
    found = []
    for assignment in given:
        standing = standings.of(assignment, user_id)
        lesson_done = standing.done and assignment.kind == Assignment.Kind.LESSON
        finished = lessons.get(assignment.subject) if lesson_done else None
        tried = tries.by_user(assignment, [user_id])[user_id]
        found.append(Work(titles[assignment.pk], standing, finished, tried))
    return found


def by_year(scores: Sequence[Score], work: Sequence[Work]) -> list[tuple[int, Year]]:
    """Return the latest first. An assignment belongs to the year in which it is due."""
    years: dict[int, Year] = defaultdict(Year)
    for score in reversed(scores):
        years[score.attempt.sat_on.year].scores.append(score)
    for entry in reversed(work):
        years[entry.standing.assignment.due.year].work.append(entry)
    return [(year, years[year]) for year in sorted(years, reverse=True)]
