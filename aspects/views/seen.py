"""The page "What did I see?"."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from aspects.catalogue.rulebooks import SLOVENIAN
from aspects.drawing import COLOURS, LAMPS, MASTS, SHAPES
from aspects.search.seen import Sighting, matching
from aspects.store import catalogue
from aspects.text import Text

LAMP_FIELDS = ("lamp1", "lamp2", "lamp3")
HEARD = ("whistle", "horn")


class SightingForm(forms.Form):
    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        shapes = {key: label for key, label in SHAPES.items() if key not in HEARD}
        labels = (_("Top lamp, or the only one"), _("Second lamp"), _("Third lamp"))
        for name, label in zip(LAMP_FIELDS, labels, strict=True):
            self._add(name, label, LAMPS, _("None"))
        self._add("shape", _("Shape"), shapes, _("Any"))
        self._add("mast", _("Mast"), MASTS, _("Any"))
        self.fields["colours"] = forms.MultipleChoiceField(
            label=_("Colours"), choices=_choices(COLOURS), required=False
        )

    def _add(self, name: str, label: str, words: Mapping[str, Text], empty: str) -> None:
        choices = [("", empty), *_choices(words)]
        self.fields[name] = forms.ChoiceField(label=label, choices=choices, required=False)

    def sighting(self) -> Sighting:
        data = self.cleaned_data
        lamps = tuple(data[name] for name in LAMP_FIELDS if data[name])
        return Sighting(lamps, data["shape"], data["mast"], frozenset(data["colours"]))


def _choices(words: Mapping[str, Text]) -> list[tuple[str, str]]:
    return [(key, label.say(get_language())) for key, label in words.items()]


@require_safe
def what_did_i_see(request: HttpRequest) -> HttpResponse:
    form = SightingForm(request.GET)
    sighting = form.sighting() if form.is_valid() else Sighting()
    matches = matching(catalogue(), sighting) if sighting else []
    context = {
        "form": form,
        "by_shape": request.GET.get("by") == "shape",
        "lamp_fields": [form[name] for name in LAMP_FIELDS],
        "asked": bool(sighting),
        "croatian": [match for match in matches if match[0].rulebook != SLOVENIAN],
        "foreign": [match for match in matches if match[0].rulebook == SLOVENIAN],
    }
    return render(request, "aspects/seen.html", context, status=400 if form.errors else 200)
