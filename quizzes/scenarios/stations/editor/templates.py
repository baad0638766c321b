"""Ready-made stations to start from. Each is the edits that a user would make."""

from functools import cache, reduce
from typing import Any, NamedTuple

from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.edits import apply

Json = dict[str, Any]
SIGNALS: Json = {"type": "place-signals"}


class Template(NamedTuple):
    name: Text
    about: Text
    edits: list[Json]


def _track(*points: tuple[int, int]) -> Json:
    return {"type": "track", "points": points}


def _platform(x: float, y: float) -> Json:
    return {"type": "drop", "tool": "platform", "at": (x, y)}


def _loop(west: int) -> Json:
    return _track((west, 4), (west + 10, 2), (west + 20, 4))


def _platforms(x: int) -> list[Json]:
    return [_platform(x, 1.6), _platform(x, 4.4)]


TEMPLATES = {
    "passing-loop": Template(
        Text("Kolodvor za križanje", "Passing loop"),
        Text("Dva kolosijeka na jednokolosiječnoj pruzi.", "Two tracks on a single line."),
        [_track((0, 4), (44, 4)), _loop(12), *_platforms(22), SIGNALS],
    ),
    "double-track": Template(
        Text("Kolodvor na dvokolosiječnoj pruzi", "Double-track station"),
        Text(
            "Četiri kolosijeka, kolosiječne veze na oba kraja i automatski pružni blok.",
            "Four tracks, crossovers at both ends, and automatic block.",
        ),
        [
            _track((-6, 4), (62, 4)),
            _track((-6, 6), (62, 6)),
            _track((18, 4), (28, 2), (38, 4)),
            _track((18, 6), (28, 8), (38, 6)),
            _track((8, 6), (10, 4)),
            _track((13, 4), (15, 6)),
            _track((41, 6), (43, 4)),
            _track((46, 4), (48, 6)),
            _platform(28, 1.6),
            _platform(28, 8.4),
            SIGNALS,
        ],
    ),
    "junction": Template(
        Text("Rasputnica", "Junction"),
        Text(
            "Odvojna pruga napušta glavnu, a skretnicu štite zaštitni signali.",
            "A branch leaves the main line, and protective signals guard the switch.",
        ),
        [_track((0, 4), (30, 4)), _track((14, 4), (30, 6)), SIGNALS],
    ),
    "two-stations": Template(
        Text("Dva kolodvora na pruzi", "Two stations on a line"),
        Text(
            "Dva kolodvora za križanje, svaki sa svojim signalima, i pruga između njih.",
            "Two passing loops, each with its own signals, and the line between them.",
        ),
        [_track((0, 4), (82, 4)), _loop(12), _loop(50), *_platforms(22), *_platforms(60), SIGNALS],
    ),
}


def templates(language: str) -> list[Json]:
    """Return the templates to choose from, as JSON."""
    return [
        {"id": key, "name": template.name.say(language), "about": template.about.say(language)}
        for key, template in TEMPLATES.items()
    ]


@cache
def _source(key: str, language: str) -> str:
    template = TEMPLATES[key]
    return reduce(apply, template.edits, Document.blank(template.name.say(language))).source()


def from_template(key: str, language: str) -> Document:
    """Return a template's drawing, signalled and ready to play."""
    if key not in TEMPLATES:
        raise RefusedError("Takav predložak ne postoji.", "There is no such template.")
    return Document.read(_source(key, "en" if language.startswith("en") else "hr"))
