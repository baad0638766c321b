"""The offers for a signal, a switch, a crossing and a marker."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from aspects import interlocking as il
from aspects.interlocking.reasons import POSITIONS
from aspects.interlocking.staff.signs import signs_of, staff_signs
from aspects.templatetags.signs import say
from quizzes.scenarios.builder.board.offers import (
    Labelled,
    Offer,
    Scene,
    ban,
    each,
    event,
    goal,
    only,
)

AT_IT = 50  # metres: no train covers more in a second, so none slips past unseen
BEFORE_IT = 200  # metres within which a standing train has stopped for the element
HUMP_SIGNAL = "guranje-zabranjeno"


def _stops_before(trains: list[str], name: str) -> Labelled:
    return each(trains, f"near {{}} {name} {BEFORE_IT}", "not moving {}")


def _ways(scene: Scene, signal: str, verb: str) -> Labelled:
    """A route's command is also the condition that it is set."""
    ways = []
    for choice in il.choices(scene.layout, signal):
        if choice.command.verb == verb:
            via = " " + _("via %(element)s") % {"element": choice.via} if choice.via else ""
            ways.append((f"{choice.target}{via}", [str(choice.command)]))
    return ways


def _faults(signal: il.Signal) -> Iterator[Offer]:
    yield event(_("It goes dark"), f"fail {signal.name} dark")
    lamps = {
        "red": _("Its red lamp fails"),
        "yellow": _("Its yellow lamp fails"),
        "green": _("Its green lamp fails"),
    }
    for lamp, label in lamps.items():
        if lamp in signal.system.lamps:
            yield event(label, f"fail {signal.name} {lamp}")


def _worked_by_others(scene: Scene, signal: il.Signal) -> Iterator[Offer]:
    """Where the trainee has no panel, the scenario sets the routes."""
    labels = {
        "route": _("Route to %(target)s"),
        "callon": _("Call-on to %(target)s"),
        "shunt": _("Shunting route to %(target)s"),
    }
    for verb, label in labels.items():
        for target, commands in _ways(scene, signal.name, verb):
            yield event(label % {"target": target}, *commands)
    if signal.name in scene.layout.routes_from:
        yield event(_("Its route is cancelled"), f"cancel {signal.name}")
    if signal.departure_light:
        yield event(_("»Polazak« lights up"), f"depart {signal.name}")


def _worked_by_trainee(scene: Scene, signal: il.Signal, trains: list[str]) -> Iterator[Offer]:
    name = signal.name
    labels = {
        "route": _("A route is set from it"),
        "callon": _("A call-on is given"),
        "shunt": _("A shunting route is set"),
    }
    for verb, label in labels.items():
        yield goal(label, _ways(scene, name, verb), _("Where to?"))
        yield ban(label, _ways(scene, name, verb), _("Where to?"))
    if signal.departure_light:
        yield goal(_("»Polazak« lights up"), only(f"departure {name}"))
    if signal.main:
        ordered = each(trains, f"instructed {{}} 1 {name}")
        yield goal(_("A train gets the instruction to pass it"), ordered)
    if name in scene.layout.routes_from:
        yield ban(_("Its route is cancelled"), only(f"command cancel {name}"))
        yield ban(_("An emergency release is used"), only(f"command release {name}"))


def for_signal(scene: Scene, name: str) -> Iterator[Offer]:
    signal = scene.layout.signals[name]
    trains = [journey.train for journey in scene.judged if journey.meets(signal)]
    yield from _faults(signal)
    yield from scene.repair(name)
    for demand in (goal, ban):
        yield demand(_("A train passes it"), each(trains, f"passed {{}} {name}"))
        if signal.beyond:
            yield demand(_("A train stops before it"), _stops_before(trains, name))
    too_fast = scene.speeding(trains, f"near {{}} {name} {AT_IT}")
    yield ban(_("A train is too fast here"), too_fast, _("Faster than what?"))
    if scene.seat == "panel":
        yield from _worked_by_trainee(scene, signal, trains)
    else:
        yield from _worked_by_others(scene, signal)


def for_switch(scene: Scene, name: str) -> Iterator[Offer]:
    switch = scene.layout.switches[name]
    labels = {
        "normal": _("It is thrown to normal"),
        "reverse": _("It is thrown to reverse"),
        "on": _("It is put on the rail"),
        "off": _("It is taken off the rail"),
    }
    yield event(_("It loses detection"), f"fail {name}")
    yield from scene.repair(name)
    for position in switch.positions:
        yield event(labels[position], f"switch {name} {position}")
    trains = scene.reaching(switch.section)
    lying = [(say(POSITIONS[way]), [f"switch {name} {way}"]) for way in switch.positions]
    for demand in (goal, ban):
        yield demand(_("A train runs over it"), each(trains, f"in {{}} {switch.section}"))
        if scene.seat == "panel":
            yield demand(_("It lies in a given position"), lying, _("In which position?"))
    if scene.seat != "cab":
        for demand in (goal, ban):
            yield demand(_("The trainee throws it"), only(f"command switch {name}"))
    too_fast = scene.speeding(trains, f"in {{}} {switch.section}")
    yield ban(_("A train is too fast here"), too_fast, _("Faster than what?"))


def for_crossing(scene: Scene, name: str) -> Iterator[Offer]:
    sections = scene.layout.crossings[name].sections
    trains = list(dict.fromkeys(train for part in sections for train in scene.reaching(part)))
    yield event(_("The crossing fails"), f"fail {name}")
    yield from scene.repair(name)
    for demand in (goal, ban):
        yield demand(_("A train stops before it"), _stops_before(trains, name))
    if scene.seat == "cab":
        sounded = each(trains, "command horn", f"near {{}} {name} {BEFORE_IT}")
        yield goal(_("The horn is sounded before it"), sounded)
    if scene.seat == "panel":
        ordered = each(trains, f"instructed {{}} 8 {name}")
        yield goal(_("A train gets the instruction to pass it"), ordered)
    too_fast = scene.speeding(trains, f"near {{}} {name} {AT_IT}")
    yield ban(_("A train is too fast here"), too_fast, _("Faster than what?"))


def for_marker(scene: Scene, name: str) -> Iterator[Offer]:
    marker = scene.layout.markers[name]
    trains = scene.reaching(marker.section)
    if marker.turntable:
        yield event(_("It is aligned with the track"), f"turntable {name} aligned")
        yield event(_("It is turned away"), f"turntable {name} away")
    elif marker.entry == HUMP_SIGNAL:
        for entry in signs_of("hump"):
            label = _("It shows »%(sign)s«") % {"sign": staff_signs()[entry].name}
            yield event(label, f"hump {name} {entry}")
    else:
        yield event(_("It is taken away or cleared"), f"marker {name} off")
        yield event(_("It is put back"), f"marker {name} on")
    for demand in (goal, ban):
        yield demand(_("A train passes it"), each(trains, f"passed {{}} {name}"))
        yield demand(_("A train stops before it"), _stops_before(trains, name))
    too_fast = scene.speeding(trains, f"near {{}} {name} {AT_IT}")
    yield ban(_("A train is too fast here"), too_fast, _("Faster than what?"))
