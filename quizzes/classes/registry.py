"""How an app that builds on classes adds to their pages. It appends in its `ready()`."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.http import HttpRequest
from django.utils import timezone

from quizzes.classes.models import Classroom


@dataclass(frozen=True)
class Due:
    """Something that a trainee has to do, or has done."""

    classroom: Classroom
    kind: str  # a translated noun: "Exam"
    title: str
    url: str
    due: date | datetime | None  # a date means the end of that day
    done: bool = False
    note: str = ""  # "12 of 20 right", "Opens on …"
    closed: bool = False  # it can no longer be done, so the home page leaves it out
    outcome: str = ""  # of an exam that was sat: passed, failed or unknown

    @property
    def timed(self) -> bool:
        return isinstance(self.due, datetime)

    @property
    def overdue(self) -> bool:
        if self.due is None or self.done or self.closed:
            return False
        return self.due < (timezone.now() if self.timed else timezone.localdate())


# Given a trainee's user id and the classes that they are in.
DUE_SOURCES: list[Callable[[int, Sequence[Classroom]], Iterable[Due]]] = []

# Safe HTML for the instructor's page of a class.
CLASS_SECTIONS: list[Callable[[HttpRequest, Classroom], str]] = []

# Whether a class has results that must last, so that it may be archived but not deleted.
RESULT_CHECKS: list[Callable[[Classroom], bool]] = []

# Called in the transaction that archives a class. One that raises ValidationError prevents it.
BEFORE_ARCHIVING: list[Callable[[Classroom], None]] = []

# Called while the instructor still teaches the class, to keep what it uses of their material.
BEFORE_INSTRUCTOR_LEAVES: list[Callable[[Classroom, int], None]] = []

# The items of the own questions that an exam is still to ask.
EXAM_ITEMS: list[Callable[[], set[str]]] = []

# Whether a user may see the photo with this digest.
PHOTO_CHECKS: list[Callable[[Any, str], bool]] = []

# Given the digests of photos that no question has any more, those that must be kept.
PHOTO_HOLDERS: list[Callable[[set[str]], set[str]]] = []
