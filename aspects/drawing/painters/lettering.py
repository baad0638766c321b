"""Our own sign lettering, as pen strokes, so that no font has to be installed."""

import math

from aspects.drawing.geometry import (
    Outline,
    Point,
    arc,
    bar,
    between,
    circle,
    clipped,
    path,
    rect,
    spaced,
)
from aspects.drawing.scene import Scene

# A glyph's strokes run through a box 10 high and, unless listed here, 5 wide.
_WIDTHS = {"1": 2.8, "I": 0.0, "M": 7.0, "A": 6.6, "V": 6.4, "T": 6.0, "L": 4.4, " ": 1.0}
_OVAL = [*arc(2.5, 2.5, 2.5, 2.5, 180, 360), *arc(2.5, 7.5, 2.5, 2.5, 0, 180), (0.0, 2.4)]
_C = [*arc(2.5, 2.5, 2.5, 2.5, 345, 180), *arc(2.5, 7.5, 2.5, 2.5, 180, 15)]
_D = [*path(0, 10, 0, 0), *arc(2, 3, 3, 3, 270, 360), *arc(2, 7, 3, 3, 0, 90), *path(0, 10, 0, 9)]
_P = [*path(0, 10, 0, 0), *arc(2.3, 2.8, 2.7, 2.8, 270, 450), (0.0, 5.6)]
_S = [*arc(2.5, 2.4, 2.4, 2.4, 340, 112), *arc(2.5, 7.5, 2.6, 2.5, 292, 520)]
_Z = path(0, 0, 5, 0, 0, 10, 5, 10)
_SIX = [circle(2.5, 7.2, 2.7) + circle(2.5, 7.2, 2.7)[:2], arc(7.3, 7.2, 7.5, 8.4, 185, 239)]
_CARON = path(0.8, -3.6, 2.5, -2.1, 4.2, -3.6)
_GLYPHS: dict[str, list[Outline]] = {
    " ": [],
    "0": [_OVAL],
    "1": [path(0, 2.3, 2.8, 0, 2.8, 10)],
    "2": [[*arc(2.5, 2.5, 2.5, 2.5, 190, 395), *path(0, 10, 5, 10)]],
    "3": [
        [*arc(2.4, 2.35, 2.35, 2.35, 200, 450), (1.9, 4.7)],
        arc(2.4, 7.35, 2.6, 2.65, 270, 520),
    ],
    "4": [path(2.9, 0, -0.2, 7.7, 5.3, 7.7), path(4, 4.8, 4, 10)],
    "5": [[*path(4.6, 0, 0.6, 0, 0.3, 4.6), *arc(2.3, 6.9, 2.7, 3.1, 230, 515)]],
    "6": _SIX,
    "7": [path(0, 0, 5, 0, 1.5, 10)],
    "8": [arc(2.5, 2.3, 2.3, 2.3, 90, 460), arc(2.5, 7.3, 2.65, 2.7, 270, 640)],
    "9": [[(5 - x, 10 - y) for x, y in line] for line in _SIX],
    "A": [path(0, 10, 3.3, 0, 6.6, 10), path(1.2, 7.2, 5.4, 7.2)],
    "B": [
        [*path(0, 10, 0, 0), *arc(2.4, 2.35, 2.35, 2.35, 270, 450), (0.0, 4.7)],
        [*arc(2.4, 7.35, 2.65, 2.65, 270, 450), (0.0, 10.0)],
    ],
    "C": [_C],
    "Č": [_C, _CARON],
    "Ć": [_C, path(2, -2.1, 4, -3.7)],
    "D": [_D],
    "Đ": [_D, path(-1.5, 5, 1.5, 5)],
    "E": [path(5, 0, 0, 0, 0, 10, 5, 10), path(0, 5, 4, 5)],
    "F": [path(5, 0, 0, 0, 0, 10), path(0, 5, 4, 5)],
    "G": [[*_C, *path(5, 5.4, 2.6, 5.4)]],
    "H": [path(0, 0, 0, 10), path(5, 0, 5, 10), path(0, 5, 5, 5)],
    "I": [path(0, 0, 0, 10)],
    "J": [[(5.0, 0.0), *arc(2.5, 7.5, 2.5, 2.5, 0, 170)]],
    "K": [path(0, 0, 0, 10), path(5, 0, 0.9, 5, 5, 10)],
    "L": [path(0, 0, 0, 10, 4.4, 10)],
    "M": [path(0, 10, 0, 0, 3.5, 7, 7, 0, 7, 10)],
    "N": [path(0, 10, 0, 0, 5, 10, 5, 0)],
    "O": [_OVAL],
    "P": [_P],
    "R": [_P, path(2.3, 5.6, 5, 10)],
    "S": [_S],
    "Š": [_S, _CARON],
    "T": [path(0, 0, 6, 0), path(3, 0, 3, 10)],
    "U": [[(0.0, 0.0), *arc(2.5, 7.5, 2.5, 2.5, 180, 0), (5.0, 0.0)]],
    "V": [path(0, 0, 3.2, 10, 6.4, 0)],
    "Z": [_Z],
    "Ž": [_Z, _CARON],
}


