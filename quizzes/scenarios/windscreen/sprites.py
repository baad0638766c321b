"""A look as outlines that a canvas can fill at any size, with its lamps kept apart as lights."""

from functools import lru_cache
from itertools import groupby, pairwise
from math import dist
from typing import NamedTuple

from aspects import drawing
from aspects.drawing import Look
from aspects.drawing.geometry import Box, Outline, bounds, placed
from aspects.drawing.painters import paint
from aspects.drawing.palette import colour
from aspects.drawing.pictures import timing
from aspects.drawing.scene import Scene
from quizzes.scenarios.windscreen.ground import Json, key_of

Shape = tuple[Outline, str, float]

PRECISION = 5  # steps to a unit of the picture, which is about 100 units tall
SMALLEST_LAMP = 9  # units across; anything smaller is a bulb of an indicator
WIDEST_POST = 10.6  # units from the middle
FOOTING = 4  # units
CROSS = 0.8  # of the size at which it is drawn alone
MAX_FRAMES = 8
PERSON = 2.3  # metres, with a raised arm
LOW_FACES = (
    *("upright-bar", "level-bar", "arrow-left", "arrow-right", "saltire", "half-discs"),
    *("blue-diamond", "blue-diamond-on-black", "blue-lantern", "white-lantern"),
    *("red-white-triangles", "silver-lid", "red-yellow-lids"),
)


class Sprite(NamedTuple):
    key: str
    picture: Json
    lamps: list[Json]


def _painted(look: Look, night: bool, phase: float) -> Scene:
    scene = Scene(night, phase, cut_out=True)
    paint(scene, look)
    return scene


def _hex(paint_name: str, night: bool) -> str:
    return "#" + bytes(colour(paint_name, night)).hex()


def _path(outline: Outline) -> str:
    """Return an SVG path. All run clockwise, so that several fill as one."""
    kept = [outline[0]]
    for point, following in pairwise(outline[1:] + outline[:1]):
        if dist(point, kept[-1]) + dist(point, following) > 1.6 or len(outline) < 13:
            kept.append(point)
    if sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(kept + kept[:1])) < 0:
        kept.reverse()
    points = [(round(x * PRECISION), round(y * PRECISION)) for x, y in kept]
    steps = " ".join(f"{b[0] - a[0]} {b[1] - a[1]}" for a, b in pairwise(points))
    return f"M{points[0][0]} {points[0][1]}l{steps}z".replace(" -", "-") if steps else ""


def _bolder(shape: Shape) -> Shape:
    """Return the glow of an indicator's bulb as light, so that a small number can be read."""
    outline, name, opacity = shape
    return (outline, name, 1 if name == "white-light" and opacity < 1 else opacity)


def _layers(shapes: list[Shape], night: bool) -> list[tuple[str, float, str]]:
    return [
        (_hex(name, night), round(opacity, 2), "".join(_path(shape[0]) for shape in run))
        for (name, opacity), run in groupby(shapes, key=lambda shape: shape[1:])
    ]


def _is_lamp(shape: Shape) -> bool:
    """Whether it is a lit lens, or the glow around one."""
    left, _, right, _ = bounds(shape[0])
    round_light = shape[1].endswith("-light") and len(shape[0]) > 16
    return shape[1].endswith("-core") or (round_light and right - left >= SMALLEST_LAMP)


def _lamp(shape: Shape, flashes: bool) -> Json:
    left, top, right, bottom = bounds(shape[0])
    return {
        "x": round((left + right) / 2 * PRECISION),
        "y": round((top + bottom) / 2 * PRECISION),
        "radius": round((right - left) / 2 * PRECISION),
        "colour": _hex(shape[1], night=False),
        "flashes": flashes,
    }


def _size(look: Look, box: Box) -> tuple[float, float]:
    """Return the metres to a unit, and how high its post lifts it (0: as it is drawn)."""
    match look:
        case drawing.Gesture():
            return PERSON / (box[3] - box[1]), 0
        case drawing.Lights(head="dwarf"):
            return 0.014, 0
        case drawing.Lights(head="main" | "distant" | "round" | "two-discs"):
            return 0.026, 3.3
        case drawing.Lights():
            return 0.022, 2.4
        case drawing.Semaphore():
            return 0.062, 0
        case drawing.Vane() | drawing.TwinArms() | drawing.Locomotive() | drawing.Coach():
            return 0.042, 0
        case drawing.Plate() if look.face in LOW_FACES:
            return 0.013, 0
        case drawing.Chainage():
            return 0.012, 0
    return 0.019, 1.7


def _neck(shapes: list[Shape], foot: float) -> float:
    """Return the height in the picture below which there is only the post."""
    boxes = [bounds(outline) for outline, _, opacity in shapes if opacity == 1]
    wide = (box for box in boxes if max(-box[0], box[2]) > WIDEST_POST)
    return max((box[3] for box in wide if box[1] < foot - FOOTING), default=foot)


def _cross(night: bool, height: float) -> list[Shape]:
    """Return the white cross of a signal that is out of use, laid over its head."""
    scene = Scene(night)
    paint(scene, drawing.Plate(face="white-cross"))
    return [
        (placed(shape[0], (0, height), size=CROSS), shape[1], shape[2]) for shape in scene.shapes
    ]


@lru_cache(maxsize=512)
def sprite_of(look: Look, night: bool, crossed: bool = False) -> Sprite:
    """Aspects that differ only in their lamps share one picture, which so tells nothing."""
    moments = timing(look)
    if isinstance(look, drawing.Gesture):
        phases = [phase for phase, _ in moments[:: -(-len(moments) // MAX_FRAMES)]]
        scenes = [_painted(look, night, phase) for phase in phases]
        frames, lamps = [scene.shapes for scene in scenes], []
    else:
        scenes = [_painted(look, night, 0)]
        steady = _painted(look, night, moments[-1][0]).shapes
        frames = [[_bolder(shape) for shape in scenes[0].shapes if not _is_lamp(shape)]]
        lit = (shape for shape in scenes[0].shapes if _is_lamp(shape) and shape[2] == 1)
        lamps = [_lamp(shape, shape not in steady) for shape in lit]
    if crossed:
        frames[0] += _cross(night, _neck(frames[0], scenes[0].extent()[3]) / 2)
    box = bounds([point for frame in frames for shape in frame for point in shape[0]])
    metres, lift = _size(look, box)
    neck = _neck(frames[0], box[3]) if lift else box[3]
    layered = [_layers(frame, night) for frame in frames]
    distinct = list(dict.fromkeys(layer for layers in layered for layer in layers))
    picture = {
        "box": [round(edge * PRECISION) for edge in box],
        "neck": round(neck * PRECISION),
        "metres": round(metres / PRECISION, 5),
        "lift": lift if box[3] - neck > 3 * FOOTING else 0,
        "period": sum(milliseconds for _, milliseconds in moments) if len(frames) > 1 else 0,
        "layers": distinct,
        "frames": [[distinct.index(layer) for layer in layers] for layers in layered],
    }
    return Sprite(key_of(picture), picture, lamps)
