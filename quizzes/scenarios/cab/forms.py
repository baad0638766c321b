"""The cab's controls. All are always on offer, so that none hints at what a sign asks for."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from aspects import interlocking as il
from quizzes.scenarios.runner.driving import MAX_SPEED, Order


def switch_speeds(layout: il.Layout) -> list[int]:
    legs = (leg for section in layout.sections.values() for leg in section.legs if leg.switches)
    return sorted({leg.speed for leg in legs if leg.speed and leg.speed < layout.speed})


def _speeds(layout: il.Layout) -> list[int]:
    """Every ten up to a little over line speed, and any odd speed that the layout uses."""
    odd = {marker.speed or 10 for marker in layout.markers.values()} | {*switch_speeds(layout)}
    tens = range(10, min(MAX_SPEED, layout.top_speed + 20) + 1, 10)
    return sorted({*tens, *odd, *(speed for speed, _ in layout.braking_norms)})


class DecisionForm(forms.Form):
    def __init__(self, layout: il.Layout, train: il.Train, data: QueryDict | None) -> None:
        super().__init__(data, auto_id="cab-%s")
        self.train = train
        speeds = [(speed, f"{speed} km/h") for speed in _speeds(layout)]
        unchanged = _("As before") if train.speed else _("Choose")
        self.fields["speed"] = self._speed(_("Speed from here"), [("", unchanged), *speeds])
        self.fields["expect"] = self._speed(
            _("Then get ready for"), [("", _("Nothing")), (0, _("A stop")), *speeds]
        )
        self.fields["move"] = forms.ChoiceField(choices=[("go", "go"), ("stop", "stop")])
        labels = {
            "horn": _("Sound the horn"),
            "pantograph": _("Lower the pantograph")
            if train.pantograph
            else _("Raise the pantograph"),
            "breaker": _("Open the breaker") if train.breaker else _("Close the breaker"),
        }
        for name, label in labels.items():
            self.fields[name] = forms.BooleanField(label=label, required=False)

    @staticmethod
    def _speed(label: str, choices: list[Any]) -> forms.TypedChoiceField:
        return forms.TypedChoiceField(
            label=label, choices=choices, coerce=int, empty_value=None, required=False
        )

    def order(self) -> Order:
        chosen, train = self.cleaned_data, self.train
        go = chosen["move"] == "go"
        return Order(
            go=go,
            speed=chosen["speed"] if go else None,
            expect=chosen["expect"] if go else None,
            horn=chosen["horn"],
            pantograph=("down" if train.pantograph else "up") if chosen["pantograph"] else None,
            breaker=("off" if train.breaker else "on") if chosen["breaker"] else None,
        )
