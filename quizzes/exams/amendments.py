"""What was changed in an exam after it had begun: recording it, and wording it."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from quizzes.classes.names import full_label
from quizzes.exams.models import Attempt, Exam
from quizzes.exams.record_models import Amendment

Subject = Amendment.Subject
SETTINGS = (
    Subject.TITLE,
    Subject.INSTRUCTIONS,
    Subject.CLOSES,
    Subject.ATTEMPTS,
    Subject.VALIDITY,
    Subject.COMPETENCE,
    Subject.COMMISSION,
    Subject.CLOSED_BOOK,
)


@dataclass(frozen=True)
class Change:
    """An amendment, in the reader's language."""

    at: datetime
    by: str
    subject: str
    paper: str  # whose, unless it is a setting of the exam
    before: str
    after: str
    reason: str


def record_settings(held: Exam, saved: Exam, by: str) -> None:
    """Record each setting that differs between the exam as it was held and as it is saved."""
    for subject in SETTINGS:
        before, after = (_stored(getattr(exam, subject)) for exam in (held, saved))
        if before != after:
            held.amendments.create(subject=subject, before=before, after=after, by=by)


def changes_of(record: Exam | Attempt) -> list[Change]:
    return [
        Change(
            amendment.at,
            amendment.by,
            amendment.get_subject_display(),
            _paper(amendment.attempt) if amendment.attempt else "",
            _worded(amendment.subject, amendment.before),
            _worded(amendment.subject, amendment.after),
            amendment.reason,
        )
        for amendment in record.amendments.select_related("attempt__user", "attempt__former")
    ]


def _stored(value: object) -> object:
    if isinstance(value, datetime):
        return timezone.localtime(value).isoformat()
    return "" if value is None else value


def _paper(attempt: Attempt) -> str:
    facts = {"name": full_label(attempt.person), "number": attempt.number}
    return _("%(name)s, attempt %(number)d") % facts


def _worded(subject: str, value: Any) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if not value:
        return "–"
    match subject:
        case Subject.CLOSES:
            return date_format(datetime.fromisoformat(value), "SHORT_DATETIME_FORMAT")
        case Subject.DATE:
            return date_format(date.fromisoformat(value), "SHORT_DATE_FORMAT")
        case Subject.ANSWERS | Subject.ANNULLED:
            return _score(value)
    return "; ".join(str(value).splitlines())


def _score(brief: dict[str, Any]) -> str:
    verdict = _("Passed") if brief["passed"] else _("Not passed")
    words = _("%(points)d of %(out_of)d") % brief + f", {verdict.lower()}"
    if numbers := brief.get("questions"):
        words += " " + _("(questions: %s)") % ", ".join(map(str, numbers))
    return words
