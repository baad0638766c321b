"""What waits for a station's dispatcher, each with the buttons that answer it.

Nothing here says which answer is right, or that the interlocking will accept it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from math import inf
from typing import Literal, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from aspects import interlocking as il
from aspects.interlocking.indications import Indications
from aspects.interlocking.staff.departure import stage_of, way_is_open
from aspects.interlocking.staff.signs import staff_signs
from aspects.interlocking.trains.instructions import PASS, held
from aspects.interlocking.trains.radio import being_read
from aspects.interlocking.trains.way import spots
from quizzes.live.desk.consents import consent_buttons, consent_of
from quizzes.live.desk.viewer import Viewer
from quizzes.scenarios.panel_controls import Button
from quizzes.scenarios.runner import timetable
from quizzes.scenarios.staff_controls import STAGES
from quizzes.scenarios.templatetags.runs import clock
from quizzes.scenarios.train_cards import Paper, card

SOON = 30  # seconds before its booked departure from which a train counts as waiting


@dataclass
class Task:
    key: str  # the same for as long as it is the same matter
    urgency: Literal["call", "train", "calm"]  # a person waits; a train stands; nothing yet
    text: str
    buttons: list[Button] = field(default_factory=list)
    picks: list[Button] = field(default_factory=list)  # each `action` is something to pick
    reading: Paper | None = None
    element: tuple[str, str] | None = None  # its kind and name on the diagram


class Outlook(NamedTuple):
    """How a train stands with the signals."""

    signal: str | None  # the first at stop
    next_ahead: bool  # no other lies before it
    stage: str  # of its departure, once its way is open


def _outlook(signals: Indications, train: il.Train) -> Outlook:
    layout = signals.layout
    stage = stage_of(signals, train)
    stage = stage if stage and way_is_open(signals, train) else ""
    way = spots(layout, signals.state, train, inf)
    guards = (s.name for s in way if s.kind == "signal" and layout.signals[s.name].beyond)
    for passed, name in enumerate(guards):
        if signals.shown(name).stop and not (train.authorized and passed == 0):
            return Outlook(name, passed == 0, stage)
    return Outlook(None, False, stage)


@lru_cache(maxsize=8)  # every desk of a room asks about the same state
def _outlooks(layout: il.Layout, engine: il.State) -> dict[str, Outlook]:
    signals = Indications(layout, engine)
    driven = (t for t in engine.trains if t.crew.kind != "wagons" and not t.halted)
    return {train.name: _outlook(signals, train) for train in driven}


@lru_cache(maxsize=256)
def _plain_choices(layout: il.Layout, signal: str) -> list[il.Choice]:
    """Through routes, call-ons and shunting are left to the signal's own card."""
    choices = il.choices(layout, signal)
    return [c for c in choices if c.command.verb == "route" and len(c.routes) == 1]


def _consent_tasks(viewer: Viewer, station: str) -> Iterator[Task]:
    for line in viewer.territory.stations[station].lines:
        if line not in viewer.situation.world.asked:
            continue
        consent = consent_of(viewer, station, line)
        names = {"station": consent.neighbour, "line": line}
        if consent.asked:
            text = _("You have asked %(station)s for the consent on line %(line)s.") % names
        elif consent.neighbour:
            text = _("%(station)s asks for the consent on line %(line)s, to send you a train.")
            text %= names
        else:
            text = _("A train beyond the diagram waits for your consent on line %(line)s.") % names
        yield Task(
            f"{'asked' if consent.asked else 'consent'}-{line}",
            "calm" if consent.asked else "call",
            text,
            consent_buttons(viewer, station, consent),
            element=("line", line),
        )


def _order_task(viewer: Viewer, train: il.Train) -> Task:
    world, name = viewer.situation.world, train.name
    order = world.orders.get(name)
    if order and not order.read_back:
        text = _("The driver of train %s has yet to read your instruction back.") % name
        return Task(f"order-{name}", "calm", text)
    return Task(
        f"read-back-{name}",
        "call",
        _("Train %s reads your instruction back. Is it the same?") % name,
        [
            Button(pgettext("read-back", "Correct"), f"confirm {name} correct"),
            Button(_("Error, I say again"), f"confirm {name} error"),
        ],
        reading=card(viewer.situation.script, world.run, train).reading,
    )


