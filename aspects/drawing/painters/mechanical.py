"""Semaphore arms and turning plates."""

import math

from aspects.drawing import looks
from aspects.drawing.geometry import (
    Point,
    arc,
    bar,
    circle,
    clipped,
    diamond,
    path,
    placed,
    polar,
    rect,
    rounded,
    symmetric,
)
from aspects.drawing.painters import parts
from aspects.drawing.scene import Scene


def signal(scene: Scene, look: looks.Mechanical) -> None:
    if isinstance(look, looks.Semaphore):
        _semaphore(scene, look)
    elif isinstance(look, looks.TwinArms):
        parts.mast(scene, 22, 100, "black", 5)
        for angle in (-45, 225) if look.raised else (0, 180):
            _arm(scene, (0, 30), angle, 38)
        scene.frame = (-39, 0, 39, 100)
    elif look.plate == "red-disc":
        _pyramid(scene, look)
    else:
        _vane(scene, look)


def _arm(scene: Scene, pivot: Point, angle: float, length: float = 42) -> None:
    blade = [*arc(-2, 0, 5.2, 5.2, 90, 270), *path(length, -5.2, length, 5.2)]
    scene.edged(placed(blade, pivot, angle), "red", width=0.35)
    scene.fill(placed(rect(-7, -1.6, length, 1.6), pivot, angle), "white")
    scene.fill(circle(*pivot, 1.1), "black")


def _lanterns(
    scene: Scene, look: looks.Semaphore | looks.Vane, places: list[Point], radius: float
) -> None:
    if not (look.lit or scene.night):
        return
    shown = list(zip(places, look.night_lamps, strict=False))
    for (x, y), _ in shown:
        if x:
            scene.edged(rect(math.copysign(2, x), y - 0.8, x, y + 0.8), "steel", width=0.3)
        scene.edged(circle(x, y, radius * 1.3), "black", width=0.35)
    parts.lamps(scene, shown, radius)


def _semaphore(scene: Scene, look: looks.Semaphore) -> None:
    parts.mast(scene, 24, 122, "black-white", 5.6)
    if look.arms == 2:
        _arm(scene, (0, 78), -45 if look.raised == 2 else -90, 37 if look.raised < 2 else 42)
    _arm(scene, (0, 33), -45 if look.raised else 0)
    _lanterns(scene, look, path(22, 35 if look.raised else 49, 22, 80), 6.2)
    scene.frame = (-22, 0, 48, 122)


def _vane(scene: Scene, look: looks.Vane) -> None:
    yellow = look.plate == "yellow-stripes"
    middle = 20 if yellow else 27
    parts.mast(scene, middle, 108, "black-white" if yellow else "blue-white", 5.6)
    if look.turned:
        edge = rounded((-26, middle - 1.8, 26, middle + 1.8), 0.5)
        scene.edged(edge, "black" if yellow else "white")
    elif yellow:
        scene.edged(rect(-26, 0, 26, 42), "white")
        scene.fill(rect(-21.5, 4.5, 21.5, 37.5), "black")
        scene.fill(rect(-18.7, 7.3, 18.7, 34.7), "white")
        for index in range(6):
            left = -18.7 + 6.8 * index
            scene.fill(rect(left, 7.3, left + 3.4, 34.7), "yellow")
    else:
        scene.edged(diamond(0, middle, 27), "white")
        for x in range(-14, 15, 7):
            scene.fill(clipped(diamond(0, middle, 22), rect(x - 2, 0, x + 2, 60)), "blue")
    _lanterns(
        scene, look, [(16, 54 if yellow else 58) if not look.turned else (16, middle + 15)], 5.8
    )
    scene.frame = (-30, 0, 30, 108)


def _pyramid(scene: Scene, look: looks.Vane) -> None:
    scene.edged(rect(-1.3, 20, 1.3, 42), "steel", width=0.4)
    body = symmetric(path(11, 44, 21, 108))
    scene.edged(body, "white")
    for top in (55, 81):
        scene.fill(clipped(body, rect(-30, top, 30, top + 15)), "black")
    scene.edged(symmetric(path(3, 38, 13, 43, 13, 45)), "white")
    if look.turned:
        scene.edged(rounded((-1.4, 0, 1.4, 33), 1.2), "white")
    else:
        scene.edged(circle(0, 16.5, 16.5), "white")
        scene.fill(circle(0, 16.5, 14), "red")
        for angle in range(0, 180, 45):
            ends = polar((0, 16.5), 14, angle), polar((0, 16.5), -14, angle)
            scene.fill(bar(*ends, 0.9), "white")
        scene.fill(circle(0, 16.5, 4.2), "white")
    _lanterns(scene, look, [(-11 if look.turned else 0, 16.5)], 5.4)
    scene.frame = (-24, 0, 24, 108)
