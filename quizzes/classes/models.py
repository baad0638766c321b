"""Classes, their members and assignments, and the questions that instructors write."""

import uuid
from datetime import datetime, time, timedelta
from random import Random

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from quizzes.classes.codes import grouped, new_join_code
from quizzes.questions import positions
from quizzes.questions.question import Option, Photograph, Picture, Question, worded

OWN_KIND = "own"


class Classroom(models.Model):
    """`instructor` leads it. Ask `quizzes.classes.access` who teaches it."""

    name = models.CharField(max_length=100)
    instructor = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, related_name="classes_taught"
    )
    co_instructors = models.ManyToManyField(
        settings.AUTH_USER_MODEL, blank=True, related_name="classes_shared"
    )
    join_code = models.CharField(max_length=12, unique=True, default=new_join_code)
    joinable = models.BooleanField(default=True)
    created = models.DateTimeField(default=timezone.now)
    archived = models.DateTimeField(null=True, blank=True)  # from then on it is only read

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("class", args=[self.pk])

    @property
    def shown_code(self) -> str:
        return grouped(self.join_code)


class Membership(models.Model):
    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="members")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    joined = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["user__last_name", "user__first_name", "user__username"]
        constraints = [models.UniqueConstraint(fields=["classroom", "user"], name="member_once")]

    def __str__(self) -> str:
        return f"{self.user} in {self.classroom}"


class RosterAccount(models.Model):
    """An account that a roster made. No roster may enrol any other."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="roster_accounts")

    def __str__(self) -> str:
        return str(self.user)


class DetailsChange(models.Model):
    """A correction of somebody's name, staff number or post. Results are kept under those."""

    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="details_changes"
    )
    before = models.TextField()
    after = models.TextField()
    by = models.TextField()  # a name, which outlasts the account
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.before} to {self.after}"


class Slip(models.Model):
    """A one-time sign-in code. Only digests are stored, so a copy of the database opens no door."""

    member = models.OneToOneField(Membership, models.CASCADE, related_name="slip")
    digest = models.CharField(max_length=64, unique=True)
    password_mark = models.CharField(max_length=64)  # a change of password ends the slip
    expires = models.DateTimeField()
    # It works only while they teach the class. None stands for the class's lead instructor.
    issued_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="+"
    )

    def __str__(self) -> str:
        return f"slip of {self.member}"


class Upload(models.Model):
    """A file between its preview and its import, which another process may serve."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    classroom = models.ForeignKey(Classroom, models.CASCADE, null=True, related_name="+")
    content = models.BinaryField()
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return str(self.id)


class Assignment(models.Model):
    """A lesson, a chapter or a scenario to do by a day. Exams have their own window."""

    class Kind(models.TextChoices):
        LESSON = "lesson", _("Lesson")
        CHAPTER = "chapter", _("Chapter")
        SCENARIO = "scenario", _("Scenario")

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="assignments")
    kind = models.CharField(max_length=10, choices=Kind)
    subject = models.CharField(max_length=120)  # the lesson's, the chapter's or the scenario's id
    goal = models.PositiveSmallIntegerField(default=1)  # different questions to get right
    due = models.DateField()
    # The digest of a scenario's snapshot, once its author has stopped teaching the class.
    kept_snapshot = models.CharField(max_length=64, blank=True, default="")
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["due", "pk"]

    def __str__(self) -> str:
        return f"{self.subject} by {self.due}"

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.classroom_id, self.pk])

    @property
    def deadline(self) -> datetime:
        """The midnight that ends the due day."""
        return timezone.make_aware(datetime.combine(self.due + timedelta(days=1), time.min))


class Photo(models.Model):
    """A question's photo. It never changes, since papers that asked the question point to it."""

    digest = models.CharField(primary_key=True, max_length=64)  # the content's SHA-256
    content = models.BinaryField()  # a JPEG, from `photos.cleaned_photo`

    def __str__(self) -> str:
        return self.digest


def own_item(question_id: int) -> str:
    """Return the id under which papers and schedules know an own question."""
    return f"{OWN_KIND}:{question_id}"


class OwnQuestion(models.Model):
    """Only its author sees it, until an exam asks it or a class is given it to study."""

    class Mode(models.TextChoices):
        CHOICE = "choice", _("One right answer")
        MULTI = "multi", _("Several right answers")
        ORDER = "order", _("Steps to put in order")

    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="own_questions"
    )
    mode = models.CharField(max_length=10, choices=Mode, default=Mode.CHOICE)
    prompt = models.TextField()
    options = models.JSONField()  # texts; steps are in their right order
    right = models.JSONField(default=list, blank=True)  # places in `options`, from 0
    figure = models.CharField(max_length=110, blank=True)  # "sign-id/2": a sign's second form
    picture = models.JSONField(null=True, blank=True)  # that form, as it was when chosen
    photo = models.ForeignKey(Photo, models.PROTECT, null=True, blank=True, related_name="+")
    photo_description = models.CharField(max_length=300, blank=True, default="")
    chapter = models.CharField(max_length=100, blank=True)
    topic = models.CharField(max_length=100, blank=True)
    explanation = models.TextField(blank=True)
    article = models.CharField(max_length=200, blank=True)
    safety = models.BooleanField(default=False)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["topic", "pk"]

    def __str__(self) -> str:
        return self.prompt

    def get_absolute_url(self) -> str:
        return reverse("own-question", args=[self.pk])

    @property
    def item(self) -> str:
        return own_item(self.pk)

    @property
    def right_options(self) -> list[str]:
        return [self.options[place] for place in self.right]

    @property
    def shown(self) -> Picture | None:
        return Picture.model_validate(self.picture) if self.picture else None

    @property
    def shown_photo(self) -> Photograph | None:
        if not self.photo_id:
            return None
        return Photograph(digest=self.photo_id, description=self.photo_description)

    @property
    def keeps_order(self) -> bool:
        """Whether an answer such as "all of the above" forbids shuffling."""
        return self.mode != self.Mode.ORDER and positions.keeps_order(self.options)

    def ask(self, random: Random) -> Question:
        """The question with its options shuffled. The same seed gives the same question."""
        places = list(range(len(self.options)))
        if not self.keeps_order:
            places = random.sample(places, len(places))
        if self.mode == self.Mode.ORDER:
            while len(places) > 1 and places == sorted(places):
                random.shuffle(places)
            key = tuple(str(place + 1) for place in places)
        else:
            key = tuple(str(at) for at, place in enumerate(places) if place in self.right)
        return Question.model_validate(
            {
                "mode": str(self.mode),
                "prompt": worded(self.prompt),
                "picture": self.shown,
                "photo": self.shown_photo,
                "options": [Option(text=worded(self.options[place])) for place in places],
                "keys": [key],
                "explanation": worded(self.explanation) if self.explanation else None,
                "citation": worded(self.article) if self.article else None,
                "kind": OWN_KIND,
                "item": self.item,
                "chapter": self.chapter,
                "safety": self.safety,
            }
        )


class StudySet(models.Model):
    """Own questions that a class studies. Each one was ticked, so none joins it by oversight."""

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="study_sets")
    title = models.CharField(max_length=100)
    topic = models.CharField(max_length=100, blank=True)  # whose questions are offered for it
    questions = models.ManyToManyField(OwnQuestion, related_name="study_sets")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("study-set", args=[self.classroom_id, self.pk])
