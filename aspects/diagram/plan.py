"""Where everything stands on a layout's drawing. No state moves it, so it is worked out once."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import dist
from statistics import median
from typing import Any, NamedTuple

from aspects.catalogue.catalogue import Catalogue
from aspects.diagram import diamonds, model
from aspects.diagram.model import Diagram, Path, Point
from aspects.diagram.space import (
    Box,
    Space,
    around,
    head_length,
    line_width,
    mast_length,
    note_width,
    signal_box,
    text_width,
)
from aspects.diagram.stations import short_name, titles
from aspects.drawing import Disc, Lights, Look, Plate, Semaphore, SlowBoard, Vane, WhiteDiamonds
from aspects.interlocking import layout as track
from aspects.interlocking.layout import Layout

SWITCH_WIDTH, TRACK_GAP = 108, 92  # a typical switch is drawn this big, whatever the file's units
MAX_WIDTH, MAX_HEIGHT = 40_000, 8_000
BESIDE = 23  # from the track to the middle of a signal
TEXT_HEIGHT = 14
MARGIN = 14
NOWHERE = (0, 0)


@dataclass(frozen=True)
class Scale:
    left: float
    top: float
    x: float
    y: float

    def __call__(self, point: track.Point) -> Point:
        return round((point[0] - self.left) * self.x), round((point[1] - self.top) * self.y)


class Plan(NamedTuple):
    blank: Diagram
    scale: Scale


def _scale(layout: Layout) -> Scale:
    (left, top), (right, bottom) = layout.bounds
    spans = []
    for section in layout.sections.values():
        xs, ys = zip(*(point for leg in section.legs for point in leg.points), strict=True)
        spans.append((section.plain, max(xs) - min(xs), max(ys) - min(ys)))
    widths = [width for plain, width, _ in spans if not plain] or [min(s[1] for s in spans)]
    levels = sorted(
        {
            (leg.point_at(0.5) if section.plain else leg.points[0])[1]  # a loop may be bent
            for section in layout.sections.values()
            for leg in section.legs
            if leg.points[0][1] == leg.points[-1][1]
        }
    )
    gaps = [low - high for high, low in pairwise(levels)]
    x = min(SWITCH_WIDTH / (median(widths) or 1), MAX_WIDTH / (right - left or 1))
    y = min(TRACK_GAP / min(gaps) if gaps else x, MAX_HEIGHT / (bottom - top or 1))
    return Scale(left, top, x, y)


def _towards(start: Point, end: Point, pixels: float) -> Point:
    share = min(pixels / (dist(start, end) or 1), 0.45)
    return (
        round(start[0] + (end[0] - start[0]) * share),
        round(start[1] + (end[1] - start[1]) * share),
    )


def _jointed(path: Path) -> Path:
    """A gap at each end shows where one section ends and the next begins."""
    return _towards(path[0], path[1], 2), *path[1:-1], _towards(path[-1], path[-2], 2)


def _near(point: Point, rises: tuple[int, ...], reach: int, step: int = 6) -> Iterator[Point]:
    """Places above and below a point, ever further to its sides."""
    for shift in range(0, reach + 1, step):
        for rise in rises:
            yield point[0] + shift, point[1] + rise
            if shift:
                yield point[0] - shift, point[1] + rise


def _side(layout: Layout, direction: track.Direction) -> int:
    return 1 if (direction == "east") == (layout.signal_side == "right") else -1


def look_of(catalogue: Catalogue, entry: str) -> Look | None:
    sign = catalogue.entries.get(entry)
    return sign.forms[0].look if sign else None


def _head(catalogue: Catalogue, signal: track.Signal) -> tuple[str, int]:
    looks = [look_of(catalogue, aspect) for aspect in signal.system.aspects]
    if isinstance(looks[0], Semaphore | Vane):
        return looks[0].type, 2 if isinstance(looks[0], Semaphore) else 1
    lights = [look for look in looks if isinstance(look, Lights)]
    return (lights[0].head, max(len(look.lamps) for look in lights)) if lights else ("plain", 1)


def _signal(
    catalogue: Catalogue, layout: Layout, scale: Scale, space: Space, signal: track.Signal
) -> model.Signal:
    head, slots = _head(catalogue, signal)
    drawn = model.Signal(
        name=signal.name,
        short_name=short_name(layout, signal.name),
        label=NOWHERE,
        at=NOWHERE,
        direction=signal.direction,
        section=signal.section,
        role=signal.kind,
        head=head,
        slots=slots,
        mast=layout.mast(signal.name),
        indicator=signal.speed_indicator,
        departure_light=signal.departure_light,
        independent=signal.independent,
        normally_clear=signal.name in layout.standing,
        post=signal.post,
    )
    length = mast_length(drawn) + head_length(drawn)
    ahead, side = 1 if signal.direction == "east" else -1, _side(layout, signal.direction)
    x, y = scale(signal.point)
    if signal.beyond:  # its head ends at the joint that it guards
        x -= ahead * (length // 2 + 2)
    middles = [
        (x + ahead * shift, y + out * BESIDE)
        for out in (side, -side)
        for shift in (*range(0, -41 if signal.beyond else -121, -4), *range(4, 41, 4))
    ]
    if signal.post:  # beside its main signal, further from the track
        middles.insert(0, (x, y + side * (BESIDE + 29)))
    x, y = space.place(middles, length + (2 if signal.beyond else 14), 28)
    return drawn.model_copy(update={"at": (x - ahead * (length // 2), y)})


def _signal_named(layout: Layout, space: Space, signal: model.Signal) -> model.Signal:
    left, _, right, _ = signal_box(signal)
    width, (x, y) = text_width(signal.caption), signal.at
    behind = left - width // 2 - 4 if signal.direction == "east" else right + width // 2 + 4
    out = _side(layout, signal.direction) * 23
    middles = [(behind, y), *_near(((left + right) // 2, y), (out,), 30), (x, y - out)]
    return signal.model_copy(update={"label": space.place(middles, width, TEXT_HEIGHT)})


def shape_of(look: Look | None) -> str:
    if isinstance(look, Disc):
        return look.colour
    if isinstance(look, Plate) and look.face.startswith("blue"):
        return "blue"
    if isinstance(look, Lights) and any("red" in lamp for lamp in look.lamps):
        return "red"
    if isinstance(look, SlowBoard):
        return "speed"
    return "diamonds" if isinstance(look, WhiteDiamonds) else "plate"


def _marker(
    catalogue: Catalogue, layout: Layout, scale: Scale, space: Space, marker: track.Marker
) -> model.Marker:
    side, sign = _side(layout, marker.direction), catalogue.entries.get(marker.entry)
    at = space.place(_near(scale(marker.point), (side * 19,), 72, 4), 26, 18)
    return model.Marker(
        name=marker.name,
        short_name=short_name(layout, marker.name),
        label=(at[0], at[1] + side * 16),
        at=at,
        direction=marker.direction,
        sign=sign.name if sign else marker.entry,
        shape=shape_of(look_of(catalogue, marker.entry)),
        speed=marker.speed,
    )


def _marker_named(space: Space, marker: model.Marker) -> model.Marker:
    out = marker.label[1] - marker.at[1]
    middles = _near(marker.at, (out, out * 7 // 4), 12, 4)
    label = space.place(middles, text_width(marker.caption) * 3 // 4 + 2, 10)
    return marker.model_copy(update={"label": label})


def _switch(layout: Layout, scale: Scale, space: Space, switch: track.Switch) -> model.Switch:
    at, derailer = scale(switch.point), switch.kind == "derailer"
    middles = [*_near(at, (19, -19), 24), *_near(at, (26, -26, 34, -34), 42)]
    label = space.place(middles, text_width(layout.label(switch.name)) + 14, TEXT_HEIGHT)
    return model.Switch(
        name=switch.name,
        short_name=short_name(layout, switch.name),
        label=label,
        at=at,
        derailer=derailer,
    )


def _crossing(
    layout: Layout, scale: Scale, space: Space, crossing: track.Crossing
) -> model.Crossing:
    at = scale(crossing.point)
    across = tuple(scale(track.point) for track in crossing.tracks[1:])
    top, *_, bottom = sorted([at, at, *across], key=lambda point: point[1])
    middles = [*_near(top, (-33,), 36), *_near(bottom, (33,), 36)] if across else None
    width = text_width(layout.label(crossing.name))
    label = space.place(middles or _near(at, (-33, 33), 36), width, TEXT_HEIGHT)
    return model.Crossing(
        name=crossing.name,
        short_name=short_name(layout, crossing.name),
        label=label,
        at=at,
        across=across,
    )


def _short_of(box: Box, signals: Iterable[model.Signal]) -> Box:
    """Return a platform's box without the ends on which a signal or its name is drawn."""
    left, top, right, bottom = box
    middle = (left + right) // 2
    for signal in signals:
        name = around(signal.label, text_width(signal.caption), TEXT_HEIGHT)
        for west, north, east, south in (signal_box(signal), name):
            if north >= bottom or south <= top:
                continue
            if east + 6 < middle:
                left = max(left, east + 2)
            elif west - 6 > middle:
                right = min(right, west - 2)
    return left, top, right, bottom


