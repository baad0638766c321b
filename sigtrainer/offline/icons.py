"""The home-screen icons: static/icon.svg's switch, drawn at the sizes that phones ask for."""

import io
from functools import cache

from PIL import Image, ImageDraw

BLUE = "#14508c"
SIZES = (180, 192, 512)  # 180 is for iOS
_TRACKS = (((5, 22), (27, 22)), ((9, 22), (15, 11), (27, 11)))  # on the SVG's grid of 32
_STROKE = 3
_SHARE = 0.8  # a launcher may crop all but a circle this wide


@cache
def icon(size: int) -> bytes:
    """A square PNG that is safe under any launcher's mask."""
    side = size * 4  # drawn large and reduced, since Pillow's lines have hard edges
    unit, margin = side * _SHARE / 32, side * (1 - _SHARE) / 2
    image = Image.new("RGB", (side, side), BLUE)
    pen = ImageDraw.Draw(image)
    for track in _TRACKS:
        points = [(margin + x * unit, margin + y * unit) for x, y in track]
        pen.line(points, "white", round(_STROKE * unit))
        for point in points:
            pen.circle(point, _STROKE * unit / 2, "white")
    file = io.BytesIO()
    image.reduce(4).quantize(16).save(file, "PNG", optimize=True)
    return file.getvalue()
