"""How a layout's own signals and markers look, as against the catalogue's typical ones."""

from contextlib import suppress

from aspects import interlocking as il
from aspects.drawing import Lights, Look, ParameterError, with_parameters
from aspects.drawing.variants import look_showing
from aspects.store import catalogue
from quizzes.questions.question import Picture

Values = tuple[tuple[str, str], ...]

MASTS = {"one-meaning": "black-white", "two-meaning": "red-white", "mixed": "red-black-white"}


def _look(entry: str | None, night: bool, values: Values = ()) -> Look | None:
    sign = catalogue().entries.get(entry or "")
    visible = [form for form in sign.forms if not form.audible] if sign else []
    looks = [form.look for form in sorted(visible, key=lambda form: form.night != night)]
    return look_showing(looks, dict(values)) if looks else None


def signal_picture(
    layout: il.Layout, name: str, shown: il.Shown, night: bool = False
) -> Picture | None:
    """With its own mast, speed indicator and »Polazak« light."""
    look = _look(shown.aspect or layout.signals[name].system.rest, night and not shown.dark)
    if isinstance(look, Lights):
        own = {
            "lamps": () if shown.dark else look.lamps,
            "mast": MASTS.get(layout.mast(name) or "", look.mast),
            "speed": shown.speed,
            "depart": shown.departure,
        }
        look = look.model_copy(update=own)
    return Picture(look=look, night=night) if look else None


def marker_picture(
    entry: str | None, speed: int | None = None, night: bool = False, values: Values = ()
) -> Picture | None:
    """With its own number, letter or side."""
    look = _look(entry, night, values)
    if look and speed:
        with suppress(ParameterError):  # some boards that begin a limit carry no number
            look = with_parameters(look, {"speed": str(speed)})
    return Picture(look=look, night=night) if look else None


def sign_picture(entry: str, night: bool) -> Picture | None:
    """Return a staff sign's day or night form; None if it can only be heard."""
    look = _look(entry, night)
    return Picture(look=look, night=night) if look else None


def sign_sound(entry: str) -> Picture | None:
    """Return the sound that goes with a staff sign, if it has one."""
    heard = (form for form in catalogue().entries[entry].forms if form.audible)
    return next((Picture(look=form.look) for form in heard), None)
