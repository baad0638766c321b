"""Outlines, as lists of points. The y axis points down and angles are degrees, clockwise."""

import math
from collections.abc import Sequence
from itertools import pairwise

Point = tuple[float, float]
Outline = list[Point]
Box = tuple[float, float, float, float]


def polar(origin: Point, length: float, angle: float) -> Point:
    turn = math.radians(angle)
    return origin[0] + length * math.cos(turn), origin[1] + length * math.sin(turn)


def bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def path(*numbers: float) -> Outline:
    """Points from x, y, x, y and so on."""
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def arc(x: float, y: float, rx: float, ry: float, start: float, end: float) -> Outline:
    steps = max(2, math.ceil(abs(end - start) / 5))
    turns = (math.radians(start + (end - start) * step / steps) for step in range(steps + 1))
    return [(x + rx * math.cos(turn), y + ry * math.sin(turn)) for turn in turns]


_CIRCLE = arc(0, 0, 1, 1, 0, 355)


def circle(x: float, y: float, radius: float) -> Outline:
    return [(x + radius * dx, y + radius * dy) for dx, dy in _CIRCLE]


def rect(left: float, top: float, right: float, bottom: float) -> Outline:
    return path(left, top, right, top, right, bottom, left, bottom)


def rounded(box: Box, above: float, below: float | None = None) -> Outline:
    """A rectangle with round corners, of one radius `above` and maybe another `below`."""
    left, top, right, bottom = box
    below = above if below is None else below
    return [
        *arc(left + above, top + above, above, above, 180, 270),
        *arc(right - above, top + above, above, above, 270, 360),
        *arc(right - below, bottom - below, below, below, 0, 90),
        *arc(left + below, bottom - below, below, below, 90, 180),
    ]


def diamond(x: float, y: float, rx: float, ry: float | None = None) -> Outline:
    ry = rx if ry is None else ry
    return path(x, y - ry, x + rx, y, x, y + ry, x - rx, y)


def bar(start: Point, end: Point, width: float, end_width: float | None = None) -> Outline:
    """A straight bar with square ends; it tapers if `end_width` differs."""
    across = bearing(start, end) + 90
    near, far = width / 2, (width if end_width is None else end_width) / 2
    corners = ((start, near), (end, far), (end, -far), (start, -near))
    return [polar(point, reach, across) for point, reach in corners]


def capsule(start: Point, end: Point, width: float, end_width: float | None = None) -> Outline:
    """A bar with round ends."""
    along = bearing(start, end)
    near, far = width / 2, (width if end_width is None else end_width) / 2
    return [
        *arc(*start, near, near, along + 90, along + 270),
        *arc(*end, far, far, along - 90, along + 90),
    ]


def placed(outline: Sequence[Point], at: Point, angle: float = 0, size: float = 1) -> Outline:
    """The outline turned and scaled about the origin, then moved to `at`."""
    cos, sin = polar((0, 0), size, angle)
    return [(at[0] + x * cos - y * sin, at[1] + x * sin + y * cos) for x, y in outline]


def mirrored(outline: Sequence[Point]) -> Outline:
    return [(-x, y) for x, y in outline]


def symmetric(half: Sequence[Point]) -> Outline:
    """A whole outline from its right half, given from top to bottom."""
    return [*half, *mirrored(half[::-1])]


def smoothed(outline: Sequence[Point], rounds: int = 3) -> Outline:
    """A closed outline with its corners cut round. Give a point twice to keep it sharp."""
    points = list(outline)
    for _ in range(rounds):
        sides = pairwise([*points, points[0]])
        points = [between(a, b, share) for a, b in sides for share in (0.25, 0.75)]
    return points


def clipped(outline: Sequence[Point], window: Sequence[Point]) -> Outline:
    """The part of the outline inside a convex window whose points run clockwise."""
    points = list(outline)
    for (ax, ay), (bx, by) in pairwise([*window, window[0]]):
        depths = [((x, y), (bx - ax) * (y - ay) - (by - ay) * (x - ax)) for x, y in points]
        points = []
        for (start, here), (end, there) in pairwise(depths + depths[:1]):
            if here >= 0:
                points.append(start)
            if (here >= 0) != (there >= 0):
                points.append(between(start, end, here / (here - there)))
    return points


def spaced(line: Sequence[Point], gap: float) -> Outline:
    """Evenly spaced points along a line, about `gap` apart, with both its ends."""
    length = sum(math.dist(a, b) for a, b in pairwise(line))
    step = length / max(1, round(length / gap))
    points, ahead = [line[0]], step
    for start, end in pairwise(line):
        side = math.dist(start, end)
        while side and ahead <= side + 1e-6:
            points.append(between(start, end, ahead / side))
            ahead += step
        ahead -= side
    return points


def bounds(points: Sequence[Point]) -> Box:
    xs, ys = [x for x, _ in points], [y for _, y in points]
    return min(xs), min(ys), max(xs), max(ys)
