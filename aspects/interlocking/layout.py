"""A station as the engine sees it, and the names of its parts. Nothing here ever changes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from aspects.interlocking.elements import (
    FOULING_POINT,
    MAIN_KINDS,
    OTHER_POSITION,
    SIDES,
    Crossing,
    Curve,
    Diamond,
    Direction,
    Leg,
    Line,
    Marker,
    Passage,
    Platform,
    Point,
    Section,
    Setting,
    Signal,
    Switch,
    SwitchOn,
    opposite,
)
from aspects.interlocking.reasons import Reason
from aspects.interlocking.route import NO_OVERLAP, Block, Flank, Overlap, Post, Route
from aspects.interlocking.systems import Duty, tables
from aspects.text import Text

if TYPE_CHECKING:
    from aspects.interlocking.state import State

__all__ = [
    "FOULING_POINT",
    "MAIN_KINDS",
    "NO_OVERLAP",
    "OTHER_POSITION",
    "OVERLAP_LENGTH",
    "SIDES",
    "Block",
    "Crossing",
    "Curve",
    "Diamond",
    "Direction",
    "Flank",
    "Layout",
    "Leg",
    "Line",
    "Marker",
    "Overlap",
    "Passage",
    "Platform",
    "Point",
    "Post",
    "Route",
    "Section",
    "Setting",
    "Signal",
    "Switch",
    "SwitchOn",
    "Times",
    "opposite",
]

OVERLAP_LENGTH = 50  # metres; training assumption 4


class Times(NamedTuple):
    switch: int
    barrier: int
    overlap: int
    approach: int
    emergency: int


@dataclass(frozen=True, eq=False)
class Layout:
    name: str
    description: Text | None
    fingerprint: str
    speed: int
    shunting_speed: int
    braking_distance: int
    signal_side: Literal["left", "right"]
    times: Times
    sections: Mapping[str, Section]
    switches: Mapping[str, Switch]
    lines: Mapping[str, Line]
    crossings: Mapping[str, Crossing] = field(default_factory=dict)
    signals: Mapping[str, Signal] = field(default_factory=dict)
    markers: Mapping[str, Marker] = field(default_factory=dict)
    routes: Mapping[str, Route] = field(default_factory=dict)
    barred: frozenset[tuple[str, str]] = frozenset()  # compound routes the project table forbids
    warnings: tuple[Reason, ...] = ()
    platforms: Mapping[str, Platform] = field(default_factory=dict)
    format: int = 1  # of the file
    standing: Mapping[str, str] = field(default_factory=dict)  # normally clear signals' routes
    rest: State | None = None  # what `State()` stands for, where those routes are set
    diamonds: tuple[Diamond, ...] = ()
    flyovers: tuple[Diamond, ...] = ()
    overlap_length: int = OVERLAP_LENGTH
    first_duties: bool = False  # trains have only the duties that format 1 knew
    stations: Mapping[str, str] = field(default_factory=dict)  # their names, by their prefix

    def station_of(self, name: str) -> str | None:
        """The prefix of the station that an element belongs to: `Breza` for `Breza.A`."""
        prefix, _, rest = name.partition(".")
        return prefix if rest and prefix in self.stations else None

    def label(self, name: str) -> str:
        """What an element is called within its station: `A` for `Breza.A`."""
        return name.partition(".")[2] if self.station_of(name) else name

    def legs_from(self, joint: Point, direction: Direction) -> tuple[Leg, ...]:
        """The ways on from a joint, normal position first; none at a buffer or an edge."""
        return self._legs.get((joint, direction), ())

    def guard(self, joint: Point, direction: Direction) -> Signal | None:
        """The signal at a joint that can stop a movement in this direction."""
        return self._guards.get((joint, direction))

    def block_from(self, section: str, direction: Direction) -> Block:
        """The block that begins with a line's section."""
        line, sections = self.sections[section].line, []
        assert line is not None
        for leg in self.straight_on(self.sections[section].legs[0], direction):
            if self.sections[leg.section].line != line:
                break
            sections.append(leg.section)
            if signal := self.guard(leg.end(direction), direction):
                return Block(line, tuple(sections), signal.name)
        return Block(line, tuple(sections), None)

    def straight_on(self, leg: Leg, direction: Direction) -> Iterator[Leg]:
        """This leg and those after it, taking the normal way at every facing switch."""
        legs: tuple[Leg, ...] = (leg,)
        while legs:
            yield legs[0]
            legs = self.legs_from(legs[0].end(direction), direction)

    def worked_by_hand(self) -> Layout:
        """The same layout, with no signal that sets its own route."""
        return replace(self, standing={}, rest=None) if self.standing else self

    @cached_property
    def with_first_duties(self) -> Layout:
        """The same layout, on which the signs that were scenery in format 1 still are."""
        return replace(self, first_duties=True)

    def duty(self, marker: str) -> Duty | None:
        """What a marker asks of the trains that it binds."""
        duty = tables().duties.get(self.markers[marker].entry)
        return None if duty and self.first_duties and duty.since > 1 else duty

    def wrong_track(self, section: str, direction: Direction) -> bool:
        """Signalni pravilnik 2(2): whether a line's section is meant for the other direction."""
        line = self.sections[section].line
        return bool(line and self.lines[line].regular_direction == opposite(direction))

    def leads_wrong(self, route: Route) -> bool:
        """Whether a route leads onto the wrong track."""
        return bool(route.block and self.wrong_track(route.block.sections[0], route.direction))

    def speed_in(self, section: str, direction: Direction) -> int:
        """The line speed in a section."""
        track = self.sections[section]
        if track.line and self.wrong_track(section, direction):
            return min(track.speed, self.lines[track.line].wrong_track_speed or track.speed)
        return track.speed

    def has_edge(self, line: str, side: Direction) -> bool:
        """Whether a line leaves the drawing on this side."""
        return any(edge == side for edge, _ in self.lines[line].edges)

    def mast(self, signal: str) -> str | None:
        """`one-meaning`, `two-meaning` or `mixed` for a Croatian main light signal (art. 4)."""
        system = self.signals[signal].system
        if system.name != "two-meaning":
            return system.name if system.name == "one-meaning" else None
        announced = self._announcing.get(signal, set())
        if announced == {False}:
            return "one-meaning"
        return "mixed" if len(announced) == 2 else "two-meaning"

    @cached_property
    def top_speed(self) -> int:
        """The highest speed of any section."""
        return max(section.speed for section in self.sections.values())

    @cached_property
    def braking_norms(self) -> frozenset[tuple[int, int]]:
        """Each line speed, with the distance in which a train must stop from it."""
        return frozenset((s.speed, s.braking_distance) for s in self.sections.values())

    @cached_property
    def steepest(self) -> float:
        """The steepest gradient, in per mille."""
        return max(abs(section.gradient) for section in self.sections.values())

    @cached_property
    def on_post(self) -> Mapping[str, str]:
        """The shunting signal of each main signal that carries one."""
        return {signal.post: name for name, signal in self.signals.items() if signal.post}

    @cached_property
    def fouling_points(self) -> frozenset[tuple[str, Direction]]:
        """The tracks with neither an exit nor a boundary signal at this end."""
        ends = self.unsignalled_ends.items()
        return frozenset(end for end, kind in ends if kind == "fouling-point")

    @cached_property
    def unsignalled_ends(self) -> Mapping[tuple[str, Direction], str]:
        """The sections that a train leaves by order: at a `fouling-point`, `boundary` or `line`."""
        starts = {route.start for route in self.routes.values() if not route.shunting}
        found = {}
        for route in self.routes.values():
            target = self.signals.get(route.target_signal or "")
            if route.kind == "track-entry":
                found[route.sections[-1], route.direction] = "fouling-point"
            elif target and target.kind == "boundary" and target.name not in starts:
                found[route.sections[-1], route.direction] = "boundary"
        for line in self.lines.values():
            if line.regular_direction:
                wrong = opposite(line.regular_direction)
                last = self.sections[line.sections[-1 if wrong == "east" else 0]]
                if not self.guard(last.legs[0].end(wrong), wrong):
                    found[last.name, wrong] = "line"
        return found

    @cached_property
    def bounds(self) -> tuple[Point, Point]:
        """The drawing's top left and bottom right corners."""
        points = [p for s in self.sections.values() for leg in s.legs for p in leg.points]
        xs, ys = [x for x, _ in points], [y for _, y in points]
        return (min(xs), min(ys)), (max(xs), max(ys))

    @cached_property
    def blocks(self) -> Mapping[str, Block]:
        """What each block signal protects."""
        return {
            signal.name: self.block_from(signal.beyond, signal.direction)
            for signal in self.signals.values()
            if signal.kind == "block" and signal.beyond
        }

    @cached_property
    def routes_from(self) -> Mapping[str, tuple[Route, ...]]:
        found: dict[str, list[Route]] = {}
        for route in self.routes.values():
            found.setdefault(route.start, []).append(route)
        return {start: tuple(routes) for start, routes in found.items()}

    @cached_property
    def crossings_near(self) -> Mapping[str, tuple[Crossing, ...]]:
        """The crossings that a section's occupation closes or keeps closed."""
        found: dict[str, tuple[Crossing, ...]] = {}
        for crossing in self.crossings.values():
            for name in {*crossing.sections, *(name for name, _ in crossing.approaches)}:
                found[name] = (*found.get(name, ()), crossing)
        return found

    @cached_property
    def trackside(self) -> Mapping[str, tuple[Signal | Marker | Crossing, ...]]:
        """What stands along each section, from west to east, but for the signals at its ends."""
        things: list[Signal | Marker | Crossing] = [
            *self.markers.values(),
            *(signal for signal in self.signals.values() if not signal.beyond),
            *(track for crossing in self.crossings.values() for track in crossing.tracks),
        ]
        found: dict[str, list[Signal | Marker | Crossing]] = {}
        for thing in sorted(things, key=lambda thing: thing.offset):
            found.setdefault(thing.section, []).append(thing)
        return {section: tuple(along) for section, along in found.items()}

    @cached_property
    def _announcing(self) -> Mapping[str, set[bool]]:
        """For each signal, whether its train routes have it announce the next one."""
        found: dict[str, set[bool]] = {}
        for route in self.routes.values():
            announces = route.block is None or self.lines[route.block.line].block
            for post in () if route.shunting else route.posts:
                found.setdefault(post.signal, set()).add(announces)
        return found

    @cached_property
    def _legs(self) -> Mapping[tuple[Point, Direction], tuple[Leg, ...]]:
        found: dict[tuple[Point, Direction], tuple[Leg, ...]] = {}
        for section in self.sections.values():
            for leg in section.legs:
                for direction in SIDES:
                    key = leg.end(opposite(direction)), direction
                    found[key] = (*found.get(key, ()), leg)
        return found

    @cached_property
    def _guards(self) -> Mapping[tuple[Point, Direction], Signal]:
        return {(s.point, s.direction): s for s in self.signals.values() if s.beyond and not s.post}
