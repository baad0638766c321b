"""What counts as done, who has done it, and what is due for a trainee."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.db.models import Count, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.classes import registry
from quizzes.classes.models import Assignment, Classroom
from quizzes.classes.registry import Due
from quizzes.course.loader import load_course
from quizzes.course.models import Visit
from quizzes.course.schema import Lesson
from quizzes.practice.models import Answer
from quizzes.questions.chapters import chapter_titles
from quizzes.questions.items import KINDS, SELF_GRADED, Item
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import library
from quizzes.scenarios.models import Run, Scenario

GRADED = KINDS.keys() - SELF_GRADED
MAX_ASSIGNMENTS = 100  # in a class


@dataclass(frozen=True)
class Standing:
    """How far one trainee has got with one assignment."""

    assignment: Assignment
    count: int = 0
    in_time: int = 0  # of the count, by the due day

    @property
    def done(self) -> bool:
        return self.count >= self.assignment.goal

    @property
    def late(self) -> bool:
        return self.in_time < self.assignment.goal and timezone.now() >= self.assignment.deadline

    @property
    def note(self) -> str:
        if self.assignment.kind != Assignment.Kind.CHAPTER:
            return ""
        goal = self.assignment.goal
        return _("Right: %(count)d of %(goal)d") % {"count": min(self.count, goal), "goal": goal}


class Standings(dict[tuple[int, int], Standing]):
    def of(self, assignment: Assignment, user_id: int) -> Standing:
        return self.get((assignment.pk, user_id)) or Standing(assignment)


def chapter_items(chapter: str) -> list[Item]:
    return syllabus_of(catalogue()).select([chapter], GRADED)


def _of_kind(assignments: Sequence[Assignment], kind: str) -> list[Assignment]:
    return [one for one in assignments if one.kind == kind]


def titles(assignments: Sequence[Assignment]) -> dict[int, str]:
    chapters = chapter_titles(catalogue())
    found = {one.pk: say(chapters.get(one.subject)) or one.subject for one in assignments}
    scenarios = _of_kind(assignments, Assignment.Kind.SCENARIO)
    listings = library.find_all([one.subject for one in scenarios])
    for one in scenarios:
        listing = _kept(one) if one.kept_snapshot else listings.get(one.subject)
        found[one.pk] = say(listing.title) if listing else _("A withdrawn scenario")
    for assignment in _of_kind(assignments, Assignment.Kind.LESSON):
        lesson = lesson_of(assignment)
        found[assignment.pk] = say(lesson.title) if lesson else _("A withdrawn lesson")
    return found


def lesson_of(assignment: Assignment) -> Lesson | None:
    if assignment.kind != Assignment.Kind.LESSON:
        return None
    return load_course().lessons.get(assignment.subject)


def scenario_of(assignment: Assignment) -> library.Listing | None:
    """Return None once its author has withdrawn it from the class's instructors."""
    if assignment.kind != Assignment.Kind.SCENARIO:
        return None
    if assignment.kept_snapshot:
        return _kept(assignment)
    classroom = assignment.classroom
    team = [classroom.instructor, *classroom.co_instructors.all()]
    found = (library.find(assignment.subject, instructor) for instructor in team)
    return next(filter(None, found), None)


def _kept(assignment: Assignment) -> library.Listing | None:
    return library.kept_listing(assignment.subject, assignment.kept_snapshot)


def keep_scenarios(classroom: Classroom, author_id: int) -> None:
    """Fix this author's assigned scenarios as they are published now, whatever becomes of them."""
    published = Scenario.objects.filter(author=author_id).exclude(published=None)
    for key, digest in published.values_list("pk", "published__snapshot"):
        assigned = classroom.assignments.filter(kind=Assignment.Kind.SCENARIO, subject=str(key))
        assigned.filter(kept_snapshot="").update(kept_snapshot=digest)


def snapshots_in_use() -> set[str]:
    kept = Assignment.objects.exclude(kept_snapshot="")
    return set(kept.values_list("kept_snapshot", flat=True))


