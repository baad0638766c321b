"""A railway's seats: a dispatcher for each station, and a driver for each train."""

from typing import Literal, NamedTuple

from aspects.text import Text
from quizzes.live.automatic.territory import territory_of
from quizzes.live.railway.state import (
    INSTRUCTOR,
    MAX_SEATS,
    Holder,
    World,
    station_of,
    station_seat,
    train_seat,
)
from quizzes.live.railway.turn import SharedTurn
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner import ActionError

MAX_ABSENCE = 20  # seconds without a dispatcher's page, after which the instructor is told
SEEN_EVERY = 5  # seconds; a dispatcher's sign of life is stored no oftener

DISPATCHER = Text("Prometnik, {name}", "Dispatcher, {name}")
DRIVER = Text("Strojovođa vlaka {name}", "Driver of train {name}")
NO_SEAT = Text("Na ovoj pruzi nema tog mjesta.", "This railway has no such seat.")
TOO_MANY = Text(
    f"Ljudi mogu zauzeti najviše {MAX_SEATS} mjesta.", f"People can hold at most {MAX_SEATS} seats."
)


class Seat(NamedTuple):
    key: str
    kind: Literal["station", "train"]
    name: str  # the station's key, or the train's name
    label: Text
    person: int | None
    dropped: bool
    status: Literal["here", "coming", "gone"]


def _trains(script: Script, world: World) -> list[str]:
    wagons = {train.name for train in script.start.trains if train.crew.kind == "wagons"}
    later = (command for commands in script.commands.values() for command in commands)
    wagons |= {command.words[0] for command in later if command.verb == "wagons"}
    planned = [name for name in script.names.trains if name not in wagons]
    return list(dict.fromkeys((*planned, *world.trains)))


def absence(world: World, seat: str | None) -> int:
    """Return the seconds since a participant who works a station was last seen, else 0."""
    holder = world.seats.get(seat or "")
    if holder is None or holder.person == INSTRUCTOR or station_of(seat) is None:
        return 0
    return world.clock - holder.heard


def seats_of(script: Script, world: World) -> list[Seat]:
    """Return the stations from west to east, and then the trains."""
    seats = []
    for key, station in territory_of(script.layout).stations.items():
        seat = station_seat(key)
        label = DISPATCHER.format(name=station.name)
        away = absence(world, seat) >= MAX_ABSENCE
        seats.append(Seat(seat, "station", key, label, world.person_at(seat), away, "here"))
    for name in _trains(script, world):
        seat = train_seat(name)
        dropped = seat in world.seats and world.seats[seat].dropped
        label = DRIVER.format(name=name)
        driver = Seat(seat, "train", name, label, world.person_at(seat), dropped, "here")
        if world.engine.train(name) is None:
            driver = driver._replace(status="gone" if name in world.trains else "coming")
        seats.append(driver)
    return seats


def vacate(turn: SharedTurn, seat: str) -> None:
    if holder := turn.world.seats.get(seat):
        turn.put("seats", seat, holder.model_copy(update={"dropped": False}))
        turn.log(seat, action="rise")
        turn.put("seats", seat, None)


def forget_loans(turn: SharedTurn, person: int) -> None:
    """Whoever has gone elsewhere does not get a seat back from the instructor."""
    for seat, holder in turn.world.seats.items():
        if holder.lender == person:
            turn.put("seats", seat, holder.model_copy(update={"lender": None}))


def occupy(turn: SharedTurn, seat: str, person: int | None, lender: int | None = None) -> None:
    """Put a person in a seat, and out of any other; None leaves it empty. Raises ActionError."""
    world = turn.world
    if all(known.key != seat for known in seats_of(turn.script, world)):
        raise ActionError(NO_SEAT)
    if world.person_at(seat) == person:
        return
    vacate(turn, seat)
    if person is None:
        return
    vacate(turn, world.seat_of(person) or "")
    forget_loans(turn, person)
    turn.put("seats", seat, Holder(person=person, lender=lender, heard=world.clock))
    turn.log(seat, action="sit")


def settle_in(turn: SharedTurn) -> None:
    """Call it once the seats have changed hands. Raises ActionError."""
    seats = turn.world.seats
    if len(seats) > MAX_SEATS:
        raise ActionError(TOO_MANY)
    if turn.world.started and any(station_of(seat) for seat in seats):
        turn.update(scripted=False)
    turn.follow_engine()
