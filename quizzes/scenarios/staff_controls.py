"""What the panel offers for dispatching a train (Signalni pravilnik 52)."""

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from aspects import interlocking as il
from aspects.interlocking.indications import Indications
from aspects.interlocking.staff.departure import stage_of
from aspects.interlocking.staff.signs import dispatchers_signs, staff_signs

# What the dispatcher can see of the crew. None of it says which sign is next.
STAGES = {
    "held": gettext_lazy("is waiting to be dispatched"),
    "warned": gettext_lazy("the attendants are taking their places"),
    "placed": gettext_lazy("the attendants are in their places"),
    "preparing": gettext_lazy("the crew is making the train ready"),
    "ready": gettext_lazy("is ready to leave"),
    "ordered": gettext_lazy("has the order to depart"),
}


def sign_buttons(state: il.State, train: il.Train) -> list[tuple[str, str]]:
    """Return a label and an action for each sign, by the alphabet so as not to tell their order."""
    if state.dispatch != "signs" or train.crew.kind in ("shunting", "wagons"):
        return []
    signs = sorted((staff_signs()[entry].name, entry) for entry in dispatchers_signs())
    return [(_("Give »%s«") % name, f"sign {train.name} {entry}") for name, entry in signs]


def departures(layout: il.Layout, state: il.State) -> list[tuple[str, str]]:
    """Return each train that is being dispatched, with how far that has come."""
    if not state.dispatch:
        return []
    signals = Indications(layout, state)
    stages = ((train.name, stage_of(signals, train)) for train in state.trains)
    return [(name, str(STAGES[stage])) for name, stage in stages if stage]
