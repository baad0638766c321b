"""A station as the engine sees it: track, signals and routes. Nothing here ever changes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from math import dist
from typing import TYPE_CHECKING, Literal, NamedTuple

from aspects.interlocking.reasons import Reason
from aspects.interlocking.systems import Duty, System, tables
from aspects.text import Text

if TYPE_CHECKING:
    from aspects.interlocking.state import State

Direction = Literal["east", "west"]
Point = tuple[float, float]
Setting = tuple[str, str]  # a switch or derailer, and the position it must be in

FOULING_POINT = "mednik"  # its catalogue entry
MAIN_KINDS = frozenset({"entry", "exit", "protective", "block"})
OVERLAP_LENGTH = 50  # metres; training assumption 4
SIDES: tuple[Direction, Direction] = ("west", "east")
OTHER_POSITION = {"normal": "reverse", "reverse": "normal", "on": "off", "off": "on"}


def opposite(direction: Direction) -> Direction:
    return "west" if direction == "east" else "east"


@dataclass(frozen=True, slots=True, eq=False)
class Leg:
    """One way through a section, drawn from west to east. Ends that coincide are joined."""

    section: str
    index: int
    points: tuple[Point, ...]
    switches: tuple[Setting, ...] = ()
    derailers: tuple[str, ...] = ()
    speed: int | None = None
    crosses: tuple[str, ...] = ()  # the sections that a diamond keeps out of use while it is used

    def end(self, direction: Direction) -> Point:
        return self.points[-1] if direction == "east" else self.points[0]

    def point_at(self, fraction: float) -> Point:
        """The place on the drawing that lies `fraction` of the way from the west end."""
        left = fraction * sum(dist(a, b) for a, b in pairwise(self.points))
        for a, b in pairwise(self.points):
            span = dist(a, b)
            if left <= span:
                share = left / span
                return round(a[0] + (b[0] - a[0]) * share, 3), round(
                    a[1] + (b[1] - a[1]) * share, 3
                )
            left -= span
        return self.points[-1]


class Curve(NamedTuple):
    """Metres from the section's west end. `turn` is as an eastbound driver sees it."""

    offset: int
    length: int
    radius: int
    turn: Literal["left", "right"]


@dataclass(frozen=True, slots=True)
class Section:
    name: str
    length: int
    legs: tuple[Leg, ...]
    buffer: Direction | None = None
    line: str | None = None
    speed: int = 0  # its line's, or else the layout's
    braking_distance: int = 0  # likewise
    gradient: float = 0  # per mille, rising towards the east
    wire: str | None = None  # 25kV or 3kV; None without overhead wire
    curves: tuple[Curve, ...] = ()

    @property
    def plain(self) -> bool:
        return len(self.legs) == 1

    def rise(self, direction: Direction) -> float:
        """The gradient that a train in this direction meets, in per mille; negative downhill."""
        return self.gradient if direction == "east" else -self.gradient


@dataclass(frozen=True, slots=True)
class Platform:
    name: str
    section: str
    offset: int  # of its west end
    length: int
    side: Literal["north", "south"]  # above or below the track in the drawing


@dataclass(frozen=True, slots=True)
class Switch:
    """A switch, one half of a double slip, or a derailer."""

    name: str
    kind: Literal["switch", "double-slip", "derailer"]
    section: str
    point: Point
    offset: int = 0
    old: bool = False  # a derailer with the old type of signal

    @property
    def positions(self) -> tuple[str, str]:
        """The position at the start, then the other one."""
        return ("on", "off") if self.kind == "derailer" else ("normal", "reverse")


class Passage(NamedTuple):
    """One of the two ways over a diamond."""

    section: str
    leg: int
    offset: int  # metres from the section's west end


@dataclass(frozen=True, slots=True)
class Diamond:
    """A place where two tracks cross. It is a flyover if one of them runs `over` the other."""

    point: Point
    passages: tuple[Passage, Passage]
    name: str | None = None
    over: str | None = None

    @property
    def sections(self) -> tuple[str, str]:
        return self.passages[0].section, self.passages[1].section


class SwitchOn(NamedTuple):
    """Where trains switch a crossing on: at `offset` in the first of `sections`."""

    direction: Direction
    sections: tuple[str, ...]  # as far as the crossing
    offset: int
    road: int  # the crossing's offset in the last of them
    signal: str | None = None  # the control signal; None under remote supervision


@dataclass(frozen=True, slots=True)
class Crossing:
    name: str
    section: str
    offset: int
    point: Point
    operated_by: Literal["route", "train"]
    switch_ons: tuple[SwitchOn, ...] = ()
    time_limit: int | None = None  # seconds from the switch-on point
    across: tuple[tuple[str, int, Point], ...] = ()  # its places on further tracks

    @property
    def tracks(self) -> tuple[Crossing, ...]:
        """The crossing as it lies on each track."""
        return self, *(replace(self, section=s, offset=at, point=p) for s, at, p in self.across)

    @property
    def sections(self) -> tuple[str, ...]:
        return self.section, *(section for section, _, _ in self.across)

    @property
    def approaches(self) -> tuple[tuple[str, Direction], ...]:
        """The sections in which trains keep it switched on."""
        pairs = ((name, point.direction) for point in self.switch_ons for name in point.sections)
        return tuple(dict.fromkeys(pairs))


@dataclass(frozen=True, slots=True)
class Line:
    name: str
    sections: tuple[str, ...]  # from west to east
    block: bool
    consent: Direction
    edges: tuple[tuple[Direction, Point], ...]  # where it leaves the drawing
    local: bool = False  # a line for local traffic (Signalni pravilnik 7(5))
    regular_direction: Direction | None = None  # of one track of a double-track line
    wrong_track_speed: int | None = None


