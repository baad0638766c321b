"""Images as small files. Our pictures are flat colours with soft edges, so a palette suits them."""

import io
import math
from collections.abc import Sequence
from typing import cast

from PIL import Image

from aspects.drawing.palette import Colour

_CLOSE_ENOUGH = 400  # pixels times squared distance: a smaller error is not worth a colour
_TOO_ALIKE = 10  # Pillow looks colours up coarsely, and would mix up two that are closer


def _palette(image: Image.Image, most: int) -> Image.Image:
    """Colours of the image itself, each the one that mends the worst error still left.

    Pillow's own quantisers average colours, which tints a white plate or a small lamp.
    """
    counted = cast(list[tuple[int, Colour]], image.getcolors(image.width * image.height))
    chosen = [max(counted)[1]]
    errors = [(math.inf, count, colour) for count, colour in counted]
    while len(chosen) < most:
        errors = [
            (min(error, count * distance**2), count, colour)
            for error, count, colour in errors
            if (distance := math.dist(colour, chosen[-1])) >= _TOO_ALIKE
        ]
        worst, _, colour = max(errors, default=(0, 0, chosen[0]))
        if worst < _CLOSE_ENOUGH:
            break
        chosen.append(colour)
    palette = Image.new("P", (1, 1))
    palette.putpalette([channel for colour in chosen for channel in colour])
    return palette


def _indexed(frames: Sequence[Image.Image]) -> list[Image.Image]:
    """The frames in one palette, so that what stands still does not shimmer."""
    width, height = frames[0].size
    samples = frames[:: 1 + len(frames) // 5]
    strip = Image.new("RGB", (width, height * len(samples)))
    for index, frame in enumerate(samples):
        strip.paste(frame, (0, index * height))
    palette = _palette(strip, 32 if height <= 300 else 96)
    return [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]


def png(image: Image.Image) -> bytes:
    """One of our images as a small PNG with no metadata."""
    file = io.BytesIO()
    (_indexed([image])[0] if image.mode == "RGB" else image).save(file, "PNG", optimize=True)
    return file.getvalue()


def webp(frames: Sequence[Image.Image], milliseconds: Sequence[int]) -> bytes:
    """The frames as an endless loop."""
    if frames[0].mode == "RGB":
        frames = [frame.convert("RGB") for frame in _indexed(frames)]
    file = io.BytesIO()
    frames[0].save(
        file,
        "WEBP",
        save_all=True,
        append_images=frames[1:],
        duration=list(milliseconds),
        loop=0,
        lossless=True,
        quality=30,
        method=2,
        kmax=0,  # no key frames: only what changed is stored
    )
    return file.getvalue()
