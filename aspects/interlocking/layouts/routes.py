"""Derive every train and shunting route from the track (Tehnički pravilnik 22 and 23)."""

from collections.abc import Iterator
from dataclasses import replace

from aspects.interlocking.layout import Layout, Leg, Post, Route, Signal
from aspects.interlocking.layouts import protection, unsignalled
from aspects.interlocking.layouts.problems import Problems

MAX_ROUTES = 2000
MAX_SECTIONS = 100
MAX_STEPS = 100_000
SHORT_ENTRY_SPEED = 30  # Signalni pravilnik 15(5)a

Passed = tuple[tuple[Signal, int], ...]


def running_time(layout: Layout, route: Route) -> float:
    metres = sum(layout.sections[name].length for name in route.sections)
    return metres / (route.speed or layout.speed)


def _switch_area(passed: Passed, legs: tuple[Leg, ...]) -> tuple[str, ...]:
    """From the main signal's first switch to its last, or all the way where it has none.

    A middle switch beyond a boundary signal counts only if it restricts the speed.
    """
    start = next(at for signal, at in passed if signal.main)
    end = next((at for s, at in passed if s.kind == "boundary" and at > start), len(legs))
    found = [at for at in range(start, len(legs)) if legs[at].switches]
    found = [at for at in found if at < end or legs[at].speed] or [start, end - 1]
    return tuple(leg.section for leg in legs[found[0] : found[-1] + 1])


