"""What a learner was asked and answered, and the review schedule that follows from it."""

import uuid
from datetime import date, datetime, time, timedelta
from functools import cached_property
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from aspects.models import Entry
from quizzes.questions.question import Question

MAX_NEW_A_DAY = 200


class Learner(models.Model):
    """Somebody who practises, and what they chose to study. A guest has no user."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True)
    created = models.DateTimeField(default=timezone.now)
    track = models.CharField(max_length=20, default="driver")  # a role, or "chapters"
    chapters = models.JSONField(default=list, blank=True)
    slovenian = models.BooleanField(default=False)
    old = models.BooleanField(default=True)
    codes = models.BooleanField(default=False)
    daily_new = models.PositiveSmallIntegerField(default=20)
    time_zone = models.CharField(max_length=64, default="Europe/Zagreb")
    exam_date = models.DateField(null=True, blank=True)

    def __str__(self) -> str:
        return str(self.user or f"guest {self.pk}")

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)

    def day_bounds(self, day: date) -> tuple[datetime, datetime]:
        start = datetime.combine(day, time.min, self.zone)
        return start, start + timedelta(days=1)


class Round(models.Model):
    """One sitting: its questions are all drawn when it starts."""

    class Mode(models.TextChoices):
        QUIZ = "quiz", _("Quiz")
        RETRY = "retry", _("Second try")
        STUDY = "study", _("Study")
        DRILL = "drill", _("Look-alike drill")
        ORAL = "oral", _("Oral cards")
        MOCK = "mock", _("Mock exam")
        LESSON = "lesson", _("Lesson")
        TEST_OUT = "test-out", _("Test of a unit")
        DRIVE = "drive", _("Endless drive")
        LIVE = "live", _("Live room")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    learner = models.ForeignKey(Learner, models.CASCADE, related_name="rounds")
    mode = models.CharField(max_length=10, choices=Mode)
    seed = models.BigIntegerField()
    length = models.PositiveSmallIntegerField()
    started = models.DateTimeField(default=timezone.now)
    finished = models.DateTimeField(null=True, blank=True)
    deadline = models.DateTimeField(null=True, blank=True)  # of a mock exam
    pass_mark = models.PositiveSmallIntegerField(null=True, blank=True)  # per cent

    def __str__(self) -> str:
        return f"{self.mode} {self.id}"

    @property
    def sealed(self) -> bool:
        """A mock exam gives no feedback until it is handed in."""
        return self.mode == self.Mode.MOCK and self.finished is None


class Asked(models.Model):
    round = models.ForeignKey(Round, models.CASCADE, related_name="asked")
    number = models.PositiveSmallIntegerField()  # from 1
    item = models.CharField(max_length=120)
    chapter = models.CharField(max_length=100)
    sign = models.ForeignKey(Entry, models.PROTECT, null=True, blank=True, related_name="+")
    content = models.JSONField()  # quizzes.questions.question.Question
    draft = models.JSONField(null=True, blank=True)  # a mock exam's response, until it is handed in
    unshown = models.BooleanField(default=False)  # its item must still be introduced

    class Meta:
        constraints = [models.UniqueConstraint(fields=["round", "number"], name="asked_once")]

    def __str__(self) -> str:
        return f"{self.number}. {self.item}"

    @cached_property
    def question(self) -> Question:
        return Question.model_validate(self.content)

    @property
    def disguise(self) -> str:
        return f"{self.round_id}/{self.number}"


class Answer(models.Model):
    """The log. A question has one answer at most, and it is never changed."""

    asked = models.OneToOneField(Asked, models.CASCADE, related_name="answer")
    learner = models.ForeignKey(Learner, models.CASCADE, related_name="answers")
    response = models.JSONField()
    right = models.BooleanField()
    rating = models.PositiveSmallIntegerField()  # fsrs.Rating
    mistaken = models.ForeignKey(Entry, models.PROTECT, null=True, blank=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    day = models.DateField(default=timezone.localdate)  # the date where the learner then was
    first = models.BooleanField(default=False)  # the learner had never answered this item

    class Meta:
        indexes = [models.Index(fields=["learner", "at"]), models.Index(fields=["learner", "day"])]

    def __str__(self) -> str:
        return f"{self.response} at {self.at}"

    @property
    def taught(self) -> bool:
        """Whether this was "I don't know" on a first meeting, which is no mistake."""
        return self.first and not self.response


class Card(models.Model):
    """An item's place in a learner's schedule. It can be rebuilt from the answers."""

    learner = models.ForeignKey(Learner, models.CASCADE, related_name="cards")
    item = models.CharField(max_length=120)
    chapter = models.CharField(max_length=100)
    sign = models.ForeignKey(Entry, models.PROTECT, null=True, blank=True, related_name="+")
    memory = models.JSONField(default=dict)  # fsrs.Card
    due = models.DateTimeField()  # its date in UTC is the learner's day; see `memory`
    reviewed = models.DateTimeField()
    last_day = models.DateField(default=timezone.localdate)  # the learner's day of that review
    stability = models.FloatField(default=0)  # days until recall falls to 90%
    introduced = models.DateTimeField(null=True, blank=True)  # if it used the daily allowance
    answers = models.PositiveIntegerField(default=0)
    misses = models.PositiveIntegerField(default=0)
    streak = models.PositiveIntegerField(default=0)  # right answers since the last miss
    lapses = models.PositiveIntegerField(default=0)  # misses after a night or more
    expected_lapses = models.FloatField(default=0)  # how many of them FSRS foresaw

    class Meta:
        constraints = [models.UniqueConstraint(fields=["learner", "item"], name="one_card_an_item")]

    def __str__(self) -> str:
        return self.item
