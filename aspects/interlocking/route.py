"""A route: its way, its signals and what protects it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from aspects.interlocking.elements import (
    Direction,
    Leg,
    Setting,
)


class Block(NamedTuple):
    """The stretch of a line up to the next main signal, which is None at the layout's edge."""

    line: str
    sections: tuple[str, ...]
    signal: str | None


class Overlap(NamedTuple):
    """One way beyond a route's target signal. It has no sections if a low speed stands in."""

    sections: tuple[str, ...]
    switches: tuple[Setting, ...]
    crosses: tuple[str, ...] = ()  # the sections that cross it at a diamond
    signals: tuple[str, ...] = ()  # those inside it, for the route's direction
    speed: int | None = None  # the most that the route allows with this one
    rank: int = 0  # a higher one serves only if no lower one can be had


NO_OVERLAP = Overlap((), ())


class Flank(NamedTuple):
    """What guards the side of the route's section number `at`."""

    at: int
    switches: tuple[Setting, ...] = ()
    signals: tuple[str, ...] = ()
    sections: tuple[str, ...] = ()  # between the route and its guards: must be free


class Post(NamedTuple):
    """A signal that the route clears, standing before the route's section number `at`."""

    signal: str
    at: int
    holds: bool  # stays clear until that section is free again
    next: str | None  # the next main or boundary signal


@dataclass(frozen=True, eq=False)
class Route:
    id: str
    kind: str
    start: str
    target: str
    direction: Direction
    approach: str  # the section before the start signal
    legs: tuple[Leg, ...]
    posts: tuple[Post, ...]
    speed: int | None  # None is line speed
    switch_area: tuple[str, ...] = ()  # the sections over which the main signal gives the speed
    target_signal: str | None = None
    block: Block | None = None
    overlaps: tuple[Overlap, ...] = ()  # the choices, best first
    flanks: tuple[Flank, ...] = ()
    crossings: tuple[tuple[str, int], ...] = ()
    via: str | None = None  # what names an alternative route; None for the regular one
    excludes: frozenset[str] = frozenset()  # conflicts that the project table adds
    crossed: tuple[tuple[str, int], ...] = ()  # what crosses which of its sections at a diamond
    stated_overlap: int | None = None  # metres of the shortest one that the project table lists

    @property
    def shunting(self) -> bool:
        return self.kind == "shunting"

    @cached_property
    def sections(self) -> tuple[str, ...]:
        return tuple(leg.section for leg in self.legs)

    def with_overlap(self, index: int) -> Route:
        """Return the route at the speed that one of its overlaps allows; the lowest for -1."""
        return self._slowed.get(index, self)

    @cached_property
    def _slowed(self) -> dict[int, Route]:
        slowed = {
            index: replace(self, speed=overlap.speed)
            for index, overlap in enumerate(self.overlaps)
            if overlap.speed and (self.speed is None or overlap.speed < self.speed)
        }
        if slowed:
            slowed[-1] = min(slowed.values(), key=lambda route: route.speed or 0)
        return slowed

    @cached_property
    def detection(self) -> tuple[str, ...]:
        """The sections that a train occupies in turn, with the line's first for an exit."""
        return self.sections + (self.block.sections[:1] if self.block else ())

    @cached_property
    def switches(self) -> tuple[tuple[Setting, ...], ...]:
        """What must be set, section by section."""
        return tuple(
            leg.switches + tuple((name, "off") for name in leg.derailers) for leg in self.legs
        )

    @cached_property
    def track(self) -> int:
        """The number of the section with which the target track begins."""
        first = len(self.legs)
        floor = max(self.posts[-1].at, min(1, first - 1))
        while not self.block and first > floor:
            if self.legs[first - 1].switches or self.legs[first - 1].crosses:
                break
            first -= 1
        return first

    @cached_property
    def footprint(self) -> frozenset[str]:
        """Every element whose state the route depends on."""
        names = {*self.elements, *(post.next for post in self.posts if post.next)}
        guards: tuple[Overlap | Flank, ...] = (*self.overlaps, *self.flanks)
        for guard in guards:
            names.update(guard.sections, (name for name, _ in guard.switches))
        names.update(name for overlap in self.overlaps for name in overlap.crosses)
        names.update(name for name, _ in self.crossed)
        return frozenset(names.union(self.block.sections if self.block else ()))

    @cached_property
    def elements(self) -> frozenset[str]:
        """Everything that `via` may name."""
        return frozenset(
            [*self.sections, *(post.signal for post in self.posts)]
            + [name for settings in self.switches for name, _ in settings]
            + [name for name, _ in self.crossings]
        )
