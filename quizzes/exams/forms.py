"""What an instructor fills in: an exam's settings, extra time and a ruling."""

from datetime import datetime, timedelta
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from quizzes.classes.tidy import paragraphs
from quizzes.exams.attempts import MAX_EXTRA_MINUTES
from quizzes.exams.blueprint_forms import MAX_WEIGHTED, BlueprintForm, RowForm  # noqa: F401
from quizzes.exams.competences import CompetenceField
from quizzes.exams.models import Exam, Mode
from quizzes.exams.record_models import MAX_REASON
from quizzes.exams.results import Progress

MAX_MINUTES = 600
MAX_ATTEMPTS = 10
MAX_VALID_MONTHS = 120
MAX_COMMISSION = 7
YEARS = range(2000, 2101)
WRITTEN_ONLY = ("minutes", "mode", "closed_book")
FIXED_ONCE_BEGUN = ("opens", "minutes", "pass_mark")


def _moment(label: Any, help_text: Any = "") -> forms.DateTimeField:
    widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
    return forms.DateTimeField(label=label, help_text=help_text, widget=widget)


def new_exam_defaults() -> dict[str, Any]:
    now = timezone.now().replace(second=0, microsecond=0)
    window = {"opens": now, "closes": now + timedelta(days=1)}
    return window | {"minutes": 45, "pass_mark": 80, "closed_book": True}


class ExamForm(forms.ModelForm):  # type: ignore[type-arg]
    instructions = forms.CharField(
        label=_("Instructions for candidates"),
        required=False,
        max_length=2000,
        widget=forms.Textarea({"rows": 2}),
    )
    opens = _moment(_("Opens"))
    closes = _moment(_("Closes"))
    minutes = forms.IntegerField(label=_("Time limit (min)"), min_value=1, max_value=MAX_MINUTES)
    attempts_allowed = forms.IntegerField(label=_("Attempts"), min_value=1, max_value=MAX_ATTEMPTS)
    pass_mark = forms.IntegerField(label=_("Pass mark (%)"), min_value=1, max_value=100)
    valid_months = forms.IntegerField(
        label=_("A pass is valid for (months)"),
        help_text=_(
            "Leave it empty if a pass does not expire. Drivers are checked on the operating rules "
            "at least every 36 months (Directive 2007/59/EC, Annex VII)."
        ),
        min_value=1,
        max_value=MAX_VALID_MONTHS,
        required=False,
    )
    competence = CompetenceField()
    commission = forms.CharField(
        label=_("Commission"),
        help_text=_("One member a line, the chair first. The result sheet names them."),
        required=False,
        max_length=1000,
        widget=forms.Textarea({"rows": 3}),
    )
    closed_book = forms.BooleanField(
        label=_("Closed book"),
        help_text=_("While they sit the exam, candidates get no reference, practice or scenarios."),
        required=False,
    )

    mode = forms.ChoiceField(
        label=_("How it is sat"),
        choices=[(Mode.SCREEN, _("On screen or on paper")), (Mode.PAPER, _("Only on paper"))],
        required=False,
    )

    class Meta:
        model = Exam
        fields = [
            "title", "instructions", "opens", "closes",
            "minutes", "attempts_allowed", "pass_mark", "release",
            "valid_months", "competence", "commission", "closed_book", "mode",
        ]  # fmt: skip
        labels = {"title": _("Exam title"), "release": _("Candidates see their score and the key")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in FIXED_ONCE_BEGUN:
            self.fields[name].disabled = bool(self.instance.begun)
        for name in WRITTEN_ONLY if self.instance.oral else ():
            del self.fields[name]

    def clean_mode(self) -> str:
        return str(self.cleaned_data["mode"] or self.instance.mode)

    def clean_commission(self) -> str:
        members = [line for line in paragraphs(self.cleaned_data["commission"]).split("\n") if line]
        if len(members) > MAX_COMMISSION:
            raise forms.ValidationError(gettext("Name at most %d members.") % MAX_COMMISSION)
        return "\n".join(members)

    def clean(self) -> dict[str, Any]:
        chosen = self.cleaned_data
        for name in ("opens", "closes"):
            if name in chosen and chosen[name].year not in YEARS:
                self.add_error(name, _("The year must be from 2000 to 2100."))
        opens, closes = chosen.get("opens"), chosen.get("closes")
        held: datetime | None = self.instance.closes
        if held and closes == held.replace(second=0, microsecond=0):
            chosen["closes"] = closes = held  # the field has no seconds
        elif closes and closes <= timezone.now():
            self.add_error("closes", _("That time has passed."))
            return chosen
        if opens and closes and closes < opens + timedelta(minutes=closes != held):
            self.add_error("closes", _("The exam must close after it opens."))
        return chosen


class ExtraTimeForm(forms.Form):
    user = forms.TypedChoiceField(label=_("For"), coerce=int, required=False, empty_value=None)
    minutes = forms.IntegerField(
        label=_("Minutes"), min_value=1, max_value=MAX_EXTRA_MINUTES, initial=5
    )

    def __init__(self, data: QueryDict | None, rows: list[Progress]) -> None:
        super().__init__(data)
        field = self.fields["user"]
        assert isinstance(field, forms.ChoiceField)
        names = [(row.user.pk, row.label) for row in rows if not row.former]
        field.choices = [("", _("Everybody")), *names]


class ReasonForm(forms.Form):
    reason = forms.CharField(
        label=_("Reason"),
        help_text=_("It stays on record, and candidates see it with their results."),
        max_length=MAX_REASON,
    )


class RulingForm(ReasonForm):
    void = forms.BooleanField(required=False, widget=forms.HiddenInput)