@dataclass(frozen=True, slots=True)
class Signal:
    name: str
    kind: str
    system: System
    direction: Direction
    section: str  # the one it stands in, or at the end of
    offset: int  # metres from that section's west end
    point: Point
    beyond: str | None = None  # the section it protects; None unless it can stop a train
    subject: str | None = None  # the main signal or crossing that it reports on
    speed_indicator: bool = False
    departure_light: bool = False
    group: bool = False
    technical: bool = False
    independent: bool = False  # of the switches (Signalni pravilnik 4(15))
    post: str | None = None  # the main signal on whose post this shunting signal is

    @property
    def main(self) -> bool:
        return self.kind in MAIN_KINDS


@dataclass(frozen=True, slots=True)
class Marker:
    name: str
    entry: str
    direction: Direction
    section: str
    offset: int
    point: Point
    speed: int | None = None
    shows: Mapping[str, str] = field(default_factory=dict)  # its other numbers, letter or side
    invalid: bool = False  # crossed out, so it asks nothing
    subject: str | None = None  # the main signal of a direction indicator
    letters: Mapping[str, str] = field(default_factory=dict)  # its letter for each route's target
    turntable: bool = False


class Block(NamedTuple):
    """The stretch of a line up to the next main signal, which is None at the layout's edge."""

    line: str
    sections: tuple[str, ...]
    signal: str | None


class Overlap(NamedTuple):
    """One way beyond a route's target signal. It has no sections if a low speed stands in."""

    sections: tuple[str, ...]
    switches: tuple[Setting, ...]
    crosses: tuple[str, ...] = ()  # the sections that cross it at a diamond
    signals: tuple[str, ...] = ()  # those inside it, for the route's direction
    speed: int | None = None  # the most that the route allows with this one
    rank: int = 0  # a higher one serves only if no lower one can be had


NO_OVERLAP = Overlap((), ())


class Flank(NamedTuple):
    """What guards the side of the route's section number `at`."""

    at: int
    switches: tuple[Setting, ...] = ()
    signals: tuple[str, ...] = ()
    sections: tuple[str, ...] = ()  # between the route and its guards: must be free


class Post(NamedTuple):
    """A signal that the route clears, standing before the route's section number `at`."""

    signal: str
    at: int
    holds: bool  # stays clear until that section is free again
    next: str | None  # the next main or boundary signal


@dataclass(frozen=True, eq=False)
class Route:
    id: str
    kind: str
    start: str
    target: str
    direction: Direction
    approach: str  # the section before the start signal
    legs: tuple[Leg, ...]
    posts: tuple[Post, ...]
    speed: int | None  # None is line speed
    switch_area: tuple[str, ...] = ()  # the sections over which the main signal gives the speed
    target_signal: str | None = None
    block: Block | None = None
    overlaps: tuple[Overlap, ...] = ()  # the choices, best first
    flanks: tuple[Flank, ...] = ()
    crossings: tuple[tuple[str, int], ...] = ()
    via: str | None = None  # what names an alternative route; None for the regular one
    excludes: frozenset[str] = frozenset()  # conflicts that the project table adds
    crossed: tuple[tuple[str, int], ...] = ()  # what crosses which of its sections at a diamond
    stated_overlap: int | None = None  # metres of the shortest one that the project table lists

    @property
    def shunting(self) -> bool:
        return self.kind == "shunting"

    @cached_property
    def sections(self) -> tuple[str, ...]:
        return tuple(leg.section for leg in self.legs)

    def with_overlap(self, index: int) -> Route:
        """Return the route at the speed that one of its overlaps allows; the lowest for -1."""
        return self._slowed.get(index, self)

    @cached_property
    def _slowed(self) -> dict[int, Route]:
        slowed = {
            index: replace(self, speed=overlap.speed)
            for index, overlap in enumerate(self.overlaps)
            if overlap.speed and (self.speed is None or overlap.speed < self.speed)
        }
        if slowed:
            slowed[-1] = min(slowed.values(), key=lambda route: route.speed or 0)
        return slowed

    @cached_property
    def detection(self) -> tuple[str, ...]:
        """The sections that a train occupies in turn, with the line's first for an exit."""
        return self.sections + (self.block.sections[:1] if self.block else ())

    @cached_property
    def switches(self) -> tuple[tuple[Setting, ...], ...]:
        """What must be set, section by section."""
        return tuple(
            leg.switches + tuple((name, "off") for name in leg.derailers) for leg in self.legs
        )

    @cached_property
    def track(self) -> int:
        """The number of the section with which the target track begins."""
        first = len(self.legs)
        floor = max(self.posts[-1].at, min(1, first - 1))
        while not self.block and first > floor:
            if self.legs[first - 1].switches or self.legs[first - 1].crosses:
                break
            first -= 1
        return first

    @cached_property
    def footprint(self) -> frozenset[str]:
        """Every element whose state the route depends on."""
        names = {*self.elements, *(post.next for post in self.posts if post.next)}
        guards: tuple[Overlap | Flank, ...] = (*self.overlaps, *self.flanks)
        for guard in guards:
            names.update(guard.sections, (name for name, _ in guard.switches))
        names.update(name for overlap in self.overlaps for name in overlap.crosses)
        names.update(name for name, _ in self.crossed)
        return frozenset(names.union(self.block.sections if self.block else ()))

    @cached_property
    def elements(self) -> frozenset[str]:
        """Everything that `via` may name."""
        return frozenset(
            [*self.sections, *(post.signal for post in self.posts)]
            + [name for settings in self.switches for name, _ in settings]
            + [name for name, _ in self.crossings]
        )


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
