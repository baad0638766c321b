"""A slow, restricted or neutral section in one drag, with all its boards at their distances.

A scenario's portable signs are set out here each time it is read, and its conditions name them.
So which boards there are, their places and their order are part of the scenario format.
"""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from aspects.interlocking.layout import SIDES, opposite
from aspects.interlocking.layouts import boards
from aspects.interlocking.layouts.schema import Point
from quizzes.scenarios.lineside import BREAKER, DEAD_WIRE, PANTOGRAPH, WORKS, Placed, Span
from quizzes.scenarios.stations.editor import names
from quizzes.scenarios.stations.editor.areas import area_at
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import Edit, RefusedError
from quizzes.scenarios.stations.editor.network import Network, Piece
from quizzes.scenarios.stations.editor.signalling.roles import Roles
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course, free_set_name

Kind = Literal["slow", "works", "restricted", "neutral", "lowered"]
MIN_METRES = 10
ONE_BOARD_METRES = 1500
SLOW_SPEED, SPEED_STEP = 30, 10  # km/h, until the user says otherwise
STEMS = {"slow": "LV", "works": "LV", "restricted": "OB", "neutral": "NS", "lowered": "SO"}
_WIRE_SIGNS = {
    "neutral": (BREAKER, "priprema-prekidac"),
    "lowered": (PANTOGRAPH, "priprema-oduzimac"),
}


def _station_switches(course: Course, place: int) -> Span | None:
    """Return the ends of a station's switches, if a place lies between them."""
    station = [piece.section for piece in course.pieces if not piece.line]
    for piece in course.at(place):
        if not piece.line:
            west, east = course.stretch(piece.section, station)
            switches = [
                other.section
                for other in course.pieces
                if not other.plain and west <= course.starts[other.section] < east
            ]
            if switches:
                ends = course.end_of(switches[0], "west"), course.end_of(switches[-1], "east")
                return ends if ends[0] < place < ends[1] else None
    return None


def _before_station(course: Course, thing: Placed) -> Placed:
    """Art. 57(22) and 68(6): what would stand in a station goes before its first switch."""
    switches = _station_switches(course, thing.place)
    return thing._replace(place=switches[thing.keys["direction"] == "west"]) if switches else thing


def _is_through(course: Course, piece: Piece) -> bool:
    """Return whether a section is on a line, or on a track that carries one straight through."""
    if piece.line:
        return True
    for side in SIDES:
        before = piece
        for ahead in course.network.onward(piece, side):
            if before.end(side) != ahead.end(opposite(side)):
                return False
            if (before := ahead).line:
                break
        else:
            return False
    return True


def _marked(course: Course, first: str, last: str) -> Iterator[Span]:
    """Yield the stretches that eastbound trains already find between two kinds of board."""
    ends = [place for place, _ in course.boards(last, "east")]
    for start, _ in course.boards(first, "east"):
        if later := [place for place in ends if place > start]:
            yield start, min(later)


def _refuse_overlap(course: Course, span: Span, first: str, last: str, gap: int = 0) -> None:
    if any(
        west - gap <= span[1] and span[0] <= east + gap
        for west, east in _marked(course, first, last)
    ):
        raise RefusedError(
            "Ondje ili u blizini već postoji takva dionica. Uklonite je i označite obje kao jednu.",
            "There is already such a section there or nearby. Remove it, and mark both as one.",
        )


