"""Find where tracks cross in the drawing. Each such place is a diamond, unless it is a flyover."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from math import dist

from aspects.interlocking.layout import Diamond, Layout, Leg, Passage, Point
from aspects.interlocking.layouts.track import Track
from aspects.interlocking.reasons import Reason
from aspects.text import Text

MAX_DIAMONDS = 200
MAX_COMPARISONS = 20_000  # pairs of tracks that run so close that they might cross
TOUCHING = 1e-6  # in the drawing's units


def _height(leg: Leg, x: float) -> float:
    (x1, y1), (x2, y2) = next((a, b) for a, b in pairwise(leg.points) if x <= b[0])
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1)


def meetings(first: Leg, second: Leg) -> Iterator[Point]:
    """Yield the points where two legs cross or touch, from west to east."""
    west = max(first.points[0][0], second.points[0][0])
    east = min(first.points[-1][0], second.points[-1][0])
    corners = sorted({x for x, _ in first.points + second.points if west <= x <= east})
    last_x, last_gap = west, 0.0
    for x in corners:
        gap = _height(first, x) - _height(second, x)
        if abs(gap) < TOUCHING:
            gap = 0
            yield x, _height(first, x)
        elif gap * last_gap < 0:
            meeting = last_x + (x - last_x) * last_gap / (last_gap - gap)
            yield meeting, _height(first, meeting)
        last_x, last_gap = x, gap


def neighbours(legs: Iterable[Leg]) -> Iterator[tuple[Leg, Leg]]:
    """Yield the legs of different sections whose bounding boxes overlap."""
    passing: list[tuple[float, float, float, Leg]] = []
    for leg in sorted(legs, key=lambda leg: leg.points[0][0]):
        top = min(y for _, y in leg.points)
        bottom = max(y for _, y in leg.points)
        passing = [box for box in passing if box[0] > leg.points[0][0]]
        for _, other_top, other_bottom, other in passing:
            if other_top <= bottom and top <= other_bottom and other.section != leg.section:
                yield other, leg
        passing.append((leg.points[-1][0], top, bottom, leg))


def _passage(track: Track, leg: Leg, point: Point) -> Passage:
    before = [corner for corner in leg.points if corner[0] < point[0]]
    covered = sum(dist(a, b) for a, b in pairwise([*before, point]))
    share = covered / sum(dist(a, b) for a, b in pairwise(leg.points))
    return Passage(leg.section, leg.index, round(share * track.sections[leg.section].length))


def _drawn(track: Track) -> list[Diamond]:
    found: list[Diamond] = []
    legs = [leg for section in track.sections.values() for leg in section.legs]
    for compared, (first, second) in enumerate(neighbours(legs)):
        for x, y in meetings(first, second):
            point = round(x, 3), round(y, 3)
            found.append(
                Diamond(point, (_passage(track, first, point), _passage(track, second, point)))
            )
        if len(found) > MAX_DIAMONDS or compared > MAX_COMPARISONS:
            track.problems.add(
                track.places[second.section],
                "Kolosijeci su na crtežu previše isprepleteni (smiju se sjeći na najviše "
                f"{MAX_DIAMONDS} mjesta). Razmaknite ih.",
                f"The tracks are drawn too entangled (they may cross in at most {MAX_DIAMONDS} "
                "places). Move them apart.",
            )
            track.problems.stop_if_any()
    return found


def _declared(track: Track, drawn: list[Diamond]) -> list[Diamond]:
    """Return the crossing places with the names, and the levels, that the file gives them."""
    file = track.file
    entries = [("diamonds", name, entry.sections) for name, entry in file.diamonds.items()]
    entries += [("flyovers", name, (e.over, e.under)) for name, e in file.flyovers.items()]
    for group, name, (first, second) in entries:
        place = (group, name)
        if not (track.section(first, place) and track.section(second, place)):
            continue
        matching = [at for at, found in enumerate(drawn) if {*found.sections} == {first, second}]
        if not matching:
            track.problems.add(
                place,
                f"Odsjeci {first} i {second} na crtežu se ne sijeku.",
                f"Sections {first} and {second} do not cross in the drawing.",
            )
        for at in matching:
            if earlier := drawn[at].name:
                track.problems.add(
                    place,
                    f"Sjecište odsjeka {first} i {second} već je navedeno kao {earlier}.",
                    f"The place where {first} and {second} cross is already listed as {earlier}.",
                )
            over = first if group == "flyovers" else None
            drawn[at] = replace(drawn[at], name=name, over=over)
    track.problems.stop_if_any()
    return drawn


def _whole_line(layout: Layout, passage: Passage) -> tuple[str, ...]:
    """No route holds a part of a line, so a diamond on one stands for all its sections."""
    line = layout.sections[passage.section].line
    return layout.lines[line].sections if line else (passage.section,)


def with_diamonds(track: Track, bare: Layout) -> Layout:
    """Return the layout with its diamonds and flyovers, and each leg with what crosses it."""
    places = _declared(track, _drawn(track))
    diamonds = tuple(place for place in places if not place.over)
    crossed: dict[tuple[str, int], dict[str, None]] = {}
    for diamond in diamonds:
        for own, other in (diamond.passages, diamond.passages[::-1]):
            for name in _whole_line(bare, own):
                crossed.setdefault((name, own.leg), {}).update(
                    dict.fromkeys(_whole_line(bare, other))
                )
    sections = dict(bare.sections)
    for (name, index), others in crossed.items():
        legs = list(sections[name].legs)
        legs[index] = replace(legs[index], crosses=tuple(others))
        sections[name] = replace(sections[name], legs=tuple(legs))
    flyovers = tuple(place for place in places if place.over)
    return replace(bare, sections=sections, diamonds=diamonds, flyovers=flyovers)


def lines_crossed(layout: Layout) -> Iterator[Reason]:
    """Yield a warning for each line with a diamond on it: its author may have meant a flyover."""
    crossed = (
        (line, other)
        for diamond in layout.diamonds
        for own, other in (diamond.sections, diamond.sections[::-1])
        if (line := layout.sections[own].line)
    )
    for line, other in dict.fromkeys(crossed):
        text = Text(
            f"Pruga {line} siječe odsjek {other} u razini, pa se ne mogu rabiti istodobno. Ako "
            "jedan kolosijek prelazi iznad drugoga, navedite ih pod »flyovers«.",
            f"Line {line} crosses section {other} on the level, so they cannot be used at once. "
            "If one track passes over the other, list them under ‘flyovers’.",
        )
        yield Reason("placement", line, None, text, 17)
