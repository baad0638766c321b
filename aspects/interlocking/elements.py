"""The parts of a station: its track, and what stands beside it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import dist
from typing import Literal, NamedTuple

from aspects.interlocking.systems import System

Direction = Literal["east", "west"]
Point = tuple[float, float]
Setting = tuple[str, str]  # a switch or derailer, and the position it must be in

FOULING_POINT = "mednik"  # its catalogue entry
MAIN_KINDS = frozenset({"entry", "exit", "protective", "block"})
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
