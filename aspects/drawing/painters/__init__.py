"""Painters: each turns one family of looks into outlines on a scene."""

from aspects.drawing.geometry import rect
from aspects.drawing.looks import Look
from aspects.drawing.scene import Scene


def paint(scene: Scene, look: Look) -> None:
    scene.fill(rect(-3, 0, 3, 100), "steel")
