"""The features that the endless drive lays along an open line.

A place is in metres from the line's west end, and the driven train runs east.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from random import Random
from typing import NamedTuple

from aspects.interlocking.layouts import boards, switch_on
from aspects.interlocking.layouts.trackside import TIME_LIMIT
from aspects.interlocking.trains.calls import NEAR_BOARD
from aspects.interlocking.trains.way import METRE
from aspects.text import Text
from quizzes.scenarios import lineside
from quizzes.scenarios.lineside import (
    BRAKING_POINT,
    BREAKER,
    DEAD_WIRE,
    HALT_AHEAD,
    OPEN_CROSSING,
    PANTOGRAPH,
    PLATFORM_LENGTH,
    REMOTE_LEAD,
    STOPPING_PLACE,
    WORKS,
)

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


@dataclass
class Lineside(lineside.Lineside):
    """One line's things, with what they mean for the drive."""

    random: Random
    notices: list[Text] = field(default_factory=list)  # what the driver is told beforehand
    failed: list[str] = field(default_factory=list)
    halt: int | None = None  # the place of the stopping board


# Each of these lays its first sign at `start`, and returns the place of its last.


def _slow_section(line: Lineside, start: int, works: bool = False) -> int:
    notice, speed = line.metres("zuti-lopar"), line.random.choice((30, 40, 50))
    span = (start + notice, start + notice + line.random.choice((150, 200, 300)))
    line.slow_section(span, speed)
    if works:
        line.works(span)
    line.notices.append(SLOW.format(speed=speed))  # art. 57(24)
    return span[1]


def _restricted_speed(line: Lineside, start: int) -> int:
    notice, speed = line.metres("predsignalna-ploca"), line.speed - line.random.choice((20, 30))
    span = (start + notice, start + notice + line.random.choice((300, 400, 500)))
    line.restricted_speed(span, speed)
    return span[1]


def _dead_wire(signs: tuple[str, str, str], rule: str, line: Lineside, start: int) -> int:
    notice = line.metres(rule) + line.random.choice((0, 50, 100))
    span = (start + notice, start + notice + 2 * DEAD_WIRE + line.random.choice((40, 90)))
    line.dead_wire(signs, span, notice)
    return span[1]


def _open_crossing(line: Lineside, start: int) -> int:
    road = start + line.metres("opomenica-prijelaza")
    line.open_crossing(road)
    return road


def _controlled_crossing(line: Lineside, start: int, failed: bool = False) -> int:
    notice = line.metres("ukljucna-tocka") + line.braking_distance
    road = start + notice
    crossing = line.add("crossings", "Z", road, operated_by="train")
    line.control_signals(crossing, road)
    line.notices.append(CROSSING)  # Also where it works, or this would give the fault away.
    line.notices.append(IN_TIME)  # art. 37(3)
    line.failed += [crossing] if failed else []
    return road


def _remote_crossing(line: Lineside, start: int) -> int:
    braking = line.metres("pocetak-zaustavnog-puta")
    road = start + REMOTE_LEAD + braking
    line.add("crossings", "Z", road, operated_by="train")
    line.remote_supervision(road)
    line.notices.append(IN_TIME)  # art. 37(9)
    return road


def _halt(line: Lineside, start: int) -> int:
    line.halt = start + line.metres("stajaliste")
    platform = (line.halt - PLATFORM_LENGTH, line.halt)
    line.add("platforms", "PS", platform[0], length=PLATFORM_LENGTH)
    line.stopping_places(platform)
    line.notices.append(HALT)
    return line.halt


class Feature(NamedTuple):
    family: str  # a leg has at most one of each
    weight: int  # how often it is drawn
    signs: tuple[str, ...]
    lay: Callable[[Lineside, int], int]


_SLOW = (boards.YELLOW, boards.SLOW, boards.GREEN)
_LIMIT = (boards.EXPECT_LIMIT, boards.LIMIT, boards.LIMIT_END)
FEATURES = {
    "slow": Feature("slow", 2, _SLOW, _slow_section),
    "works": Feature("slow", 2, (*_SLOW, WORKS), partial(_slow_section, works=True)),
    "limit": Feature("limit", 3, _LIMIT, _restricted_speed),
    "neutral": Feature("wire", 3, BREAKER, partial(_dead_wire, BREAKER, "priprema-prekidac")),
    "lowered": Feature("wire", 2, PANTOGRAPH, partial(_dead_wire, PANTOGRAPH, "priprema-oduzimac")),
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
