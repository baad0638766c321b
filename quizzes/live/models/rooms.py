"""A room, and the people in it."""

import uuid
from datetime import datetime, timedelta

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from quizzes.classes.codes import new_code
from quizzes.classes.models import Classroom

CODE_LENGTH = 6
MAX_PEOPLE = 200
MAX_NAME = 40
MAX_IDLE = timedelta(hours=12)  # a room in which nothing happens for so long has ended


def new_room_code() -> str:
    return new_code(CODE_LENGTH)


def idle_deadline() -> datetime:
    return timezone.now() + MAX_IDLE


class Room(models.Model):
    """Change it inside `rooms.locked`, and tell the screens with `rooms.bump`."""

    class Activity(models.TextChoices):
        LOBBY = "lobby"
        QUESTIONS = "questions"
        RAILWAY = "railway"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    code = models.CharField(max_length=12, unique=True, default=new_room_code)
    instructor = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="rooms")
    classroom = models.ForeignKey(
        Classroom, models.CASCADE, null=True, blank=True, related_name="rooms"
    )
    activity = models.CharField(max_length=20, choices=Activity, default=Activity.LOBBY)
    locked = models.BooleanField(default=False)  # to newcomers
    vetting = models.BooleanField(default=False)  # newcomers wait until they are let in
    host = models.CharField(max_length=15, blank=True, default="")  # see `address.phone_address`
    version = models.PositiveBigIntegerField(default=1)  # of what the phones show
    lead_version = models.PositiveBigIntegerField(default=1)  # of the instructor's two screens
    created = models.DateTimeField(default=timezone.now)
    ends = models.DateTimeField(default=idle_deadline, db_index=True)

    class Meta:
        ordering = ["-created"]

    def __str__(self) -> str:
        return self.code

    def get_absolute_url(self) -> str:
        """Return the address of a participant's screen."""
        return reverse("live-room", args=[self.pk])

    @property
    def join_url(self) -> str:
        return f"{reverse('live')}?code={self.code}"

    @property
    def lead_url(self) -> str:
        return reverse("live-lead", args=[self.pk])

    @property
    def projector_url(self) -> str:
        return reverse("live-projector", args=[self.pk])

    @property
    def shown_code(self) -> str:
        return f"{self.code[:3]} {self.code[3:]}"

    @property
    def ended(self) -> bool:
        return self.ends <= timezone.now()

    @property
    def present(self) -> "models.QuerySet[Participant]":
        """The people who take part now, in the order of their coming."""
        return self.participants.filter(status=Participant.Status.PRESENT)

    @property
    def waiting(self) -> "models.QuerySet[Participant]":
        return self.participants.filter(status=Participant.Status.WAITING)


class Participant(models.Model):
    """Somebody's place in a room. It belongs to an account, or else to one browser."""

    class Status(models.TextChoices):
        PRESENT = "present"
        WAITING = "waiting"  # for the instructor to let them in
        LEFT = "left"
        REMOVED = "removed"

    room = models.ForeignKey(Room, models.CASCADE, related_name="participants")
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="live_places"
    )
    browser = models.CharField(max_length=64, blank=True, db_index=True)  # its cookie's digest
    name = models.CharField(max_length=MAX_NAME + 10)  # with a number after a namesake's
    status = models.CharField(max_length=10, choices=Status, default=Status.PRESENT)
    # The place that a waiting person says is theirs, from a browser that has lost it.
    claims = models.ForeignKey("self", models.CASCADE, null=True, blank=True, related_name="+")
    joined = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["joined", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["room", "user"], name="one_place_for_an_account"),
            models.UniqueConstraint(fields=["room", "name"], name="one_name_in_a_room"),
        ]

    def __str__(self) -> str:
        return self.name
