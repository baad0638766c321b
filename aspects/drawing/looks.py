"""What a sign looks or sounds like, as data."""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, model_validator


@dataclass(frozen=True, slots=True)
class Span:
    """The whole numbers that we draw in one place. These are our limits, not the rulebook's."""

    low: int
    high: int
    step: int = 1

    def field(self) -> object:
        return Field(ge=self.low, le=self.high, multiple_of=self.step, strict=True)


SPEED = Span(5, 160, 5)
SHOWN_SPEED = Span(10, 160, 10)  # an indicator shows tens, art. 15(2)
CROSSINGS = Span(2, 9)
DIAMONDS = Span(1, 4)
TRAIN_LENGTH = Span(10, 990, 5)
GRADIENT = Span(1, 40)
STRETCH = Span(1, 20000)
KILOMETRE = Span(0, 999)
HECTOMETRE = Span(1, 9)
LETTERS = tuple("ABCČĆDĐEFGHIJKLMNOPRSŠTUVZŽ")

Speed = Annotated[int, SPEED.field()]
ShownSpeed = Annotated[int, SHOWN_SPEED.field()]
Crossings = Annotated[int, CROSSINGS.field()]
Kilometre = Annotated[int, KILOMETRE.field()]
Side = Literal["left", "right"]
Lamp = Literal[
    "red", "red-flashing", "yellow", "yellow-flashing", "green", "green-flashing",
    "white", "white-flashing", "milk-white", "blue", "blue-flashing", "dark",
]  # fmt: skip
# A "plain" head or mast is one that the regulation does not describe.
Head = Literal[
    "main", "distant", "boundary", "dwarf", "crossing", "square", "hump", "round", "two-discs",
    "plain",
]  # fmt: skip
Mast = Literal[
    "black-white", "red-white", "red-black-white", "blue-white", "grey", "black", "plain"
]
Face = Literal[
    "blue-diamond", "blue-diamond-on-black", "blue-lantern", "white-lantern",
    "upright-bar", "level-bar", "arrow-left", "arrow-right", "saltire", "half-discs",
    "beam", "red-yellow-lids", "silver-lid",
    "slanting-stripes", "upright-stripes", "three-slashes",
    "blue-3", "blue-25", "blue-offset-lines", "blue-level-line", "blue-pantograph",
    "blue-upright-line", "blue-two-lines", "blue-broken-u", "blue-u", "blue-frames",
    "blue-frames-top", "blue-frames-right", "blue-frames-left", "blue-lightning",
    "red-white-triangles", "level-line-boards", "slanting-line-boards", "lightning-boards",
    "letter-z", "letter-t", "red-l", "inverted-l", "balise-text",
    "worker", "triangle-up", "triangle-down", "zigzag", "white-cross", "slashed-disc",
    "red-pointer", "yellow-pointer",
]  # fmt: skip
Pose = Literal[
    "under-arm", "lowered", "slanting-down", "chest", "held", "raised", "raised-up-down",
    "circle", "up-down-long", "up-down-short", "sideways-long", "sideways-short",
    "swing-up", "hands-together", "arc-and-drop", "half-circle",
]  # fmt: skip
Tool = Literal["hand", "flag", "baton", "white-lamp", "red-lamp", "green-lamp"]
Beat = Literal["short", "long", "warble"]

_MAX_LAMPS = {"main": 3, "hump": 3, "distant": 2, "boundary": 2, "crossing": 2, "two-discs": 2}


