"""Signs whose face never changes."""

from collections.abc import Callable
from functools import partial

from aspects.drawing.geometry import (
    Outline,
    arc,
    bar,
    between,
    capsule,
    circle,
    clipped,
    diamond,
    mirrored,
    path,
    placed,
    rect,
    rounded,
    smoothed,
)
from aspects.drawing.looks import Face
from aspects.drawing.painters import parts
from aspects.drawing.painters.lettering import write
from aspects.drawing.scene import Scene

Painter = Callable[[Scene], None]


def _square(ground: str, paint: str, *marks: Outline, post: float = 0) -> Painter:
    """A square plate 60 wide, centred on the origin, with marks cut to fit it."""

    def painter(scene: Scene) -> None:
        parts.board(scene, (-30, -30, 30, 30), ground, post, 0.4)
        for mark in marks:
            scene.fill(clipped(mark, rect(-30, -30, 30, 30)), paint)

    return painter


def _box(
    scene: Scene, marks: list[Outline], wide: float = 28, tall: float = 25, lit: str = ""
) -> None:
    """A black lantern on its spindle. All such signs share it, so the mount tells nothing."""
    parts.board(scene, (-wide, -tall, wide, tall), "black", tall + 17, 2)
    for mark in marks:
        if lit:
            for size in (1.42, 1.28, 1.14):
                scene.fill(placed(mark, (0, 0), size=size), f"{lit}-light", 0.12)
        scene.fill(mark, f"{lit}-light" if lit else "white")


def _plain_diamond(scene: Scene) -> None:
    parts.mast(scene, 28, 66, width=4.6)
    scene.edged(diamond(0, 0, 36), "white")
    scene.fill(diamond(0, 0, 26), "blue")


def _diamond_on_black(scene: Scene) -> None:
    _box(scene, [diamond(0, 0, 25)], tall=28)
    scene.fill(diamond(0, 0, 20), "blue")


def _half_discs(scene: Scene) -> None:
    parts.mast(scene, 26, 70, "black-white")
    parts.board(scene, (-27, -27, 27, 27), "black", 0)
    for start in (8, 188):
        scene.fill(arc(0, 0, 20.5, 20.5, start, start + 164), "white")


def _converging_rails(scene: Scene) -> None:
    """Two tracks that meet in the distance."""
    for way in (1, -1):
        inner = (way * 74, 62), (way * -9, -108)
        outer = (way * 116, 62), (way * 9, -108)
        for share in (0.16, 0.29, 0.41, 0.52, 0.62, 0.71, 0.79, 0.86, 0.92, 0.975):
            (x, y), (end, _) = between(*inner, share), between(*outer, share)
            over = way * (7 - 4 * share)
            scene.fill(rect(x - over, y, end + over, y + 6.5 - 4 * share), "sleeper")
    for way in (1, -1):
        for near, far in ((74, -9), (116, 9)):
            scene.fill(bar((way * near, 62), (way * far, -108), 4.6, 1.8), "grey")
    scene.frame = (-52, -98, 52, 44)


def _beam(scene: Scene) -> None:
    if not scene.cut_out:
        _converging_rails(scene)
    scene.edged(path(-40, 0, -36, -6, 36, -6, 40, 0, 40, 10, -40, 10), "white")
    scene.fill(rect(-40, -0.3, 40, 0.3), "silver")
    top, front = path(21, -6, 36, -6, 40, 0, 23, 0), rect(23, 0, 40, 10)
    for outline, paint in ((top, "hood"), (front, "black")):
        scene.fill(outline, paint)
        scene.fill(mirrored(outline), paint)


def _lids(scene: Scene) -> None:
    # The red quarters of each square lid and of each round one, as in figure 36.
    rows = (
        (path(-1, -1, 1, 1), path(-1, -1, 1, 1)),
        (path(-1, 1, 1, 1), path(-1, 1, 1, 1)),
        (path(-1, -1), path(-1, -1)),
    )
    for row, quarters in enumerate(rows):
        y = row * 35
        lids = ((-19, rect(-33, y - 14, -5, y + 14)), (19, circle(19, y, 14)))
        for (x, lid), reds in zip(lids, quarters, strict=True):
            scene.edged(lid, "yellow")
            for dx, dy in reds:
                quarter = placed(rect(-7, -7, 7, 7), (x + 7 * dx, y + 7 * dy))
                scene.fill(clipped(lid, quarter), "red")


