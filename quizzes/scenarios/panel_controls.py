"""What the panel offers for the element that the dispatcher has picked.

Nothing here says whether a command will be accepted: that is for the interlocking to answer.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import pgettext_lazy

from aspects import drawing
from aspects import interlocking as il
from aspects.diagram import Diagram, Mark, describe, diagram_of
from aspects.interlocking.meaning import croatian
from aspects.interlocking.overview import RouteView, route_views, running_timers
from aspects.interlocking.state import current
from aspects.interlocking.trains.ends import carried
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.scenarios import panel_notices, runner, runs
from quizzes.scenarios.looks import signal_picture
from quizzes.scenarios.models import Run
from quizzes.scenarios.staff_controls import departures, sign_buttons
from quizzes.scenarios.train_cards import panel_cards

MODES = ("route", "callon", "shunt")
BORROWED_RULES = 16  # the training assumption that a foreign station follows Croatian rules
STATUSES = {
    "setting": pgettext_lazy("route", "being set"),
    "unsignalled": pgettext_lazy("route", "locked, signal failed"),
    "set": pgettext_lazy("route", "set"),
    "stopped": pgettext_lazy("route", "signal at stop"),
    "entered": pgettext_lazy("route", "in use"),
    "cancelling": pgettext_lazy("route", "being cancelled"),
    "releasing": pgettext_lazy("route", "emergency release"),
    "overlap": pgettext_lazy("route", "overlap held"),
}

_choices = lru_cache(maxsize=512)(il.choices)


class Button(NamedTuple):
    label: str
    action: str


class Target(NamedTuple):
    action: str
    name: str
    via: str | None
    clicks: tuple[str, ...]  # the elements that stand for it on the diagram


@dataclass
class Picked:
    kind: str
    name: str
    buttons: list[Button] = field(default_factory=list)
    faults: list[Button] = field(default_factory=list)
    modes: list[tuple[str, str]] = field(default_factory=list)
    mode: str = ""
    targets: list[Target] = field(default_factory=list)
    narrowed: str = ""  # a target that was clicked, and that several ways lead to


def _target(layout: il.Layout, choice: il.Choice) -> Target:
    last = choice.routes[-1]
    track = layout.lines[last.block.line].sections if last.block else last.sections[-1:]
    return Target(str(choice.command), choice.target, choice.via, (choice.target, *track))


def _signal(layout: il.Layout, state: il.State, picked: Picked, wanted: list[str]) -> None:
    name, signal, choices = picked.name, layout.signals[picked.name], _choices(layout, picked.name)
    labels = {"route": _("Train route"), "callon": _("Call-on"), "shunt": _("Shunting")}
    verbs = {choice.command.verb for choice in choices}
    picked.modes = [(mode, labels[mode]) for mode in MODES if mode in verbs]
    picked.mode = next((mode for mode in (*wanted[:1], *MODES) if mode in verbs), "")
    picked.targets = [_target(layout, c) for c in choices if c.command.verb == picked.mode]
    if ways := [target for target in picked.targets if wanted[1] in target.clicks]:
        picked.targets, picked.narrowed = ways, wanted[1]
    if any(layout.routes[lock.route].start == name for lock in state.locks):
        picked.buttons.append(Button(_("Cancel the route"), f"cancel {name}"))
        picked.buttons.append(Button(_("Emergency release"), f"release {name}"))
    elif name in state.called:
        picked.buttons.append(Button(_("Withdraw the call-on"), f"cancel {name}"))
    elif name in layout.blocks:
        picked.buttons.append(Button(_("Call-on"), f"callon {name} {layout.blocks[name].line}"))
    elif name in layout.standing and name not in state.held:
        picked.buttons.append(Button(_("Hold it at stop"), f"cancel {name}"))
    if signal.departure_light:
        picked.buttons.append(Button(_("Light »Polazak«"), f"depart {name}"))
    lamps = {"red": _("Red lamp"), "yellow": _("Yellow lamp"), "green": _("Green lamp")}
    picked.faults.append(Button(_("Go dark"), f"fail {name} dark"))
    picked.faults += [
        Button(label, f"fail {name} {lamp}")
        for lamp, label in lamps.items()
        if lamp in signal.system.lamps
    ]


def _switch(layout: il.Layout, state: il.State, name: str) -> list[Button]:
    labels = {
        "normal": _("Throw to normal"),
        "reverse": _("Throw to reverse"),
        "on": _("Put on the rail"),
        "off": _("Take off the rail"),
    }
    others = (p for p in layout.switches[name].positions if p != il.position(layout, state, name))
    return [Button(labels[position], f"switch {name} {position}") for position in others]


def _line(layout: il.Layout, state: il.State, name: str) -> list[Button]:
    if il.consent(layout, state, name) == "east":
        return [Button(_("Turn the consent west"), f"consent {name} west")]
    return [Button(_("Turn the consent east"), f"consent {name} east")]


def _section(layout: il.Layout, state: il.State, name: str) -> list[Button]:
    section = layout.sections[name]
    buttons = _line(layout, state, section.line) if section.line else []
    if name in state.marked:
        buttons.append(Button(_("Report it clear"), f"clear {name}"))
    else:
        buttons.append(Button(_("Report it occupied"), f"occupy {name}"))
    if section.plain:
        placing = f"train {_new_train(state)} {name}"
        buttons.append(Button(_("Place an eastbound train"), f"{placing} east"))
        buttons.append(Button(_("Place a westbound train"), f"{placing} west"))
    return buttons


def _train(train: il.Train) -> list[Button]:
    buttons = [
        Button(_("Order it to proceed"), f"authorize {train.name}"),
        Button(_("Change its direction"), f"reverse {train.name}"),
        Button(_("Stop it"), f"stop {train.name}")
        if train.wanted is None
        else Button(_("Let it follow the signals"), f"drive {train.name} auto"),
    ]
    driven = not train.halted and train.crew.kind != "wagons"
    return [*(buttons if driven else []), Button(_("Take it off"), f"remove {train.name}")]


def _lost_signs(train: il.Train) -> list[Button]:
    labels = {"head": _("Lose the head sign"), "tail": _("Lose the tail sign")}
    whole = (end for end in labels if carried(train, end))
    return [Button(labels[end], f"carry {train.name} {end} none") for end in whole]


def _new_train(state: il.State) -> str:
    return next(name for name in map(str, count(101)) if not state.train(name))


def _arrivals(layout: il.Layout, state: il.State) -> list[Button]:
    """One for each line whose consent leads in from the layout's edge."""
    behind = {"east": "west", "west": "east"}
    return [
        Button(_("Send a train along %s") % name, f"arrive {_new_train(state)} {name}")
        for name, line in layout.lines.items()
        if behind[il.consent(layout, state, name)] in dict(line.edges)
    ]


