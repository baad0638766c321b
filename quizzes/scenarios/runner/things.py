"""What lies ahead of a train that is driven in real time, and from how far each thing is seen."""

from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.indications import Indications
from aspects.interlocking.staff.obeying import ordered_speed
from aspects.interlocking.trains.limits import block_call_on, signal_limits
from aspects.interlocking.trains.physics import slowing_distance
from aspects.interlocking.trains.sighting import sighting_distance
from aspects.interlocking.trains.way import METRE
from quizzes.scenarios.format import Script

RANGE = 3200  # metres; Signalni pravilnik 7(7) announces nothing from farther than 3000


class Thing(NamedTuple):
    """Something ahead, whether or not it can be seen yet."""

    sight: il.Sight
    seen_from: int  # metres
    demands: int | None  # km/h; 0 is a stop

    @property
    def key(self) -> str:
        return f"{self.sight.kind} {self.sight.name}"

    @property
    def look(self) -> str:
        lit = bool(self.sight.shown and self.sight.shown.departure)
        return f"{self.sight.entry} {self.sight.speed} {lit:d}"

    @property
    def visible(self) -> bool:
        return self.sight.distance <= self.seen_from


def _demands(signals: Indications, sight: il.Sight) -> int | None:
    if sight.duty in ("stop", "call"):
        return 0
    if sight.duty == "limit":
        return sight.speed
    if sight.kind != "signal":
        return None
    cleared = signals.cleared.get(sight.name)
    limits = signal_limits(signals, cleared, 0) if cleared else []
    limits += block_call_on(signals.state, sight.name)
    return min((limit.speed for limit in limits), default=None)


def things_ahead(script: Script, engine: il.State, train: il.Train) -> list[Thing]:
    """Return them nearest first."""
    layout = script.layout
    signals = Indications(layout, engine)
    return [
        Thing(
            sight,
            sighting_distance(layout, sight.kind, sight.name, script.file.light),
            _demands(signals, sight),
        )
        for sight in il.ahead(layout, engine, train, RANGE)
        if sight.kind != "edge"
    ]


def permitted_speed(layout: il.Layout, train: il.Train) -> int:
    """Return the km/h allowed now, by the staff's sign too if the train is a shunting movement."""
    speed = il.permitted(layout, train).speed
    if train.crew.kind != "shunting":
        return speed
    return min(speed, ordered_speed(layout, train))


def is_ready(script: Script, engine: il.State, train: il.Train, kmh: int) -> bool:
    """Whether it can still brake to that speed by the next main signal or place that demands it."""
    for thing in things_ahead(script, engine, train):
        main = thing.sight.kind == "signal" and script.layout.signals[thing.sight.name].main
        if main or (thing.demands is not None and thing.demands <= kmh):
            return slowing_distance(script.layout, train, kmh) <= thing.sight.distance * METRE
    return train.speed <= kmh
