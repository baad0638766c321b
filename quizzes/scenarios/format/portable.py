"""Portable signs, which a scenario puts up beside the track while its station stays as it is.

The station editor knows their distances, so they are set out on a copy of its document.
Conditions name these boards, so their places and their order are part of the scenario format.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.layout import Direction, Leg, Marker, opposite
from aspects.interlocking.layouts import boards
from aspects.text import Text
from quizzes.scenarios.format.green_discs import put_up_green_discs
from quizzes.scenarios.format.problems import Problems, quotable
from quizzes.scenarios.format.schema import PortableEntry
from quizzes.scenarios.lineside import Placed
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course, free_set_name, set_of
from quizzes.scenarios.stations.editor.trackside.stretches import STEMS, MarkStretch

LENGTH = 200  # metres, where the file gives none
RUN_UP = 100  # metres left between the drawing's edge and the first board, where there is room
DISC_ON_LINE, DISC_IN_STATION = 100, 50  # art. 57(3): metres before the place that it protects
_STEMS = STEMS | {"stop": "LS", "sign": "PZ"}


class Stand(NamedTuple):
    """One entry of `portable`, as it has been put up."""

    name: str
    at: int  # metres from its section's west end
    length: int
    boards: tuple[str, ...]  # the names of its markers


def _span(course: Course, entry: PortableEntry) -> tuple[int, int]:
    """Return its ends. Left to itself it lies mid-section, or where both its warnings fit."""
    start, room = course.starts[entry.section], course.network.pieces[entry.section].length
    length = 0 if entry.kind == "sign" else entry.length or min(LENGTH, room)
    if entry.at is not None:
        if entry.at > room:
            raise RefusedError(
                f"Taj je odsjek dug samo {room} m.", f"That section is only {room} m long."
            )
        return start + entry.at, start + entry.at + length
    warning = course.lineside(entry.section).braking_distance + DISC_ON_LINE * (
        entry.kind == "stop"
    )
    west = start + max(room - length, 0) // 20 * 10
    for margin in (warning, warning + RUN_UP):
        least, most = max(margin, start), min(course.length - margin, start + room) - length
        west = min(max(west, least), most) if least <= most else west
    return west, west + length


def _red_discs(course: Course, section: str, span: tuple[int, int]) -> list[Placed]:
    """Art. 57(3) and 57(9). In a station they go no further than the fouling points."""
    lineside = course.lineside(section)
    on_line = bool(course.network.pieces[section].line)
    before = DISC_ON_LINE if on_line else DISC_IN_STATION
    west, east = span[0] - before, span[1] + before
    if not on_line:  # art. 57(12)a
        track = course.plain_stretch(section)
        west, east = max(west, track[0]), min(east, max(track[1], span[1]))
    discs = course.off_switches(west, "west"), course.off_switches(east, "east")
    lineside.both_ways(boards.RED, discs)
    return lineside.placed


def _places_before(
    layout: il.Layout, leg: Leg, side: Direction, metres: int
) -> Iterator[tuple[str, int]]:
    """Yield the section and offset so far beyond a leg's end, on each way, and off the switches."""
    for ahead in layout.legs_from(leg.end(side), side):
        section = layout.sections[ahead.section]
        if metres <= section.length and section.plain:
            yield (
                section.name,
                max(metres, 0) if side == "east" else section.length - max(metres, 0),
            )
        else:
            yield from _places_before(layout, ahead, side, metres - section.length)


def _announce(document: Document, layout: il.Layout, name: str, braking: int) -> None:
    """Art. 57(4): a yellow disc the braking distance before each red one, on every way to it."""
    for disc in [document["markers"][board] for board in set_of(document, name)]:
        section, side = layout.sections[disc["section"]], opposite(disc["direction"])
        room = disc["offset"] if side == "west" else section.length - disc["offset"]
        places = [(section.name, disc["offset"] + AHEAD[side] * braking)]
        if room < braking:
            places = [*dict.fromkeys(_places_before(layout, section.legs[0], side, braking - room))]
        keys = {"entry": boards.YELLOW, "direction": disc["direction"]}
        for place, offset in places:
            course = Course(document, place)
            course.put_up(name, [Placed("markers", name, course.place(place, offset), keys)])


