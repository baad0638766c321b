"""Judge what a signal shows against the track beyond it.

The engine is asked only for the aspects. Which way a signal leads, and what must hold along that
way, is found here by walking the track.
"""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Direction, Leg, Signal
from aspects.interlocking.state import Mode, State
from aspects.interlocking.verification.flanks import Flanks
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
    overlap: tuple[str, ...] = ()
    target: str | None = None
    onward: tuple[str, ...] = ()  # the signals inside the overlap, which the same train meets next
    crossed: tuple[str, ...] = ()  # the sections that cross `sections` at a diamond
    overlap_crossed: tuple[str, ...] = ()
    until: str | None = None  # the track with no exit signal on which the train has to stop


class Order(NamedTuple):
    """What the driver knows from the dispatcher."""

    mode: Mode
    speed: int | None = None
    overlap: int = 0  # the metres that the layout, or its project table, asks for
    until: str | None = None
    confirmed: tuple[str, ...] = ()  # the sections that the dispatcher has seen to be free


class Way(NamedTuple):
    legs: list[Leg]
    inside: list[Signal]  # the signals passed on the way
    target: Signal | None
    until: str | None = None  # in place of a target, the track at whose end the train stops


def clash(first: Verdict, second: Verdict) -> Violation | None:
    """Two clear signals may not lead over or across the same track, nor one into an overlap."""
    for name in first.sections:
        if name in second.sections:
            return Violation("conflict", first.signal, (second.signal, name))
    for one, other in ((first, second), (second, first)):
        same_train = other.signal == one.target or (
            other.signal in one.onward and other.mode != "shunt"
        )
        for name in other.sections:
            if name in one.crossed:
                return Violation("diamond", one.signal, (other.signal, name))
            if name in one.overlap_crossed or (name in one.overlap and not same_train):
                return Violation("overlap-conflict", one.signal, (other.signal, name))
    return None