def _platform(layout: Layout, scale: Scale, platform: track.Platform) -> Box:
    section = layout.sections[platform.section]
    ends = (platform.offset, platform.offset + platform.length)
    (left, y), (right, _) = (scale(section.legs[0].point_at(end / section.length)) for end in ends)
    top = y + 10 if platform.side == "south" else y - 18
    return left, top, max(right, left + 8), top + 8


def _surroundings(
    layout: Layout, scale: Scale, space: Space, drawn: model.Section, signals: list[model.Signal]
) -> model.Section:
    """Return the section with its platforms, gradient, curves and missing wire."""
    section = layout.sections[drawn.name]
    own = (platform for platform in layout.platforms.values() if platform.section == drawn.name)
    boxes = (_platform(layout, scale, platform) for platform in own)
    facts = {
        "platforms": tuple(_short_of(box, signals) for box in boxes),
        "gradient": section.gradient,
        "radii": tuple(curve.radius for curve in section.curves),
        "unwired": not section.wire and any(other.wire for other in layout.sections.values()),
    }
    drawn = drawn.model_copy(update=facts)
    if not (width := note_width(drawn)):
        return drawn
    middles = _near(drawn.label, (0, -15, 15), width + text_width(drawn.caption), 4)
    return drawn.model_copy(update={"note": space.place(middles, width, TEXT_HEIGHT)})


