"""What a railway can start from: a shipped exercise, a scenario, or a layout with chosen trains."""

from collections.abc import Sequence
from itertools import cycle
from typing import Any, NamedTuple

from django.db.models import Q, QuerySet

from aspects import interlocking as il
from aspects.interlocking.layout import opposite
from aspects.text import Text
from quizzes.live.exercises import EXERCISES, exercise
from quizzes.scenarios import library
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.format.problems import quotable
from quizzes.scenarios.format.reader import layout_in
from quizzes.scenarios.format.schema import FORMAT, LIMITS, MAX_SECONDS
from quizzes.scenarios.models import Station
from quizzes.scenarios.runner import ActionError

HEADWAY = 120  # seconds between the trains that are proposed
MAX_TRAINS = LIMITS["trains"]

NOT_FOUND = Text("To više nije na raspolaganju.", "That is no longer on offer.")
TOO_MANY = Text(f"Odaberite najviše {MAX_TRAINS} vlakova.", f"Choose at most {MAX_TRAINS} trains.")
OF_TRAIN = Text("Vlak {name}: {problem}", "Train {name}: {problem}")
NO_ENTRANCE = Text("prugom {line} ne može se ući izvana.", "line {line} does not lead in.")
BAD_TIME = Text(
    f"vrijeme mora biti od 0 do {MAX_SECONDS // 60} minuta.",
    f"the time must be from 0 to {MAX_SECONDS // 60} minutes.",
)


class TrainChoice(NamedTuple):
    """It comes in by `line`, or stands in `section` facing `direction`."""

    name: str
    line: str | None = None
    section: str | None = None
    direction: str = "east"
    at: int = 0  # seconds after the start
    kind: str = "passenger"
    length: int = 150


def of_exercise(slug: str) -> Script:
    """Raises ActionError."""
    if slug not in EXERCISES:
        raise ActionError(NOT_FOUND)
    return exercise(slug).script


def of_scenario(key: str, user: library.Visitor) -> Script:
    """Return one of the user's `library.listings`. Raises ActionError."""
    listing = library.find(key, user)
    if listing is None:
        raise ActionError(NOT_FOUND)
    try:
        return listing.script
    except ScenarioError as error:
        raise ActionError(error.problems[0].text) from None


def _stations(user: library.Visitor) -> QuerySet[Station]:
    open_to_user = Q(author=user.pk) | Q(shared=True, author__is_active=True)
    return Station.objects.filter(open_to_user, playable=True).order_by("name", "updated")


def layouts(user: library.Visitor) -> list[tuple[str, str]]:
    """Return the key and name of each built-in layout, and then of own and shared ones."""
    built_in = [(name, layout_in(il.station_source(name)).name) for name in il.station_names()]
    return built_in + [(str(key), name) for key, name in _stations(user).values_list("pk", "name")]


def layout_source(key: str, user: library.Visitor) -> str:
    """Return the file of one of `layouts`. Raises ActionError."""
    if key in il.station_names():
        return il.station_source(key)
    keys = {str(pk): pk for pk in _stations(user).values_list("pk", flat=True)}
    station = _stations(user).filter(pk=keys[key]).first() if key in keys else None
    if station is None:
        raise ActionError(NOT_FOUND)
    return station.source


def entrances(layout: il.Layout) -> list[str]:
    """Return the lines by which a train can come in from the edge, on its regular track."""
    return [
        name
        for name, line in layout.lines.items()
        if any(not layout.wrong_track(line.sections[0], opposite(side)) for side, _ in line.edges)
    ]


def platforms(layout: il.Layout) -> list[str]:
    """Return the station tracks on which a train can stand at the start."""
    tracks = {name for name, part in layout.sections.items() if part.plain and not part.line}
    before_signals = {signal.section for signal in layout.signals.values() if signal.main}
    targets = {route.target for route in layout.routes.values() if not route.shunting}
    usual = tracks & (before_signals | targets)
    return [name for name in layout.sections if name in (usual or tracks)]


def default_trains(layout: il.Layout, count: int) -> list[TrainChoice]:
    """Return trains that come in by each entrance in turn, or else stand on the tracks."""
    names = [str(101 + index) for index in range(min(count, MAX_TRAINS))]
    if lines := entrances(layout):
        return [
            TrainChoice(name, line, at=index // len(lines) * HEADWAY)
            for index, (name, line) in enumerate(zip(names, cycle(lines)))
        ]
    tracks = zip(names, platforms(layout), strict=False)
    return [TrainChoice(name, section=track, length=50) for name, track in tracks]


def _train_entry(layout: il.Layout, train: TrainChoice) -> dict[str, Any]:
    problem = None
    if train.line and train.line not in entrances(layout):
        problem = NO_ENTRANCE.format(line=train.line)
    if not 0 <= train.at <= MAX_SECONDS:
        problem = BAD_TIME
    if problem:
        raise ActionError(OF_TRAIN.format(name=quotable(train.name), problem=problem))
    entry = train._asdict()
    at = entry.pop("at")
    return entry | ({"when": [f"time {at}"]} if at else {})


def _in_words(problem: il.Problem, trains: Sequence[TrainChoice]) -> Text:
    """Return a problem with the name of the train that has it."""
    group, *place = (problem.element or "").split(".")
    if group != "trains" or not place:
        return problem.text
    return OF_TRAIN.format(name=quotable(trains[int(place[0]) - 1].name), problem=problem.text)


def of_layout(
    source: str, trains: Sequence[TrainChoice], light: str = "day", signs: bool = False
) -> Script:
    """With `signs` the dispatchers give the signs of departure. Raises ActionError."""
    if len(trains) > MAX_TRAINS:
        raise ActionError(TOO_MANY)
    try:
        layout = layout_in(source)
    except il.LayoutError as error:
        raise ActionError(error.problems[0].text) from None
    document = {
        "format": FORMAT,
        "title": layout.name,
        "layout": source,
        "light": light,
        "departure": "signs" if signs else "automatic",
        "trains": [_train_entry(layout, train) for train in trains],
    }
    try:
        return library.script_of(document)
    except ScenarioError as error:
        raise ActionError(_in_words(error.problems[0], trains)) from None
