"""What stands beside an open line, at the distances that the Signalni pravilnik gives.

A place is in metres from the line's west end, and the driven train runs east. Whatever a train
from the other side needs is put up too.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from random import Random
from typing import Any, NamedTuple

from aspects.catalogue.loader import load_catalogue
from aspects.interlocking.layouts import boards, switch_on
from aspects.interlocking.layouts.trackside import TIME_LIMIT
from aspects.interlocking.trains.calls import NEAR_BOARD
from aspects.interlocking.trains.way import METRE
from aspects.text import Text

WORKS = "mjesto-rada-na-pruzi"
OPEN_CROSSING = "pazi-zeljeznicko-cestovni-prijelaz"
BRAKING_POINT = "pocetak-zaustavnog-puta"
HALT_AHEAD, STOPPING_PLACE = "priblizavanje-stajalistu", "mjesto-zaustavljanja"
PLATFORM_LENGTH = 200
DEAD_WIRE = 30  # metres; art. 41(16) and 42(9) put the board this far before it
REMOTE_LEAD = 200  # from a remote switch-on point to the braking point; the rulebook gives none

SLOW = Text(
    "Na pruzi je lagana vožnja od {speed} km/h.", "There is a slow section of {speed} km/h."
)
HALT = Text(
    "Stajete u stajalištu, najviše {metres} m ispred oznake mjesta zaustavljanja.",
    "You call at the halt, within {metres} m of its stopping board.",
).format(metres=NEAR_BOARD // METRE)
IN_TIME = Text(
    "Od uključne točke do prijelaza u vježbi imate {seconds} s.",
    "In this exercise you have {seconds} s from a switch-on point to its crossing.",
).format(seconds=TIME_LIMIT)
CROSSING = Text(
    "Pretpostavka vježbe: ispred prijelaza s neispravnim uređajem stanite na najviše 100 m, dajte "
    "znak »Pazi« i nastavite.",
    "A training assumption: at a crossing whose equipment has failed, stop within 100 m of it, "
    "sound »Pazi« and go on.",
)


class Placed(NamedTuple):
    group: str  # of the layout file
    name: str
    place: int
    keys: dict[str, Any]


@dataclass
class Lineside:
    """One line's things, gathered before it is cut into sections."""

    number: int
    speed: int
    braking_distance: int
    random: Random
    placed: list[Placed] = field(default_factory=list)
    notices: list[Text] = field(default_factory=list)  # what the driver is told beforehand
    failed: list[str] = field(default_factory=list)
    halt: int | None = None  # the place of the stopping board

    def add(self, group: str, prefix: str, place: int, **keys: Any) -> str:
        """Return the name that it gets."""
        count = sum(thing.name.rstrip("0123456789") == prefix for thing in self.placed)
        name = f"{prefix}{self.number}{count + 1}"
        self.placed.append(Placed(group, name, place, keys))
        return name

    def board(self, entry: str, place: int, direction: str, **keys: Any) -> None:
        self.add("markers", "OZ", place, entry=entry, direction=direction, **keys)

    def both_ways(self, entry: str, span: tuple[int, int], before: int = 0, **keys: Any) -> None:
        """Put a board so many metres before a span, from each side."""
        self.board(entry, span[0] - before, "east", **keys)
        self.board(entry, span[1] + before, "west", **keys)

    def at_far_ends(self, entry: str, span: tuple[int, int]) -> None:
        self.both_ways(entry, (span[1], span[0]))

    def metres(self, rule: str) -> int:
        """Return a distance of the catalogue's tables, for this line."""
        distances = load_catalogue().frame.distances
        by_speed = {row.id: row.at(self.speed) for row in distances.speed_rules}
        tables = distances.by_braking_distance
        return (by_speed | {row.id: row.metres[self.braking_distance] for row in tables})[rule]


# Each of these lays its first sign at `start`, and returns the place of its last.


def _slow_section(line: Lineside, start: int, works: bool = False) -> int:
    notice, speed = line.metres("zuti-lopar"), line.random.choice((30, 40, 50))
    span = (start + notice, start + notice + line.random.choice((150, 200, 300)))
    line.both_ways(boards.YELLOW, span, notice)
    line.both_ways(boards.SLOW, span, speed=speed)
    line.at_far_ends(boards.GREEN, span)
    if works:
        line.both_ways(WORKS, span, line.metres("opomenica-radova"))
    line.notices.append(SLOW.format(speed=speed))  # art. 57(24)
    return span[1]


