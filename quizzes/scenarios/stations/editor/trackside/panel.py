"""The side panel as JSON, and the edit that sets one of its fields."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field as Constraint
from pydantic import StrictBool, StrictFloat, StrictInt

from aspects.interlocking.layout import Direction
from aspects.text import Text
from quizzes.scenarios.stations.editor import stations
from quizzes.scenarios.stations.editor.adjusting import Rename, SetLength
from quizzes.scenarios.stations.editor.areas import area_at, areas_of
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import Edit, ElementId, RefusedError, element
from quizzes.scenarios.stations.editor.network import TRACK_GROUPS, Network
from quizzes.scenarios.stations.editor.trackside import (
    crossings,
    curves,
    direction_letters,
    repeaters,
    sign_fields,
    signals,
    track_fields,
)
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course, set_of
from quizzes.scenarios.stations.editor.trackside.distant_boards import boards_at, carrying_boards
from quizzes.scenarios.stations.editor.trackside.dropping import mark_halt
from quizzes.scenarios.stations.editor.trackside.field import Field, Value
from quizzes.scenarios.stations.editor.trackside.palette import (
    SIGNALS,
    sign_name,
    signal_picture,
    tools,
)

_NOUNS = {
    "sections": Text("Odsjek", "Section"),
    "switches": Text("Skretnica", "Switch"),
    "double_slips": Text("Dvostruka križna skretnica", "Double slip"),
    "diamonds": Text("Križište", "Diamond"),
    "flyovers": Text("Nadvožnjak", "Flyover"),
    "lines": Text("Pruga", "Line"),
}
_TOOLS = {
    "crossings": "crossing",
    "derailers": "derailer",
    "platforms": "platform",
    "turntables": "turntable",
}
_STATION = Text("Kolodvor", "Station")
_FIELDS = {
    "sections": track_fields.section,
    "switches": track_fields.switch,
    "double_slips": track_fields.switch,
    "lines": track_fields.line,
    "signals": sign_fields.signal,
    "markers": sign_fields.marker,
    "crossings": sign_fields.crossing,
    "derailers": sign_fields.derailer,
    "platforms": sign_fields.platform,
    "turntables": sign_fields.turntable,
}


def describe(group: str, entry: Entry) -> tuple[Text, str | None]:
    """Return what an element is in plain words, and the catalogue entry that pictures it."""
    if group == "signals":
        return SIGNALS[entry["kind"]], signal_picture(entry["kind"], entry.get("system"))
    if group == "markers":
        return sign_name(entry["entry"]), entry["entry"]
    if group in _TOOLS:
        tool = tools()[_TOOLS[group]]
        return tool.name, tool.picture
    return _NOUNS[group], None


def together(document: Document, group: str, name: str) -> list[str]:
    """Return the other boards that were put up with an element, and are best removed with it."""
    if group == "signals":
        return boards_at(document, name)
    if group == "markers":
        own = set_of(document, name[:-1])
        return [other for other in own if other != name] if name in own else []
    return set_of(document, name) if group in ("crossings", "platforms") else []


def _element_fields(document: Document, group: str, name: str) -> Iterator[Field]:
    own_name = stations.label(document, name)
    yield Field("name", track_fields.NAME, "text", own_name, (1, stations.MAX_NAME, 1))
    if group in _FIELDS:
        yield from _FIELDS[group](document, name, document[group][name])
    network = Network(document)
    area = area_at(network, stations.home_section(document, group, name) or "")
    several = len(areas_of(network)) > 1 or stations.listed(document)
    if area and several and group in ("sections", "switches", "signals"):
        station = stations.listed(document).get(stations.area_prefix(document, area) or "", {})
        yield Field("station", _STATION, "text", station.get("name", ""), (1, 40, 1))


def _fields(document: Document, element_id: str | None) -> list[Field]:
    if element_id is None:
        return list(track_fields.layout(document))
    group, name, _ = element(document, element_id)
    return list(_element_fields(document, group, name))


def panel(document: Document, element_id: str | None, language: str) -> dict[str, Any]:
    """Return the side panel of an element, or with no id of the whole layout."""
    title, picture, others = Text("Cijela shema", "The whole layout"), None, []
    if element_id is not None:
        group, name, entry = element(document, element_id)
        title, picture = describe(group, entry)
        others = [f"markers/{other}" for other in together(document, group, name)]
    return {
        "id": element_id,
        "title": title.say(language),
        "picture": picture,
        "fields": [field.as_json(language) for field in _fields(document, element_id)],
        "together": others,
    }


def _store(entry: Entry, key: str, value: Value) -> None:
    """A key such as `times.switch` names a value within another."""
    outer, _, inner = key.partition(".")
    if inner:
        entry[outer] = entry.get(outer, {}) | {inner: str(value) if outer == "shows" else value}
    elif value is None:
        entry.pop(key, None)
    else:
        entry[key] = value


def _turn(document: Document, entry: Entry, direction: Direction) -> None:
    meeting = Network(document).meeting(*entry.pop("between"))
    assert meeting
    entry |= signals.guard_keys(document, entry["kind"], meeting[0], direction)


def _set_distance(document: Document, entry: Entry, metres: int) -> None:
    course = Course(document, entry["section"])
    subject = sign_fields.subject_place(document, course, entry)
    spot = subject and course.locate(subject[0] - AHEAD[subject[1]] * metres)
    if not spot:
        raise RefusedError(
            f"Na {metres} m nema mjesta za signal: ondje je skretnica ili crtež već završava.",
            f"The signal cannot stand at {metres} m: a switch lies there, or the drawing ends.",
        )
    entry |= spot


def _set_on_signal(document: Document, name: str, key: str, value: Any) -> None:
    entry = document["signals"][name]
    if key == "direction":
        with carrying_boards(document, name):
            _turn(document, entry, value)
    elif key == "distance":
        with carrying_boards(document, name):
            _set_distance(document, entry, value)
    elif key == "repeater":
        repeaters.set_repeated(document, name, bool(value))
    else:
        _store(entry, key, value)
    if key in ("system", "independent"):
        for unfit in sign_fields.SIGNAL_FLAGS.keys() - set(sign_fields.signal_flags(entry)):
            entry.pop(unfit, None)
    for other in document["signals"].values():  # what reports on it follows it
        if other.get("for") == name and key == "invalid":
            _store(other, key, value)
        elif other.get("for") == name and key == "system" and other["kind"] == "distant":
            _store(other, key, signals.reporting_signal(document, "distant", name).get(key))


def _set_on_crossing(document: Document, name: str, key: str, value: Any) -> None:
    entry = document["crossings"][name]
    if key != "worked":
        _store(entry, key, value)
        return
    crossings.unequip(document, name)
    _store(entry, "operated_by", None if value == "route" else "train")
    if value == "route":
        entry.pop("time_limit", None)
    else:
        crossings.equip(document, name, value)


def _set_on_marker(document: Document, name: str, key: str, value: Any) -> None:
    entry = document["markers"][name]
    if key == "for" or key.startswith("letters."):
        direction_letters.set_field(document, entry, key, value)
        return
    _store(entry, key, value)
    if key == "shows.slope" and value == "level":
        entry["shows"].pop("gradient", None)
    for other in together(document, "markers", name) if key == "speed" else ():
        if "speed" in document["markers"][other]:
            document["markers"][other]["speed"] = value


def _set_on_platform(document: Document, name: str, key: str, value: Any) -> None:
    entry = document["platforms"][name]
    _store(entry, key, value)
    if section := document["sections"].get(entry["section"]):
        entry["offset"] = max(min(entry["offset"], section["length"] - entry["length"]), 0)
        if set_of(document, name):
            mark_halt(document, name)


def _set_on_line(document: Document, name: str, key: str, value: Any) -> None:
    entry = document["lines"][name]
    _store(entry, key, value)
    if key == "regular_direction":
        entry.pop("consent", None)
        if value is None:
            entry.pop("wrong_track_speed", None)
    blocks = (
        other
        for other, signal in document["signals"].items()
        if signal["kind"] == "block" and set(signal.get("between", ())) & set(entry["sections"])
    )
    if key == "block" and not value and (signal := next(blocks, None)):
        raise RefusedError(
            f"Na toj pruzi stoji prostorni signal {signal}. Najprije uklonite prostorne signale.",
            f"Block signal {signal} stands on that line. Delete its block signals first.",
        )


_SETTERS = {
    "signals": _set_on_signal,
    "crossings": _set_on_crossing,
    "markers": _set_on_marker,
    "platforms": _set_on_platform,
    "lines": _set_on_line,
}


class SetField(Edit):
    """Set a field of an element's side panel, or with no id of the layout's."""

    type: Literal["set"] = "set"
    id: ElementId | None = None
    key: Annotated[str, Constraint(max_length=40)]
    value: StrictBool | StrictInt | StrictFloat | Annotated[str, Constraint(max_length=200)] | None

    def change(self, document: Document) -> None:
        field = next((field for field in _fields(document, self.id) if field.key == self.key), None)
        if field is None:
            raise RefusedError("To se ovdje ne može postaviti.", "That cannot be set here.")
        value: Any = field.cleaned(self.value)
        if self.id is None:
            _store(document.data, self.key, value)
            return
        group, name, entry = element(document, self.id)
        if self.key == "name":
            Rename(id=self.id, name=value).change(document)
        elif self.key == "station":
            stations.NameStation(id=self.id, name=value).change(document)
        elif self.key == "length" and group in TRACK_GROUPS:
            SetLength(id=self.id, length=value).change(document)
        elif self.key.startswith("curves."):
            curves.set_field(entry, self.key, value)
        elif group in _SETTERS:
            _SETTERS[group](document, name, self.key, value)
        else:
            _store(entry, self.key, value)