def _put_up(document: Document, layout: il.Layout, entry: PortableEntry) -> Stand:
    if entry.section not in layout.sections or not layout.sections[entry.section].plain:
        name = quotable(entry.section)
        raise RefusedError(
            f"»{name}« nije odsjek bez skretnice.", f"‘{name}’ is not a section without a switch."
        )
    name = entry.name or free_set_name(document, _STEMS[entry.kind])
    if set_of(document, name):
        raise RefusedError(
            f"Naziv »{name}« već je upotrijebljen.", f"The name ‘{name}’ is already used."
        )
    course = Course(document, entry.section)
    west, east = _span(course, entry)
    if east > course.length:
        raise RefusedError(
            "Dionica seže izvan sheme. Skratite je ili pomaknite prema zapadu.",
            "The stretch runs off the layout. Shorten it, or move it to the west.",
        )
    if entry.kind == "sign":
        if not entry.entry:
            raise RefusedError("Odaberite znak.", "Choose the sign.")
        keys = {"entry": entry.entry, "direction": entry.direction, "speed": entry.speed}
        things = [Placed("markers", name, west, {key: v for key, v in keys.items() if v})]
    elif entry.kind == "stop":
        things = _red_discs(course, entry.section, (west, east))
    else:
        stretch = MarkStretch(tool=entry.kind, start=(0, 0), end=(0, 0), speed=entry.speed)
        things = stretch.boards_between(course, west, east)
    course.put_up(name, things)
    if entry.kind == "stop" and layout.sections[entry.section].line:
        _announce(document, layout, name, course.lineside(entry.section).metres("zuti-lopar"))
    at = west - course.starts[entry.section]
    return Stand(name, at, east - west, tuple(set_of(document, name)))


def _with_green_discs(
    document: Document, entries: tuple[PortableEntry, ...], stands: list[Stand]
) -> list[Stand]:
    """They are put up last, when it is known which tracks are closed or slow."""
    complete = []
    for entry, stand in zip(entries, stands, strict=True):
        if entry.kind == "stop":
            middle = min(
                stand.at + stand.length // 2, document["sections"][entry.section]["length"]
            )
            put_up_green_discs(document, stand.name, entry.section, middle)
            stand = stand._replace(boards=tuple(set_of(document, stand.name)))
        complete.append(stand)
    return complete


class _Misplaced(ValueError):
    def __init__(self, index: int, text: Text) -> None:
        super().__init__(text.en)
        self.index, self.text = index, text


@lru_cache(maxsize=16)
def _furnished(
    layout: il.Layout, source: str, entries: tuple[PortableEntry, ...]
) -> tuple[il.Layout, tuple[Stand, ...]]:
    document = Document.read(source).copy()
    own, stands = set(document["markers"]), []
    markers: dict[str, Marker] = {}
    for index, entry in enumerate(entries):
        try:
            stands.append(_put_up(document, layout, entry))
            if index == len(entries) - 1:
                stands = _with_green_discs(document, entries, stands)
            # Reading the whole again checks the sign, and finds its point on the drawing.
            if entry.kind == "sign" or index == len(entries) - 1:
                markers = dict(document.layout().markers)
        except RefusedError as error:
            raise _Misplaced(index, error.text) from None
        except il.LayoutError as error:
            raise _Misplaced(index, error.problems[0].text) from None
    added = {name: markers[name] for name in document["markers"] if name not in own}
    shared = own - set(document["markers"])  # art. 57(20): a yellow disc now stands further out
    kept = {name: marker for name, marker in layout.markers.items() if name not in shared}
    standing = (
        stand._replace(boards=tuple(name for name in stand.boards if name in added))
        for stand in stands
    )
    return replace(layout, markers=kept | added), tuple(standing)


def furnished(
    layout: il.Layout, source: str, entries: list[PortableEntry], problems: Problems
) -> tuple[il.Layout, tuple[Stand, ...]]:
    """Return the layout with these signs among its markers, and how each entry stands."""
    try:
        return _furnished(layout, source, tuple(entries)) if entries else (layout, ())
    except _Misplaced as error:
        problems.add(("portable", error.index), error.text)
        problems.stop_if_any()
        raise
