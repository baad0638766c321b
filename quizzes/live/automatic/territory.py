"""Divide any layout into the stations that dispatchers work, and the lines between them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.layout import SIDES, Direction, opposite
from aspects.text import Text

JUNCTION = Text("Rasputnica {signal}", "Junction {signal}")
NUMBERED = Text("{name} {number}", "{name} {number}")


class Station(NamedTuple):
    """What one dispatcher works: a station or a junction."""

    key: str  # its prefix in the layout, or else its number from the west
    name: Text
    sections: frozenset[str]
    lines: tuple[str, ...]  # those that end in it


class Ends(NamedTuple):
    """The stations at the two ends of a line. None is the world beyond the layout."""

    west: str | None
    east: str | None

    def receiver(self, direction: Direction) -> str | None:
        """Return the station that a train in this direction runs to."""
        return self.east if direction == "east" else self.west

    def sender(self, direction: Direction) -> str | None:
        """Return the station that a train in this direction comes from."""
        return self.receiver(opposite(direction))

    def away_from(self, station: str) -> Direction:
        """Return the direction in which a station sends trains onto the line."""
        return "east" if self.west == station else "west"

    def neighbour(self, station: str) -> str | None:
        return self.receiver(self.away_from(station))


@dataclass(frozen=True, eq=False)
class Territory:
    layout: il.Layout
    stations: Mapping[str, Station]  # by key, from west to east
    ends: Mapping[str, Ends]  # by line
    of_section: Mapping[str, str]  # the station of each section that is not on a line

    def owners(self, element: str) -> tuple[str, ...]:
        """Return the stations that may work a signal, switch, section, crossing, marker or line.

        A line and what lies on it belong to the stations at both ends. A block signal belongs to
        the station that sends trains past it, and a distant signal goes with its main signal.
        """
        layout = self.layout
        if signal := layout.signals.get(element):
            return self._signal_owners(signal)
        for group in (layout.switches, layout.crossings, layout.markers):
            if element in group:
                return self.owners_of_section(group[element].section)
        if element in layout.sections:
            return self.owners_of_section(element)
        return self._at_ends(element) if element in layout.lines else ()

    def owners_of_section(self, section: str) -> tuple[str, ...]:
        line = self.layout.sections[section].line
        return self._at_ends(line) if line else (self.of_section[section],)

    def in_charge_of(self, train: il.Train) -> str:
        """Return the station that a train is in, or else runs to, or else has left."""
        section = train.sections[-1]
        line = self.layout.sections[section].line
        if line is None:
            return self.of_section[section]
        ends = self.ends[line]
        station = ends.receiver(train.direction) or ends.sender(train.direction)
        return station or self._at_ends(line)[0]

    def _at_ends(self, line: str) -> tuple[str, ...]:
        """A line that touches no station goes to the first, so that somebody works it."""
        return tuple(dict.fromkeys(filter(None, self.ends[line]))) or (next(iter(self.stations)),)

    def _signal_owners(self, signal: il.Signal) -> tuple[str, ...]:
        if main := self.layout.signals.get(signal.post or signal.subject or ""):
            return self._signal_owners(main)
        for section in (signal.beyond or signal.section, signal.section):
            if section in self.of_section:
                return (self.of_section[section],)
        line = self.layout.sections[signal.beyond or signal.section].line or ""
        sender = self.ends[line].sender(signal.direction)
        return (sender,) if sender and signal.beyond else self._at_ends(line)


def _next_to(layout: il.Layout, section: str, side: Direction) -> Iterator[str]:
    for leg in layout.sections[section].legs:
        yield from (onward.section for onward in layout.legs_from(leg.end(side), side))


def _areas(layout: il.Layout) -> list[set[str]]:
    """Return the stretches of track that hang together between the lines."""
    left = {name for name, section in layout.sections.items() if not section.line}
    areas = []
    while left:
        waiting = [min(left)]
        area: set[str] = set()
        while waiting:
            section = waiting.pop()
            if section in left:
                left.remove(section)
                area.add(section)
                waiting += [name for side in SIDES for name in _next_to(layout, section, side)]
        areas.append(area)
    return areas


def _span(layout: il.Layout, area: set[str]) -> tuple[float, float]:
    legs = [leg for name in area for leg in layout.sections[name].legs]
    return min(leg.end("west")[0] for leg in legs), max(leg.end("east")[0] for leg in legs)


def _prefix(layout: il.Layout, area: set[str]) -> str | None:
    signals = (name for name, signal in layout.signals.items() if signal.beyond in area)
    return next(filter(None, map(layout.station_of, (*sorted(area), *signals))), None)


def _belong_together(layout: il.Layout, first: set[str], second: set[str]) -> bool:
    """Two tracks side by side are one station, even with no crossover between them."""
    prefixes = _prefix(layout, first), _prefix(layout, second)
    if all(prefixes):
        return prefixes[0] == prefixes[1]
    spans = _span(layout, first), _span(layout, second)
    return max(west for west, _ in spans) < min(east for _, east in spans)


def _grouped(layout: il.Layout) -> list[set[str]]:
    groups: list[set[str]] = []
    for area in sorted(_areas(layout), key=lambda area: _span(layout, area)):
        group = next((group for group in groups if _belong_together(layout, group, area)), None)
        if group is None:
            groups.append(area)
        else:
            group.update(area)
    return groups or [set()]


def _names(layout: il.Layout, groups: list[set[str]]) -> Iterator[Text]:
    """A station with no name of its own is called after the layout, a junction after a signal."""
    guards = [
        [signal for signal in layout.signals.values() if signal.main and signal.beyond in group]
        for group in groups
    ]
    junctions = [{signal.kind for signal in signals} == {"protective"} for signals in guards]
    unnamed = [g for g, junction in zip(groups, junctions, strict=True) if not junction]
    unnamed = [group for group in unnamed if not _prefix(layout, group)]
    for group, signals, junction in zip(groups, guards, junctions, strict=True):
        if prefix := _prefix(layout, group):
            yield Text(layout.stations[prefix], layout.stations[prefix])
        elif junction and len(groups) > 1:
            yield JUNCTION.format(signal=signals[0].name)
        elif len(unnamed) > 1:
            yield NUMBERED.format(name=layout.name, number=unnamed.index(group) + 1)
        else:
            yield Text(layout.name, layout.name)


@lru_cache(maxsize=16)
def territory_of(layout: il.Layout) -> Territory:
    """Return a layout's stations. There is always at least one."""
    groups = _grouped(layout)
    numbers = (str(n) for n in range(1, 2 * len(groups) + 51) if str(n) not in layout.stations)
    keys: list[str] = []
    for group in groups:
        prefix = _prefix(layout, group)
        keys.append(prefix if prefix and prefix not in keys else next(numbers))
    of_section = {name: key for key, group in zip(keys, groups, strict=True) for name in group}

    def station_beyond(section: str, side: Direction) -> str | None:
        return next(filter(None, map(of_section.get, _next_to(layout, section, side))), None)

    ends = {}
    for name, line in layout.lines.items():
        west, east = line.sections[0], line.sections[-1]
        ends[name] = Ends(station_beyond(west, "west"), station_beyond(east, "east"))
    stations = {
        key: Station(key, name, frozenset(group), tuple(n for n in ends if key in ends[n]))
        for key, name, group in zip(keys, _names(layout, groups), groups, strict=True)
    }
    return Territory(layout, stations, ends, of_section)
