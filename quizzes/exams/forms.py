"""What an instructor fills in: an exam, its blueprint, extra time and a ruling."""

from datetime import datetime, timedelta
from random import Random
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.classes.models import OwnQuestion
from quizzes.classes.tidy import paragraphs
from quizzes.exams import scenarios
from quizzes.exams.attempts import MAX_EXTRA_MINUTES, own_id
from quizzes.exams.blueprint import (
    MAX_OWN,
    MAX_QUESTIONS,
    MAX_ROWS,
    MAX_SCENARIOS,
    Blueprint,
    Row,
    Task,
    Unfillable,
    Weighted,
    lay_out,
    pools,
)
from quizzes.exams.competences import CompetenceField
from quizzes.exams.models import Exam, Mode
from quizzes.exams.record_models import MAX_REASON
from quizzes.exams.results import Progress
from quizzes.practice.forms import job_choices
from quizzes.practice.rounds import MOCK_LENGTH
from quizzes.questions.items import KINDS
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import library
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Snapshot

MAX_MINUTES = 600
MAX_ATTEMPTS = 10
MAX_WEIGHTED = 100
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


def _gradable_kinds() -> list[tuple[str, str]]:
    stocked = {slot.kind for slot in pools(syllabus_of(catalogue()), True)}
    return [(kind, say(title)) for kind, title in KINDS.items() if kind in stocked]


def _chapters() -> list[tuple[str, str]]:
    return [(one, say(title)) for one, title in syllabus_of(catalogue()).chapters.items()]


class RowForm(forms.Form):
    chapters = forms.MultipleChoiceField(
        label=_("Chapters"),
        choices=_chapters,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one chapter.")},
    )
    kinds = forms.MultipleChoiceField(
        label=_("Kinds of question"),
        choices=_gradable_kinds,
        widget=forms.CheckboxSelectMultiple,
        required=False,
        help_text=_("If you tick none, every kind is used."),
        error_messages={"invalid_choice": _("An exam cannot grade the kind %(value)s.")},
    )
    count = forms.IntegerField(label=_("Number of questions"), min_value=1, max_value=MAX_QUESTIONS)

    use_required_attribute = False  # a row left empty is dropped

    def row(self) -> Row:
        chosen = self.cleaned_data
        return Row(chapters=chosen["chapters"], kinds=chosen["kinds"], count=chosen["count"])


