"""A railway that a room works together, and its log."""

import uuid

from django.db import models
from django.utils import timezone

from aspects.text import Text
from quizzes.live.models.rooms import Room
from quizzes.scenarios.models import Snapshot, title_in


class Railway(models.Model):
    """Change it only through railways.py."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    room = models.ForeignKey(Room, models.CASCADE, related_name="railways")
    number = models.PositiveIntegerField(default=1)  # in its room; the highest is the present one
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    exercise = models.CharField(max_length=40, blank=True)  # the slug of a shipped one
    name = models.JSONField(default=dict)
    state = models.JSONField()
    version = models.PositiveBigIntegerField(default=1)  # of the state
    ticked = models.FloatField(null=True)  # Unix time at which its present second began, if it runs
    chapter = models.JSONField(default=dict)  # the log since the last one that is closed
    news = models.JSONField(default=list)  # the latest entries for each seat
    requests = models.JSONField(default=list)  # the latest commands, so that none acts twice
    started = models.DateTimeField(default=timezone.now)
    finished = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-number"]
        constraints = [
            models.UniqueConstraint(fields=["room", "number"], name="one_railway_of_a_number")
        ]

    def __str__(self) -> str:
        return self.title.en

    @property
    def title(self) -> Text:
        return title_in(self.name)


class Chapter(models.Model):
    """About a minute of a railway's log. It is never changed."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="chapters")
    version = models.PositiveBigIntegerField()  # of the railway, when it was closed
    content = models.BinaryField()  # a `replay.Chapter`, as compressed JSON

    class Meta:
        ordering = ["version"]

    def __str__(self) -> str:
        return f"{self.railway_id}: {self.version}"
