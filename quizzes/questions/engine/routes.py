"""Can a route be set? Every circumstance offered is real, and at most one stands in the way."""

from collections.abc import Iterator
from itertools import combinations
from random import Random
from typing import NamedTuple

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.diagram import diagram_of
from aspects.interlocking.locking import Claim
from aspects.interlocking.reasons import DIRECTIONS, technical
from aspects.interlocking.state import Lock
from aspects.text import Text
from quizzes.questions.engine.asking import ask, option
from quizzes.questions.engine.facts import joined, line_fact, same
from quizzes.questions.engine.scenes import Scene, Theme, played
from quizzes.questions.question import Question

CIRCUMSTANCES = 3
_ORDER = ("consent", "route", "shunt", "occupy", "fail")  # in which they can be brought about
_YES = Text(
    "Da: ništa od navedenoga ne priječi postavljanje",
    "Yes: none of these circumstances stands in its way",
)
_REAL = Text(
    "Sve okolnosti iz odgovora doista postoje, a sve je ostalo slobodno i ispravno.",
    "Every circumstance in the options is real, and all else is free and in order.",
)


class Circumstance(NamedTuple):
    objection: Text
    dismissal: Text  # why it does not matter, where it does not
    rule: str | None = technical("24(1)")


_CIRCUMSTANCES = {
    "occupy": Circumstance(
        Text("Ne: odsjek {0} je zauzet", "No: section {0} is occupied"),
        Text("Odsjek {0} ne mora biti slobodan.", "Section {0} need not be free."),
    ),
    "signal": Circumstance(
        Text("Ne: signal {0} je neosvijetljen", "No: signal {0} is dark"),
        Text(
            "Od neosvijetljenoga startnog signala vozni se put može postaviti.",
            "A route can be set from a dark start signal.",
        ),
        technical("33(7)"),
    ),
    "switch": Circumstance(
        Text("Ne: skretnica {0} nema kontrolu položaja", "No: switch {0} has lost detection"),
        Text("Ovaj vozni put ne ovisi o skretnici {0}.", "This route does not need switch {0}."),
    ),
    "derailer": Circumstance(
        Text("Ne: iskliznica {0} nema kontrolu položaja", "No: derailer {0} has lost detection"),
        Text("Iskliznica {0} ne štiti ovaj vozni put.", "Derailer {0} does not guard this route."),
    ),
    "crossing": Circumstance(
        Text("Ne: uređaj prijelaza {0} je u kvaru", "No: level crossing {0} has failed"),
        Text("Prijelaz {0} nije u ovom voznom putu.", "Crossing {0} is not in this route."),
    ),
    "route": Circumstance(
        Text("Ne: postavljen je vozni put {0}-{1}", "No: route {0}-{1} is set"),
        Text(
            "Vozni put {0}-{1} smije postojati istodobno.",
            "Route {0}-{1} may stand at the same time.",
        ),
        technical("25(1)"),
    ),
    "shunt": Circumstance(
        Text(
            "Ne: postavljen je manevarski vozni put od {0} do {1}",
            "No: a shunting route is set from {0} to {1}",
        ),
        Text(
            "Manevarski vozni put smije postojati istodobno.",
            "The shunting route does not conflict.",
        ),
        technical("25(1)"),
    ),
    "consent": Circumstance(
        Text("Ne: pruga {0} ima privolu {1}", "No: line {0} has {1} consent"),
        Text("Vozni put ne vodi na prugu {0}.", "The route does not lead onto line {0}."),
        None,
    ),
}


def _circumstance(layout: il.Layout, command: str) -> Circumstance:
    verb, name, *rest = command.split()
    if verb == "fail":
        verb = "signal" if rest else "crossing" if name in layout.crossings else "switch"
        verb = "derailer" if verb == "switch" and layout.switches[name].kind == "derailer" else verb
    other = rest[0] if rest else ""
    way = DIRECTIONS.get(other, Text(other, other))
    form = _CIRCUMSTANCES[verb]
    objection, dismissal = (
        Text(text.hr.format(name, way.hr), text.en.format(name, way.en)) for text in form[:2]
    )
    return Circumstance(objection, dismissal, form.rule)


