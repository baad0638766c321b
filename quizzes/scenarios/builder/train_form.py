"""The form for a train, with its equipment and its timetable."""

from collections.abc import Mapping
from itertools import count
from typing import TYPE_CHECKING, Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from aspects.interlocking.commands import MAX_WAGONS
from aspects.interlocking.trains.calls import MAX_CALLS
from aspects.templatetags.signs import say
from aspects.text import Text
from quizzes.scenarios.builder import menus, sentences
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.forms import ItemForm, number
from quizzes.scenarios.builder.names import CHOICES
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import MAX_SECONDS

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

SPARE_STOPS = 2  # empty rows under a timetable
_TIMES = {"arrives": _("Arrives (s)"), "departs": _("Departs (s)"), "passes": _("Or passes (s)")}
_ARRIVES = Text("dolazi s {:gen}", "arrives {:at}")
_STANDS = Text("stoji {:at}", "stands {:at}")


def _optional(
    label: "StrOrPromise", blank: "StrOrPromise", named: Mapping[str, Text]
) -> forms.Field:
    choices = [("", blank), *((value, say(name)) for value, name in named.items())]
    return forms.ChoiceField(label=label, choices=choices, required=False)


class TrainForm(ItemForm):
    needs_condition = False
    name = forms.CharField(label=_("Train number"), max_length=24)
    place = forms.ChoiceField()
    direction = forms.ChoiceField(
        label=_("Direction, if it stands"), choices=[("east", _("east")), ("west", _("west"))]
    )
    length = number(_("Length (m)"), 10, 1500, 200)
    speed = number(_("Top speed (km/h), if below line speed"), 10, 160, None)
    wagons = number(_("Wagons that can be uncoupled"), 1, MAX_WAGONS, None)

    MAIN = ("name", "place", "direction", "length")
    EQUIPMENT = ("speed", "kind", "wagons", "traction", "head", "tail")

    def __init__(self, script: Script, part: Document, data: QueryDict | None) -> None:
        super().__init__(script, part, data)
        self.fields["place"] = forms.ChoiceField(label=_("Where"), choices=self._places())
        self.initial["place"] = next(
            (f"{k} {part[k]}" for k in ("line", "section") if k in part), ""
        )
        taken = script.names.trains
        self.initial.setdefault("name", next(str(n) for n in count(2101) if str(n) not in taken))
        usual = _("the usual")
        self.fields["kind"] = _optional(_("Kind of train"), usual, CHOICES["KIND"])
        self.fields["traction"] = _optional(
            pgettext_lazy("item", "Traction"), usual, CHOICES["TRACTION"]
        )
        for end, label in (("head", _("Sign at the head")), ("tail", _("Sign at the tail"))):
            signs = [*menus.offered(script, "carry", "CARRIED", {"END": end})[1:], part.get(end)]
            named = {sign: sentences.word(script, "CARRIED", sign) for sign in signs if sign}
            self.fields[end] = _optional(label, _("the proper sign"), named)
        self.stops = min(len(part.get("timetable", [])) + SPARE_STOPS, MAX_CALLS)
        for row in range(self.stops):
            self._add_stop(row, [*part.get("timetable", []), *[{}] * SPARE_STOPS][row])

    def _places(self) -> list[Any]:
        script = self.script
        lines = menus.offered(script, "arrive", "LINE", {})
        tracks = menus.sections(script.layout, plain=True)
        own = self.held.get("section", "")
        tracks += [own] if own in script.layout.sections and own not in tracks else []
        return [
            *(
                (f"line {name}", say(sentences.filled(script, _ARRIVES, ("LINE", name))))
                for name in lines
            ),
            *(
                (f"section {name}", say(sentences.filled(script, _STANDS, ("SECTION", name))))
                for name in tracks
            ),
        ]

    def _add_stop(self, row: int, timing: Document) -> None:
        self.fields[f"stop-{row}-at"] = _optional(
            pgettext_lazy("item", "Place"), "–", sentences.plain_sections(self.script)
        )
        for key, label in _TIMES.items():
            self.fields[f"stop-{row}-{key}"] = number(label, 1, MAX_SECONDS, None)
        self.initial.update({f"stop-{row}-{key}": value for key, value in timing.items()})

    @property
    def main(self) -> list[forms.BoundField]:
        return [self[name] for name in self.MAIN]

    @property
    def equipment(self) -> list[forms.BoundField]:
        return [self[name] for name in self.EQUIPMENT]

    @property
    def equipped(self) -> bool:
        return any(field.value() for field in self.equipment)

    @property
    def timetable(self) -> list[list[forms.BoundField]]:
        return [[self[f"stop-{row}-{key}"] for key in ("at", *_TIMES)] for row in range(self.stops)]

    @property
    def timed(self) -> bool:
        return any(field.value() for row in self.timetable for field in row)

    def clean(self) -> None:
        super().clean()
        rows = []
        for row in range(self.stops):
            stop = {
                key: self.cleaned_data.pop(f"stop-{row}-{key}", None) for key in ("at", *_TIMES)
            }
            stopping = stop["arrives"] or stop["departs"]
            if any(stop.values()) and not (stop["at"] and bool(stopping) != bool(stop["passes"])):
                message = _(
                    "Choose the place, and give the arrival, the departure or both, "
                    "or else only when the train passes."
                )
                self.add_error(f"stop-{row}-at", message)
            rows += [stop] * bool(stop["at"])
        self.cleaned_data["timetable"] = rows

    def part(self) -> Document:
        part = super().part()
        # What a request leaves out altogether stays as it was.
        inputs = {key: key for key in self.EQUIPMENT[1:]} | {"timetable": "stop-0-at"}
        part |= {key: self.held.get(key) for key, name in inputs.items() if name not in self.data}
        key, name = part.pop("place").split()
        return part | {key: name} | ({"direction": None} if key == "line" else {})
