"""The sections that a run of track is given when nobody has said otherwise."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from quizzes.scenarios.stations.editor import geometry
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.geometry import Path
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.runs import End, Run, runs
from quizzes.scenarios.stations.editor.sections import MAX_LENGTH, MIN_LENGTH, crossing_pair

Role = Literal["line", "approach", "track", "link", "stub", "diamond"]
Span = tuple[float, float]  # from one x to another

STEMS: dict[Role, str] = {
    "line": "L",
    "approach": "U",
    "track": "T",
    "link": "U",
    "stub": "K",
    "diamond": "X",
}
METRES_PER_UNIT = 50  # in a station; the open line is not to scale
LINE_LENGTH = 3000
APPROACH_LENGTH = 250  # from the line to the first switch; art. 7(3) and 7(5) allow 100 to 300 m
# In the drawing's units:
APPROACH_WIDTH = 3
MIN_LINE_WIDTH = 8  # of a line between two stations
MIN_TRACK_WIDTH = 4
MIN_PART_WIDTH = 0.4
DIAMOND_WIDTH = 1
MAX_TRACK_GAP = 3  # from a passing loop, or a track beside one, to another in the same station


@dataclass(frozen=True)
class Part:
    role: Role
    west: float
    east: float

    @property
    def length(self) -> int:
        if self.role == "line":
            return LINE_LENGTH
        return APPROACH_LENGTH if self.role == "approach" else metres(self.east - self.west)


def metres(width: float) -> int:
    """Return the length of station track that is this wide on the drawing, to 10 m."""
    return min(max(round(width * METRES_PER_UNIT / 10) * 10, MIN_LENGTH), MAX_LENGTH)


def plans(document: Document) -> list[tuple[Run, list[Part]]]:
    """Return every run with the sections that it would be given, from west to east."""
    network = Network(document)
    flyovers = [set(crossing_pair(entry)) for entry in document["flyovers"].values()]
    diamonds: dict[str, list[float]] = {}
    for found in network.intersections():
        if found.sections not in flyovers:
            for section in found.sections:
                diamonds.setdefault(section, []).append(found.point[0])
    all_runs = runs(document, network)
    loops = [(run, _beside(run, all_runs)) for run in all_runs if _is_loop(run)]
    planned = []
    for run in all_runs:
        crossed = sorted(x for piece in run.pieces for x in diamonds.get(piece.section, ()))
        beside = [(loop.west, loop.east) for loop, tracks in loops if run.path in tracks]
        planned.append((run, _parts(run, crossed, beside)))
    return planned


def _is_loop(run: Run) -> bool:
    """Return whether a run is a side track with a switch at each end."""
    room_for_a_line = run.east - run.west >= 2 * APPROACH_WIDTH + MIN_LINE_WIDTH
    is_line = room_for_a_line and any(piece.line for piece in run.pieces)
    between_switches = run.ends == ("switch", "switch")
    return between_switches and run.branches and run.level[0] >= MIN_TRACK_WIDTH and not is_line


def _beside(loop: Run, all_runs: list[Run]) -> set[Path]:
    """Return the paths of the tracks that lie side by side with a loop, its own included."""
    middle = (loop.west + loop.east) / 2
    passing = [run.path for run in all_runs if run.west < middle < run.east]
    heights = {path: geometry.height(path, middle) for path in passing}
    own = min(y for _, y in loop.path), max(y for _, y in loop.path)
    bands = _merged([own, *((y, y) for y in heights.values())], MAX_TRACK_GAP)
    top, bottom = next(band for band in bands if band[0] <= own[0] <= band[1])
    return {path for path, y in heights.items() if top <= y <= bottom}


def _parts(run: Run, diamonds: list[float], loops: list[Span]) -> list[Part]:
    """Each diamond has a short section, and divides the run as a switch would."""
    spans = [(x - DIAMOND_WIDTH / 2, x + DIAMOND_WIDTH / 2) for x in diamonds]
    # A line's edge or a buffer needs a section of its own beyond the diamond.
    margins = [0 if end == "switch" else MIN_PART_WIDTH for end in run.ends]
    parts: list[Part] = []
    reached, behind = run.west, run.ends[0]
    for west, east in _merged(spans, MIN_PART_WIDTH):
        if west < run.west + MIN_PART_WIDTH:
            west = run.west + margins[0]
        if east > run.east - MIN_PART_WIDTH:
            east = run.east - margins[1]
        if east - west < MIN_PART_WIDTH:
            continue
        if west > reached:
            parts += _uncrossed((reached, west), (behind, "switch"), loops)
        parts.append(Part("diamond", west, east))
        reached, behind = east, "switch"
    if reached < run.east:
        parts += _uncrossed((reached, run.east), (behind, run.ends[1]), loops)
    return parts


def _merged(spans: list[Span], least_gap: float) -> list[Span]:
    merged: list[Span] = []
    for west, east in sorted(spans):
        if merged and west - merged[-1][1] < least_gap:
            merged[-1] = merged[-1][0], max(merged[-1][1], east)
        else:
            merged.append((west, east))
    return merged


def _uncrossed(span: Span, ends: tuple[End, End], loops: list[Span]) -> list[Part]:
    """Track is in a station near a switch or buffer and beside a loop, and elsewhere open line."""
    west, east = span
    if ends == ("buffer", "buffer"):
        middle = (west + east) / 2
        return [Part("stub", west, middle), Part("stub", middle, east)]
    if set(ends) == {"buffer", "switch"}:
        return [Part("stub", west, east)]
    stations = [(start - APPROACH_WIDTH, end + APPROACH_WIDTH) for start, end in loops]
    if ends[0] != "line":
        stations.append((west, west + APPROACH_WIDTH))
    if ends[1] != "line":
        stations.append((east - APPROACH_WIDTH, east))
    edge = min(APPROACH_WIDTH, (east - west) / 2)
    first = west + edge if ends[0] == "line" else west
    last = east - edge if ends[1] == "line" else east
    parts: list[Part] = []
    reached = west
    for start, end in _merged(stations, MIN_LINE_WIDTH):
        start, end = max(start, first), min(end, last)
        if end - start < (MIN_PART_WIDTH if ends == ("line", "line") else geometry.NEAR):
            continue
        if start > reached:
            parts.append(Part("line", reached, start))
        sides = ends[0] if start == west else "line", ends[1] if end == east else "line"
        parts += _station((start, end), sides, loops)
        reached = end
    if reached < east:
        parts.append(Part("line", reached, east))
    return parts


def _station(span: Span, ends: tuple[End, End], loops: list[Span]) -> list[Part]:
    """A track beside a loop has an approach towards each line, so that its signals have joints."""
    west, east = span
    if "line" not in ends:
        is_track = any(west < (start + end) / 2 < east for start, end in loops)
        return [Part("track" if is_track else "link", west, east)]
    inner: Role = "stub" if "buffer" in ends else "track"
    beside = [loop for loop in loops if loop[0] < east and west < loop[1]]
    if beside:
        start = max(min(loop[0] for loop in beside), west + 1) if ends[0] == "line" else west
        end = min(max(loop[1] for loop in beside), east - 1) if ends[1] == "line" else east
        if end - start >= MIN_TRACK_WIDTH:
            roles: tuple[Role, ...] = ("approach", inner, "approach")
            spans = zip(roles, pairwise((west, start, end, east)), strict=True)
            return [Part(role, *part) for role, part in spans if part[0] < part[1]]
    return [Part("stub" if "buffer" in ends else "approach", west, east)]
