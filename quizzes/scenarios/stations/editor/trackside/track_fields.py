"""The side panel's fields of the whole layout, and of its sections, switches and lines."""

from collections.abc import Iterator

from aspects.catalogue.distances import BRAKING_DISTANCES
from aspects.interlocking.layouts.schema import LayoutFile, TimesEntry
from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.trackside import curves
from quizzes.scenarios.stations.editor.trackside.field import (
    ASSUMED,
    LENGTH,
    LENGTHS,
    SECONDS,
    SPEEDS,
    WAYS,
    Field,
    choice,
    flag,
    number,
)

NAME = Text("Naziv", "Name")
_WIRE = Text("Vozni vod", "Overhead wire")
_WIRES = {
    "25kV": Text("25 kV", "25 kV"),
    "3kV": Text("3 kV", "3 kV"),
    "none": Text("Nema ga", "None"),
}
_BRAKING = Text("Zaustavni put", "Braking distance")
_DISTANCES = {str(metres): Text(f"{metres} m", f"{metres} m") for metres in BRAKING_DISTANCES}
_INHERITED = {"": Text("Bez posebne postavke", "No setting of its own")}
_TIMES = {
    "switch": Text("Prebacivanje skretnice (s)", "Throwing a switch (s)"),
    "barrier": Text("Zatvaranje prijelaza (s)", "Closing a crossing (s)"),
    "overlap": Text("Razrješenje puta proklizavanja (s)", "Releasing an overlap (s)"),
    "approach": Text("Razrješenje opozvanoga voznog puta (s)", "Releasing a cancelled route (s)"),
    "emergency": Text("Prisilno razrješenje (s)", "Emergency release (s)"),
}


def layout(document: Document) -> Iterator[Field]:
    data = {key: known.default for key, known in LayoutFile.model_fields.items()} | document.data
    yield Field("name", NAME, "text", data["name"], (1, 80, 1))
    yield number(data, "speed", Text("Dopuštena brzina (km/h)", "Line speed (km/h)"), SPEEDS)
    yield choice(data, "braking_distance", _BRAKING, _DISTANCES)
    yield choice(data, "wire", _WIRE, _WIRES)
    sides = {"right": Text("Desno", "On the right"), "left": Text("Lijevo", "On the left")}
    yield choice(data, "signal_side", Text("Signali stoje", "Signals stand"), sides)
    shunting = Text("Brzina manevriranja (km/h)", "Shunting speed (km/h)")
    yield number(data, "shunting_speed", shunting, SPEEDS, note=ASSUMED)
    overlap = Text("Put proklizavanja (m)", "Overlap (m)")
    yield number(data, "overlap_length", overlap, (10, 500, 1), note=ASSUMED)
    times = TimesEntry().model_dump() | document.data.get("times", {})
    for key, label in _TIMES.items():
        yield Field(f"times.{key}", label, "number", times[key], SECONDS, note=ASSUMED)


def section(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    yield number(entry, "length", LENGTH, LENGTHS)
    rise = Text("Uspon prema istoku (‰)", "Rise towards the east (‰)")
    yield number({"gradient": 0} | entry, "gradient", rise, (-35, 35, 0.1))
    yield choice(entry, "wire", _WIRE, _INHERITED | _WIRES)
    yield from curves.fields(entry)


def switch(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    curve = Text("Brzina u skretanje (km/h)", "Speed over the curve (km/h)")
    yield number(entry, "speed", curve, SPEEDS)
    yield number(entry, "length", LENGTH, LENGTHS)


def line(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    yield flag(entry, "block", Text("Automatski pružni blok", "Automatic block"))
    regular = Text("Pravilan kolosijek za smjer", "Regular direction")
    yield choice(entry, "regular_direction", regular, {"": Text("Oba smjera", "Both"), **WAYS})
    if "regular_direction" in entry:
        wrong = Text("Brzina po nepravilnom kolosijeku (km/h)", "Speed on the wrong track (km/h)")
        yield number(entry, "wrong_track_speed", wrong, SPEEDS, optional=True)
    consent = {"consent": entry.get("regular_direction", "east")} | entry
    yield choice(consent, "consent", Text("Privola na početku", "Consent at the start"), WAYS)
    own = Text("Brzina na toj pruzi (km/h)", "This line's speed (km/h)")
    yield number(entry, "speed", own, SPEEDS, optional=True)
    yield choice(entry, "braking_distance", _BRAKING, _INHERITED | _DISTANCES)
    yield choice(entry, "wire", _WIRE, _INHERITED | _WIRES)
    yield flag(entry, "local", Text("Pruga za lokalni promet", "A line for local traffic"), "7(5)")
