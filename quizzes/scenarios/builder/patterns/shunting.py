"""A locomotive changes track by shunting routes or else fetches wagons by hand signals."""

from collections.abc import Iterator
from functools import partial
from itertools import chain

from aspects import interlocking as il
from aspects.interlocking.layout import opposite
from aspects.text import Text
from quizzes.scenarios.builder.patterns import fitting
from quizzes.scenarios.builder.patterns.fitting import Fit, UnsuitableError, words
from quizzes.scenarios.builder.rehearsal import Rehearsal, is_accepted
from quizzes.scenarios.runner import leading

LOCOMOTIVE = "MS"
LENGTH = 15
WAGONS_LENGTH = 30
GAP = 50  # metres from the beginning of the track to the wagons
SLOW_GAP = 45  # metres before the wagons at which the model solution slows down
STOP_GAP = 8
MIN_TRACK = 100
MAX_SIGNS = 40
MAX_BY_ROUTES = 5
NO_TRACK = Text(
    "Ondje nema ni manevarskog signala s voznim putom ni ulaza na kolodvorski kolosijek na kojem "
    "bi stajali vagoni.",
    "It has neither a shunting signal with a route, nor an entry to a station track on which "
    "wagons could stand.",
)
ONE_MOVE = Text(
    "Vi ste prometnik. Lokomotiva MS stoji u odsjeku {start}, ispred signala {signal}. Manevarskim "
    "voznim putom dovedite je u odsjek {end}.",
    "You are the dispatcher. Locomotive MS stands in section {start}, before signal {signal}. "
    "Bring it to section {end} by a shunting route.",
)
TWO_MOVES = Text(
    "Vi ste prometnik. Lokomotiva MS stoji u odsjeku {start}, ispred signala {signal}, a treba u "
    "odsjek {end}. Izvucite je manevarskim voznim putom u odsjek {turn}. Kad stane, odaberite je i "
    "promijenite joj smjer, pa postavite drugi manevarski vozni put.",
    "You are the dispatcher. Locomotive MS stands in section {start}, before signal {signal}, and "
    "is wanted in section {end}. Draw it out to section {turn} by a shunting route. When it has "
    "stopped, pick it and reverse it, then set the second shunting route.",
)
ARRIVED = Text("Lokomotiva MS stoji u odsjeku {end}.", "Locomotive MS stands in section {end}.")
ROUTE_PROMPT = Text(
    "Za koliko vožnji vrijedi znak »Manevriranje slobodno«?",
    "For how many movements does »Manevriranje slobodno« hold?",
)
ROUTE_ANSWERS = (
    Text("Za jednu manevarsku vožnju.", "For one shunting movement."),
    Text("Za vožnju tamo i natrag.", "For a run there and back."),
    Text("Za sve vožnje tog sastava.", "For all of that unit's runs."),
)
ROUTE_WHY = Text(
    "Za svaku sljedeću manevarsku vožnju znak treba dati iznova.",
    "Each further shunting movement needs the aspect anew.",
)
BY_HAND = Text(
    "Vi ste manevrist, a strojovođa lokomotive MS čini samo ono što mu pokažete. Ispred nje, na "
    "kolosijeku {track}, stoje dva vagona, a skretnice su postavljene. Dovedite je do vagona, "
    "posljednje metre polako, i zakvačite ih. Zatim ih izvucite natrag u odsjek {start} i ondje "
    "zaustavite sastav.",
    "You are the shunter, and the driver of locomotive MS does only what you show. Two wagons "
    "stand ahead of it on track {track}, and the switches are set. Bring it up to them, slowly "
    "for the last metres, and couple them. Then draw them back to section {start}, and stop there.",
)
COUPLED = Text("Oba su vagona zakvačena.", "Both wagons are coupled.")
DRAWN = Text(
    "Sastav s vagonima stoji u odsjeku {start}.",
    "The movement stands in section {start} with the wagons.",
)
HAND_PROMPT = Text(
    "Kako se danju zastavicom i zviždaljkom daje znak »Natrag«?",
    "How is »Natrag« given by day, with the flag and the whistle?",
)
HAND_ANSWERS = (
    Text(
        "Dulji potezi lijevo-desno i dva duga zvižduka.", "Long strokes sideways, two long blasts."
    ),
    Text(
        "Dulji potezi gore-dolje i jedan dugi zvižduk.", "Long strokes up and down, one long blast."
    ),
    Text("Mahanje u krug i pet kratkih zvižduka.", "Waving in a circle, five short blasts."),
)
HAND_WHY = Text(
    "Gore-dolje uz jedan dugi zvižduk znači »Naprijed«, a mahanje u krug uz najmanje pet kratkih "
    "»Stoj«.",
    "Up and down with one long blast is »Naprijed«, and a circle with at least five short ones "
    "is »Stoj«.",
)


def _set_routes(rehearsal: Rehearsal, routes: tuple[il.Route, ...]) -> None:
    for index, route in enumerate(routes):
        if index:
            rehearsal.do(f"reverse {LOCOMOTIVE}")
        rehearsal.work(fitting.moves_for([route]))


