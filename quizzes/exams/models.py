"""Exams, the papers that candidates were given, and the log of their answers.

No score is stored. An attempt is over once its deadline has passed, and its score follows from
the log and the rulings, so neither an abandoned attempt nor a voided question needs a worker.
"""

import uuid
from calendar import monthrange
from datetime import date, datetime, timedelta
from functools import cached_property
from math import ceil
from typing import Any

from django.conf import settings
from django.db import connection, models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from aspects.catalogue.base import Wording
from aspects.store import catalogue
from quizzes.classes.models import Classroom
from quizzes.exams.blueprint import Blueprint, Task
from quizzes.exams.record_models import MAX_NAME, FormerCandidate
from quizzes.exams.ruling_models import Regrade as Regrade
from quizzes.exams.ruling_models import Ruling as Ruling
from quizzes.questions.mistakes import subject_sign
from quizzes.questions.question import Question
from quizzes.scenarios.models import Run

SCENARIO_KIND = "scenario"


class Mode(models.TextChoices):
    """How an exam is sat."""

    SCREEN = "screen", _("On screen")
    PAPER = "paper", _("On paper")
    ORAL = "oral", _("Orally")


class Exam(models.Model):
    class Release(models.TextChoices):
        MANUAL = "manual", _("When I release them")
        CLOSING = "closing", _("When the exam closes")
        AT_ONCE = "at-once", _("As soon as the paper is handed in")

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="exams")
    title = models.CharField(max_length=120)
    instructions = models.TextField(blank=True)
    design = models.JSONField()  # quizzes.exams.blueprint.Blueprint
    revision = models.PositiveIntegerField(default=0)  # counts changes that a start must not miss
    opens = models.DateTimeField()
    closes = models.DateTimeField()
    minutes = models.PositiveSmallIntegerField()
    attempts_allowed = models.PositiveSmallIntegerField(default=1)
    pass_mark = models.PositiveSmallIntegerField()  # per cent
    release = models.CharField(max_length=10, choices=Release, default=Release.MANUAL)
    published = models.BooleanField(default=False)
    begun = models.DateTimeField(null=True, blank=True)  # from then on the design is fixed
    released = models.DateTimeField(null=True, blank=True)
    # An exam on screen can be sat on paper too.
    mode = models.CharField(max_length=10, choices=Mode, default=Mode.SCREEN)
    commission = models.TextField(blank=True)  # a member a line
    valid_months = models.PositiveSmallIntegerField(null=True, blank=True)  # of a pass
    competence = models.CharField(max_length=120, blank=True)  # what a pass renews; or the title
    closed_book = models.BooleanField(default=False)
    archived = models.DateTimeField(null=True, blank=True)  # one with papers is never deleted

    class Meta:
        ordering = ["-opens", "-pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("exam", args=[self.pk])

    @cached_property
    def blueprint(self) -> Blueprint:
        return Blueprint.model_validate(self.design)

    @property
    def phase(self) -> str:
        """One of draft, waiting, open and closed."""
        now = timezone.now()
        if not self.published:
            return "draft"
        if self.released or now >= self.closes:
            return "closed"
        return "waiting" if now < self.opens else "open"

    @property
    def oral(self) -> bool:
        return self.mode == Mode.ORAL

    @property
    def commissioners(self) -> list[str]:
        return self.commission.splitlines()

    def valid_until(self, passed_on: date) -> date | None:
        """Return the last day on which a pass holds: the same day of the month, or its last."""
        if not self.valid_months:
            return None
        year, month = divmod(12 * passed_on.year + passed_on.month - 1 + self.valid_months, 12)
        return date(year, month + 1, min(passed_on.day, monthrange(year, month + 1)[1]))

    def deadline_for(self, started: datetime, extra_minutes: int) -> datetime:
        """The window cuts the time limit short; extra time runs past it."""
        regular = min(started + timedelta(minutes=self.minutes), self.closes)
        return regular + timedelta(minutes=extra_minutes)

    def running(self) -> "models.QuerySet[Attempt]":
        return self.attempts.filter(deadline__gt=timezone.now(), ended_by="")

    def shows_results(self) -> bool:
        """Whether a candidate may see the score and the key of an attempt that is over."""
        if self.released or self.release == self.Release.AT_ONCE:
            return True
        closed = self.release == self.Release.CLOSING and self.phase == "closed"
        return closed and not self.running().exists()


class Attempt(models.Model):
    class EndedBy(models.TextChoices):
        CANDIDATE = "candidate"
        INSTRUCTOR = "instructor"
        REMOVAL = "removal"  # the candidate left the class, or was removed
        DELETION = "deletion"  # of the account

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    exam = models.ForeignKey(Exam, models.PROTECT, related_name="attempts")
    # It has one of these two. `retention.detach_papers` moves it from the first to the second.
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="exam_attempts"
    )
    former = models.ForeignKey(
        FormerCandidate, models.PROTECT, null=True, blank=True, related_name="attempts"
    )
    number = models.PositiveSmallIntegerField()  # from 1
    length = models.PositiveSmallIntegerField()
    started = models.DateTimeField()
    deadline = models.DateTimeField()  # ending early moves it to that moment
    ended_by = models.CharField(max_length=10, choices=EndedBy, blank=True)  # blank: the clock
    mode = models.CharField(max_length=10, choices=Mode, default=Mode.SCREEN)
    # Only where an examiner records the answers:
    examiner = models.CharField(max_length=MAX_NAME, blank=True)
    group = models.CharField(max_length=3, blank=True)  # of the printed paper
    showing = models.PositiveSmallIntegerField(default=0)  # the sign on the candidate's screen
    remark = models.TextField(blank=True)
    annulled = models.BooleanField(default=False)  # made by mistake: listed, but not counted

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["exam", "user", "number"], name="attempt_once")
        ]

    def __str__(self) -> str:
        return str(self.id)

    def get_absolute_url(self) -> str:
        return reverse("exam-attempt", args=[self.pk])

    @property
    def person(self) -> Any:
        """The user, or the FormerCandidate who was one."""
        return self.user or self.former

    @property
    def person_key(self) -> tuple[int | None, int | None]:
        """Tells people apart without loading them."""
        return self.user_id, self.former_id

    @property
    def on_screen(self) -> bool:
        return self.mode == Mode.SCREEN

    @property
    def sat_on(self) -> date:
        return timezone.localdate(self.started)

    @property
    def over(self) -> bool:
        return bool(self.ended_by) or self.deadline <= timezone.now()

    @property
    def seconds_left(self) -> float:
        return 0 if self.over else round((self.deadline - timezone.now()).total_seconds(), 2)

    @property
    def minutes_left(self) -> int:
        return ceil(self.seconds_left / 60)

    @property
    def minutes_taken(self) -> int:
        return ceil((self.deadline - self.started).total_seconds() / 60)


