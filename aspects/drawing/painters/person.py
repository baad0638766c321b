"""A railway worker in uniform, 100 units tall, with jointed arms and what they hold."""

import math

from aspects.drawing.geometry import (
    Point,
    arc,
    bar,
    bearing,
    between,
    capsule,
    circle,
    clipped,
    mirrored,
    path,
    placed,
    polar,
    rect,
    rounded,
    smoothed,
    symmetric,
)
from aspects.drawing.painters import parts
from aspects.drawing.scene import Scene

REACH = 34.0  # from the shoulder to the middle of the hand


def body_from_front(scene: Scene) -> None:
    leg = path(0, 52, 9.4, 52, 9.2, 62, 8, 77, 7.6, 96, 1.9, 96, 1.6, 77, 0.6, 61, 0, 60)
    shoe = smoothed(path(2, 95, 7.4, 95, 10.6, 98.4, 10.6, 100, 10.6, 100, 1.6, 100, 1.6, 100))
    for outline, paint in ((shoe, "black"), (leg, "trousers")):
        scene.edged(outline, paint, "seam", 0.2)
        scene.edged(mirrored(outline), paint, "seam", 0.2)
    scene.fill(rect(-2.3, 12, 2.3, 20), "shade")
    half = path(2.8, 17, 2.8, 17, 10.5, 19.2, 12, 23, 10, 31, 8.7, 41, 10, 51, 10.3, 56, 10.3, 56)
    scene.edged(smoothed(symmetric(half)), "uniform", "seam", 0.2)
    scene.fill(path(-3, 16.8, 0, 18.2, 3, 16.8, 2.6, 22, 0, 29, -2.6, 22), "white")
    scene.fill(symmetric(path(0.9, 18.6, 0.6, 20.4, 1.2, 25.6, 0, 29)), "seam")
    lapel = path(3, 16.8, 5.8, 20.6, 4.4, 21.8, 5.2, 23, 0, 31.5, 0, 29, 2.4, 22)
    for way in (1, -1):
        scene.fill([(way * x, y) for x, y in lapel], "sleeve")
        scene.fill(rect(way * 3.4, 45.5, way * 8, 46.5), "seam")
    scene.fill(rect(-0.15, 31, 0.15, 56), "seam")
    for y in (33.5, 39, 44.5):
        scene.fill(circle(0.9, y, 0.7), "brass")


def head_from_front(scene: Scene) -> None:
    for x in (-4.7, 4.7):
        scene.fill(arc(x, 10, 0.9, 1.5, 0, 355), "shade")
    scene.fill(rect(-4.8, 5, 4.8, 9), "hair")
    scene.fill(smoothed(symmetric(path(4.2, 4, 4.6, 10, 4, 14, 1.6, 16.4))), "skin")
    for x in (-1.8, 1.8):
        scene.fill(circle(x, 9.7, 0.48), "hair")
    scene.fill(path(0, 10.2, 0.7, 12.2, -0.7, 12.2), "shade")
    scene.fill(capsule((-1.1, 13.6), (1.1, 13.6), 0.45), "shade")
    scene.edged(smoothed(symmetric(path(2.5, -0.3, 8, 1.6, 5, 4.8, 5, 4.8))), "sleeve", "seam", 0.2)
    scene.fill(rect(-5, 4.2, 5, 6.3), "seam")
    scene.fill(arc(0, 6.2, 5.3, 2, 0, 180), "black")
    scene.fill(rect(-4.8, 5.6, 4.8, 6.1), "brass")
    scene.fill(circle(0, 2.8, 1), "brass")


def dispatcher_from_side(scene: Scene) -> None:
    """Facing left, towards the train, in the red cap."""
    leg = path(-5.6, 52, 6.2, 52, 5.6, 63, 3.8, 77, 4, 96, -2.6, 96, -3.6, 77, -5.2, 63)
    shoe = smoothed(path(-2.4, 95, 4, 95, 4.3, 100, 4.3, 100, -9, 100, -9, 100, -8.6, 97.4))
    for x, paint in ((-2.2, "seam"), (0.6, "trousers")):
        scene.edged(placed(shoe, (x, 0)), "black", "seam", 0.2)
        scene.edged([(px + x * (y - 52) / 44, y) for px, y in leg], paint, "seam", 0.2)
    scene.fill(path(-2, 12, 3, 11, 3.4, 19, -2, 20), "shade")
    jacket = path(
        -2.6, 18.4, -2.6, 18.4, -6.6, 24, -7.4, 31, -6.2, 42, -6.8, 56, -6.8, 56, 7.2, 56, 7.2, 56,
        6.8, 49, 4.8, 41, 7, 29, 6.6, 21, 3.6, 16.8, 3.6, 16.8,
    )  # fmt: skip
    scene.edged(smoothed(jacket), "uniform", "seam", 0.2)
    scene.fill(path(-2.4, 17.4, 3.4, 15.8, 3.6, 17, -2, 20.4, -6.4, 27, -5.4, 22.6), "white")
    scene.fill(path(-3, 19, -2.6, 20.4, -6.6, 28, -6, 23.4), "seam")
    for x, y in path(-6.3, 33.5, -5.9, 39, -5.7, 44.5):
        scene.fill(circle(x, y, 0.65), "brass")
    face = path(
        -4.6, 5, -4.8, 9.4, -6.3, 11.8, -6.3, 11.8, -4.8, 12.4, -4.9, 14, -4.4, 16.4, -1, 15.8,
        3.2, 13, 5.2, 9, 5, 5,
    )  # fmt: skip
    scene.fill(smoothed(face), "skin")
    scene.fill(
        smoothed(path(-1, 5, -0.6, 9.6, 1.6, 8, 2.6, 12.8, 4.8, 12, 5.8, 7, 5, 5), 2), "hair"
    )
    scene.fill(arc(1, 10.3, 1, 1.6, 0, 355), "shade")
    scene.fill(circle(-3.2, 9.4, 0.48), "hair")
    crown = path(-5, 4.8, -5, 4.8, -7.6, -0.6, -2, -0.4, 8.4, 2.6, 5.4, 5.6, 5.4, 5.6)
    scene.edged(smoothed(crown), "red", "body-dark", 0.2)
    scene.fill(path(-5.1, 4, 5.5, 4.8, 5.4, 6.9, -5, 6.3), "body-dark")
    scene.fill(path(-5.1, 5.3, -1, 5.9, -1, 6.4, -5.1, 5.9), "brass")
    scene.edged(path(-5, 6, -1.4, 6.6, -4.6, 7.2, -8.8, 8.2), "black", "edge", 0.15)
    scene.fill(circle(-5.3, 2.4, 0.8), "brass")


