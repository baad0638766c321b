"""The side panel's fields of what stands beside the track."""

from collections.abc import Iterator

from aspects.catalogue.loader import load_catalogue
from aspects.drawing.adjustable import parameters
from aspects.interlocking.layouts.trackside import TIME_LIMIT
from aspects.interlocking.reasons import signalling
from aspects.interlocking.systems import tables
from aspects.text import Text
from quizzes.scenarios.stations.editor import stations
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside import crossings, direction_letters, repeaters
from quizzes.scenarios.stations.editor.trackside.course import Course
from quizzes.scenarios.stations.editor.trackside.dropping import has_speed
from quizzes.scenarios.stations.editor.trackside.field import (
    ASSUMED,
    LENGTH,
    SECONDS,
    WAYS,
    Field,
    choice,
    flag,
    number,
)
from quizzes.scenarios.stations.editor.trackside.signals import REPORTING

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
_DIRECTION = Text("Vrijedi za vožnju", "For trains running")
_INVALID = Text("Ne vrijedi (prekrižen)", "Out of use (crossed out)")


def signal_flags(entry: Entry) -> list[str]:
    """Return the options that suit a signal's kind and system."""
    kind = entry["kind"]
    system = tables().systems.get(entry.get("system") or tables().defaults[kind])
    if system is None:
        return []
    suits = {
        "speed_indicator": system.indicator and kind == "entry" and not entry.get("independent"),
        "departure_light": system.departure and kind == "exit",
        "group": kind == "exit",
        "technical": kind == "boundary",
        "independent": system.name in ("one-meaning", "semaphore"),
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


def signal(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    kind, network = entry["kind"], Network(document)
    systems = {
        key: SYSTEMS[key]
        for key, system in tables().systems.items()
        if kind in system.kinds and key in SYSTEMS
    }
    if len(systems) > 1:
        yield choice(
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
        yield Field("direction", _DIRECTION, "choice", meeting[1], choices=WAYS)
    for key in signal_flags(entry):
        yield flag(entry, key, *SIGNAL_FLAGS[key])
    yield from repeaters.fields(document, name)
    yield flag(entry, "invalid", _INVALID, "76")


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


def marker(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    if has_speed(entry["entry"]):
        yield number(entry, "speed", Text("Brzina (km/h)", "Speed (km/h)"), (5, 160, 5))
    if entry["entry"] == direction_letters.INDICATOR:
        yield from direction_letters.fields(document, entry)
    if not entry.get("letters"):
        yield from _shown_values(entry)
    yield choice(entry, "direction", _DIRECTION, WAYS)
    yield from _offset(document, entry)
    yield flag(entry, "invalid", _INVALID, "76")


def crossing(document: Document, name: str, entry: Entry) -> Iterator[Field]:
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
        yield number({"time_limit": TIME_LIMIT} | entry, "time_limit", label, SECONDS, note=ASSUMED)


def derailer(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    yield flag(entry, "old", Text("Stari signal iskliznice", "The old type of signal"), "79")
    yield from _offset(document, entry)


def platform(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    most = document["sections"].get(entry["section"], entry)["length"]
    yield number(entry, "length", LENGTH, (10, most, 1))
    sides = {
        "north": Text("Iznad kolosijeka", "Above the track"),
        "south": Text("Ispod kolosijeka", "Below the track"),
    }
    yield choice({"side": "south"} | entry, "side", Text("Na crtežu", "On the drawing"), sides)
    yield from _offset(document, entry)


def turntable(document: Document, name: str, entry: Entry) -> Iterator[Field]:
    return _offset(document, entry)
