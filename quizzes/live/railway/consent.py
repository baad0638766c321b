"""Asking a neighbour for a line's consent, and giving it (training assumption 38)."""

from typing import TYPE_CHECKING

from aspects import interlocking as il
from aspects.interlocking.layout import Direction, opposite
from aspects.interlocking.trains.orders import DEFAULT_LENGTH
from aspects.text import Text
from quizzes.live.automatic.dispatcher import admits
from quizzes.live.railway.state import station_of, station_seat

if TYPE_CHECKING:
    from quizzes.live.railway.turn import SharedTurn

PATIENCE = 60  # seconds after a denial before an automatic neighbour asks again

BEYOND = Text("Susjedni kolodvor", "The next station")
WORDS = {
    "asked": Text(
        "{station} traži privolu za prugu {line}.",
        "{station} asks for the consent for line {line}.",
    ),
    "given": Text(
        "{station} dobiva privolu za prugu {line}.",
        "{station} is given the consent for line {line}.",
    ),
    "denied": Text(
        "{station} zasad ne dobiva privolu za prugu {line}.",
        "{station} is denied the consent for line {line} for now.",
    ),
    "withdrawn": Text(
        "{station} više ne traži privolu za prugu {line}.",
        "{station} no longer asks for the consent for line {line}.",
    ),
}


def _tell(turn: "SharedTurn", what: str, line: str, asker: str) -> None:
    name = turn.territory.stations[asker].name if asker else BEYOND
    words = WORDS[what].format(station=name, line=line)
    note = turn.worded("message", words, code=f"consent-{what}", element=line, assumption=38)
    turn.tell(note, to=map(station_seat, turn.territory.owners(line)))


def _wanted(turn: "SharedTurn", line: str, asker: str) -> Direction:
    """Return the direction in which the asker sends trains."""
    return "east" if (turn.territory.ends[line].west or "") == asker else "west"


def _ask(turn: "SharedTurn", line: str, asker: str) -> None:
    turn.put("asked", line, asker)
    _tell(turn, "asked", line, asker)


def was_just_denied(turn: "SharedTurn", line: str) -> bool:
    return turn.state.clock < turn.world.denied.get(line, -PATIENCE) + PATIENCE


def forget_met_requests(turn: "SharedTurn") -> None:
    for line, asker in turn.world.asked.items():
        if il.consent(turn.layout, turn.state.engine, line) == _wanted(turn, line, asker):
            turn.put("asked", line, None)
            _tell(turn, "given", line, asker)


def _turn(turn: "SharedTurn", line: str, direction: Direction) -> tuple[il.Reason, ...]:
    command = il.Command("consent", (line, direction))
    reasons = turn.run(command)
    (turn.refused if reasons else turn.given).append(command)
    return reasons


def negotiate(turn: "SharedTurn", seat: str, command: il.Command) -> tuple[il.Reason, ...]:
    """Carry out `ask`, `give`, `deny` or `withdraw`. A request outlasts a line that is not free."""
    verb, (line,) = command
    if verb == "ask":
        station = station_of(seat) or ""
        if turn.territory.ends[line].neighbour(station) in (None, station):
            return _turn(turn, line, turn.territory.ends[line].away_from(station))
        _ask(turn, line, station)
        return ()
    asker = turn.world.asked[line]
    if verb == "give":
        return _turn(turn, line, _wanted(turn, line, asker))
    turn.put("asked", line, None)
    if verb == "deny":
        turn.put("denied", line, turn.state.clock)
    _tell(turn, "denied" if verb == "deny" else "withdrawn", line, asker)
    return ()


def inward(turn: "SharedTurn", line: str) -> list[il.Command]:
    """Return the command, if one is needed, that lets a train in from the layout's edge."""
    present = il.consent(turn.layout, turn.state.engine, line)
    if turn.layout.has_edge(line, opposite(present)) or not turn.layout.has_edge(line, present):
        return []
    return [il.Command("consent", (line, opposite(present)))]


def letting_in(turn: "SharedTurn", arrival: il.Command) -> list[il.Command] | None:
    """Return the commands that must come before an arrival, or None while it has to wait."""
    line = arrival.words[1]
    opening = inward(turn, line)
    station = station_seat(turn.territory.owners(line)[0])
    if turn.world.person_at(station) is None:
        length = int(arrival.option("length") or DEFAULT_LENGTH)
        booked = turn.booked
        stops = booked.get(arrival.words[0], ())
        has_room = admits(turn.layout, turn.state.engine, line, length, booked, stops)
        return opening if has_room else None
    if opening and line not in turn.world.asked and not was_just_denied(turn, line):
        _ask(turn, line, "")
    return None if opening else []