def _silver_lid(scene: Scene) -> None:
    """From above, beside a rail that shows which way the track runs."""
    for top in (-40, -6, 28):
        scene.fill(rounded((-46, top, -21, top + 12), 1), "wood")
    scene.edged(rect(-39, -46, -33, 46), "grey", width=0.4)
    scene.edged(rounded((-14, -24, 34, 24), 4), "silver")
    scene.fill(rect(-14, -6.5, 34, 6.5), "yellow")
    for bolt in path(-9, -19, 29, -19, -9, 19, 29, 19):
        scene.fill(circle(*bolt, 1.5), "grey")


def _three_slashes(scene: Scene) -> None:
    for leg in (-30, 30):
        parts.mast(scene, 26, 76, width=4, x=leg)
    parts.board(scene, (-42, 0, 42, 27), "white", 0, 0.4)
    for x in (-25, -10.5, 4):
        scene.fill(path(x + 14, 0, x + 21, 0, x + 7, 27, x, 27), "black")


def _tail_plates(scene: Scene) -> None:
    for x in (-21, 21):
        scene.edged(rect(x - 18, -24, x + 18, 24), "white", width=0.4)
        for y in (-24, 24):
            scene.fill(path(x - 18, y, x + 18, y, x, 0), "red")


def _countdown(scene: Scene, rise: float, lightning: bool = False) -> None:
    bolt = path(
        3, 3, 8.5, 4, -1.5, 27, 8.5, 21, 1, 52, 4.5, 52.5, -2.5, 62, -4.5, 50, -1.5, 51, 2, 30,
        -8.5, 36,
    )  # fmt: skip
    for x, count in ((-26, 3), (0, 2), (26, 1)):
        parts.mast(scene, 64, 100, width=3.4, x=x)
        parts.board(scene, (x - 11, 0, x + 11, 64), "white", 0, 0.3)
        if lightning:
            scene.fill(placed(bolt, (x, 0)), "red")
        for index in range(count):
            y = 32 + 11.5 * (index - (count - 1) / 2)
            line = path(-11, rise - 2.8, 11, -rise - 2.8, 11, 2.8 - rise, -11, rise + 2.8)
            scene.fill(placed(line, (x, y)), "black")


def _letter_z(scene: Scene) -> None:
    parts.board(scene, (-23, 0, 23, 66), "black")
    z = path(
        -13, 14, 13, 14, 13, 20, -4, 45.5, 13, 45.5, 13, 52, -13, 52, -13, 46, 4, 20.5, -13, 20.5
    )
    scene.fill(z, "white")


def _letter_t(scene: Scene) -> None:
    parts.board(scene, (-28, -33, 28, 33), "black", 0)
    scene.fill(rect(-26, -31, 26, 31), "orange")
    scene.fill(rect(-16, -20, 16, -13.5), "black")
    scene.fill(rect(-3.4, -20, 3.4, 21), "black")


def _balise_text(scene: Scene) -> None:
    parts.board(scene, (-32, 0, 32, 64), "white")
    write(scene, "POKUSNA", (0, 11), 8.6, "black", 52, 1.35)
    write(scene, "BALIZA", (0, 24), 8.6, "black", 52, 1.35)
    write(scene, "AS", (0, 46), 20, "black", weight=2.2)


def _worker(scene: Scene) -> None:
    parts.mast(scene, 54, 104, "red-white")
    scene.edged([*arc(0, 30, 32, 30, 165, 375), *path(24, 62, -24, 62)], "white")
    heap = path(-28, 36, -20, 28, -4, 31, 10, 27, 27, 31, 26, 44, 22, 59, 0, 58, -22, 59)
    scene.fill(smoothed(heap), "green")
    limbs = (  # from, to, and the width at each end
        (-13, 31, -5, 19, 11.5, 11), (-14, 32, -15, 43, 8.5, 6.5), (-15, 43, -18, 54, 6.5, 4.6),
        (-11, 32, -5, 42, 8.5, 6.5), (-5, 42, -7, 54, 6.5, 4.6), (-18, 55, -13, 55.4, 3.6, 2.8),
        (-7, 55, -1, 55.4, 3.6, 2.8), (-3, 19, 3, 27, 5.4, 4.2), (3, 27, 11, 28.5, 4.2, 3.4),
        (-5, 21, -4, 30, 5, 4), (-4, 30, 1, 34, 4, 3.4), (-4, 36.5, 20, 23.5, 1.7, 1.7),
        (-2, 8, 8, 10.5, 2.6, 1.2),
    )  # fmt: skip
    for x, y, to_x, to_y, width, end_width in limbs:
        scene.fill(capsule((x, y), (to_x, to_y), width, end_width), "black")
    scene.fill(circle(1, 11, 4.7), "black")
    scene.fill(path(12.5, 15, 19, 19, 22.5, 25, 23.5, 35, 19.5, 26, 16.5, 21), "black")


