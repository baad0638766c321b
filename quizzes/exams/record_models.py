"""The traces that keep an exam's record whole: who has gone, and what was changed or erased."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

MAX_NAME = 310  # a first and a last name
MAX_REASON = 500


class FormerCandidate(models.Model):
    """Whose papers they are, once the account is gone. It is named and sorted like a user."""

    username = models.CharField(max_length=150)
    first_name = models.CharField(max_length=150, blank=True)
    last_name = models.CharField(max_length=150, blank=True)
    staff_number = models.CharField(max_length=30, blank=True)
    post = models.CharField(max_length=100, blank=True)
    account_deleted = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.display_name

    @property
    def display_name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.username


class Erasure(models.Model):
    """Stands where a person's papers were. It says nothing of the person or the outcome."""

    exam = models.ForeignKey("exams.Exam", models.PROTECT, related_name="erasures")
    papers = models.PositiveSmallIntegerField()
    reason = models.CharField(max_length=MAX_REASON)
    by = models.CharField(max_length=MAX_NAME)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.papers} erased by {self.by}"


class Amendment(models.Model):
    """A change to an exam that had begun, or to a paper that an examiner had recorded."""

    class Subject(models.TextChoices):
        TITLE = "title", _("Exam title")
        INSTRUCTIONS = "instructions", _("Instructions for candidates")
        CLOSES = "closes", _("Closes")
        ATTEMPTS = "attempts_allowed", _("Attempts allowed")
        VALIDITY = "valid_months", _("A pass is valid for (months)")
        COMPETENCE = "competence", _("What a pass confirms")
        COMMISSION = "commission", _("Commission")
        CLOSED_BOOK = "closed_book", _("Closed book")
        ANSWERS = "answers", _("Entry corrected")
        DATE = "date", _("Date of sitting")
        ANNULLED = "annulled", _("Entry annulled")

    exam = models.ForeignKey("exams.Exam", models.CASCADE, related_name="amendments")
    attempt = models.ForeignKey(
        "exams.Attempt", models.CASCADE, null=True, blank=True, related_name="amendments"
    )
    subject = models.CharField(max_length=20, choices=Subject)
    before = models.JSONField()  # a setting's value, or a score's points, out_of and passed
    after = models.JSONField()
    reason = models.CharField(max_length=MAX_REASON, blank=True)
    by = models.CharField(max_length=MAX_NAME)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.subject}: {self.before} to {self.after}"
