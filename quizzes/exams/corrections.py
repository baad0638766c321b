"""Voiding a question, and counting it again."""

from django.db import transaction
from django.utils.translation import gettext as _

from quizzes.exams.attempts import locked
from quizzes.exams.models import Asked, Exam, Regrade, Ruling
from quizzes.exams.papers import Refused
from quizzes.exams.scores import finished, scores, void_items


def rule(exam: Exam, sample: Asked, void: bool, reason: str, by: str) -> Ruling:
    """A void item leaves both the points and the total of every paper that has it."""
    # Read before the lock is taken: these papers are over, and others are still being written.
    touched = scores(exam, finished(exam).filter(asked__item=sample.item))
    label = sample.label.model_dump()
    with transaction.atomic():
        before = void_items(locked(exam))
        if (sample.item in before) == void:
            raise Refused(_("That has been done already."))
        after = before ^ {sample.item}
        ruling = exam.rulings.create(item=sample.item, label=label, void=void, reason=reason, by=by)
        Regrade.objects.bulk_create(
            Regrade(
                ruling=ruling,
                attempt=score.attempt,
                before=score.regraded(before).brief(),
                after=score.regraded(after).brief(),
            )
            for score in touched
        )
    return ruling
