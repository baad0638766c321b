"""Drawings for the tests of what stands beside the track, and ways to measure them."""

from functools import cache, reduce

from aspects.interlocking.layouts.walks import legs_from
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edits import apply

SIGNALS = {"type": "place-signals"}


def track(*points):
    return {"type": "track", "points": points}


def drop(tool, x, y, **more):
    return {"type": "drop", "tool": tool, "at": [x, y], **more}


def setting(element_id, key, value):
    return {"type": "set", "id": element_id, "key": key, "value": value}


def edited(document, *edits):
    return reduce(apply, edits, document)


def drawn(*edits):
    return edited(Document.blank("Proba"), *edits)


@cache
def loop():
    """T1 lies above T2, from x = 20 to 40. Each line is 3000 m long."""
    return drawn(track((0, 0), (60, 0)), track((20, 0), (30, -2), (40, 0)))


@cache
def signalled_loop():
    return edited(loop(), SIGNALS)


def plain_line(braking=1000, speed=100):
    """One section of 10 km, at 100 m for each unit of the drawing."""
    return Document.read(
        f"format: 2\nname: Pruga\nspeed: {speed}\nbraking_distance: {braking}\n"
        "sections: {L: {length: 10000, points: [[0, 0], [100, 0]]}}\nlines: {L: {sections: [L]}}"
    )


def boards(document, direction):
    """Return the entry and offset of each marker for one direction, in the order they are met."""
    own = [m for m in document["markers"].values() if m["direction"] == direction]
    own.sort(key=lambda marker: marker["offset"], reverse=direction == "west")
    return [(marker["entry"], marker["offset"]) for marker in own]


def metres(layout, start, end):
    """Return the distance straight ahead from one thing of a layout to another."""
    things = {**layout.signals, **layout.markers, **layout.crossings}
    first, second = things[start], things[end]
    for near, leg in legs_from(layout, first.section, first.offset, first.direction):
        if leg.section == second.section:
            length = layout.sections[leg.section].length
            return near + (second.offset if first.direction == "east" else length - second.offset)
    raise AssertionError(f"{end} is not ahead of {start}")
