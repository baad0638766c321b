"""The form in which an instructor says what a written exam asks."""

from random import Random
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.classes.models import OwnQuestion
from quizzes.exams import scenarios
from quizzes.exams.attempts import own_id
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
from quizzes.practice.forms import job_choices
from quizzes.practice.rounds import MOCK_LENGTH
from quizzes.questions.items import KINDS
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import library
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Snapshot

MAX_WEIGHTED = 100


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
