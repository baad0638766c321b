"""What the real-time cab's desk is fitted with: its dial, its lever's notches and its sounds."""

import math
from typing import NamedTuple

from django.utils.translation import gettext as _

from aspects import drawing
from aspects import interlocking as il
from aspects.interlocking.staff.signs import staff_signs
from aspects.interlocking.trains.physics import NOTCHES
from aspects.pictures.addresses import address
from aspects.pictures.files import SOUND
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


def sounds() -> dict[str, dict[str, str]]:
    """Return each staff sign that can be heard, by its id. A caption never names the sign."""
    captions = {"horn": _("You hear a horn: %s"), "whistle": _("You hear a whistle: %s")}
    found = {}
    for entry in staff_signs():
        heard = sign_sound(entry)
        if heard and isinstance(heard.look, drawing.Sound):
            marks = drawing.notation(heard.look)
            found[entry] = {
                "address": f"{address(heard.look)}/{SOUND}",
                "marks": marks,
                "caption": captions[heard.look.instrument] % marks,
            }
    return found
