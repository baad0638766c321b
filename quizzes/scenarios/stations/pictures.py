"""The addresses of the small pictures on a station's drawing, its palette and its side panel."""

from typing import Any

from aspects.drawing import ParameterError
from aspects.pictures.addresses import address
from aspects.templatetags.signs import SIZES
from quizzes.scenarios.looks import marker_picture
from quizzes.scenarios.stations.editor.document import Entry


def image(sign: str | None, entry: Entry | None = None) -> str | None:
    """Return a catalogue sign's picture, with the number or letter that a marker gives it."""
    own = entry if entry and "entry" in entry else {}
    values = tuple(own.get("shows", {}).items())
    try:
        picture = marker_picture(sign, own.get("speed"), values=values)
    except ParameterError:  # the drawing marks that as an error
        picture = marker_picture(sign, own.get("speed"))
    return f"{address(picture.look)}/{SIZES['thumb'][0]}.png" if picture else None


def images(things: list[dict[str, Any]]) -> dict[str, str]:
    """Return the pictures of a view's things: each sign's by its id, and each marker's own."""
    found = {sign: image(sign) for sign in {thing["picture"] for thing in things}}
    for thing in things:
        if thing["group"] == "markers":
            found[thing["id"]] = image(thing["picture"], thing["entry"])
    return {key: found_address for key, found_address in found.items() if found_address}
