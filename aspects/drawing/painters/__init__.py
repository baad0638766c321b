"""Painters: each turns one family of looks into outlines on a scene."""

from aspects.drawing import looks
from aspects.drawing.looks import Look
from aspects.drawing.painters import (
    boards,
    coach,
    gestures,
    lights,
    locomotive,
    mechanical,
    parts,
    plates,
    sounds,
    traction,
)
from aspects.drawing.scene import Scene

_FACES = plates.FACES | traction.FACES


def paint(scene: Scene, look: Look) -> None:
    _sign(scene, look)
    if scene.cut_out and _needs_a_post(look):
        _, top, _, bottom = scene.extent()
        sign, scene.shapes = scene.shapes, []
        parts.mast(scene, (top + bottom) / 2, bottom + 0.7 * (bottom - top), width=5)
        scene.shapes += sign


def _needs_a_post(look: Look) -> bool:
    """Whether the sign is drawn alone, as in its figure, yet stands well above the ground."""
    if isinstance(look, looks.Plate):
        return look.face in (*traction.FACES, "red-l", "inverted-l", "letter-t", "white-cross")
    return isinstance(look, looks.DistantBoard | looks.Indicator)


def _sign(scene: Scene, look: Look) -> None:
    if isinstance(look, looks.Lights):
        lights.signal(scene, look)
    elif isinstance(look, looks.Indicator):
        lights.indicator(scene, look)
    elif isinstance(look, looks.Plate):
        _FACES[look.face](scene)
    elif isinstance(look, looks.Mechanical):
        mechanical.signal(scene, look)
    elif isinstance(look, looks.Locomotive):
        locomotive.front(scene, look)
    elif isinstance(look, looks.Coach):
        coach.rear(scene)
    elif isinstance(look, looks.Gesture):
        gestures.gesture(scene, look)
    elif isinstance(look, looks.Sound):
        sounds.score(scene, look)
    else:
        boards.board(scene, look)
