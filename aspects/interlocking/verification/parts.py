"""Cut a station that is too large to explore whole into parts that can be."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from aspects.interlocking.commands import Command
from aspects.interlocking.layout import Layout, Route
from aspects.interlocking.verification.track import Track
from aspects.interlocking.verification.traffic import Trains


class Part(NamedTuple):
    """The dispatcher sets only these routes, and trains come only from where they start."""

    routes: tuple[Route, ...]
    trains: int
    faults: bool

    def permits(self, command: Command, plan: tuple[Route, ...]) -> bool:
        """`plan` has the routes that the command sets."""
        first = command.words[0]
        if plan:
            return all(route in self.routes for route in plan)
        if command.verb == "consent":
            return any(route.block and route.block.line == first for route in self.routes)
        return command.verb == "switch" or any(route.start == first for route in self.routes)

    def starts(self, trains: Trains) -> bool:
        places = {(route.approach, route.direction) for route in self.routes}
        placed = all((train.sections[0], train.direction) in places for train in trains)
        return placed and len(trains) <= self.trains

    def lines(self, layout: Layout) -> set[str]:
        approaches = {route.approach for route in self.routes}
        return {name for name, line in layout.lines.items() if approaches & set(line.sections)}


def parts(layout: Layout) -> Iterator[Part]:
    """Each route alone, then each pair of routes with an element in common."""
    routes = list(layout.routes.values())
    yield from (Part((route,), trains=2, faults=True) for route in routes)
    track = Track(layout)
    near = {r: r.footprint.union([r.approach], track.crossed(r.legs)) for r in routes}
    for first, second in combinations(routes, 2):
        if near[first] & near[second]:
            yield Part((first, second), trains=1, faults=False)
