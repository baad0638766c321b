"""The blue plates for electric traction."""

from collections.abc import Callable
from functools import partial

from aspects.drawing.geometry import Outline, capsule, clipped, diamond, path, rect, rounded
from aspects.drawing.looks import Face
from aspects.drawing.painters.lettering import write
from aspects.drawing.scene import Scene


def _blue_diamond(scene: Scene, *marks: Outline) -> None:
    scene.edged(diamond(0, 0, 40), "white")
    scene.fill(diamond(0, 0, 34), "blue")
    for mark in marks:
        scene.fill(mark, "white")


def _marked(*marks: Outline) -> Callable[[Scene], None]:
    return lambda scene: _blue_diamond(scene, *marks)


def _voltage(scene: Scene, number: int) -> None:
    scene.edged(rounded((-32, -32, 32, 32), 1), "white")
    scene.fill(rect(-28, -28, 28, 28), "blue")
    write(scene, number, (0, 0), 30, "white", 38, 1.45)


def _pantograph(scene: Scene) -> None:
    _blue_diamond(scene)
    scene.stroke(path(-1, -14.5, -16, 1.5, -5, 13, 2, 13), 3.2, "white")
    scene.stroke(path(-10, -13, -7.5, -15.5, 5.5, -15.5, 8, -13), 2.8, "white")
    write(scene, 1, (11, 4.5), 17, "white", weight=1.8)


def _frames(scene: Scene, half: Outline) -> None:
    scene.edged(diamond(0, 0, 40), "white")
    for reach, paint in ((34, "blue"), (26, "white"), (18, "blue"), (9, "white")):
        # White runs past the cut, so that no blue seam is left along it.
        ring = diamond(0, 0, reach)
        scene.fill(clipped(ring, half) if paint == "blue" else ring, paint)


FACES: dict[Face, Callable[[Scene], None]] = {
    "blue-3": partial(_voltage, number=3),
    "blue-25": partial(_voltage, number=25),
    "blue-offset-lines": _marked(rect(1, -8.5, 21, -3), rect(-21, 3, -1, 8.5)),
    "blue-level-line": _marked(capsule((-21, 0), (21, 0), 5.5)),
    "blue-upright-line": _marked(capsule((0, -21), (0, 21), 5.5)),
    "blue-pantograph": _pantograph,
    "blue-two-lines": _marked(rect(-8.5, -12, -3, 12), rect(3, -12, 8.5, 12)),
    "blue-broken-u": _marked(rect(-13, -13, -8, 2), rect(8, -13, 13, 2), rect(-13, 8, 13, 13)),
    "blue-u": _marked(rect(-13, -13, -8, 13), rect(8, -13, 13, 13), rect(-13, 8, 13, 13)),
    "blue-lightning": _marked(
        path(-25, 0, 2, -11, -1, 3, 14, -2, 12, -6, 26, -3, 17, 7, 16, 2, -8, 11, -5, -2, -23, 6)
    ),
    "blue-frames": partial(_frames, half=rect(-40, -40, 40, 40)),
    "blue-frames-top": partial(_frames, half=rect(-40, -40, 40, 0)),
    "blue-frames-right": partial(_frames, half=rect(0, -40, 40, 40)),
    "blue-frames-left": partial(_frames, half=rect(-40, -40, 0, 40)),
}
