"""The cab's controls. All are always on offer, so that none hints at what a sign asks for."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from aspects import drawing
from aspects import interlocking as il
from aspects.interlocking.staff.signs import signs_of
from quizzes.scenarios.looks import sign_sound
from quizzes.scenarios.runner.order import MAX_SPEED, Order


def switch_speeds(layout: il.Layout) -> list[int]:
    legs = (leg for section in layout.sections.values() for leg in section.legs if leg.switches)
    return sorted({leg.speed for leg in legs if leg.speed and leg.speed < layout.speed})


def _speeds(layout: il.Layout) -> list[int]:
    """Every ten up to a little over line speed, and any odd speed that the layout uses."""
    odd = {marker.speed or 10 for marker in layout.markers.values()} | {*switch_speeds(layout)}
    tens = range(10, min(MAX_SPEED, layout.top_speed + 20) + 1, 10)
    return sorted({*tens, *odd, *(speed for speed, _ in layout.braking_norms)})


def _shunting_speeds(layout: il.Layout) -> list[int]:
    return sorted({*range(5, layout.shunting_speed + 11, 5), layout.shunting_speed})


def _sounds() -> list[tuple[str, str]]:
    """By their dots and dashes, since the driver has to know which is which."""
    sounds = ((entry, sign_sound(entry)) for entry in signs_of("horn"))
    return [
        (entry, drawing.notation(sound.look))
        for entry, sound in sounds
        if sound and isinstance(sound.look, drawing.Sound)
    ]


class DecisionForm(forms.Form):
    def __init__(
        self, layout: il.Layout, train: il.Train, data: QueryDict | None, staffed: bool = False
    ) -> None:
        """A `staffed` cab also has the brakes and every sound signal."""
        super().__init__(data, auto_id="cab-%s")
        self.train = train
        shunts = train.crew.kind == "shunting"
        offered = _shunting_speeds(layout) if shunts else _speeds(layout)
        speeds = [(speed, f"{speed} km/h") for speed in offered]
        unchanged = _("As before") if train.speed else _("Choose")
        self.fields["speed"] = self._speed(_("Speed from here"), [("", unchanged), *speeds])
        self.fields["expect"] = self._speed(
            _("Then get ready for"), [("", _("No preparation")), (0, _("A stop")), *speeds]
        )
        self.fields["move"] = forms.ChoiceField(choices=[("go", "go"), ("stop", "stop")])
        labels = {
            "horn": _("Sound the horn"),
            "pantograph": _("Lower the pantograph")
            if train.pantograph
            else _("Raise the pantograph"),
            "breaker": _("Open the breaker") if train.breaker else _("Close the breaker"),
        }
        if shunts:
            ways = [("", unchanged), ("forward", _("Forwards")), ("back", _("Backwards"))]
            self.fields["way"] = forms.ChoiceField(
                label=_("Direction"), choices=ways, required=False
            )
        if staffed:
            self.fields["sound"] = forms.ChoiceField(
                label=_("Horn"), choices=[("", _("Silent")), *_sounds()], required=False
            )
            labels["brakes"] = (
                _("Release the brakes") if train.crew.braked else _("Apply the brakes")
            )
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
            brakes=("off" if train.crew.braked else "on") if chosen.get("brakes") else None,
            way=(chosen.get("way") or None) if go else None,
            sound=chosen.get("sound") or None,
        )
