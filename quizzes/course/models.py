"""How far learners have come in the course. Their answers are ordinary rounds."""

from django.db import models
from django.utils import timezone

from quizzes.practice.models import Learner, Round


class Visit(models.Model):
    """One go through a lesson. Taking the lesson again makes another."""

    learner = models.ForeignKey(Learner, models.CASCADE, related_name="visits")
    lesson = models.CharField(max_length=100)
    round = models.OneToOneField(
        Round, models.SET_NULL, null=True, blank=True, related_name="visit"
    )
    reached = models.PositiveSmallIntegerField(default=1)  # the furthest screen, from 1
    started = models.DateTimeField(default=timezone.now)
    finished = models.DateTimeField(null=True, blank=True)
    tested_out = models.BooleanField(default=False)  # finished by passing its unit's test

    def __str__(self) -> str:
        return f"{self.lesson}, screen {self.reached}"


class UnitTest(models.Model):
    """A try at testing out of a unit."""

    round = models.OneToOneField(Round, models.CASCADE, primary_key=True, related_name="unit_test")
    unit = models.CharField(max_length=100)

    def __str__(self) -> str:
        return self.unit