def _strokes(
    text: str, at: Point, height: float, room: float, gap: float
) -> tuple[list[Outline], float]:
    """The text's strokes centred on `at`, and their scale. Text too wide for `room` shrinks."""
    widths = [_WIDTHS.get(letter, 5.0) for letter in text]
    total = sum(widths) + gap * (len(text) - 1)
    across = min(height / 10, room / max(total, 1))
    down = min(height / 10, across * 1.35)
    lines, pen = [], -total / 2
    for letter, width in zip(text, widths, strict=True):
        for line in _GLYPHS[letter]:
            lines.append([(at[0] + (pen + x) * across, at[1] + (y - 5) * down) for x, y in line])
        pen += width + gap
    return lines, across


def write(
    scene: Scene,
    text: object,
    at: Point,
    height: float,
    paint: str,
    room: float = 100,
    weight: float = 1.6,
) -> None:
    lines, scale = _strokes(str(text), at, height, room, weight + 1.3)
    width = weight * scale
    top = min(y for line in lines for _, y in line) - width / 2
    bottom = max(y for line in lines for _, y in line) + width / 2
    window = rect(at[0] - room, top, at[0] + room, bottom)
    for line in lines:
        scene.stroke(line, width, paint)
        if math.dist(line[0], line[-1]) < width / 2:
            continue  # a loop has no ends
        for end, inner in ((line[0], line[1]), (line[-1], line[-2])):
            # An end on the cap line or the baseline is cut level with it.
            slanting = min(end[1] - top, bottom - end[1]) < width and abs(end[1] - inner[1]) > width
            reach = width * (1 if slanting else 0.5 if len(line) < 9 else 0.45)
            tip = between(end, inner, -reach / math.dist(end, inner))
            scene.fill(clipped(bar(between(end, inner, 0.5), tip, width), window), paint)


def write_in_bulbs(scene: Scene, text: object, at: Point, height: float, room: float) -> None:
    lines, scale = _strokes(str(text), at, height, room, 3)
    bulbs: list[Point] = []
    for line in lines:
        corners = [line] if len(line) > 9 else [line[i : i + 2] for i in range(len(line) - 1)]
        for point in (point for part in corners for point in spaced(part, 1.25 * scale)):
            if all(math.dist(point, bulb) > 0.9 * scale for bulb in bulbs):
                bulbs.append(point)
    for x, y in bulbs:
        scene.fill(circle(x, y, 0.8 * scale)[::3], "white-light", 0.22 if scene.night else 0.12)
    for x, y in bulbs:
        scene.fill(circle(x, y, 0.46 * scale)[::3], "white-light")
