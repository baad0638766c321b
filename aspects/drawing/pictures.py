"""Looks as images and as image files."""

from collections.abc import Iterable

from PIL import Image

from aspects.drawing.files import png, webp
from aspects.drawing.looks import Gesture, Look
from aspects.drawing.observation import moves
from aspects.drawing.painters import paint
from aspects.drawing.scene import Scene

_HEIGHTS = range(16, 2001)
_FLASH = ((0.0, 600), (0.5, 400))  # phase and milliseconds: on, then off
_GESTURE_FRAMES = 16
_FRAME_MS = 90
_QUICK_POSES = ("up-down-short", "sideways-short")


def _render(look: Look, scene: Scene, height: int) -> Image.Image:
    if height not in _HEIGHTS:
        raise ValueError(f"a picture is {_HEIGHTS[0]} to {_HEIGHTS[-1]} pixels high, not {height}")
    paint(scene, look)
    return scene.render(height)


def draw(look: Look, *, night: bool = False, height: int = 480) -> Image.Image:
    """The still form, 3:4: rays mark a flashing lamp, and arrows a moving hand."""
    return _render(look, Scene(night), height)


def draw_row(looks_and_nights: Iterable[tuple[Look, bool]], height: int = 480) -> Image.Image:
    """Several still forms side by side."""
    pictures = [draw(look, night=night, height=height) for look, night in looks_and_nights]
    if not pictures:
        raise ValueError("a row needs at least one look")
    row = Image.new("RGB", (sum(picture.width for picture in pictures), height))
    for index, picture in enumerate(pictures):
        row.paste(picture, (index * picture.width, 0))
    return row


def still(look: Look, *, night: bool = False, height: int = 480) -> bytes:
    """The still form as a PNG."""
    return png(draw(look, night=night, height=height))


def timing(look: Look) -> tuple[tuple[float, int], ...]:
    """Return the phase and the milliseconds of each frame of a look's loop."""
    if not moves(look):
        return _FLASH[:1]
    if not isinstance(look, Gesture):
        return _FLASH
    frames = _GESTURE_FRAMES // 2 if look.pose in _QUICK_POSES else _GESTURE_FRAMES
    return tuple((index / frames, _FRAME_MS) for index in range(frames))


def _loop(look: Look, night: bool, height: int, cut_out: bool) -> bytes:
    phases, milliseconds = zip(*timing(look), strict=True)
    frames = [_render(look, Scene(night, phase, cut_out), height) for phase in phases]
    return webp(frames, milliseconds)


def animation(look: Look, *, night: bool = False, height: int = 480) -> bytes:
    """A looping WebP. A look that does not move gives a single frame."""
    return _loop(look, night, height, cut_out=False)


def cutout(look: Look, *, night: bool = False, height: int = 480) -> bytes:
    """The sign on a transparent ground, its foot in the middle of the bottom edge.

    A WebP if it moves, or else a PNG.
    """
    if moves(look):
        return _loop(look, night, height, cut_out=True)
    return png(_render(look, Scene(night, cut_out=True), height))
