"""What an observer notices in a sign, and which signs they cannot tell apart."""

from dataclasses import dataclass

from aspects.drawing import looks
from aspects.drawing.adjustable import parameters
from aspects.drawing.looks import Lamp, Look
from aspects.drawing.words.faces import FACES

_STILL_POSES = ("under-arm", "lowered", "slanting-down", "chest", "held", "raised")
_HEAD_SHAPES = {
    "main": "rounded",
    "distant": "flat-topped",
    "boundary": "octagon",
    "dwarf": "rounded",
    "round": "circle",
    "two-discs": "two-circles",
}
_VANES = {  # shape, colours and mast
    "yellow-stripes": ("rectangle", "yellow white black", "black-white"),
    "red-disc": ("circle", "red white", "black-white"),
    "blue-stripes": ("diamond", "blue white", "blue-white"),
}
_LANTERNS: dict[str, tuple[str, ...]] = {"blue-lantern": ("blue",), "white-lantern": ("white",)}
_FACE_MASTS = {"half-discs": "black-white", "worker": "red-white"}
_SAME_FACE = {
    "blue-diamond-on-black": "blue-diamond",
    "blue-lantern": "blue-diamond",
    "white-lantern": "upright-bar",
}
# Art. 47(1) does not say how the flag or lamp is held, so it may look like these.
_HELD_LIKE = {"flag": "slanting-down", "white-lamp": "chest"}


@dataclass(frozen=True, slots=True)
class Features:
    """Each value is a key of the vocabulary of the same name."""

    family: str
    shape: str
    colours: frozenset[str]  # of the face, not the mast
    lamps: tuple[str, ...] = ()  # top to bottom; milk-white counts as white
    mast: str | None = None  # None where the regulation gives it no colours
    moving: bool = False


def moves(look: Look) -> bool:
    """Whether a lamp flashes or a hand moves."""
    if isinstance(look, looks.Lights):
        return any(lamp.endswith("-flashing") for lamp in look.lamps)
    return isinstance(look, looks.Gesture) and look.pose not in _STILL_POSES


def _seen(lamps: tuple[Lamp, ...]) -> tuple[str, ...]:
    return tuple(lamp.removeprefix("milk-") for lamp in lamps if lamp != "dark")


def features(look: Look) -> Features:
    """The look in the words of the closed vocabularies."""

    def of(
        family: str, shape: str, colours: str, lamps: tuple[str, ...] = (), mast: str | None = None
    ) -> Features:
        lit = {lamp.removesuffix("-flashing") for lamp in lamps}
        return Features(family, shape, frozenset(colours.split()) | lit, lamps, mast, moves(look))

    match look:
        case looks.Lights():
            shape = _HEAD_SHAPES.get(look.head, "rectangle")
            painted = None if look.mast == "plain" else look.mast
            return of("lights", shape, "black", _seen(look.lamps), painted)
        case looks.SpeedIndicator() | looks.LetterIndicator():
            return of("lights", "rectangle", "black white")
        case looks.Ring():
            return of("lights", "circle", "green")
        case looks.SplitMast():
            return of("plate", "post", "red black white", mast="red-black-white")
        case looks.Plate(face=face):
            family = "vehicle" if face == "red-white-triangles" else "plate"
            colours = " ".join(FACES[face].colours)
            lamps = _LANTERNS.get(face, ())
            return of(family, FACES[face].shape, colours, lamps, _FACE_MASTS.get(face))
        case looks.Disc():
            return of("plate" if look.post else "vehicle", "circle", f"{look.colour} white")
        case looks.Post():
            return of("plate", "post", "blue white" if look.paint == "blue-white" else "red white")
        case looks.RedDiamonds():
            return of("plate", "rectangle", "red white")
        case looks.GradientBoard(gradient=int()):
            return of("plate", "rectangle", "black white red")
        case looks.Chainage(hectometre=int()):
            return of("plate", "post", "black white")
        case looks.Arrow():
            return of("plate", "arrow", "black")
        case looks.Semaphore():
            lamps = _seen(look.night_lamps) if look.lit else ()
            return of("semaphore", "arms", "red white", lamps, "black-white")
        case looks.Vane():
            shape, colours, mast = _VANES[look.plate]
            if look.turned:
                shape, colours = "bar", "black" if look.plate == "yellow-stripes" else "white"
            return of("semaphore", shape, colours, _seen(look.night_lamps) * look.lit, mast)
        case looks.TwinArms():
            return of("semaphore", "arms", "red white", mast="black")
        case looks.Locomotive():
            return of("vehicle", "locomotive", "", ("white",) * look.lights)
        case looks.Coach():
            return of("vehicle", "coach", "", ("red", "red"))
        case looks.Gesture(tool=tool) if tool.endswith("-lamp"):
            return of("gesture", "hand-lamp", "", (tool.removesuffix("-lamp"),))
        case looks.Gesture(tool=tool):
            return of("gesture", tool, "red" if tool == "flag" else "")
        case looks.Sound():
            return of("sound", look.instrument, "")
        case _:
            return of("plate", "rectangle", "black white")


def signature(look: Look) -> str:
    """Equal for two looks that an observer could not be expected to tell apart.

    The values of parameters, the time of day and a sound's instrument do not count.
    """
    traits: list[object]
    match look:
        case looks.Lights():
            traits = _light_traits(look)
        case looks.Plate():
            traits = [_SAME_FACE.get(look.face, look.face)]
        case looks.Disc():
            traits = [look.colour]
        case looks.Post():
            traits = [look.paint, "plate" if look.plate else "post"]
        case looks.SpeedBoard():
            rows = [
                "dash" if row == "dash" else "number" for row in (look.speed, look.tilting) if row
            ]
            traits = [*rows, *(["arrow"] if look.arrow else [])]
        case looks.Semaphore():
            traits = [look.arms, look.raised]
        case looks.Vane():
            traits = [look.plate, "turned" if look.turned else "facing"]
        case looks.Gesture(pose="held"):
            traits = [_HELD_LIKE.get(look.tool, "held"), look.tool]
        case looks.Sound():
            traits = [*look.beats]
        case _:
            adjustable = parameters(look)
            traits = [
                name if name in adjustable or value is True else value
                for name, value in look.model_dump(exclude={"type"}).items()
                if value or name in adjustable
            ]
    return ":".join(map(str, [look.type, *traits]))


def _light_traits(look: looks.Lights) -> list[object]:
    head: str = look.head
    mast: str = look.mast
    if head == "plain" and mast in ("black", "plain"):
        # The text gives this head no shape, so it passes for the nearest one that has.
        head, mast = ("dwarf" if mast == "black" else "round"), "plain"
    lamps = _seen(look.lamps)
    traits: list[object] = [head, mast, *lamps]
    if head == "two-discs" and lamps and look.lamps[0] == "dark":
        traits.append("lower")
    if lamps and look.layout != "column":
        traits.append(look.layout)
    extras = (look.speed and "speed", look.depart and "ring", look.crossings and "crossings")
    return [*traits, *filter(None, (*extras, look.badge))]
