"""Two trains from opposite directions get past each other in a station."""

from collections.abc import Iterator
from functools import partial
from itertools import product

from aspects import interlocking as il
from aspects.text import Text
from quizzes.scenarios.builder.patterns import fitting
from quizzes.scenarios.builder.patterns.fitting import Fit, Journey, UnsuitableError
from quizzes.scenarios.builder.rehearsal import Rehearsal

EASTBOUND = "2101"
WESTBOUND = "2102"
ONE_WAY = Text(
    "Signali ondje vode vlakove samo u jednom smjeru, a za križanje trebaju oba.",
    "The signals there lead trains in one direction only, and a crossing needs both.",
)
NO_LOOP = Text(
    "Ondje nema dvaju kolosijeka s izlaznim signalima na kojima bi se vlakovi pričekali.",
    "There are no two tracks with exit signals on which the trains could wait for each other.",
)
BRIEFING = Text(
    "Vi ste prometnik. Vlak 2101 dolazi prugom {a} i nastavlja prugom {b}. Iz suprotnog smjera, "
    "prugom {c}, dolazi vlak 2102 i nastavlja prugom {d}. Primite ih na različite kolosijeke i "
    "otpremite dalje. Vlak smije čekati ispred ulaznog signala.",
    "You are the dispatcher. Train 2101 comes on line {a} and goes on by line {b}. From the other "
    "direction, on line {c}, comes train 2102, which goes on by line {d}. Receive them on "
    "different tracks and send them on. A train may wait at the entry signal.",
)
PROMPT = Text(
    "Za jedan je vlak postavljen vozni put. Kakav je vozni put drugog vlaka koji bi ga sjekao, "
    "dodirivao ili preklapao?",
    "A route is set for one train. What is another train's route that would cut, touch or "
    "overlie it?",
)
ANSWERS = (
    Text("Nesukladan, pa se ne može osigurati.", "Conflicting, so it cannot be secured."),
    Text("Obilazni, pa se njime vozi sporije.", "Alternative, so it is taken slower."),
    Text("Složeni, pa traži dvije naredbe.", "Compound, so it takes two commands."),
)
WHY = Text(
    "Takav je vozni put nesukladan, a vozni put vlaka osiguran je samo ako nesukladnih nema.",
    "Such a route conflicts, and a train route is secured only while no conflicting one is set.",
)


def _order(east: Journey, west: Journey) -> list[il.Route] | None:
    """Return the routes in an order that lets both trains through; None if they cannot pass."""
    if not east.lines & west.lines:  # each has a track of its own
        return [*east.routes, *west.routes]
    for first, second in product(range(1, len(east.routes)), range(1, len(west.routes))):
        before = (east.routes[:first], west.routes[:second])
        after = (east.routes[first:], west.routes[second:])
        if before[0][-1].block or before[1][-1].block:
            continue
        tracks = [set(routes[-1].sections[routes[-1].track :]) for routes in before]
        covered = [{name for route in routes for name in route.detection} for routes in before]
        ahead = [{name for route in routes for name in route.detection} for routes in after]
        in_the_way = (tracks[0] & (covered[1] | ahead[1])) | (tracks[1] & (covered[0] | ahead[0]))
        if not (in_the_way or covered[0] & covered[1]):
            return [*before[0], *before[1], *after[0], *after[1]]
    return None


def _fit(east: Journey, west: Journey, routes: list[il.Route]) -> Fit:
    lines = {"a": east.line.name, "b": east.last_line, "c": west.line.name, "d": west.last_line}
    when = f"passed {EASTBOUND} {east.routes[0].start}"
    rule = "Tehnički pravilnik 24(1), 25(1)"
    document = {
        "difficulty": "medium",
        "departure": "automatic",
        "start": [*east.start, *west.start],
        "trains": [east.train(EASTBOUND), west.train(WESTBOUND)],
        "questions": [fitting.question(when, PROMPT, ANSWERS, WHY, rule)],
        "goals": [east.goal(EASTBOUND), west.goal(WESTBOUND)],
    }
    briefing = fitting.joined(BRIEFING.format(**lines), fitting.NO_DISPATCHING)
    moves = fitting.moves_for(routes)
    apart = not east.lines & west.lines
    return Fit(briefing, document, partial(Rehearsal.work, moves=moves, any_order=apart))


def fits(layout: il.Layout) -> Iterator[Fit]:
    ways = fitting.journeys(layout)
    pairs = [
        (east, west)
        for east, west in product(ways, ways)
        if (east.direction, west.direction) == ("east", "west")
    ]
    if not pairs:
        raise UnsuitableError(ONE_WAY)
    possible = [(east, west, order) for east, west in pairs if (order := _order(east, west))]
    if not possible:
        raise UnsuitableError(NO_LOOP)
    return (_fit(*choice) for choice in possible)
