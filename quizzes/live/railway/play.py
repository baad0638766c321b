"""What can be done to a shared railway. Each function returns it afterwards, with its log."""

from collections.abc import Mapping, Sequence

from aspects.text import Text
from quizzes.live.automatic.dispatcher import dispatcher_actions
from quizzes.live.railway import cabs, orders, seats
from quizzes.live.railway.commands import perform, read_command
from quizzes.live.railway.consent import was_just_denied
from quizzes.live.railway.log import Change
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER, World, station_seat, train_of
from quizzes.live.railway.turn import SharedTurn
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner import ActionError, RunState
from quizzes.scenarios.runner.actions import OVER
from quizzes.scenarios.runner.recording import Input

HEARD_EVERY = 2  # seconds; a driver's sign of life is stored no oftener

NOT_YOURS = Text("To mjesto više nije vaše.", "That seat is no longer yours.")
PAUSED = Text(
    "Vrijeme stoji. Pričekajte da ga instruktor pokrene.",
    "The clock is stopped. Wait for the instructor to start it.",
)


def _turn(script: Script, world: World) -> SharedTurn:
    if world.ended:
        raise ActionError(OVER)
    return SharedTurn(script, world)


def begin(script: Script) -> Change:
    """It begins paused, and no event happens until it starts, so that seats come first."""
    file = script.file
    turn = SharedTurn(script, World(run=RunState(script.start), scripted=file.seat != "panel"))
    if file.seat == "cab" and script.start.train(file.train or ""):
        turn.move(f"by-itself {file.train}")
    turn.follow_engine()
    return turn.result()


def _work_empty_stations(turn: SharedTurn) -> None:
    booked = turn.booked
    for station in () if turn.world.scripted else turn.territory.stations:
        seat = station_seat(station)
        world = turn.world
        if seat in world.seats:
            continue
        for command in dispatcher_actions(turn.layout, world.engine, station, world.asked, booked):
            if not (command.verb == "ask" and was_just_denied(turn, command.words[0])):
                perform(turn, seat, command)
    for issuer, verdict in orders.automatic_verdicts(turn):
        perform(turn, issuer, verdict)


def tick(script: Script, world: World, seconds: int = 1) -> Change:
    """Let time pass, unless the railway is paused or over."""
    turn = SharedTurn(script, world)
    for _ in range(seconds):
        if not turn.world.running:
            break
        before = turn.state.engine
        turn.tick()
        _work_empty_stations(turn)
        cabs.after_second(turn, before)
    return turn.result()


def act(script: Script, world: World, person: int, seat: str, line: str) -> Change:
    """The first entry is the command's own, accepted or refused. Raises ActionError."""
    turn = _turn(script, world)
    if world.person_at(seat) != person:
        raise ActionError(NOT_YOURS)
    if world.paused and person != INSTRUCTOR:
        raise ActionError(PAUSED)
    command = read_command(script.layout, line)
    if name := train_of(seat):
        turn.put("seats", seat, world.seats[seat].model_copy(update={"dropped": False}))
        cabs.hear_from(turn, name)
    perform(turn, seat, command)
    return turn.result()


def has_news(world: World, person: int, number: int, inputs: Sequence[Input]) -> bool:
    """Return whether `drive` would change anything."""
    seat = world.seat_of(person)
    if not (seat and train_of(seat) and world.running):
        return False
    holder = world.seats[seat]
    fresh = bool(inputs) and number > holder.number
    return fresh or holder.dropped or world.clock >= holder.heard + HEARD_EVERY


def drive(
    script: Script,
    world: World,
    person: int,
    inputs: Sequence[Input] = (),
    number: int | None = None,
) -> Change:
    """Take a driver's sign of life, and the inputs unless that number has had its turn."""
    turn = SharedTurn(script, world)
    seat = world.seat_of(person) or ""
    name = train_of(seat)
    if name is None or not world.running:
        return turn.result()
    cabs.hear_from(turn, name)
    holder = turn.world.seats[seat]
    if inputs and (number is None or number > holder.number):
        turn.put("seats", seat, holder.model_copy(update={"number": number or holder.number}))
        for given in inputs:
            cabs.work(turn, name, given)
        turn.settle()
    return turn.result()


def attend(script: Script, world: World, person: int) -> Change:
    """Take a dispatcher's sign of life."""
    turn = SharedTurn(script, world)
    seat = world.seat_of(person)
    if seat and seats.absence(world, seat):
        turn.put("seats", seat, world.seats[seat].model_copy(update={"heard": world.clock}))
    return turn.result()


def assign(script: Script, world: World, people: Mapping[str, int | None]) -> Change:
    """Give seats out; None leaves one to be worked automatically. Raises ActionError."""
    turn = _turn(script, world)
    for seat, person in people.items():
        seats.occupy(turn, seat, person)
    seats.settle_in(turn)
    return turn.result()


def _return_seat(turn: SharedTurn) -> None:
    if seat := turn.world.seat_of(INSTRUCTOR):
        seats.occupy(turn, seat, turn.world.seats[seat].lender)


def take(script: Script, world: World, seat: str) -> Change:
    """The instructor takes a seat, until `give_back` returns it to its holder."""
    turn = _turn(script, world)
    if world.seat_of(INSTRUCTOR) != seat:
        _return_seat(turn)
        seats.occupy(turn, seat, INSTRUCTOR, lender=world.person_at(seat))
        seats.settle_in(turn)
    return turn.result()


def give_back(script: Script, world: World) -> Change:
    turn = _turn(script, world)
    _return_seat(turn)
    seats.settle_in(turn)
    return turn.result()


def dismiss(script: Script, world: World, person: int) -> Change:
    """Take somebody who has left the room out of their seat, and of one that was lent."""
    turn = _turn(script, world)
    seats.vacate(turn, world.seat_of(person) or "")
    seats.forget_loans(turn, person)
    seats.settle_in(turn)
    return turn.result()


def pause(script: Script, world: World) -> Change:
    turn = _turn(script, world)
    if not world.paused:
        turn.update(paused=True)
        turn.log(OVERSEER, action="pause")
    return turn.result()


def resume(script: Script, world: World) -> Change:
    """Start the clock, for the first time or after a pause."""
    turn = _turn(script, world)
    if world.paused:
        present = {"heard": world.clock}
        held = {
            seat: holder if holder.dropped else holder.model_copy(update=present)
            for seat, holder in world.seats.items()
        }
        turn.update(paused=False, started=True, seats=held)
        turn.log(OVERSEER, action="resume" if world.started else "start")
        seats.settle_in(turn)
        turn.settle()
    return turn.result()


def finish(script: Script, world: World) -> Change:
    turn = SharedTurn(script, world)
    turn.end("finished")
    return turn.result()
