"""The form of a European Instruction, which a dispatcher fills in and a driver reads back.

It offers every place and speed, so that none hints at the right one.
"""

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from aspects import interlocking as il
from aspects.interlocking.instructions import FORMS, PARTS
from aspects.interlocking.systems import tables
from aspects.interlocking.trains.instructions import CROSSING, PASS
from aspects.interlocking.trains.radio import being_read


def _places(layout: il.Layout, number: int) -> list[str]:
    if number == CROSSING:
        return list(layout.crossings)
    if number != PASS:
        return [*layout.signals, *layout.markers, *layout.crossings]
    stops = [entry for entry, duty in tables().duties.items() if duty.does == "stop"]
    guards = [name for name, signal in layout.signals.items() if signal.beyond]
    return guards + [name for name, marker in layout.markers.items() if marker.entry in stops]


def _speeds(layout: il.Layout) -> list[int]:
    return sorted({5, 15, 25, *range(10, layout.top_speed + 1, 10)})


class InstructionForm(forms.Form):
    def __init__(self, layout: il.Layout, state: il.State, train: il.Train, number: int) -> None:
        super().__init__(auto_id=f"instruction-{number}-%s")
        self.train = train.name
        self.number = number
        self.title = FORMS[number].title
        places, speeds = _places(layout, number), _speeds(layout)
        marks = list(range(1, state.instructions_issued + 1))
        if reading := being_read(train):  # A scenario may send what no form offers.
            sent = reading.sent
            places += filter(None, (sent.at, sent.to))
            speeds += filter(None, [sent.speed])
            marks += filter(None, [sent.revokes])
        start = {PASS: _("Signal to pass"), CROSSING: _("Level crossing")}.get(
            number, pgettext("form", "From")
        )
        named = [(place, place) for place in sorted(set(places))]
        parts = {
            "at": (start, named),
            "to": (_("Up to"), named),
            "speed": (_("Highest speed"), [(str(v), f"{v} km/h") for v in sorted(set(speeds))]),
            "revokes": (
                _("Mark of the instruction"),
                [(str(n), str(n)) for n in sorted(set(marks))],
            ),
        }
        for part, (label, choices) in parts.items():
            needed = part in FORMS[number].needs
            if needed or part in FORMS[number].may_have:
                blank = ("", _("Choose") if needed else _("Where the train stands"))
                self.fields[part] = forms.ChoiceField(
                    label=label, choices=[blank, *choices], required=needed
                )


def read_back_form(layout: il.Layout, state: il.State, train: il.Train) -> InstructionForm | None:
    """Return the driver's blank form, if an instruction waits to be read back."""
    reading = being_read(train)
    return InstructionForm(layout, state, train, reading.sent.number) if reading else None


def posted_instruction(verb: str, data: QueryDict) -> str | None:
    """Return a posted form as a command, which the engine checks. None if none was posted."""
    if "instruction" not in data:
        return None
    words = [verb, str(data.get("train", "")), str(data["instruction"])]
    words += [f"{part} {data[part]}" for part in PARTS if data.get(part)]
    return " ".join(words)
