"""Colour-light signals and lit indicators."""

from aspects.drawing import looks
from aspects.drawing.geometry import (
    Outline,
    Point,
    bar,
    circle,
    path,
    polar,
    rect,
    rounded,
    symmetric,
)
from aspects.drawing.painters import parts
from aspects.drawing.painters.lettering import write_in_bulbs
from aspects.drawing.scene import Scene

_MAST = 42  # how much of it shows: enough to read its colours


def _column(count: int, middle: float, gap: float) -> list[Point]:
    return [(0, middle + gap * (index - (count - 1) / 2)) for index in range(count)]


def _head(look: looks.Lights, count: int) -> tuple[list[Outline], list[Point], float]:
    """The head's plates, where its lamps sit, and their radius. Its top is at y = 0."""
    match look.head:
        case "main":
            height = 94 if count == 3 else 82
            places = _column(count, height / 2, 29.5 if count == 3 else 39)
            return [rounded((-16, 0, 16, height), 16)], places, 8.8 if count == 3 else 9.3
        case "distant":
            places = _column(count, 29 if count == 2 else 24, 26)
            return [rounded((-16, 0, 16, 60), 0.6, 16)], places, 9
        case "crossing":
            return [rounded((-16, 0, 16, 66), 0.6)], _column(count, 33, 31), 8.8
        case "boundary":
            rise = 8 if look.layout == "diagonal" else 0
            octagon = symmetric(path(19, 0, 29, 10, 29, 34, 19, 44))
            return [octagon], path(13.5, 22 - rise, -13.5, 22 + rise), 6.8
        case "dwarf":
            return [rounded((-15, 0, 15, 70), 15, 5)], [(0, 35)], 9.2
        case "square":
            return [rounded((-24, 0, 24, 48), 0.6)], [(0, 24)], 13
        case "hump":
            places = _column(3, 34, 22)
            if look.layout == "row":
                places = [(y - 34, 34) for _, y in places]
            return [rounded((-34, 0, 34, 68), 2)], places, 5.9
        case "round":
            return [circle(0, 22, 22)], [(0, 22)], 9
        case "two-discs":
            return [circle(16, 17, 17), circle(-16, 45, 17)], path(16, 17, -16, 45), 7.8
        case "plain":
            return [rounded((-18, 0, 18, 36), 8)], [(0, 18)], 9.2


def signal(scene: Scene, look: looks.Lights) -> None:
    count = len(look.lamps) or (2 if look.head in ("main", "crossing") else 1)
    plates, places, radius = _head(look, count)
    head_end = max(y for plate in plates for _, y in plate)
    fittings = sum(map(bool, (look.speed, look.depart, look.crossings, look.badge)))
    top = head_end + 29 * fittings
    bottom = max(top + (_MAST - 10 if fittings and look.head == "crossing" else _MAST), 100)
    if look.head == "dwarf":
        bottom = top + 12
        parts.mast(scene, head_end, bottom, "black", 10)
    else:
        bare = 31 if look.head == "two-discs" else head_end - 2
        striped = "-" in look.mast
        if fittings and striped:  # its fields begin below the fittings, where they can be seen
            scene.edged(rect(-3.5, bare, 3.5, top), "grey", width=0.4)
            bare = top - 2
        parts.mast(scene, bare, bottom, look.mast, 10 if striped else 7)
    if look.head == "two-discs":
        scene.edged(bar(places[0], places[1], 7), "steel", width=0.4)
    for plate in plates:
        scene.edged(plate, "black", width=0.6)
    _fit_under_head(scene, look, head_end + 3)
    shown = (*look.lamps, "dark", "dark", "dark")
    parts.lamps(scene, list(zip(places, shown, strict=False)), radius)


def _fit_under_head(scene: Scene, look: looks.Lights, top: float) -> None:
    if look.speed:
        scene.edged(rounded((-12, top, 12, top + 26), 1), "black")
        write_in_bulbs(scene, look.speed // 10, (0, top + 13), 18, 18)
        top += 29
    if look.depart:
        _ring(scene, top, 26)
        top += 29
    if look.crossings:
        parts.count_badge(scene, top, 26, look.crossings)
        top += 29
    if look.badge == "triangle":
        parts.triangle_badge(scene, top + 1, 30)
    elif look.badge == "circle":
        scene.edged(rect(-11, top + 2, 11, top + 24), "black")
        scene.fill(circle(0, top + 13, 6), "white")


def _ring(scene: Scene, top: float, size: float) -> None:
    half = size / 2
    scene.edged(rounded((-half, top, half, top + size), size / 50), "panel", width=0.4)
    bulbs = [polar((0, top + half), size * 0.37, angle) for angle in range(15, 360, 30)]
    for bulb in bulbs:
        scene.fill(circle(*bulb, size * 0.074), "black")
    for bulb in bulbs:
        parts.light(scene, bulb, size * 0.058, "green")


def indicator(scene: Scene, look: looks.Indicator) -> None:
    if isinstance(look, looks.Ring):
        _ring(scene, 0, 64)
        return
    scene.edged(rounded((-30, 0, 30, 82), 1.5), "black")
    if isinstance(look, looks.SpeedIndicator):
        write_in_bulbs(scene, look.speed // 10, (0, 41), 56, 44)
    else:
        accented = look.letter in "ČĆŠŽ"
        write_in_bulbs(scene, look.letter, (0, 49 if accented else 41), 46 if accented else 54, 44)
