"""Points and lines on the drawing. A path is a list of points from west to east."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import dist

from aspects.interlocking.layout import Point

Path = tuple[Point, ...]
NEAR = 0.005  # points closer than this are one; coordinates are kept to three decimals


def rounded(point: Sequence[float]) -> Point:
    return round(point[0], 3) + 0.0, round(point[1], 3) + 0.0


def as_path(points: Iterable[Sequence[float]]) -> Path:
    return tuple((point[0], point[1]) for point in points)


def between(start: Point, end: Point, share: float) -> Point:
    x = start[0] + (end[0] - start[0]) * share
    return rounded((x, start[1] + (end[1] - start[1]) * share))


def drawn_length(path: Path) -> float:
    return sum(dist(start, end) for start, end in pairwise(path))


def point_at(path: Path, share: float) -> Point:
    """Return the point that lies this share of the way along a path."""
    left = share * drawn_length(path)
    for start, end in pairwise(path):
        step = dist(start, end)
        if step and left < step:
            return between(start, end, max(left, 0) / step)
        left -= step
    return path[-1]


def nearest(path: Path, point: Point) -> tuple[Point, float]:
    """Return the path's nearest point to another, and its share of the way along."""
    best, best_along = path[0], 0.0
    covered = 0.0
    for start, end in pairwise(path):
        step = dist(start, end)
        if not step:
            continue
        along = sum((point[axis] - start[axis]) * (end[axis] - start[axis]) for axis in (0, 1))
        share = min(max(along / step**2, 0), 1)
        found = end if share == 1 else between(start, end, share) if share else start
        if dist(found, point) < dist(best, point):
            best, best_along = found, covered + share * step
        covered += step
    return best, best_along / covered if covered else 0


def height(path: Path, x: float) -> float:
    """Return the y at which a path passes x, or that of its nearer end."""
    if x <= path[0][0]:
        return path[0][1]
    for (west_x, west_y), (east_x, east_y) in pairwise(path):
        if west_x < x <= east_x:
            return west_y + (east_y - west_y) * (x - west_x) / (east_x - west_x)
    return path[-1][1]


def cut(path: Path, point: Point) -> tuple[Path, Path]:
    """Return the parts of a path to the west and to the east of a point on it."""
    west = [corner for corner in path[1:] if corner[0] < point[0] - 4 * NEAR]
    east = [corner for corner in path[:-1] if corner[0] > point[0] + 4 * NEAR]
    return (path[0], *west, point), (point, *east, path[-1])


def portion(path: Path, west: float, east: float) -> Path:
    """Return the part of a path between two values of x."""
    start = path[0] if west <= path[0][0] else rounded((west, height(path, west)))
    end = path[-1] if east >= path[-1][0] else rounded((east, height(path, east)))
    return cut(cut(path, start)[1], end)[0]


def lies_on(path: Path, point: Point) -> bool:
    alongside = path[0][0] - NEAR <= point[0] <= path[-1][0] + NEAR
    return alongside and abs(height(path, point[0]) - point[1]) <= 2 * NEAR


def runs_east(path: Path) -> bool:
    """Return whether x grows from point to point, as the layout format demands."""
    return all(end[0] - start[0] >= 2 * NEAR for start, end in pairwise(path))


def slope(start: Point, end: Point) -> float:
    return (end[1] - start[1]) / (end[0] - start[0])


def straightened(path: Path) -> Path:
    """Return a path without the points at which it does not bend."""
    kept = [path[0]]
    for corner, following in pairwise(path[1:]):
        if abs(height((kept[-1], following), corner[0]) - corner[1]) > NEAR:
            kept.append(corner)
    return (*kept, path[-1])
