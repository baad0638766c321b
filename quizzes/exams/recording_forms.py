"""What an examiner fills in: a printed paper's answers, an oral exam, and corrections."""

from collections.abc import Sequence
from datetime import date
from typing import Any
from uuid import uuid4

from django import forms
from django.http import QueryDict
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.exams import oral, transcripts
from quizzes.exams.answers import Entered
from quizzes.exams.blueprint import Blueprint
from quizzes.exams.forms import YEARS, ReasonForm
from quizzes.exams.keys import option_texts
from quizzes.exams.results import Standing
from quizzes.exams.sheets import Line
from quizzes.practice.forms import job_choices
from quizzes.questions.grading import MAX_TYPED
from quizzes.questions.question import Question
from quizzes.questions.syllabus import syllabus_of

DEFAULT_SIGNS = 5
MAX_REMARK = 2000


class CodeField(forms.Field):
    """One question of a printed paper."""

    def __init__(self, line: Line) -> None:
        self.line = line
        attrs: dict[str, Any] = {
            "maxlength": MAX_TYPED,
            "autocomplete": "off",
            "autocapitalize": "none",
            "spellcheck": "false",
            "data-keystrokes": transcripts.keystrokes_of(line.question) or "",
        }
        super().__init__(
            label=f"{line.number}.",
            help_text=transcripts.expected(line.question),
            widget=forms.TextInput(attrs),
            error_messages={"required": _("Type the answer, or - if there is none.")},
        )

    def to_python(self, value: str | None) -> Entered | None:
        if not value or not value.strip():
            return None
        try:
            return transcripts.decoded(self.line.question, value)
        except transcripts.BadCode as error:
            raise forms.ValidationError(str(error)) from error


class AnswersForm(forms.Form):
    sat_on = forms.DateField(
        label=_("Date of sitting"), widget=forms.DateInput({"type": "date"}, "%Y-%m-%d")
    )
    earliest = date(YEARS[0], 1, 1)

    def __init__(
        self, data: QueryDict | None, lines: Sequence[Line], initial: dict[str, Any]
    ) -> None:
        super().__init__(data, initial=initial)
        self.fields |= {f"q{line.number}": CodeField(line) for line in lines}

    @property
    def questions(self) -> list[forms.BoundField]:
        return [field for field in self if isinstance(field.field, CodeField)]

    def clean_sat_on(self) -> date:
        day: date = self.cleaned_data["sat_on"]
        if not self.earliest <= day <= timezone.localdate():
            earliest = date_format(self.earliest, "SHORT_DATE_FORMAT")
            raise forms.ValidationError(gettext("Enter a day from %s to today.") % earliest)
        return day

    def transcript(self, by: str) -> transcripts.Transcript:
        answers = [self.cleaned_data[field.name] for field in self.questions]
        return transcripts.Transcript(self.cleaned_data["sat_on"], answers, by)


class NewPaperForm(AnswersForm):
    user = forms.TypedChoiceField(label=_("Trainee"), coerce=int)
    attempt = forms.UUIDField(initial=uuid4, widget=forms.HiddenInput)
    sheet = forms.IntegerField(widget=forms.HiddenInput)

    def offer(self, members: Sequence[Standing]) -> None:
        field = self.fields["user"]
        assert isinstance(field, forms.ChoiceField)
        marked = gettext("%s – has a result")
        field.choices = [("", gettext("Choose a name"))] + [
            (member.user.pk, marked % member.label if member.scores else member.label)
            for member in members
        ]

    def clean(self) -> None:
        if self.cleaned_data.get("sheet") != self.initial["sheet"]:
            redrawn = gettext("New papers were drawn meanwhile, and these answers do not fit them.")
            raise forms.ValidationError(redrawn)


class CorrectedPaperForm(AnswersForm, ReasonForm):
    pass


