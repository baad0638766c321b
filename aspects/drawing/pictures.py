"""Looks as images and as image files."""

import io
from collections.abc import Iterable

from PIL import Image

from aspects.drawing.looks import Gesture, Look
from aspects.drawing.observation import moves
from aspects.drawing.painters import paint
from aspects.drawing.scene import Scene

_HEIGHTS = range(16, 2001)
_FLASH = ((0.0, 600), (0.5, 400))  # phase and milliseconds: on, then off
_GESTURE_FRAMES = 20
_FRAME_MS = 80
_QUICK_POSES = ("up-down-short", "sideways-short")


def _render(look: Look, scene: Scene, height: int, transparent: bool = False) -> Image.Image:
    if height not in _HEIGHTS:
        raise ValueError(f"a picture is {_HEIGHTS[0]} to {_HEIGHTS[-1]} pixels high, not {height}")
    paint(scene, look)
    return scene.render(height, transparent=transparent)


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


def _indexed(image: Image.Image) -> Image.Image:
    """The image in a small palette: its flat colours exactly, and some blends for the edges."""
    counted = sorted(image.getcolors(image.width * image.height) or [], reverse=True)
    area = image.height**2 / 2000
    flat = [colour for count, colour in counted[:20] if count > area]
    blends = image.quantize(20, Image.Quantize.FASTOCTREE).getpalette() or []
    palette = Image.new("P", (1, 1))
    palette.putpalette([n for colour in flat if isinstance(colour, tuple) for n in colour] + blends)
    return image.quantize(palette=palette, dither=Image.Dither.NONE)


def png(image: Image.Image) -> bytes:
    """One of our images as a small PNG with no metadata."""
    file = io.BytesIO()
    (_indexed(image) if image.mode == "RGB" else image).save(file, "PNG", optimize=True)
    return file.getvalue()


def still(look: Look, *, night: bool = False, height: int = 480) -> bytes:
    """The still form as a PNG."""
    return png(draw(look, night=night, height=height))


def _timing(look: Look) -> tuple[tuple[float, int], ...]:
    if not moves(look):
        return _FLASH[:1]
    if not isinstance(look, Gesture):
        return _FLASH
    frames = _GESTURE_FRAMES // 2 if look.pose in _QUICK_POSES else _GESTURE_FRAMES
    return tuple((index / frames, _FRAME_MS) for index in range(frames))


def _webp(look: Look, night: bool, height: int, transparent: bool) -> bytes:
    timing = _timing(look)
    frames = [_render(look, Scene(night, phase), height, transparent) for phase, _ in timing]
    file = io.BytesIO()
    frames[0].save(
        file,
        "WEBP",
        save_all=True,
        append_images=frames[1:],
        duration=[milliseconds for _, milliseconds in timing],
        loop=0,
        lossless=True,
        quality=30,
        method=2,
        kmax=0,  # no key frames: only what changed is stored
    )
    return file.getvalue()


def animation(look: Look, *, night: bool = False, height: int = 480) -> bytes:
    """A looping WebP. A look that does not move gives a single frame."""
    return _webp(look, night, height, transparent=False)


def cutout(look: Look, *, night: bool = False, height: int = 480) -> bytes:
    """The sign on a transparent ground, standing on the bottom edge: WebP if it moves, or PNG."""
    if moves(look):
        return _webp(look, night, height, transparent=True)
    return png(_render(look, Scene(night), height, transparent=True))
