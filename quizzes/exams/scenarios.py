"""Scenarios on a paper. Their runs stay sealed: the exam's own pages show the debrief."""

from django.db import IntegrityError, transaction
from django.db.models import OuterRef, QuerySet, Subquery
from django.urls import reverse
from django.utils.translation import gettext as _

from quizzes.exams.blueprint import Task
from quizzes.exams.models import Asked, Attempt, Exam
from quizzes.exams.papers import Refused
from quizzes.practice.models import Learner
from quizzes.questions.question import worded
from quizzes.scenarios import library, runs
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Run, Snapshot, title_in
from quizzes.scenarios.runner import ActionError


def frozen(listing: library.Listing) -> Task:
    script = listing.script
    briefing = title_in(script.document.get("briefing"))
    return Task(
        id=listing.key,
        title=worded(listing.title),
        briefing=worded(briefing) if briefing.hr.strip() else None,
        snapshot=library.freeze(script).pk,
    )


def snapshots_in_use() -> set[str]:
    """A paper's scenarios are those of its exam, whose design is fixed by then."""
    designs = Exam.objects.order_by().values_list("design__scenarios", flat=True)
    return {task["snapshot"] for tasks in designs for task in tasks or ()}


def open_run(asked: Asked, learner: Learner) -> Run:
    """The question's one run, begun now if it has none. Raises Refused."""
    if asked.run:
        return asked.run
    try:
        run = runs.start(
            learner,
            Snapshot.objects.get(pk=asked.task.snapshot),
            Run.Purpose.EXAM,
            key=asked.task.id,
            back=reverse("exam-question", args=[asked.attempt_id, asked.number]),
            deadline=asked.attempt.deadline,
        )
    except (Snapshot.DoesNotExist, IntegrityError, ScenarioError, ActionError) as error:
        raise Refused(_("This scenario cannot be started. Tell your instructor.")) from error
    with transaction.atomic():
        attempt = Attempt.objects.filter(pk=asked.attempt_id)
        list(attempt.select_for_update().values_list("pk"))
        if Asked.objects.filter(pk=asked.pk, run=None).update(run=run):
            follow_deadlines(attempt)
        else:  # a double click
            run.delete()
    return Run.objects.get(exam_question=asked)


def follow_deadlines(attempts: QuerySet[Attempt]) -> None:
    """A run ends when its attempt does."""
    deadline = Asked.objects.filter(run=OuterRef("pk")).values("attempt__deadline")
    Run.objects.filter(exam_question__attempt__in=attempts).update(deadline=Subquery(deadline))
