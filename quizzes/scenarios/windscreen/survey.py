"""A layout's schematic drawing, laid out on the ground in metres.

`along` grows to the east and `across` to the south, which is an eastbound driver's right.
The railway is straight here: the renderer bends it by the curves of the driver's own way.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from statistics import fmean, median
from typing import NamedTuple

from aspects.interlocking.layout import SIDES, Layout, Leg, Point

TRACK_SPACING = 5.0
MAX_SPACINGS = 3  # between neighbouring tracks, however far apart they are drawn
SHORTEST_LEG = 5.0
# How firmly each wish is held, where the lengths of parallel tracks disagree.
SWITCH_WEIGHT = 10.0  # times a plain track's
ROAD_WEIGHT = 1.0
COLUMN_WEIGHT = 1e-6
ANCHOR_WEIGHT = 1e-10

# A wish that the joints' places, times their factors, add up to some metres; and its weight.
Wish = tuple[list[tuple[Point, float]], float, float]


class Knot(NamedTuple):
    """A place that a track passes through, and the direction in which it does."""

    along: float
    across: float
    slope: float


@dataclass(frozen=True, eq=False)
class Survey:
    layout: Layout
    knots: Mapping[Leg, tuple[Knot, ...]]
    numbers: Mapping[Leg, int]  # by which the renderer knows each leg

    def along(self, leg: Leg, offset: float) -> float:
        """Return the place that lies `offset` metres from the leg's west end."""
        west, east = self.knots[leg][0].along, self.knots[leg][-1].along
        return west + (east - west) * offset / self.layout.sections[leg.section].length

    def across(self, leg: Leg, along: float) -> float:
        """Return where the middle of the track is, on the same cubic that the renderer draws."""
        knots = self.knots[leg]
        west, east = next((pair for pair in pairwise(knots) if along <= pair[1].along), knots[-2:])
        span = east.along - west.along
        share = min(max((along - west.along) / span, 0), 1)
        bend = span * share * (1 - share) * (west.slope * (1 - share) - east.slope * share)
        return west.across + (east.across - west.across) * share**2 * (3 - 2 * share) + bend

    def reaches(self, leg: Leg, along: float) -> bool:
        """Whether a track runs past a place. At the drawing's edge it goes on."""
        west, east = self.knots[leg][0].along, self.knots[leg][-1].along
        if west - SHORTEST_LEG <= along <= east + SHORTEST_LEG:
            return True
        return self.ends(leg)[along > east] == "edge"

    def ends(self, leg: Leg) -> list[str]:
        """Return what is at the west and the east end: a joint, a buffer or the drawing's edge."""
        buffer = self.layout.sections[leg.section].buffer
        free = {side: "buffer" if buffer == side else "edge" for side in SIDES}
        return [
            "joint" if self.layout.legs_from(leg.end(side), side) else free[side] for side in SIDES
        ]

    def place(self, section: str, offset: float) -> Point:
        """Return `along` and `across` of a place in a section."""
        leg = self.layout.sections[section].legs[0]
        along = self.along(leg, offset)
        return along, self.across(leg, along)


def _legs(layout: Layout) -> list[Leg]:
    return [leg for section in layout.sections.values() for leg in section.legs]


def _wishes(layout: Layout, joints: list[Point]) -> Iterator[Wish]:
    """Tracks keep their lengths, a road runs square across, and a column stays a column."""
    for leg in _legs(layout):
        length = layout.sections[leg.section].length
        weight = (SWITCH_WEIGHT if leg.switches else 1) / length
        yield [(leg.points[-1], 1), (leg.points[0], -1)], length, weight
    for crossing in layout.crossings.values():
        for pair in pairwise(crossing.tracks):
            terms: list[tuple[Point, float]] = []
            for track, sign in zip(pair, (1, -1), strict=True):
                section = layout.sections[track.section]
                share, points = track.offset / section.length, section.legs[0].points
                terms += [(points[0], sign * (1 - share)), (points[-1], sign * share)]
            yield terms, 0, ROAD_WEIGHT
    for upper, lower in pairwise(joints):
        if upper[0] == lower[0]:
            yield [(upper, 1), (lower, -1)], 0, COLUMN_WEIGHT
    lengths = sum(layout.sections[leg.section].length for leg in _legs(layout))
    widths = sum(leg.points[-1][0] - leg.points[0][0] for leg in _legs(layout))
    for joint in joints:
        yield [(joint, 1)], (joint[0] - joints[0][0]) * lengths / (widths or 1), ANCHOR_WEIGHT


