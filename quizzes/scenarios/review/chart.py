"""The chart of speed over distance. Across it is in per cent, so it fits any width; down, in px."""

from collections.abc import Sequence
from itertools import pairwise, product
from math import ceil
from typing import NamedTuple

from quizzes.scenarios.review.meetings import Meeting
from quizzes.scenarios.runner.recording import Sample

TOP, PLOT_HEIGHT, SCALE_HEIGHT = 14, 170, 24
BOTTOM = TOP + PLOT_HEIGHT
SIGN_WIDTH, LANE_HEIGHT = 44, 62  # a sign is a touch target
WIDTHS = (240, 520, 780, 1000)  # the least widths that the stylesheet has, in px
METRES_A_PIXEL = 8  # at most, until the widest is reached
DISTANCE_STEPS = (10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000)
LABEL_WIDTH = 70
MAX_LANES = 3
SHIFTS = (0, 0.5, -0.5, 1, -1, 1.5, -1.5, 2, -2)  # aside from its place, in a sign's widths


class Tick(NamedTuple):
    at: float
    value: float


class Point(NamedTuple):
    x: float
    y: float


class Pin(NamedTuple):
    number: int  # of its meeting
    at: float  # its place
    x: float  # the middle of its picture
    y: int  # the top of its picture


class Chart:
    top, bottom, plot_height = TOP, BOTTOM, PLOT_HEIGHT

    def __init__(self, samples: Sequence[Sample], meetings: Sequence[Meeting]) -> None:
        self.samples = samples
        self.meetings = meetings
        self.metres = max(samples[-1].place, *(meeting.place for meeting in meetings), 50)
        fastest = max(max(sample.speed, sample.permitted) for sample in samples)
        self.speed_step = 10 if fastest < 50 else 20
        self.top_speed = (fastest // self.speed_step + 1) * self.speed_step
        wanted = max(self.metres / METRES_A_PIXEL, len(meetings) * SIGN_WIDTH / 2)
        self.width = next((width for width in WIDTHS if width >= wanted), WIDTHS[-1])
        self.pins = self._pins()
        self.height = max((pin.y for pin in self.pins), default=BOTTOM) + LANE_HEIGHT

    def x(self, place: float) -> float:
        return round(100 * max(place, 0) / self.metres, 2)

    def y(self, speed: float) -> float:
        return round(BOTTOM - PLOT_HEIGHT * speed / self.top_speed, 1)

    def _line(self, corners: Sequence[tuple[float, float]]) -> str:
        points = dict.fromkeys(f"{self.x(place)},{self.y(speed)}" for place, speed in corners)
        return " ".join(points)

    @property
    def driven(self) -> str:
        return self._line([(sample.place, sample.speed) for sample in self.samples])

    @property
    def permitted(self) -> str:
        corners: list[tuple[float, float]] = [(0, self.samples[0].permitted)]
        for sample in self.samples:
            if sample.permitted != corners[-1][1]:
                corners += [(sample.place, corners[-1][1]), (sample.place, sample.permitted)]
        return self._line([*corners, (self.metres, corners[-1][1])])

    @property
    def excesses(self) -> list[str]:
        """Return the parts of the driven line that lie above what was permitted."""
        parts: list[list[tuple[float, float]]] = []
        for before, sample in pairwise(self.samples):
            if sample.speed > sample.permitted:
                if before.speed <= before.permitted or not parts:
                    parts.append([(before.place, before.speed)])
                parts[-1].append((sample.place, sample.speed))
        return [self._line(part) for part in parts]

    @property
    def stops(self) -> list[float]:
        return [self.x(meeting.place) for meeting in self.meetings if meeting.demands == 0]

    @property
    def began(self) -> list[Point]:
        brakings = (meeting.braking for meeting in self.meetings if meeting.braking)
        samples = (self.samples[b.began_at] for b in brakings if b.began_at is not None)
        return [Point(self.x(sample.place), self.y(sample.speed)) for sample in samples]

    @property
    def latest(self) -> list[Point]:
        brakings = (meeting.braking for meeting in self.meetings if meeting.braking)
        return [Point(self.x(braking.latest), self.y(braking.from_speed)) for braking in brakings]

    @property
    def speeds(self) -> list[Tick]:
        return [Tick(self.y(speed), speed) for speed in range(0, self.top_speed, self.speed_step)]

    @property
    def distances(self) -> list[Tick]:
        """Return the ticks with their kilometres."""
        least = self.metres * LABEL_WIDTH / self.width
        step = next((step for step in DISTANCE_STEPS if step >= least), DISTANCE_STEPS[-1])
        return [Tick(self.x(place), place / 1000) for place in range(0, ceil(self.metres), step)]

    def _pins(self) -> list[Pin]:
        """Each goes in the first lane with room, or else aside. The list alone shows any others."""
        room = 100 * SIGN_WIDTH / self.width
        pins: list[Pin] = []
        for number, meeting in sorted(enumerate(self.meetings), key=lambda row: _rank(row[1])):
            at = self.x(meeting.place)
            for shift, lane in product(SHIFTS, range(MAX_LANES)):
                x = round(at + shift * room, 2)
                y = BOTTOM + SCALE_HEIGHT + lane * LANE_HEIGHT
                taken = any(pin.y == y and abs(pin.x - x) < room - 0.02 for pin in pins)
                if 0 <= x <= 100 and not taken:
                    pins.append(Pin(number, at, x, y))
                    break
        return sorted(pins)


def _rank(meeting: Meeting) -> tuple[bool, ...]:
    """What matters most is pinned first, and so lies nearest to the lines."""
    return not meeting.faults, not meeting.braking, meeting.kind != "signal", not meeting.duty
