"""What each track of an area is for: receiving trains, joining tracks, or stabling wagons."""

from dataclasses import dataclass
from itertools import pairwise

from aspects.interlocking.layout import SIDES, Direction, Point, opposite
from quizzes.scenarios.stations.editor.areas import Area, following, reach
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.network import Network, Piece

# The rulebook does not say which track is a main one, so this is the editor's own guess.
MIN_TRACK = 200  # metres; anything shorter only joins two switches


@dataclass(frozen=True)
class Run:
    """Track with no choice of way for a train. It begins and ends with a plain section."""

    pieces: tuple[Piece, ...]  # from west to east

    def last(self, direction: Direction) -> Piece:
        return self.pieces[-1 if direction == "east" else 0]

    def end(self, direction: Direction) -> Point:
        return self.last(direction).end(direction)

    @property
    def length(self) -> int:
        return sum(piece.length for piece in self.pieces)

    @property
    def row(self) -> float | None:
        """The height of its longest level stretch. None if it only slopes, as a crossover does."""
        steps = (step for piece in self.pieces if piece.plain for step in pairwise(piece.paths[0]))
        level = [(east[0] - west[0], west[1]) for west, east in steps if west[1] == east[1]]
        return max(level)[1] if level else None

    def beside(self, other: "Run") -> bool:
        west = max(self.end("west")[0], other.end("west")[0])
        return west < min(self.end("east")[0], other.end("east")[0])


class Roles:
    """`main` has the sections that trains use, and `runs` those of them that could hold one."""

    def __init__(self, document: Document, network: Network, area: Area) -> None:
        self.document = document
        self.network = network
        self.area = area
        self._from_lines = {
            side: reach(network, (approach.inner for approach in area.entered(side)), side)
            for side in SIDES
        }
        self.through = self._from_lines["east"] & self._from_lines["west"] & area.sections
        self.main = set(self.through)
        for piece in area.pieces:
            if (side := self.buffer(piece)) and self._is_main_stub(piece, side):
                self.main |= reach(network, [piece], opposite(side)) & self._from_lines[side]
        self.runs = [run for run in self._runs() if run.length >= MIN_TRACK and run.row is not None]

    def buffer(self, piece: Piece) -> Direction | None:
        side: Direction | None = self.document[piece.group][piece.name].get("buffer")
        return side

    def _is_main_stub(self, piece: Piece, side: Direction) -> bool:
        """A stub is a siding, unless the line ends there or it has a platform or exit signal."""
        if piece.section not in self._from_lines[side]:
            return False
        signals = self.document["signals"].values()
        used = {platform["section"] for platform in self.document["platforms"].values()}
        used |= {signal["between"][0] for signal in signals if signal["kind"] == "exit"}
        stub = self.plain_run(piece, opposite(side))
        return not self.through or any(part.section in used for part in stub)

    def plain_run(self, piece: Piece, direction: Direction) -> list[Piece]:
        """Return this piece and those after it, as far as a switch, a line or the track's end."""
        run = []
        for ahead in (piece, *self.network.onward(piece, direction)):
            if not ahead.plain or ahead.line:
                break
            run.append(ahead)
        return run

    def main_ways(self, piece: Piece, direction: Direction) -> list[Piece]:
        ways = following(self.network, piece, direction)
        return [way for way in ways if way.line or way.section in self.main]

    def branches(self, piece: Piece) -> bool:
        """Return whether trains can take more than one way over a piece."""
        return any(len(self.main_ways(piece, side)) > 1 for side in SIDES)

    def _runs(self) -> list[Run]:
        throats = {approach.inner.section for approach in self.area.approaches}
        chains: dict[str, list[Piece]] = {}  # by the section at their east end
        for piece in self.area.pieces:
            if piece.section in self.main - throats and not self.branches(piece):
                before = self.main_ways(piece, "west")
                chain = chains.pop(before[0].section, []) if before else []
                chains[piece.section] = [*chain, piece]
        runs = []
        for chain in chains.values():
            if plain := [index for index, piece in enumerate(chain) if piece.plain]:
                runs.append(Run(tuple(chain[plain[0] : plain[-1] + 1])))
        return runs

    def beyond(self, run: Run, direction: Direction) -> set[str]:
        """Return the sections that a train can reach from a run."""
        return reach(self.network, [run.last(direction)], direction)

    def abreast(self, run: Run) -> int:
        """Return how many tracks lie side by side where this one does."""
        return len({other.row for other in self.runs if other.beside(run)})

    def tracks(self, direction: Direction) -> list[Run]:
        """Return the runs at whose end trains stop. No way through the area has two of them."""
        ahead = 1 if direction == "east" else -1

        def fitness(run: Run) -> tuple[bool, int, bool, float]:
            through = run.pieces[0].section in self.through
            long = 2 * run.length >= max(other.length for other in self.runs)
            return through, self.abreast(run), long, ahead * run.end(direction)[0]

        chosen = []
        in_line: set[str] = set()  # with one that is chosen
        for run in sorted(self.runs, key=fitness, reverse=True):
            if run.pieces[0].section not in in_line:
                chosen.append(run)
                in_line |= self.beyond(run, "east") | self.beyond(run, "west")
        return sorted(chosen, key=lambda run: run.row or 0)
