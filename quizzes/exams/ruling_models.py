"""Decisions to void a question or correct its key, and what each did to the papers."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext

from aspects.catalogue.base import Wording
from aspects.templatetags.signs import say
from quizzes.questions.question import Question


class Ruling(models.Model):
    """Voids an item wherever the exam asked it, lifts that, or corrects its key."""

    exam = models.ForeignKey("exams.Exam", models.CASCADE, related_name="rulings")
    item = models.CharField(max_length=120)
    label = models.JSONField()  # a Wording
    void = models.BooleanField()
    # Only of a corrected key: an own Question with the key that it had, and with the new one.
    mistaken = models.JSONField(null=True, blank=True)
    corrected = models.JSONField(null=True, blank=True)
    reason = models.CharField(max_length=500)
    by = models.CharField(max_length=310)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.item}: {self.reason}"

    @property
    def wording(self) -> Wording:
        return Wording.model_validate(self.label)

    @property
    def decision(self) -> str:
        if self.corrected:
            return gettext("Key corrected")
        return gettext("Voided") if self.void else gettext("Counted again")

    @property
    def keys_in_words(self) -> list[str]:
        """The mistaken key and the corrected one; or nothing, if it is about voiding."""
        stored = (self.mistaken, self.corrected) if self.corrected else ()
        return [_key_in_words(Question.model_validate(question)) for question in stored]


def _key_in_words(question: Question) -> str:
    between = " → " if question.mode == "order" else "; "
    each = [question.model_copy(update={"keys": (key,)}).right_options for key in question.keys]
    accepted = [between.join(say(option.text) for option in options) for options in each]
    return f" {gettext('or')} ".join(accepted)


class Regrade(models.Model):
    """What a ruling did to a paper that was already over."""

    ruling = models.ForeignKey(Ruling, models.CASCADE, related_name="regrades")
    attempt = models.ForeignKey("exams.Attempt", models.CASCADE, related_name="regrades")
    before = models.JSONField()  # points, out_of, passed
    after = models.JSONField()

    def __str__(self) -> str:
        return f"{self.before} to {self.after}"
