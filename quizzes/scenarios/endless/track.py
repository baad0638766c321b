"""Lay a planned leg out as a layout file: three stations, and the single line through them."""

from bisect import bisect_left
from collections import defaultdict
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from aspects.interlocking.layouts.placement import visibility
from quizzes.scenarios.endless.journey import RESTRICTED_SPEED
from quizzes.scenarios.endless.lineside import FEATURES, Lineside
from quizzes.scenarios.endless.plan import GRADIENT_BOARD, Plan, Stretch
from quizzes.scenarios.lineside import (
    BLOCK_SPARE,
    DISTANT_BOARD,
    PLATFORM_LENGTH,
    THROAT,
    exit_system,
)

# Metres. With the throat they make more than a braking distance from entry to exit signal (7(7)).
SWITCH, TRACK = 60, 720
RUN_UP = 450  # from a station to the first sign, so that a train is under way by then
GAP = 300  # between one feature's last sign and the next one's first
MIN_BLOCKS = 3  # so that a train ahead never holds the exit signal
SIGNAL_ROOM = 60  # from a block signal to any other sign
OVERLAP_SECONDS = 10  # short, so that nobody waits long for another train
METRES_A_UNIT = 150  # of the drawing
MAIN_Y = 2


class Station(NamedTuple):
    """The names in a leg's first (1), middle (2) or last (3) station."""

    number: int

    def track(self, loop: bool) -> str:
        return f"K{self.number}{1 if loop else 2}"

    def exit(self, loop: bool, east: bool = True) -> str:
        return f"{'E' if east else 'D'}{self.number}{1 if loop else 2}"

    def entry(self, east: bool = True) -> str:
        return f"{'A' if east else 'B'}{self.number}"

    def throat(self, east: bool) -> str:
        return f"S{self.entry(not east)}"


class Line(NamedTuple):
    name: str
    sections: list[str]
    joints: list[int]  # the place of each section's west end, and then of the line's east end
    side: Lineside

    def locate(self, place: int) -> dict[str, Any]:
        index = max(bisect_left(self.joints, place) - 1, 0)
        return {"section": self.sections[index], "offset": place - self.joints[index]}


