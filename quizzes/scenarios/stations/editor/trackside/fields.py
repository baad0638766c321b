"""The side panel's fields: what can be set on each element, in plain words."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from aspects.catalogue.distances import BRAKING_DISTANCES
from aspects.catalogue.loader import load_catalogue
from aspects.drawing.adjustable import parameters
from aspects.interlocking.layouts.schema import LayoutFile, TimesEntry
from aspects.interlocking.layouts.trackside import TIME_LIMIT
from aspects.interlocking.reasons import signalling
from aspects.interlocking.systems import tables
from aspects.text import Text
from quizzes.scenarios.stations.editor import stations
from quizzes.scenarios.stations.editor.areas import area_at, areas_of
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside import crossings
from quizzes.scenarios.stations.editor.trackside.course import Course
from quizzes.scenarios.stations.editor.trackside.dropping import has_speed
from quizzes.scenarios.stations.editor.trackside.signals import REPORTING

Value = bool | int | float | str | None


@dataclass(frozen=True)
class Field:
    """`kind` is `text`, `number`, `choice` or `flag`. An optional one may be left empty."""

    key: str
    label: Text
    kind: str
    value: Value
    limits: tuple[float, float, float] | None = None  # the least, the most and the step
    choices: dict[str, Text] = field(default_factory=dict)
    optional: bool = False
    rule: str | None = None


SYSTEMS = {
    "two-meaning": Text("Svjetlosni, dvoznačni", "Light, two-meaning"),
    "one-meaning": Text("Svjetlosni, jednoznačni", "Light, one-meaning"),
    "semaphore": Text("Likovni", "Semaphore"),
    "shield": Text("Štitni", "Shield signal"),
    "distant": Text("Svjetlosni", "Light"),
    "semaphore-distant": Text("Likovni", "Semaphore"),
    "control": Text("Obični", "Ordinary"),
    "short-control": Text("Na skraćenom razmaku", "At a shortened distance"),
    "old-control": Text("Stari", "Old type"),
    "auxiliary-control": Text("Pomoćni", "Auxiliary"),
    **{
        f"bistrica-{kind}": Text("Ilirska Bistrica", "Ilirska Bistrica")
        for kind in ("entry", "exit", "distant")
    },
    **{f"sezana-{kind}": Text("Sežana", "Sežana") for kind in ("entry", "exit", "distant")},
}
SIGNAL_FLAGS = {
    "speed_indicator": (Text("Pokazivač brzine", "Speed indicator"), "15(5)"),
    "departure_light": (Text("Svjetlosni »Polazak«", "»Polazak« light"), "52(20)"),
    "group": (Text("Skupinski izlazni signal", "Group exit signal"), "5(3)"),
    "technical": (
        Text("Dijeli kolosijek iz tehničkih razloga", "Divides the track for technical reasons"),
        "15(6)",
    ),
    "independent": (
        Text("Nije u ovisnosti sa skretnicama", "Does not depend on the switches"),
        "4(15)",
    ),
    "normally_clear": (Text("Redovno dopušta vožnju", "Normally shows proceed"), "6(39)"),
}
_WAYS = {
    "east": Text("Prema istoku →", "Eastbound →"),
    "west": Text("← Prema zapadu", "← Westbound"),
}
_WIRES = {
    "25kV": Text("25 kV", "25 kV"),
    "3kV": Text("3 kV", "3 kV"),
    "none": Text("Nema ga", "None"),
}
_BRAKING = {str(metres): Text(f"{metres} m", f"{metres} m") for metres in BRAKING_DISTANCES}
_TIMES = {
    "switch": Text("Prebacivanje skretnice (s)", "Throwing a switch (s)"),
    "barrier": Text("Zatvaranje prijelaza (s)", "Closing a crossing (s)"),
    "overlap": Text("Razrješenje puta proklizavanja (s)", "Releasing an overlap (s)"),
    "approach": Text("Razrješenje opozvanoga voznog puta (s)", "Releasing a cancelled route (s)"),
    "emergency": Text("Prisilno razrješenje (s)", "Emergency release (s)"),
}
_NAME, _LENGTH = Text("Naziv", "Name"), Text("Duljina (m)", "Length (m)")
_WIRE, _BRAKES = Text("Vozni vod", "Overhead wire"), Text("Zaustavni put", "Braking distance")
_DIRECTION = Text("Vrijedi za vožnju", "For trains running")
_INVALID = Text("Ne vrijedi (prekrižen)", "Out of use (crossed out)")
_SPEEDS, _LENGTHS, _SECONDS = (10, 160, 1), (10, 50_000, 1), (1, 3600, 1)


def _number(
    entry: Entry, key: str, label: Text, limits: tuple[float, float, float], optional: bool = False
) -> Field:
    return Field(key, label, "number", entry.get(key), limits, optional=optional)


def _choice(entry: Entry, key: str, label: Text, choices: dict[str, Text]) -> Field:
    return Field(key, label, "choice", entry.get(key, ""), choices=choices)


def _flag(entry: Entry, key: str, label: Text, article: str | None = None) -> Field:
    return Field(key, label, "flag", entry.get(key, False), rule=article and signalling(article))


def _inherited(choices: dict[str, Text]) -> dict[str, Text]:
    return {"": Text("Kao i drugdje", "As elsewhere"), **choices}


def layout_fields(document: Document) -> Iterator[Field]:
    data = {key: known.default for key, known in LayoutFile.model_fields.items()} | document.data
    yield Field("name", _NAME, "text", data["name"], (1, 80, 1))
    yield _number(data, "speed", Text("Dopuštena brzina (km/h)", "Line speed (km/h)"), _SPEEDS)
    yield _choice(data, "braking_distance", _BRAKES, _BRAKING)
    yield _choice(data, "wire", _WIRE, _WIRES)
    yield _number(
        data, "shunting_speed", Text("Brzina manevriranja (km/h)", "Shunting speed (km/h)"), _SPEEDS
    )
    yield _number(
        data, "overlap_length", Text("Put proklizavanja (m)", "Overlap (m)"), (10, 500, 1)
    )
    sides = {"right": Text("Desno", "On the right"), "left": Text("Lijevo", "On the left")}
    yield _choice(data, "signal_side", Text("Signali stoje", "Signals stand"), sides)
    times = TimesEntry().model_dump() | document.data.get("times", {})
    for key, label in _TIMES.items():
        yield Field(f"times.{key}", label, "number", times[key], _SECONDS)


def _section(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    yield _number(entry, "length", _LENGTH, _LENGTHS)
    rise = Text("Uspon prema istoku (‰)", "Rise towards the east (‰)")
    yield Field("gradient", rise, "number", entry.get("gradient", 0), (-35, 35, 0.1))
    yield _choice(entry, "wire", _WIRE, _inherited(_WIRES))


def _switch(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    yield _number(
        entry, "speed", Text("Brzina u skretanje (km/h)", "Speed over the curve (km/h)"), _SPEEDS
    )
    yield _number(entry, "length", _LENGTH, _LENGTHS)


def _line(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    yield _flag(entry, "block", Text("Automatski pružni blok", "Automatic block"))
    both = {"": Text("Oba smjera", "Both directions"), **_WAYS}
    yield _choice(
        entry, "regular_direction", Text("Pravilan kolosijek za smjer", "The right track for"), both
    )
    if "regular_direction" in entry:
        wrong = Text("Brzina po nepravilnom kolosijeku (km/h)", "Speed on the wrong track (km/h)")
        yield _number(entry, "wrong_track_speed", wrong, _SPEEDS, optional=True)
    consent = {"consent": entry.get("regular_direction", "east")} | entry
    yield _choice(consent, "consent", Text("Privola na početku", "Consent at the start"), _WAYS)
    own = Text("Brzina na toj pruzi (km/h)", "This line's speed (km/h)")
    yield _number(entry, "speed", own, _SPEEDS, optional=True)
    yield _choice(entry, "braking_distance", _BRAKES, _inherited(_BRAKING))
    yield _choice(entry, "wire", _WIRE, _inherited(_WIRES))
    yield _flag(entry, "local", Text("Pruga za lokalni promet", "A line for local traffic"), "7(5)")


def signal_flags(entry: Entry) -> list[str]:
    """Return the options that suit a signal's kind and system."""
    kind = entry["kind"]
    system = tables().systems.get(entry.get("system") or tables().defaults[kind])
    suits = {
        "speed_indicator": system
        and system.indicator
        and kind == "entry"
        and not entry.get("independent"),
        "departure_light": system and system.departure and kind == "exit",
        "group": kind == "exit",
        "technical": kind == "boundary",
        "independent": system and system.name in ("one-meaning", "semaphore"),
        "normally_clear": kind == "protective",
    }
    return [key for key in SIGNAL_FLAGS if suits[key]]


