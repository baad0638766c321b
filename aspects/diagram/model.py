"""What a diagram holds. Places are whole pixels, and y grows downwards."""

from typing import Any, ClassVar, Literal

from pydantic import field_serializer

from aspects.catalogue.base import Record
from aspects.drawing.looks import Lamp
from aspects.interlocking.layout import Direction

Point = tuple[int, int]
Path = tuple[Point, ...]
Mark = Literal["subject", "selected", "target", "obstacle"]
GROUPS = ("sections", "crossings", "switches", "markers", "lines", "signals", "trains")


class Element(Record):
    kind: ClassVar[str]

    name: str
    label: Point  # the middle of its name
    mark: Mark | None = None
    short_name: str = ""  # without its station's prefix, where it has one

    @property
    def caption(self) -> str:
        """What is written beside it."""
        return self.short_name or self.name


class Meeting(Record):
    """A place where a section crosses the `other` one: on the level, over it or under it."""

    at: Point
    other: str
    level: Literal["diamond", "over", "under"] = "diamond"
    turn: int = 0  # degrees by which the section's own track slopes there
    name: str = ""
    label: Point | None = None


class Section(Element):
    kind = "section"

    legs: tuple[Path, ...]
    lying: int | None = 0  # the leg that its route or its switches give; None if unknown
    buffer: Direction | None = None
    meetings: tuple[Meeting, ...] = ()
    occupied: bool = False
    held: Literal["route", "callon", "shunt"] | None = None
    heading: Direction | None = None  # of the route that holds it
    overlap: bool = False
    failed: bool = False  # its train detection
    platforms: tuple[tuple[int, int, int, int], ...] = ()  # left, top, right, bottom
    gradient: float = 0  # per mille, rising towards the east
    unwired: bool = False  # in a layout that has overhead wire elsewhere
    radii: tuple[int, ...] = ()  # of its curves
    note: Point | None = None  # the middle of the gradient and the missing wire, as drawn


class Switch(Element):
    kind = "switch"

    at: Point
    derailer: bool = False
    position: Literal["normal", "reverse", "on", "off", "moving", "lost"] | None = None
    locked: bool = False


class Crossing(Element):
    kind = "crossing"

    at: Point
    state: Literal["open", "closing", "closed", "lost"] = "open"
    across: tuple[Point, ...] = ()  # where it crosses further tracks


class Line(Element):
    kind = "line"

    block: bool = False
    consent: Direction | None = None
    regular: Direction | None = None  # the direction that this track of a double line is for
    speed: int | None = None  # where it is not the layout's


class Marker(Element):
    kind = "marker"

    at: Point
    direction: Direction
    sign: str  # its official name
    shape: Literal["red", "yellow", "green", "speed", "blue", "diamonds", "plate"]
    speed: int | None = None


class Signal(Element):
    """It lies along the track with its head in the direction of travel."""

    kind = "signal"

    at: Point  # the foot
    direction: Direction
    section: str
    role: str  # the layout's kind of signal: entry, distant and so on
    head: str  # a catalogue head, "semaphore" or "vane"
    slots: int = 1  # places for lamps
    mast: Literal["one-meaning", "two-meaning", "mixed"] | None = None
    indicator: bool = False
    departure_light: bool = False
    independent: bool = False
    normally_clear: bool = False
    post: str | None = None  # the main signal on whose post it is
    view: Literal["lit", "dark", "masked", "blank"] = "blank"
    sign: str | None = None  # the official name of what it shows
    lamps: tuple[Lamp, ...] = ()  # from the top
    raised: int = 0  # a semaphore's raised arms; 1 for a vane that is turned away
    speed: int | None = None
    departure: bool = False
    faults: tuple[str, ...] = ()  # "dark", or the colours of its failed lamps


class Train(Element):
    kind = "train"

    path: Path  # tail first
    direction: Direction
    section: str
    speed: int = 0
    wagons: bool = False  # with no traction unit


class Title(Record):
    """The name above one of a layout's several stations."""

    name: str
    at: Point


class Diagram(Record):
    station: str
    box: tuple[int, int, int, int]  # left, top, width, height
    sections: tuple[Section, ...] = ()
    crossings: tuple[Crossing, ...] = ()
    switches: tuple[Switch, ...] = ()
    markers: tuple[Marker, ...] = ()
    lines: tuple[Line, ...] = ()
    signals: tuple[Signal, ...] = ()
    trains: tuple[Train, ...] = ()
    titles: tuple[Title, ...] = ()

    @property
    def elements(self) -> list[Element]:
        """In the order of drawing."""
        return [element for group in GROUPS for element in getattr(self, group)]

    @field_serializer(*GROUPS)
    def _briefly(self, elements: tuple[Element, ...]) -> list[dict[str, Any]]:
        # Every stored question carries its own diagram.
        return [element.model_dump(mode="json", exclude_defaults=True) for element in elements]
