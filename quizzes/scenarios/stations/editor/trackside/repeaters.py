"""The repeater of a main signal that the terrain hides (art. 7(11), 12(5)-(6)).

A drawing has no terrain, so the user says which signals those are.
"""

from collections.abc import Iterator
from math import ceil

from aspects.catalogue.loader import load_catalogue
from aspects.interlocking.layout import MAIN_KINDS, opposite
from aspects.interlocking.reasons import signalling
from aspects.interlocking.systems import tables
from aspects.text import Text
from quizzes.scenarios.stations.editor import names, stations
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course
from quizzes.scenarios.stations.editor.trackside.field import Field
from quizzes.scenarios.stations.editor.trackside.naming import reporting_name
from quizzes.scenarios.stations.editor.trackside.signals import guards

LIGHT_SYSTEMS = ("one-meaning", "two-meaning")  # art. 11(1)
_LABEL = Text("Teren ga zaklanja, pa ima ponavljač", "The terrain hides it, so it has a repeater")


def _repeaters(document: Document, name: str) -> list[str]:
    return [
        other
        for other, signal in document["signals"].items()
        if signal["kind"] == "repeater" and signal.get("for") == name
    ]


def _sighting_distance(speed: int) -> int:
    """Art. 7(9)-(10). It is a minimum, so a fraction of a metre rounds up."""
    table = next(row for row in load_catalogue().frame.distances.by_speed if "7(9)" in row.refs)
    return ceil(table.at(speed) or 0)


def fields(document: Document, name: str) -> Iterator[Field]:
    entry = document["signals"][name]
    system = entry.get("system") or tables().defaults[entry["kind"]]
    if entry["kind"] in MAIN_KINDS and system in LIGHT_SYSTEMS and not entry.get("invalid"):
        repeated = bool(_repeaters(document, name))
        yield Field("repeater", _LABEL, "flag", repeated, rule=signalling("12(5)"))


def set_repeated(document: Document, name: str, wanted: bool) -> None:
    """Put a repeater at the signal's sighting distance, or take its repeaters away."""
    standing = _repeaters(document, name)
    for other in () if wanted else standing:
        names.remove(document, "signals", other)
    if standing or not wanted:
        return
    between = document["signals"][name].get("between", ())
    meeting = Network(document).meeting(*between) if between else None
    if not meeting:
        raise RefusedError(
            "Najprije postavite signal na kolosijek.", "Put the signal on the track first."
        )
    direction = meeting[1]
    course = Course(document, between[0])
    metres = _sighting_distance(course.lineside(between[0]).speed)
    post = course.end_of(between[0], direction)
    place = course.off_switches(post - AHEAD[direction] * metres, opposite(direction))
    earlier = (
        course.end_of(signal["between"][0], direction)
        for (_, heading), other in guards(document).items()
        if heading == direction
        and (signal := document["signals"][other])["kind"] in MAIN_KINDS
        and signal["between"][0] in course.starts
    )
    spot = course.locate(place)
    if not spot or any(0 < AHEAD[direction] * (post - at) <= abs(post - place) for at in earlier):
        label = stations.label(document, name)
        raise RefusedError(
            f"Ponavljač stoji barem {metres} m ispred signala {label} (Signalni pravilnik 12(6)), "
            "a ondje za njega nema mjesta. Produljite kolosijek.",
            f"A repeater stands at least {metres} m before signal {label} (Signalni pravilnik "
            "12(6)), and there is no room for it. Lengthen the track.",
        )
    repeater = {"kind": "repeater", "for": name} | spot
    document["signals"][reporting_name(document, "repeater", name)] = repeater