def _ways_on(viewer: Viewer, station: str, signal: str) -> list[Button]:
    """Return a button for each single route from a signal, or for the consent that it lacks."""
    layout, buttons = viewer.layout, []
    for choice in _plain_choices(layout, signal):
        route = choice.routes[0]
        line = route.block.line if route.block else None
        if line in viewer.territory.stations[station].lines:
            consent = consent_of(viewer, station, line)
            if not consent.outward:
                buttons += [] if consent.asked else consent_buttons(viewer, station, consent)
                continue
        label = f"{layout.label(signal)} → {layout.label(choice.target)}"
        if choice.target in layout.signals:
            label += f" ({layout.label(route.sections[-1])})"
        if choice.via:
            label += " " + _("via %(element)s") % {"element": layout.label(choice.via)}
        buttons.append(Button(label, str(choice.command)))
    return list(dict.fromkeys(buttons))


def _booked_departure(viewer: Viewer, train: il.Train) -> int | None:
    rows = timetable.timings(viewer.situation.script, viewer.situation.world.run, train.name)
    here = (row for row in rows if row.kind == "departs" and row.section in train.sections)
    return next((row.booked for row in here), None)


def _standing_task(viewer: Viewer, key: str, train: il.Train, text: str) -> Task:
    """A train that is not due out for a while is no reason to hurry."""
    booked = _booked_departure(viewer, train)
    if booked is None:
        return Task(key, "train", text)
    early = booked - viewer.situation.world.clock > SOON
    text += " " + _("Its booked departure is at %s.") % clock(booked)
    return Task(key, "calm" if early else "train", text)


def _signal_task(viewer: Viewer, station: str, train: il.Train, signal: str, waits: bool) -> Task:
    layout, key = viewer.layout, f"train-{train.name}-{signal}"
    names = {"train": train.name, "signal": layout.label(signal)}
    if waits:
        text = _("Train %(train)s is waiting at signal %(signal)s.") % names
        task = _standing_task(viewer, key, train, text)
    else:
        task = Task(key, "calm", _("Train %(train)s is coming up to signal %(signal)s.") % names)
    task.element = ("signal", signal)
    if any(element == signal for element, _fault in viewer.engine.faults):
        task.text += " " + _("The signal has a fault.")
    locks = (lock for lock in viewer.engine.locks if not lock.entered)
    if any(layout.routes[lock.route].start == signal for lock in locks):
        task.text += " " + _("It has a route, but the signal has not cleared.")
    else:
        task.buttons = _ways_on(viewer, station, signal)
    task.picks = [Button(_("Signal %s…") % names["signal"], f"signal {signal}")]
    if waits and viewer.engine.faults:
        task.picks.append(Button(_("Instruction…"), f"train {train.name} {PASS}"))
    return task


def _departure_task(viewer: Viewer, train: il.Train, stage: str) -> Task:
    """The signs go by the alphabet, so as not to tell their order."""
    text = _("Train %(train)s: %(stage)s.") % {"train": train.name, "stage": STAGES[stage]}
    task = _standing_task(viewer, f"departure-{train.name}", train, text)
    signs = sorted((sign.name, entry) for entry, sign in staff_signs().items() if sign.begins)
    task.buttons = [Button(f"»{name}«", f"sign {train.name} {entry}") for name, entry in signs]
    task.picks = [Button(_("Train %s…") % train.name, f"train {train.name}")]
    task.element = ("train", train.name)
    return task


def _train_task(viewer: Viewer, station: str, train: il.Train, outlook: Outlook) -> Task | None:
    in_charge = viewer.territory.in_charge_of(train) == station
    if being_read(train):
        answers = viewer.may(f"confirm {train.name} correct")
        return _order_task(viewer, train) if answers else None
    if in_charge and held(train):
        text = _("Train %s is standing by your instruction.") % train.name
        picks = [Button(_("Instruction…"), f"train {train.name}")]
        return Task(f"held-{train.name}", "calm", text, picks=picks)
    if in_charge and viewer.engine.dispatch == "signs" and outlook.stage not in ("", "ordered"):
        return _departure_task(viewer, train, outlook.stage)
    if outlook.signal is None:
        return None
    waits = outlook.next_ahead and not train.velocity
    owned = station in viewer.territory.owners(outlook.signal)
    if outlook.signal in viewer.layout.blocks:  # it clears by itself, unless something has failed
        concerns = waits and bool(viewer.engine.faults) and (owned or in_charge)
    else:
        concerns = owned and (waits or in_charge)
    return _signal_task(viewer, station, train, outlook.signal, waits) if concerns else None


def tasks_of(viewer: Viewer, station: str) -> list[Task]:
    """Return them in an order that does not change while they wait, so that no button moves."""
    tasks = list(_consent_tasks(viewer, station))
    outlooks = _outlooks(viewer.layout, viewer.engine)
    for train in viewer.engine.trains:
        outlook = outlooks.get(train.name)
        if outlook and (task := _train_task(viewer, station, train, outlook)):
            task.buttons = [button for button in task.buttons if viewer.may(button.action)]
            tasks.append(task)
    return sorted(tasks, key=lambda task: task.urgency != "call")
