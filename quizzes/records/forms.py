"""The filters of the list of those due, and the correction of a person's details."""

from collections.abc import Iterable, Sequence
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from quizzes.classes.forms import DetailsForm
from quizzes.classes.models import Classroom
from quizzes.records.details import FIELDS
from quizzes.records.people import Person
from quizzes.records.validity import SOON_DAYS, Validity

EVERYBODY = "all"
HORIZONS = [
    ("0", _("Due now")),
    ("30", _("Due within 30 days")),
    (str(SOON_DAYS), _("Due within 90 days")),
    ("180", _("Due within 180 days")),
    ("366", _("Due within a year")),
    (EVERYBODY, _("Everybody, due or not")),
]


class SearchForm(forms.Form):
    q = forms.CharField(
        label=_("Name, staff number or post"),
        max_length=100,
        required=False,
        widget=forms.SearchInput,
    )


class DueForm(SearchForm):
    within = forms.ChoiceField(label=_("Who is listed"), choices=HORIZONS)
    classroom = forms.TypedChoiceField(
        label=_("Members of"), coerce=int, required=False, empty_value=None
    )
    left = forms.BooleanField(label=_("Also those who are no longer in my classes"), required=False)

    def __init__(self, query: QueryDict, classrooms: Iterable[Classroom]) -> None:
        super().__init__({"within": str(SOON_DAYS)} | query.dict())
        field = self.fields["classroom"]
        assert isinstance(field, forms.ChoiceField)
        names = [(classroom.pk, classroom.name) for classroom in classrooms]
        field.choices = [("", _("All my classes")), *names]

    @property
    def horizon(self) -> Any:
        return dict(HORIZONS).get(self["within"].value(), "")

    def selects(self, person: Person, validity: Validity) -> bool:
        """Whether the row is asked for, leaving aside whether the person has left."""
        chosen = self.cleaned_data
        if chosen["classroom"] not in (None, *(classroom.pk for classroom in person.classrooms)):
            return False
        due = chosen["within"] == EVERYBODY or validity.due_within(int(chosen["within"]))
        return due and (not chosen["q"] or person.matches(chosen["q"]))


class CorrectionForm(DetailsForm):
    def __init__(self, data: QueryDict | None, user: Any, known: Sequence[Person]) -> None:
        initial = {field: getattr(user, attribute) for field, attribute in FIELDS.items()}
        super().__init__(data, initial=initial)
        self.others = [person for person in known if not person.deleted and person.details != user]

    def clean_staff_number(self) -> str:
        number: str = self.cleaned_data["staff_number"]
        if number and number != self.initial["staff_number"]:
            for person in self.others:
                if person.details.staff_number.casefold() == number.casefold():
                    problem = _("%(name)s already has this staff number.")
                    raise forms.ValidationError(problem % {"name": person.label})
        return number
