"""A direction indicator's main signal, and its letter for each route (art. 86)."""

from collections.abc import Iterator

from aspects.drawing.looks import LETTERS
from aspects.interlocking import LayoutError
from aspects.interlocking.layout import MAIN_KINDS
from aspects.interlocking.reasons import signalling
from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.trackside.field import Field, choice
from quizzes.scenarios.stations.editor.trackside.signals import guards

INDICATOR = "dopustena-voznja-za"
MAX_LETTERS = 20
_SIGNAL = Text("Dopunjuje glavni signal", "Supplements the main signal")
_NO_SIGNAL = Text("Nijedan", "None")
_LETTER = Text("Slovo za vožnju do {target}", "Letter for the route to {target}")
_CHOICES = {"": Text("Ne svijetli", "Unlit")} | {letter: Text(letter, letter) for letter in LETTERS}


def _targets(document: Document, signal: str) -> list[str]:
    """Return where a signal's train routes lead; nowhere while the drawing does not load."""
    try:
        routes = document.layout().routes_from.get(signal, ())
    except LayoutError:
        return []
    return list(dict.fromkeys(route.target for route in routes if not route.shunting))[:MAX_LETTERS]


def fields(document: Document, entry: Entry) -> Iterator[Field]:
    facing = [
        name
        for (_, heading), name in guards(document).items()
        if heading == entry["direction"] and document["signals"][name]["kind"] in MAIN_KINDS
    ]
    own = [entry["for"]] if "for" in entry else []
    signals = {"": _NO_SIGNAL} | {name: Text(name, name) for name in sorted({*facing, *own})}
    yield choice(entry, "for", _SIGNAL, signals, rule=signalling("86(1)"))
    letters = entry.get("letters", {})
    for target in dict.fromkeys([*(_targets(document, own[0]) if own else ()), *letters]):
        label = _LETTER.format(target=target)
        yield Field(f"letters.{target}", label, "choice", letters.get(target, ""), choices=_CHOICES)


def set_field(document: Document, entry: Entry, key: str, value: str | None) -> None:
    """With a new signal, each route begins with its target's initial (art. 86(2))."""
    signal = entry.pop("for", None)
    letters = entry.pop("letters", {})
    if key != "for":
        letters[key.partition(".")[2]] = value
    elif value != signal:
        signal = value
        letters = {target: _initial(target) for target in _targets(document, value or "")}
        if value and not letters:
            raise RefusedError(
                f"Od signala {value} još ne vodi nijedan vozni put. Najprije dovršite crtež.",
                f"No route leads from signal {value} yet. Finish the drawing first.",
            )
    if lit := {target: letter for target, letter in letters.items() if letter}:
        entry |= {"for": signal, "letters": lit}


def _initial(target: str) -> str:
    return next((letter for letter in target.upper() if letter in LETTERS), LETTERS[0])
