"""Reads and plays the files in cases/. The format is at the top of cases/lipa.cases.

Besides that, a layout may be the name of a file in samples/, and `expect` knows kind=KIND (of a
reason), X.departure=true|false and routes=ID,ID (all that stand, or none).
"""

from dataclasses import dataclass, field
from pathlib import Path

from aspects import interlocking as il
from aspects.catalogue.loader import load_catalogue

HERE = Path(__file__).parent


@dataclass
class Case:
    title: str
    layout: str = ""
    steps: list[tuple[str, list[str]]] = field(default_factory=list)


def read_cases(name: str = "*") -> list[Case]:
    cases: list[Case] = []
    for path in sorted((HERE / "cases").glob(f"{name}.cases")):
        for line in path.read_text(encoding="utf-8").splitlines():
            word, _, rest = line.strip().partition(" ")
            if word == "case":
                cases.append(Case(rest))
            elif word == "layout":
                cases[-1].layout = rest
            elif word == "expect":
                cases[-1].steps[-1][1].extend(rest.split())
            elif word and not word.startswith("#"):
                cases[-1].steps.append((line.strip(), []))
    return cases


def layout_named(name: str) -> il.Layout:
    if name in il.station_names():
        return il.load_station(name)
    path = HERE / "cases" / name if name.endswith(".yaml") else HERE / "samples" / f"{name}.yaml"
    return il.read_layout(path.read_bytes())


def edited(station: str, *changes: str, add: str = "") -> il.Layout:
    """A built-in station with text replaced, given as old, new, old, new…"""
    source = il.station_source(station)
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in source
        source = source.replace(old, new, 1)
    return il.read_layout(source + add)


def run(layout: il.Layout, script: str, state=None) -> tuple[il.State, list[il.Event]]:
    """Commands separated by semicolons, which must all be accepted."""
    state, events = state or il.State(), []
    for command in script.split(";"):
        state, outcome = il.step(layout, state, command)
        assert outcome.accepted, (command, outcome.reasons)
        events += outcome.events
    return state, events


def refusals(layout: il.Layout, script: str) -> set[tuple[str, str]]:
    """The kind and element of each reason against a script's last command."""
    *first, last = script.split(";")
    reasons = il.step(layout, il.play(layout, first), last)[1].reasons
    return {(reason.kind, reason.element) for reason in reasons}


def _observed(state: il.State, view: il.Overview, outcome: il.Outcome, key: str) -> set[str]:
    if key == "event":
        return {event.kind for event in outcome.events}
    if key in ("because", "kind"):
        return {r.element if key == "because" else r.kind for r in outcome.reasons}
    if key == "routes":
        return {",".join(sorted(route.route.id for route in view.routes)) or "none"}
    group, _, name = key.partition(".")
    if group == "switch":
        return {view.switches[name].position}
    if group == "standing":
        train = state.train(name)
        return set(train.sections) if train and not train.speed else set()
    if group == "crossing":
        return {view.crossings[name]}
    if name in ("speed", "departure"):
        return {str(getattr(view.signals[group], name)).lower()}
    if (aspect := view.signals[key].aspect) is None:
        return {"dark"}
    sign = load_catalogue().entries[aspect]
    return {sign.code or sign.name.split("(")[0].strip().replace(" ", "_")}


def check(case: Case) -> None:
    layout, state = layout_named(case.layout), il.State()
    for command, expected in case.steps:
        before, (state, outcome) = state, il.step(layout, state, command)
        assert outcome.accepted is ("refused" not in expected), (command, outcome.reasons)
        assert outcome.accepted or state == before
        view = il.overview(layout, state)
        for key, _, wanted in (item.partition("=") for item in expected if item != "refused"):
            seen = _observed(state, view, outcome, key.removeprefix("no-"))
            holds = bool(seen & set(wanted.split("|"))) != key.startswith("no-")
            assert holds, f"after `{command}`, {key} is {seen}"
