"""A layout as a dispatcher plans on it: the places where trains wait, and the hops between them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.layout import Direction, Leg, Setting, opposite

MAX_WAYS_BY_ORDER = 16  # from one place


class Stop(NamedTuple):
    """The far end of a section, where a train waits until it may go on."""

    section: str
    direction: Direction


@dataclass(frozen=True, eq=False)
class Hop:
    """The way from one stop to the next: a route, a block, or a way that no signal leads over."""

    to: Stop
    sections: tuple[str, ...]
    switches: tuple[Setting, ...] = ()
    route: il.Route | None = None
    line: str | None = None  # the one that it leads onto

    @property
    def footprint(self) -> frozenset[str]:
        """Every element whose state it depends on."""
        return self.route.footprint if self.route else frozenset(self.sections)


class Network:
    """Works out each stop's hops when they are first asked for."""

    def __init__(self, layout: il.Layout) -> None:
        self.layout = layout
        self._hops: dict[Stop, tuple[Hop, ...]] = {}
        self._stops: dict[Stop, bool] = {}

    def signal_at(self, stop: Stop) -> il.Signal | None:
        end = self.layout.sections[stop.section].legs[0].end(stop.direction)
        signal = self.layout.guard(end, stop.direction)
        return signal if signal and signal.section == stop.section else None

    def is_edge(self, stop: Stop) -> bool:
        """Return whether a train leaves the layout there."""
        section = self.layout.sections[stop.section]
        return bool(section.line) and section.buffer != stop.direction and not self._onward(stop)

    def is_stop(self, stop: Stop) -> bool:
        if stop not in self._stops:
            self._stops[stop] = self._is_stop(stop)
        return self._stops[stop]

    def hops(self, stop: Stop) -> tuple[Hop, ...]:
        """Return the ways on, the quickest first. None leads onto the wrong track."""
        if stop not in self._hops:
            self._hops[stop] = tuple(self._find_hops(stop))
        return self._hops[stop]

    def hop_over(self, route: il.Route) -> Hop:
        sections = route.sections + (route.block.sections if route.block else ())
        switches = tuple(setting for leg in route.switches for setting in leg)
        line = route.block.line if route.block else None
        return Hop(Stop(sections[-1], route.direction), sections, switches, route, line)

    def _onward(self, stop: Stop) -> tuple[Leg, ...]:
        end = self.layout.sections[stop.section].legs[0].end(stop.direction)
        return self.layout.legs_from(end, stop.direction)

    def _train_routes(self, signal: il.Signal | None) -> list[il.Route]:
        routes = self.layout.routes_from.get(signal.name, ()) if signal else ()
        return [route for route in routes if not route.shunting]

    def _is_stop(self, stop: Stop) -> bool:
        signal, onward = self.signal_at(stop), self._onward(stop)
        if not onward or stop in self.layout.unsignalled_ends:
            return True
        if signal and (signal.main or self._train_routes(signal)):
            return True
        line = self.layout.sections[stop.section].line
        return bool(line) and self.layout.sections[onward[0].section].line != line

    def _find_hops(self, stop: Stop) -> Iterator[Hop]:
        layout, signal = self.layout, self.signal_at(stop)
        if signal and signal.name in layout.blocks:
            block = layout.blocks[signal.name]
            yield Hop(Stop(block.sections[-1], stop.direction), block.sections)
        elif routes := self._train_routes(signal):
            routes.sort(key=lambda route: _preference(layout, route))
            for route in routes:
                if not layout.leads_wrong(route) and not any(leg.derailers for leg in route.legs):
                    yield self.hop_over(route)
        else:
            ways = self._by_order(stop.direction, (), self._onward(stop))
            yield from islice(ways, MAX_WAYS_BY_ORDER)

    def _by_order(
        self, direction: Direction, behind: tuple[Leg, ...], onward: Iterable[Leg]
    ) -> Iterator[Hop]:
        layout = self.layout
        for leg in (leg for leg in onward if not leg.derailers):
            legs = (*behind, leg)
            sections = tuple(part.section for part in legs)
            switches = tuple(setting for part in legs for setting in part.switches)
            line = layout.sections[leg.section].line
            if line and layout.lines[line].regular_direction != opposite(direction):
                sections = sections[:-1] + layout.block_from(leg.section, direction).sections
                yield Hop(Stop(sections[-1], direction), sections, switches, line=line)
            elif not line and self.is_stop(Stop(leg.section, direction)):
                yield Hop(Stop(leg.section, direction), sections, switches)
            elif not line:
                ahead = layout.legs_from(leg.end(direction), direction)
                yield from self._by_order(direction, legs, ahead)


def _preference(layout: il.Layout, route: il.Route) -> tuple[bool, int, int]:
    """Regular before alternative, then the faster, then the one that goes further."""
    length = sum(layout.sections[name].length for name in route.sections)
    return bool(route.via), -(route.speed or layout.top_speed), -length


@lru_cache(maxsize=16)
def network_of(layout: il.Layout) -> Network:
    return Network(layout)