class Track:
    """`source` is the layout file, and `lines` are the two that the train runs along."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.journey = plan.journey
        self.groups: dict[str, dict[str, Any]] = defaultdict(dict)
        self.x = 0
        lines = [self._line(0, None)]
        for number, onward in enumerate((*plan.stretches, None), 1):
            self._station(Station(number), onward)
            lines.append(self._line(number, onward))
            self._entry_signals(Station(number), lines[-2], lines[-1])
        self.lines = lines[1:-1]

    @property
    def source(self) -> str:
        journey = self.journey
        head = {
            "format": 2,
            "name": f"{journey.station_name(0)} – {journey.station_name(2)}",
            "speed": journey.speed,
            "braking_distance": journey.braking_distance,
            "times": {"overlap": OVERLAP_SECONDS},
        }
        return yaml.safe_dump(
            {**head, **self.groups}, allow_unicode=True, sort_keys=False, default_flow_style=None
        )

    def _section(self, name: str, length: int, **keys: Any) -> None:
        west = self.x
        self.x += max(round(length / METRES_A_UNIT), 2)
        points = [[west, MAIN_Y], [self.x, MAIN_Y]]
        self.groups["sections"][name] = {"length": length, "points": points, **keys}

    def _station(self, station: Station, onward: Stretch | None) -> None:
        side = self.journey.loop_side(station.number - 1)
        loop_y = MAIN_Y + (2 if side == "south" else -2)
        self._section(station.throat(east=False), THROAT)
        first = self._switch(f"{station.number}1", self.x, self.x + 3, loop_y)
        west = self.x = self.x + 3
        self._section(station.track(loop=False), TRACK)
        points = [[west, loop_y], [self.x, loop_y]]
        self.groups["sections"][station.track(loop=True)] = {"length": TRACK, "points": points}
        last = self._switch(f"{station.number}2", self.x + 3, self.x, loop_y)
        self.x += 3
        self._section(station.throat(east=True), THROAT)
        before = self.plan.stretches[station.number - 2] if station.number > 1 else None
        for loop in (True, False):
            track = station.track(loop)
            for east, switch, stretch in ((True, last, onward), (False, first, before)):
                system = exit_system(bool(stretch and stretch.block))
                signal = {"kind": "exit", "system": system, "between": [track, switch]}
                self.groups["signals"][station.exit(loop, east)] = signal
            self.groups["platforms"][f"PE{track[1:]}"] = {
                "section": track,
                "offset": TRACK - PLATFORM_LENGTH - 5,
                "length": PLATFORM_LENGTH,
                "side": "south" if (side == "south") == loop else "north",
            }

    def _switch(self, name: str, tip: int, heel: int, loop_y: int) -> str:
        """Return its section's name."""
        self.groups["switches"][name] = {
            "section": f"S{name}",
            "length": SWITCH,
            "tip": [tip, MAIN_Y],
            "normal": [heel, MAIN_Y],
            "reverse": [heel, loop_y],
            "speed": RESTRICTED_SPEED,
        }
        return f"S{name}"

    def _entry_signals(self, station: Station, west: Line, east: Line) -> None:
        arriving = self.plan.stretches[station.number - 2] if station.number > 1 else None
        self.groups["signals"][station.entry()] = {
            "kind": "entry",
            "between": [west.sections[-1], station.throat(east=False)],
            "speed_indicator": bool(arriving and arriving.indicator),
        }
        between = [east.sections[0], station.throat(east=True)]
        self.groups["signals"][station.entry(east=False)] = {"kind": "entry", "between": between}

    def _line(self, number: int, stretch: Stretch | None) -> Line:
        """Without a stretch, it is the stub of a line that leads off the layout."""
        journey = self.journey
        braking = journey.braking_distance
        side = Lineside(journey.speed, braking, journey.random(journey.leg, number), number=number)
        place = RUN_UP
        for feature in stretch.features if stretch else ():
            place = FEATURES[feature].lay(side, place) + GAP
        # The last braking distance is kept for the station, and for the signs that face it.
        length = max(place + BLOCK_SPARE, braking + RUN_UP if stretch else 0) + braking
        joints = _block_joints(side, length) if stretch and stretch.block else [0, length]
        sections = [f"L{number}{index}" for index in range(1, len(joints))]
        line = Line(f"L{number}", sections, joints, side)
        before = self.plan.stretches[0] if number == 2 else None
        self.groups["lines"][line.name] = {
            "sections": sections,
            "block": len(sections) > 1,
            "consent": "west" if before and before.opposing == "arriving" else "east",
        }
        for name, (west, east) in zip(sections, pairwise(joints), strict=True):
            shape = _shape(side, east - west, stretch) if stretch else {}
            self._section(name, east - west, **shape)
        self._line_signals(line, stretch)
        if stretch and stretch.gradient and GRADIENT_BOARD in self.plan.known:
            _gradient_boards(side, stretch.gradient, joints[-1])
        for thing in side.placed:
            self.groups[thing.group][thing.name] = thing.keys | line.locate(thing.place)
        return line

    def _line_signals(self, line: Line, stretch: Stretch | None) -> None:
        side, signals, length = line.side, self.groups["signals"], line.joints[-1]
        for index, (west, east) in enumerate(pairwise(line.sections), 1):
            signals[f"P{side.number}{index}"] = {"kind": "block", "between": [west, east]}
            signals[f"Q{side.number}{index}"] = {"kind": "block", "between": [east, west]}
        block = len(line.sections) > 1
        ends = []
        if side.number <= len(self.plan.stretches):
            place = line.joints[-2] if block else length - side.braking_distance
            ends.append((Station(side.number + 1).entry(), place, "east"))
        if side.number:
            place = line.joints[1] if block else side.braking_distance
            ends.append((Station(side.number).entry(east=False), place, "west"))
        for entry, place, direction in ends:
            if not block:  # art. 9(7)
                signals[f"P{entry}"] = {"kind": "distant", "for": entry, **line.locate(place)}
            if DISTANT_BOARD in self.plan.known:  # art. 64(2), 64(7)
                side.board(DISTANT_BOARD, place + (-1 if direction == "east" else 1), direction)
        if stretch and stretch.repeater:  # art. 12(6)
            entry, place = ends[0][0], length - visibility(side.speed)
            signals[f"Pp{entry}"] = {"kind": "repeater", "for": entry, **line.locate(place)}


def _block_joints(side: Lineside, length: int) -> list[int]:
    """Return the joints of sections that are each longer than the braking distance.

    The last signal, at which a train may be held, stands beyond every feature.
    """
    least = side.braking_distance + BLOCK_SPARE
    last = max(length - least, (MIN_BLOCKS - 1) * least)
    joints = [0]
    while len(joints) < MIN_BLOCKS - 1 or joints[-1] + 2 * least <= last:
        joints.append(_free_place(side, joints[-1] + least))
    last = _free_place(side, max(last, joints[-1] + least))
    return [*joints, last, last + least]


def _free_place(side: Lineside, place: int) -> int:
    """Return the first place from here on that is clear of other signs, roads and platforms."""
    for thing in sorted(side.placed, key=lambda thing: thing.place):
        beyond = thing.place + thing.keys.get("length", 0) + SIGNAL_ROOM
        if thing.place - SIGNAL_ROOM < place < beyond:
            place = beyond
    return place


def _shape(side: Lineside, length: int, stretch: Stretch) -> dict[str, Any]:
    """Return a section's gradient and curves. Its end is straight, but behind a repeater."""
    curves = [
        {"offset": offset, "length": 300, "radius": side.random.choice((1200, 1800, 2500))}
        for offset in range(100, length - 650, 900)
    ]
    if stretch.repeater:  # art. 12(5): it stands where the main signal is seen too late
        curves.append({"offset": length - 350, "length": 300, "radius": 900})
    turned = [curve | {"turn": side.random.choice(("left", "right"))} for curve in curves]
    return {"gradient": stretch.gradient, "curves": turned}


def _gradient_boards(side: Lineside, gradient: int, length: int) -> None:
    """Art. 69(4): at each change of gradient. Stations are level."""
    slope = "rising" if gradient > 0 else "falling"
    shows = {"slope": slope, "gradient": abs(gradient), "length": length}
    side.board(GRADIENT_BOARD, 5, "east", shows=shows)
    level = {"slope": "level", "length": 2 * (THROAT + SWITCH) + TRACK}
    side.board(GRADIENT_BOARD, length - 1, "east", shows=level)
