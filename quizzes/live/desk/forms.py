"""The trains of a railway that starts from a bare layout, and a train that is added later."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from aspects import interlocking as il
from aspects.interlocking.layout import SIDES
from aspects.interlocking.reasons import DIRECTIONS
from aspects.templatetags.signs import say
from quizzes.live.railway_sources import TrainChoice, entrances, platforms
from quizzes.scenarios.builder.names import CHOICES
from quizzes.scenarios.format.schema import LIMITS
from quizzes.scenarios.templatetags.runs import LABELS

MAX_MINUTES = 90
LENGTHS = {"passenger": 150, "freight": 300, "railcar": 70}  # metres, by the kind of train
LIGHTS = ("day", "dusk", "night", "fog")


def place_of(train: TrainChoice) -> str:
    """Return the value of `place` that stands for where a train starts."""
    return f"line {train.line}" if train.line else f"section {train.section} {train.direction}"


def _places(layout: il.Layout) -> list[tuple[str, str]]:
    lines = [(f"line {line}", _("Arrives on line %s") % line) for line in entrances(layout)]
    standing = _("Stands on %(track)s, heading %(way)s")
    return lines + [
        (f"section {track} {way}", standing % {"track": track, "way": say(DIRECTIONS[way])})
        for track in platforms(layout)
        for way in SIDES
    ]


class NewTrainForm(forms.Form):
    def __init__(self, layout: il.Layout, data: QueryDict | None = None, **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["place"] = forms.ChoiceField(label=_("Where"), choices=_places(layout))
        kinds = [(kind, say(CHOICES["KIND"][kind])) for kind in LENGTHS]
        self.fields["kind"] = forms.ChoiceField(label=_("Kind of train"), choices=kinds)

    def commands(self, name: str) -> list[str]:
        """Return the engine's commands that bring the train onto the railway."""
        kind = self.cleaned_data["kind"]
        how, where = self.cleaned_data["place"].split(maxsplit=1)
        verb = "arrive" if how == "line" else "train"
        return [f"{verb} {name} {where} length {LENGTHS[kind]}", f"crew {name} {kind}"]


class TrainForm(NewTrainForm):
    """A row of the list of trains. One with no place is left out."""

    name = forms.RegexField(
        r"^\w{1,12}\Z",
        label=_("Train number"),
        max_length=12,
        error_messages={"invalid": _("Use only letters and digits, without spaces.")},
    )
    minute = forms.IntegerField(
        label=_("After (minutes)"), min_value=0, max_value=MAX_MINUTES, required=False
    )

    def __init__(self, layout: il.Layout, **options: Any) -> None:
        super().__init__(layout, **options)
        choices = [("", _("No train")), *_places(layout)]
        self.fields["place"] = forms.ChoiceField(label=_("Where"), choices=choices, required=False)
        self.order_fields(["name", "place", "kind", "minute"])

    def full_clean(self) -> None:
        if self.is_bound and not self["place"].data:
            self.fields["name"].required = False
        super().full_clean()

    def choice(self) -> TrainChoice | None:
        values = self.cleaned_data
        if not values.get("place"):
            return None
        how, where, *way = values["place"].split()
        start = {"line": where} if how == "line" else {"section": where, "direction": way[0]}
        seconds, kind = 60 * (values["minute"] or 0), values["kind"]
        return TrainChoice(values["name"], **start, at=seconds, kind=kind, length=LENGTHS[kind])


TrainFormSet = forms.formset_factory(
    TrainForm, extra=0, max_num=LIMITS["trains"], absolute_max=LIMITS["trains"], validate_max=True
)


class ConditionsForm(forms.Form):
    light = forms.ChoiceField(
        label=_("Light and weather"), choices=[(light, LABELS[light]) for light in LIGHTS]
    )
    signs = forms.BooleanField(
        label=_("Dispatchers give the signs of departure to each train that has stopped"),
        required=False,
    )
