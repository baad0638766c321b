"""What each signal shows, from the routes, the lines and its rulebook's table."""

from functools import cached_property
from typing import NamedTuple

from aspects.interlocking.crossings import shows_working
from aspects.interlocking.layout import Direction, Layout, Post, Route, Signal
from aspects.interlocking.state import Lock, State, consent, current

_STOPPING = ("stop", "on-sight")


class Shown(NamedTuple):
    """`aspect` is a catalogue entry id, or None for a dark signal."""

    aspect: str | None
    speed: int | None = None  # on the speed indicator, in km/h
    departure: bool = False  # the »Polazak« light
    stop: bool = False  # whether a train must stop at it

    @property
    def dark(self) -> bool:
        return self.aspect is None


class Cleared(NamedTuple):
    """The route for which a signal is clear."""

    lock: Lock
    route: Route
    post: Post

    @staticmethod
    def of(layout: Layout, lock: Lock, post: Post) -> "Cleared":
        return Cleared(lock, layout.routes[lock.route].with_overlap(lock.overlap), post)


def signalled_speed(signal: Signal, route: Route) -> int | None:
    """The restricted speed. An indicator shows whole tens (Signalni pravilnik 15(2))."""
    if signal.independent:  # 4(15)
        return None
    return route.speed // 10 * 10 if route.speed and signal.speed_indicator else route.speed


class Indications:
    """The signals of one state. Each is worked out when asked for, from its neighbours alone."""

    def __init__(self, layout: Layout, state: State) -> None:
        self.layout = layout
        self.state = current(layout, state)
        self._aspects: dict[str, str | None] = {}

    @cached_property
    def faults(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for name, fault in self.state.faults:
            found.setdefault(name, set()).add(fault)
        return found

    @cached_property
    def cleared(self) -> dict[str, Cleared]:
        return {
            post.signal: Cleared.of(self.layout, lock, post)
            for lock in self.state.locks
            for post, phase in zip(self.layout.routes[lock.route].posts, lock.posts, strict=True)
            if phase == "open"
        }

    def dark(self, name: str) -> bool:
        return name in self.faults and self.aspect(name) is None

    def block_clear(self, signal: Signal) -> bool:
        """Signalni pravilnik 6(39), Tehnički pravilnik 34(7)."""
        block = self.layout.blocks[signal.name]
        return (
            consent(self.layout, self.state, block.line) == signal.direction
            and self.state.occupied.isdisjoint(block.sections)
            and not (block.signal and self.dark(block.signal))
        )

    def announcement(self, name: str) -> str:
        """How a main or boundary signal is announced: stop, restricted or clear."""
        signal = self.layout.signals[name]
        if name in self.faults:
            aspect = self.aspect(name)
            if aspect is None or signal.system.aspects[aspect].allows in _STOPPING:
                return "stop"
        if signal.kind == "block":
            return "clear" if self.block_clear(signal) else "stop"
        cleared = self.cleared.get(name)
        if cleared is None or cleared.lock.mode != "route":
            return "stop"
        if not signal.main:
            return self.ahead(cleared)
        return "restricted" if signalled_speed(signal, cleared.route) else "clear"

    def ahead(self, cleared: Cleared) -> str:
        """What a route's signal has to announce."""
        block = cleared.route.block
        onto_line = block is not None and cleared.post.next == block.signal
        if block and onto_line and not self.layout.lines[block.line].block:
            return "unannounced"  # Signalni pravilnik 6(10)
        return self._next(cleared.post.next, block.line if block else None, cleared.route.direction)

    def _next(self, signal: str | None, line: str | None, direction: Direction) -> str:
        if signal:
            return self.announcement(signal)
        return "clear" if line and self.layout.has_edge(line, direction) else "stop"

    def intended(self, signal: Signal, cleared: Cleared | None) -> str:
        """The aspect that it would show with every lamp working."""
        system = signal.system
        if signal.subject and signal.kind == "control":
            working = shows_working(self.layout, self.state, signal.name)
            return system.rows[False, "clear"] if working else system.rest
        if signal.subject:
            return system.rows[False, self.announcement(signal.subject)]
        if signal.kind == "block" and self.block_clear(signal):
            block = self.layout.blocks[signal.name]
            return system.rows[False, self._next(block.signal, block.line, signal.direction)]
        if signal.name in self.state.called:
            return system.call_on or system.rest
        if signal.post and not self.shown(signal.post).stop:  # Signalni pravilnik 21(8)
            return system.rows[False, "clear"]
        if cleared is None:
            return system.rest
        if not signal.main:
            return system.rows[False, "clear"]
        if cleared.lock.mode == "callon":
            return system.call_on or system.rest
        return system.rows[signalled_speed(signal, cleared.route) is not None, self.ahead(cleared)]

    def degraded(self, signal: Signal, aspect: str) -> str | None:
        """Tehnički pravilnik 34(4): the first more restrictive aspect whose lamps all work."""
        system, failed = signal.system, self.faults.get(signal.name, set())
        if "dark" in failed:
            return None
        while system.aspects[aspect].lamps & failed:
            if aspect == system.rest and aspect not in system.fallback:
                return None
            aspect = system.fallback.get(aspect, system.rest)
        return aspect

    def aspect(self, name: str) -> str | None:
        if name not in self._aspects:
            signal = self.layout.signals[name]
            intended = self.intended(signal, self.cleared.get(name))
            self._aspects[name] = self.degraded(signal, intended)
        return self._aspects[name]

    def can_clear(self, cleared: Cleared) -> bool:
        """Whether the signal has the lamps for some proceed aspect over this route."""
        signal = self.layout.signals[cleared.post.signal]
        if signal.name not in self.faults:
            return True
        aspect = self.degraded(signal, self.intended(signal, cleared))
        return aspect is not None and signal.system.aspects[aspect].allows != "stop"

    def shown(self, name: str) -> Shown:
        signal, aspect = self.layout.signals[name], self.aspect(name)
        allows = signal.system.aspects[aspect].allows if aspect else "stop"
        cleared = self.cleared.get(name)
        if cleared is None or allows == "stop":
            return Shown(aspect, stop=allows == "stop" and signal.beyond is not None)
        # Signalni pravilnik 15(7): the indicator lights only with a restricted speed.
        indicated = signal.speed_indicator and allows == "restricted"
        speed = signalled_speed(signal, cleared.route) if indicated else None
        return Shown(aspect, speed, cleared.lock.departure and signal.departure_light)


def show(layout: Layout, state: State, signal: str) -> Shown:
    return Indications(layout, state).shown(signal)


def show_all(layout: Layout, state: State) -> dict[str, Shown]:
    signals = Indications(layout, state)
    return {name: signals.shown(name) for name in layout.signals}