def arm(scene: Scene, shoulder: Point, grip: Point, bend: float) -> float:
    """A sleeve as far as the wrist. Returns the direction of the forearm.

    The sign of `bend` picks the elbow's side; below 1 it points partly at the viewer.
    """
    slack = math.sqrt(max(0, (REACH / 2) ** 2 - (math.dist(shoulder, grip) / 2) ** 2))
    elbow = polar(between(shoulder, grip, 0.48), slack * bend, bearing(shoulder, grip) - 90)
    along = bearing(elbow, grip)
    wrist = polar(grip, -2.6, along)
    for extra, paint in ((0.45, "seam"), (0, "sleeve")):
        scene.fill(capsule(shoulder, elbow, 6.2 + extra, 5.2 + extra), paint)
        scene.fill(bar(elbow, wrist, 5.2 + extra, 4.1 + extra), paint)
    scene.fill(bar(polar(wrist, -2.4, along), polar(wrist, -1.7, along), 4.3), "brass")
    scene.fill(bar(wrist, polar(wrist, 0.7, along), 3.6), "white")
    return along


def fist(scene: Scene, grip: Point, along: float) -> None:
    scene.edged(placed(rounded((-1.9, -2, 2.6, 2), 1.6), grip, along), "skin", "shade", 0.2)


def open_hand(scene: Scene, grip: Point, along: float, thumb: int) -> None:
    palm = smoothed(
        path(-2, -1.5, -2, -1.5, 2, -2.3, 6.4, -1.2, 6.4, 1.2, 2, 2.2, -2, 1.5, -2, 1.5)
    )
    digit = capsule((-0.4, thumb), (2.2, 2.9 * thumb), 1.7, 1.2)
    for outline in (digit, palm):
        scene.edged(placed(outline, grip, along), "skin", "shade", 0.2)


def flag(scene: Scene, grip: Point, angle: float, flutter: float) -> None:
    def cloth(along: float, out: float) -> Point:
        ripple = 1.1 * out * math.sin(out * 6 - flutter * math.tau)
        x, y = polar(polar(grip, 7 + 15 * along + ripple, angle), 15 * out, angle - 90)
        return x, y + 3 * out**2

    steps = [index / 10 for index in range(11)]
    for start, end, paint in ((0, 11, "red"), (4, 7, "body-dark")):
        part = steps[start:end]
        outline = [cloth(0, out) for out in part] + [cloth(1, out) for out in part[::-1]]
        scene.fill(outline, paint, 1 if paint == "red" else 0.16)
    scene.fill(capsule(polar(grip, -1.5, angle), polar(grip, 22.5, angle), 1.3), "wood")


def baton(scene: Scene, grip: Point, angle: float, length: float = 16) -> None:
    centre = polar(grip, length, angle)
    scene.edged(capsule(polar(grip, -3.5, angle), centre, 1.4), "white", width=0.3)
    disc = circle(*centre, 5.8)
    scene.edged(disc, "white", width=0.55)
    for offset in (-0.6, 3):
        chevron = path(0, 0, -4.6, 7, -6, 7, -1.4, 0, -6, -7, -4.6, -7)
        scene.fill(clipped(placed(chevron, polar(centre, offset, angle), angle), disc), "hood")


def lamp(scene: Scene, grip: Point, angle: float, colour: str) -> None:
    """It hangs by its bail at an angle of 90, and is otherwise held by its handle."""
    x, y = at = polar(grip, 9.8 if angle == 90 else 8.4, angle)
    parts.glow(scene, at, 5.8, colour)
    if angle == 90:
        scene.stroke(arc(x, y - 5, 3.2, 4.4, 180, 360), 0.9, "grey")
    else:
        scene.fill(capsule(polar(grip, -3.2, angle), at, 2.2), "grey")
    scene.edged(rounded((x - 5.2, y - 5.6, x + 5.2, y + 5.6), 2, 1), "black", width=0.3)
    scene.fill(circle(x, y, 4.3), f"{colour}-light")
    scene.fill(circle(x, y, 2.6), f"{colour}-core", 0.45)
