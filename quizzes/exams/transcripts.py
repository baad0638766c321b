"""A printed paper's answers, typed in a few keys each."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time
from string import ascii_lowercase
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from aspects.drawing import LAMPS
from quizzes.exams import attempts, recording
from quizzes.exams.answers import Entered, counting, highest_seq, marking
from quizzes.exams.models import Answer, Asked, Attempt, Mode, Sheet
from quizzes.exams.papers import Refused
from quizzes.exams.record_models import Amendment
from quizzes.exams.scores import score_of
from quizzes.exams.sheets import paper_of
from quizzes.questions.grading import BadResponse, cleaned
from quizzes.questions.question import Question

BLANK = "-"
SPOILT = "?"  # wrong in a way that cannot be typed: illegible, or two circles for one
AS_IN_KEY = "+"
WRITTEN_IN = ("typed", "lamps")  # the modes that take AS_IN_KEY
LAMP_CODES = {str(number % 10): lamp for number, lamp in enumerate(LAMPS, 1)}


class BadCode(ValueError):
    """Its message says what the question takes."""


@dataclass(frozen=True)
class Transcript:
    sat_on: date
    answers: Sequence[Entered]  # one for each question
    by: str


def decoded(question: Question, code: str) -> Entered:
    """Return the answer that the typed code stands for. Raises BadCode."""
    code = code.strip()
    if code in (BLANK, SPOILT):
        return Entered((), complete=code == SPOILT)
    if code == AS_IN_KEY and question.mode in WRITTEN_IN:
        return Entered(question.keys[0], complete=True)
    try:
        return Entered(cleaned(question, _values(question, code)), complete=True)
    except (BadResponse, KeyError) as error:
        raise BadCode(_("Expected: %s.") % expected(question)) from error


def _values(question: Question, code: str) -> list[str]:
    keystrokes = list(re.sub(r"[\s,;]", "", code.lower()))
    if question.mode == "order":
        return re.split(r"[\s,;]+", code) if len(question.options) > 9 else keystrokes
    if question.mode == "lamps":
        return [LAMP_CODES[keystroke] for keystroke in keystrokes]
    if question.options:
        places = {ascii_lowercase[place]: str(place) for place in range(len(question.options))}
        places |= {str(int(place) + 1): place for place in places.values()}
        return [places[keystroke] for keystroke in keystrokes]
    return [code]


def encoded(question: Question, given: Entered) -> str:
    """Return the code that `decoded` reads as this answer."""
    if not given.response:
        return SPOILT if given.complete else BLANK
    if question.mode == "order":
        return (" " if len(question.options) > 9 else "").join(given.response)
    if question.mode == "lamps":
        codes = {lamp: code for code, lamp in LAMP_CODES.items()}
        return "".join(codes[lamp] for lamp in given.response)
    if question.options:
        return "".join(ascii_lowercase[int(place)] for place in given.response)
    return given.response[0]


def expected(question: Question) -> str:
    """Return in a few words what to type for this question."""
    last = {"last": ascii_lowercase[len(question.options) - 1]}
    return {
        "choice": _("one letter, a–%(last)s") % last,
        "multi": _("every circled letter, a–%(last)s") % last,
        "order": _("the numbers beside a–%(last)s in turn, each once") % last,
        "number": _("a whole number"),
        "typed": _("the name as written, or +"),
        "lamps": _("the lamps' numbers from the top, or +"),
    }[question.mode]


def keystrokes_of(question: Question) -> int | None:
    """Return how many keys make a whole answer, if that is known beforehand."""
    if question.mode == "order" and len(question.options) <= 9:
        return len(question.options)
    return 1 if question.mode == "choice" else None


def entered_answers(attempt: Attempt) -> list[tuple[Asked, Entered]]:
    given = counting().filter(asked__attempt=attempt).select_related("asked")
    return [
        (answer.asked, Entered(tuple(answer.response), answer.complete))
        for answer in given.order_by("asked__number")
    ]


@transaction.atomic
def enter(sheet: Sheet, user: Any, transcript: Transcript, attempt_id: UUID) -> Attempt:
    """Save the paper as a finished attempt. The id keeps a second click from saving it twice."""
    attempt = Attempt(
        id=attempt_id,
        exam=sheet.exam,
        user=user,
        mode=Mode.PAPER,
        group=sheet.group,
        examiner=transcript.by,
        started=_midnight(transcript.sat_on),
        deadline=_midnight(transcript.sat_on),
        ended_by=Attempt.EndedBy.CANDIDATE,
    )
    attempts.locked(sheet.exam)  # so that two clicks take turns
    if Attempt.objects.filter(pk=attempt_id).exists():
        raise Refused(_("This form has been saved once already. Open it anew for the next paper."))
    paper = recording.open_attempt(attempt, paper_of(sheet))
    _log(list(zip(paper, transcript.answers, strict=True)))
    return attempt


@transaction.atomic
def correct(attempt: Attempt, transcript: Transcript, reason: str) -> None:
    """Log the answers that differ, and record the correction. Raises Refused."""
    attempt = recording.locked_attempt(attempt)
    held = zip(entered_answers(attempt), transcript.answers, strict=True)
    changed = [(asked, new) for (asked, old), new in held if new != old]
    if not changed and transcript.sat_on == attempt.sat_on:
        raise Refused(_("Nothing was changed."))
    if changed:
        before = score_of(attempt).brief()
        _log(changed, highest_seq(attempt) + 1)
        numbers = [asked.number for asked, _new in changed]
        recording.amend_answers(attempt, before, numbers, reason, transcript.by)
    if transcript.sat_on != attempt.sat_on:
        moment = _midnight(transcript.sat_on)
        Attempt.objects.filter(pk=attempt.pk).update(started=moment, deadline=moment)
        days = (attempt.sat_on.isoformat(), transcript.sat_on.isoformat())
        recording.amend(attempt, Amendment.Subject.DATE, *days, reason, transcript.by)


def _log(answers: Sequence[tuple[Asked, Entered]], seq: int = 1) -> None:
    now = timezone.now()
    Answer.objects.bulk_create(
        Answer(asked=asked, seq=seq, at=now, **marking(asked.question, given))
        for asked, given in answers
    )


def _midnight(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time.min))
