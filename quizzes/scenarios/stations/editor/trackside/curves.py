"""A section's curves as fields of the side panel. They shape the cab's view, and set no speed."""

from collections.abc import Iterator
from typing import Any

from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Entry
from quizzes.scenarios.stations.editor.trackside.field import Field

MAX_CURVES = 20
MIN_LENGTH = 10
USUAL_RADIUS = 800
_TURNS = {
    "": Text("Nema luka", "No curve"),
    "left": Text("Ulijevo, gledano prema istoku", "To the left, looking east"),
    "right": Text("Udesno, gledano prema istoku", "To the right, looking east"),
}
_TURN = Text("Luk {number}", "Curve {number}")
_NUMBERS = {
    "radius": Text("Polumjer luka {number} (m)", "Radius of curve {number} (m)"),
    "offset": Text(
        "Početak luka {number}, od zapadnog kraja (m)",
        "Start of curve {number}, from the west end (m)",
    ),
    "length": Text("Duljina luka {number} (m)", "Length of curve {number} (m)"),
}
_NOTE = Text(
    "Luk se vidi iz upravljačnice, a brzinu ne ograničava.",
    "A curve is seen from the cab. It does not limit the speed.",
)


def _in_order(section: Entry) -> list[Entry]:
    return sorted(section.get("curves", ()), key=lambda curve: curve["offset"])


def _end(curves: list[Entry]) -> int:
    return int(curves[-1]["offset"] + curves[-1]["length"]) if curves else 0


def fields(section: Entry) -> Iterator[Field]:
    """Yield each curve's fields, within its neighbours, and then one that adds a curve."""
    curves = _in_order(section)
    bounds = [*(curve["offset"] for curve in curves[1:]), section["length"]]
    for index, curve in enumerate(curves):
        key = f"curves.{index}"
        label = _TURN.format(number=index + 1)
        yield Field(f"{key}.turn", label, "choice", curve["turn"], choices=_TURNS)
        limits = {
            "radius": (100, 20_000, 1),
            "offset": (_end(curves[:index]), bounds[index] - curve["length"], 1),
            "length": (MIN_LENGTH, bounds[index] - curve["offset"], 1),
        }
        for name, words in _NUMBERS.items():
            label = words.format(number=index + 1)
            yield Field(f"{key}.{name}", label, "number", curve[name], limits[name])
    if len(curves) < MAX_CURVES and section["length"] - _end(curves) >= 2 * MIN_LENGTH:
        label = _TURN.format(number=len(curves) + 1)
        yield Field(f"curves.{len(curves)}.turn", label, "choice", "", choices=_TURNS, note=_NOTE)


def set_field(section: Entry, key: str, value: Any) -> None:
    """A new curve takes the middle half of the track that is left."""
    _, number, name = key.split(".")
    index = int(number)
    curves = _in_order(section)
    if value is None:
        del curves[index : index + 1]
    elif index < len(curves):
        curves[index][name] = value
    else:
        room = section["length"] - _end(curves)
        place = {"offset": _end(curves) + room // 4, "length": room // 2}
        curves.append(place | {"radius": USUAL_RADIUS, "turn": value})
    section["curves"] = curves
    if not curves:
        del section["curves"]
