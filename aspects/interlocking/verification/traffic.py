"""Trains as the search sees them: a run of sections whose head and tail move one at a time.

They know nothing of routes. A train passes a signal that is clear, and then runs wherever the
switches take it, as far as the next signal.
"""

from collections.abc import Collection, Container, Iterable, Iterator
from itertools import combinations
from typing import Literal, NamedTuple

from aspects.interlocking.layout import Direction, Leg, Signal
from aspects.interlocking.state import Lock, Mode
from aspects.interlocking.verification.signals import Verdict
from aspects.interlocking.verification.steps import Step
from aspects.interlocking.verification.track import BACK, MAIN, Track, against, end
from aspects.interlocking.verification.violations import Violation

MODES: tuple[Mode, ...] = ("route", "callon", "shunt")


class Runner(NamedTuple):
    sections: tuple[str, ...]  # tail first
    direction: Direction
    leg: int = 0  # of the section under its head
    mode: Mode | Literal["held"] = "route"  # `held` has lost its route, and stays where it is
    until: str = ""  # the track with no exit signal on which it stops, and stays


# Two trains that share a section are in order from west to east; any others are sorted.
Trains = tuple[Runner, ...]


class Move(NamedTuple):
    """`after` and `violation` may depend on the mode in which `signal` is clear."""

    kind: Literal["arrive", "head", "tail", "reverse"]
    section: str
    direction: Direction
    after: Trains
    signal: str | None = None
    mode: Mode | None = None
    violation: Violation | None = None
    until: str | None = None

    def allowed_by(self, verdict: Verdict) -> bool:
        return (verdict.signal, verdict.mode, verdict.until) == (self.signal, self.mode, self.until)


Action = Step | Move


def occupied(trains: Trains) -> set[str]:
    return {name for train in trains for name in train.sections}


def _ordered(trains: Collection[Runner]) -> Trains:
    together = sum(len(train.sections) for train in trains) > len(occupied(tuple(trains)))
    return tuple(trains if together else sorted(trains))


