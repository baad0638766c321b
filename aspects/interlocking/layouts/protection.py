"""Derive a route's overlap and flank protection from the track around it."""

from collections.abc import Callable, Sequence

from aspects.interlocking.layout import (
    OTHER_POSITION,
    SIDES,
    Direction,
    Flank,
    Layout,
    Leg,
    Overlap,
    Point,
    Setting,
    Signal,
    opposite,
)


def overlaps(layout: Layout, target: Signal, short: bool) -> tuple[Overlap, ...]:
    """The section beyond the target, once for each way through it.

    A short entry has none where the divided track has no middle switch.
    """
    legs = layout.legs_from(target.point, target.direction)
    if short and not target.technical and layout.sections[legs[0].section].plain:
        return ()
    return tuple(Overlap((leg.section,), leg.switches) for leg in legs)


def _deflection(legs: Sequence[Leg], torn: set[str]) -> Setting | None:
    """A derailer or switch that bars all of these legs, in the position that does it."""
    for name in legs[0].derailers:
        if all(name in leg.derailers for leg in legs):
            return name, "on"
    for name, position in legs[0].switches:
        if name not in torn and all((name, position) in leg.switches for leg in legs):
            return name, OTHER_POSITION[position]
    return None


def _guards(
    layout: Layout,
    start: Point,
    away: Direction,
    own: set[str],
    torn: set[str],
    spend: Callable[[], None],
) -> Flank:
    """Walk away from the route to the first thing on each branch that can hold a vehicle."""
    switches: list[Setting] = []
    signals: list[str] = []
    between: list[str] = []
    waiting: list[tuple[Point, tuple[str, ...]]] = [(start, ())]
    seen = {start}
    while waiting:
        spend()
        joint, passed = waiting.pop()
        legs = layout.legs_from(joint, away)
        if not legs:
            continue
        if legs[0].section in own:
            between += passed  # A loop back into the route: nothing holds a vehicle on it.
            continue
        deflection = _deflection(legs, torn)
        if signal := layout.guard(joint, opposite(away)):
            signals.append(signal.name)
            between += passed
            if deflection and deflection[1] == "on":
                switches.append(deflection)
        elif layout.guard(joint, away) or layout.sections[legs[0].section].line:
            continue  # A track from which no movement is signalled this way.
        elif deflection:
            switches.append(deflection)
            between += passed
        else:
            ends = [leg.end(away) for leg in legs if leg.end(away) not in seen]
            seen.update(ends)
            waiting += [(end, (*passed, legs[0].section)) for end in ends]
    return Flank(0, tuple(switches), tuple(signals), tuple(dict.fromkeys(between)))


def flanks(layout: Layout, legs: Sequence[Leg], spend: Callable[[], None]) -> tuple[Flank, ...]:
    """The guards of every switch leg that the route does not use.

    A switch that would have to guard in both positions at once leaves it to what lies behind.
    """
    torn: set[str] = set()
    while True:
        found = _flanks(layout, legs, torn, spend)
        wanted = {setting for flank in found for setting in flank.switches}
        both = {name for name, position in wanted if (name, OTHER_POSITION[position]) in wanted}
        if not both:
            return found
        torn |= both


def _flanks(
    layout: Layout, legs: Sequence[Leg], torn: set[str], spend: Callable[[], None]
) -> tuple[Flank, ...]:
    own = {leg.section for leg in legs}
    found = []
    for index, leg in enumerate(legs):
        others = layout.sections[leg.section].legs
        for side in SIDES:
            for joint in sorted({other.end(side) for other in others} - {leg.end(side)}):
                flank = _guards(layout, joint, side, own, torn, spend)
                derailers = [d for o in others if o.end(side) == joint for d in o.derailers]
                if derailers:
                    signal = layout.guard(joint, opposite(side))
                    flank = Flank(
                        0,
                        tuple((name, "on") for name in derailers),
                        (signal.name,) if signal else (),
                    )
                if flank.switches or flank.signals or flank.sections:
                    found.append(flank._replace(at=index))
    return tuple(found)
