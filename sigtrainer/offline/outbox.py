"""Logs what a device did with no connection. An entry that is sent again changes nothing."""

import uuid
from datetime import datetime, timedelta
from typing import Annotated, Literal

from django.core.signing import BadSignature
from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone
from pydantic import AwareDatetime, BaseModel, Field, ValidationError

from quizzes.course.loader import load_course
from quizzes.course.models import Visit
from quizzes.course.progress import finished_lessons
from quizzes.practice import rounds
from quizzes.practice.learners import learner_for
from quizzes.practice.models import Learner, Round
from quizzes.questions.grading import BadResponse, cleaned
from sigtrainer.offline.seals import open_owner, open_question

MAX_ENTRIES = 50  # in one request
MAX_AGE = timedelta(days=90)  # anything older comes from a wrong clock


class Entry(BaseModel):
    """An answer, or the end of a lesson."""

    type: Literal["answer", "end"]
    id: uuid.UUID
    at: AwareDatetime
    owner: str = ""  # empty if the device knew of no learner
    lesson: str = ""  # empty for a review
    question: str = ""
    response: Annotated[list[str], Field(max_length=10)] = []


class Refused(ValueError):
    """The entry cannot count, now or later."""


def receive(request: HttpRequest, written: object) -> bool:
    """Log one entry, whole or not at all. Return False if it can never count."""
    try:
        entry = Entry.model_validate(written)
        if entry.type == "answer":
            _log_answer(request, entry)
        else:
            _finish_lesson(request, entry)
    except (ValidationError, BadSignature, BadResponse, Refused, UnicodeError):
        return False
    return True


def _learner(request: HttpRequest, entry: Entry) -> Learner:
    """Return whoever gave the answer, even if somebody else has signed in since."""
    if entry.owner:
        learner_id, user_id = open_owner(entry.owner)
        if owner := Learner.objects.filter(pk=learner_id).first():
            return owner
        if user_id:
            raise Refused("the account was deleted")
    # A guest who has signed in since is part of that account.
    return learner_for(request)


def _moment(entry: Entry) -> datetime:
    now = timezone.now()
    return entry.at if now - MAX_AGE <= entry.at <= now else now


def _log_answer(request: HttpRequest, entry: Entry) -> None:
    """Each answer is a round of its own, whose id follows from the entry's."""
    question = open_question(entry.question)
    response = cleaned(question, entry.response) if entry.response else ()
    details = {
        "learner": _learner(request, entry),
        "mode": Round.Mode.LESSON if entry.lesson else Round.Mode.STUDY,
        "seed": 0,
        "length": 1,
        "started": _moment(entry),
    }
    with transaction.atomic():
        round_id = uuid.uuid5(entry.id, "offline")
        sitting, created = Round.objects.get_or_create(pk=round_id, defaults=details)
        if created:
            asked = sitting.asked.create(
                number=1,
                item=question.item,
                chapter=question.chapter,
                sign_id=question.sign,
                content=question.stored(),
            )
            rounds.answer(asked, response, sitting.started)


def _finish_lesson(request: HttpRequest, entry: Entry) -> None:
    if entry.lesson not in load_course().lessons:
        raise Refused("there is no such lesson")
    learner = _learner(request, entry)
    if entry.lesson not in finished_lessons(learner):
        at = _moment(entry)
        Visit.objects.create(learner=learner, lesson=entry.lesson, started=at, finished=at)
