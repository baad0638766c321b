"""What counts as done, who has done it, and what is due for a trainee."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime

from django.db.models import Count, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.classes import hooks
from quizzes.classes.hooks import Due
from quizzes.classes.models import Assignment, Classroom
from quizzes.practice.models import Answer
from quizzes.questions.items import KINDS, SELF_GRADED, Item
from quizzes.questions.syllabus import syllabus_of

GRADED = KINDS.keys() - SELF_GRADED
MOST_ASSIGNMENTS = 100  # in a class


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


def titles(assignments: Sequence[Assignment]) -> dict[int, str]:
    chapters = syllabus_of(catalogue()).chapters
    return {one.pk: say(chapters.get(one.subject)) or one.subject for one in assignments}


def _right_answers() -> QuerySet[Answer]:
    """Oral cards do not count, since learners grade those themselves."""
    return Answer.objects.filter(right=True).exclude(asked__content__mode="oral")


def _counts_for(assignment: Assignment) -> Q:
    return Q(asked__chapter=assignment.subject, at__gte=assignment.created)


def items_left(assignment: Assignment, user_id: int) -> list[Item]:
    """Those not yet answered right since the chapter was assigned."""
    answers = _right_answers().filter(_counts_for(assignment), learner__user=user_id)
    known = set(answers.values_list("asked__item", flat=True))
    return [item for item in chapter_items(assignment.subject) if item.id not in known]


def standings(assignments: Sequence[Assignment], users: Q) -> Standings:
    """One query for each kind of assignment. `users` is a condition on `learner__user`."""
    chapters = [one for one in assignments if one.kind == Assignment.Kind.CHAPTER]
    found = Standings()
    if not chapters:
        return found
    counts = {}
    for one in chapters:
        in_time = _counts_for(one) & Q(at__lt=one.deadline)
        counts[f"all{one.pk}"] = Count("asked__item", distinct=True, filter=_counts_for(one))
        counts[f"timely{one.pk}"] = Count("asked__item", distinct=True, filter=in_time)
    answers = _right_answers().filter(users, at__gte=min(one.created for one in chapters))
    for row in answers.values("learner__user").annotate(**counts):
        for one in chapters:
            standing = Standing(one, row[f"all{one.pk}"], row[f"timely{one.pk}"])
            found[one.pk, row["learner__user"]] = standing
    return found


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
    sources = [_assigned, *hooks.DUE_SOURCES] if classrooms else []
    entries = [entry for source in sources for entry in source(user_id, classrooms)]
    return sorted(entries, key=lambda entry: (entry.done or entry.closed, _moment(entry.due)))


def _moment(due: date | datetime | None) -> datetime:
    if isinstance(due, datetime):
        return timezone.make_naive(due)
    return datetime.combine(due or date.max, datetime.max.time())
