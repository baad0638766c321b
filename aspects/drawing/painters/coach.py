"""The rear of a passenger coach, with its tail lights."""

from aspects.drawing.geometry import circle, path, rect, rounded
from aspects.drawing.painters import parts
from aspects.drawing.scene import Scene


def rear(scene: Scene) -> None:
    scene.fill(rect(-36, 96, 36, 99), "wood")
    for x in (-20, 20):
        scene.fill(rect(x - 2, 92.5, x + 2, 96), "grey")
        scene.edged(rounded((x - 2.6, 78, x + 2.6, 92.5), 1), "black", width=0.3)
    scene.edged(rect(-32, 68, 32, 81), "chassis")
    scene.edged(rounded((-34, 3, 34, 69), 20, 0.5), "steel")
    scene.edged(rounded((-15, 13, 15, 68), 5, 0.5), "black", "grey", 0.35)
    scene.edged(rounded((-11, 17, 11, 67), 2, 0.5), "grey", "black", 0.3)
    scene.edged(rounded((-7, 22, 7, 42), 2), "glass", "black", 0.7)
    for x in (-24, 24):
        scene.edged(circle(x, 74.5, 5.8), "black", "grey", 0.35)
    scene.fill(rounded((-4, 70.5, 4, 77), 1), "black")
    scene.stroke(path(-1.8, 76, -1.8, 84, 1.8, 84, 1.8, 76), 1.3, "black")
    parts.lamps(scene, [((-24.5, 55), "red"), ((24.5, 55), "red")], 5)
