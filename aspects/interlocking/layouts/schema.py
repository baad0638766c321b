"""The keys and values that a layout file may hold."""

import re
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from pydantic_core import ErrorDetails

from aspects.interlocking.layout import OVERLAP_LENGTH, Direction
from aspects.interlocking.layouts.problems import Problems

FORMATS = ("1", "2")
MAX_ELEMENTS = 2000
MAX_STATIONS = 50
GROUPS = (
    "sections",
    "switches",
    "double_slips",
    "diamonds",
    "flyovers",
    "derailers",
    "crossings",
    "lines",
    "signals",
    "markers",
    "platforms",
    "turntables",
)
# The keys that format 1 lacks: the file's own under "", and its elements' under their group.
SINCE_FORMAT_2 = {
    "": {"wire", "platforms", "diamonds", "flyovers", "overlap_length", "turntables", "stations"},
    "derailers": {"old"},
    "markers": {"shows", "invalid", "subject", "letters"},
    "sections": {"gradient", "wire", "curves"},
    "lines": {
        "speed",
        "braking_distance",
        "wire",
        "local",
        "regular_direction",
        "wrong_track_speed",
    },
    "crossings": {"across", "time_limit"},
    "signals": {"post", "independent", "normally_clear", "invalid"},
}

# Python's regular expressions: pydantic's own take megabytes each for a repeated \w.
Name = Annotated[str, Field(pattern=re.compile(r"^\w[\w.]{0,23}\Z"))]
Names = Annotated[list[Name], Field(max_length=MAX_ELEMENTS)]
Coordinate = Annotated[float, Field(ge=-100_000, le=100_000, allow_inf_nan=False)]
Point = tuple[Coordinate, Coordinate]
Length = Annotated[int, Field(ge=10, le=50_000)]
Offset = Annotated[int, Field(ge=0, le=50_000)]
Speed = Annotated[int, Field(ge=10, le=160)]
Seconds = Annotated[int, Field(ge=1, le=3600)]
BrakingDistance = Literal["700", "1000", "1500"]
Wire = Literal["25kV", "3kV", "none"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class CurveEntry(Strict):
    offset: Offset
    length: Length
    radius: Annotated[int, Field(ge=100, le=20_000)]
    turn: Literal["left", "right"]


class PlatformEntry(Strict):
    section: Name
    offset: Offset
    length: Length
    side: Literal["north", "south"] = "south"


class SectionEntry(Strict):
    length: Length
    points: Annotated[list[Point], Field(min_length=2, max_length=20)]
    buffer: Direction | None = None
    gradient: Annotated[float, Field(ge=-35, le=35, allow_inf_nan=False)] = 0
    wire: Wire | None = None
    curves: Annotated[list[CurveEntry], Field(max_length=20)] = []


class SwitchEntry(Strict):
    section: Name
    length: Length
    tip: Point
    normal: Point
    reverse: Point
    speed: Speed


class SlipEntry(Strict):
    section: Name
    length: Length
    main: tuple[Point, Point]
    side: tuple[Point, Point]
    speed: Speed


class DiamondEntry(Strict):
    sections: tuple[Name, Name]


class FlyoverEntry(Strict):
    over: Name
    under: Name


class DerailerEntry(Strict):
    section: Name
    leg: Literal["normal", "reverse"] | None = None
    offset: Offset | None = None
    old: bool = False


class TurntableEntry(Strict):
    section: Name
    offset: Offset


class CrossingEntry(Strict):
    section: Name
    offset: Offset
    operated_by: Literal["route", "train"] = "route"
    across: Annotated[dict[Name, Offset], Field(max_length=20)] = {}
    time_limit: Seconds | None = None


class LineEntry(Strict):
    sections: Annotated[Names, Field(min_length=1)]
    block: bool = False
    consent: Direction = "east"
    speed: Speed | None = None
    braking_distance: BrakingDistance | None = None
    wire: Wire | None = None
    local: bool = False
    regular_direction: Direction | None = None
    wrong_track_speed: Speed | None = None


class SignalEntry(Strict):
    kind: Literal[
        "entry",
        "exit",
        "protective",
        "block",
        "boundary",
        "shunting",
        "distant",
        "repeater",
        "control",
    ]
    system: Annotated[str, Field(max_length=40)] | None = None
    between: tuple[Name, Name] | None = None
    subject: Name | None = Field(None, alias="for")
    section: Name | None = None
    offset: Offset | None = None
    direction: Direction | None = None
    speed_indicator: bool = False
    departure_light: bool = False
    group: bool = False
    technical: bool = False
    independent: bool = False
    normally_clear: bool = False
    post: Name | None = None
    invalid: bool = False


class MarkerEntry(Strict):
    entry: Annotated[str, Field(pattern=r"^[a-z0-9-]{1,80}$")]
    section: Name
    offset: Offset
    direction: Direction
    speed: Annotated[int, Field(ge=5, le=160)] | None = None
    shows: Annotated[dict[Name, Name], Field(max_length=5)] = {}
    invalid: bool = False
    subject: Name | None = Field(None, alias="for")
    letters: Annotated[dict[Name, Name], Field(max_length=20)] = {}


class RouteEntry(Strict):
    start: Name
    target: Name
    via: Name | None = None
    shunting: bool = False
    disabled: bool = False
    regular: bool = False
    speed: Speed | None = None
    overlap: Annotated[list[Name], Field(max_length=20)] | None = None
    flank: (
        Annotated[
            dict[Name, Literal["normal", "reverse", "on", "stop", "free"]], Field(max_length=50)
        ]
        | None
    ) = None
    conflicts: Annotated[list[tuple[Name, Name]], Field(max_length=50)] = []


class TimesEntry(Strict):
    switch: Seconds = 6
    barrier: Seconds = 20
    overlap: Seconds = 90
    approach: Seconds = 90
    emergency: Seconds = 90


class Description(Strict):
    hr: Annotated[str, Field(max_length=1000)]
    en: Annotated[str, Field(max_length=1000)]


class StationEntry(Strict):
    name: Annotated[str, Field(min_length=1, max_length=40)]


class LayoutFile(Strict):
    format: str
    name: Annotated[str, Field(min_length=1, max_length=80)]
    description: Description | None = None
    speed: Speed
    shunting_speed: Speed = 20
    braking_distance: BrakingDistance = "1000"
    wire: Wire = "25kV"
    overlap_length: Annotated[int, Field(ge=10, le=500)] = OVERLAP_LENGTH
    signal_side: Literal["left", "right"] = "right"
    times: TimesEntry = Field(default_factory=TimesEntry)
    stations: Annotated[dict[Name, StationEntry], Field(max_length=MAX_STATIONS)] = {}
    sections: Annotated[dict[Name, SectionEntry], Field(min_length=1)]
    switches: dict[Name, SwitchEntry] = {}
    double_slips: dict[Name, SlipEntry] = {}
    diamonds: dict[Name, DiamondEntry] = {}
    flyovers: dict[Name, FlyoverEntry] = {}
    derailers: dict[Name, DerailerEntry] = {}
    crossings: dict[Name, CrossingEntry] = {}
    lines: dict[Name, LineEntry] = {}
    signals: dict[Name, SignalEntry] = {}
    markers: dict[Name, MarkerEntry] = {}
    turntables: dict[Name, TurntableEntry] = {}
    platforms: dict[Name, PlatformEntry] = {}
    routes: Annotated[list[RouteEntry], Field(max_length=MAX_ELEMENTS)] = []


def wanted(error: ErrorDetails) -> tuple[str, str]:
    """Return what a refused value must be, in Croatian and in English."""
    kind, context = error["type"], error.get("ctx", {})
    if kind == "literal_error":
        choices = context["expected"].replace("'", "")
        return f"mora biti {choices.replace(' or ', ' ili ')}", f"must be {choices}"
    if kind == "greater_than_equal":
        return f"mora biti najmanje {context['ge']:g}", f"must be at least {context['ge']:g}"
    if kind == "less_than_equal":
        return f"smije biti najviše {context['le']:g}", f"must be at most {context['le']:g}"
    if kind.endswith("too_short"):
        least = context["min_length"]
        return f"ima premalo sadržaja (najmanje {least})", f"is too short (at least {least})"
    if kind.endswith("too_long"):
        most = context["max_length"]
        return f"ima previše sadržaja (najviše {most})", f"is too long (at most {most})"
    if kind == "string_pattern_mismatch" and error["loc"][-1] == "entry":
        return "mora biti oznaka unosa u katalogu", "must be a catalogue entry id"
    return {
        "string": (
            "mora biti tekst; naziv elementa ima do 24 slova, znamenke, točke ili podvlake",
            "must be text; an element's name is up to 24 letters, digits, dots or underscores",
        ),
        "int": ("mora biti cijeli broj", "must be a whole number"),
        "float": ("mora biti broj s decimalnom točkom", "must be a number with a decimal point"),
        "finite": ("mora biti konačan broj", "must be a finite number"),
        "bool": ("mora biti true ili false", "must be true or false"),
        "list": ("mora biti popis u uglatim zagradama", "must be a list in square brackets"),
        "tuple": ("mora biti par u uglatim zagradama", "must be a pair in square brackets"),
        "missing": ("mora imati dva člana", "must have two items"),
    }.get(
        kind.split("_")[0], ("mora sadržavati ključeve i vrijednosti", "must hold keys and values")
    )


def _report(error: ErrorDetails, problems: Problems) -> None:
    place = tuple(part for part in error["loc"] if part != "[key]")
    key = next((part[:40] for part in reversed(place) if isinstance(part, str)), "")
    if error["type"] == "missing" and isinstance(place[-1], str):
        problems.add(place, f"Nedostaje ključ »{key}«.", f"The key ‘{key}’ is missing.")
    elif error["type"] == "extra_forbidden":
        problems.add(place, f"Nepoznat ključ »{key}«.", f"Unknown key ‘{key}’.")
    else:
        hr, en = wanted(error)
        if isinstance(given := error["input"], str):
            hr, en = f"{hr} (piše »{given[:40]}«)", f"{en} (found ‘{given[:40]}’)"
        problems.add(place, f"Vrijednost »{key}« {hr}.", f"‘{key}’ {en}.")


def _refuse_newer_keys(file: LayoutFile, problems: Problems) -> None:
    for group, newer in SINCE_FORMAT_2.items():
        entries = getattr(file, group) if group else {"": file}
        for name, entry in entries.items():
            for key in sorted(newer & entry.model_fields_set):
                problems.add(
                    (group, name, key) if group else (key,),
                    f"Ključ »{key}« traži noviji format: na početku napišite »format: 2«.",
                    f"The key ‘{key}’ needs the newer format: write ‘format: 2’ at the top.",
                )
    problems.stop_if_any()


def validate(document: object, problems: Problems) -> LayoutFile:
    if not isinstance(document, dict) or document.get("format") not in FORMATS:
        problems.add(
            ("format",),
            "Ovo nije shema u podržanom formatu: očekuje se redak »format: 2« ili »format: 1«.",
            "This is not a layout in a supported format: expected ‘format: 2’ or ‘format: 1’.",
        )
        problems.stop_if_any()
    assert isinstance(document, dict)
    count = sum(len(group) for name in GROUPS if isinstance(group := document.get(name), dict))
    if count > MAX_ELEMENTS:
        problems.add(
            (),
            f"Broj elemenata u shemi je {count}, a dopušteno je najviše {MAX_ELEMENTS}.",
            f"The layout has {count} elements; the limit is {MAX_ELEMENTS}.",
        )
        problems.stop_if_any()
    # A heading with nothing under it is an empty group.
    filled = {
        k: v for k, v in document.items() if v != "" or k not in (*GROUPS, "routes", "stations")
    }
    try:
        file = LayoutFile.model_validate(filled)
    except ValidationError as invalid:
        for error in invalid.errors():
            _report(error, problems)
        problems.stop_if_any()
        raise
    if file.format == "1":
        _refuse_newer_keys(file, problems)
    return file