class Finder:
    def __init__(self, layout: Layout, problems: Problems) -> None:
        self.layout, self.problems = layout, problems
        self.steps = 0
        self.start = ""
        self.crossings: dict[str, list[str]] = {}
        for crossing in layout.crossings.values():
            for section in crossing.sections:
                self.crossings.setdefault(section, []).append(crossing.name)

    def routes(self) -> list[Route]:
        """All routes, the fastest first among those with the same start and target."""
        found: list[Route] = []
        for signal in self.layout.signals.values():
            self.start = signal.name
            for route in self._from(signal):
                found.append(route)
                if len(found) > MAX_ROUTES:
                    self._give_up()
        found = self._with_track_entries(found)
        found = list(unsignalled.ending_at_boundary_signals(self.layout, found))
        divided = {
            post.signal
            for route in found
            if route.kind == "long-exit"
            for post in route.posts
            if self.layout.signals[post.signal].kind == "exit"
        }
        found = [
            replace(r, kind="short-exit") if r.kind == "exit" and r.start in divided else r
            for r in found
        ]
        order = {name: index for index, name in enumerate(self.layout.signals)}
        return sorted(found, key=lambda r: (order[r.start], r.shunting, r.target, self._cost(r)))

    def _with_track_entries(self, routes: list[Route]) -> list[Route]:
        """Trains cross on tracks with no exit signal, so flank protection stops short of those."""
        entries = list(self._track_entries(routes))
        tracks = [entry.legs[entry.track :] for entry in entries]
        receiving = {
            leg.section for legs in tracks if not any(leg.derailers for leg in legs) for leg in legs
        }

        def guarded(route: Route) -> Route:
            if route.shunting or receiving.isdisjoint(route.footprint):
                return route
            arguments = (self.layout, route.legs, route.overlaps, self._spend, receiving)
            return replace(route, flanks=protection.flanks(*arguments))

        return [guarded(route) for route in routes + entries]

    def _track_entries(self, routes: list[Route]) -> Iterator[Route]:
        """Signalni pravilnik 6(18): entries that end at a track's fouling point."""
        ways = {unsignalled.reception_track(self.layout, route): route for route in routes}
        for legs, through in ways.items():
            if not legs:
                continue
            posts = (post for post in through.posts if post.at < len(legs))
            passed = tuple((self.layout.signals[post.signal], post.at) for post in posts)
            # The overlap is the one that a signal at the fouling point would have.
            end = replace(
                passed[0][0], name=legs[-1].section, point=legs[-1].end(through.direction)
            )
            route = self._route(passed, legs, end)
            posts = (post._replace(next=None) for post in route.posts)
            route = replace(route, kind="track-entry", target_signal=None, posts=tuple(posts))
            yield unsignalled.restricted(self.layout, route)

    def _cost(self, route: Route) -> tuple[bool, float, int]:
        derailer = any(leg.derailers for leg in route.legs)
        return derailer, running_time(self.layout, route), sum(leg.index for leg in route.legs)

    def _spend(self) -> None:
        self.steps += 1
        if self.steps > MAX_STEPS:
            self._give_up()

    def _give_up(self) -> None:
        self.problems.add(
            ("signals", self.start),
            f"Vozni putovi su prebrojni ili predugi (granice: {MAX_ROUTES} u shemi, "
            f"{MAX_SECTIONS} odsjeka u jednom putu). Podijelite kolosijeke signalima.",
            f"The routes are too many or too long (limits: {MAX_ROUTES} in a layout, "
            f"{MAX_SECTIONS} sections in one). Divide the track with signals.",
        )
        self.problems.stop_if_any()

    def _from(self, signal: Signal) -> Iterator[Route]:
        if signal.kind in ("entry", "exit", "protective", "boundary") and not signal.group:
            yield from self._train(((signal, 0),), ())
        if signal.kind in ("boundary", "shunting"):
            yield from self._shunting(signal, ())

    def _extended(self, start: Signal, legs: tuple[Leg, ...]) -> Iterator[tuple[Leg, ...]]:
        if len(legs) >= MAX_SECTIONS:
            self._give_up()
        joint = legs[-1].end(start.direction) if legs else start.point
        for leg in self.layout.legs_from(joint, start.direction):
            self._spend()
            yield (*legs, leg)

    def _line_after(self, leg: Leg, start: Signal) -> str | None:
        """The first section of the line that begins where this leg ends."""
        onward = self.layout.legs_from(leg.end(start.direction), start.direction)
        return (
            onward[0].section if onward and self.layout.sections[onward[0].section].line else None
        )

    def _train(self, passed: Passed, before: tuple[Leg, ...]) -> Iterator[Route]:
        start = passed[0][0]
        has_main = any(signal.main for signal, _ in passed)
        arriving = start.kind in ("entry", "protective")
        for legs in self._extended(start, before):
            last = self.layout.sections[legs[-1].section]
            signal = self.layout.guard(legs[-1].end(start.direction), start.direction)
            if line := self._line_after(legs[-1], start):
                if has_main:
                    yield self._route(passed, legs, line=line)
            elif last.buffer == start.direction:
                if arriving:
                    yield self._route(passed, legs)
            elif signal is None:
                yield from self._train(passed, legs)
            elif signal.main and has_main:
                if not signal.group:
                    yield self._route(passed, legs, signal)
            else:
                if signal.kind == "boundary" and arriving:
                    yield self._route(passed, legs, signal)
                    if not self._divides(signal):
                        continue
                yield from self._train((*passed, (signal, len(legs))), legs)

    def _divides(self, signal: Signal) -> bool:
        """Whether a boundary signal divides a track, rather than ending one (art. 16(2))."""
        first = self.layout.legs_from(signal.point, signal.direction)[0]
        for leg in self.layout.straight_on(first, signal.direction):
            self._spend()
            if self.layout.sections[leg.section].line:
                return False
            ahead = self.layout.guard(leg.end(signal.direction), signal.direction)
            if ahead and ahead.kind != "shunting":
                return not ahead.group
        return True

    def _kind(self, passed: Passed, target: Signal | None, line: str | None) -> str:
        start = passed[0][0]
        if start.kind == "boundary":
            return "long-exit"
        if line or start.kind == "exit":
            return "junction" if start.kind == "protective" else "exit"
        if target is None:
            return "stub-entry"
        if target.kind == "boundary" and self._divides(target):
            return "short-entry"
        if any(signal.kind == "boundary" for signal, _ in passed):
            return "long-entry"
        return "protective" if start.kind == "protective" else "entry"

    def _posts(self, passed: Passed, legs: tuple[Leg, ...], last: str | None) -> tuple[Post, ...]:
        posts: list[Post] = []
        end = len(legs)
        for signal, at in reversed(passed):
            switch_beyond = any(leg.switches for leg in legs[at:end])
            holds = signal.kind == "shunting" or (signal.kind == "boundary" and switch_beyond)
            posts.insert(0, Post(signal.name, at, holds, last))
            if signal.kind != "shunting":
                last, end = signal.name, at
        return tuple(posts)

    def _route(
        self,
        passed: Passed,
        legs: tuple[Leg, ...],
        target: Signal | None = None,
        line: str | None = None,
    ) -> Route:
        start, kind = passed[0][0], self._kind(passed, target, line)
        block = self.layout.block_from(line, start.direction) if line else None
        self.steps += len(legs) + (len(block.sections) if block else 0)
        speeds = [leg.speed for leg in legs if leg.speed]
        if kind == "stub-entry" or (kind == "short-entry" and target and not target.technical):
            speeds.append(min(SHORT_ENTRY_SPEED, self.layout.speed))
        short = kind == "short-entry"
        overlaps = protection.overlaps(self.layout, target, short, self._spend) if target else ()
        next_signal = block.signal if block else target.name if target else None
        return Route(
            id="",
            kind=kind,
            start=start.name,
            target=block.line if block else target.name if target else legs[-1].section,
            direction=start.direction,
            approach=start.section,
            legs=legs,
            posts=self._posts(passed, legs, next_signal),
            speed=min(speeds, default=None),
            switch_area=_switch_area(passed, legs),
            target_signal=target.name if target else None,
            block=block,
            overlaps=overlaps,
            flanks=protection.flanks(self.layout, legs, overlaps, self._spend),
            crossed=self._crossed(legs, line),
            crossings=self._crossings(legs),
        )

    def _crossings(self, legs: tuple[Leg, ...]) -> tuple[tuple[str, int], ...]:
        found = tuple(
            (name, index)
            for index, leg in enumerate(legs)
            for name in self.crossings.get(leg.section, ())
        )
        self.steps += len(found)
        return found

    def _crossed(self, legs: tuple[Leg, ...], line: str | None) -> tuple[tuple[str, int], ...]:
        """An exit holds what crosses its line until the whole train is out on that line."""
        found = [(name, index) for index, leg in enumerate(legs) for name in leg.crosses]
        if line:
            found += [(name, len(legs) - 1) for name in self.layout.sections[line].legs[0].crosses]
        self.steps += len(found)
        own = {leg.section for leg in legs}
        return tuple((name, index) for name, index in found if name not in own)

    def _shunting(self, start: Signal, before: tuple[Leg, ...]) -> Iterator[Route]:
        """A shunting route ends at the next signal or buffer, and never enters a line."""
        for legs in self._extended(start, before):
            last = self.layout.sections[legs[-1].section]
            signal = self.layout.guard(legs[-1].end(start.direction), start.direction)
            if not (signal or last.buffer == start.direction or self._line_after(legs[-1], start)):
                yield from self._shunting(start, legs)
                continue
            yield Route(
                id="",
                kind="shunting",
                start=start.name,
                target=last.name,
                direction=start.direction,
                approach=start.section,
                legs=legs,
                posts=(Post(start.name, 0, False, None),),
                speed=min([self.layout.shunting_speed, *(leg.speed for leg in legs if leg.speed)]),
                crossings=self._crossings(legs),
                crossed=self._crossed(legs, None),
            )