class Scene:
    """One state, as someone beside the track sees it."""

    def __init__(self, track: Track, state: State) -> None:
        signals = Indications(track.layout, state)
        self.track, self.layout, self.state = track, track.layout, signals.state
        self.shown = signals.shown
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

    def order(self, signal: Signal) -> Order | None:
        for lock in self.state.locks:
            route = self.layout.routes[lock.route]
            for post, phase in zip(route.posts, lock.posts, strict=True):
                if post.signal == signal.name and phase == "open":
                    metres = min(self.layout.overlap_length, route.stated_overlap or inf)
                    until = route.target if route.kind == "track-entry" else None
                    speed = route.with_overlap(lock.overlap).speed
                    return Order(lock.mode, speed, int(metres), until, lock.waived)
        if signal.name in self.state.called:
            return Order("callon", confirmed=tuple(self.layout.sections))
        return Order("route") if signal.kind == "block" else None

    def _as_confirmed(self, order: Order) -> State:
        """Signalni pravilnik 6(31): the state without the false occupations that were checked."""
        state = self.state
        if not order.confirmed:
            return state
        vehicles = state.marked.union(*(train.sections for train in state.trains))
        failed = {name for name, fault in state.faults if fault == "occupied"}
        checked = (failed - vehicles).intersection(order.confirmed)
        return state._replace(occupied=state.occupied - checked)

    def way(self, signal: Signal, mode: Mode = "route") -> Way:
        """A main signal leads past shunting signals and, unless on sight, clear boundary ones."""
        legs, inside, direction = list[Leg](), list[Signal](), signal.direction
        order = self.order(signal) if signal.name in self.track.fouling_points else None
        for leg in self.track.run(signal.point, direction, self.state.thrown):
            if mode == "shunt" and leg.section in self.track.line_of:
                break
            legs.append(leg)
            if order and order.until == leg.section:
                return Way(legs, inside, None, order.until)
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
        by_the_track = here == "proceed" and not signal.independent
        if here == "restricted" or (by_the_track and self._limits(self.way(signal))):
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
            # Signalni pravilnik 21(8): it clears with the main signal whose post it shares.
            with_its_main = signal.post and self.clear(signal.post)
            return Verdict(name, None if with_its_main else Violation("unasked", name))
        mode = order.mode
        if signal.kind in MAIN:
            mode = "callon" if promise.here == "on-sight" else "route"
        way = self.way(signal, mode)
        overlap, cut_short = self._overrun(signal, way, order) if mode == "route" else ([], False)
        faults = [*self._unsecured(signal, way, mode, self._as_confirmed(order))]
        faults += [("overlap", name) for name in self._overlap_faults(way, overlap, cut_short)]
        if signal.kind in MAIN and mode == "route":
            faults += self._misleading(signal, way, promise)
        elif mode == "route" and way.target and way.target.group:
            fast = self.pace(way.target.name) == Pace.REGULAR
            faults += [("speed", limit) for limit in self._limits(way) if fast]
        stretch = self.track.stretch(signal.point, signal.direction, self.state.thrown)
        stretch = stretch[: len(way.legs)]
        held = [*way.legs, *overlap]
        inside = (
            self.track.signal(end(leg, signal.direction), signal.direction) for leg in overlap
        )
        return Verdict(
            name,
            Violation(faults[0][0], name, faults[0][1:]) if faults else None,
            mode,
            tuple(leg.section for leg in stretch),
            frozenset(
                [switch for leg in held for switch, _ in leg.switches]
                + [derailer for leg in way.legs for derailer in leg.derailers]
            ),
            self._off_line([leg.section for leg in overlap]),
            way.target.name if way.target else None,
            tuple(met.name for met in inside if met),
            # A block signal is clear with no train about: whole lines are kept apart instead.
            () if signal.kind == "block" else self._off_line(self.track.crossed(stretch)),
            self._off_line(self.track.crossed(overlap)),
            order.until,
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

    def _unsecured(
        self, signal: Signal, way: Way, mode: Mode, state: State
    ) -> Iterator[tuple[str, str | int]]:
        track = self.track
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
                leaves = mode == "route" and signal.kind != "block"
                if leaves and line.regular_direction == BACK[signal.direction]:
                    yield "wrong-track", line.name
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
        for name in track.crossed(way.legs) if signal.kind != "block" else ():
            if name in state.occupied and name not in own:
                yield "diamond-occupied", name
        flanks = Flanks(track, state, self.unsure, own | track.receiving)
        for leg in way.legs if mode != "shunt" else ():
            if leg.section not in track.line_of:
                yield from (("flank", name) for name in flanks.faults(leg))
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

    def _overrun(self, signal: Signal, way: Way, order: Order) -> tuple[list[Leg], bool]:
        """The legs of the overlap, and whether a buffer cuts it short.

        There are none where a low speed stands in for it.
        """
        track, direction = self.track, signal.direction
        in_station = (way.target or way.until) and way.legs[-1].section not in track.line_of
        if signal.kind not in MAIN or not in_station:
            return [], False
        legs: list[Leg] = []
        joint = end(way.legs[-1], direction)
        while track.metres(legs) < order.overlap:
            if (leg := track.onward(joint, direction, self.state.thrown)) is None:
                break
            legs.append(leg)
            joint = end(leg, direction)
        plain = all(track.plain(leg.section) for leg in legs) and not track.crossed(legs)
        undivided = plain and way.target and way.target.kind == "boundary"
        enough = SHORT_ENTRY_SPEED if undivided else NO_OVERLAP_SPEED
        if order.speed and order.speed <= enough:
            return [], False
        at_buffer = self.layout.sections[legs[-1].section].buffer == direction
        return legs, at_buffer and track.metres(legs) < order.overlap

    def _overlap_faults(self, way: Way, legs: list[Leg], cut_short: bool) -> list[str]:
        own = {leg.section for leg in way.legs}
        needed = [leg.section for leg in legs] + self.track.crossed(legs)
        faults = [name for leg in legs for name in self._unusable(leg)]
        faults += [name for name in needed if name in self.state.occupied and name not in own]
        return [*faults, legs[-1].section] if cut_short else faults

    def _off_line(self, sections: list[str]) -> tuple[str, ...]:
        return tuple(name for name in sections if name not in self.track.line_of)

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
        # Signalni pravilnik 4(15): a signal that does not depend on the switches gives no speed.
        if (
            limit
            and not signal.independent
            and (promise.here == "regular" or (shown.speed or 0) > limit)
        ):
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
