"""Attempts whose answers an examiner records: printed papers and oral exams."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from quizzes.exams import attempts
from quizzes.exams.models import Asked, Attempt, Exam, Mode
from quizzes.exams.papers import Drawn, Refused
from quizzes.exams.record_models import Amendment
from quizzes.exams.scores import score_of


def open_attempt(attempt: Attempt, paper: Sequence[Drawn]) -> list[Asked]:
    """Number and save the attempt with its questions, in the caller's transaction.

    The exam's window does not bind an examiner, but the number of attempts does. Raises Refused.
    """
    exam = attempts.locked(attempt.exam)
    if exam.blueprint.wishes != attempt.exam.blueprint.wishes:
        raise Refused(_("The exam has just been changed. Try again."))
    if exam.archived:
        raise Refused(_("The exam is archived. Restore it first."))
    earlier = list(exam.attempts.filter(user=attempt.user_id))
    if not all(other.over for other in earlier):
        raise Refused(_("This candidate is sitting the exam now."))
    if attempts.used(earlier) >= exam.attempts_allowed:
        raise Refused(_("This candidate has used all attempts. You can allow more under Edit."))
    row = Exam.objects.filter(pk=exam.pk)
    if not exam.begun:
        row.update(begun=timezone.now(), design=attempts.current_blueprint(exam).stored())
    if not exam.published:
        # Candidates must be able to see their result, but a draft must not open on screen.
        row.update(published=True, mode=Mode.ORAL if exam.oral else Mode.PAPER)
    attempt.number = len(earlier) + 1
    attempt.length = len(paper)
    attempt.save(force_insert=True)
    return Asked.objects.bulk_create(
        Asked(
            attempt=attempt,
            number=number,
            item=drawn.question.item,
            chapter=drawn.question.chapter,
            kind=drawn.question.kind,
            must_pass=drawn.must_pass,
            content=drawn.question.stored(),
        )
        for number, drawn in enumerate(paper, 1)
    )


def locked_attempt(attempt: Attempt) -> Attempt:
    """Return the attempt as it is now, for a change in the caller's transaction."""
    attempts.locked(attempt.exam)
    current = Attempt.objects.filter(pk=attempt.pk, annulled=False).first()
    if current is None:
        raise Refused(_("This entry has been annulled."))
    return current


def amend(attempt: Attempt, subject: str, before: Any, after: Any, reason: str, by: str) -> None:
    attempt.amendments.create(
        exam=attempt.exam, subject=subject, before=before, after=after, reason=reason, by=by
    )


def amend_answers(
    attempt: Attempt, before: dict[str, int], numbers: list[int], reason: str, by: str
) -> None:
    """Record that these questions' answers were corrected. `before` is the score until then."""
    after = score_of(attempt).brief() | {"questions": numbers}
    amend(attempt, Amendment.Subject.ANSWERS, before, after, reason, by)


@transaction.atomic
def annul(attempt: Attempt, reason: str, by: str) -> None:
    """Take a mistaken entry out of the results. The record keeps it, with its score."""
    attempt = locked_attempt(attempt)
    row = Attempt.objects.filter(pk=attempt.pk)
    attempts.end(row, Attempt.EndedBy.INSTRUCTOR)
    row.update(annulled=True)
    amend(attempt, Amendment.Subject.ANNULLED, score_of(attempt).brief(), {}, reason, by)
