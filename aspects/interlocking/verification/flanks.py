"""Walk away from a route's side, to see whether something holds vehicles off it."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from aspects.interlocking.layout import Direction, Leg, Point
from aspects.interlocking.state import State
from aspects.interlocking.verification.track import BACK, Track, against, end


class Branch(NamedTuple):
    joint: Point
    between: tuple[str, ...] = ()  # the sections passed
    lifted: tuple[str, ...] = ()  # the derailers passed, which are not on the rail


class Flanks:
    """The sides of a way over the sections `own`. `unsure` are the undetected devices."""

    def __init__(
        self, track: Track, state: State, unsure: Collection[str], own: Collection[str]
    ) -> None:
        self.track = track
        self.state = state
        self.unsure = unsure
        self.own = own

    def faults(self, leg: Leg) -> Iterator[str]:
        """Yield the elements that leave a leg unprotected.

        A signal that guards it and is clear is caught by its own verdict.
        """
        siblings = self.track.layout.sections[leg.section].legs
        for joint, away in self.track.sides(leg):
            fouling = [other for other in siblings if end(other, away) == joint]
            if derailers := [name for other in fouling for name in other.derailers]:
                yield from self._lifted(derailers)
            else:
                yield from self._walk(joint, away)
        for other in self.track.across(leg):
            if other.section not in self.own and other.section not in self.track.line_of:
                for away in BACK:
                    yield from self._walk(end(other, away), away)

    def _lifted(self, derailers: Collection[str]) -> list[str]:
        return [name for name in derailers if name in self.state.thrown or name in self.unsure]

    def _deflects(self, legs: list[Leg]) -> bool:
        """Whether a switch sends every vehicle elsewhere. One that it would trail holds nothing."""
        facing = set.intersection(*(set(against(leg, self.state.thrown)) for leg in legs))
        return bool(facing.difference(self.unsure))

    def _occupied(self, sections: tuple[str, ...]) -> list[str]:
        return [name for name in sections if name in self.state.occupied]

    def _walk(self, start: Point, away: Direction) -> Iterator[str]:
        track = self.track
        waiting = [Branch(start)]
        seen = {start}
        while waiting:
            joint, between, lifted = waiting.pop()
            legs = track.legs(joint, away)
            if track.signal(joint, BACK[away]) or (legs and legs[0].section in self.own):
                yield from self._occupied(between)
            elif not legs or legs[0].section in track.line_of:
                yield from lifted
            elif track.signal(joint, away):
                # No movement is signalled from here towards the route, but a wagon may roll.
                yield from lifted
                if (siding := track.derailing(joint, away)) and siding.section not in self.own:
                    if len(self._lifted(siding.derailers)) == len(siding.derailers):
                        yield from siding.derailers
                    yield from self._occupied(between)
            elif self._deflects(legs):
                yield from self._occupied(between)
            else:
                for leg in legs:
                    off = self._lifted(leg.derailers)
                    passed = (*between, leg.section)
                    if len(off) < len(leg.derailers):
                        yield from self._occupied(passed if len(legs) > 1 else between)
                    elif end(leg, away) not in seen:
                        seen.add(end(leg, away))
                        waiting.append(Branch(end(leg, away), passed, (*lifted, *off)))
