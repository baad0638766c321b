"""Run seeded traffic over a layout whose stations are all automatic."""

import random
from functools import cache

from aspects import interlocking as il
from aspects.interlocking.layout import SIDES, opposite
from quizzes.live.automatic.dispatcher import admits, dispatcher_actions
from quizzes.live.automatic.territory import territory_of
from quizzes.live.exercises import EXERCISES, FOLDER
from quizzes.scenarios.stations.editor.templates import TEMPLATES, from_template

LAYOUTS = [*il.station_names(), *TEMPLATES, *EXERCISES[1:]]


@cache
def layout_named(name):
    if name in TEMPLATES:
        return il.read_layout(from_template(name, "hr").source())
    if name in EXERCISES:
        return il.read_layout((FOLDER / "layouts" / f"{name}.yaml").read_bytes())
    return il.load_station(name)


class Railway:
    """The least of a shared railway: a clock, requests for consent, and trains to come."""

    def __init__(self, layout, *commands, booked=None, people=()):
        self.layout, self.territory = layout, territory_of(layout)
        self.state = il.play(layout, commands)
        self.booked = booked or {}
        self.people = set(people)  # the stations that are not automatic
        self.clock, self.asked, self.coming = 0, set(), []
        self.given, self.events = [], []

    @property
    def incidents(self):
        return [(event.kind, event.train, event.element) for event in self.events if event.incident]

    @property
    def left(self):
        return {event.train: event.element for event in self.events if event.kind == "left"}

    def do(self, *commands):
        for command in commands:
            self.state, outcome = il.step(self.layout, self.state, command)
            assert outcome.accepted, (str(command), [reason.kind for reason in outcome.reasons])
            self.events += outcome.events

    def _act(self, station, command):
        self.given.append(str(command))
        name = command.words[0]
        if train := self.state.train(name):
            assert self.territory.in_charge_of(train) == station
        else:
            assert station in self.territory.owners(name)
        if command.verb == "ask":
            self.asked.add(name)
        elif command.verb == "give":
            self.asked.remove(name)
            self.do(f"consent {name} {opposite(self.territory.ends[name].away_from(station))}")
        else:
            self.do(command)

    def _let_in(self, arrival):
        at, name, line, direction, length = arrival
        if at > self.clock or not admits(self.layout, self.state, line, length):
            return
        commands = [f"consent {line} {direction}", f"arrive {name} {line} length {length}"]
        try:
            self.state = il.play(self.layout, commands, self.state)
        except il.RefusedError:
            return
        self.coming.remove(arrival)

    def run(self, seconds, until=None):
        """Run for so long, or until the condition holds or the last train has left."""
        for _ in range(seconds):
            for arrival in list(self.coming):
                self._let_in(arrival)
            for station in self.territory.stations:
                if station not in self.people:
                    arguments = self.layout, self.state, station, self.asked, self.booked
                    for command in dispatcher_actions(*arguments):
                        self._act(station, command)
            self.do(il.Command("wait", ("1",)))
            self.clock += 1
            if until() if until else not (self.state.trains or self.coming):
                break
        return self


def entrances(layout):
    """The edges at which a main signal or a block awaits a train."""
    found = []
    for name, line in layout.lines.items():
        for direction in SIDES:
            guarded = any(
                signal.main and signal.direction == direction and signal.section in line.sections
                for signal in layout.signals.values()
            )
            if guarded and layout.has_edge(name, opposite(direction)):
                found.append((name, direction))
    return found


def with_traffic(layout, seed, trains):
    """Trains of mixed lengths, from every side and closer than the layout can take them."""
    chance = random.Random(seed)
    railway = Railway(layout, "departure signs")
    for number in range(trains):
        line, direction = chance.choice(entrances(layout))
        length = chance.choice((60, 150, 300))
        railway.coming.append(
            (chance.randrange(60 * trains), f"9{number}", line, direction, length)
        )
    return railway
