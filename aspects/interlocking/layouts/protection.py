"""Derive a route's overlap and flank protection from the track around it."""

from collections.abc import Callable, Collection, Iterator, Sequence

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

NO_OVERLAP_SPEED = 20  # Signalni pravilnik 15(5)b


def overlap_over(layout: Layout, legs: Sequence[Leg], direction: Direction) -> Overlap:
    inside = (layout.guard(leg.end(direction), direction) for leg in legs[:-1])
    return Overlap(
        sections=tuple(leg.section for leg in legs),
        switches=tuple(setting for leg in legs for setting in leg.switches),
        crosses=tuple(dict.fromkeys(name for leg in legs for name in leg.crosses)),
        signals=tuple(signal.name for signal in inside if signal),
    )


def _metres(layout: Layout, legs: Sequence[Leg]) -> int:
    return sum(layout.sections[leg.section].length for leg in legs)


def _ways(
    layout: Layout, legs: tuple[Leg, ...], direction: Direction, spend: Callable[[], None]
) -> Iterator[tuple[Leg, ...]]:
    """Yield each way on from these legs, until it is an overlap long or the track ends."""
    onward = layout.legs_from(legs[-1].end(direction), direction)
    if _metres(layout, legs) >= layout.overlap_length or not onward:
        yield legs
        return
    for leg in onward:
        spend()
        yield from _ways(layout, (*legs, leg), direction, spend)


def overlaps(
    layout: Layout, target: Signal, short: bool, spend: Callable[[], None]
) -> tuple[Overlap, ...]:
    """Return the whole sections beyond the target that make up an overlap, for each way.

    A short entry has none where the divided track has no middle switch. One that a buffer cuts
    short is the last choice, and allows only the speed of an entry with no overlap.
    """
    direction = target.direction
    branches = [
        list(_ways(layout, (leg,), direction, spend))
        for leg in layout.legs_from(target.point, direction)
    ]
    # Saved states number a route's overlaps by the leg with which they begin.
    ways = [branch[0] for branch in branches] + [way for branch in branches for way in branch[1:]]
    plain = not any(leg.switches or leg.crosses for way in ways for leg in way)
    if short and not target.technical and plain:
        return ()
    found = []
    for way in ways:
        overlap = overlap_over(layout, way, direction)
        at_buffer = layout.sections[way[-1].section].buffer == direction
        if at_buffer and _metres(layout, way) < layout.overlap_length:
            overlap = overlap._replace(speed=NO_OVERLAP_SPEED, rank=1)
        found.append(overlap)
    return tuple(found)


def fitting(choices: Sequence[Overlap], guards: Sequence[Flank]) -> tuple[Overlap, ...]:
    """Return the overlaps that need no switch the other way than the flank protection does."""
    held = dict(setting for flank in guards for setting in flank.switches)
    return tuple(
        overlap
        for overlap in choices
        if all(held.get(name, position) == position for name, position in overlap.switches)
    )


def _derailer_ahead(
    layout: Layout, joint: Point, away: Direction, own: set[str], spend: Callable[[], None]
) -> list[Setting]:
    """Return the first derailer on the plain track beyond a signal that faces away."""
    while legs := layout.legs_from(joint, away):
        spend()
        section = layout.sections[legs[0].section]
        if len(legs) == 1 and legs[0].derailers and section.name not in own:
            return [(legs[0].derailers[0], "on")]
        joint = legs[0].end(away)
        if not section.plain or section.line or layout.guard(joint, opposite(away)):
            break
    return []


def _deflection(legs: Sequence[Leg], torn: set[str]) -> Setting | None:
    """A derailer or switch that bars all of these legs, in the position that does it."""
    for name in legs[0].derailers:
        if all(name in leg.derailers for leg in legs):
            return name, "on"
    for name, position in legs[0].switches:
        if name not in torn and all((name, position) in leg.switches for leg in legs):
            return name, OTHER_POSITION[position]
    return None


def _on_the_post(layout: Layout, signal: Signal) -> tuple[str, ...]:
    """Return the signal's name, and that of the shunting signal which it may carry."""
    carried = layout.on_post.get(signal.name)
    return (signal.name, carried) if carried else (signal.name,)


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
            signals += _on_the_post(layout, signal)
            between += passed
            if deflection and deflection[1] == "on":
                switches.append(deflection)
        elif layout.sections[legs[0].section].line:
            continue
        elif layout.guard(joint, away):
            # No movement is signalled from this track towards the route, but a wagon may roll.
            if derailer := _derailer_ahead(layout, joint, away, own, spend):
                switches += derailer
                between += passed
        elif deflection:
            switches.append(deflection)
            between += passed
        else:
            for leg in legs:
                if leg.derailers:
                    switches.append((leg.derailers[0], "on"))
                    between += (*passed, leg.section)
            if any(name in torn for leg in legs for name, _ in leg.switches):
                between += (*passed, legs[0].section)
            open_legs = [leg for leg in legs if not leg.derailers]
            ends = [leg.end(away) for leg in open_legs if leg.end(away) not in seen]
            seen.update(ends)
            waiting += [(end, (*passed, legs[0].section)) for end in ends]
    return Flank(0, tuple(dict.fromkeys(switches)), tuple(signals), tuple(dict.fromkeys(between)))


def flanks(
    layout: Layout,
    legs: Sequence[Leg],
    choices: Sequence[Overlap],
    spend: Callable[[], None],
    receiving: Collection[str] = (),
) -> tuple[Flank, ...]:
    """The guards of every switch leg that the route does not use, and of every diamond.

    A switch that would have to guard in both positions at once leaves it to what lies behind. So
    does one that would rule out all the `choices` of overlap. On the `receiving` sections, which
    have no exit signal, a train waits for an order and needs no guard.
    """
    own = {leg.section for leg in legs}.union(receiving)
    torn: set[str] = set()
    while True:
        found = _flanks(layout, legs, own, torn, spend)
        wanted = {setting for flank in found for setting in flank.switches}
        both = {name for name, position in wanted if (name, OTHER_POSITION[position]) in wanted}
        if not both and choices and not fitting(choices, found):
            both = {
                name for name, lie in choices[0].switches if (name, OTHER_POSITION[lie]) in wanted
            }
        if not both:
            return found
        torn |= both


def _flanks(
    layout: Layout, legs: Sequence[Leg], own: set[str], torn: set[str], spend: Callable[[], None]
) -> tuple[Flank, ...]:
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
                        _on_the_post(layout, signal) if signal else (),
                    )
                if flank.switches or flank.signals or flank.sections:
                    found.append(flank._replace(at=index))
        for flank in _diamond_guards(layout, leg, own, torn, spend):
            if flank.switches or flank.signals or flank.sections:
                found.append(flank._replace(at=index))
    return tuple(found)


def _diamond_guards(
    layout: Layout, leg: Leg, own: set[str], torn: set[str], spend: Callable[[], None]
) -> Iterator[Flank]:
    """Yield what guards each end of each track that crosses a leg."""
    for name in leg.crosses:
        section = layout.sections[name]
        if name in own or section.line:
            continue
        for other in section.legs:
            if leg.section in other.crosses:
                yield Flank(0, tuple((derailer, "on") for derailer in other.derailers))
                for side in SIDES:
                    yield _guards(layout, other.end(side), side, own, torn, spend)
