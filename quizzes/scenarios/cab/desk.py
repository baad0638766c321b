"""What the real-time cab's desk is fitted with: its dial, its lever's notches and its sounds."""

import math
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from aspects import drawing
from aspects import interlocking as il
from aspects.interlocking.staff.signs import HORN, signs_of, staff_signs
from aspects.interlocking.trains.physics import NOTCHES
from aspects.pictures.addresses import address
from aspects.pictures.files import SOUND
from quizzes.scenarios.format import Script
from quizzes.scenarios.looks import sign_sound

SWEEP = 240  # degrees of the dial
NUMBER_RADIUS = 33  # in a dial whose radius is 50


class Tick(NamedTuple):
    turn: str  # an SVG transform
    speed: int
    place: str | None  # of its number, if it has one


class Notch(NamedTuple):
    kind: str  # power, coast or brake
    mark: str
    name: str


class Equipment(NamedTuple):
    """Which controls a train has beyond the lever, the horn and the emergency brake."""

    electric: bool = True
    shunts: bool = False


def equipment_of(train: il.Train | None) -> Equipment:
    if train is None:
        return Equipment()
    return Equipment(train.traction != "diesel", train.crew.kind == "shunting")


def dial(layout: il.Layout) -> list[Tick]:
    """Return the speedometer's ticks, which go well past the line's speed."""
    top = 40 * math.ceil((layout.top_speed + 20) / 40)
    step = 5 if top <= 80 else 10
    numbered = 40 if top > 120 else 2 * step
    ticks = []
    for speed in range(0, top + 1, step):
        degrees = SWEEP * (speed / top - 0.5)
        x = NUMBER_RADIUS * math.sin(math.radians(degrees))
        y = -NUMBER_RADIUS * math.cos(math.radians(degrees))
        place = None if speed % numbered else f"translate({x:.1f} {y:.1f})"
        ticks.append(Tick(f"rotate({degrees:.1f})", speed, place))
    return ticks


def notches() -> list[Notch]:
    """Return the lever's positions from the top down."""
    steps = range(1, NOTCHES + 1)
    power = [Notch("power", str(step), _("Power %s") % step) for step in reversed(steps)]
    brake = [Notch("brake", str(step), _("Brake %s") % step) for step in steps]
    return [*power, Notch("coast", "0", _("Coasting")), *brake]


def _sound_of(entry: str) -> drawing.Sound | None:
    heard = sign_sound(entry)
    return heard.look if heard and isinstance(heard.look, drawing.Sound) else None


def sound_key(entry: str) -> str | None:
    """Return what a sign sounds like, which is all that a browser is told of it."""
    sound = _sound_of(entry)
    return f"{sound.instrument} {drawing.notation(sound)}" if sound else None


def horn_signs() -> dict[str | None, str]:
    """Return the ids of the signs that a driver gives with the horn, by their `sound_key`."""
    return {sound_key(entry): entry for entry in signs_of("horn")}


def sounds() -> dict[str | None, dict[str, str]]:
    """Return the sounds of the staff's signs, by `sound_key`. Nothing in them names a sign."""
    captions = {"horn": _("You hear a horn: %s"), "whistle": _("You hear a whistle: %s")}
    found = {}
    for entry in staff_signs():
        if sound := _sound_of(entry):
            marks = drawing.notation(sound)
            found[sound_key(entry)] = {
                "address": f"{address(sound)}/{SOUND}",
                "marks": marks,
                "caption": captions[sound.instrument] % marks,
            }
    return found


def fittings(script: Script, equipment: Equipment) -> dict[str, Any]:
    """Return the context of the desk's template."""
    known = sounds()
    signals = horn_signs() if script.staffed else ()
    ticks = dial(script.layout)
    return {
        "equipment": equipment,
        "ticks": ticks,
        "top_speed": ticks[-1].speed,
        "notches": notches(),
        "highest": NOTCHES,
        "sounds": known,
        "horn": sound_key(HORN),
        "horn_signals": [(key, known[key]["marks"]) for key in signals],
    }
