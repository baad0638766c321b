"""The stations and junctions of a drawing: the stretches of track that lie between its lines."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from aspects.interlocking.layout import SIDES, Direction, Point, opposite
from quizzes.scenarios.stations.editor.network import Network, Piece


class Approach(NamedTuple):
    """Where a line ends and an area begins."""

    outer: Piece  # the line's last section
    inner: Piece
    direction: Direction  # of a train that comes in

    @property
    def point(self) -> Point:
        return self.outer.end(self.direction)


@dataclass(frozen=True)
class Area:
    pieces: tuple[Piece, ...]  # from west to east
    approaches: tuple[Approach, ...]

    @property
    def sections(self) -> set[str]:
        return {piece.section for piece in self.pieces}

    def entered(self, direction: Direction) -> list[Approach]:
        """Return the ways in for trains in this direction."""
        return [approach for approach in self.approaches if approach.direction == direction]


def following(network: Network, piece: Piece, direction: Direction) -> list[Piece]:
    """Return the pieces next to this one, on every leg."""
    return [ahead for end in piece.ends(direction) for ahead in network.leaving(end, direction)]


def reach(network: Network, start: Iterable[Piece], *directions: Direction) -> set[str]:
    """Return these sections and all that they lead to. A line's first section ends the way."""
    waiting = list(start)
    found = {piece.section for piece in waiting}
    while waiting:
        piece = waiting.pop()
        for direction in () if piece.line else directions:
            for ahead in following(network, piece, direction):
                if ahead.section not in found:
                    found.add(ahead.section)
                    waiting.append(ahead)
    return found


def areas_of(network: Network) -> list[Area]:
    """Return the areas from west to east."""
    in_order = sorted(network.pieces.values(), key=lambda piece: piece.end("west"))
    left = [piece for piece in in_order if not piece.line]
    areas = []
    while left:
        joined = reach(network, left[:1], *SIDES)
        pieces = tuple(piece for piece in left if piece.section in joined)
        left = [piece for piece in left if piece.section not in joined]
        approaches = [
            Approach(outer, piece, opposite(side))
            for side in SIDES
            for piece in pieces
            for outer in following(network, piece, side)
            if outer.line
        ]
        areas.append(Area(pieces, tuple(approaches)))
    return areas


def area_at(network: Network, section: str) -> Area | None:
    """Return the area that a section is in. A section of a line is in none."""
    return next((area for area in areas_of(network) if section in area.sections), None)
