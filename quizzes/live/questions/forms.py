"""The forms by which an instructor chooses what to ask. Each draws its deck."""

from random import Random
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from aspects.templatetags.signs import say
from quizzes.classes import registry
from quizzes.classes.models import OwnQuestion
from quizzes.course.loader import load_course
from quizzes.course.tracks import DEFAULT_TRACK, JOBS, lessons_in
from quizzes.live.models import Room
from quizzes.live.questions import decks
from quizzes.live.questions.confusions import confused_pairs
from quizzes.questions.topics import TOPICS

MAX_QUESTIONS = 50


class NamesForm(forms.Form):
    names = forms.BooleanField(label=_("Show who answered what"), required=False)
    leaderboard = forms.BooleanField(
        label=_("Show a leaderboard"),
        help_text=_("It names the best ten. A right answer is one point, and speed earns nothing."),
        required=False,
    )


class SourceForm(NamesForm):
    template = "live/questions/choose.html"

    def __init__(self, *args: Any, room: Room, author_id: int, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.room = room
        self.author_id = author_id
        self.prepare()

    def prepare(self) -> None:
        """Fill in the choices."""

    def deck(self, random: Random) -> decks.Deck:
        raise NotImplementedError

    def source_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in NamesForm.base_fields]

    def choose_from(self, name: str, choices: Any) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = choices


def _job_field() -> forms.ChoiceField:
    return forms.ChoiceField(
        label=_("Job"),
        initial=DEFAULT_TRACK,
        choices=lambda: [(job, say(title)) for job, title in JOBS.items()],
    )


class LessonForm(SourceForm):
    lesson = forms.ChoiceField(label=_("Lesson"))
    job = _job_field()
    questions_only = forms.BooleanField(
        label=_("Only its questions, without the teaching screens"), required=False
    )

    def prepare(self) -> None:
        units = [
            (say(unit.title), [(lesson.id, say(lesson.title)) for lesson in lessons_in(unit)])
            for unit in load_course().units.values()
        ]
        self.choose_from("lesson", units)

    def deck(self, random: Random) -> decks.Deck:
        chosen = self.cleaned_data
        lesson = load_course().lessons[chosen["lesson"]]
        return decks.lesson_deck(lesson, chosen["job"], not chosen["questions_only"], random)


class TopicForm(SourceForm):
    topic = forms.ChoiceField(label=_("Topic"))
    job = _job_field()
    count = forms.IntegerField(
        label=_("Number of questions"), initial=10, min_value=1, max_value=MAX_QUESTIONS
    )
    from_memory = forms.BooleanField(
        label=_("Also ask to type a name or light the lamps"), required=False
    )

    def prepare(self) -> None:
        self.choose_from("topic", [(topic, say(title)) for topic, title in TOPICS.items()])

    def deck(self, random: Random) -> decks.Deck:
        chosen = self.cleaned_data
        return decks.topic_deck(
            chosen["topic"], chosen["job"], chosen["count"], chosen["from_memory"], random
        )


class OwnForm(SourceForm):
    """Nothing is ticked for the instructor, and what is kept for exams needs a second tick."""

    template = "live/questions/choose_own.html"
    topic = forms.CharField(required=False, strip=False, widget=forms.HiddenInput)
    questions = forms.TypedMultipleChoiceField(
        coerce=int,
        error_messages={
            "required": _("Tick at least one question."),
            "invalid_choice": _("One of those questions no longer exists. Tick them again."),
        },
    )
    give_away = forms.BooleanField(
        label=_("Ask the ticked exam questions too, and show the room their answers"),
        required=False,
    )

    def prepare(self) -> None:
        self.written = OwnQuestion.objects.filter(author=self.author_id)
        self.choose_from(
            "questions", [(pk, pk) for pk in self.written.values_list("pk", flat=True)]
        )
        given = self.written.filter(study_sets__classroom=self.room.classroom_id or 0)
        self.studied = set(given.values_list("pk", flat=True))
        self.in_exams = {item for source in registry.EXAM_ITEMS for item in source()}

    def is_for_exams(self, question: OwnQuestion) -> bool:
        return question.pk not in self.studied or question.item in self.in_exams

    def topics(self) -> list[str]:
        return list(self.written.order_by("topic").values_list("topic", flat=True).distinct())

    def shown_topic(self) -> str:
        topics = self.topics()
        wanted = self["topic"].value() or ""
        return wanted if wanted in topics or not topics else topics[0]

    def rows(self) -> dict[str, list[tuple[OwnQuestion, bool, bool]]]:
        """Return the topic's `studied` and `kept` questions: each, ticked?, in a coming exam?"""
        ticked = set(self["questions"].value() or ())
        rows: dict[str, list[tuple[OwnQuestion, bool, bool]]] = {"studied": [], "kept": []}
        for question in self.written.filter(topic=self.shown_topic()):
            row = (question, str(question.pk) in ticked, question.item in self.in_exams)
            rows["kept" if self.is_for_exams(question) else "studied"].append(row)
        return rows

    def clean_questions(self) -> list[OwnQuestion]:
        return list(self.written.filter(pk__in=self.cleaned_data["questions"]))

    def clean(self) -> None:
        ticked = self.cleaned_data.get("questions", ())
        if len(ticked) > MAX_QUESTIONS:
            too_many = gettext("Tick at most %(most)d questions.") % {"most": MAX_QUESTIONS}
            self.add_error("questions", too_many)
        elif any(map(self.is_for_exams, ticked)) and not self.cleaned_data.get("give_away"):
            kept = gettext("Some ticked questions are kept for exams. Confirm, or untick them.")
            self.add_error("give_away", kept)

    def deck(self, random: Random) -> decks.Deck:
        return decks.own_deck(self.cleaned_data["questions"], random)


class ConfusedForm(SourceForm):
    template = "live/questions/choose_confused.html"

    def prepare(self) -> None:
        self.pairs = confused_pairs(self.room)

    def deck(self, random: Random) -> decks.Deck:
        return decks.confused_deck(self.pairs, random)


SOURCES: dict[str, tuple[Any, type[SourceForm]]] = {
    "lesson": (_("A lesson"), LessonForm),
    "topic": (_("A topic"), TopicForm),
    "own": (_("Your own questions"), OwnForm),
    "confused": (_("Confused signs"), ConfusedForm),
}
