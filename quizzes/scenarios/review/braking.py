"""Where a driver began to brake for something, and where that was due at the latest."""

from collections.abc import Sequence
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.trains import physics
from aspects.interlocking.trains.limits import velocity
from aspects.interlocking.trains.way import METRE, length_of
from quizzes.scenarios.runner.recording import Sample

LAG_SECONDS = 3  # for which a train may still gain speed after the brake is applied


class Target(NamedTuple):
    """A place by which the train had to be down to a speed."""

    place: float  # metres since the start
    speed: int  # km/h; 0 is a stop
    second: int  # at which the train got there, or stood before it


class Braking(NamedTuple):
    target: Target
    from_speed: int
    latest: float  # the last place from which full service braking would have done
    began: float | None  # None if the driver never braked
    began_at: int | None  # the second
    missed: bool  # the train was still too fast at the target

    @property
    def metres_left(self) -> int | None:
        """Return how far before the target the braking began."""
        return None if self.began is None else round(self.target.place - self.began)

    @property
    def metres_needed(self) -> int:
        return round(self.target.place - self.latest)

    @property
    def late(self) -> bool:
        return self.began is None or self.began > self.latest


def in_section(layout: il.Layout, train: il.Train, section: str) -> il.Train:
    """Return the train as if it ran in that section, so that its gradient counts."""
    return train._replace(path=((section, 0),), head=length_of(layout, section))


def _metres(layout: il.Layout, train: il.Train, speed: int, down_to: int) -> float:
    running = train._replace(velocity=velocity(speed), controls=None)
    return physics.slowing_distance(layout, running, down_to) / METRE


def braking_for(
    layout: il.Layout, train: il.Train, samples: Sequence[Sample], first: int, target: Target
) -> Braking | None:
    """Look at the seconds from `first` on. None if the train was never too fast for the target."""
    seconds = range(min(first, target.second), target.second + 1)
    peak = max(seconds, key=lambda second: (samples[second].speed, second))
    if samples[peak].speed <= target.speed:
        return None
    braked = (s for s in seconds if s > peak - LAG_SECONDS and samples[s].lever < 0)
    began_at = next(braked, None)
    while began_at and samples[began_at].lever < 0:  # A sample has the second before's lever.
        began_at -= 1

    def latest(second: int) -> float:
        return target.place - _metres(layout, train, samples[second].speed, target.speed)

    due = target.second if began_at is None else began_at
    # A driver who was late is measured by the speed at which braking first fell due.
    while due > seconds.start and _overdue(samples[due - 1], latest(due - 1), target):
        due -= 1
    began = None if began_at is None else samples[began_at].place
    missed = samples[target.second].speed > target.speed
    return Braking(target, samples[due].speed, latest(due), began, began_at, missed)


def _overdue(sample: Sample, latest: float, target: Target) -> bool:
    return sample.speed > target.speed and sample.place > latest
