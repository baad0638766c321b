"""One station's desk for one second: what its dispatcher sees, and the commands given so far."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property

from aspects import interlocking as il
from aspects.interlocking.layout import Direction
from aspects.interlocking.locking import holders_of
from quizzes.live.automatic.journeys import Journey, has_order, journeys_of
from quizzes.live.automatic.network import Hop, Stop, network_of
from quizzes.live.automatic.outlook import Outlook
from quizzes.live.automatic.territory import territory_of

ASK, GIVE = "ask", "give"  # not the engine's verbs: a line's consent, between two neighbours
Booked = Mapping[str, Sequence[str]]  # the sections of each train's timetable


class Desk:
    def __init__(
        self,
        layout: il.Layout,
        state: il.State,
        station: str,
        asked: Collection[str],
        booked: Booked,
    ) -> None:
        self.layout = layout
        self.state = state
        self.station = station
        self.asked = asked
        self.booked = booked
        self.territory = territory_of(layout)
        self.network = network_of(layout)
        self.journeys = journeys_of(layout, state)  # as they were when the second began
        self.commands: list[il.Command] = []

    @cached_property
    def outlook(self) -> Outlook:
        return Outlook(self.layout, self.journeys, self.booked)

    def give(self, verb: str, *words: str) -> bool:
        """Give a command if the engine accepts it, and return whether it did."""
        command = il.Command(verb, words)
        self.state, outcome = il.step(self.layout, self.state, command)
        if outcome.accepted:
            self.commands.append(command)
        return outcome.accepted

    def accepts(self, verb: str, *words: str) -> bool:
        return il.step(self.layout, self.state, il.Command(verb, words))[1].accepted

    def owns(self, element: str) -> bool:
        return self.station in self.territory.owners(element)

    def keeper(self, stop: Stop, train: il.Train) -> str:
        """Return the station that lets a train go on from a stop."""
        if signal := self.network.signal_at(stop):
            return self.territory.owners(signal.name)[0]
        return self.territory.in_charge_of(train._replace(path=((stop.section, 0),)))

    def has_consent(self, hop: Hop) -> bool:
        return not hop.line or il.consent(self.layout, self.state, hop.line) == hop.to.direction

    def has_neighbour(self, line: str) -> bool:
        return self.territory.ends[line].neighbour(self.station) not in (None, self.station)

    def get_consent(self, line: str, direction: Direction) -> bool:
        """Turn a line that leads off the layout, or else ask. Return whether it has turned."""
        if not self.has_neighbour(line):
            return self.give("consent", line, direction)
        if line not in self.asked:
            self.commands.append(il.Command(ASK, (line,)))
        return False

    def is_free(self, sections: Collection[str]) -> bool:
        """Return whether no vehicle is in these sections, whatever a failed detection shows."""
        taken = self.state.occupied.intersection(sections)
        return all(self.state.falsely_occupied(name) for name in taken)

    def _unlocked(self, sections: Collection[str]) -> list[str]:
        """Return those of these sections that are in the station and in no route."""
        held = holders_of(self.layout, self.state.locks).sections
        own = self.territory.stations[self.station].sections
        return [name for name in sections if name in own and name not in held]

    @cached_property
    def promised(self) -> frozenset[str]:
        """The sections and switches that an order leads over. Nothing locks them."""
        sections = {name for journey in self._by_order() for name in self._unlocked(journey.way)}
        switches = self.layout.switches.items() if sections else ()
        return frozenset(sections.union(n for n, switch in switches if switch.section in sections))

    def _by_order(self) -> Iterator[Journey]:
        for journey in self.journeys:
            if journey.train.ordered or journey.train.velocity or has_order(journey.train):
                yield journey