def _section(layout: Layout, scale: Scale, space: Space, section: track.Section) -> model.Section:
    meetings = tuple(diamonds.meetings(layout, scale, space, section.name))
    legs = tuple(_jointed(tuple(map(scale, leg.points))) for leg in section.legs)
    middle = scale(section.legs[0].point_at(0.5))
    reach = max(abs(legs[0][-1][0] - legs[0][0][0]) // 2 - 12, 0)
    middles = [
        *_near(middle, (-17, 17), min(reach, 120)),
        *_near(middle, (-28, 28, -46, 46, -60, 60), min(reach, 36)),
    ]
    if meetings and section.plain:  # near an end, where it cannot be taken for the other track's
        ends = (scale(section.legs[0].point_at(share)) for share in (0.15, 0.85, 0.25, 0.75))
        middles = [place for end in ends for place in _near(end, (-17, 17), 0)]
    label = space.place(middles, text_width(layout.label(section.name)) + 4, TEXT_HEIGHT)
    return model.Section(
        name=section.name,
        short_name=short_name(layout, section.name),
        label=label,
        legs=legs,
        buffer=section.buffer,
        meetings=meetings,
    )


def _line(layout: Layout, scale: Scale, space: Space, line: track.Line) -> model.Line:
    speed = layout.sections[line.sections[0]].speed
    drawn = model.Line(
        name=line.name,
        short_name=short_name(layout, line.name),
        label=NOWHERE,
        block=line.block,
        regular=line.regular_direction,
        speed=speed if speed != layout.speed else None,
    )
    width = line_width(drawn)
    x, y = scale(layout.sections[line.sections[0]].legs[0].point_at(0.5))
    if line.edges:
        side, edge = line.edges[0]
        x, y = scale(edge)
        out = -1 if side == "west" else 1
        inward = [x - out * (width // 2 + shift) for shift in range(0, 60, 6)]
    else:
        inward = [x + shift for shift in (0, -12, 12, -24, 24)]
    middles = [(at, y + rise) for rise in (-24, 24, 50, -50, 66, -66) for at in inward]
    if line.edges:  # beyond the track's end, where it cannot be taken for another line's
        middles.insert(0, (x + out * (width // 2 + 6), y))
    return drawn.model_copy(update={"label": space.place(middles, width, 24)})


@lru_cache(maxsize=32)
def plan_of(catalogue: Catalogue, layout: Layout) -> Plan:
    """What has least freedom is placed first."""
    scale, space = _scale(layout), Space()
    for section in layout.sections.values():
        for leg in section.legs:
            space.take_path(tuple(map(scale, leg.points)), 8)
    for crossing in layout.crossings.values():
        points = sorted((scale(track.point) for track in crossing.tracks), key=lambda at: at[1])
        for point in points:
            space.take(around(point, 24, 48))
        for (x, top), (_, bottom) in pairwise(points):
            space.take((x - 8, top, x + 8, bottom))
    for place in (*layout.diamonds, *layout.flyovers):
        space.take(around(scale(place.point), 36, 32))
    for switch in layout.switches.values():
        if switch.kind == "derailer":
            space.take(around(scale(switch.point), 20, 40))
    signals = {}
    for guards in (True, False):
        batch = [one for one in layout.signals.values() if bool(one.beyond) == guards]
        batch.sort(key=lambda one: one.point[0] * (-1 if one.direction == "east" else 1))
        for one in batch:  # against the direction of travel: each makes way for the one ahead
            placed = _signal(catalogue, layout, scale, space, one)
            signals[one.name] = _signal_named(layout, space, placed)
    for platform in layout.platforms.values():  # after the signals, which must keep their side
        space.take(_platform(layout, scale, platform))
    markers = [_marker(catalogue, layout, scale, space, one) for one in layout.markers.values()]
    groups: dict[str, list[Any]] = {
        "signals": [signals[name] for name in layout.signals],
        "markers": [_marker_named(space, one) for one in markers],
        "switches": [_switch(layout, scale, space, one) for one in layout.switches.values()],
        "crossings": [_crossing(layout, scale, space, one) for one in layout.crossings.values()],
        "sections": diamonds.bridges_last(
            [_section(layout, scale, space, section) for section in layout.sections.values()]
        ),
        "lines": [_line(layout, scale, space, one) for one in layout.lines.values()],
    }
    groups["sections"] = [
        _surroundings(layout, scale, space, section, groups["signals"])
        for section in groups["sections"]
    ]
    groups["titles"] = titles(layout, space, [*groups["signals"], *groups["switches"]])
    (left, right), (top, bottom) = space.columns(), space.rows()
    box = left - MARGIN, top - MARGIN, right - left + 2 * MARGIN, bottom - top + 2 * MARGIN
    return Plan(Diagram(station=layout.name, box=box, **groups), scale)
