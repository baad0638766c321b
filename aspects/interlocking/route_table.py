"""A station's project table: each route with what it needs and what it excludes."""

from collections import defaultdict
from dataclasses import dataclass

from aspects.interlocking.commands import Command
from aspects.interlocking.conditions import Check, unmet
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout, Route, Setting
from aspects.interlocking.locking import Claim, Holders
from aspects.interlocking.state import Lock, Mode, State
from aspects.text import Text

ROUTE_KINDS = {
    "entry": Text("ulaz", "entry"),
    "short-entry": Text("kratki ulaz", "short entry"),
    "long-entry": Text("dugi ulaz", "long entry"),
    "stub-entry": Text("ulaz na krnji kolosijek", "stub entry"),
    "track-entry": Text("ulaz na kolosijek bez izlaznog signala", "entry with no exit signal"),
    "exit": Text("izlaz", "exit"),
    "short-exit": Text("kratki izlaz", "short exit"),
    "long-exit": Text("dugi izlaz", "long exit"),
    "protective": Text("od zaštitnog signala", "from a protective signal"),
    "junction": Text("preko rasputnice", "over a junction"),
    "shunting": Text("manevarski", "shunting"),
}


@dataclass(frozen=True, slots=True)
class RouteRow:
    route: Route
    command: Command
    switches: tuple[Setting, ...]
    overlap: tuple[str, ...]  # the sections of the first choice
    overlap_switches: tuple[Setting, ...]
    flank_switches: tuple[Setting, ...]
    flank_signals: tuple[str, ...]
    crossings: tuple[str, ...]
    conflicts: tuple[str, ...]  # the ids of the routes that cannot stand together with it


def _mode(layout: Layout, route: Route) -> Mode:
    """A train leaves onto the wrong track only by a call-on."""
    if route.shunting:
        return "shunt"
    return "callon" if layout.leads_wrong(route) else "route"


def _claims(layout: Layout, route: Route) -> list[Claim]:
    mode, overlaps = _mode(layout, route), range(len(route.overlaps)) or (-1,)
    return [Claim(layout, Lock.fresh(route, mode, overlap)) for overlap in overlaps]


class _Conflicts:
    """Two routes conflict if they need opposite consent, or one adds to the other's refusal."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.signals = layout, Indications(layout, State())
        self.claims = {name: _claims(layout, route) for name, route in layout.routes.items()}
        self.holding = {
            name: [Holders(layout, [claim.lock]) for claim in claims]
            for name, claims in self.claims.items()
        }
        nobody = Holders(layout, ())
        self.alone = {
            name: {reason.kind for reason in unmet(self._check(claims[0], nobody))}
            for name, claims in self.claims.items()
        }

    def _check(self, claim: Claim, holders: Holders) -> Check:
        state, post = self.signals.state, claim.route.posts[0]
        return Check(self.layout, state, holders, self.signals, claim, post, standing=False)

    def between(self, a: Route, b: Route) -> bool:
        if not set(a.sections).isdisjoint(b.sections):
            return True
        if a.block and b.block and a.block.line == b.block.line and a.direction != b.direction:
            return True
        return all(
            any(r.kind not in self.alone[a.id] for r in unmet(self._check(claim, holders)))
            for claim in self.claims[a.id]
            for holders in self.holding[b.id]
        )


def _conflicts(layout: Layout) -> dict[str, set[str]]:
    users, names = defaultdict(set), {}
    for route in layout.routes.values():
        guards = (name for flank in route.flanks for name in flank.signals)
        names[route.id] = route.footprint.union(guards, (route.approach, route.target))
        for name in names[route.id]:
            users[name].add(route.id)
    test, found = _Conflicts(layout), defaultdict(set)
    for route in layout.routes.values():
        for other in route.excludes.union(*(users[name] for name in names[route.id])):
            if other > route.id and test.between(route, layout.routes[other]):
                found[route.id].add(other)
                found[other].add(route.id)
    return found


def route_table(layout: Layout, *, with_conflicts: bool = True) -> tuple[RouteRow, ...]:
    """Return a row for each route. Finding the conflicts takes most of the time."""
    conflicts = _conflicts(layout) if with_conflicts else {}
    rows = []
    for route in layout.routes.values():
        claim = _claims(layout, route)[0]
        words = (route.start, route.target, *(("via", route.via) if route.via else ()))
        rows.append(
            RouteRow(
                route,
                Command(_mode(layout, route), words),
                tuple(setting for leg in route.switches for setting in leg),
                claim.overlap.sections,
                claim.overlap.switches,
                tuple(dict.fromkeys(claim.flank_switches)),
                tuple(dict.fromkeys(name for flank in route.flanks for name in flank.signals)),
                tuple(claim.crossings),
                tuple(sorted(conflicts.get(route.id, ()))),
            )
        )
    return tuple(rows)
