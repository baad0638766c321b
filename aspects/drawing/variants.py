"""Choose, among the looks of one sign, the one that shows given numbers, a letter or a side."""

from collections.abc import Mapping, Sequence

from aspects.drawing.adjustable import parameters, with_parameters
from aspects.drawing.looks import Look, Plate


def look_showing(looks: Sequence[Look], values: Mapping[str, str]) -> Look:
    """Return the first look that can show the values, with them. Raises ParameterError.

    `side` and `slope` pick among looks that differ in that way. Other names are parameters.
    """
    wanted = dict(values)
    side, slope = wanted.get("side"), wanted.get("slope")
    if sided := [look for look in looks if isinstance(look, Plate) and _points(look, side)]:
        looks = sided
        del wanted["side"]
    if sloped := [look for look in looks if slope and getattr(look, "slope", None) == slope]:
        looks = sloped
        del wanted["slope"]
    fitting = (look for look in looks if wanted.keys() <= parameters(look).keys())
    look = next(fitting, looks[0])
    return with_parameters(look, wanted) if wanted else look


def _points(plate: Plate, side: str | None) -> bool:
    return side in ("left", "right") and plate.face.endswith(f"-{side}")