def _right_answers() -> QuerySet[Answer]:
    """Oral cards do not count, since learners grade those themselves."""
    return Answer.objects.filter(right=True).exclude(asked__content__mode="oral")


def items_left(assignment: Assignment, user_id: int) -> list[Item]:
    """Those not yet answered right since the chapter was assigned."""
    answers = _right_answers().filter(
        asked__chapter=assignment.subject, at__gte=assignment.created, learner__user=user_id
    )
    known = set(answers.values_list("asked__item", flat=True))
    return [item for item in chapter_items(assignment.subject) if item.id not in known]


def standings(assignments: Sequence[Assignment], users: Q) -> Standings:
    """One query for each kind of assignment. `users` is a condition on `learner__user`."""
    found = Standings()
    if chapters := _of_kind(assignments, Assignment.Kind.CHAPTER):
        answers = _right_answers().filter(users, at__gte=min(one.created for one in chapters))
        found |= _counted(chapters, answers, "asked__chapter", "asked__item", "at")
    if scenarios := _of_kind(assignments, Assignment.Kind.SCENARIO):
        passes = Run.objects.filter(users, purpose=Run.Purpose.PRACTICE, passed=True)
        found |= _counted(scenarios, passes, "key", "key", "finished")
    if lessons := _of_kind(assignments, Assignment.Kind.LESSON):
        visits = Visit.objects.filter(users, finished__isnull=False)
        found |= _counted(lessons, visits, "lesson", "lesson", "finished")
    return found


def _counted(
    assignments: Sequence[Assignment], log: QuerySet[Any], subject: str, what: str, when: str
) -> Iterator[tuple[tuple[int, int], Standing]]:
    """The strings name the log's columns: what a row is about, what is counted, and its time."""
    counts = {}
    for one in assignments:
        since = Q(**{subject: one.subject})
        if one.kind != Assignment.Kind.LESSON:  # nobody has to take a lesson twice
            since &= Q(**{f"{when}__gte": one.created})
        if archived := one.classroom.archived:
            since &= Q(**{f"{when}__lt": archived})
        in_time = since & Q(**{f"{when}__lt": one.deadline})
        counts[f"all{one.pk}"] = Count(what, distinct=True, filter=since)
        counts[f"timely{one.pk}"] = Count(what, distinct=True, filter=in_time)
    for row in log.values("learner__user").annotate(**counts):
        for one in assignments:
            standing = Standing(one, row[f"all{one.pk}"], row[f"timely{one.pk}"])
            yield (one.pk, row["learner__user"]), standing


def of_class(assignments: Sequence[Assignment], classroom: Classroom) -> Standings:
    return standings(assignments, Q(learner__user__in=classroom.members.values("user")))


def _assigned(user_id: int, classrooms: Sequence[Classroom]) -> Iterator[Due]:
    given = list(Assignment.objects.filter(classroom__in=classrooms).select_related("classroom"))
    progress, names = standings(given, Q(learner__user=user_id)), titles(given)
    for one in given:
        standing = progress.of(one, user_id)
        yield Due(
            classroom=one.classroom,
            kind=one.get_kind_display(),
            title=names[one.pk],
            url=one.get_absolute_url(),
            due=one.due,
            done=standing.done,
            note=standing.note,
        )


def due_for(user_id: int, classrooms: Sequence[Classroom]) -> list[Due]:
    """What is still to do comes first, the most pressing at the top."""
    classrooms = [classroom for classroom in classrooms if not classroom.archived]
    sources = [_assigned, *registry.DUE_SOURCES] if classrooms else []
    entries = [entry for source in sources for entry in source(user_id, classrooms)]
    return sorted(entries, key=lambda entry: (entry.done or entry.closed, _moment(entry.due)))


def _moment(due: date | datetime | None) -> datetime:
    if isinstance(due, datetime):
        return timezone.make_naive(due)
    return datetime.combine(due or date.max, datetime.max.time())
