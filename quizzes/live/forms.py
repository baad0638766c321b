"""The forms for opening a room and for joining one."""

from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from quizzes.classes.access import classes_taught
from quizzes.classes.codes import as_typed
from quizzes.classes.forms import CODE_INPUT
from quizzes.classes.models import Classroom
from quizzes.live.models.rooms import MAX_NAME, Room
from quizzes.live.people import tidy_name


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("The room's code"),
        help_text=_("Six letters and digits. They are on the projector."),
        max_length=40,
        widget=forms.TextInput(CODE_INPUT | {"class": "room-code-input"}),
    )
    room: Room

    def clean_code(self) -> str:
        code = as_typed(self.cleaned_data["code"])
        found = Room.objects.filter(code=code, ends__gt=timezone.now()).first()
        if found is None:
            raise forms.ValidationError(_("No open room has this code. Check it on the projector."))
        self.room = found
        return code


class NameForm(forms.Form):
    name = forms.CharField(
        label=_("Your name"),
        help_text=_("The one by which the instructor knows you."),
        max_length=MAX_NAME,
        widget=forms.TextInput({"autocomplete": "name", "autofocus": True}),
    )

    def clean_name(self) -> str:
        name = tidy_name(self.cleaned_data["name"])
        if not any(letter.isalnum() for letter in name):
            raise forms.ValidationError(_("A name needs at least one letter or digit."))
        return name


class OpenForm(forms.Form):
    classroom = forms.ModelChoiceField(
        Classroom.objects.none(),
        label=_("For whom"),
        help_text=_("A class finds its room on the front page. Anybody else needs the code."),
        empty_label=_("Anybody with the code"),
        required=False,
    )

    def __init__(self, user: Any, *args: Any) -> None:
        super().__init__(*args)
        field = self.fields["classroom"]
        assert isinstance(field, forms.ModelChoiceField)
        field.queryset = classes_taught(user).filter(archived=None)
