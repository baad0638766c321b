"""Walk the track from its plain topology: legs that share an end, and signals that stand there."""

from collections.abc import Container, Iterable, Iterator
from itertools import pairwise, product

from aspects.interlocking.layout import Direction, Layout, Leg, Point, Signal

BACK: dict[Direction, Direction] = {"east": "west", "west": "east"}
MAIN = frozenset({"entry", "exit", "protective", "block"})
_STOPPING = MAIN | {"boundary", "shunting"}


def end(leg: Leg, direction: Direction) -> Point:
    return leg.points[-1 if direction == "east" else 0]


def against(leg: Leg, thrown: Container[str]) -> list[str]:
    """The leg's switches that lie for another leg."""
    return [name for name, lie in leg.switches if (name in thrown) != (lie == "reverse")]


def _turn(a: Point, b: Point, c: Point) -> float:
    """Above zero if `c` lies to one side of the line from `a` to `b`, and below on the other."""
    return round((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]), 9)


def _cross(first: Leg, second: Leg) -> bool:
    """Whether two legs have a point in common in the drawing, other than a joint."""
    if first.points[-1][0] <= second.points[0][0] or second.points[-1][0] <= first.points[0][0]:
        return False
    return any(
        a[0] <= d[0]
        and c[0] <= b[0]
        and _turn(a, b, c) * _turn(a, b, d) <= 0
        and _turn(c, d, a) * _turn(c, d, b) <= 0
        for (a, b), (c, d) in product(pairwise(first.points), pairwise(second.points))
    )


