"""Short ways to draw track, and to say what came of it."""

from functools import reduce

import pytest

from aspects import interlocking as il
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.network import Network


def track(*points):
    return {"type": "track", "points": list(points)}


def delete(*ids):
    return {"type": "delete", "ids": list(ids)}


MAIN = track((0, 0), (60, 0))
SECOND = track((0, 2), (60, 2))
LOOP = track((20, 0), (30, 2), (40, 0))


def edited(document, *edits):
    return reduce(apply, edits, document)


def drawn(*edits):
    return edited(Document.blank("Proba"), *edits)


def opened(station):
    return Document.read(il.station_source(station))


def refusal(document, edit):
    with pytest.raises(RefusedError) as refused:
        apply(document, edit)
    assert refused.value.text.hr != refused.value.text.en
    return refused.value.text.en


def along(document, y):
    """The sections that a train passes going straight on from the west end at this level."""
    network = Network(document)
    ends = [(at, piece) for piece, side, at in network.free_ends() if (side, at[1]) == ("west", y)]
    _, first = min(ends, key=lambda end: end[0])
    return [piece.section for piece in (first, *network.onward(first, "east"))]


def kinds_along(document, y):
    """As `along`, as the first letter of each name: Line, Switch, Track and so on."""
    return "".join(name[0] for name in along(document, y))


def metres_along(document, y):
    """How far each signal, marker and crossing is from the west end at this level."""
    layout, found, covered = document.layout(), {}, 0
    for section in along(document, y):
        for name, thing in {**layout.signals, **layout.markers, **layout.crossings}.items():
            if thing.section == section:
                found[name] = covered + thing.offset
        covered += layout.sections[section].length
    return found


def route_facts(layout):
    """Each route with all that it needs and excludes, in a form that can be compared."""
    return {
        row.route.id: (
            (row.route.kind, row.route.sections, row.route.speed, row.switches, row.crossings),
            (row.route.overlaps, row.route.flanks, row.conflicts),
        )
        for row in il.route_table(layout)
    }