def _by_routes(routes: tuple[il.Route, ...]) -> Fit:
    first = routes[0]
    end = routes[-1].sections[-1]
    train = {"name": LOCOMOTIVE, "section": first.approach, "direction": first.direction}
    when = f"passed {LOCOMOTIVE} {first.sections[0]}"
    rule = "Signalni pravilnik 21(6)"
    goal = {"when": [f"stands {LOCOMOTIVE} {end}"], "text": words(ARRIVED.format(end=end))}
    document = {
        "departure": "automatic",
        "allow": ["reverse"] if routes[1:] else [],
        "trains": [train | {"length": LENGTH, "traction": "diesel"}],
        "questions": [fitting.question(when, ROUTE_PROMPT, ROUTE_ANSWERS, ROUTE_WHY, rule)],
        "goals": [goal | {"points": 3}],
    }
    places = {
        "start": first.approach,
        "signal": first.start,
        "turn": first.sections[-1],
        "end": end,
    }
    briefing = (TWO_MOVES if routes[1:] else ONE_MOVE).format(**places)
    return Fit(briefing, document, partial(_set_routes, routes=routes))


def _movements(layout: il.Layout) -> list[tuple[il.Route, ...]]:
    """Return the ways out and back to another track, and then the single routes."""
    shunting = [route for route in layout.routes.values() if route.shunting and not route.via]
    starts = [route for route in shunting if not layout.sections[route.approach].line]
    both: list[tuple[il.Route, ...]] = [
        (out, back)
        for out in starts
        for back in shunting
        if (back.approach, back.direction) == (out.sections[-1], opposite(out.direction))
        and out.approach not in back.sections
    ]
    return [*both[:2], *((route,) for route in starts)]


def _sign(rehearsal: Rehearsal, name: str) -> None:
    rehearsal.do(f"sign {LOCOMOTIVE} {name}")


def _lead(rehearsal: Rehearsal, start: str) -> None:
    layout = rehearsal.layout
    couple = il.Command("couple", (LOCOMOTIVE,))
    _sign(rehearsal, "naprijed")
    for _ in range(MAX_SIGNS):
        engine = rehearsal.state.engine
        train = engine.train(LOCOMOTIVE)
        if train is None or is_accepted(layout, engine, couple):
            break
        sights = leading.in_sight(layout, engine, train, train.direction)
        gap = next((sight.distance for sight in sights if sight.kind == "train"), leading.IN_SIGHT)
        if not train.velocity:
            _sign(rehearsal, "malo-naprijed")
        elif gap <= STOP_GAP:
            _sign(rehearsal, "rucni-stoj")
        elif gap <= SLOW_GAP and train.crew.sign != "rucni-lagano":
            _sign(rehearsal, "rucni-lagano")
        else:
            rehearsal.do("watch")
    rehearsal.do(str(couple))
    _sign(rehearsal, "natrag")
    for _ in range(MAX_SIGNS):
        train = rehearsal.state.engine.train(LOCOMOTIVE)
        if train is None or start in train.sections:
            break
        rehearsal.do("watch")
    _sign(rehearsal, "rucni-stoj")


def _by_hand(layout: il.Layout, route: il.Route) -> Fit:
    """The locomotive stands just inside the route's signal, and the wagons on its track."""
    start = route.sections[0]
    track = layout.sections[route.sections[route.track]]
    offset = GAP if route.direction == "east" else track.length - GAP - WAGONS_LENGTH
    settings = (setting for section in route.switches for setting in section)
    thrown = [f"switch {name} {way}" for name, way in settings if way not in ("normal", "on")]
    coupled = f"hauls {LOCOMOTIVE} 2"
    drawn = [coupled, f"in {LOCOMOTIVE} {start}", f"not moving {LOCOMOTIVE}"]
    train = {"name": LOCOMOTIVE, "section": start, "direction": route.direction, "length": LENGTH}
    rule = "Signalni pravilnik 53(4)-(6)"
    document = {
        "seat": "shunter",
        "train": LOCOMOTIVE,
        "trains": [train | {"traction": "diesel"}],
        "start": [
            *thrown,
            f"wait {layout.times.switch + layout.times.barrier}",
            f"crew {LOCOMOTIVE} shunting",
            f"wagons V1 {track.name} 2 {offset}",
        ],
        "questions": [fitting.question(coupled, HAND_PROMPT, HAND_ANSWERS, HAND_WHY, rule)],
        "goals": [
            {"when": [coupled], "text": words(COUPLED), "points": 2},
            {"when": drawn, "text": words(DRAWN.format(start=start)), "points": 2},
        ],
    }
    briefing = BY_HAND.format(track=track.name, start=start)
    return Fit(briefing, document, partial(_lead, start=start))


def _has_room(layout: il.Layout, route: il.Route) -> bool:
    """Return whether a route leads from plain track to a track, and past no other signal."""
    if route.block or len(route.posts) > 1 or not 0 < route.track < len(route.sections):
        return False
    ends = (layout.sections[route.sections[at]] for at in (0, route.track))
    return all(section.plain and section.length >= MIN_TRACK for section in ends)


def fits(layout: il.Layout) -> Iterator[Fit]:
    movements = _movements(layout)[:MAX_BY_ROUTES]
    entries = [route for route in layout.routes.values() if _has_room(layout, route)]
    if not (movements or entries):
        raise UnsuitableError(NO_TRACK)
    entries.sort(key=lambda route: (bool(route.crossings), len(route.sections)))
    return chain(map(_by_routes, movements), (_by_hand(layout, route) for route in entries))
