"""Reception tracks with no exit signal (Signalni pravilnik 6(18))."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from aspects.interlocking.layout import FOULING_POINT, Layout, Leg, Marker, Route, opposite


def reception_track(layout: Layout, route: Route) -> tuple[Leg, ...]:
    """Return the legs of a way through a station up to its fouling point; none if it has signals.

    The track is the longest run of plain sections after a switch and before a trailing one.
    """
    start = layout.signals[route.start]
    in_station = start.kind == "protective" and not layout.sections[start.section].line
    signalled = any(layout.signals[post.signal].kind != "shunting" for post in route.posts[1:])
    if not route.block or signalled or not (start.kind == "entry" or in_station):
        return ()
    tracks = []
    for plain, run in groupby(range(len(route.legs)), lambda at: not route.legs[at].switches):
        numbers = list(run)
        end = numbers[-1] + 1
        if plain and numbers[0] and end < len(route.legs):
            beyond = route.legs[end].end(route.direction)
            if len(layout.legs_from(beyond, opposite(route.direction))) > 1:
                metres = sum(layout.sections[route.sections[at]].length for at in numbers)
                tracks.append((metres, end))
    return route.legs[: max(tracks)[1]] if tracks else ()


def restricted(layout: Layout, route: Route) -> Route:
    """Training assumption 22: a two-meaning signal has only code 5 for such an entry."""
    if route.speed or not layout.signals[route.start].system.announces:
        return route
    legs = (leg for name in route.sections for leg in layout.sections[name].legs)
    return replace(route, speed=min((leg.speed for leg in legs if leg.speed), default=layout.speed))


def with_fouling_points(layout: Layout) -> Layout:
    """Return the layout with a »Međnik« wherever trains stop at one, if the file has none there."""
    markers = dict(layout.markers)
    drawn = {(m.section, m.direction) for m in markers.values() if m.entry == FOULING_POINT}
    groups = (layout.sections, layout.switches, layout.signals, layout.crossings, markers)
    for name, direction in sorted(layout.fouling_points - drawn):
        section, label = layout.sections[name], f"{name}.{direction[0].upper()}"
        while any(label in group for group in groups):
            label += "_"
        offset, point = section.length * (direction == "east"), section.legs[0].end(direction)
        markers[label] = Marker(label, FOULING_POINT, direction, name, offset, point)
    return replace(layout, markers=markers)


def ending_at_boundary_signals(layout: Layout, routes: Sequence[Route]) -> Iterator[Route]:
    """Yield the routes, restricting each entry to a boundary signal from which no train leaves."""
    starts = {route.start for route in routes if not route.shunting}
    for route in routes:
        target = layout.signals.get(route.target_signal or "")
        dead_end = target and target.kind == "boundary" and target.name not in starts
        yield restricted(layout, route) if dead_end and layout.format > 1 else route
