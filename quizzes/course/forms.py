"""The list of signs that an instructor picks for the projector."""

from django import forms
from django.utils.translation import gettext_lazy as _

from aspects.store import catalogue

MAX_SIGNS = 100  # their ids travel in the address, which proxies cut off at about 8 kB


def _signs() -> list[tuple[str, str]]:
    return [(sign.id, sign.name) for sign in catalogue().signs]


class SignListForm(forms.Form):
    sign = forms.MultipleChoiceField(
        choices=_signs,
        error_messages={
            "required": _("Tick at least one sign."),
            "invalid_choice": _("The list names a sign that the catalogue does not have."),
        },
    )
    shuffle = forms.BooleanField(label=_("In random order"), required=False)
    every_form = forms.BooleanField(
        label=_("Every form: by day, by night, by sound"), required=False
    )

    def clean_sign(self) -> list[str]:
        chosen = list(dict.fromkeys(self.cleaned_data["sign"]))
        if len(chosen) > MAX_SIGNS:
            problem = _("Pick at most %(most)d signs. You picked %(count)d.")
            raise forms.ValidationError(problem % {"most": MAX_SIGNS, "count": len(chosen)})
        return chosen
