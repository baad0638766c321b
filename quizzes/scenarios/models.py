"""Instructors' scenarios and stations, and everybody's runs."""

import json
import secrets
import uuid
import zlib
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from aspects.diagram import Diagram
from aspects.text import Text
from quizzes.practice.models import Learner
from quizzes.scenarios.runner import Entry, Result


def new_token() -> str:
    return secrets.token_urlsafe(16)


def title_in(words: object) -> Text:
    """A title as a file gives it: plain, or in one language or both."""
    given = words if isinstance(words, dict) else {"hr": words}
    hr, en = (str(given.get(language) or "") for language in ("hr", "en"))
    return Text(hr or en, en or hr)


class Station(models.Model):
    """An instructor's own layout. A scenario copies it, so editing it changes no scenario."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="stations")
    name = models.CharField(max_length=80)
    source = models.TextField()
    version = models.PositiveIntegerField(default=1)  # counts the saves
    updated = models.DateTimeField(default=timezone.now)
    playable = models.BooleanField(default=True)  # an unfinished drawing's file does not load
    shared = models.BooleanField(default=False)  # other instructors may open, try and copy it
    history = models.JSONField(default=dict)  # the editor's steps to undo and redo
    edit_keys = models.JSONField(default=list)  # of the latest edits, so that none is made twice

    def __str__(self) -> str:
        return self.name


class SafetyCheck(models.Model):
    """A check of a station's file as it once was. See stations/safety/checks.py."""

    class Status(models.TextChoices):
        WAITING = "waiting"
        RUNNING = "running"
        FINISHED = "finished"
        CANCELLED = "cancelled"
        OUT_OF_TIME = "out-of-time"
        OUT_OF_MEMORY = "out-of-memory"
        INTERRUPTED = "interrupted"

    station = models.ForeignKey(Station, models.CASCADE, related_name="safety_checks")
    source = models.TextField()
    seconds = models.PositiveIntegerField()  # the most that it may take
    status = models.CharField(max_length=16, choices=Status, default=Status.WAITING)
    slot = models.PositiveSmallIntegerField(null=True, unique=True)  # while its process lives
    started = models.DateTimeField(default=timezone.now)
    heard = models.DateTimeField(default=timezone.now)  # from the server that runs it
    report = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"{self.station_id}: {self.status}"

    @property
    def under_way(self) -> bool:
        return self.status in (self.Status.WAITING, self.Status.RUNNING)


class Snapshot(models.Model):
    """A scenario with its station's file, named after its contents and never changed."""

    digest = models.CharField(primary_key=True, max_length=64)
    document = models.JSONField()  # without its layout
    layout = models.TextField()

    def __str__(self) -> str:
        return self.digest


class Scenario(models.Model):
    """The draft is its author's alone. Everybody else gets the published revision."""

    class Visibility(models.TextChoices):
        PRIVATE = "private", _("Only in my classes and exams")
        LINK = "link", _("Anybody with the link")
        PUBLIC = "public", _("Listed for everybody")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="scenarios")
    draft = models.JSONField()  # the file's keys and values
    version = models.PositiveIntegerField(default=1)  # counts the saves of the draft
    published = models.ForeignKey(
        "Revision", models.SET_NULL, null=True, blank=True, related_name="+"
    )
    visibility = models.CharField(max_length=10, choices=Visibility, default=Visibility.LINK)
    token = models.CharField(max_length=32, unique=True, default=new_token)
    updated = models.DateTimeField(default=timezone.now)
    # The own station that the draft's layout was copied from, and the digest of a change to it
    # that the author chose not to take.
    station = models.ForeignKey(Station, models.SET_NULL, null=True, blank=True, related_name="+")
    declined_station = models.CharField(max_length=16, blank=True, default="")

    def __str__(self) -> str:
        return self.title.hr

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self._state.adding and not self.station_id:
            self.station = self.copied_station()
        super().save(*args, **kwargs)

    def copied_station(self) -> Station | None:
        """Return the author's station that is just as the draft's layout."""
        layout = str(self.draft.get("layout") or "").split()
        own = Station.objects.filter(author=self.author_id).only("source").order_by("-updated")
        return next((s for s in own if s.source.split() == layout), None) if layout else None

    @property
    def key(self) -> str:
        return str(self.id)

    @property
    def title(self) -> Text:
        return title_in(self.draft.get("title"))

    @property
    def share_url(self) -> str:
        return reverse("scenario-shared", args=[self.token])


