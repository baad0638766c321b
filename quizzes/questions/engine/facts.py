"""A situation in words: all that the answer depends on."""

from collections.abc import Iterable, Iterator

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.diagram.words import MASTS, ROLES
from aspects.interlocking.reasons import DIRECTIONS
from aspects.text import Text
from quizzes.questions.engine.scenes import is_croatian

_ROUTE = Text(
    "Osiguran je vozni put {id} ({kind}): {way}, {speed}.",
    "Route {id} ({kind}) is secured: {way}, {speed}.",
)
_CALL_ON = Text(
    "Vlak se s osobitom opreznošću prima voznim putem {id}, na kolosijek {track}.",
    "A train is being admitted with special caution over route {id}, onto track {track}.",
)
_SHUNTING = Text(
    "Postavljen je manevarski vozni put od {start} do {target}.",
    "A shunting route is set from {start} to {target}.",
)
_WITH_BLOCK = Text(
    "Pruga {line} ima automatski pružni blok i privolu {way}.",
    "Line {line} has automatic block, and {way} consent.",
)
_WITHOUT_BLOCK = Text(
    "Pruga {line} nema automatski pružni blok.", "Line {line} has no automatic block."
)


def same(words: str) -> Text:
    return Text(words, words)


def joined(texts: Iterable[Text], separator: str = " ") -> Text:
    listed = [text for text in dict.fromkeys(texts) if text.hr]
    return Text(separator.join(t.hr for t in listed), separator.join(t.en for t in listed))


def named(catalogue: Catalogue, aspect: str | None) -> Text:
    return same(f"»{catalogue.entries[aspect or ''].name}«")


def signal_fact(layout: il.Layout, signal: il.Signal) -> Text:
    role = ROLES[signal.kind]
    if mast := layout.mast(signal.name):
        role = Text("{mast} {role}", "{mast} {role}").format(mast=MASTS[mast], role=role)
    elif signal.system.name.startswith("semaphore"):
        role = Text("likovni {role}", "mechanical {role}").format(role=role)
    if signal.subject:
        form = Text("{name} je {role} signala {main}.", "{name} is the {role} for signal {main}.")
    else:
        form = Text("{name} je {role}.", "{name} is {a} {role}.")
    article = "an" if role.en.startswith("e") else "a"
    return form.format(name=signal.name, role=role, main=signal.subject, a=article)


def line_fact(layout: il.Layout, state: il.State, line: str) -> Text:
    form = _WITH_BLOCK if layout.lines[line].block else _WITHOUT_BLOCK
    return form.format(line=line, way=DIRECTIONS[il.consent(layout, state, line)])


def _speed(layout: il.Layout, route: il.Route) -> Text:
    if not route.speed:
        return Text("bez ograničenja brzine", "with no speed restriction")
    if not is_croatian(layout):  # Priloga 6 gives no km/h
        return Text("ograničenom brzinom", "at restricted speed")
    return Text("najviše {v} km/h", "at up to {v} km/h").format(v=route.speed)


def route_facts(layout: il.Layout, state: il.State, route: il.Route, mode: str) -> Iterator[Text]:
    if mode != "route":
        form = _CALL_ON if mode == "callon" else _SHUNTING
        ends = {"start": route.start, "target": route.target, "track": route.sections[-1]}
        yield form.format(id=route.id, **ends)
        return
    diverging = any(lie == "reverse" for leg in route.legs for _, lie in leg.switches)
    yield _ROUTE.format(
        id=route.id,
        kind=il.ROUTE_KINDS[route.kind],
        way=Text("u skretanje", "diverging") if diverging else Text("u pravac", "straight"),
        speed=_speed(layout, route),
    )
    if route.block and is_croatian(layout):
        yield line_fact(layout, state, route.block.line)


def own_line(layout: il.Layout, state: il.State, signal: il.Signal) -> Iterator[Text]:
    if signal.kind == "block":
        yield line_fact(layout, state, layout.blocks[signal.name].line)


def situation(layout: il.Layout, state: il.State, signal: il.Signal) -> Iterator[Text]:
    """The signal, every route in the order of travel, and what is occupied."""
    yield signal_fact(layout, signal)
    yield from own_line(layout, state, signal)
    sign = 1 if signal.direction == "east" else -1
    routes = [(layout.routes[lock.route], lock.mode) for lock in state.locks]
    for route, mode in sorted(routes, key=lambda one: sign * one[0].legs[0].points[0][0]):
        yield from route_facts(layout, state, route, mode)
    if routes:
        yield Text("Drugih voznih putova nema.", "No other route is set.")
    else:
        yield Text("Nije postavljen nijedan vozni put.", "No route is set.")
    if state.occupied:
        form = Text("Zauzet je samo odsjek {names}.", "Only section {names} is occupied.")
        yield form.format(names=", ".join(sorted(state.occupied)))
    elif signal.kind == "block":
        yield Text("Svi su odsjeci slobodni.", "Every section is free.")
