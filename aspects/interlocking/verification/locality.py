"""The part of a state on which a step, or a signal's verdict, can depend.

The search asks the engine once for each value of that part, and reuses the answer.
"""

from collections.abc import Iterable
from typing import NamedTuple

from aspects.interlocking.layout import Route
from aspects.interlocking.state import Lock
from aspects.interlocking.verification.steps import SETTING, Expire, Settle, Step, live, routes_set
from aspects.interlocking.verification.track import BACK, Track


class Scope(NamedTuple):
    names: set[str]
    locks: list[Lock]


class Locality:
    def __init__(self, track: Track) -> None:
        self.track, self.layout = track, track.layout
        self._switches: dict[str, set[str]] = {name: set() for name in self.layout.sections}
        for switch in self.layout.switches.values():
            self._switches[switch.section].add(switch.name)
        routes = self.layout.routes.items()
        self._detected = {name: self._detection(route) for name, route in routes}
        self._watched = {name: self._footprint(route) for name, route in routes}
        self._posts = {name: {post.signal for post in route.posts} for name, route in routes}
        self._signals = {
            name: self._posts[name] | self._blocks(route.posts[-1].next) for name, route in routes
        }
        self._seeds: dict[Step, set[str]] = {}
        self._seen: dict[str, tuple[set[str], set[str]]] = {}

    def _crossings(self, sections: Iterable[str]) -> set[str]:
        """The crossings that these sections work, with all else that works them."""
        names = set()
        for section in sections:
            for crossing in self.layout.crossings_near.get(section, ()):
                near = [*crossing.sections, *(name for name, _ in crossing.approaches)]
                names |= {crossing.name, *near, *self._lines(near)}
        return names

    def _lines(self, sections: Iterable[str]) -> set[str]:
        return {line.name for name in sections if (line := self.track.line_of.get(name))}

    def _blocks(self, signal: str | None) -> set[str]:
        """A signal, and the run of block signals that begins with it."""
        names = set()
        while signal:
            names.add(signal)
            if (block := self.layout.blocks.get(signal)) is None:
                break
            names |= {block.line, *block.sections}
            signal = block.signal
        return names

    def _detection(self, route: Route) -> set[str]:
        return {route.approach, *route.detection, *self._crossings(route.sections)}

    def _footprint(self, route: Route) -> set[str]:
        names = {*route.footprint, *self._detection(route), *self._lines(route.detection)}
        names |= {name for flank in route.flanks for name in flank.signals}
        names |= {self.layout.switches[n].section for n in names if n in self.layout.switches}
        names |= {self.layout.routes[other].start for other in route.excludes}
        return names | self._blocks(route.posts[-1].next)

    def _approach(self, name: str) -> set[str]:
        """The track from which a train could be within braking distance of a signal."""
        signal, sections = self.layout.signals[name], self.layout.sections
        names = {signal.section}
        for metres in {section.braking_distance for section in sections.values()}:
            for leg in self.track.within(signal.point, BACK[signal.direction], metres):
                if sections[leg.section].braking_distance == metres:
                    names.add(leg.section)
                names.update(switch for switch, _ in leg.switches)
        return names | self._lines(names)

    def _seed(self, what: Step) -> set[str]:
        if isinstance(what, Settle):
            return set(what.devices)
        if isinstance(what, Expire):
            return set()
        name = what.words[0]
        if what.verb in SETTING:
            plan = routes_set(self.layout, what)
            return {name}.union(*(self._watched[route.id] for route in plan))
        if what.verb == "switch":
            return {name, self.layout.switches[name].section}
        if what.verb == "consent":
            return {name, *self.layout.lines[name].sections}
        if what.verb == "cancel":
            return self._approach(name)
        if what.verb in ("occupy", "clear"):
            return {name, *self._crossings([name])}
        return {name}

    def of_step(self, what: Step, locks: tuple[Lock, ...]) -> Scope:
        if what not in self._seeds:
            self._seeds[what] = self._seed(what)
        names = self._seeds[what]
        if isinstance(what, Settle):
            return self._spread(
                names, [lock for lock in self._touched(names, locks) if live(lock)], locks
            )
        if isinstance(what, Expire):
            return self._following(set(), [what.lock], locks)
        name, routes = what.words[0], self.layout.routes
        if what.verb in ("cancel", "release"):
            own = [lock for lock in locks if routes[lock.route].start == name]
            scope = self._following(set(), own, locks)
            if what.verb == "release" or all(lock.entered for lock in own):
                return scope
            leading = [lock for lock in locks if not names.isdisjoint(self._detected[lock.route])]
            return Scope(scope.names | names, list({*scope.locks, *leading}))
        if what.verb in ("occupy", "clear"):
            entered = [lock for lock in locks if name in self._detected[lock.route]]
            return self._following(names, entered, locks)
        if what.verb == "switch":
            return Scope(names, self._touched(names, locks))
        return self._spread(names, self._touched(names, locks), locks)

    def _touched(self, names: set[str], locks: tuple[Lock, ...]) -> list[Lock]:
        return [lock for lock in locks if not names.isdisjoint(self._watched[lock.route])]

    def _following(self, names: set[str], own: list[Lock], locks: tuple[Lock, ...]) -> Scope:
        """For a step that may release these routes, and so open their crossings."""
        sections = [name for lock in own for name in self.layout.routes[lock.route].sections]
        crossings = self._crossings(sections) | (names & self.layout.crossings.keys())
        found = own + self._touched(crossings & self.layout.crossings.keys(), locks)
        found += [lock for lock in self._touched(names, locks) if live(lock)]
        scope = self._spread(names | crossings, found, locks)
        return Scope(scope.names.union(*(self._detected[lock.route] for lock in own)), scope.locks)

    def _spread(self, names: set[str], found: list[Lock], locks: tuple[Lock, ...]) -> Scope:
        """A route with a signal still to put back brings all that it watches, and the routes
        before and after it, whose signals depend on its own."""
        watched = {lock for lock in found if live(lock)}
        while True:
            names = names.union(*(self._watched[lock.route] for lock in watched))
            joined = {
                lock
                for lock in locks
                if live(lock) and not names.isdisjoint(self._signals[lock.route])
            }
            if joined <= watched:
                return Scope(names, list(watched.union(found)))
            watched |= joined

    def of_faults(self, locks: tuple[Lock, ...]) -> Scope:
        """For any element's failure or repair."""
        return self._spread(set(), [lock for lock in locks if live(lock)], locks)

    def _surroundings(self, name: str) -> tuple[set[str], set[str]]:
        """The track that a signal's verdict may walk, and the signals that it may look at."""
        signal, track = self.layout.signals[name], self.track
        if signal.subject and signal.kind == "control":
            return self._crossings([self.layout.crossings[signal.subject].section]), set()
        legs, signals = (set(), {signal.subject}) if signal.subject else track.ahead(signal)
        sections = {leg.section for leg in legs} | track.beside(legs)
        further = set[str]()
        for met in (self.layout.signals[other] for other in signals):
            if not signal.subject:
                overlap = track.within(met.point, met.direction, self.layout.overlap_length)
                sections.update((leg.section for leg in overlap), track.crossed(overlap))
            further |= {leg.section for leg in track.ahead(met)[0]}
        names = sections.union(self._lines(sections), *(track.crossings[s] for s in sections))
        return names.union(*(self._switches[s] for s in sections | further)), signals

    def of_signal(self, name: str, locks: tuple[Lock, ...]) -> Scope:
        clearing = {
            post.signal: (lock, post.next)
            for lock in locks
            for post, phase in zip(self.layout.routes[lock.route].posts, lock.posts, strict=True)
            if phase == "open"
        }
        signal = self.layout.signals[name]
        own = [lock for lock in locks if name in self._posts[lock.route]]
        if signal.post and name not in clearing:
            main = self.of_signal(signal.post, locks)
            return Scope(main.names | {name}, list({*main.locks, *own}))
        if not (name in clearing or signal.subject or signal.kind == "block"):
            return Scope({name}, own)
        if name not in self._seen:
            self._seen[name] = self._surroundings(name)
        track, signals = self._seen[name]
        names, found, waiting = set[str](), [], [name, *signals]
        waiting += [signal.post] if signal.post else []
        while waiting:
            fresh = self._blocks(waiting.pop()) - names
            names |= fresh
            for lock, onward in (clearing[other] for other in fresh if other in clearing):
                found.append(lock)
                waiting += [onward] if onward else []
        return Scope(names | track, list(set(found)))
