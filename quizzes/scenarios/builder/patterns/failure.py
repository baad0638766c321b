"""The first main signal that a dispatcher works goes dark as a train comes up to it."""

from collections.abc import Iterator
from functools import partial

from aspects import interlocking as il
from aspects.text import Text
from quizzes.scenarios.builder.patterns import fitting
from quizzes.scenarios.builder.patterns.fitting import Fit, Journey, words
from quizzes.scenarios.builder.rehearsal import Rehearsal

TRAIN = "2101"
SPARE = 300  # metres beyond the braking distance at which the signal fails
BRIEFING = Text(
    "Vi ste prometnik. Vlak 2101 dolazi prugom {a} i treba nastaviti prugom {b}. Pratite signale. "
    "Zakaže li koji, osigurajte vozni put, pričekajte da vlak stane i dajte mu nalog za vožnju. "
    "Oblik naloga određuju prometni propisi, koje vježba ne obuhvaća.",
    "You are the dispatcher. Train 2101 comes on line {a} and is to go on by line {b}. Watch the "
    "signals. If one fails, set the route, wait for the train to stop, and order it on. The form "
    "of the order is a matter for operating rules, which the exercise does not cover.",
)
DARK = Text("Signal {signal} se ugasio.", "Signal {signal} has gone dark.")
PROMPT = Text(
    "Glavni signal {signal} je neosvijetljen. Što vlak mora učiniti?",
    "Main signal {signal} is dark. What must the train do?",
)
ANSWERS = (
    Text("Zaustaviti se ispred signala.", "Stop before the signal."),
    Text("Proći bez zaustavljanja, do 20 km/h.", "Pass without stopping, at up to 20 km/h."),
    Text("Voziti po posljednjem znaku koji je vidio.", "Go by the last aspect that it saw."),
)
WHY = Text(
    "Ispred glavnog signala koji ne svijetli ili pokazuje nejasan znak vlak mora stati.",
    "A train must stop before a main signal that is dark or shows an unclear aspect.",
)
HINT = Text(
    "Vozni put može se postaviti i od neosvijetljenog signala (Tehnički pravilnik 33(7)). Kad vlak "
    "stane, odaberite ga i dajte mu nalog za vožnju.",
    "A route can be set even from a dark signal (Tehnički pravilnik 33(7)). When the train has "
    "stopped, pick it and order it on.",
)
TOO_EARLY = Text(
    "Nalog je dan prije nego što je vlak stao ispred neosvijetljenog signala.",
    "The order was given before the train had stopped at the dark signal.",
)


def _solve(rehearsal: Rehearsal, journey: Journey) -> None:
    first, *rest = fitting.moves_for(journey.routes)
    rehearsal.work([first])  # until the train stands at the dark signal
    rehearsal.do(f"authorize {TRAIN}")
    rehearsal.work(rest)


def _fit(layout: il.Layout, journey: Journey) -> Fit:
    route = journey.routes[0]
    signal = route.start
    metres = layout.sections[route.approach].braking_distance + SPARE
    failure = {
        "id": "failure",
        "when": [f"near {TRAIN} {signal} {metres}"],
        "do": [f"fail {signal} dark"],
        "say": words(DARK.format(signal=signal)),
    }
    rule = "Signalni pravilnik 7(2)"
    prompt = PROMPT.format(signal=signal)
    early = ["command authorize", f"moving {TRAIN}", f"not passed {TRAIN} {signal}"]
    document = {
        "difficulty": "medium",
        "departure": "automatic",
        "allow": ["authorize"],
        "start": journey.start,
        "trains": [journey.train(TRAIN)],
        "events": [failure],
        "questions": [fitting.question("after failure 5", prompt, ANSWERS, WHY, rule)],
        "goals": [journey.goal(TRAIN)],
        "forbidden": [{"when": early, "text": words(TOO_EARLY), "rule": rule}],
        "hints": [{"when": ["after failure"], "text": words(HINT)}],
    }
    briefing = BRIEFING.format(a=journey.line.name, b=journey.last_line)
    briefing = fitting.joined(briefing, fitting.NO_DISPATCHING)
    return Fit(briefing, document, partial(_solve, journey=journey))


def fits(layout: il.Layout) -> Iterator[Fit]:
    return (_fit(layout, journey) for journey in fitting.journeys(layout))