class BlueprintForm(forms.Form):
    """The rows are forms of their own, with the prefixes row0, row1 and so on."""

    role = forms.ChoiceField(label=_("Job"), choices=job_choices, required=False)
    weighted_count = forms.IntegerField(
        label=_("Number of questions"), min_value=0, max_value=MAX_WEIGHTED, required=False
    )
    assumed = forms.BooleanField(
        label=_("Let the rows ask what rests on a training assumption"),
        help_text=_(
            "Where the regulations are silent, some questions on a track diagram follow an "
            "assumption of ours, which they state."
        ),
        required=False,
    )
    safety = forms.IntegerField(
        label=_("Must-pass safety questions"),
        help_text=_(
            "Added to the questions above, from the same material. One miss fails the exam."
        ),
        min_value=0,
        max_value=MAX_QUESTIONS,
        required=False,
    )
    own = forms.TypedMultipleChoiceField(
        label=_("Own questions"), coerce=int, required=False, widget=forms.CheckboxSelectMultiple
    )
    own_count = forms.IntegerField(
        label=_("How many of them each paper gets"),
        help_text=_("Leave it empty to ask all that you ticked."),
        min_value=1,
        max_value=MAX_QUESTIONS,
        required=False,
    )
    scenarios = forms.MultipleChoiceField(
        label=_("Scenarios"), required=False, widget=forms.CheckboxSelectMultiple
    )
    blueprint: Blueprint

    def __init__(self, data: QueryDict | None, author: Any, held: Blueprint | None) -> None:
        source = held or Blueprint(weighted=Weighted(role="driver", count=MOCK_LENGTH))
        self.copies = {own_id(question.item): question for question in source.own}
        initial = {
            "role": source.weighted.role if source.weighted else "driver",
            "weighted_count": source.weighted.count if source.weighted else 0,
            "assumed": source.assumed,
            "safety": source.safety,
            "own": list(self.copies),
            "own_count": source.own_count if source.own_count < len(source.own) else None,
            "scenarios": [task.id for task in source.scenarios],
        }
        super().__init__(data, initial=initial)
        self.rows = self._posted_rows(data) if data is not None else self._held_rows(source)
        self.spare_row = RowForm(prefix="rowN", initial={"count": 5})
        self.written = OwnQuestion.objects.filter(author=author)
        labels = {
            pk: " · ".join(filter(None, [topic, prompt, safety and gettext("must pass")]))
            for pk, topic, prompt, safety in self._own_summaries()
        }
        for pk in set(self.written.filter(study_sets__isnull=False).values_list("pk", flat=True)):
            labels[pk] += " · " + gettext("given to study")
        gone = {pk: say(copy.prompt) for pk, copy in self.copies.items() if pk not in labels}
        self.tasks = {task.id: task for task in source.scenarios}
        self.snapshots: list[Snapshot] = []
        self.listings = {listing.key: listing for listing in library.listings(author)}
        titles = {key: say(task.title) for key, task in self.tasks.items()}
        titles |= {key: say(listing.title) for key, listing in self.listings.items()}
        self._offer("own", list((labels | gone).items()))
        self._offer("scenarios", list(titles.items()))

    def _task(self, key: str) -> Task:
        """Raises ValidationError."""
        listing = self.listings.get(key)
        try:
            if listing:
                self.snapshots.append(library.snapshot_of(listing.script))
                return scenarios.frozen(listing)
            self.snapshots.append(Snapshot.objects.get(pk=self.tasks[key].snapshot))
        except (ScenarioError, Snapshot.DoesNotExist) as error:
            title = say(listing.title if listing else self.tasks[key].title)
            problem = gettext("The scenario “%s” can no longer be run. Untick it.")
            raise forms.ValidationError(problem % title) from error
        return self.tasks[key]

    def keep_scenarios(self) -> None:
        """In the transaction that saves the blueprint. Sorted, so that two cannot deadlock."""
        for snapshot in sorted(self.snapshots, key=lambda one: one.digest):
            library.keep(snapshot)

    def _own_summaries(self) -> list[tuple[int, str, str, Any]]:
        rows = self.written.values_list("pk", "topic", "prompt", "safety")
        return [(pk, topic, Truncator(text).chars(140), flag) for pk, topic, text, flag in rows]

    def _offer(self, name: str, choices: list[tuple[Any, str]]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = choices

    @staticmethod
    def _held_rows(held: Blueprint) -> list[RowForm]:
        rows = [row.model_dump() for row in held.rows] or [{}]
        return [RowForm(prefix=f"row{n}", initial=row) for n, row in enumerate(rows)]

    @staticmethod
    def _posted_rows(data: QueryDict) -> list[RowForm]:
        """One more than the limit is read, so that it can be refused."""
        return [
            RowForm(data, prefix=f"row{n}")
            for n in range(MAX_ROWS + 1)
            if any(data.get(f"row{n}-{name}") for name in RowForm.base_fields)
        ]

    def clean(self) -> None:
        placed = gettext("Row %(row)d (%(field)s): %(problem)s")
        broken = [
            placed % {"row": number, "field": field.label, "problem": field.errors[0]}
            for number, row in enumerate(self.rows, 1)
            for field in row
            if field.errors
        ]
        if broken:
            raise forms.ValidationError(broken)
        if self.errors:
            return
        chosen = self.cleaned_data
        rows = tuple(row.row() for row in self.rows)
        own, tasks = (list(dict.fromkeys(chosen[name])) for name in ("own", "scenarios"))
        own_count, safety = chosen["own_count"] or len(own), chosen["safety"] or 0
        by_weight = chosen["weighted_count"] or 0
        weighted = Weighted(role=chosen["role"] or "driver", count=by_weight) if by_weight else None
        length = by_weight + sum(row.count for row in rows) + safety + own_count + len(tasks)
        if own_count > len(own):
            self.add_error("own_count", gettext("You have ticked only %d.") % len(own))
        for name, count, most in (
            ("own", len(own), MAX_OWN),
            ("scenarios", len(tasks), MAX_SCENARIOS),
        ):
            if count > most:
                self.add_error(name, gettext("Tick at most %d.") % most)
        if len(rows) > MAX_ROWS:
            self.add_error(None, gettext("A blueprint has at most %d rows.") % MAX_ROWS)
        if not 0 < length <= MAX_QUESTIONS:
            message = gettext("A paper has from 1 to %(most)d questions. This one has %(length)d.")
            self.add_error(None, message % {"most": MAX_QUESTIONS, "length": length})
        if self.errors:
            return
        try:
            slots = lay_out(syllabus_of(catalogue()), rows, safety, weighted, chosen["assumed"])
        except Unfillable as short:
            if short.row is None:
                self.add_error("safety", str(short))
            else:
                self.rows[short.row].add_error("count", str(short))
            raise forms.ValidationError(str(short)) from short
        copies = self.copies | {
            one.pk: one.ask(Random(0)) for one in self.written.filter(pk__in=own)
        }
        self.blueprint = Blueprint(
            weighted=weighted,
            rows=rows,
            assumed=chosen["assumed"],
            safety=safety,
            own=tuple(copies[pk] for pk in own),
            own_count=own_count,
            scenarios=tuple(map(self._task, tasks)),
            slots=slots,
        )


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