class CorrectedMarksForm(ReasonForm):
    known = forms.TypedMultipleChoiceField(
        label=_("Signs that the candidate knew"),
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    field_order = ["known"]

    def __init__(self, data: QueryDict | None, cards: Sequence[oral.Card]) -> None:
        known = [card.asked.number for card in cards if card.answer and card.answer.right]
        super().__init__(data, initial={"known": known})
        field = self.fields["known"]
        assert isinstance(field, forms.ChoiceField)
        field.choices = [
            (card.asked.number, f"{card.asked.number}. {say(card.asked.label)}") for card in cards
        ]


class RemarkForm(forms.Form):
    remark = forms.CharField(
        label=_("Examiner's remark (optional)"),
        help_text=_("The candidate sees it with the result."),
        required=False,
        max_length=MAX_REMARK,
        widget=forms.Textarea({"rows": 2}),
    )


def _chapters_with_signs() -> list[tuple[str, str]]:
    syllabus = syllabus_of(catalogue())
    stocked = {item.chapter for item in syllabus.select(kinds=[oral.KIND])}
    return [(key, say(title)) for key, title in syllabus.chapters.items() if key in stocked]


class OralDesignForm(forms.Form):
    role = forms.ChoiceField(label=_("Job"), choices=job_choices)
    count = forms.IntegerField(label=_("Number of signs"), min_value=1, max_value=oral.MAX_SIGNS)
    safety = forms.IntegerField(
        label=_("Must-pass safety signs"),
        help_text=_("Added to the others. One that is not known fails the exam."),
        min_value=0,
        max_value=oral.MAX_SIGNS,
        required=False,
    )
    chapters = forms.MultipleChoiceField(
        label=_("Only from these chapters"),
        help_text=_("If you tick none, the signs are those of the job, mostly from its core."),
        choices=_chapters_with_signs,
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    blueprint: Blueprint

    def __init__(self, data: QueryDict | None, held: Blueprint | None) -> None:
        source = held or oral.design("driver", (), DEFAULT_SIGNS, 0)
        assert source.weighted
        chapters = source.rows[0].chapters if source.rows else ()
        initial = source.weighted.model_dump() | {"safety": source.safety, "chapters": chapters}
        super().__init__(data, initial=initial)

    def clean(self) -> None:
        if self.errors:
            return
        chosen = self.cleaned_data
        safety = chosen["safety"] or 0
        self.blueprint = oral.design(chosen["role"], chosen["chapters"], chosen["count"], safety)
        signs, guarded = oral.stock(self.blueprint)
        too_few = gettext("Your choice leaves only %d.")
        if safety > len(guarded):
            self.add_error("safety", too_few % len(guarded))
        elif self.blueprint.length > len(signs):
            self.add_error("count", too_few % (len(signs) - safety))


class KeyForm(ReasonForm):
    """The right options of an own question, or the places of its steps."""

    original = forms.BooleanField(
        label=_("Correct it in my own questions too, for later exams"), required=False, initial=True
    )

    def __init__(self, data: QueryDict | None, question: Question, has_original: bool) -> None:
        super().__init__(data, prefix="key")
        self.question = question
        texts = option_texts(question)
        if question.mode == "order":
            ranks = [(str(rank), str(rank)) for rank in range(1, len(texts) + 1)]
            for place, (text, rank) in enumerate(zip(texts, question.keys[0], strict=True)):
                step = forms.ChoiceField(label=text, choices=ranks, initial=rank)
                self.fields[f"step{place}"] = step
        else:
            accepted = gettext("If you tick several, each of them earns the point.")
            self.fields["right"] = forms.MultipleChoiceField(
                label=gettext("Right answers"),
                help_text=accepted if question.mode == "choice" else "",
                choices=[(str(place), text) for place, text in enumerate(texts)],
                initial=[place for key in question.keys for place in key],
                widget=forms.CheckboxSelectMultiple,
                error_messages={"required": gettext("Tick at least one right answer.")},
            )
        self.order_fields([name for name in self.fields if name not in self.base_fields])
        if not has_original:
            del self.fields["original"]

    def clean(self) -> None:
        ranks = self._ranks()
        if len(set(ranks)) < len(ranks):
            raise forms.ValidationError(gettext("Give each step a different number."))

    def corrected(self) -> Question:
        right = sorted(set(self.cleaned_data.get("right", ())), key=int)
        keys = {
            "order": (self._ranks(),),
            "multi": (tuple(right),),
            "choice": tuple((place,) for place in right),
        }
        return self.question.model_copy(update={"keys": keys[self.question.mode]})

    def _ranks(self) -> tuple[str, ...]:
        return tuple(rank for name, rank in self.cleaned_data.items() if name.startswith("step"))
