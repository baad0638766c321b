"""A counterexample, played on the engine and told in plain words."""

from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.layouts.schema import GROUPS
from aspects.interlocking.reasons import DIRECTIONS, POSITIONS
from aspects.interlocking.verification import Violation
from aspects.interlocking.verification.stages import Step
from aspects.interlocking.verification.steps import SETTING, routes_set
from aspects.text import LANGUAGES, Text
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.wording import worded

AT_REST = Text(
    "Nijedan vozni put nije postavljen i svi su odsjeci slobodni.",
    "No route is set, and all sections are free.",
)
_SENTENCES = {
    "route": Text(
        "Prometnik postavlja vozni put od {name} do {other}{via}.",
        "The dispatcher sets the route from {name} to {other}{via}.",
    ),
    "callon": Text(
        "Prometnik daje opreznu vožnju od {name} do {other}{via}.",
        "The dispatcher gives a call-on from {name} to {other}{via}.",
    ),
    "shunt": Text(
        "Prometnik postavlja manevarski vozni put od {name} do {other}{via}.",
        "The dispatcher sets the shunting route from {name} to {other}{via}.",
    ),
    "cancel": Text(
        "Prometnik opoziva vozni put od signala {name}.",
        "The dispatcher cancels the route from signal {name}.",
    ),
    "release": Text(
        "Prometnik prisilno razrješava vozni put od signala {name}.",
        "The dispatcher gives an emergency release for the route from signal {name}.",
    ),
    "switch": Text(
        "Prometnik prebacuje skretnicu {name} u {other}.",
        "The dispatcher throws switch {name} to {other}.",
    ),
    "consent": Text(
        "Privola na pruzi {name} sada vrijedi {other}.",
        "The consent on line {name} is now {other}.",
    ),
    "wait": Text("Prolazi {name} s.", "Time passes: {name} s."),
    "repair": Text("Kvar na {name} je otklonjen.", "The fault at {name} is repaired."),
}
_VIA = Text(" preko {name}", " via {name}")


class Frame(NamedTuple):
    """The station after a step."""

    text: Text
    state: il.State
    subjects: tuple[str, ...] = ()  # the elements that the step names
    events: tuple[Text, ...] = ()


def frames(layout: il.Layout, steps: list[Step]) -> list[Frame]:
    """Return the station at rest and after each step. Raises RefusedError for a refused step."""
    layout = layout.worked_by_hand()  # as it was searched
    played = [Frame(AT_REST, il.State())]
    for step in steps:
        state = played[-1].state
        remark = step.remark and Text(*(f"{words[0].upper()}{words[1:]}." for words in step.remark))
        command = il.parse_command(layout, step.command) if step.command else None
        if command is None:
            played += [Frame(remark, state)] if remark else []
            continue
        after, outcome = il.step(layout, state, command)
        if not outcome.accepted:
            raise il.RefusedError(command, outcome.reasons)
        events = tuple(event.text for event in outcome.events)
        named = 0 if command.verb == "wait" else 2 if command.verb in SETTING else 1
        played.append(Frame(remark or _told(command), after, command.words[:named], events))
    return played


def _told(command: il.Command) -> Text:
    name, other, *_ = (*command.words, "")
    if command.verb not in _SENTENCES or (command.verb == "switch" and other in ("on", "off")):
        return Text(*(f"{worded(str(command), language)}." for language in LANGUAGES))
    via = command.option("via")
    words = {"switch": POSITIONS, "consent": DIRECTIONS}.get(command.verb, {})
    return _SENTENCES[command.verb].format(
        name=name, other=words.get(other, other), via=_VIA.format(name=via) if via else ""
    )


def culprits(violation: Violation) -> list[str]:
    """Return the names in a violation. Its numbers are speeds."""
    return [name for name in (violation.element, *violation.details) if isinstance(name, str)]


def element_ids(document: Document, names: list[str]) -> list[str]:
    """Return the drawing's ids of those names that it has. A slip stands for its halves."""
    ids = [f"{group}/{name}" for name in names for group in GROUPS if name in document[group]]
    halves = (name[:-1] for name in names if name.endswith(("a", "b")))
    return ids + [f"double_slips/{name}" for name in halves if name in document["double_slips"]]


def suspect_rows(document: Document, layout: il.Layout, steps: list[Step]) -> dict[int, str]:
    """Return the project table's rows, by their numbers, for the routes that the steps set."""
    commands = [il.parse_command(layout, step.command) for step in steps if step.command]
    ends = {
        (route.start, route.target) for command in commands for route in routes_set(layout, command)
    }
    return {
        number: f"{row['start']} → {row['target']}"
        for number, row in enumerate(document.data["routes"])
        if (row["start"], row["target"]) in ends
    }