def _restricted_speed(line: Lineside, start: int) -> int:
    notice, speed = line.metres("predsignalna-ploca"), line.speed - line.random.choice((20, 30))
    span = (start + notice, start + notice + line.random.choice((300, 400, 500)))
    line.both_ways(boards.EXPECT_LIMIT, span, notice, speed=speed)
    line.both_ways(boards.LIMIT, span, speed=speed)
    line.at_far_ends(boards.LIMIT_END, span)
    return span[1]


def _dead_wire(signs: tuple[str, str, str], rule: str, line: Lineside, start: int) -> int:
    notice = line.metres(rule) + line.random.choice((0, 50, 100))
    span = (start + notice, start + notice + 2 * DEAD_WIRE + line.random.choice((40, 90)))
    line.both_ways(signs[0], span, notice)
    line.both_ways(signs[1], span)
    line.at_far_ends(signs[2], span)
    return span[1]


def _open_crossing(line: Lineside, start: int) -> int:
    notice = line.metres("opomenica-prijelaza")
    line.both_ways(OPEN_CROSSING, (start + notice, start + notice), notice)
    return start + notice


def _controlled_crossing(line: Lineside, start: int, failed: bool = False) -> int:
    notice = line.metres("ukljucna-tocka") + line.braking_distance
    road = start + notice
    crossing = line.add("crossings", "Z", road, operated_by="train")
    for direction, side in (("east", -1), ("west", 1)):
        keys = {"kind": "control", "for": crossing, "direction": direction}
        line.add("signals", "KS", road + side * line.braking_distance, **keys)
    line.both_ways(switch_on.BOARD, (road, road), notice)
    line.notices.append(CROSSING)  # Also where it works, or this would give the fault away.
    line.notices.append(IN_TIME)  # art. 37(3)
    line.failed += [crossing] if failed else []
    return road


def _remote_crossing(line: Lineside, start: int) -> int:
    braking = line.metres("pocetak-zaustavnog-puta")
    road = start + REMOTE_LEAD + braking
    line.add("crossings", "Z", road, operated_by="train")
    line.both_ways(switch_on.REMOTE_BOARD, (road, road), REMOTE_LEAD + braking)
    line.both_ways(BRAKING_POINT, (road, road), braking)
    line.notices.append(IN_TIME)  # art. 37(9)
    return road


def _halt(line: Lineside, start: int) -> int:
    notice = line.metres("stajaliste")
    line.halt = start + notice
    ends = (line.halt, line.halt - PLATFORM_LENGTH)  # art. 62(12): each board at the far end
    line.add("platforms", "PS", ends[1], length=PLATFORM_LENGTH)
    line.both_ways(HALT_AHEAD, ends, notice)
    line.both_ways(STOPPING_PLACE, ends)
    line.notices.append(HALT)
    return line.halt


class Feature(NamedTuple):
    family: str  # a leg has at most one of each
    weight: int  # how often it is drawn
    signs: tuple[str, ...]
    lay: Callable[[Lineside, int], int]


_SLOW = (boards.YELLOW, boards.SLOW, boards.GREEN)
_LIMIT = (boards.EXPECT_LIMIT, boards.LIMIT, boards.LIMIT_END)
_BREAKER = (boards.EXPECT_OFF, boards.OFF, boards.ON)
_PANTOGRAPH = (boards.EXPECT_DOWN, boards.DOWN, boards.UP)
FEATURES = {
    "slow": Feature("slow", 2, _SLOW, _slow_section),
    "works": Feature("slow", 2, (*_SLOW, WORKS), partial(_slow_section, works=True)),
    "limit": Feature("limit", 3, _LIMIT, _restricted_speed),
    "neutral": Feature("wire", 3, _BREAKER, partial(_dead_wire, _BREAKER, "priprema-prekidac")),
    "lowered": Feature(
        "wire", 2, _PANTOGRAPH, partial(_dead_wire, _PANTOGRAPH, "priprema-oduzimac")
    ),
    "open-crossing": Feature("road", 2, (OPEN_CROSSING,), _open_crossing),
    "crossing": Feature(
        "crossing", 3, (switch_on.BOARD, "prijelaz-ispravan"), _controlled_crossing
    ),
    "failed-crossing": Feature(
        "crossing",
        1,
        (switch_on.BOARD, "prijelaz-neispravan"),
        partial(_controlled_crossing, failed=True),
    ),
    "remote-crossing": Feature(
        "crossing", 2, (switch_on.REMOTE_BOARD, BRAKING_POINT), _remote_crossing
    ),
    "halt": Feature("halt", 3, (HALT_AHEAD, STOPPING_PLACE), _halt),
}