def attempt_key(attempt_id: uuid.UUID) -> Any:
    """An attempt's id, as raw SQL needs it."""
    return Attempt._meta.pk.get_db_prep_value(attempt_id, connection)


class Asked(models.Model):
    """A question of one candidate's paper, stored as it was asked."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="asked", db_index=False)
    number = models.PositiveSmallIntegerField()  # from 1
    item = models.CharField(max_length=120)
    chapter = models.CharField(max_length=100, blank=True)
    kind = models.CharField(max_length=40)
    must_pass = models.BooleanField(default=False)
    flagged = models.BooleanField(default=False)
    flag_seq = models.BigIntegerField(default=0)
    run = models.OneToOneField(
        Run, models.PROTECT, null=True, blank=True, related_name="exam_question"
    )
    content = models.JSONField()  # a Question, or a scenario's Task

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["attempt", "number"], name="exam_question_once")
        ]

    def __str__(self) -> str:
        return f"{self.number}. {self.item}"

    @property
    def is_scenario(self) -> bool:
        return self.kind == SCENARIO_KIND

    @cached_property
    def question(self) -> Question:
        return Question.model_validate(self.content)

    @cached_property
    def task(self) -> Task:
        return Task.model_validate(self.content)

    @property
    def label(self) -> Wording:
        """What it is about, for lists. It may name the right answer."""
        if self.is_scenario:
            return self.task.title
        if self.question.points:  # an oral card, whose first point is the sign's name
            return self.question.points[0].text
        prompt = self.question.prompt
        if self.question.diagram:  # the lines after the first describe the diagram
            return Wording(hr=prompt.hr.splitlines()[0], en=prompt.en.splitlines()[0])
        sign = subject_sign(catalogue(), self.question)
        if not sign or sign.name in prompt.hr:
            return prompt
        return Wording(hr=f"»{sign.name}«: {prompt.hr}", en=f"»{sign.name}«: {prompt.en}")

    @property
    def disguise(self) -> str:
        return f"{self.attempt_id}/{self.number}"


class Answer(models.Model):
    """The log. Of a question's answers, the one with the highest `seq` counts.

    It is marked when it arrives, so that later changes to the grading rules leave it alone.
    """

    asked = models.ForeignKey(Asked, models.CASCADE, related_name="answers", db_index=False)
    seq = models.BigIntegerField()  # given by the sender, so a late resend keeps its place
    response = models.JSONField()
    complete = models.BooleanField()  # not cleared, and not half entered
    right = models.BooleanField()
    faults = models.JSONField()  # what was wrong in it, as Wordings
    meant = models.CharField(max_length=100, blank=True)  # one sign, taken for…
    mistaken = models.CharField(max_length=100, blank=True)  # …another
    at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["asked", "seq"], name="exam_answer_once")]

    def __str__(self) -> str:
        return f"{self.response} at {self.at}"


class Absence(models.Model):
    """A time when a closed-book paper was not on the candidate's screen."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="absences", db_index=False)
    token = models.BigIntegerField()  # given by the browser, which reports it more than once
    left = models.DateTimeField()
    back = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["attempt", "token"], name="absence_once")]

    def __str__(self) -> str:
        return f"{self.left} to {self.back}"


class ExtraTime(models.Model):
    """For one candidate or, without a user, for all. It holds for later attempts too."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="extra_time")
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="+"
    )
    minutes = models.PositiveSmallIntegerField()
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.minutes} min"


class Sheet(models.Model):
    """A printed paper. It prints the same every time, and can be entered even once replaced."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="sheets")
    group = models.CharField(max_length=3)  # A and B, then A2 and B2, and so on
    questions = models.JSONField()  # {"question": Question, "must_pass": bool}
    drawn = models.DateTimeField(default=timezone.now)
    replaced = models.BooleanField(default=False)  # by newer papers, or by a change of questions

    class Meta:
        ordering = ["group"]
        constraints = [models.UniqueConstraint(fields=["exam", "group"], name="one_sheet_a_group")]

    def __str__(self) -> str:
        return self.group
