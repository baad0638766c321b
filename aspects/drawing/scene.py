"""A picture as a list of filled outlines, and its rendering at any size."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from PIL import Image, ImageDraw

from aspects.drawing.geometry import Box, Outline, Point, bar, bearing, bounds, circle, placed
from aspects.drawing.palette import Colour, colour

_MARGIN = 0.05  # of the picture's height, on every side
_SEAMLESS = 3.5  # degrees times width: a gentler bend leaves no gap that shows
_CORNER = circle(0, 0, 0.5)
_JOINT = _CORNER[::3]


@dataclass(slots=True)
class Scene:
    """What painters paint on. A sign is about 100 units tall and centred on x = 0."""

    night: bool
    phase: float | None = None  # how far through its loop a motion is; None in a still
    cut_out: bool = False  # no sky and no scenery: the caller supplies the surroundings
    frame: Box | None = None  # what must be in view; by default, all that is solid
    shapes: list[tuple[Outline, str, float]] = field(default_factory=list)

    def fill(self, outline: Sequence[Point], paint: str, opacity: float = 1) -> None:
        if len(outline) > 2:
            self.shapes.append((list(outline), paint, opacity))

    def stroke(self, line: Sequence[Point], width: float, paint: str) -> None:
        """A line with square ends and round bends."""
        for start, end in pairwise(line):
            if start != end:
                self.fill(bar(start, end, width), paint)
        for before, at, after in zip(line, line[1:], line[2:], strict=False):
            bend = abs((bearing(at, after) - bearing(before, at) + 180) % 360 - 180)
            if bend * width > _SEAMLESS or at in (before, after):
                self.fill(placed(_JOINT if len(line) > 9 else _CORNER, at, size=width), paint)

    def edged(
        self, outline: Sequence[Point], paint: str, edge: str = "edge", width: float = 0.5
    ) -> None:
        """A filled outline inside a thin line that parts it from the sky."""
        self.stroke([*outline, *outline[:2]], 2 * width, edge)
        self.fill(outline, paint)

    def extent(self) -> Box:
        return self.frame or bounds(
            [point for outline, _, opacity in self.shapes if opacity == 1 for point in outline]
        )

    def render(self, height: int) -> Image.Image:
        """A 3:4 picture. A cut-out one has the sign's foot in the middle of its bottom edge."""
        width = round(height * 3 / 4)
        over = 4 if height <= 300 else 3 if height <= 600 else 2
        left, top, right, bottom = self.extent()
        if self.cut_out:
            left, right = min(left, -right), max(right, -left)
        margin = 2 * _MARGIN * height
        scale = over * min((width - margin) / (right - left), (height - margin) / (bottom - top))
        dx = over * width / 2 - scale * (left + right) / 2
        dy = over * height / 2 - scale * (top + bottom) / 2
        if self.cut_out:
            dy = over * height - scale * bottom

        def painted(ground: Colour, only: Colour | None = None) -> Image.Image:
            image = Image.new("RGB", (width * over, height * over), ground)
            pen = ImageDraw.Draw(image, "RGBA")
            for outline, paint, opacity in self.shapes:
                ink = (*(only or colour(paint, self.night)), round(255 * opacity))
                pen.polygon([(x * scale + dx, y * scale + dy) for x, y in outline], ink)
            return image.reduce(over)

        if not self.cut_out:
            return painted(colour("sky", self.night))
        # Painting on black gives premultiplied colour, and painting in white its coverage.
        coverage = painted((0, 0, 0), (255, 255, 255)).getchannel(0)
        return Image.merge("RGBa", (*painted((0, 0, 0)).split(), coverage)).convert("RGBA")
