"""What a learner chooses: a quiz, a mock exam, a deck, and their study settings."""

from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils.translation import gettext_lazy as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from aspects.text import Text
from quizzes.course.tracks import JOBS
from quizzes.practice.models import MAX_NEW_A_DAY, Learner
from quizzes.practice.rounds import MOCK_LENGTH
from quizzes.questions.items import KINDS, Item
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import TOPICS

FIRST_KINDS = ("picture-name", "name-picture", "picture-meaning")


def _choices(titles: Mapping[str, Text]) -> list[tuple[str, str]]:
    return [(key, say(title)) for key, title in titles.items()]


def job_choices() -> list[tuple[str, str]]:
    return _choices(JOBS)


def _lengths(counts: Iterable[int], initial: int) -> forms.TypedChoiceField:
    return forms.TypedChoiceField(
        label=_("Number of questions"),
        coerce=int,
        choices=[(n, n) for n in counts],
        initial=initial,
    )


class SelectionForm(forms.Form):
    chapters = forms.MultipleChoiceField(
        label=_("Chapters"),
        choices=lambda: _choices(syllabus_of(catalogue()).chapters),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one chapter.")},
    )
    kinds = forms.MultipleChoiceField(
        label=_("Kinds of question"),
        choices=lambda: _choices(KINDS),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one kind of question.")},
    )
    items: list[Item]

    def clean(self) -> None:
        if not self.errors:
            chosen = self.cleaned_data
            self.items = syllabus_of(catalogue()).select(chosen["chapters"], chosen["kinds"])
            if not self.items:
                raise forms.ValidationError(_("These chapters have no questions of these kinds."))


class QuizForm(SelectionForm):
    length = _lengths((5, 10, 20, 40), 10)


class TopicForm(forms.Form):
    topic = forms.ChoiceField(label=_("Topic"), choices=lambda: _choices(TOPICS))
    introduce = forms.BooleanField(required=False)  # show what is new before asking it


class MockForm(forms.Form):
    length = _lengths((20, 40, 60), MOCK_LENGTH)


class DeckForm(SelectionForm):
    kinds = forms.MultipleChoiceField(
        label=_("Cards"),
        choices=[("signs", _("Signs")), ("codes", _("Prilog 3 codes")), ("rules", _("Rules"))],
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one kind of card.")},
    )
    GROUPS = {
        "signs": ("oral",),
        "codes": ("code",),
        "rules": ("picture-action", "fault", "term", "distance", "rule", "all-that-apply", "order"),
    }

    def clean_kinds(self) -> list[str]:
        return [kind for group in self.cleaned_data["kinds"] for kind in self.GROUPS[group]]


@cache
def _time_zones() -> list[tuple[str, str]]:
    return [(name, name) for name in sorted(available_timezones()) if "/" in name or name == "UTC"]


def _core_chapters() -> list[tuple[str, str]]:
    """The chapters that have no switch of their own."""
    syllabus = syllabus_of(catalogue())
    switched = syllabus.slovenian | syllabus.old
    return [choice for choice in _choices(syllabus.chapters) if choice[0] not in switched]


class StartForm(forms.ModelForm):  # type: ignore[type-arg]
    """All that a newcomer is asked."""

    track = forms.ChoiceField(
        label=_("Which job are you learning for?"), choices=job_choices, widget=forms.RadioSelect
    )
    exam_date = forms.DateField(
        label=_("Exam date"),
        help_text=_("Optional. The plan finishes the core a week before it."),
        required=False,
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
    )

    class Meta:
        model = Learner
        fields = ["track", "exam_date"]

    def clean_exam_date(self) -> date | None:
        day: date | None = self.cleaned_data["exam_date"]
        if day and day != self.instance.exam_date and day < self.instance.today():
            raise forms.ValidationError(_("That date has passed."))
        return day


class SettingsForm(StartForm):
    track = forms.ChoiceField(
        label=_("Study track"),
        choices=lambda: [*job_choices(), ("chapters", _("Chapters that I choose"))],
        widget=forms.RadioSelect,
    )
    chapters = forms.MultipleChoiceField(
        label=_("Chapters"),
        choices=_core_chapters,
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    daily_new = forms.IntegerField(label=_("New items a day"), min_value=0, max_value=MAX_NEW_A_DAY)
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        choices=_time_zones,
        help_text=_("A new day starts at midnight there."),
    )

    class Meta:
        model = Learner
        fields = [
            "track", "chapters", "old", "slovenian", "codes", "daily_new", "exam_date", "time_zone",
        ]  # fmt: skip
        labels = {
            "old": _("Old signals"),
            "slovenian": _("Slovenian signals"),
            "codes": _("Prilog 3 codes"),
        }

    def clean(self) -> dict[str, Any]:
        chosen = self.cleaned_data
        anything = any(chosen.get(name) for name in ("chapters", "old", "slovenian"))
        if chosen.get("track") == "chapters" and not anything:
            self.add_error("chapters", _("Choose at least one chapter."))
        return chosen
