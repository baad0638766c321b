"""Judge what a signal shows against the track beyond it.

The engine is asked only for the aspects. Which way a signal leads, and what must hold along that
way, is found here by walking the track.
"""

from collections.abc import Iterator
from typing import NamedTuple

from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Direction, Leg, Point, Signal
from aspects.interlocking.state import Mode, State
from aspects.interlocking.verification.promises import (
    DARK,
    NO_OVERLAP_SPEED,
    PROMISES,
    READ_AS_CLEAR,
    SHORT_ENTRY_SPEED,
    Pace,
    Promise,
)
from aspects.interlocking.verification.track import BACK, MAIN, Track, against, end
from aspects.interlocking.verification.violations import Violation


class Verdict(NamedTuple):
    """What one signal permits. `mode` is None unless a movement may pass it."""

    signal: str
    violation: Violation | None = None
    mode: Mode | None = None
    sections: tuple[str, ...] = ()  # as far as the next signal of any kind
    switches: frozenset[str] = frozenset()  # that must not move while it is clear
    overlap: str | None = None
    target: str | None = None


class Way(NamedTuple):
    legs: list[Leg]
    inside: list[Signal]  # the signals passed on the way
    target: Signal | None


def clash(first: Verdict, second: Verdict) -> Violation | None:
    """Two clear signals may not lead over the same track, nor one into the other's overlap."""
    for name in first.sections:
        if name in second.sections:
            return Violation("conflict", first.signal, (second.signal, name))
    for one, other in ((first, second), (second, first)):
        if one.overlap and one.overlap in other.sections and other.signal != one.target:
            return Violation("overlap-conflict", one.signal, (other.signal, one.overlap))
    return None


