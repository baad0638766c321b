"""Painters: each turns one family of looks into outlines on a scene."""

from aspects.drawing import looks
from aspects.drawing.looks import Look
from aspects.drawing.painters import (
    boards,
    gestures,
    lights,
    locomotive,
    mechanical,
    plates,
    sounds,
    traction,
)
from aspects.drawing.scene import Scene

_FACES = plates.FACES | traction.FACES


def paint(scene: Scene, look: Look) -> None:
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
    elif isinstance(look, looks.Gesture):
        gestures.gesture(scene, look)
    elif isinstance(look, looks.Sound):
        sounds.score(scene, look)
    else:
        boards.board(scene, look)
