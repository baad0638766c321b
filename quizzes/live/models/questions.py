"""Questions put to a room, the answers to them, and what is kept of both."""

import uuid
from functools import cached_property

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from aspects.catalogue.base import Record, Wording
from quizzes.classes.models import Classroom
from quizzes.course.schema import Teaching
from quizzes.live.models.rooms import Participant, Room
from quizzes.questions.question import Question

WELL_KNOWN = 80  # per cent right, below which a question is to be taught again; our choice


class Share(Record):
    """How many chose an option, put a step in its place, or gave an answer of their own."""

    count: int
    right: bool
    place: int | None = None  # of the option, from 0
    label: Wording | None = None  # of an answer that is no option


class Spread(Record):
    """How a question was answered. It names nobody."""

    answered: int = 0
    right: int = 0
    passed: int = 0  # "I don't know"
    shares: tuple[Share, ...] = ()
    commonest_mistake: tuple[str, ...] = ()  # a response

    @property
    def per_cent(self) -> int:
        return 100 * self.right // self.answered if self.answered else 0

    @property
    def to_teach_again(self) -> bool:
        return bool(self.answered) and self.per_cent < WELL_KNOWN


class Quiz(models.Model):
    """One run of questions. It outlasts its room, as the summary of what to teach again.

    It belongs to the room's class or, if the room has none, to its instructor.
    """

    room = models.ForeignKey(Room, models.SET_NULL, null=True, blank=True, related_name="quizzes")
    classroom = models.ForeignKey(
        Classroom, models.CASCADE, null=True, blank=True, related_name="live_quizzes"
    )
    instructor = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="+"
    )
    heading = models.JSONField()  # a Wording
    length = models.PositiveSmallIntegerField()  # its questions, without the teaching screens
    position = models.PositiveSmallIntegerField(default=1)  # the number of the slide that is shown
    names = models.BooleanField(default=False)
    leaderboard = models.BooleanField(default=False)
    started = models.DateTimeField(default=timezone.now)
    ended = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.title.hr

    def get_absolute_url(self) -> str:
        return reverse("live-summary", args=[self.pk])

    @property
    def title(self) -> Wording:
        return Wording.model_validate(self.heading)


class Slide(models.Model):
    """A question as it was asked, or a lesson's teaching screen. At most one in a room is open."""

    class State(models.TextChoices):
        WAITING = "waiting"  # a teaching screen stays so
        OPEN = "open"
        REVEALED = "revealed"
        DROPPED = "dropped"  # skipped, or still open when the questions ended

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    quiz = models.ForeignKey(Quiz, models.CASCADE, related_name="slides")
    number = models.PositiveSmallIntegerField()  # from 1
    question_number = models.PositiveSmallIntegerField(null=True, blank=True)  # None if it teaches
    content = models.JSONField()  # a Question or a Teaching
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    opened = models.DateTimeField(null=True, blank=True)
    named = models.BooleanField(default=False)  # names were on before anybody had answered
    result = models.JSONField(null=True, blank=True)  # a Spread, once it is closed

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["quiz", "number"], name="slide_once")]

    def __str__(self) -> str:
        return f"{self.number}. {self.state}"

    @cached_property
    def question(self) -> Question:
        return Question.model_validate(self.content)

    @cached_property
    def screen(self) -> Teaching:
        return Teaching.model_validate(self.content)

    @property
    def spread(self) -> Spread:
        return Spread.model_validate(self.result or {})


class Reply(models.Model):
    """Somebody's answer. The first one stands, and it is never changed."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    slide = models.ForeignKey(Slide, models.CASCADE, related_name="replies")
    participant = models.ForeignKey(Participant, models.CASCADE, related_name="replies")
    response = models.JSONField()
    right = models.BooleanField()
    late = models.BooleanField(default=False)  # it counts for nothing, and its sender is told
    scheduled = models.BooleanField(default=False)  # it has been offered to the schedule
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["slide", "participant"], name="reply_once")]

    def __str__(self) -> str:
        return f"{self.response} at {self.at}"
