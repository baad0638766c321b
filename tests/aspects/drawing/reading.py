"""The catalogue's forms, and what an onlooker would read off their pictures."""

import colorsys
import io
from dataclasses import dataclass
from functools import cache
from itertools import groupby

from PIL import Image, ImageSequence
from pydantic import TypeAdapter

from aspects.catalogue.loader import DATA
from aspects.catalogue.signs import Chapter
from aspects.catalogue.yamlfile import read
from aspects.drawing import still

ENTRIES = {
    entry.id: entry
    for path in sorted(DATA.glob("*/[0-9a-z]-*.yaml"))
    for entry in read(path, TypeAdapter(Chapter)).entries
}
FORMS = [(entry, form) for entry in ENTRIES.values() for form in entry.forms]


def figures(number):
    return [form for _, form in FORMS if form.figure == str(number)]


def figure(number):
    return figures(number)[0]


def opened(file):
    return Image.open(io.BytesIO(file))


def frames(file, mode="RGB"):
    return [frame.convert(mode) for frame in ImageSequence.Iterator(opened(file))]


def picture(form, *, night=None, height=240):
    night = form.night if night is None else night
    return opened(still(form.look, night=night, height=height)).convert("RGB")


@cache
def colour_name(pixel):
    """A layman's word for a colour, or None for the sky, greys and blends."""
    hue, saturation, value = colorsys.rgb_to_hsv(*(channel / 255 for channel in pixel))
    if value < 0.19:
        return "black"
    if saturation < 0.08 and min(pixel) >= 231:
        return "white"
    if saturation > 0.55 and value > 0.62:
        hues = ((12, "red"), (40, "orange"), (70, "yellow"), (170, "green"), (260, "blue"))
        return next((name for limit, name in hues if hue * 360 < limit), "red")
    return None


@dataclass
class Patch:
    colour: str
    points: set

    def __post_init__(self):
        xs, ys = zip(*self.points, strict=True)
        self.left, self.right, self.top, self.bottom = min(xs), max(xs), min(ys), max(ys)
        self.width, self.height = self.right - self.left + 1, self.bottom - self.top + 1
        self.x, self.y = sum(xs) / len(xs), sum(ys) / len(ys)
        self.fill = len(self.points) / (self.width * self.height)

    def width_at(self, y):
        xs = [x for x, row in self.points if row == y]
        return max(xs) - min(xs) + 1


def patches(image, colour=None, least=40):
    """The connected areas of one colour, from the top down."""
    names = {pixel: colour_name(pixel) for _, pixel in image.getcolors(image.width * image.height)}
    pixels = image.load()
    left = {
        (x, y): name
        for y in range(image.height)
        for x in range(image.width)
        if (name := names[pixels[x, y]]) and colour in (None, name)
    }
    found = []
    while left:
        start, name = left.popitem()
        points = [start]
        for x, y in points:
            for near in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)):
                if left.get(near) == name:
                    del left[near]
                    points.append(near)
        if len(points) >= least:
            found.append(Patch(name, set(points)))
    return sorted(found, key=lambda patch: (round(patch.y), patch.x))


def largest(image, colour):
    return max(patches(image, colour), key=lambda patch: len(patch.points))


def lamps(image):
    """The round, bright patches. A disc fills 79 % of its box, and a mast's field all of it."""
    return [
        patch
        for patch in patches(image)
        if patch.colour != "black"
        and 0.85 < patch.width / patch.height < 1.18
        and 0.33 < patch.fill < 0.88
        and patch.width > 11
    ]


def runs(image, points, least=3):
    """The colours met along a line."""
    names = (colour_name(image.getpixel(point)) for point in points)
    return [name for name, run in groupby(names) if name and len(list(run)) >= least]


def down(image, x, start=0):
    return runs(image, [(round(x), y) for y in range(start, image.height)])


def across(image, y):
    return runs(image, [(x, round(y)) for x in range(image.width)])
