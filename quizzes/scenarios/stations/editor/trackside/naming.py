"""The names that new signals get. The rulebook gives none, so they follow the built-in stations."""

import re

from aspects.interlocking.layout import Direction
from quizzes.scenarios.stations.editor import names, stations
from quizzes.scenarios.stations.editor.document import Document

# By kind: for eastbound trains, and for westbound ones.
_LETTERS = {
    "entry": "AB",
    "exit": "ED",
    "protective": "CF",
    "block": "PQ",
    "boundary": "GH",
    "shunting": "MM",
}
_BEFORE_SUBJECT = {"distant": "P", "repeater": "Pp"}


def signal_name(
    document: Document, prefix: str | None, kind: str, direction: Direction, behind: str
) -> str:
    """Return a free name for a signal at a joint. One at the end of track T3 is E3 or D3."""
    letter = _LETTERS[kind][direction == "west"]
    track = re.match(r"T(\d{1,3})", stations.label(document, behind))
    if kind in ("exit", "boundary") and track:
        wanted = f"{prefix}.{letter}{track[1]}" if prefix else letter + track[1]
        if wanted not in names.taken(document):
            return wanted
    return stations.free_name(document, prefix, letter, bare=kind in ("entry", "protective"))


def reporting_name(document: Document, kind: str, subject: str) -> str:
    """Return a free name for a distant signal, as in PA, a repeater or a control signal."""
    if kind == "control":
        return names.free_name(document, "KS")
    stem = _BEFORE_SUBJECT[kind] + stations.label(document, subject)
    return stations.free_name(document, stations.prefix_of(document, subject), stem[:24], bare=True)
