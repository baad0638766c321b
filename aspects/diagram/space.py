"""Finds free room on the drawing, and knows how much each symbol takes."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from aspects.diagram.model import Line, Path, Point, Section, Signal

Box = tuple[int, int, int, int]  # left, top, right, bottom
CELL = 2
MAST, FITTING, LAMP_PITCH = 22, 17, 14
ORIGIN = 1000  # keeps every column's bit number positive


def around(middle: Point, width: int, height: int) -> Box:
    x, y = middle
    return x - width // 2, y - height // 2, x + width // 2, y + height // 2


def text_width(text: str) -> int:
    """Generous, since the font is the reader's own."""
    return sum(13 if letter in "MWmw" else 10 if letter.isupper() else 9 for letter in text)


def mast_length(signal: Signal) -> int:
    bare = 8 if signal.head == "dwarf" else MAST
    return bare + FITTING * (signal.indicator + signal.departure_light)


def head_length(signal: Signal) -> int:
    return {"semaphore": 46, "vane": 32}.get(signal.head, signal.slots * LAMP_PITCH + 6)


def signal_box(signal: Signal) -> Box:
    x, y = signal.at
    length = mast_length(signal) + head_length(signal)
    left = x if signal.direction == "east" else x - length
    return left - 1, y - 14, left + length + 1, y + 14


def line_width(line: Line) -> int:
    return text_width(line.caption) + (70 if line.block else 38) + 24 * bool(line.speed)


def gradient_text(section: Section) -> str:
    return f"{abs(section.gradient):g}‰".replace(".", ",") if section.gradient else ""


def note_width(section: Section) -> int:
    figures = gradient_text(section)
    return (7 * len(figures) + 24 if figures else 0) + 20 * section.unwired


class Space:
    """What is taken so far. Each row of cells is the bits of one integer."""

    def __init__(self) -> None:
        self._rows: dict[int, int] = defaultdict(int)

    def take(self, box: Box) -> None:
        rows, columns = _cells(box)
        for row in rows:
            self._rows[row] |= columns

    def take_path(self, path: Path, reach: int) -> None:
        for (x1, y1), (x2, y2) in pairwise(path):
            steps = min(abs(y2 - y1) // 4, 40) + 1
            xs = [x1 + (x2 - x1) * step // steps for step in range(steps + 1)]
            ys = [y1 + (y2 - y1) * step // steps for step in range(steps + 1)]
            for (xa, xb), (ya, yb) in zip(pairwise(xs), pairwise(ys), strict=True):
                self.take((min(xa, xb), min(ya, yb) - reach, max(xa, xb), max(ya, yb) + reach))

    def clash(self, box: Box) -> int:
        rows, columns = _cells(box)
        return sum((self._rows.get(row, 0) & columns).bit_count() for row in rows)

    def place(self, middles: Iterable[Point], width: int, height: int) -> Point:
        """Takes the first free place, or else the least crowded one."""
        tried: list[tuple[int, Point]] = []
        for middle in middles:
            tried.append((self.clash(around(middle, width, height)), middle))
            if not tried[-1][0]:
                break
        _, best = min(tried, key=lambda attempt: attempt[0])
        self.take(around(best, width, height))
        return best

    def rows(self) -> tuple[int, int]:
        """The top and the bottom of what is taken."""
        return min(self._rows) * CELL, (max(self._rows) + 1) * CELL

    def columns(self) -> tuple[int, int]:
        taken = 0
        for row in self._rows.values():
            taken |= row
        first = (taken & -taken).bit_length() - 1
        return first * CELL - ORIGIN, taken.bit_length() * CELL - ORIGIN


def _cells(box: Box) -> tuple[range, int]:
    left, top, right, bottom = box
    first, last = (max(x + ORIGIN, 0) // CELL for x in (left, right - 1))
    columns = ((1 << max(last - first + 1, 1)) - 1) << first
    return range(top // CELL, (bottom - 1) // CELL + 1), columns