class MarkStretch(Edit):
    """`works` is a slow section with the boards for track works. `speed` is in km/h."""

    type: Literal["stretch"] = "stretch"
    tool: Kind
    start: Point
    end: Point
    speed: Annotated[int, Field(ge=5, le=160, multiple_of=5)] | None = None

    def change(self, document: Document) -> None:
        network = Network(document)
        west, east = (network.locate(point) for point in sorted((self.start, self.end)))
        course = Course(document, west.section, east.section)
        first, last = (course.place(spot.section, spot.offset) for spot in (west, east))
        if last - first < MIN_METRES:
            raise RefusedError(
                "Povucite duž kolosijeka, od početka do kraja dionice.",
                "Drag along the track, from the start of the section to its end.",
            )
        things = self.boards_between(course, first, last)
        course.put_up(free_set_name(document, STEMS[self.tool]), things)

    def boards_between(self, course: Course, first: int, last: int) -> list[Placed]:
        """Return the boards for a stretch between two places. Scenarios put theirs up so too."""
        span = course.off_switches(first, "west"), course.off_switches(last, "east")
        if not all(map(course.locate, span)):
            raise RefusedError(
                "Iza skretnice treba još kolosijeka, da ploča ima gdje stajati.",
                "There must be more track beyond the switch, for the board to stand by.",
            )
        if self.tool in _WIRE_SIGNS:
            return self._dead_wire(course, span)
        if self.tool == "restricted":
            return self._restricted(course, span)
        return self._slow(course, span)

    def _speed(self, course: Course, span: Span) -> int:
        line_speed = course.lineside(_section(course, span[0])).speed
        usual = SLOW_SPEED if self.tool != "restricted" else line_speed // 20 * SPEED_STEP
        speed = self.speed or max(min(usual, line_speed // 10 * 10 - SPEED_STEP), 5)
        if speed >= line_speed:  # art. 2(10)-(11)
            raise RefusedError(
                f"Brzina mora biti manja od dopuštene, koja je ondje {line_speed} km/h.",
                f"The speed must be below the line speed, which is {line_speed} km/h there.",
            )
        return speed

    def _slow(self, course: Course, span: Span) -> list[Placed]:
        _refuse_overlap(course, span, boards.SLOW, boards.GREEN)
        speed = self._speed(course, span)
        ends = [course.network.pieces[_section(course, place)] for place in span]
        track = course.plain_stretch(ends[0].section)
        side_track = track[1] >= span[1] and not _is_through(course, ends[0])
        things = []
        for direction, piece, place in zip(SIDES[::-1], ends, span, strict=True):
            lineside = course.lineside(piece.section)
            if side_track:  # art. 57(23): only the first board, at the fouling point
                lineside.both_ways(boards.SLOW, track, speed=speed)
            else:
                lineside.slow_section(span, speed)
            if self.tool == "works":
                lineside.works(span)
            outside = (
                (boards.YELLOW, WORKS) if _station_switches(course, place) else (boards.YELLOW,)
            )
            things += [
                _before_station(course, thing) if thing.keys["entry"] in outside else thing
                for thing in lineside.placed
                if thing.keys["direction"] == direction
            ]
        if side_track:
            return things
        _refuse_short_run(course, span)
        return _sharing_discs(course, span, things)

    def _restricted(self, course: Course, span: Span) -> list[Placed]:
        speed = self._speed(course, span)
        ends = list(span)
        for index, side in enumerate(SIDES):
            # Art. 34(16): in a station, before the first switch and beyond the last.
            ends[index] = (_station_switches(course, span[index]) or span)[index]
            while True:  # art. 34(14) leaves no play, so the limit begins where its notice fits
                notice = course.lineside(_section(course, ends[index])).metres("predsignalna-ploca")
                wanted = ends[index] + AHEAD[side] * notice
                moved = ends[index] + course.off_switches(wanted, side) - wanted
                moved = course.off_switches(moved, side)
                if moved == ends[index] or not course.locate(moved):
                    break
                ends[index] = moved
        things = []
        for direction, place in zip(SIDES[::-1], ends, strict=True):
            lineside = course.lineside(_section(course, place))
            notice = lineside.metres("predsignalna-ploca")
            _refuse_overlap(course, (ends[0], ends[1]), boards.LIMIT, boards.LIMIT_END, notice)
            lineside.restricted_speed((ends[0], ends[1]), speed)
            things += [thing for thing in lineside.placed if thing.keys["direction"] == direction]
        return things

    def _dead_wire(self, course: Course, dead: Span) -> list[Placed]:
        signs, rule = _WIRE_SIGNS[self.tool]
        west = course.off_switches(max(dead[0] - DEAD_WIRE, 0), "west")
        span = west, course.off_switches(min(dead[1] + DEAD_WIRE, course.length), "east")
        sections = [_section(course, place) for place in span]
        if any(course.setting(section, "wire", "25kV") == "none" for section in sections):
            raise RefusedError(  # art. 39(1)
                "Taj kolosijek nema vozni vod.", "That track has no overhead wire."
            )
        notice = max(course.lineside(section).metres(rule) for section in sections)
        _refuse_overlap(course, span, signs[1], signs[2], notice)
        lineside = course.lineside(sections[0])
        lineside.dead_wire(signs, span, notice)
        if self.tool == "lowered":  # art. 41(15): no notice of an order on a siding
            bare = [
                way
                for way, section in zip(SIDES[::-1], sections, strict=True)
                if _is_siding(course, section)
            ]
            return [
                thing
                for thing in lineside.placed
                if thing.keys["entry"] != signs[0] or thing.keys["direction"] not in bare
            ]
        return lineside.placed


def _section(course: Course, place: int) -> str:
    """Return the section in which a board at this place stands."""
    spot = course.locate(place)
    return str(spot["section"]) if spot else course.at(place)[0].section


def _refuse_short_run(course: Course, span: Span) -> None:
    """Art. 57(21)a: slow sections that follow within 1500 m in all have one first board."""
    first, last = span
    others = sorted(_marked(course, boards.SLOW, boards.GREEN))
    for west, east in (*others, *reversed(others)):
        if max(west - last, first - east) < boards.SHARED_DISC_METRES:
            first, last = min(first, west), max(last, east)
    if (first, last) != span and last - first <= ONE_BOARD_METRES:
        raise RefusedError(
            "Uzastopne lagane vožnje na ukupno do 1500 m označavaju se kao jedna, s manjom brzinom "
            "(Signalni pravilnik 57(21)). Uklonite postojeću i povucite preko obiju.",
            "Slow sections that follow within 1500 m in all are marked as one, at the lower speed "
            "(Signalni pravilnik 57(21)). Remove the one that is there, and drag over both.",
        )


def _is_siding(course: Course, section: str) -> bool:
    area = area_at(course.network, section)
    return area is not None and section not in Roles(course.document, course.network, area).main


def _sharing_discs(course: Course, span: Span, things: list[Placed]) -> list[Placed]:
    """Art. 57(20): slow sections less than 1300 m apart have one yellow disc for each direction."""
    left_out = set()
    for west, east in list(_marked(course, boards.SLOW, boards.GREEN)):
        if max(west - span[1], span[0] - east) >= boards.SHARED_DISC_METRES:
            continue
        new_first, old_first = ("east", "west") if span[1] < west else ("west", "east")
        left_out.add(old_first)
        start = west if new_first == "east" else east
        discs = [
            (AHEAD[new_first] * (start - place), name)
            for place, name in course.boards(boards.YELLOW, new_first)
            if AHEAD[new_first] * (start - place) > 0
        ]
        starts = (
            AHEAD[new_first] * (start - place) for place, _ in course.boards(boards.SLOW, new_first)
        )
        if discs and not any(0 < metres < min(discs)[0] for metres in starts):  # or it is another's
            names.remove(course.document, "markers", min(discs)[1])
    return [
        thing
        for thing in things
        if thing.keys["entry"] != boards.YELLOW or thing.keys["direction"] not in left_out
    ]
