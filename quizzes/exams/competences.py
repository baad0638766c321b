"""What a pass confirms. A later pass renews an earlier one of the same competence."""

from typing import Any, NamedTuple

from django import forms
from django.utils.translation import gettext_lazy as _

from quizzes.classes.access import classes_taught
from quizzes.classes.members import alphabetical
from quizzes.classes.tidy import one_line
from quizzes.exams.models import Exam


class Competence(NamedTuple):
    """Oral and written exams stand apart, so that a pass in one never hides a fail in the other."""

    name: str  # in lower case
    oral: bool


def name_of(exam: Exam) -> str:
    return one_line(exam.competence or exam.title)


def competence_of(exam: Exam) -> Competence:
    return Competence(name_of(exam).casefold(), exam.oral)


def names_in_use(user: Any) -> list[str]:
    """Return those of the instructor's exams whose passes expire."""
    exams = Exam.objects.filter(classroom__in=classes_taught(user)).exclude(valid_months=None)
    return sorted({name_of(exam) for exam in exams.only("title", "competence")}, key=alphabetical)


class CompetenceField(forms.CharField):
    def __init__(self) -> None:
        super().__init__(
            label=_("What a pass confirms"),
            help_text=_(
                "For example “Signalling”. A pass renews an earlier one that confirms the same; "
                "written and oral exams count apart. Left empty, it is the exam's title."
            ),
            max_length=120,
            required=False,
            widget=forms.TextInput({"list": "competences", "autocomplete": "off"}),
        )