class _Look(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Lights(_Look):
    """A colour-light signal. No lamps means that it is dark."""

    type: Literal["lights"] = "lights"
    head: Head
    mast: Mast = "plain"
    lamps: tuple[Lamp, ...] = ()  # top to bottom; "dark" holds a place
    layout: Literal["column", "row", "diagonal"] = "column"
    speed: ShownSpeed | None = None  # km/h on an indicator under the head
    depart: bool = False  # the ring of green bulbs under the head
    crossings: Crossings | None = None  # a numbered diamond on the mast
    badge: Literal["triangle", "circle"] | None = None  # a plate on the mast

    @model_validator(mode="after")
    def _lamps_fit(self) -> Self:
        most = _MAX_LAMPS.get(self.head, 1)
        if len(self.lamps) > most:
            raise ValueError(f"a {self.head} head shows at most {most} lamp(s)")
        layouts = {"boundary": ("row", "diagonal"), "hump": ("row", "column")}
        allowed = layouts.get(self.head, ("column",))
        if self.lamps and self.layout not in allowed:
            raise ValueError(f"the layout of a {self.head} head is {' or '.join(allowed)}")
        return self


class SplitMast(_Look):
    """A mast alone, its coloured fields half red and half black."""

    type: Literal["split-mast"] = "split-mast"
    black: Side = "left"


class SpeedIndicator(_Look):
    type: Literal["speed-indicator"] = "speed-indicator"
    speed: ShownSpeed


class LetterIndicator(_Look):
    type: Literal["letter-indicator"] = "letter-indicator"
    letter: Annotated[str, Field(pattern=f"^[{''.join(LETTERS)}]$")]


class Ring(_Look):
    """A ring of green bulbs."""

    type: Literal["ring"] = "ring"


class Plate(_Look):
    """A sign whose face never changes."""

    type: Literal["plate"] = "plate"
    face: Face


class Disc(_Look):
    """A coloured disc with a white rim."""

    type: Literal["disc"] = "disc"
    colour: Literal["red", "yellow", "green"]
    post: bool = True  # false for the one that hangs on a vehicle


class Post(_Look):
    """A painted post, or the narrow plate that may stand in for it."""

    type: Literal["post"] = "post"
    paint: Literal["blue-white", "red-white", "red-top"]
    plate: bool = False


class SpeedBoard(_Look):
    """Black numbers on white. A dash stands for the trains that have no limit, art. 34(4)."""

    type: Literal["speed-board"] = "speed-board"
    speed: Speed | Literal["dash"]
    tilting: Speed | Literal["dash"] | None = None
    arrow: Side | None = None

    @model_validator(mode="after")
    def _has_a_number(self) -> Self:
        if self.speed == "dash" and not isinstance(self.tilting, int):
            raise ValueError("a speed board needs at least one number")
        return self


class SlowBoard(_Look):
    """A white number on black."""

    type: Literal["slow-board"] = "slow-board"
    speed: Speed


class StopBoard(_Look):
    """A white S on black, with or without a train length."""

    type: Literal["stop-board"] = "stop-board"
    length: Annotated[int, TRAIN_LENGTH.field()] | None = None


class DistantBoard(_Look):
    """Two black triangles, tip to tip, and what may stand on top."""

    type: Literal["distant-board"] = "distant-board"
    triangle: bool = False
    arrow: Side | None = None


class WhiteDiamonds(_Look):
    """Four white diamonds on black, and what may stand on top."""

    type: Literal["white-diamonds"] = "white-diamonds"
    crossings: Crossings | None = None
    triangle: bool = False


class RedDiamonds(_Look):
    """A red diamond for each crossing, on white."""

    type: Literal["red-diamonds"] = "red-diamonds"
    crossings: Annotated[int, DIAMONDS.field()] = 1


class GradientBoard(_Look):
    type: Literal["gradient-board"] = "gradient-board"
    slope: Literal["rising", "falling", "level"]
    gradient: Annotated[int, GRADIENT.field()] | None = None  # per mille
    length: Annotated[int, STRETCH.field()]  # metres

    @model_validator(mode="after")
    def _gradient_fits_slope(self) -> Self:
        if (self.slope == "level") != (self.gradient is None):
            raise ValueError("a slope needs a gradient, and a level stretch has none")
        return self


class Chainage(_Look):
    """A kilometre plate, a hectometre post, or the old post that carries both numbers."""

    type: Literal["chainage"] = "chainage"
    kilometre: Kilometre | None = None
    hectometre: Annotated[int, HECTOMETRE.field()] | None = None

    @model_validator(mode="after")
    def _has_a_number(self) -> Self:
        if self.kilometre is None and self.hectometre is None:
            raise ValueError("give a kilometre, a hectometre or both")
        return self


class Arrow(_Look):
    """A black arrow painted on a catenary mast."""

    type: Literal["arrow"] = "arrow"
    arrow: Side


class Semaphore(_Look):
    """Arms on a mast. The lamps follow from the arms, and always burn in a night picture."""

    type: Literal["semaphore"] = "semaphore"
    arms: Literal[1, 2] = 1
    raised: Literal[0, 1, 2] = 0
    lit: bool = False  # the night sign: its lamps are part of it

    @model_validator(mode="after")
    def _raises_what_it_has(self) -> Self:
        if self.raised > self.arms:
            raise ValueError("more arms are raised than the signal has")
        return self

    @property
    def night_lamps(self) -> tuple[Lamp, ...]:
        by_arms: tuple[tuple[Lamp, ...], ...] = (("red",), ("green",), ("green", "yellow"))
        return by_arms[self.raised]  # art. 81(6), (8), (12)


class Vane(_Look):
    """A plate that either faces the driver or is turned edge on."""

    type: Literal["vane"] = "vane"
    plate: Literal["yellow-stripes", "red-disc", "blue-stripes"]
    turned: bool = False
    lit: bool = False

    @property
    def night_lamps(self) -> tuple[Lamp, ...]:
        pairs: dict[str, tuple[Lamp, Lamp]] = {
            "yellow-stripes": ("yellow", "green"),  # art. 82(5), (6)
            "red-disc": ("red", "green"),  # art. 84(2), (3)
            "blue-stripes": ("blue", "milk-white"),  # art. 88(5), (6)
        }
        return (pairs[self.plate][self.turned],)


class TwinArms(_Look):
    """Two opposite arms on a black mast."""

    type: Literal["twin-arms"] = "twin-arms"
    raised: bool = False


class Locomotive(_Look):
    """The end of a locomotive with white lights."""

    type: Literal["locomotive"] = "locomotive"
    lights: Literal[1, 2, 3]


class Coach(_Look):
    """The rear of a coach with two red lights."""

    type: Literal["coach"] = "coach"


class Gesture(_Look):
    """A hand signal. The baton and the green lamp are the dispatcher's alone, art. 52(1)."""

    type: Literal["gesture"] = "gesture"
    pose: Pose
    tool: Tool

    @model_validator(mode="after")
    def _tool_fits_pose(self) -> Self:
        only = {"under-arm": "baton", "hands-together": "hand"}.get(self.pose, self.tool)
        if self.tool != only:
            raise ValueError(f"the pose {self.pose} takes the tool {only}")
        return self

    @property
    def dispatcher(self) -> bool:
        return self.tool in ("baton", "green-lamp")


class Sound(_Look):
    type: Literal["sound"] = "sound"
    instrument: Literal["whistle", "horn"]
    beats: Annotated[tuple[Beat, ...], Field(min_length=1, max_length=6)]
    at_least: bool = False  # more beats of the same length may follow
    rapid: bool = False
    repeated: bool = False  # the whole group is given several times


Board = (
    SpeedBoard | SlowBoard | StopBoard | DistantBoard | WhiteDiamonds | RedDiamonds
    | GradientBoard | Chainage | Arrow | Disc | Post | SplitMast
)  # fmt: skip
Indicator = SpeedIndicator | LetterIndicator | Ring
Mechanical = Semaphore | Vane | TwinArms
Look = Annotated[
    Lights | Indicator | Plate | Board | Mechanical | Locomotive | Coach | Gesture | Sound,
    Field(discriminator="type"),
]

_LOOK: TypeAdapter[Look] = TypeAdapter(Look)


def parse_look(data: object) -> Look:
    """The look that a mapping describes. Raises pydantic's ValidationError."""
    return _LOOK.validate_python(data)
