"""The card of what is picked on the diagram, with only the buttons that are the viewer's."""

from itertools import count
from typing import Any

from django.utils.translation import gettext as _

from aspects.interlocking.staff.departure import in_station
from aspects.interlocking.trains.instructions import PASS
from aspects.templatetags.signs import say
from quizzes.live.desk.consents import consent_buttons, consent_of
from quizzes.live.desk.viewer import Viewer
from quizzes.live.railway.seats import seats_of
from quizzes.live.railway.state import station_seat
from quizzes.scenarios.panel_controls import Button, Picked, picked_element
from quizzes.scenarios.train_cards import panel_cards

FIRST_NUMBER = 101
# Consents have buttons of their own here, and a driver is given orders that are read back.
REPLACED = ("consent", "authorize", "arrive")


def free_number(viewer: Viewer) -> str:
    """Return a train number that no train has had or will have."""
    seats = seats_of(viewer.situation.script, viewer.situation.world)
    taken = {seat.name for seat in seats} | {train.name for train in viewer.engine.trains}
    return next(name for name in map(str, count(FIRST_NUMBER)) if name not in taken)


def _line_of(viewer: Viewer, picked: Picked) -> str | None:
    if picked.kind == "section":
        return viewer.layout.sections[picked.name].line
    return picked.name if picked.kind == "line" else None


def _offered(viewer: Viewer, picked: Picked) -> list[Button]:
    buttons = []
    line, station = _line_of(viewer, picked), viewer.station
    if station and line and line in station.lines:
        buttons += consent_buttons(viewer, station.key, consent_of(viewer, station.key, line))
    train = viewer.engine.train(picked.name) if picked.kind == "train" else None
    if train and train.halted:
        buttons.append(Button(_("Put it back"), f"recover {train.name}"))
    writing = train is not None and bool(picked.mode)  # an instruction's form fills the card
    on_line = train is not None and not in_station(viewer.layout, train)
    left_out = (*REPLACED, "sign") if on_line else REPLACED
    for button in () if writing else picked.buttons:
        verb, *words = button.action.split()
        if verb == "train":
            buttons.append(
                button._replace(action=" ".join([verb, free_number(viewer), *words[1:]]))
            )
        elif verb not in left_out:
            buttons.append(button)
    return buttons


def picked_by(viewer: Viewer, pick: str) -> Picked | None:
    picked = picked_element(viewer.layout, viewer.engine, pick)
    if picked is None:
        return None
    picked.buttons = [button for button in _offered(viewer, picked) if viewer.may(button.action)]
    picked.faults = [button for button in picked.faults if viewer.may(button.action)]
    picked.targets = [target for target in picked.targets if viewer.may(target.action)]
    return picked


def card_context(viewer: Viewer, picked: Picked, pick: str) -> dict[str, Any]:
    """Return who works the element, and what the panel's partials show of a train or a switch."""
    territory, situation = viewer.territory, viewer.situation
    train = viewer.engine.train(picked.name) if picked.kind == "train" else None
    owners = (territory.in_charge_of(train),) if train else territory.owners(picked.name)
    own = viewer.station is not None and viewer.station.key in owners
    verbs = ("instruct", "notify") if own else ()
    context = panel_cards(situation.script, situation.world.run, verbs, pick)
    if (form := context["instruction_form"]) and form.number == PASS:
        blank, *signals = form.fields["at"].choices
        order = f"instruct {picked.name} {PASS} at"
        own_signals = [signal for signal in signals if viewer.may(f"{order} {signal[0]}")]
        form.fields["at"].choices = [blank, *own_signals]
    others = () if own else owners
    context["owners"] = [(station_seat(key), say(territory.stations[key].name)) for key in others]
    return context