def _chainage(layout: Layout) -> dict[Point, float]:
    """Return how far along each joint is: the least-squares answer to all the wishes."""
    joints = sorted({leg.points[end] for leg in _legs(layout) for end in (0, -1)})
    rows: dict[Point, dict[Point, float]] = {joint: defaultdict(float) for joint in joints}
    sums = dict.fromkeys(joints, 0.0)
    for terms, metres, weight in _wishes(layout, joints):
        for joint, factor in terms:
            sums[joint] += weight * factor * metres
            for other, other_factor in terms:
                rows[joint][other] += weight * factor * other_factor
    for joint in joints:  # Gaussian elimination from west to east, which keeps the rows short
        row = rows[joint]
        for later in row.keys() - {joint}:
            factor = rows[later].pop(joint) / row[joint]
            sums[later] -= factor * sums[joint]
            for other in row.keys() - {joint}:
                rows[later][other] -= factor * row[other]
    places: dict[Point, float] = {}
    for joint in reversed(joints):
        rest = sum(value * places[other] for other, value in rows[joint].items() if other != joint)
        places[joint] = (sums[joint] - rest) / rows[joint][joint]
    for leg in sorted(_legs(layout), key=lambda leg: leg.points[0]):
        west, east = leg.points[0], leg.points[-1]
        places[east] = max(places[east], places[west] + SHORTEST_LEG)
    return places


def _spacing(layout: Layout) -> Callable[[float], float]:
    """Return the function from a height on the drawing to metres across."""
    pieces = [piece for leg in _legs(layout) for piece in pairwise(leg.points)]
    levels = sorted({west[1] for west, east in pieces if west[1] == east[1]})
    if len(levels) < 2:
        levels = sorted({point[1] for piece in pieces for point in piece})
    if len(levels) < 2:
        return lambda height: 0.0
    gaps = [lower - upper for upper, lower in pairwise(levels)]
    usual, metres = median(gaps), [0.0]
    for gap in gaps:
        metres.append(metres[-1] + TRACK_SPACING * min(max(gap / usual, 1), MAX_SPACINGS))

    def across(height: float) -> float:
        index = min(max(bisect_right(levels, height) - 1, 0), len(gaps) - 1)
        share = (height - levels[index]) / gaps[index]
        return metres[index] + share * (metres[index + 1] - metres[index])

    return across


def _corners(
    leg: Leg, chainage: dict[Point, float], across: Callable[[float], float]
) -> list[Point]:
    west, east = chainage[leg.points[0]], chainage[leg.points[-1]]
    steps = [
        abs(after[0] - before[0]) + abs(after[1] - before[1]) / 10 or 1
        for before, after in pairwise(leg.points)
    ]
    return [
        (west + (east - west) * sum(steps[:index]) / sum(steps), across(point[1]))
        for index, point in enumerate(leg.points)
    ]


def _smooth(slopes: list[float]) -> float:
    """Return the direction at a corner: a track leaves a straight one at a tangent."""
    return fmean(slopes) if min(slopes) * max(slopes) > 0 else 0.0


@lru_cache(maxsize=128)
def survey_of(layout: Layout) -> Survey:
    chainage, across = _chainage(layout), _spacing(layout)
    corners = {leg: _corners(leg, chainage, across) for leg in _legs(layout)}
    slopes: dict[Point, list[float]] = defaultdict(list)
    for leg, places in corners.items():
        for ends, (west, east) in zip(pairwise(leg.points), pairwise(places), strict=True):
            for end in ends:
                slopes[end].append((east[1] - west[1]) / (east[0] - west[0]))
    knots = {
        leg: tuple(
            Knot(round(place[0], 2), round(place[1], 2), round(_smooth(slopes[point]), 4))
            for point, place in zip(leg.points, places, strict=True)
        )
        for leg, places in corners.items()
    }
    return Survey(layout, knots, {leg: number for number, leg in enumerate(knots)})
