"""The automatic dispatcher: what an empty seat does in this second.

It remembers nothing. All follows from the engine's state, so it can take a seat over at any moment.
"""

from collections.abc import Collection, Iterable

from aspects import interlocking as il
from aspects.interlocking.layout import opposite
from quizzes.live.automatic import orders, routes
from quizzes.live.automatic.desk import GIVE, Booked, Desk
from quizzes.live.automatic.journeys import Journey, journeys_of
from quizzes.live.automatic.network import Hop, Stop
from quizzes.live.automatic.outlook import Outlook


def _waiting_for(desk: Desk, station: str) -> list[Journey]:
    """Return the trains whose way a station has to make, the nearest first."""
    waiting = [
        journey
        for journey in desk.journeys
        if journey.stop
        and routes.wants_way(desk, journey)
        and desk.keeper(journey.stop, journey.train) == station
    ]
    return sorted(waiting, key=lambda journey: journey.metres)


def _can_take(desk: Desk, journey: Journey, line: str) -> bool:
    return any(hop.line == line for hop in routes.open_hops(desk, journey))


def _may_give(desk: Desk, line: str) -> bool:
    """Whether the line is free, no train of ours is about to take it, and theirs has room."""
    ours = desk.territory.ends[line].away_from(desk.station)
    sections = set(desk.layout.lines[line].sections)
    if il.consent(desk.layout, desk.state, line) != ours or sections & desk.state.occupied:
        return False
    leaving = (journey for journey in desk.journeys if journey.train.direction == ours)
    if any(not sections.isdisjoint(journey.way) for journey in leaving):
        return False
    if any(_can_take(desk, journey, line) for journey in _waiting_for(desk, desk.station)):
        return False
    theirs = [
        journey
        for journey in desk.journeys
        if journey.stop
        and journey.stop.direction != ours
        and any(hop.line == line for hop in desk.network.hops(journey.stop))
    ]
    if theirs and not any(_can_take(desk, journey, line) for journey in theirs):
        return False
    if desk.accepts("consent", line, opposite(ours)):
        return True
    routes.give_up_unused(desk, sections)
    return False


def dispatcher_actions(
    layout: il.Layout,
    state: il.State,
    station: str,
    asked: Collection[str] = (),
    booked: Booked | None = None,
) -> list[il.Command]:
    """Return what a station's dispatcher does now, in order. It makes one train's way at a time.

    `asked` holds the lines whose consent has been asked for, and `booked` each train's timetable.
    """
    desk = Desk(layout, state, station, asked, booked or {})
    for journey in desk.journeys:
        train = journey.train
        if train.velocity or train.halted or journey.stop is None:
            continue
        if desk.territory.in_charge_of(train) == station and orders.attend(desk, journey):
            return desk.commands
    if any(routes.make_way(desk, journey) for journey in _waiting_for(desk, station)):
        return desk.commands
    for line in desk.territory.stations[station].lines:
        if line in asked and desk.has_neighbour(line) and _may_give(desk, line):
            desk.commands.append(il.Command(GIVE, (line,)))
    routes.release_what_is_left(desk)
    return desk.commands


def admits(
    layout: il.Layout,
    state: il.State,
    line: str,
    length: int,
    booked: Booked | None = None,
    timetable: Iterable[str] = (),
) -> bool:
    """Return whether a train may come in from the layout's edge without locking the line up."""
    direction = il.consent(layout, state, line)
    if not layout.has_edge(line, opposite(direction)):
        direction = opposite(direction)
    first = layout.lines[line].sections[0 if direction == "east" else -1]
    sections = layout.block_from(first, direction).sections
    hop = Hop(Stop(sections[-1], direction), sections, line=line)
    outlook = Outlook(layout, journeys_of(layout, state), booked or {})
    return outlook.has_room(hop, length, timetable)