class Track:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._legs: dict[tuple[Point, Direction], list[Leg]] = {}
        for section in layout.sections.values():
            for leg in section.legs:
                for direction, back in BACK.items():
                    self._legs.setdefault((end(leg, back), direction), []).append(leg)
        self._signals = {
            (signal.point, signal.direction): signal
            for signal in layout.signals.values()
            if signal.kind in _STOPPING and not signal.post
        }
        self.carried = {s.post: s for s in layout.signals.values() if s.post}
        # What a driver is told: the tracks with no exit signal to which each signal may lead.
        self.fouling_points: dict[str, set[str]] = {}
        self.receiving: set[str] = set()
        for route in layout.routes.values():
            if route.kind == "track-entry":
                self.receiving.update(route.sections[route.track :])
                for post in route.posts:
                    self.fouling_points.setdefault(post.signal, set()).add(route.target)
        self.line_of = {name: line for line in layout.lines.values() for name in line.sections}
        self.crossings: dict[str, list[str]] = {name: [] for name in layout.sections}
        for crossing in layout.crossings.values():
            for name in crossing.sections:
                self.crossings[name].append(crossing.name)
        self._across: dict[Leg, list[Leg]] = {}

    def across(self, leg: Leg) -> list[Leg]:
        """The legs that cross this one on the level."""
        if leg not in self._across:
            bridged = [set(flyover.sections) for flyover in self.layout.flyovers]
            self._across[leg] = [
                other
                for name, section in self.layout.sections.items()
                for other in section.legs
                if name != leg.section and _cross(leg, other) and {name, leg.section} not in bridged
            ]
        return self._across[leg]

    def crossed(self, legs: Iterable[Leg]) -> list[str]:
        """The sections that cross these legs on the level."""
        return [other.section for leg in legs for other in self.across(leg)]

    def metres(self, legs: Iterable[Leg]) -> int:
        return sum(self.layout.sections[leg.section].length for leg in legs)

    def legs(self, joint: Point, direction: Direction) -> list[Leg]:
        return self._legs.get((joint, direction), [])

    def signal(self, joint: Point, direction: Direction) -> Signal | None:
        """The signal that can stop a movement here; not one that is `carried` on its post."""
        return self._signals.get((joint, direction))

    def plain(self, section: str) -> bool:
        return len(self.layout.sections[section].legs) == 1

    def onward(self, joint: Point, direction: Direction, thrown: Container[str]) -> Leg | None:
        """The leg that a wheel takes from a joint, even through a switch set against it."""
        legs = self.legs(joint, direction)
        return min(legs, key=lambda leg: len(against(leg, thrown)), default=None)

    def run(self, joint: Point, direction: Direction, thrown: Container[str]) -> Iterator[Leg]:
        """The legs from a joint to a buffer, the layout's edge or an unsignalled end of a line."""
        leg = self.onward(joint, direction, thrown)
        while leg:
            yield leg
            joint, on_line = end(leg, direction), leg.section in self.line_of
            leg = self.onward(joint, direction, thrown)
            leaves_line = leg and on_line and leg.section not in self.line_of
            if leaves_line and not self.signal(joint, direction):
                return

    def stretch(self, joint: Point, direction: Direction, thrown: Container[str]) -> list[Leg]:
        """The part of a run that ends at the first signal."""
        legs = []
        for leg in self.run(joint, direction, thrown):
            legs.append(leg)
            if self.signal(end(leg, direction), direction):
                break
        return legs

    def sides(self, leg: Leg) -> Iterator[tuple[Point, Direction]]:
        """The joints by which a vehicle could foul this leg, each with the way out through it."""
        for away in BACK:
            ends = {end(other, away) for other in self.layout.sections[leg.section].legs}
            for joint in sorted(ends - {end(leg, away)}):
                yield joint, away

    def ahead(self, signal: Signal) -> tuple[set[Leg], set[str]]:
        """The legs and signals on every way from a signal to the next main one."""
        legs, signals = set[Leg](), set[str]()
        joints = [signal.point]
        while joints:
            for leg in self.legs(joints.pop(), signal.direction):
                if leg not in legs:
                    legs.add(leg)
                    met = self.signal(end(leg, signal.direction), signal.direction)
                    signals.update([met.name] if met else [])
                    if met is None or met.kind not in MAIN:
                        joints.append(end(leg, signal.direction))
        return legs, signals

    def within(self, joint: Point, direction: Direction, metres: int) -> set[Leg]:
        """The legs on every way from a joint that begin less than `metres` from it."""
        found = set()
        reach = {joint: metres}
        waiting = [joint]
        while waiting:
            joint = waiting.pop()
            for leg in self.legs(joint, direction):
                found.add(leg)
                left = reach[joint] - self.metres([leg])
                if left > reach.get(end(leg, direction), 0):
                    reach[end(leg, direction)] = left
                    waiting.append(end(leg, direction))
        return found

    def derailing(self, joint: Point, away: Direction) -> Leg | None:
        """The first leg with a derailer on the plain track from a joint, short of any guard."""
        while len(legs := self.legs(joint, away)) == 1:
            if legs[0].derailers:
                return legs[0]
            joint = end(legs[0], away)
            if not self.plain(legs[0].section) or legs[0].section in self.line_of:
                break
            if self.signal(joint, BACK[away]):
                break
        return None

    def beside(self, legs: set[Leg]) -> set[str]:
        """The sections to the sides of these legs, as far as a signal or a line."""
        waiting = [side for leg in legs for side in self.sides(leg)]
        crossing = [other for leg in legs for other in self.across(leg)]
        waiting += [(end(other, away), away) for other in crossing for away in BACK]
        seen, sections = set(waiting), {other.section for other in crossing}
        while waiting:
            joint, away = waiting.pop()
            if self.signal(joint, BACK[away]):
                continue
            if self.signal(joint, away):
                siding = self.derailing(joint, away)
                sections.update([siding.section] if siding else [])
                continue
            for leg in self.legs(joint, away):
                sections.add(leg.section)
                if leg.section not in self.line_of and (end(leg, away), away) not in seen:
                    seen.add((end(leg, away), away))
                    waiting.append((end(leg, away), away))
        return sections