def subject_place(document: Document, course: Course, entry: Entry) -> tuple[int, str] | None:
    """Return where a reporting signal's subject is on its course, and the direction to it."""
    if crossing := document["crossings"].get(entry.get("for", "")):
        for section, offset in crossings.tracks_of(crossing).items():
            if section in course.starts:
                return course.place(section, offset), entry.get("direction", "east")
    between = document["signals"].get(entry.get("for", ""), {}).get("between")
    if between and between[0] in course.starts and (meeting := course.network.meeting(*between)):
        return course.end_of(between[0], meeting[1]), meeting[1]
    return None


def _signal(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    kind, network = entry["kind"], Network(document)
    systems = {
        key: SYSTEMS[key]
        for key, system in tables().systems.items()
        if kind in system.kinds and key in SYSTEMS
    }
    if len(systems) > 1:
        yield _choice(
            {"system": tables().defaults[kind]} | entry, "system", Text("Izvedba", "Type"), systems
        )
    if kind in REPORTING and entry.get("section") in network.pieces:
        course = Course(document, entry["section"])
        if subject := subject_place(document, course, entry):
            metres = abs(subject[0] - course.place(entry["section"], entry.get("offset", 0)))
            label = Text("Udaljenost do {name} (m)", "Distance to {name} (m)")
            yield Field(
                "distance",
                label.format(name=stations.label(document, entry["for"])),
                "number",
                metres,
                (1, 50_000, 1),
            )
    meeting = network.meeting(*entry["between"]) if "between" in entry else None
    if meeting and kind not in ("entry", "protective"):
        yield Field("direction", _DIRECTION, "choice", meeting[1], choices=_WAYS)
    for key in signal_flags(entry):
        yield _flag(entry, key, *SIGNAL_FLAGS[key])
    yield _flag(entry, "invalid", _INVALID, "76")


def _offset(document: Document, entry: Entry) -> Iterator[Field]:
    if section := document["sections"].get(entry["section"]):
        label = Text(
            "Od zapadnog kraja odsjeka {name} (m)", "From the west end of section {name} (m)"
        )
        most = section["length"] - entry.get("length", 0)
        offset = entry.get("offset", round(most / 2))
        yield Field(
            "offset",
            label.format(name=stations.label(document, entry["section"])),
            "number",
            offset,
            (0, most, 1),
        )


def _shown_values(entry: Entry) -> Iterator[Field]:
    sign, shows = load_catalogue().entries.get(entry["entry"]), entry.get("shows", {})
    looks = [form.look for form in sign.forms] if sign else []
    if len(slopes := {getattr(look, "slope", None) for look in looks}) > 1:
        choices = {
            "rising": Text("Uspon", "Rising"),
            "falling": Text("Pad", "Falling"),
            "level": Text("Vodoravno", "Level"),
        }
        slope = shows.get("slope", getattr(looks[0], "slope", ""))
        yield Field(
            "shows.slope",
            Text("Pruga dalje", "The line ahead"),
            "choice",
            slope,
            choices={key: label for key, label in choices.items() if key in slopes},
        )
        looks = [look for look in looks if getattr(look, "slope", None) == slope]
    for key, known in (parameters(looks[0]) if looks else {}).items():
        value = shows.get(key, known.value)
        if known.choices:
            yield Field(f"shows.{key}", known.label, "choice", value, choices=dict(known.choices))
        elif key != "speed":
            limits = (known.minimum or 0, known.maximum or 0, known.step or 1)
            yield Field(
                f"shows.{key}",
                known.label,
                "number",
                int(value) if str(value).isdecimal() else None,
                limits,
            )


def _marker(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    if has_speed(entry["entry"]):
        yield _number(entry, "speed", Text("Brzina (km/h)", "Speed (km/h)"), (5, 160, 5))
    if not entry.get("letters"):
        yield from _shown_values(entry)
    yield _choice(entry, "direction", _DIRECTION, _WAYS)
    yield from _offset(document, entry)
    yield _flag(entry, "invalid", _INVALID, "76")


def _crossing(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    pieces = Network(document).pieces
    if not all(section in pieces for section in crossings.tracks_of(entry)):
        return
    ways = {
        "route": Text("Vozni put", "The route"),
        "control": Text("Vlak, uz kontrolne signale", "The train, with control signals"),
        "remote": Text("Vlak, uz daljinsku kontrolu", "The train, with remote supervision"),
    }
    by_train = entry.get("operated_by") == "train"
    if any(pieces[section].line for section in crossings.tracks_of(entry)) and by_train:
        del ways["route"]
    worked = (crossings.supervision_of(document, name) or "control") if by_train else "route"
    yield Field(
        "worked",
        Text("Uključuje ga", "Worked by"),
        "choice",
        worked,
        choices=ways,
        rule=signalling("35(1)"),
    )
    if by_train:
        label = Text(
            "Vrijeme za prolazak od uključne točke (s)", "Time allowed from the switch-on point (s)"
        )
        yield _number({"time_limit": TIME_LIMIT} | entry, "time_limit", label, _SECONDS)


def _derailer(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    yield _flag(entry, "old", Text("Stari signal iskliznice", "The old type of signal"), "79")
    yield from _offset(document, entry)


def _platform(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    most = document["sections"].get(entry["section"], entry)["length"]
    yield _number(entry, "length", _LENGTH, (10, most, 1))
    sides = {
        "north": Text("Iznad kolosijeka", "Above the track"),
        "south": Text("Ispod kolosijeka", "Below the track"),
    }
    yield _choice({"side": "south"} | entry, "side", Text("Na crtežu", "On the drawing"), sides)
    yield from _offset(document, entry)


def _turntable(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    return _offset(document, entry)


_FIELDS = {
    "sections": _section,
    "switches": _switch,
    "double_slips": _switch,
    "lines": _line,
    "signals": _signal,
    "markers": _marker,
    "crossings": _crossing,
    "derailers": _derailer,
    "platforms": _platform,
    "turntables": _turntable,
}


def element_fields(document: Document, group: str, name: str) -> Iterator[Field]:
    yield Field("name", _NAME, "text", stations.label(document, name), (1, stations.MAX_NAME, 1))
    if group in _FIELDS:
        yield from _FIELDS[group](document, name, document[group][name])
    network = Network(document)
    area = area_at(network, stations.home_section(document, group, name) or "")
    several = len(areas_of(network)) > 1 or stations.listed(document)
    if area and several and group in ("sections", "switches", "signals"):
        station = stations.listed(document).get(stations.area_prefix(document, area) or "", {})
        yield Field(
            "station", Text("Kolodvor", "Station"), "text", station.get("name", ""), (1, 40, 1)
        )
