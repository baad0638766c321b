"""What the panel offers for the element that the dispatcher has picked.

Nothing here says whether a command will be accepted: that is for the interlocking to answer.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from aspects import interlocking as il
from aspects.diagram import Mark, describe, diagram_of
from aspects.store import catalogue
from quizzes.questions.question import Picture
from quizzes.scenarios import runner
from quizzes.scenarios.models import Run, Step

MODES = ("route", "callon", "shunt")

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
    narrowed: bool = False  # to the several ways to one target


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
    if ways := [target for target in picked.targets if set(wanted[1:]) & set(target.clicks)]:
        picked.targets, picked.narrowed = ways, True
    if any(layout.routes[lock.route].start == name for lock in state.locks):
        picked.buttons.append(Button(_("Cancel the route"), f"cancel {name}"))
        picked.buttons.append(Button(_("Emergency release"), f"release {name}"))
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
    return [*([] if train.halted else buttons), Button(_("Take it off"), f"remove {train.name}")]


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


def _picked(layout: il.Layout, state: il.State, pick: str) -> Picked | None:
    """`pick` is a kind and a name; for a signal, then a mode and a target that was clicked."""
    kind, name, *wanted = [*pick.split()[:4], "", ""]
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
        picked.buttons = _train(train)
    elif kind != "crossing" or name not in layout.crossings:
        return None
    if kind in ("switch", "crossing") and not state.is_lost(name):
        picked.faults.append(Button(_("Lose detection"), f"fail {name}"))
    if kind in ("signal", "switch", "crossing") and any(name == at for at, _fault in state.faults):
        picked.faults.append(Button(_("Repair"), f"repair {name}"))
    return picked


def _about_signal(layout: il.Layout, state: il.State, name: str, teach: bool) -> dict[str, Any]:
    told, entries = il.explain(layout, state, name), catalogue().entries
    sign = entries.get(told.shown.aspect or layout.signals[name].system.rest)
    look = sign.forms[0].look if sign else None
    if look is not None and told.shown.dark:
        look = look.model_copy(update={"lamps": ()}) if hasattr(look, "lamps") else None
    about: dict[str, Any] = {"shown": told.shown, "picture": look and Picture(look=look)}
    if teach:
        about["sign"] = None if told.shown.dark else sign
        about["why"] = [(reason.text, il.basis(reason)) for reason in told.why]
        about["meaning"] = [(point.text, il.basis(point)) for point in told.meaning.points]
    return about


def _refusal(steps: list[Step]) -> runner.Entry | None:
    """A refusal stays in sight while time runs, until the next command."""
    last = next((step.entry for step in steps if step.entry.verb != "wait"), None)
    return last if last and not last.accepted else None


def desk_context(context: dict[str, Any], pick: str) -> dict[str, Any]:
    """Adds to `run_context`."""
    run: Run = context["run"]
    layout, state = context["script"].layout, context["state"].engine
    verbs = () if run.over else runner.verbs(context["script"], context["state"])
    picked = None if context["question"] else _picked(layout, state, pick)
    refusal = None if run.over else _refusal(context["steps"])
    marks: dict[Any, Mark] = {}
    if picked:
        picked.buttons = [one for one in picked.buttons if one.action.split()[0] in verbs]
        picked.faults = picked.faults if "fail" in verbs else []
        picked.targets = picked.targets if verbs else []
        marks = {target.name: "target" for target in picked.targets}
        marks[picked.kind, picked.name] = "selected"
    blamed = [*(refusal.notes if refusal and not picked else ())]
    if context["last"] and not run.sealed:
        blamed += [note for note in context["last"].notes if note.kind == "incident"]
    marks |= {note.element: "obstacle" for note in blamed if note.kind in ("refusal", "incident")}
    # The names of aspects, and the reasons for them, would answer a question.
    teach = not (run.sealed or context["question"])
    diagram = diagram_of(catalogue(), layout, state, marks=marks)
    view = il.overview(layout, state)
    added = {
        "diagram": diagram,
        "picked": picked,
        "refusal": refusal,
        "verbs": verbs,
        "usage": [f"{verb} {il.USAGE[verb]}" for verb in verbs if verb in il.USAGE],
        "arrivals": _arrivals(layout, state) if "arrive" in verbs else [],
        "routes": view.routes,
        "timers": view.timers,
    }
    if picked and picked.kind == "signal":
        added |= _about_signal(layout, state, picked.name, teach)
    if picked:
        same = (e for e in diagram.elements if (e.kind, e.name) == (picked.kind, picked.name))
        added["description"] = next(map(describe, same), None)
    return added
