"""The forms of classes, slips, assignments and own questions."""

from datetime import date, timedelta
from typing import Any

from django import forms
from django.contrib.auth.forms import SetPasswordForm
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.classes import assignments, authoring
from quizzes.classes.codes import as_typed
from quizzes.classes.figures import all_figures, attach
from quizzes.classes.imports.person_names import MAX_NAME_LENGTH
from quizzes.classes.models import Assignment, Classroom, OwnQuestion
from quizzes.classes.prefixes import without_prefixes
from quizzes.classes.tidy import one_line, paragraphs
from quizzes.course.loader import load_course
from quizzes.course.tracks import lessons_in
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import library

FURTHEST_DUE = timedelta(days=5 * 366)
CODE_INPUT = {"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}


class TextField(forms.CharField):
    def to_python(self, value: Any) -> str:
        tidy = paragraphs if isinstance(self.widget, forms.Textarea) else one_line
        return tidy(super().to_python(value) or "")


class NewClassForm(forms.ModelForm):  # type: ignore[type-arg]
    name = TextField(label=_("Name of the class"), max_length=100)

    class Meta:
        model = Classroom
        fields = ["name"]


class ClassForm(NewClassForm):
    class Meta:
        model = Classroom
        fields = ["name", "joinable"]
        labels = {"joinable": _("Anybody who has the code may join")}


class SureForm(forms.Form):
    sure = forms.BooleanField(label=_("I understand that this cannot be undone"))


class JoinForm(forms.Form):
    code = forms.CharField(label=_("Join code"), max_length=40, widget=forms.TextInput(CODE_INPUT))
    classroom: Classroom

    def clean_code(self) -> str:
        code = as_typed(self.cleaned_data["code"])
        found = Classroom.objects.filter(join_code=code, joinable=True, archived=None).first()
        if found is None:
            raise forms.ValidationError(
                _("No open class has this code. Check it, or ask your instructor for the new one.")
            )
        self.classroom = found
        return code


class SlipForm(forms.Form):
    code = forms.CharField(
        label=_("The code on your slip"), max_length=40, widget=forms.TextInput(CODE_INPUT)
    )


class FirstPasswordForm(SetPasswordForm):  # type: ignore[type-arg]
    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields["new_password1"].help_text = _("At least 8 characters.")
        self.fields["new_password2"].help_text = ""


class DetailsForm(forms.Form):
    first = TextField(label=pgettext_lazy("column", "First name"), max_length=MAX_NAME_LENGTH)
    last = TextField(label=pgettext_lazy("column", "Surname"), max_length=MAX_NAME_LENGTH)
    staff_number = TextField(label=_("Staff number (optional)"), max_length=30, required=False)
    post = TextField(label=_("Post (optional)"), max_length=100, required=False)


class TraineeForm(DetailsForm):
    username = TextField(
        label=_("User name (optional)"), max_length=MAX_NAME_LENGTH, required=False
    )


def _chapters() -> list[tuple[str, str]]:
    return [(key, say(title)) for key, title in syllabus_of(catalogue()).chapters.items()]


def _lessons() -> list[tuple[str, list[tuple[str, str]]]]:
    """Return the course's lessons, grouped by unit."""
    return [
        (say(unit.title), [(lesson.id, say(lesson.title)) for lesson in lessons_in(unit)])
        for unit in load_course().units.values()
    ]


def _titled(scenario: library.Listing) -> str:
    return f"{say(scenario.title)} ({scenario.author})" if scenario.author else say(scenario.title)


class AssignmentForm(forms.ModelForm):  # type: ignore[type-arg]
    """The instance brings the class and the kind. What is assigned cannot change later."""

    subject = forms.ChoiceField(label=_("Chapter"), choices=_chapters)
    goal = forms.IntegerField(
        label=_("Questions to get right"),
        help_text=_("Different questions, from now on. A smaller chapter needs all that it has."),
        min_value=1,
        max_value=1000,
    )

    class Meta:
        model = Assignment
        fields = ["subject", "goal", "due"]
        labels = {"due": _("Due date")}
        widgets = {"due": forms.DateInput({"type": "date"}, "%Y-%m-%d")}

    def __init__(self, *args: Any, instructor: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.kind == Assignment.Kind.SCENARIO:
            offered = library.listings(instructor)
            choices = [(one.key, _titled(one)) for one in offered]
            self.fields["subject"] = forms.ChoiceField(label=_("Scenario"), choices=choices)
            del self.fields["goal"]
        if self.instance.kind == Assignment.Kind.LESSON:
            self.fields["subject"] = forms.ChoiceField(label=_("Lesson"), choices=_lessons)
            del self.fields["goal"]
        if self.instance.pk:
            del self.fields["subject"]
        else:
            self.initial.update({"goal": 20, "due": timezone.localdate() + timedelta(days=7)})

    def clean_due(self) -> date:
        day: date = self.cleaned_data["due"]
        today = timezone.localdate()
        if day != self.instance.due and not today <= day <= today + FURTHEST_DUE:
            raise forms.ValidationError(_("Choose a day from today to five years ahead."))
        return day

    def clean(self) -> dict[str, Any]:
        chosen, held = self.cleaned_data, self.instance.classroom.assignments
        if not self.instance.pk and held.count() >= assignments.MAX_ASSIGNMENTS:
            problem = _("A class may have %(most)d assignments. Delete an old one first.")
            raise forms.ValidationError(problem % {"most": assignments.MAX_ASSIGNMENTS})
        if "goal" in chosen and not self.errors:
            items = assignments.chapter_items(chosen.get("subject", self.instance.subject))
            chosen["goal"] = max(1, min(chosen["goal"], len(items)))
        return chosen


def _text(name: str, rows: int = 0, **options: Any) -> TextField:
    widget = forms.Textarea({"rows": rows}) if rows else forms.TextInput({"list": f"{name}s"})
    label, most = authoring.LABELS[name], authoring.LONGEST[name]
    return TextField(label=label, max_length=most, widget=widget, **options)


class QuestionForm(forms.ModelForm):  # type: ignore[type-arg]
    mode = forms.ChoiceField(
        label=pgettext_lazy("column", "Kind"), choices=OwnQuestion.Mode, widget=forms.RadioSelect
    )
    prompt = _text("prompt", rows=3)
    ticked = forms.MultipleChoiceField(
        choices=[(letter, letter) for letter in authoring.LETTERS], required=False
    )
    figure = forms.CharField(required=False)
    chapter = forms.ChoiceField(
        label=_("Chapter"), choices=lambda: [("", "–"), *_chapters()], required=False
    )
    topic = _text("topic", required=False, help_text=_("Your own heading, to group questions by."))
    explanation = _text("explanation", rows=3, required=False)
    article = _text("article", required=False)

    class Meta:
        model = OwnQuestion
        fields = ["mode", "prompt", "chapter", "topic", "explanation", "article", "safety"]
        labels = {"safety": _("A safety question: a wrong answer would endanger a movement")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        question, letters = self.instance, authoring.LETTERS
        for letter in letters:
            self.fields[letter] = TextField(max_length=authoring.LONGEST_OPTION, required=False)
            self.fields[letter].widget.attrs["autocomplete"] = "off"
        self.initial.update(zip(letters, question.options or (), strict=False))
        self.initial.update({"ticked": [letters[at] for at in question.right]})
        self.initial.update({"figure": question.figure})

    def answers(self) -> list[tuple[forms.BoundField, bool]]:
        ticked = self["ticked"].value() or ()
        return [(self[letter], letter in ticked) for letter in authoring.LETTERS]

    def clean(self) -> dict[str, Any]:
        chosen, question = self.cleaned_data, self.instance
        if "ticked" in self.errors or "figure" in self.errors:  # they have no place for a message
            raise forms.ValidationError(_("Choose one of the options on offer."))
        if self.errors:
            return chosen
        figures = all_figures(catalogue())
        if chosen["figure"] != question.figure:  # an unchanged one may have left the catalogue
            if chosen["figure"] and chosen["figure"] not in figures:
                raise forms.ValidationError(_("Choose one of the options on offer."))
            attach(question, figures.get(chosen["figure"]))
        filled = [letter for letter in authoring.LETTERS if chosen[letter]]
        ticked = () if chosen["mode"] == OwnQuestion.Mode.ORDER else chosen["ticked"]
        question.mode, question.prompt = chosen["mode"], chosen["prompt"]
        question.options = without_prefixes([chosen[letter] for letter in filled])
        question.right = [place for place, letter in enumerate(filled) if letter in ticked]
        if not set(ticked) <= set(filled):
            raise forms.ValidationError(_("An empty answer is marked as right."))
        for fault in authoring.faults(question):
            self.add_error(None, fault)
        return chosen
