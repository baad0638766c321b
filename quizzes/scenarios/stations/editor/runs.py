"""A run is the plain track from one switch, slip or end to the next."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from aspects.interlocking.layout import Direction
from quizzes.scenarios.stations.editor import geometry
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.geometry import Path
from quizzes.scenarios.stations.editor.network import Network, Piece

End = Literal["switch", "line", "buffer"]


@dataclass(frozen=True)
class Run:
    pieces: tuple[Piece, ...]  # from west to east
    path: Path
    ends: tuple[End, End]  # west and east; one that joins nothing is to have a buffer
    branches: bool  # it bends, or is reached over a switch's reverse leg

    @property
    def west(self) -> float:
        return self.path[0][0]

    @property
    def east(self) -> float:
        return self.path[-1][0]

    @property
    def level(self) -> tuple[float, float]:
        """The width and the y of its widest level stretch; no width if it has none."""
        stretches = [(b[0] - a[0], a[1]) for a, b in pairwise(self.path) if a[1] == b[1]]
        return max(stretches, default=(0, self.path[0][1]))


def rows(network: Network, belongs: Callable[[Piece], bool]) -> list[list[Piece]]:
    """Return the unbroken rows of the pieces that belong, each from west to east."""
    found = []
    seen: set[str] = set()
    for piece in sorted(filter(belongs, network.pieces.values()), key=lambda p: p.end("west")):
        row = []
        ahead: Piece | None = piece
        while ahead and belongs(ahead) and ahead.section not in seen:
            row.append(ahead)
            seen.add(ahead.section)
            ahead = network.beyond(ahead.end("east"), "east")
        if row:
            found.append(row)
    return found


def runs(document: Document, network: Network) -> list[Run]:
    found = []
    for row in rows(network, lambda piece: piece.plain and geometry.runs_east(piece.paths[0])):
        points = (point for piece in row for point in piece.paths[0][1:])
        path = geometry.straightened((row[0].end("west"), *points))
        ends = _end(document, network, row[0], "west"), _end(document, network, row[-1], "east")
        reverse = _on_reverse(network, row[0], "west") or _on_reverse(network, row[-1], "east")
        found.append(Run(tuple(row), path, ends, reverse or len(path) > 2))
    return found


def _end(document: Document, network: Network, piece: Piece, side: Direction) -> End:
    if network.beyond(piece.end(side), side):
        return "switch"
    has_buffer = document["sections"][piece.name].get("buffer") == side
    return "line" if piece.line and not has_buffer else "buffer"


def _on_reverse(network: Network, piece: Piece, side: Direction) -> bool:
    switch = network.beyond(piece.end(side), side)
    return bool(switch and piece.end(side) not in switch.paths[0])