def _arranged(
    theme: Theme, scene: Scene, route: il.Route, obstacle: str | None, random: Random
) -> tuple[tuple[str, ...], il.State]:
    """Harmless circumstances that can stand together with the obstacle, and the state."""
    obstacles = [obstacle] if obstacle else []
    # The switches are thrown beforehand, so that nothing turns on who throws them.
    claim = Claim(scene.layout, Lock.fresh(route, "route", 0 if route.overlaps else -1))
    prepared = (*scene.commands, *(f"switch {name} {lie}" for name, lie in claim.switches))
    picks = list(combinations(theme.harmless, CIRCUMSTANCES - len(obstacles)))
    for harmless in random.sample(picks, len(picks)):
        added = sorted([*harmless, *obstacles], key=lambda one: _ORDER.index(one.split()[0]))
        try:
            return harmless, played(scene.station, (*prepared, *added))
        except il.RefusedError:
            continue
    raise ValueError(f"nothing can stand together with {obstacle} at {scene.station}")


def _route_facts(layout: il.Layout, state: il.State, route: il.Route) -> Iterator[Text]:
    yield Text("Vodi odsjecima {all}.", "It runs over sections {all}.").format(
        all=", ".join(route.sections)
    )
    if route.overlaps:
        yield Text("Put proklizavanja je {all}.", "Its overlap is {all}.").format(
            all=", ".join(route.overlaps[0].sections)
        )
    switch = Text("skretnica {name}", "switch {name}")
    guards = [
        switch.format(name=name) if name.isdigit() else same(name)
        for flank in route.flanks
        for name in (*dict(flank.switches), *flank.signals)
    ]
    if guards:
        form = Text("Bočna zaštita: {all}.", "Flank protection: {all}.")
        yield form.format(all=joined(guards, ", "))
    for name, _ in route.crossings:
        form = Text("Vozni put sam zatvara prijelaz {name}.", "The route closes crossing {name}.")
        yield form.format(name=name)
    if route.block:
        yield line_fact(layout, state, route.block.line)


def ask_route(catalogue: Catalogue, theme: Theme, random: Random) -> Question:
    scene = theme.scene(random.choice(theme.scenes))
    layout, (_, start, target) = scene.layout, scene.words
    route = layout.routes[f"{start}-{target}"]
    # "Yes" is right as often as any one of the other options.
    obstacle = random.choice(theme.obstacles) if random.randrange(CIRCUMSTANCES + 1) else None
    harmless, state = _arranged(theme, scene, route, obstacle, random)
    _, outcome = il.step(layout, state, " ".join(scene.words))
    if outcome.accepted == bool(obstacle):
        raise ValueError(f"the engine disagrees on {scene.words} with {obstacle}, {harmless}")
    others = [_circumstance(layout, command) for command in harmless]
    answer = _circumstance(layout, obstacle).objection if obstacle else _YES
    reasons = [one for one in outcome.reasons if one.assumption in (None, theme.assumption)]
    # A conflict is reported for every section, and the first of each kind says enough.
    reasons = list({one.kind: one for one in reversed(reasons)}.values())[::-1]
    verdict = (
        Text("Vozni put ne može se postaviti.", "The route cannot be set.")
        if obstacle
        else Text("Vozni put može se postaviti.", "The route can be set.")
    )
    named = [word for command in (*harmless, obstacle or "") for word in command.split()[1:]]
    beyond = route.overlaps[0].sections if route.overlaps else ()
    diagram = diagram_of(
        catalogue,
        layout,
        state,
        marks={("signal", start): "subject"},
        omit=["markers"],
        around={start, target, *route.sections, *beyond, *named},
    )
    question = Text(
        "Može li se postaviti vozni put {id} ({kind})?", "Can route {id} ({kind}) be set?"
    )
    return ask(
        random,
        layout,
        diagram,
        question=question.format(id=route.id, kind=il.ROUTE_KINDS[route.kind]),
        facts=[*_route_facts(layout, state, route), _REAL],
        right=option(answer),
        wrong=[option(one.objection) for one in others] + [option(_YES)] * bool(obstacle),
        verdict=verdict,
        reasons=reasons,
        remark=joined(one.dismissal for one in others),
        rules=filter(None, [*(one.rule for one in reasons), *(one.rule for one in others)]),
        assumptions=[theme.assumption] if theme.assumption else [],
    )
