"""Parts that many signs share: lamps, masts, posts, arrows and badges."""

from collections.abc import Sequence

from aspects.drawing.geometry import (
    Box,
    Point,
    bar,
    bearing,
    between,
    capsule,
    circle,
    diamond,
    path,
    placed,
    polar,
    rect,
    rounded,
)
from aspects.drawing.painters.lettering import write
from aspects.drawing.scene import Scene

_FIELDS = {
    "black-white": "black",
    "red-white": "red",
    "red-black-white": "red",
    "blue-white": "blue",
}


def glow(scene: Scene, at: Point, radius: float, colour: str) -> None:
    rings = (2.1, 1.78, 1.5, 1.26) if scene.night else (1.26,)
    for ring in rings:
        scene.fill(
            circle(*at, radius * ring), f"{colour}-light", 0.16 / ring**1.5 if scene.night else 0.2
        )


def light(scene: Scene, at: Point, radius: float, colour: str) -> None:
    glow(scene, at, radius, colour)
    scene.fill(circle(*at, radius), f"{colour}-light")
    scene.fill(circle(*at, radius * 0.62), f"{colour}-core", 0.45)


def lamps(scene: Scene, shown: Sequence[tuple[Point, str]], radius: float) -> None:
    """Lamps in their hoods. One that flashes has rays in a still, and is off for half a loop."""
    for at, _ in shown:
        scene.fill(circle(*at, radius * 1.26), "hood")
        scene.fill(circle(*at, radius), "lens")
    for at, lamp in shown:
        colour = lamp.removesuffix("-flashing")
        flashing = colour != lamp
        if lamp == "dark" or (flashing and (scene.phase or 0) >= 0.5):
            continue
        light(scene, at, radius, colour)
        if flashing and scene.phase is None:
            for angle in range(0, 360, 45):
                ray = polar(at, radius, angle), polar(at, radius * 1.55, angle)
                scene.fill(capsule(*ray, radius * 0.3, radius * 0.17), f"{colour}-light")


def footing(scene: Scene, y: float, width: float, x: float = 0) -> None:
    scene.edged(rounded((x - width / 2, y - 2.6, x + width / 2, y), 1, 0.1), "steel", width=0.4)


def mast(
    scene: Scene, top: float, bottom: float, colours: str = "plain", width: float = 7, x: float = 0
) -> None:
    """A mast on its footing. A striped one has five fields, or more if it is tall."""
    left, right, foot = x - width / 2, x + width / 2, bottom - 2.6
    ground = "white" if colours in _FIELDS else "steel" if colours == "plain" else colours
    scene.edged(rect(left, top, right, foot), ground, width=0.4)
    if colours in _FIELDS:
        count = 5 if foot - top < 62 else 7
        step = (foot - top) / count
        for index in range(1, count, 2):
            upper, lower = top + index * step, top + (index + 1) * step
            scene.fill(rect(left, upper, right, lower), _FIELDS[colours])
            if colours == "red-black-white":
                scene.fill(rect(left, upper, x, lower), "black")
    footing(scene, bottom, width * 1.5 + 5, x)


def board(scene: Scene, box: Box, paint: str, post: float = 100, corner: float = 1.2) -> None:
    """A rectangular plate, on a post that reaches down to `post` unless that is 0."""
    if post:
        mast(scene, box[3], post, width=4.6, x=(box[0] + box[2]) / 2)
    scene.edged(rounded(box, corner), paint)


def arrow(
    scene: Scene, line: Sequence[Point], width: float, paint: str, both: bool = False
) -> None:
    """An arrow along a line, with its head beyond the last point (and the first, if `both`)."""
    scene.stroke(line, width, paint)
    head = path(-0.1, -1.5, 2.7, 0, -0.1, 1.5)
    for tip, before in [(line[-1], line[-2]), (line[0], line[1])][: 1 + both]:
        scene.fill(placed(head, tip, bearing(before, tip), width), paint)


def level_arrow(scene: Scene, y: float, reach: float, width: float, side: str) -> None:
    """A black arrow that spans from -reach to reach."""
    way = 1 if side == "right" else -1
    arrow(scene, path(-way * reach, y, way * (reach - 2.7 * width), y), width, "black")


def saltire(scene: Scene, at: Point, reach: float, width: float, paint: str) -> None:
    for angle in (45, 135):
        scene.fill(bar(polar(at, reach, angle), polar(at, -reach, angle), width), paint)


def bordered_triangle(scene: Scene, corners: Sequence[Point], inner: float = 0.6) -> None:
    """A white triangle in a black border; `inner` is the white's share of its size."""
    centre = sum(x for x, _ in corners) / 3, sum(y for _, y in corners) / 3
    scene.fill(corners, "black")
    scene.fill([between(centre, corner, inner) for corner in corners], "white")


def triangle_badge(scene: Scene, top: float, size: float) -> float:
    """The white triangle that points down. Returns its height."""
    corners = path(-size / 2, top, size / 2, top, 0, top + size * 0.8)
    scene.edged(corners, "black", width=0.4)
    bordered_triangle(scene, corners, 0.66)
    return size * 0.8


def count_badge(scene: Scene, top: float, size: float, count: int) -> None:
    """The number of crossings in a white diamond on a black square."""
    half = size / 2
    scene.edged(rect(-half, top, half, top + size), "black")
    scene.fill(diamond(0, top + half, half * 0.94), "white")
    write(scene, count, (0, top + half), size * 0.38, "black", weight=1.9)
