"""A sound as a picture: its instrument above its dots and dashes."""

import math

from aspects.drawing import looks
from aspects.drawing.geometry import arc, capsule, circle, path, rect, rounded
from aspects.drawing.painters import parts
from aspects.drawing.scene import Scene

_LENGTHS = {"short": 0.0, "long": 22.0, "warble": 58.0}
_DOT, _GAP, _ROOM = 8.5, 5.0, 72.0


def score(scene: Scene, look: looks.Sound) -> None:
    (_whistle if look.instrument == "whistle" else _horn)(scene)
    _beats(scene, look)
    if look.repeated:
        parts.arrow(scene, arc(0, 92, 6, 6, -40, 230), 1.9, "motion")
    scene.frame = (-38, 0, 38, 100)


def _whistle(scene: Scene) -> None:
    scene.stroke(arc(-25, 31, 4, 4, 0, 370), 1.7, "grey")
    body = [*arc(-8, 36, 14, 14, -10, 270), *path(28, 22, 28, 27.5, 23, 30.5, 8, 31.5)]
    scene.edged(body, "silver", width=0.7)
    scene.fill(circle(-8, 36, 8.5), "grey", 0.45)
    scene.fill(path(0, 21.3, 8, 21.3, 8, 26, 3, 26), "black")
    for radius in (7, 12, 17):
        scene.stroke(arc(4, 21, radius, radius, 235, 305), 1.9, "motion")


def _horn(scene: Scene) -> None:
    scene.edged(rect(-23, 34, -17, 46), "grey")
    scene.edged(rounded((-29, 45, -11, 48), 1), "grey")
    flare = [(x, 2.6 + 13 * ((x + 26) / 42) ** 3.2) for x in range(-26, 17, 2)]
    bell = [(x, 30 - y) for x, y in flare] + [(x, 30 + y) for x, y in flare[::-1]]
    scene.edged(bell, "brass", width=0.6)
    scene.edged(arc(16, 30, 3.2, 15.6, 0, 355), "wood", width=0.6)
    scene.edged(rounded((-33, 22, -24, 38), 2.5), "grey", width=0.6)
    for radius in (13, 18.5, 24):
        scene.stroke(arc(12, 30, radius, radius, -30, 30), 1.9, "motion")


def _beats(scene: Scene, look: looks.Sound) -> None:
    lengths = [_LENGTHS[beat] for beat in look.beats] + [0.0] * look.at_least
    total = sum(lengths) + len(lengths) * (_DOT + _GAP) - _GAP
    size = min(1.7, _ROOM / total)
    x, y, dot = (_DOT - total) / 2 * size, 74, _DOT * size
    for beat, length in zip(look.beats, lengths, strict=False):
        if beat == "warble":
            wave = [
                (x + length * size * n / 90, y - 6 * math.sin(n * math.tau / 30)) for n in range(91)
            ]
            scene.stroke(wave, dot / 2, "ink")
            for end in (wave[0], wave[-1]):
                scene.fill(circle(*end, dot / 4), "ink")
        else:
            scene.fill(capsule((x, y), (x + length * size, y), dot), "ink")
        x += (length + _DOT + _GAP) * size
    if look.at_least:
        scene.fill(rect(x - dot / 2, y - 0.9, x + dot / 2, y + 0.9), "motion")
        scene.fill(rect(x - 0.9, y - dot / 2, x + 0.9, y + dot / 2), "motion")
