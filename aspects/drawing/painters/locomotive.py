"""The end of a locomotive, to show where its lights burn."""

from aspects.drawing import looks
from aspects.drawing.geometry import circle, mirrored, path, rect, rounded, symmetric
from aspects.drawing.painters import parts
from aspects.drawing.scene import Scene


def front(scene: Scene, look: looks.Locomotive) -> None:
    scene.fill(rect(-36, 96, 36, 99), "wood")
    for x in (-20, 20):
        scene.fill(rect(x - 2, 92.5, x + 2, 96), "grey")
        scene.edged(rounded((x - 2.6, 78, x + 2.6, 92.5), 1), "black", width=0.3)
    scene.edged(rounded((-4, 1, 4, 12), 1), "chassis")
    scene.edged(rounded((-33, 8, 33, 66), 11, 0.5), "body-dark")
    for left in (-28, 4):
        scene.edged(rounded((left, 14, left + 24, 31), 4, 1.5), "glass", "black", 0.7)
    scene.edged(rounded((-18, 27, 18, 66), 7, 0.5), "body", "black", 0.3)
    scene.fill(rounded((-13, 34, 13, 61), 2), "black")
    for y in range(36, 60, 4):
        scene.fill(rect(-11.5, y, 11.5, y + 1.6), "chassis")
    scene.edged(symmetric(path(35, 66, 35, 79, 27, 87)), "chassis")
    step = rect(29, 62.5, 35, 66)
    for outline in (step, mirrored(step)):
        scene.fill(outline, "black")
    for x in (-24, 24):
        scene.edged(circle(x, 74.5, 5.8), "black", "grey", 0.35)
    scene.fill(rounded((-4, 69.5, 4, 77), 1), "black")
    scene.stroke(path(-1.8, 76, -1.8, 84, 1.8, 84, 1.8, 76), 1.3, "black")
    other = "white" if look.lights > 1 else "dark"
    parts.lamps(scene, [((-25.5, 54), other), ((25.5, 54), "white")], 5)
    if look.lights == 3:
        parts.lamps(scene, [((0, 9), "white")], 5)