class Traffic:
    def __init__(self, track: Track, most: int, length: int) -> None:
        self.track, self.layout = track, track.layout
        self.most, self.length = most, length

    def starts(self) -> list[Trains]:
        """No train, or trains that stand at any of the station's signals."""
        places = [
            Runner((signal.section,), signal.direction)
            for signal in self.layout.signals.values()
            if self.track.signal(signal.point, signal.direction) is signal
            and self.track.plain(signal.section)
            and signal.section not in self.track.line_of
            and not signal.group
        ]
        return [
            _ordered(trains)
            for count in range(self.most + 1)
            for trains in combinations(places, count)
            if len(occupied(trains)) == count
            and occupied(trains).isdisjoint(self.track.crossed(map(self._head, trains)))
        ]

    def _head(self, train: Runner) -> Leg:
        return self.layout.sections[train.sections[-1]].legs[train.leg]

    def _at_signal(self, train: Runner) -> bool:
        return bool(self.track.signal(end(self._head(train), train.direction), train.direction))

    def ahead(self, trains: Trains, thrown: Container[str]) -> dict[str, Violation]:
        """The switches between each running train and its next signal."""
        found = {}
        for train in trains:
            head = self._head(train)
            if train.mode == "held" or self._at_signal(train) or head.section in self.track.line_of:
                continue
            last = head.section
            for leg in self.track.stretch(end(head, train.direction), train.direction, thrown):
                if last == train.until:
                    break
                last = leg.section
                for name in (*(switch for switch, _ in leg.switches), *leg.derailers):
                    found[name] = Violation("moved-ahead", name, (head.section,))
        return found

    def approaching(self, trains: Trains, thrown: Container[str]) -> dict[str, list[set[str]]]:
        """For each signal within a train's braking distance, the signals that it meets before."""
        found: dict[str, list[set[str]]] = {}
        for train in trains:
            leg, direction = self._head(train), train.direction
            reach = (
                0 if train.mode == "held" else self.layout.sections[leg.section].braking_distance
            )
            before: set[str] = set()
            onward = self.track.run(end(leg, direction), direction, thrown)
            while reach > 0:
                if signal := self.track.signal(end(leg, direction), direction):
                    found.setdefault(signal.name, []).append(before)
                    before = before | {signal.name}
                following = next(onward, None)
                if following is None or against(following, thrown) or leg.section == train.until:
                    break
                leg = following
                reach -= self.layout.sections[leg.section].length
        return found

    def shut(self, locks: Iterable[Lock]) -> frozenset[str]:
        """The sections that cross a route: no neighbour sends a train into one."""
        return frozenset(
            name
            for lock in locks
            for name, at in self.layout.routes[lock.route].crossed
            if at >= lock.released
        )

    def _fouled(self, line: str) -> set[str]:
        """The sections, and the whole lines, that cross a line."""
        legs = (self.layout.sections[name].legs[0] for name in self.layout.lines[line].sections)
        found = set(self.track.crossed(legs))
        lines = [self.track.line_of[name] for name in found if name in self.track.line_of]
        return found.union(*(other.sections for other in lines))

    def held(self, trains: Trains, lock: Lock) -> Trains:
        """An emergency release is given only once the train in the route has been stopped."""
        route = self.layout.routes[lock.route]
        sections, direction = route.sections[lock.released : lock.entered], route.direction
        return _ordered(
            [
                train._replace(mode="held")
                if train.direction == direction
                and train.sections[-1] in sections
                and not self._at_signal(train)
                else train
                for train in trains
            ]
        )

    def moves(
        self, trains: Trains, thrown: Container[str], moving: Container[str], turned: Container[str]
    ) -> Iterator[Move]:
        for at, train in enumerate(trains):
            others = trains[:at] + trains[at + 1 :]
            tail, direction = train.sections[0], train.direction
            in_front = at == (0 if direction == "west" else len(trains) - 1)
            if in_front or train.sections[-1] not in occupied(others):
                yield from self._advance(train, others, thrown, moving)
            if len(train.sections) > 1:
                changed = train._replace(sections=train.sections[1:])
                after = _ordered([changed if other is train else other for other in trains])
                yield Move("tail", tail, direction, after)
            elif self._may_reverse(train):
                changed = Runner(train.sections, BACK[direction])
                after = _ordered([*trains[:at], changed, *trains[at + 1 :]])
                yield Move("reverse", tail, BACK[direction], after)
        if len(trains) < self.most:
            yield from self._arrivals(trains, turned)

    def _may_reverse(self, train: Runner) -> bool:
        """At a stand on a station track, where a signal will then be in front of it."""
        section = self.layout.sections[train.sections[0]]
        stands = self._at_signal(train) or section.buffer == train.direction
        stands = stands or train.mode == "shunt"  # which may turn back short of its route's end
        return (
            stands
            and self.track.plain(section.name)
            and section.name not in self.track.line_of
            and self._at_signal(train._replace(direction=BACK[train.direction]))
        )

    def _arrivals(self, trains: Trains, turned: Container[str]) -> Iterator[Move]:
        """The neighbour sends a train if it has the consent and the first block is free."""
        for line in self.layout.lines.values():
            direction = BACK[line.consent] if line.name in turned else line.consent
            for side, joint in line.edges:
                block = [leg.section for leg in self.track.stretch(joint, direction, ())]
                needed = self._fouled(line.name).union(block)
                if side != direction and block and occupied(trains).isdisjoint(needed):
                    after = _ordered([*trains, Runner((block[0],), direction)])
                    yield Move("arrive", block[0], direction, after)

    def _permissions(
        self, train: Runner, signal: Signal | None
    ) -> Iterator[tuple[Signal | None, Mode, str]]:
        """Yield each way in which a signal may be clear for a train, or the way it is running."""
        if signal is None:
            assert train.mode != "held"
            yield None, train.mode, train.until
            return
        for mode in MODES:
            shown = self.track.carried.get(signal.name, signal) if mode == "shunt" else signal
            for until in ("", *sorted(self.track.fouling_points.get(shown.name, ()))):
                yield shown, mode, until

    def _advance(
        self, train: Runner, others: Trains, thrown: Container[str], moving: Container[str]
    ) -> Iterator[Move]:
        track, head, direction = self.track, self._head(train), train.direction
        joint, on_line = end(head, direction), head.section in track.line_of
        leg, signal = track.onward(joint, direction, thrown), track.signal(joint, direction)
        if leg is None:
            if len(train.sections) == 1 and self.layout.sections[head.section].buffer != direction:
                yield Move("tail", head.section, direction, others)
            return
        covered = sum(self.layout.sections[name].length for name in train.sections[1:])
        if train.mode == "held" or head.section == train.until or covered >= self.length:
            return
        if signal is None and on_line and leg.section not in track.line_of:
            return
        # Signalni pravilnik 17(6), 21(9): a signal that holds is clear for the first train only.
        follows = any(o.direction == direction and leg.section in o.sections for o in others)
        for passed, mode, until in self._permissions(train, signal):
            if mode == "shunt" and leg.section in track.line_of:
                continue
            holding = passed and passed.kind not in MAIN and follows
            if holding and not (mode != "route" and track.plain(leg.section)):
                continue
            moved = Runner((*train.sections, leg.section), direction, leg.index, mode, until)
            if self._at_signal(moved):
                moved = moved._replace(mode="route")
            after = _ordered([moved, *others] if direction == "east" else [*others, moved])
            name = passed.name if passed else None
            accident = self._accident(leg, mode, others, thrown, moving)
            yield Move("head", leg.section, direction, after, name, mode, accident, until or None)

    def _accident(
        self, leg: Leg, mode: Mode, others: Trains, thrown: Container[str], moving: Container[str]
    ) -> Violation | None:
        """A driver on sight stops short of a train on plain track, but not of one on a switch."""
        if leg.section in occupied(others) and (
            mode == "route" or not self.track.plain(leg.section)
        ):
            return Violation("collision", leg.section)
        if fouled := occupied(others).intersection(self.track.crossed([leg])):
            return Violation("collision", min(fouled))
        wrong = against(leg, thrown) + [name for name, _ in leg.switches if name in moving]
        wrong += [name for name in leg.derailers if name in moving or name not in thrown]
        return Violation("derailment", wrong[0]) if wrong else None
