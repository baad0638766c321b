"""Make a planned leg a scenario: its trains and faults, what its dispatchers do, and its goal."""

from typing import Any

from aspects.catalogue.loader import load_catalogue
from aspects.text import Text
from quizzes.scenarios.endless.journey import RESTRICTED_SPEED
from quizzes.scenarios.endless.plan import DEPARTURE, Plan, Stretch
from quizzes.scenarios.endless.track import GAP, Line, Station, Track
from quizzes.scenarios.format import Script, parse
from quizzes.scenarios.format.schema import FORMAT

TIME_LIMIT = 3600
HELD_SECONDS = 4  # for which a train stands at a signal before the dispatcher acts
HALT_SECONDS = 12
END_METRES = 150  # the leg ends with a stop this near the exit signal
OTHER_LENGTH = 75
INCIDENT_PENALTY = 25

TITLE = Text("{start} – {end} ({leg}.\u00a0dionica)", "{start} – {end} (leg {leg})")
BRIEFING = Text(
    "Vlak {train} vozi iz kolodvora {start} kroz kolodvor {middle} do kolodvora {end}. Zaustavni "
    "put je {braking} m.",
    "Train {train} runs from {start} through {middle} to {end}. The braking distance is "
    "{braking} m.",
)
SPEEDS = Text(
    "Pružna brzina je {speed} km/h, a ograničena brzina preko skretnica {restricted} km/h.",
    "Line speed is {speed} km/h, and the restricted speed over the switches {restricted} km/h.",
)
AWAIT_ORDER = Text(
    "Iz kolodvora krećete tek na prometnikovu zapovijed za polazak.",
    "You leave a station only on the dispatcher's order to depart.",
)
GOAL = Text(
    "Zaustavite vlak u kolodvoru {end}, najviše {metres} m ispred izlaznog signala.",
    "Stop the train at {end}, within {metres} m of the exit signal.",
)
DRAW_UP = Text(
    "Stali ste predaleko od izlaznog signala. Polako mu se približite na najviše {metres} m.",
    "You have stopped too far from the exit signal. Draw up slowly to within {metres} m of it.",
)
FOG = Text(
    "Magla je: više puta dajte znak »Pazi« (Signalni pravilnik 59(1)g).",
    "It is foggy: sound »Pazi« repeatedly (Signalni pravilnik 59(1)g).",
)
ORDER = Text(
    "Prometnik u kolodvoru {station} dao vam je zapovijed za polazak.",
    "The dispatcher at {station} has given you the order to depart.",
)
BOARDED = Text(
    "Putnici su ušli i vrata su zatvorena. Dajte znak »Pazi« i krenite.",
    "The passengers are aboard and the doors are shut. Sound »Pazi« and move off.",
)


def script_of(plan: Plan) -> Script:
    return parse(Traffic(plan).document, load_catalogue())


def ends_in_loop(document: dict[str, Any]) -> bool:
    """Return whether a leg's goal lies on its last station's loop."""
    return bool(document["goals"][0]["when"][0].endswith(Station(3).track(loop=True)))


def _words(*sentences: Text) -> dict[str, str]:
    return {
        "hr": " ".join(sentence.hr for sentence in sentences),
        "en": " ".join(sentence.en for sentence in sentences),
    }


