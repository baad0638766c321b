"""Where the track lies and how it joins, read from a document that need not load."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from math import dist

from aspects.interlocking.layout import SIDES, Direction, Leg, Point, opposite
from aspects.interlocking.layouts.diamonds import MAX_COMPARISONS, meetings, neighbours
from quizzes.scenarios.stations.editor import geometry
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.geometry import Path, as_path

TRACK_GROUPS = ("sections", "switches", "double_slips")
REACH = 1.0  # how far from the track, in the drawing's units, a point still means that track


@dataclass(frozen=True)
class Piece:
    """A section, plain or of a switch or slip. `name` is its key in `group`."""

    section: str
    group: str
    name: str
    length: int
    paths: tuple[Path, ...]  # a switch has normal and reverse, a slip main and side
    line: str | None = None

    @property
    def plain(self) -> bool:
        return self.group == "sections"

    @property
    def id(self) -> str:
        return f"{self.group}/{self.name}"

    @property
    def width(self) -> float:
        return self.paths[0][-1][0] - self.paths[0][0][0]

    @property
    def heart(self) -> Point:
        """The point at which the ways of a switch or slip part."""
        return self.paths[0][1]

    def ends(self, side: Direction) -> tuple[Point, ...]:
        index = 0 if side == "west" else -1
        first, last = self.paths[0][index], self.paths[-1][index]
        return (first,) if first == last else (first, last)

    def end(self, side: Direction) -> Point:
        """Return the end of a plain section, or of the normal way."""
        return self.paths[0][0 if side == "west" else -1]


@dataclass(frozen=True)
class Spot:
    """A place on the track."""

    piece: Piece
    leg: int  # the index in the piece's paths
    offset: int
    point: Point

    @property
    def section(self) -> str:
        return self.piece.section


@dataclass(frozen=True)
class Joint:
    """A point where a section ends. At a free end, one of the two sides is None."""

    point: Point
    west: str | None
    east: str | None

    def between(self, direction: Direction) -> list[str | None]:
        """Return the key `between` of a signal here for trains in this direction."""
        return [self.west, self.east] if direction == "east" else [self.east, self.west]


@dataclass(frozen=True)
class Intersection:
    """A point where two sections cross or touch: a diamond, unless it is listed as a flyover."""

    point: Point
    pieces: tuple[Piece, Piece]

    @property
    def sections(self) -> set[str]:
        return {piece.section for piece in self.pieces}


def switch_paths(entry: Entry) -> tuple[Path, ...]:
    tip, normal, reverse = as_path(entry[key] for key in ("tip", "normal", "reverse"))
    heart = geometry.between(tip, normal, 1 / 3)
    step = 1 if tip[0] < normal[0] else -1
    return (tip, heart, normal)[::step], (tip, heart, reverse)[::step]


def slip_paths(entry: Entry) -> tuple[Path, ...]:
    main, side = as_path(entry["main"]), as_path(entry["side"])
    heart = geometry.between(main[0], main[1], 1 / 2)
    return (main[0], heart, main[1]), (side[0], heart, side[1])


class Network:
    """The track as it was when this was made. Make another after changing the track."""

    def __init__(self, document: Document) -> None:
        lines = {
            section: name
            for name, line in document["lines"].items()
            for section in line["sections"]
        }
        self.pieces: dict[str, Piece] = {}  # by section
        for name, entry in document["sections"].items():
            paths: tuple[Path, ...] = (as_path(entry["points"]),)
            self.pieces[name] = Piece(
                name, "sections", name, entry["length"], paths, lines.get(name)
            )
        for group, paths_of in (("switches", switch_paths), ("double_slips", slip_paths)):
            for name, entry in document[group].items():
                piece = Piece(entry["section"], group, name, entry["length"], paths_of(entry))
                self.pieces.setdefault(piece.section, piece)
        self._ending: dict[tuple[Point, Direction], list[Piece]] = {}
        for piece in self.pieces.values():
            for side in SIDES:
                for end in piece.ends(side):
                    self._ending.setdefault((end, side), []).append(piece)

    def leaving(self, point: Point, direction: Direction) -> list[Piece]:
        """Return the pieces that lead on from a point. A finished drawing has at most one."""
        return self._ending.get((point, opposite(direction)), [])

    def beyond(self, point: Point, direction: Direction) -> Piece | None:
        """Return the piece that leads on from a point, if there is one."""
        return next(iter(self.leaving(point, direction)), None)

    def forks(self, point: Point) -> bool:
        """Return whether two pieces leave a point on one side, so that it still needs a switch."""
        return any(len(self.leaving(point, side)) > 1 for side in SIDES)

    def joint(self, point: Point) -> Joint:
        west, east = self.beyond(point, "west"), self.beyond(point, "east")
        return Joint(point, west.section if west else None, east.section if east else None)

    def joints(self) -> list[Joint]:
        """Return every joint and free end."""
        return [self.joint(point) for point in dict.fromkeys(end for end, _ in self._ending)]

    def joint_near(self, point: Point, reach: float = REACH) -> Joint | None:
        """Return the nearest joint or free end within reach."""
        near = [joint for joint in self.joints() if dist(joint.point, point) <= reach]
        return min(near, key=lambda joint: dist(joint.point, point), default=None)

    def meeting(self, behind: str, beyond: str) -> tuple[Point, Direction] | None:
        """Return the point and direction of a signal between two sections, if they meet."""
        if behind not in self.pieces:
            return None
        for side in SIDES:
            for end in self.pieces[behind].ends(side):
                if any(piece.section == beyond for piece in self.leaving(end, side)):
                    return end, side
        return None

    def spots(self, point: Point, reach: float = REACH) -> list[Spot]:
        """Return the nearest place on each way within reach, the nearest first."""
        found = []
        for piece in self.pieces.values():
            for leg, path in enumerate(piece.paths):
                if path[0][0] - reach <= point[0] <= path[-1][0] + reach:
                    on_track, share = geometry.nearest(path, point)
                    if dist(on_track, point) <= reach:
                        found.append(Spot(piece, leg, round(share * piece.length), on_track))
        return sorted(found, key=lambda spot: dist(spot.point, point))

    def locate(self, point: Point, plain: bool = False) -> Spot:
        """Return the nearest place on the track, or on plain track. Refuses if none is near."""
        spots = self.spots(point)
        if not spots:
            raise RefusedError("Na tom mjestu nema kolosijeka.", "There is no track at that place.")
        for spot in spots:
            if spot.piece.plain or not plain:
                return spot
        switch = spots[0].piece.name
        raise RefusedError(
            f"Na tom je mjestu skretnica {switch}. Odaberite mjesto ispred ili iza nje.",
            f"Switch {switch} lies there. Choose a place before or beyond it.",
        )

    def point_of(self, section: str, offset: float, leg: int = 0) -> Point:
        """Return where an offset in a section is on the drawing."""
        piece = self.pieces[section]
        return geometry.point_at(piece.paths[leg], offset / piece.length)

    def free_ends(self) -> list[tuple[Piece, Direction, Point]]:
        """Return each end beyond which there is no track, with its piece and side."""
        return [
            (piece, side, point)
            for (point, side), pieces in self._ending.items()
            for piece in pieces
            if not self.leaving(point, side)
        ]

    def intersections(self) -> list[Intersection]:
        """Return the places where the engine will find that two sections cross."""
        legs = [
            Leg(piece.section, index, path)
            for piece in self.pieces.values()
            for index, path in enumerate(piece.paths)
            if geometry.runs_east(path)
        ]
        found = []
        for first, second in islice(neighbours(legs), MAX_COMPARISONS):
            pieces = self.pieces[first.section], self.pieces[second.section]
            found += [Intersection(geometry.rounded(at), pieces) for at in meetings(first, second)]
        return list(dict.fromkeys(found))

    def onward(self, piece: Piece, direction: Direction) -> Iterator[Piece]:
        """Yield the pieces after this one, taking the normal way at every facing switch."""
        seen = {piece.section}
        while (ahead := self.beyond(piece.end(direction), direction)) and ahead.section not in seen:
            piece = ahead
            seen.add(piece.section)
            yield piece
