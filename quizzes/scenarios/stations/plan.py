"""Writes the layout file of an ordinary station, with its signals where the rulebook wants them."""

from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from quizzes.scenarios.lineside import THROAT, exit_system

SWITCH = 60
TO_CONTROL = 600  # metres from the station to the nearer control signal of a crossing on the line
STEP, PLATFORM = 3, 8  # the widths of a switch and of the shortest track on the drawing


@dataclass(frozen=True)
class Track:
    length: int
    speed: int = 40  # over the switches that lead to it; the first track lies straight
    kind: Literal["through", "divided", "stub"] = "through"  # a stub is entered from the west


@dataclass(frozen=True)
class End:
    block: bool = False
    crossing: Literal["", "station", "line"] = ""


@dataclass(frozen=True)
class Plan:
    name: str
    speed: int
    braking_distance: int
    tracks: tuple[Track, ...]
    west: End = End()
    east: End = End()


@dataclass
class _Drawing:
    """Both ends are built alike, from the middle outwards: `side` is -1 for west and 1 for east."""

    plan: Plan
    groups: dict[str, dict[str, Any]] = field(
        default_factory=lambda: {
            name: {} for name in ("sections", "switches", "crossings", "lines", "signals")
        }
    )

    def section(
        self, name: str, length: int, ends: tuple[float, float], y: int, **more: str
    ) -> None:
        self.groups["sections"][name] = {
            "length": length,
            "points": [[x, y] for x in sorted(ends)],
            **more,
        }

    def signal(self, name: str, kind: str, **keys: object) -> None:
        self.groups["signals"][name] = {"kind": kind, **keys}

    def reached(self, side: int) -> list[int]:
        """The numbers of the side tracks that have a switch at this end, the innermost first."""
        numbered = list(enumerate(self.plan.tracks, 1))[1:]
        return [number for number, track in numbered if side < 0 or track.kind != "stub"]

    def edge(self, side: int, number: int) -> int:
        """Where a track ends on the drawing."""
        reached = self.reached(side)
        return side * (PLATFORM // 2 + STEP * (reached.index(number) if number in reached else 0))

    def tracks(self) -> None:
        for number, track in enumerate(self.plan.tracks, 1):
            west, east, y = self.edge(-1, number), self.edge(1, number), -2 * (number - 1)
            if track.kind == "divided":
                self.section(f"T{number}a", track.length // 2, (west, 0), y)
                self.section(f"T{number}b", track.length - track.length // 2, (0, east), y)
                self.signal(f"G{number}", "boundary", between=[f"T{number}a", f"T{number}b"])
                self.signal(f"H{number}", "boundary", between=[f"T{number}b", f"T{number}a"])
            else:
                buffer = {"buffer": "east"} if track.kind == "stub" else {}
                self.section(f"T{number}", track.length, (west, east), y, **buffer)

    def throat(self, side: int, end: End, entry: str, exits: str) -> int:
        """The switches and exit signals. Returns where the entry signal stands on the drawing."""
        reached, x = self.reached(side), side * PLATFORM // 2
        beyond = {}
        for place, number in enumerate(reached):
            # Switches are numbered from the outside in, odd in the west and even in the east.
            name = str(2 * (len(reached) - place) - (side < 0))
            self.groups["switches"][name] = {
                "section": f"S{name}",
                "length": SWITCH,
                "tip": [x + side * STEP, 0],
                "normal": [x, 0],
                "reverse": [x, -2 * (number - 1)],
                "speed": self.plan.tracks[number - 1].speed,
            }
            beyond[number], x = f"S{name}", x + side * STEP
        beyond[1] = beyond[reached[0]] if reached else f"S{entry}"
        system = exit_system(end.block)
        for number in sorted(beyond):
            half = ("a" if side < 0 else "b") * (self.plan.tracks[number - 1].kind == "divided")
            between = [f"T{number}{half}", beyond[number]]
            self.signal(f"{exits}{number}", "exit", system=system, between=between)
        self.section(f"S{entry}", THROAT, (x, x + side * STEP), 0)
        if end.crossing == "station":
            self.groups["crossings"][f"Z{entry}"] = {"section": f"S{entry}", "offset": THROAT // 2}
        return x + side * STEP

    def line(self, side: int, end: End, entry: str, line: str, x: int) -> None:
        braking = self.plan.braking_distance
        names = [f"{line}{number}" for number in (1, 2, 3)] if end.block else [line]
        length, width = (braking + 200, 5) if end.block else (2 * braking + 1000, 12)
        for place, name in enumerate(names):
            self.section(
                name, length, (x + side * width * place, x + side * width * (place + 1)), 0
            )
        self.groups["lines"][line] = {"sections": names[::side], "block": end.block}
        # Art. 15(5): an entry that ends at a boundary signal or a buffer needs a speed indicator.
        short = ("divided", "stub") if side < 0 else ("divided",)
        indicator = any(track.kind in short for track in self.plan.tracks)
        self.signal(entry, "entry", between=[names[0], f"S{entry}"], speed_indicator=indicator)

        def at(metres: int) -> dict[str, object]:
            """So far out from the station."""
            place, rest = divmod(metres, length)
            return {"section": names[place], "offset": length - rest if side < 0 else rest}

        for place in range(1, len(names)):
            self.signal(f"P{line}{place}", "block", between=[names[place], names[place - 1]])
            self.signal(f"Q{line}{place}", "block", between=[names[place - 1], names[place]])
        if not end.block:
            self.signal(f"P{entry}", "distant", **{"for": entry} | at(braking))
        if end.crossing == "line":
            self.groups["crossings"][f"Z{line}"] = at(TO_CONTROL + braking) | {
                "operated_by": "train"
            }
            outward, inward = ("west", "east")[::-side]
            for number, (metres, direction) in enumerate(((0, outward), (2 * braking, inward)), 1):
                keys = {"for": f"Z{line}", "direction": direction} | at(TO_CONTROL + metres)
                self.signal(f"K{line}{number}", "control", **keys)


def layout_source(plan: Plan) -> str:
    drawing = _Drawing(plan)
    drawing.tracks()
    for side, end, entry, exits, line in ((-1, plan.west, *"ADL"), (1, plan.east, *"BER")):
        drawing.line(side, end, entry, line, drawing.throat(side, end, entry, exits))
    head = {"format": 1, "name": plan.name, "speed": plan.speed}
    text = _yaml(head | {"braking_distance": plan.braking_distance}, flow=False)
    for group, elements in drawing.groups.items():
        if elements:  # a line an element, as a person would write it
            rows = (f"  {name}: {_yaml(keys, flow=True)}" for name, keys in elements.items())
            text += f"\n{group}:\n{''.join(rows)}"
    return text


def _yaml(value: object, flow: bool) -> str:
    return yaml.safe_dump(
        value, default_flow_style=flow, sort_keys=False, allow_unicode=True, width=999
    )
