"""What stands beside a track, at the distances that the Signalni pravilnik gives.

A place is in metres along the track, and grows to the east. Every set of signs is put up for both
directions. The endless drive, the station form and the station editor all build on this.
"""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from aspects.catalogue.loader import load_catalogue
from aspects.interlocking.layouts import boards, switch_on

WORKS = "mjesto-rada-na-pruzi"
OPEN_CROSSING = "pazi-zeljeznicko-cestovni-prijelaz"
BRAKING_POINT = "pocetak-zaustavnog-puta"
HALT_AHEAD, STOPPING_PLACE = "priblizavanje-stajalistu", "mjesto-zaustavljanja"
DISTANT_BOARD = "mjesto-predsignala"
BREAKER = (boards.EXPECT_OFF, boards.OFF, boards.ON)
PANTOGRAPH = (boards.EXPECT_DOWN, boards.DOWN, boards.UP)

THROAT = 250  # metres from an entry signal to the first switch; art. 7(3) asks for at least 100
BLOCK_SPARE = 100  # what a block section has over the braking distance (7(6)-(7))
PLATFORM_LENGTH = 200
DEAD_WIRE = 30  # metres; art. 41(16) and 42(9) put the board this far before it
REMOTE_LEAD = 200  # from a remote switch-on point to the braking point; the rulebook gives none

Span = tuple[int, int]  # the places of its west and its east end


def exit_system(onto_block: bool) -> str:
    """Art. 6(10): an exit signal announces the next one only onto automatic block."""
    return "two-meaning" if onto_block else "one-meaning"


class Placed(NamedTuple):
    group: str  # of the layout file
    name: str
    place: int
    keys: dict[str, Any]


@dataclass
class Lineside:
    """One track's things, gathered before they are given their sections."""

    speed: int
    braking_distance: int
    number: int = field(default=0, kw_only=True)  # it goes into their names
    placed: list[Placed] = field(default_factory=list, kw_only=True)

    def add(self, group: str, prefix: str, place: int, **keys: Any) -> str:
        """Return the name that it gets."""
        count = sum(thing.name.rstrip("0123456789") == prefix for thing in self.placed)
        name = f"{prefix}{self.number}{count + 1}"
        self.placed.append(Placed(group, name, place, keys))
        return name

    def board(self, entry: str, place: int, direction: str, **keys: Any) -> None:
        self.add("markers", "OZ", place, entry=entry, direction=direction, **keys)

    def both_ways(self, entry: str, span: Span, before: int = 0, **keys: Any) -> None:
        """Put a board so many metres before a span, from each side."""
        self.board(entry, span[0] - before, "east", **keys)
        self.board(entry, span[1] + before, "west", **keys)

    def at_far_ends(self, entry: str, span: Span) -> None:
        self.both_ways(entry, (span[1], span[0]))

    def metres(self, rule: str) -> int:
        """Return a distance of the catalogue's tables, for this track."""
        distances = load_catalogue().frame.distances
        by_speed = {row.id: row.at(self.speed) for row in distances.speed_rules}
        tables = distances.by_braking_distance
        return (by_speed | {row.id: row.metres[self.braking_distance] for row in tables})[rule]

    def slow_section(self, span: Span, speed: int) -> None:
        """Art. 57(14)-(17) and 57(27)."""
        self.both_ways(boards.YELLOW, span, self.metres("zuti-lopar"))
        self.both_ways(boards.SLOW, span, speed=speed)
        self.at_far_ends(boards.GREEN, span)

    def works(self, span: Span) -> None:
        """Art. 68(4)-(5)."""
        self.both_ways(WORKS, span, self.metres("opomenica-radova"))

    def restricted_speed(self, span: Span, speed: int) -> None:
        """Art. 33(3), 34(9)-(10) and 34(14)."""
        self.both_ways(boards.EXPECT_LIMIT, span, self.metres("predsignalna-ploca"), speed=speed)
        self.both_ways(boards.LIMIT, span, speed=speed)
        self.at_far_ends(boards.LIMIT_END, span)

    def dead_wire(self, signs: tuple[str, str, str], span: Span, notice: int) -> None:
        """Art. 41 and 42. `signs` is `BREAKER` or `PANTOGRAPH`."""
        self.both_ways(signs[0], span, notice)
        self.both_ways(signs[1], span)
        self.at_far_ends(signs[2], span)

    def open_crossing(self, road: int) -> None:
        """Art. 67(8)."""
        self.both_ways(OPEN_CROSSING, (road, road), self.metres("opomenica-prijelaza"))

    def control_signals(self, crossing: str, road: int, before: int | None = None) -> None:
        """Art. 35(2), 36(5) and 37(10). Less than a braking distance `before` it, art. 36(6)."""
        lead = self.metres("ukljucna-tocka")
        before = before or self.braking_distance
        short = {"system": "short-control"} if before < self.braking_distance else {}
        for direction, side in (("east", -1), ("west", 1)):
            keys = {"kind": "control", "for": crossing, "direction": direction, **short}
            self.add("signals", "KS", road + side * before, **keys)
        self.both_ways(switch_on.BOARD, (road, road), lead + before)

    def remote_supervision(self, road: int) -> None:
        """Art. 35(3) and 38(3)."""
        braking = self.metres("pocetak-zaustavnog-puta")
        self.both_ways(switch_on.REMOTE_BOARD, (road, road), REMOTE_LEAD + braking)
        self.both_ways(BRAKING_POINT, (road, road), braking)

    def stopping_places(self, platform: Span) -> None:
        """Art. 62(8), 62(12) and 63(3): each direction's board is at the platform's far end."""
        ends = (platform[1], platform[0])
        self.both_ways(HALT_AHEAD, ends, self.metres("stajaliste"))
        self.both_ways(STOPPING_PLACE, ends)
