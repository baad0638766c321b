"""What a menu offers for a slot: only what makes sense with the slots before it."""

from collections.abc import Iterable, Mapping

from aspects import interlocking as il
from aspects.interlocking.instructions import FORMS
from aspects.interlocking.staff.signs import GIVEN_BY, signs_of
from aspects.interlocking.systems import tables
from quizzes.scenarios.builder import names, permissions
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.conditions import PANEL_VERBS

Values = Mapping[str, str]  # of a row's slots

ROUTES = ("route", "callon", "shunt")
MAX_CHAIN = 4  # routes, one after another, to the furthest target that is offered
ORDER_PARTS = {"AT": "at", "TO": "to", "ORDERED": "speed", "MARK": "revokes"}
# For each condition or command, the slots on which its later ones depend.
STEERING = {
    **dict.fromkeys(ROUTES, ("SIGNAL", "TARGET")),
    **dict.fromkeys(("instruct", "readback", "instructed"), ("INSTRUCTION",)),
    **dict.fromkeys(("command", "refused"), ("VERB",)),
    "shows": ("SIGNAL",),
    "switch": ("SWITCH",),
    "fail": ("DEVICE",),
    "carry": ("END",),
    "drive": ("PACE",),
}
_SEAT_VERBS = {
    "panel": (*PANEL_VERBS, "sign", *permissions.OFFERED["panel"], "confirm"),
    "cab": ("horn", "readback", "reject"),
    "shunter": ("sign", "couple", "uncouple", "switch"),
}
_ON_PLAIN_TRACK = ("called", "call", "train", "wagons")


def sections(layout: il.Layout, plain: bool = False) -> list[str]:
    """Return the station's tracks, then the lines' sections, then what lies between them."""

    def order(name: str) -> tuple[int, str]:
        section = layout.sections[name]
        rank = 0 if names.is_track(layout, name) else 1 if section.line else 3 - section.plain
        return rank, name

    return sorted((n for n in layout.sections if layout.sections[n].plain or not plain), key=order)


def _ways(layout: il.Layout, start: str, shunting: bool) -> list[tuple[il.Route, ...]]:
    """Return each route from a signal, and each chain of routes that goes on from it."""
    found: list[tuple[il.Route, ...]] = []
    chains: list[tuple[il.Route, ...]] = [()]
    for _ in range(MAX_CHAIN):
        chains = [
            (*chain, route)
            for chain in chains
            if not (chain and chain[-1].block)
            for route in layout.routes_from.get(chain[-1].target if chain else start, ())
            if route.shunting == shunting
        ]
        found += chains
    return found


def _of_route(layout: il.Layout, term: str, slot: str, values: Values) -> Iterable[str]:
    shunting = term == "shunt"
    if slot == "SIGNAL":
        starts = {route.start for route in layout.routes.values() if route.shunting == shunting}
        able = (name for name in starts if term != "callon" or layout.signals[name].system.call_on)
        return sorted(able)
    ways = _ways(layout, values.get("SIGNAL", ""), shunting)
    if slot == "TARGET":
        return (way[-1].target for way in ways)
    to_target = [
        {section for route in way for section in route.sections}
        for way in ways
        if way[-1].target == values.get("TARGET")
    ]
    # Only a section that some of the ways have, and others do not, tells them apart.
    return (name for name in sections(layout) if len({name in way for way in to_target}) > 1)


def _signals(layout: il.Layout, term: str) -> list[str]:
    if term in ("depart", "departure"):
        return sorted(name for name, signal in layout.signals.items() if signal.departure_light)
    if term in ("cancel", "release"):
        return sorted(layout.routes_from)
    return sorted(n for n, signal in layout.signals.items() if term != "proceed" or signal.beyond)


def _markers(layout: il.Layout, term: str) -> list[str]:
    hump = signs_of("hump")
    signs = (marker for marker in layout.markers.values() if not marker.turntable)
    return [marker.name for marker in signs if term != "hump" or marker.entry in hump]


def _subjects(script: Script, verb: str) -> Iterable[str]:
    """Return what a trainee's command of this kind names first."""
    layout = script.layout
    if verb in ROUTES:
        return _of_route(layout, verb, "SIGNAL", {})
    if verb in ("cancel", "release", "depart"):
        return _signals(layout, verb)
    others = {"switch": layout.switches, "consent": layout.lines, "turntable": (), "": ()}
    return others.get(verb, script.names.trains)


def _order_places(layout: il.Layout, term: str, values: Values) -> list[str]:
    if values.get("INSTRUCTION") == "1":
        stops = (n for n in layout.markers if (duty := layout.duty(n)) and duty.does == "stop")
        return [*_signals(layout, "proceed"), *stops]
    if values.get("INSTRUCTION") == "8":
        return list(layout.crossings)
    things = [*sorted(layout.signals), *layout.crossings, *layout.markers]
    return things if term == "instructed" else [*things, *sections(layout)]


def offered(script: Script, term: str, slot: str, values: Values) -> list[str]:
    """Return the words for a slot of a condition or a command, in the menu's order."""
    return list(dict.fromkeys(_offered(script, term, slot, values)))


def _offered(script: Script, term: str, slot: str, values: Values) -> Iterable[str]:
    layout, signals = script.layout, sorted(script.layout.signals)
    if term in ROUTES and slot in ("SIGNAL", "TARGET", "VIA"):
        return _of_route(layout, term, slot, values)
    match slot:
        case "SIGNAL":
            return _signals(layout, term)
        case "SECTION":
            return sections(layout, term in _ON_PLAIN_TRACK)
        case "LINE":
            return (name for name, line in layout.lines.items() if term != "arrive" or line.edges)
        case "PLACE":
            return (*signals, *layout.markers, *sections(layout))
        case "DEVICE":
            return (*signals, *layout.switches, *layout.crossings, *sections(layout))
        case "AT" | "TO":
            return _order_places(layout, term, values)
        case "SPOT" if term == "instructed":
            return _order_places(layout, term, values)
        case "MARKER":
            return _markers(layout, term)
        case "TURNTABLE":
            return (name for name, marker in layout.markers.items() if marker.turntable)
        case "ASPECT":
            signal = layout.signals.get(values.get("SIGNAL", ""))
            return (*signal.system.aspects, "dark") if signal else ()
        case "POSITION":
            switch = layout.switches.get(values.get("SWITCH", ""))
            return switch.positions if switch else ()
        case "CARRIED":
            end = tables().train_ends.get(values.get("END", ""))
            return ("usual", "none", *end.others, *end.unfit) if end else ()
        case "SIGN" if term == "sign":
            return signs_of(*GIVEN_BY["SIGN"])
        case "PUSH":
            return signs_of(*GIVEN_BY["PUSH"])
        case "VERB":
            return _SEAT_VERBS[script.file.seat]
        case "NAME":
            return _subjects(script, values.get("VERB", ""))
        case "PACE":
            return ("auto", *map(str, range(0, layout.top_speed + 1, 5)))
    return names.CHOICES.get(slot) or script.names.choices(slot)


def need(script: Script, term: str, slot: str, values: Values) -> bool | None:
    """Return whether an optional slot must be filled after all, or None if it has no place."""
    if term in ("instruct", "readback") and slot in ORDER_PARTS:
        forms = {str(number): form for number, form in FORMS.items()}
        form, part = forms.get(values.get("INSTRUCTION", "")), ORDER_PARTS[slot]
        return part in form.needs if form and part in (*form.needs, *form.may_have) else None
    if slot == "FAULT" and values.get("DEVICE") not in script.layout.signals:
        return None
    if slot == "AT" and values.get("PACE") == "auto":
        return None
    return False