class Scene:
    """One state, as someone beside the track sees it."""

    def __init__(self, track: Track, state: State) -> None:
        self.track, self.layout, self.state = track, track.layout, state
        self.shown = Indications(track.layout, state).shown
        self.unsure = {name for name, _ in state.moving}
        self.unsure.update(name for name, fault in state.faults if fault == "lost")

    def promise(self, name: str) -> Promise:
        aspect = self.shown(name).aspect
        return PROMISES[aspect] if aspect else DARK

    def clear(self, name: str) -> bool:
        return self.promise(name).here != "stop"

    def consent(self, line: str) -> Direction:
        first = self.layout.lines[line].consent
        return BACK[first] if line in self.state.turned else first

    def order(self, signal: Signal) -> tuple[Mode, int | None] | None:
        """What the driver knows from the dispatcher: the kind of movement, and its speed."""
        for lock in self.state.locks:
            route = self.layout.routes[lock.route]
            for post, phase in zip(route.posts, lock.posts, strict=True):
                if post.signal == signal.name and phase == "open":
                    return lock.mode, route.speed
        return ("route", None) if signal.kind == "block" else None

    def way(self, signal: Signal, mode: Mode = "route") -> Way:
        """A main signal leads past shunting signals and, unless on sight, clear boundary ones."""
        legs, inside, direction = list[Leg](), list[Signal](), signal.direction
        for leg in self.track.run(signal.point, direction, self.state.thrown):
            if mode == "shunt" and leg.section in self.track.line_of:
                break
            legs.append(leg)
            if met := self.track.signal(end(leg, direction), direction):
                ends = met.kind == "boundary" and (mode != "route" or not self.clear(met.name))
                if signal.kind not in MAIN or met.kind in MAIN or ends:
                    return Way(legs, inside, met)
                inside.append(met)
        return Way(legs, inside, None)

    def pace(self, name: str) -> Pace:
        """The most that a signal lets an approaching driver count on."""
        signal, here = self.layout.signals[name], self.promise(name).here
        if here in ("stop", "on-sight") or signal.kind not in MAIN:
            return Pace.STOP
        if here == "restricted" or (here == "proceed" and self._limits(self.way(signal))):
            return Pace.RESTRICTED
        return Pace.REGULAR

    def judge(self, name: str) -> Verdict:
        signal, promise = self.layout.signals[name], self.promise(name)
        failed = {fault for element, fault in self.state.faults if element == name}
        if promise is not DARK and failed & {"dark", *promise.lamps.split()}:
            return Verdict(name, Violation("lamp", name))
        if promise.here is None:
            return Verdict(name, self._reports(signal, promise))
        if promise.here == "stop":
            return Verdict(name)
        if (order := self.order(signal)) is None:
            return Verdict(name, Violation("unasked", name))
        mode, speed = order
        if signal.kind in MAIN:
            mode = "callon" if promise.here == "on-sight" else "route"
        way = self.way(signal, mode)
        overlap = self._overlap(signal, way, speed) if mode == "route" else None
        faults = [*self._unsecured(signal, way, mode)]
        if overlap:
            faults += [("overlap", element) for element in self._unusable(overlap)]
            faults += [("overlap", overlap.section)] * (overlap.section in self.state.occupied)
        if signal.kind in MAIN and mode == "route":
            faults += self._misleading(signal, way, promise)
        elif mode == "route" and way.target and way.target.group:
            fast = self.pace(way.target.name) == Pace.REGULAR
            faults += [("speed", limit) for limit in self._limits(way) if fast]
        stretch = self.track.stretch(signal.point, signal.direction, self.state.thrown)
        held = [*way.legs, overlap] if overlap else way.legs
        return Verdict(
            name,
            Violation(faults[0][0], name, faults[0][1:]) if faults else None,
            mode,
            tuple(leg.section for leg in stretch[: len(way.legs)]),
            frozenset(
                [switch for leg in held for switch, _ in leg.switches]
                + [derailer for leg in way.legs for derailer in leg.derailers]
            ),
            overlap.section if overlap else None,
            way.target.name if way.target else None,
        )

    def _reports(self, signal: Signal, promise: Promise) -> Violation | None:
        subject = signal.subject
        if not promise.ahead or subject is None:
            return None
        if signal.kind == "control":
            working = subject in self.state.closed and (subject, "lost") not in self.state.faults
            return None if working else Violation("control", signal.name, (subject,))
        too_much = promise.ahead > self.pace(subject)
        return Violation("announces", signal.name, (subject,)) if too_much else None

    def _unusable(self, leg: Leg) -> list[str]:
        undetected = [name for name, _ in leg.switches if name in self.unsure]
        return undetected + against(leg, self.state.thrown)

    def _unsecured(self, signal: Signal, way: Way, mode: Mode) -> Iterator[tuple[str, str | int]]:
        state, track = self.state, self.track
        for leg in way.legs:
            yield from (("position", name) for name in self._unusable(leg))
            for name in leg.derailers:
                if mode != "shunt":
                    yield "derailer", name
                elif name in self.unsure or name not in state.thrown:
                    yield "position", name
            if line := track.line_of.get(leg.section):
                if self.consent(line.name) != signal.direction:
                    yield "consent", line.name
            elif mode != "callon":
                crossings = track.crossings[leg.section]
                yield from (("crossing", name) for name in crossings if not self._secured(name))
        # Tehnički pravilnik 33(5)-(6): these stay clear under the train that is passing them.
        if signal.kind not in MAIN and way.legs[0].section in state.occupied:
            return
        sections = [leg.section for leg in way.legs]
        while mode != "route" and sections and self._receives(sections[-1]):
            sections.pop()
        yield from (("occupied", name) for name in sections if name in state.occupied)
        own = {leg.section for leg in way.legs}
        for leg in way.legs if mode != "shunt" else ():
            for joint, away in track.sides(leg):
                yield from (("flank", name) for name in self._flank(leg, joint, away, own))
        for met in way.inside:
            if not self.clear(met.name):
                yield "barred", met.name

    def _receives(self, section: str) -> bool:
        """Whether a movement on sight may find this section occupied (6(31), 17(5), 21(5))."""
        return self.track.plain(section) and section not in self.track.line_of

    def _secured(self, name: str) -> bool:
        if self.layout.crossings[name].operated_by == "train":
            return (name, "lost") not in self.state.faults
        return name in self.state.closed and name not in self.unsure

    def _derails(self, name: str) -> bool:
        return name not in self.state.thrown and name not in self.unsure

    def _flank(self, leg: Leg, start: Point, away: Direction, own: set[str]) -> Iterator[str]:
        """What is wrong between a route and whatever holds vehicles off its side.

        A signal that guards it and is clear is caught by its own verdict.
        """
        fouling = [o for o in self.layout.sections[leg.section].legs if end(o, away) == start]
        if derailers := [name for other in fouling for name in other.derailers]:
            yield from (name for name in derailers if not self._derails(name))
            return
        waiting: list[tuple[Point, list[str]]] = [(start, [])]
        seen = {start}
        while waiting:
            joint, between = waiting.pop()
            legs = self.track.legs(joint, away)
            passable = [other for other in legs if not self._bars(other, own)]
            if self.track.signal(joint, BACK[away]):
                passable = []
            elif (
                not legs or self.track.signal(joint, away) or legs[0].section in self.track.line_of
            ):
                continue  # No movement is signalled from here towards the route.
            if not passable:
                yield from (name for name in between if name in self.state.occupied)
            for other in passable:
                if end(other, away) not in seen:
                    seen.add(end(other, away))
                    waiting.append((end(other, away), [*between, other.section]))

    def _bars(self, leg: Leg, own: set[str]) -> bool:
        """Whether no vehicle can come along this leg towards a route over the sections `own`."""
        deflects = set(against(leg, self.state.thrown)) - self.unsure
        return bool(deflects) or leg.section in own or any(map(self._derails, leg.derailers))

    def _overlap(self, signal: Signal, way: Way, speed: int | None) -> Leg | None:
        """The leg beyond the target signal, unless a low speed stands in for it."""
        target = way.target
        if signal.kind not in MAIN or not target or way.legs[-1].section in self.track.line_of:
            return None
        leg = self.track.onward(target.point, target.direction, self.state.thrown)
        undivided = leg and target.kind == "boundary" and self.track.plain(leg.section)
        enough = SHORT_ENTRY_SPEED if undivided else NO_OVERLAP_SPEED
        return None if speed and speed <= enough else leg

    def _limits(self, way: Way) -> list[int]:
        """The switches that gather tracks before a group exit signal are that signal's."""
        sections = [leg.section for leg in way.legs]
        ends = [met.section for met in way.inside if met.kind == "boundary"]
        grouped = way.target and way.target.group and ends
        own = way.legs[: sections.index(ends[-1]) + 1] if grouped else way.legs
        limits = [leg.speed for leg in own if leg.speed]
        if way.target is None and self.layout.sections[way.legs[-1].section].buffer:
            limits.append(SHORT_ENTRY_SPEED)
        return [limit for limit in limits if limit < self.layout.speed]

    def _misleading(
        self, signal: Signal, way: Way, promise: Promise
    ) -> list[tuple[str, str | int]]:
        shown, target, last = self.shown(signal.name), way.target, way.legs[-1]
        found: list[tuple[str, str | int]] = []
        limit = min(self._limits(way), default=None)
        if limit and (promise.here == "regular" or (shown.speed or 0) > limit):
            found.append(("speed", limit))
        if target and self.shown(target.name).aspect is None:
            found.append(("next-dark", target.name))
        ahead, line = promise.ahead, self.track.line_of.get(last.section)
        two_meaning = signal.system.name == "two-meaning"
        if two_meaning and shown.aspect in READ_AS_CLEAR and (line is None or line.block):
            ahead = Pace.REGULAR
        if target:
            actual = self.pace(target.name)
        else:
            # Beyond the layout's edge the next signal counts as clear.
            track_ends = self.track.legs(end(last, signal.direction), signal.direction) or (
                self.layout.sections[last.section].buffer == signal.direction
            )
            actual = Pace.STOP if track_ends else Pace.REGULAR
        if ahead and ahead > actual:
            found.append(("announces", target.name if target else last.section))
        return found


def judge_all(track: Track, state: State) -> tuple[dict[str, Verdict], Violation | None]:
    """Every signal's verdict, and the first violation among them or between two of them."""
    scene = Scene(track, state)
    verdicts = {name: scene.judge(name) for name in track.layout.signals}
    clear = [verdict for verdict in verdicts.values() if verdict.mode]
    found = [verdict.violation for verdict in verdicts.values()]
    found += [clash(one, other) for at, one in enumerate(clear) for other in clear[:at]]
    return verdicts, next(filter(None, found), None)
