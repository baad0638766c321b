"""Plates and posts that carry numbers, arrows or a choice of colour."""

from aspects.drawing import looks
from aspects.drawing.geometry import circle, clipped, diamond, path, rect, rounded, symmetric
from aspects.drawing.painters import parts
from aspects.drawing.painters.lettering import write
from aspects.drawing.scene import Scene

_POST_FIELDS = {  # the paint, and where each of its fields begins and ends
    "blue-white": ("blue", ((0, 14), (28, 42), (56, 70))),
    "red-white": ("red", ((0, 14), (28, 42), (56, 70))),
    "red-top": ("red", ((0, 27),)),
}


def board(scene: Scene, look: looks.Board) -> None:
    match look:
        case looks.SpeedBoard():
            _speed_board(scene, look)
        case looks.SlowBoard():
            parts.board(scene, (-29, 0, 29, 58), "black", corner=6)
            write(scene, look.speed, (0, 29), 31, "white", 41, 1.4)
        case looks.StopBoard():
            parts.board(scene, (-22, 0, 22, 70), "black", corner=6)
            write(scene, "S", (0, 25 if look.length else 35), 30, "white", weight=2.1)
            if look.length:
                write(scene, look.length, (0, 56), 12, "white", 32, 1.9)
        case looks.DistantBoard():
            _distant_board(scene, look)
        case looks.WhiteDiamonds():
            _white_diamonds(scene, look)
        case looks.RedDiamonds():
            parts.board(scene, (-12, 0, 12, 90), "white", corner=0.4)
            for index in range(look.crossings):
                scene.fill(diamond(0, 13.5 + 21 * index, 7.5, 10), "red")
        case looks.GradientBoard():
            _gradient_board(scene, look)
        case looks.Chainage():
            _chainage(scene, look)
        case looks.Arrow():
            scene.edged(rect(-24, 0, 24, 100), "silver")
            for x in (-24, 20.5):
                scene.fill(rect(x, 0, x + 3.5, 100), "grey")
            parts.level_arrow(scene, 44, 17.5, 6.2, look.arrow)
        case looks.Disc():
            if look.post:
                parts.mast(scene, 26, 72, width=4.6)
            scene.edged(circle(0, 0, 29), "white")
            scene.fill(circle(0, 0, 24), look.colour)
        case looks.Post():
            _post(scene, look)
        case looks.SplitMast():
            _split_mast(scene, look)


def _speed_board(scene: Scene, look: looks.SpeedBoard) -> None:
    rows = [value for value in (look.speed, look.tilting) if value]
    row_height = 60 if len(rows) == 1 and not look.arrow else 48 if len(rows) == 1 else 36
    padding = 0 if row_height == 60 else 3
    height = row_height * len(rows) + 2 * padding + (16 if look.arrow else 0)
    parts.board(scene, (-30, 0, 30, height), "white", max(100, height + 22), 0.6)
    for index, value in enumerate(rows):
        y = padding + row_height * (index + 0.5)
        if value == "dash":
            scene.fill(rect(-16, y - 2.3, 16, y + 2.3), "black")
        else:
            write(scene, value, (0, y), min(32, row_height * 0.66), "black", 44, 1.55)
    if look.arrow:
        parts.level_arrow(scene, height - 11.5, 21, 4.6, look.arrow)


def _distant_board(scene: Scene, look: looks.DistantBoard) -> None:
    top = -25.0 if look.triangle else 0.0
    if look.arrow:
        scene.edged(rect(-1.6, top - 10, 1.6, top), "black", width=0.4)
        way = 1 if look.arrow == "right" else -1
        shape = path(-25, -2.2, 12, -2.2, 12, -6.5, 26, 0, 12, 6.5, 12, 2.2, -25, 2.2)
        scene.edged([(way * x, top - 11 + y) for x, y in shape], "black", width=0.4)
    if look.triangle:
        parts.triangle_badge(scene, top, 32)
    scene.edged(rect(-26, 0, 26, 62), "white")
    for y in (0, 62):
        scene.fill(path(-26, y, 26, y, 0, 31), "black")


def _white_diamonds(scene: Scene, look: looks.WhiteDiamonds) -> None:
    parts.board(scene, (-12, 0, 12, 90), "black", corner=0.4)
    for index in range(4):
        scene.fill(diamond(0, 13.5 + 21 * index, 7.5, 10), "white")
    top = 0.0
    if look.crossings:
        top = -26
        parts.count_badge(scene, top, 24, look.crossings)
    if look.triangle:
        parts.triangle_badge(scene, top - 22, 28)


def _gradient_board(scene: Scene, look: looks.GradientBoard) -> None:
    parts.board(scene, (-30, -33, 30, 33), "black", 64)
    if look.slope == "level":
        scene.fill(rect(-28, -31, 28, -2), "white")
        write(scene, look.length, (0, -16.5), 15, "black", 46, 1.7)
        return
    way = 1 if look.slope == "rising" else -1
    scene.fill(symmetric(path(0, -31 * way, 28, -3 * way, 28, 31 * way)), "white")
    write(scene, look.gradient, (0, -6 * way), 15, "red", 22, 1.7)
    write(scene, look.length, (0, 17.5 * way), 15, "black", 46, 1.7)


def _chainage(scene: Scene, look: looks.Chainage) -> None:
    if look.hectometre is None:
        digits = str(look.kilometre)
        height = max(10 + 25 * len(digits), 48)
        parts.board(scene, (-16, 0, 16, height), "black", height + 20)
        scene.fill(rect(-13.6, 2.4, 13.6, height - 2.4), "white")
        for index, digit in enumerate(digits):
            write(scene, digit, (0, height / 2 + 25 * (index - (len(digits) - 1) / 2)), 17, "black")
        return
    scene.edged(rounded((-17, 0, 17, 78), 5, 0.1), "white")
    parts.footing(scene, 80, 46)
    write(scene, look.hectometre, (0, 21), 22, "black")
    if look.kilometre is not None:
        write(scene, look.kilometre, (0, 47), 11, "black", 25)


def _post(scene: Scene, look: looks.Post) -> None:
    if look.plate:
        parts.mast(scene, 88, 100, width=4.6)
        outline = rect(-9.5, 0, 9.5, 88)
    else:
        outline = symmetric(path(0, 0, 7.5, 7.5, 7.5, 100))
    scene.edged(outline, "white")
    paint, fields = _POST_FIELDS[look.paint]
    for top, bottom in fields:
        scene.fill(clipped(outline, rect(-10, top, 10, bottom)), paint)


def _split_mast(scene: Scene, look: looks.SplitMast) -> None:
    scene.edged(rect(-8, 0, 8, 98), "white")
    black = -8 if look.black == "left" else 8
    for top in (0, 39, 78):
        scene.fill(rect(-8, top, 8, top + 19.5), "red")
        scene.fill(rect(0, top, black, top + 19.5), "black")
    parts.footing(scene, 100, 28)
