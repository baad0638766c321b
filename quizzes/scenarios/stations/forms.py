"""The form from which a station is made."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from aspects.catalogue.distances import BRAKING_DISTANCES
from quizzes.scenarios.stations.plan import End, Plan, Track

MAX_TRACKS = 6
KINDS: list[tuple[str, Any]] = [
    ("through", _("Through track")),
    ("divided", _("Divided track")),
    ("stub", _("Stub track")),
]
BLOCK = [("", _("No automatic block")), ("block", _("Automatic block"))]
CROSSINGS = [
    ("", _("No level crossing")),
    ("station", _("A crossing inside the station")),
    ("line", _("A crossing on the line, with control signals")),
]


def _speed(label: Any, initial: int, **more: Any) -> forms.IntegerField:
    return forms.IntegerField(label=label, min_value=10, max_value=160, initial=initial, **more)


class PlanForm(forms.Form):
    name = forms.CharField(label=_("The station's name"), max_length=80, initial=_("New station"))
    speed = _speed(_("Line speed (km/h)"), 100)
    braking_distance = forms.TypedChoiceField(
        label=_("Braking distance"),
        coerce=int,
        choices=[(metres, f"{metres} m") for metres in BRAKING_DISTANCES],
        initial=1000,
    )
    west_block = forms.ChoiceField(label=_("The line to the west"), choices=BLOCK, required=False)
    west_crossing = forms.ChoiceField(
        label=_("Level crossing, west"), choices=CROSSINGS, required=False
    )
    east_block = forms.ChoiceField(label=_("The line to the east"), choices=BLOCK, required=False)
    east_crossing = forms.ChoiceField(
        label=_("Level crossing, east"), choices=CROSSINGS, required=False
    )

    def __init__(self, data: QueryDict | None) -> None:
        """With nothing sent, it is bound to its own defaults, so that there is a preview."""
        super().__init__(data)
        self.general = [self[name] for name in self.fields]
        self.rows = []
        for number in range(1, MAX_TRACKS + 1):
            row: dict[str, forms.Field] = {
                f"kind{number}": forms.ChoiceField(
                    label=_("Track %(number)d") % {"number": number},
                    choices=KINDS[:2] if number == 1 else [("", "–"), *KINDS],
                    required=number == 1,
                    initial="through" if number <= 2 else "",
                ),
                f"length{number}": forms.IntegerField(
                    label=_("Length (m)"), min_value=100, max_value=2000, initial=750
                ),
            }
            if number > 1:
                row[f"speed{number}"] = _speed(_("Switches (km/h)"), 40)
            self.fields |= row
            self.rows.append([self[name] for name in row])
        if data is None:
            self.data = {name: one.initial for name, one in self.fields.items()}
            self.is_bound = True

    def clean(self) -> None:
        chosen = self.cleaned_data
        for number in range(2, MAX_TRACKS + 1):
            speed = chosen.get(f"speed{number}", 0)
            if chosen.get(f"kind{number}") and speed >= chosen.get("speed", 999):
                self.add_error(f"speed{number}", _("It must be below the line speed."))

    def plan(self) -> Plan:
        chosen = self.cleaned_data
        tracks = tuple(
            Track(chosen[f"length{n}"], chosen.get(f"speed{n}", 0), chosen[f"kind{n}"])
            for n in range(1, MAX_TRACKS + 1)
            if chosen[f"kind{n}"]
        )
        west, east = (
            End(bool(chosen[f"{end}_block"]), chosen[f"{end}_crossing"]) for end in ("west", "east")
        )
        return Plan(chosen["name"], chosen["speed"], chosen["braking_distance"], tracks, west, east)