def picked_element(layout: il.Layout, state: il.State, pick: str) -> Picked | None:
    """`pick` is a kind and a name; for a signal, then a mode and a target that was clicked."""
    kind, name, *wanted = pick.split() + [""] * 4
    picked, train = Picked(kind, name), state.train(name)
    if kind == "signal" and name in layout.signals:
        _signal(layout, state, picked, wanted)
    elif kind == "switch" and name in layout.switches:
        picked.buttons = _switch(layout, state, name)
    elif kind == "line" and name in layout.lines:
        coming = [one for one in _arrivals(layout, state) if one.action.endswith(f" {name}")]
        picked.buttons = _line(layout, state, name) + coming
    elif kind == "section" and name in layout.sections:
        picked.buttons = _section(layout, state, name)
    elif kind == "train" and train:
        picked.mode = wanted[0] if wanted[0].isdecimal() else ""  # an instruction's number
        picked.faults = [] if train.crew.kind == "wagons" else _lost_signs(train)
        picked.buttons = [Button(*sign) for sign in sign_buttons(state, train)] + _train(train)
    elif kind != "crossing" or name not in layout.crossings:
        return None
    if kind in ("switch", "crossing") and not state.is_lost(name):
        picked.faults.append(Button(_("Lose detection"), f"fail {name}"))
    if kind == "section" and (name, "occupied") not in state.faults:
        picked.faults.append(Button(_("False occupation"), f"fail {name}"))
    if kind not in ("line", "train") and any(name == at for at, _fault in state.faults):
        picked.faults.append(Button(_("Repair"), f"repair {name}"))
    return picked


def _about(layout: il.Layout, state: il.State, name: str, sealed: bool) -> dict[str, Any]:
    told = il.explain(layout, state, name)
    about: dict[str, Any] = {
        "shown": told.shown,
        "picture": signal_picture(layout, name, told.shown),
    }
    if not sealed:
        about["sign"] = catalogue().entries.get(told.shown.aspect or "")
        about["why"] = [(reason.text, il.basis(reason)) for reason in told.why]
        about["meaning"] = [(point.text, il.basis(point)) for point in told.meaning.points]
    return about


