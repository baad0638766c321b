"""A driver meets a slow section on the line before the first signal that a dispatcher works."""

from collections.abc import Iterator

from aspects import interlocking as il
from aspects.interlocking.layouts import boards
from aspects.text import Text
from quizzes.scenarios import runner
from quizzes.scenarios.builder.patterns import fitting
from quizzes.scenarios.builder.patterns.fitting import Fit, Journey, UnsuitableError, words
from quizzes.scenarios.builder.rehearsal import Rehearsal, command_for
from quizzes.scenarios.format.conditions import NUMBERS

TRAIN = "4401"
SPEED = 30  # km/h
LENGTH = 200  # metres of the slow section
RUN_UP = 400  # from the layout's edge to the yellow disc
RUN_OUT = fitting.TRAIN_LENGTH + 100  # from the green disc to the signal
SETTLING = 60  # seconds for the first route's switches and barriers
MAX_DECISIONS = 60
FOREIGN = Text(
    "Ondje su slovenski signali, a naš izvadak slovenskih propisa ne opisuje laganu vožnju.",
    "Its signals are Slovenian, and our excerpt of the Slovenian rules has no slow sections.",
)
NO_ROOM = Text(
    "Nijedna pruga ondje nije dovoljno duga ili brza. Lagana vožnja od 30 km/h i žuti lopar na "
    "zaustavnom putu ispred nje trebaju {metres} m pruge prije kolodvora.",
    "No line there is long or fast enough. A 30 km/h slow section, with its yellow disc a braking "
    "distance before it, needs {metres} m of line before the station.",
)
BRIEFING = Text(
    "Vozite vlak 4401, dug 150 m, prugom {line}. Pružna brzina je {speed} km/h. Obaviješteni ste "
    "da je uvedena lagana vožnja od 30 km/h, a signali pokazuju gdje počinje i gdje završava. "
    "Vježba završava kad prođete signal {signal}.",
    "You drive train 4401, 150 m long, on line {line}. Line speed is {speed} km/h. You have been "
    "told of a 30 km/h slow section, and the signs show where it begins and ends. The exercise "
    "ends when you pass signal {signal}.",
)
PROMPT = Text(
    "Kada vlak nakon lagane vožnje smije ponovno ubrzati?",
    "When may a train speed up again after a slow section?",
)
ANSWERS = (
    Text(
        "Kad posljednje vozilo prođe zeleni lopar.", "When the last vehicle is past the green disc."
    ),
    Text("Čim čelo prođe zeleni lopar.", "As soon as the head is past the green disc."),
    Text("Čim strojovođa ugleda zeleni lopar.", "As soon as the driver sees the green disc."),
)
WHY = Text(
    "Zeleni lopar označava kraj lagane vožnje, a ona vrijedi za cijeli vlak.",
    "The green disc marks the end of the slow section, which holds for the whole train.",
)
GOAL = Text(
    "Vlak je prošao laganu vožnju i signal {signal}.",
    "The train is past the slow section and signal {signal}.",
)
TOO_FAST = Text("Vozili ste brže nego što je dopušteno.", "You ran faster than is allowed.")
HINT = Text(
    "Žuti lopar najavljuje laganu vožnju na udaljenosti zaustavnog puta (Signalni pravilnik "
    "57(14)-(15)). Ondje se pripremite za 30 km/h.",
    "The yellow disc announces a slow section a braking distance ahead (Signalni pravilnik "
    "57(14)-(15)). Get ready for 30 km/h there.",
)


def _drive(rehearsal: Rehearsal) -> None:
    """Slow down for the boards, and take up the permitted speed once the train is clear."""
    for _ in range(MAX_DECISIONS):
        rehearsal.answer()
        due = runner.decision(rehearsal.script, rehearsal.state)
        if due is None:
            return
        entries = {sight.entry for sight in due.sights}
        action = "go"
        if boards.SLOW in entries:
            action = f"go {SPEED}"
        elif boards.YELLOW in entries:
            action = f"go expect {SPEED}"
        elif due.reason == "limit":
            action = f"go {il.permitted(rehearsal.layout, due.train).speed}"
        rehearsal.do(action + " horn" * any(sight.duty == "horn" for sight in due.sights))


def _needed(layout: il.Layout, journey: Journey) -> int:
    braking = layout.sections[journey.line.sections[0]].braking_distance
    return RUN_UP + braking + LENGTH + RUN_OUT


def _places(layout: il.Layout, journey: Journey) -> Iterator[tuple[str, int, int]]:
    """Yield each section with room, the metres from its west end, and those up to the signal."""
    eastward = journey.direction == "east"
    sections = [layout.sections[name] for name in journey.line.sections[:: 1 if eastward else -1]]
    earliest = _needed(layout, journey) - LENGTH - RUN_OUT
    latest = sum(section.length for section in sections) - LENGTH - RUN_OUT
    passed = 0
    for section in sections:
        start = max(earliest - passed, 0)
        if start + LENGTH <= section.length and passed + start <= latest and section.speed > SPEED:
            offset = start if eastward else section.length - start - LENGTH
            yield section.name, offset, latest + LENGTH + RUN_OUT - passed - start
        passed += section.length


def _fit(layout: il.Layout, journey: Journey, section: str, offset: int, to_signal: int) -> Fit:
    signal = journey.routes[0].start
    start = [*journey.start]
    for route in journey.routes:
        if route.block and layout.lines[route.block.line].consent != route.direction:
            start.append(f"consent {route.block.line} {route.direction}")
        if route.start not in layout.standing:
            start.append(str(command_for(route)))
    slow = {"kind": "slow", "section": section, "at": offset, "length": LENGTH, "speed": SPEED}
    inside = f"near {TRAIN} {signal} {min(to_signal - LENGTH // 4, NUMBERS['METRES'])}"
    rule = "Signalni pravilnik 57(26)"
    document = {
        "seat": "cab",
        "train": TRAIN,
        "start": [*start, f"wait {SETTLING}"],
        "portable": [slow],
        "trains": [journey.train(TRAIN)],
        "questions": [fitting.question(inside, PROMPT, ANSWERS, WHY, rule)],
        "goals": [
            {
                "when": [f"passed {TRAIN} {signal}"],
                "text": words(GOAL.format(signal=signal)),
                "points": 3,
            }
        ],
        "forbidden": [{"when": [f"incident overspeed {TRAIN}"], "text": words(TOO_FAST)}],
        "hints": [{"text": words(HINT)}],
    }
    speed = layout.sections[section].speed
    briefing = BRIEFING.format(line=journey.line.name, speed=speed, signal=signal)
    return Fit(briefing, document, _drive)


def fits(layout: il.Layout) -> Iterator[Fit]:
    if not fitting.is_croatian(layout):
        raise UnsuitableError(FOREIGN)
    plainest = {journey.line.name: journey for journey in reversed(fitting.journeys(layout))}
    journeys = sorted(plainest.values(), key=lambda way: (bool(way.start), way.direction))
    found = [_fit(layout, way, *place) for way in journeys for place in _places(layout, way)]
    if not found:
        raise UnsuitableError(NO_ROOM.format(metres=min(_needed(layout, way) for way in journeys)))
    return iter(found)