def _triangle(scene: Scene, way: int) -> None:
    parts.board(scene, (-30, -30, 30, 30), "white", 68, 0.4)
    parts.bordered_triangle(scene, path(0, -29 * way, 29, 29 * way, -29, 29 * way), 0.56)


def _zigzag(scene: Scene) -> None:
    scene.edged(rect(-8, 0, 8, 100), "white")
    scene.stroke([(5.4 * (-1) ** turn, 6 + turn * 8.8) for turn in range(11)], 2.8, "red")
    scene.fill(rect(-8, 0, 8, 8), "black")
    scene.fill(rect(-8, 92, 8, 100), "black")


def _white_cross(scene: Scene) -> None:
    for border, paint in ((3.1, "edge"), (2.5, "black"), (0, "white")):
        parts.saltire(scene, (0, 0), 42 + border, 10 + 2 * border, paint)


def _slashed_disc(scene: Scene) -> None:
    parts.mast(scene, 26, 72, width=4.6)
    scene.edged(circle(0, 0, 28), "black")
    face = circle(0, 0, 24)
    scene.fill(face, "yellow")
    for width, paint in ((8.4, "black"), (7.2, "white")):
        scene.fill(clipped(face, bar((30, -30), (-30, 30), width)[::-1]), paint)


def _pointer(scene: Scene, ground: str, paint: str) -> None:
    parts.board(scene, (-24, 0, 24, 64), ground)
    scene.fill(path(-20, 32, 20, 5, 20, 59), paint)


_ARROW = [path(-21, -10, 21, -20, 21, -12, -21, -2.5), path(-21, 10, 21, 20, 21, 12, -21, 2.5)]
_UPRIGHT = [rect(-9, -22, 9, 22)]
_L = path(-20, -21, -9, -21, -9, 10, 20, 10, 20, 21, -20, 21)

FACES: dict[Face, Painter] = {
    "blue-diamond": _plain_diamond,
    "blue-diamond-on-black": _diamond_on_black,
    "blue-lantern": partial(_box, marks=[diamond(0, 0, 19)], tall=28, lit="blue"),
    "white-lantern": partial(_box, marks=_UPRIGHT, wide=18, tall=32, lit="milk-white"),
    "upright-bar": partial(_box, marks=_UPRIGHT, wide=18, tall=32),
    "level-bar": partial(_box, marks=[rect(-19, -8, 19, 8)], tall=20),
    "arrow-left": partial(_box, marks=_ARROW),
    "arrow-right": partial(_box, marks=[mirrored(half) for half in _ARROW]),
    "saltire": partial(_box, marks=[bar((-17, y), (17, -y), 8) for y in (-17, 17)], tall=28),
    "half-discs": _half_discs,
    "beam": _beam,
    "red-yellow-lids": _lids,
    "silver-lid": _silver_lid,
    "slanting-stripes": _square(
        "white",
        "black",
        *(bar((d - 40, d + 40), (d + 40, d - 40), 11) for d in (-15, 0, 15)),
        post=68,
    ),
    "upright-stripes": _square(
        "white", "black", rect(-18, -30, -6, 30), rect(6, -30, 18, 30), post=68
    ),
    "three-slashes": _three_slashes,
    "red-white-triangles": _tail_plates,
    "level-line-boards": partial(_countdown, rise=0),
    "slanting-line-boards": partial(_countdown, rise=5.5),
    "lightning-boards": partial(_countdown, rise=5.5, lightning=True),
    "letter-z": _letter_z,
    "letter-t": _letter_t,
    "red-l": _square("white", "red", _L),
    "inverted-l": _square("black", "white", placed(_L, (0, 0), 180)),
    "balise-text": _balise_text,
    "worker": _worker,
    "triangle-up": partial(_triangle, way=1),
    "triangle-down": partial(_triangle, way=-1),
    "zigzag": _zigzag,
    "white-cross": _white_cross,
    "slashed-disc": _slashed_disc,
    "red-pointer": partial(_pointer, ground="white", paint="red"),
    "yellow-pointer": partial(_pointer, ground="black", paint="yellow"),
}