def _foreign(layout: il.Layout) -> bool:
    return not all(map(croatian, layout.signals.values()))


def _status(state: il.State, view: RouteView) -> str:
    """A route from a failed signal waits for ever, though it is secured for an order."""
    route = view.route
    failed = any(element == route.start for element, _ in state.faults)
    unsettled = any(state.is_moving(name) or state.is_lost(name) for name in route.footprint)
    return "unsignalled" if view.status == "setting" and failed and not unsettled else view.status


def route_rows(layout: il.Layout, state: il.State) -> list[tuple[RouteView, str, int | None]]:
    left = {timer.element: timer.seconds for timer in running_timers(layout, state)}
    views = route_views(layout, state)
    return [(view, str(STATUSES[_status(state, view)]), left.get(view.route.id)) for view in views]


def marks_for(picked: Picked | None, blamed: list[runner.Note]) -> dict[Any, Mark]:
    marks: dict[Any, Mark] = {}
    if picked:
        marks = {target.name: "target" for target in picked.targets}
        marks[picked.kind, picked.name] = "selected"
    return marks | {note.element: "obstacle" for note in blamed}


def _unnamed(diagram: Diagram, layout: il.Layout, state: il.State) -> Diagram:
    """Tooltips and screen readers then tell how a signal looks, not what its aspect is called."""

    def looks(name: str) -> str:
        picture = signal_picture(layout, name, il.show(layout, state, name))
        return say(drawing.describe(picture.look)) if picture else ""

    signals = tuple(one.model_copy(update={"sign": looks(one.name)}) for one in diagram.signals)
    return diagram.model_copy(update={"signals": signals})


def picked_words(
    diagram: Diagram, layout: il.Layout, state: il.State, picked: Picked, sealed: bool = False
) -> dict[str, Any]:
    """Return what the card of the picked element says of it."""
    wanted = (picked.kind, picked.name)
    element = next((e for e in diagram.elements if (e.kind, e.name) == wanted), None)
    told = describe(element.model_copy(update={"mark": None})) if element else None
    heading, _colon, description = (say(told) or picked.name).partition(": ")
    words: dict[str, Any] = {"heading": heading, "description": description}
    if picked.kind == "signal":
        words |= _about(layout, state, picked.name, sealed)
    return words


def panel_context(context: dict[str, Any], pick: str) -> dict[str, Any]:
    """Adds to `run_context`. While a question waits, no signal gives its answer away."""
    run: Run = context["run"]
    script, layout = context["script"], context["script"].layout
    state = current(layout, context["state"].engine)
    verbs = () if run.over else runner.verbs(context["script"], context["state"])
    picked = None if context["question"] else picked_element(layout, state, pick)
    if picked:
        picked.buttons = [one for one in picked.buttons if one.action.split()[0] in verbs]
        picked.faults = [fault for fault in picked.faults if fault.action.split()[0] in verbs]
        picked.targets = picked.targets if verbs else []
    refusal = (
        None
        if run.over or context["question"]
        else panel_notices.standing_refusal(layout, context["state"], context["steps"])
    )
    blamed = list(refusal.notes) if refusal and not picked else []
    if context["last"] and not run.sealed:
        blamed += [note for note in context["last"].notes if note.kind == "incident"]
    if marks := marks_for(picked, blamed):
        diagram = diagram_of(catalogue(), layout, state, marks=marks)
    else:
        diagram = runs.unmarked_diagram(run, context["script"], context["state"])
    if run.sealed or context["question"]:
        diagram = _unnamed(diagram, layout, state)
    added = {
        "diagram": diagram,
        "picked": picked,
        "refusal": refusal,
        "borrowed": il.ASSUMPTIONS[BORROWED_RULES] if refusal and _foreign(layout) else None,
        "usage": [f"{verb} {il.USAGE[verb]}" for verb in verbs if verb in il.USAGE],
        "waiting": [] if run.over else panel_notices.waiting_trains(script, context["state"]),
        "focus": panel_notices.focus(script, context["state"], run.sealed),
        "followed": panel_notices.followed_train(layout, state),
        "next_goal": next((goal for goal in context["goals"] if goal.status == "open"), None),
        "arrivals": _arrivals(layout, state) if "arrive" in verbs else [],
        "departures": departures(layout, state),
        "routes": route_rows(layout, state),
    }
    added |= panel_cards(context["script"], context["state"], verbs, pick if picked else "")
    if picked is None:
        return added
    return added | picked_words(diagram, layout, state, picked, run.sealed)
