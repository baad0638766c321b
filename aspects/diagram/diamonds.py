"""Where a section crosses another: on the level at a diamond, or at a flyover."""

from collections.abc import Callable, Iterator
from html import escape
from itertools import pairwise
from math import atan2, degrees

from aspects.diagram import model
from aspects.diagram.space import Space, text_width
from aspects.interlocking import layout as track
from aspects.text import Text

NAME_HEIGHT = 12
_SHAPES = {
    "diamond": '<path class="d-diamond" d="M-15 0L0-13 15 0 0 13z"/>',
    "over": '<path class="d-deck" d="M-16-9h32v18h-32z"/>'
    '<path class="d-post" d="M-21-14l5 5h32l5-5M-21 14l5-5h32l5 5"/>',
}
WORDS = {
    "diamond": Text("križište s odsjekom {other}", "a diamond with section {other}"),
    "over": Text("prelazi iznad odsjeka {other}", "passes over section {other}"),
    "under": Text("prolazi ispod odsjeka {other}", "passes under section {other}"),
}


def meetings(
    layout: track.Layout, scale: Callable[[track.Point], model.Point], space: Space, section: str
) -> Iterator[model.Meeting]:
    """Yield the places where a section crosses another. The first of the two shows the name."""
    for place in (*layout.diamonds, *layout.flyovers):
        for own, other in (place.passages, place.passages[::-1]):
            if own.section != section:
                continue
            x, y = scale(place.point)
            corners = layout.sections[section].legs[own.leg].points
            ends = next(pair for pair in pairwise(corners) if place.point[0] <= pair[1][0])
            (x1, y1), (x2, y2) = map(scale, ends)
            label = None
            if place.name and own is place.passages[0]:
                middles = [(x, y - 32), (x, y + 32), (x - 40, y), (x + 40, y)]
                label = space.place(middles, text_width(place.name), NAME_HEIGHT)
            yield model.Meeting(
                at=(x, y),
                other=other.section,
                level="over" if place.over == section else "under" if place.over else "diamond",
                turn=round(degrees(atan2(y2 - y1, x2 - x1))),
                name=place.name or "",
                label=label,
            )


def symbols(section: model.Section) -> str:
    """Return what is drawn beneath the section's own track."""
    drawn = ""
    for meeting in section.meetings:
        x, y = meeting.at
        turn = meeting.turn if meeting.level == "over" else 0
        if shape := _SHAPES.get(meeting.level):
            drawn += f'<g transform="translate({x} {y})rotate({turn})">{shape}</g>'
        if meeting.label:
            x, y = meeting.label
            drawn += f'<text class="d-note" x="{x}" y="{y}">{escape(meeting.name)}</text>'
    return drawn


def bridges_last(sections: list[model.Section]) -> list[model.Section]:
    """Return the sections in an order that draws a flyover on top of the track beneath it."""
    return sorted(sections, key=lambda section: any(m.level == "over" for m in section.meetings))