class Revision(models.Model):
    scenario = models.ForeignKey(Scenario, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()  # from 1
    version = models.PositiveIntegerField()  # of the draft that it was made from
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="revisions")
    card = models.JSONField()  # what a list shows of it
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["scenario", "number"], name="revision_numbered_once")
        ]

    def __str__(self) -> str:
        return f"{self.scenario_id} #{self.number}"


class Run(models.Model):
    """`state`, `result`, `percent` and `passed` follow from the log, and every step renews them."""

    class Purpose(models.TextChoices):
        PRACTICE = "practice", _("Practice")
        FREE = "free", _("Free play")
        PREVIEW = "preview", _("Preview")
        ARRANGE = "arrange", _("Arranging the start")
        RECORD = "record", _("Recording the solution")
        SKETCH = "sketch", _("Playing first")
        EXAM = "exam", _("Exam")
        ENDLESS = "endless", _("Endless drive")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    learner = models.ForeignKey(Learner, models.CASCADE, related_name="runs")
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="runs")
    key = models.CharField(max_length=100, blank=True)  # the scenario's; of free play, a station's
    purpose = models.CharField(max_length=10, choices=Purpose)
    seat = models.CharField(max_length=10)
    name = models.JSONField()
    back = models.CharField(max_length=300, blank=True)  # the page that it was started from
    steps = models.PositiveIntegerField(default=0)  # the number of the last one
    state = models.JSONField()
    result = models.JSONField()
    percent = models.PositiveSmallIntegerField(default=0)
    passed = models.BooleanField(default=False)
    started = models.DateTimeField(default=timezone.now)
    finished = models.DateTimeField(null=True, blank=True)
    deadline = models.DateTimeField(null=True, blank=True)  # moving it on reopens the run
    revealed_at = models.DateTimeField(null=True, blank=True)  # of an exam's run

    class Meta:
        indexes = [models.Index(fields=["learner", "key"])]

    def __str__(self) -> str:
        return f"{self.purpose} {self.id}"

    def get_absolute_url(self) -> str:
        return reverse("scenario-run", args=[self.id])

    @property
    def title(self) -> Text:
        return title_in(self.name)

    @property
    def free(self) -> bool:
        """Every command is allowed, and nothing is graded."""
        return self.purpose in (self.Purpose.FREE, self.Purpose.ARRANGE, self.Purpose.SKETCH)

    @property
    def recording(self) -> bool:
        """Its actions go into a scenario."""
        return self.purpose in (self.Purpose.ARRANGE, self.Purpose.RECORD, self.Purpose.SKETCH)

    @property
    def over(self) -> bool:
        return bool(self.finished or (self.deadline and self.deadline <= timezone.now()))

    @property
    def sealed(self) -> bool:
        """No hints, explanations, verdicts, debrief or solution."""
        revealed = self.over and self.revealed_at and self.revealed_at <= timezone.now()
        return self.purpose == self.Purpose.EXAM and not revealed

    @property
    def outcome(self) -> Result:
        return Result.model_validate(self.result)


class Step(models.Model):
    """The log. Each row holds the words and the picture, so a replay asks the engine nothing."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="log", db_index=False)
    number = models.PositiveIntegerField()  # the start is 0
    content = models.JSONField()  # an Entry
    notable = models.BooleanField()  # more than time passing
    picture = models.BinaryField()  # the Diagram afterwards, deflated
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "number"], name="step_taken_once")]
        indexes = [models.Index(fields=["run", "notable", "number"])]

    def __str__(self) -> str:
        return f"{self.number}. {self.content['action']}"

    @cached_property
    def entry(self) -> Entry:
        return Entry.model_validate(self.content)

    @property
    def diagram(self) -> Diagram:
        return Diagram.model_validate(json.loads(zlib.decompress(self.picture)))