class Traffic:
    """A dispatcher acts once the train stands, so that the leg is the same at any pace."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.track = Track(plan)
        self.train = plan.journey.train.number
        self.signed = DEPARTURE in plan.known  # or else the order to depart comes in words
        self.start = [f"crew {self.train} {plan.journey.stock}", f"drive {self.train} 0"]
        self.events: list[dict[str, Any]] = []
        self.trains: list[dict[str, Any]] = []
        origin = Station(1).track(plan.journey.from_loop)
        self._place(self.train, origin, "east", plan.journey.train.length, plan.journey.stock)
        if self.signed:
            self._leave(Station(1), plan.journey.from_loop, ["time 0"], [])
        else:  # The order has been given, so the signal is clear from the first second.
            self.start.append(f"route {Station(1).exit(plan.journey.from_loop)} L1")
        for line, stretch in zip(self.track.lines, plan.stretches, strict=True):
            self._run_along(line)
            self._enter(Station(line.side.number + 1), line, stretch)
        if plan.stretches[0].stops:
            self._call_at(Station(2), plan.stretches[0])

    @property
    def document(self) -> dict[str, Any]:
        journey, last, loop = self.plan.journey, Station(3), self.plan.stretches[-1].loop
        start, middle, end = map(journey.station_name, range(3))
        briefing = BRIEFING.format(
            train=self.train,
            start=start,
            middle=middle,
            end=end,
            braking=journey.braking_distance,
        )
        notices = [notice for line in self.track.lines for notice in line.side.notices]
        notices += [FOG] if journey.light == "fog" else []
        goal = GOAL.format(end=end, metres=END_METRES)
        speeds = SPEEDS.format(speed=journey.speed, restricted=RESTRICTED_SPEED)
        order = AWAIT_ORDER if self.signed else ORDER.format(station=start)
        opening = {"when": ["time 0"], "say": _words(goal, speeds, *notices, order)}
        arrived = [
            f"stands {self.train} {last.track(loop)}",
            f"near {self.train} {last.exit(loop)} {END_METRES}",
        ]
        short = {
            "when": [arrived[0], f"not {arrived[1]}"],
            "say": _words(DRAW_UP.format(metres=END_METRES)),
        }
        return {
            "format": FORMAT,
            "title": _words(TITLE.format(leg=journey.leg, start=start, end=end)),
            "briefing": _words(briefing, AWAIT_ORDER, *notices),
            "seat": "cab",
            "train": self.train,
            "light": journey.light,
            "departure": "automatic" if self.signed else "assumed",
            "time_limit": TIME_LIMIT,
            "penalties": {"incident": INCIDENT_PENALTY},
            "layout": self.track.source,
            "trains": self.trains,
            "start": [*self.start, "wait 30"],
            "events": [opening, *self.events, short],
            "goals": [{"when": arrived, "text": _words(goal)}],
        }

    def _place(self, name: str, section: str, direction: str, length: int, stock: str) -> None:
        train = {"name": name, "section": section, "direction": direction, "length": length}
        self.trains.append(train | ({} if stock == "freight" else {"tail": "kraj-putnickog-vlaka"}))

    def _after(self, seconds: int, *conditions: str) -> list[str]:
        """Return the condition for a moment so long after these first held."""
        name = f"moment{len(self.events)}"
        self.events.append({"id": name, "when": list(conditions)})
        return [f"after {name} {seconds}"]

    def _held_at(self, signal: str, section: str) -> list[str]:
        """A stop further off, such as one at a halt, is not for this signal."""
        near = f"near {self.train} {signal} {GAP}"
        return self._after(HELD_SECONDS, f"stands {self.train} {section}", near)

    def _leave(self, station: Station, loop: bool, when: list[str], first: list[str]) -> None:
        route = f"route {station.exit(loop)} L{station.number}"
        self.events.append({"when": when, "do": [*first, route]})
        if not self.signed:
            order = ORDER.format(station=self.plan.journey.station_name(station.number - 1))
            self.events.append({"when": [f"proceed {station.exit(loop)}"], "say": _words(order)})

    def _run_along(self, line: Line) -> None:
        self.start += [f"fail {crossing}" for crossing in line.side.failed]
        if line.side.halt:
            section = line.locate(line.side.halt)["section"]
            self.start.append(f"call {self.train} {section} for {HALT_SECONDS}")
            boarded = self._after(HALT_SECONDS, f"called {self.train} {section}")
            self.events.append({"when": boarded, "say": _words(BOARDED)})  # art. 59(1)k

    def _enter(self, station: Station, line: Line, stretch: Stretch) -> None:
        entry, verb = station.entry(), "callon" if stretch.entry == "call-on" else "route"
        routes = [f"{verb} {entry} {station.exit(stretch.loop)}"]
        if not stretch.stops:
            routes.append(f"route {station.exit(stretch.loop)} L{station.number}")
        if stretch.opposing == "waiting":
            beside = station.track(not stretch.loop)
            self._place(f"24{station.number}2", beside, "west", OTHER_LENGTH, "railcar")
        if stretch.entry == "open":
            self.start += routes
        elif stretch.entry == "follows":
            self.events.append({"when": self._lead_in(station, line, stretch), "do": routes})
        else:
            held = self._held_at(entry, line.sections[-1])
            self.events.append({"when": held, "do": routes})
        if stretch.entry == "dark":
            self.start.append(f"fail P{entry}")
        if stretch.entry == "call-on":  # art. 6(31): the track falsely shows occupied
            self.start.append(f"fail {station.track(stretch.loop)}")

    def _lead_in(self, station: Station, line: Line, stretch: Stretch) -> list[str]:
        """Hold a train ahead at the entry signal. Return the condition that it is let in."""
        leader, beside = f"24{station.number}1", not stretch.loop
        self._place(leader, line.sections[-1], "east", OTHER_LENGTH, "railcar")
        signal = f"P{line.side.number}{len(line.sections) - 1}"
        held = self._held_at(signal, line.sections[-2])
        self.events.append(
            {"when": held, "do": [f"route {station.entry()} {station.exit(beside)}"]}
        )
        return [f"in {leader} {station.track(beside)}"]

    def _call_at(self, station: Station, stretch: Stretch) -> None:
        onward, track = self.track.lines[-1], station.track(stretch.loop)
        when = self._held_at(station.exit(stretch.loop), track)
        first = [f"repair {track}"] if stretch.entry == "call-on" else []
        if stretch.opposing == "arriving":
            other, beside = "2420", not stretch.loop
            self._place(other, onward.sections[0], "west", OTHER_LENGTH, "railcar")
            route = f"route {station.entry(east=False)} {station.exit(beside, east=False)}"
            self.events.append({"when": when, "do": [*first, route]})
            when, first = [f"in {other} {station.track(beside)}"], [f"consent {onward.name} east"]
        self._leave(station, stretch.loop, when, first)
