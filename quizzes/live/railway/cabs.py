"""The trains that people drive. Each driver has the real-time cab's controls and look-out."""

from dataclasses import replace
from functools import lru_cache
from math import ceil
from typing import TYPE_CHECKING, Any

from aspects import interlocking as il
from aspects.interlocking.trains.physics import NOTCHES
from aspects.text import Text
from quizzes.live.railway import crossings
from quizzes.live.railway.state import Cab, World, train_of, train_seat
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner import lookout, real_time
from quizzes.scenarios.runner.log import Kind, Note
from quizzes.scenarios.runner.order import DEVICES
from quizzes.scenarios.runner.recording import Input, Stretch
from quizzes.scenarios.runner.state import FREE_SECONDS, Known, Live, RunState
from quizzes.scenarios.runner.things import things_ahead
from quizzes.scenarios.runner.turn import SIGN_FACTS, Turn

if TYPE_CHECKING:
    from quizzes.live.railway.turn import SharedTurn

MAX_SILENCE = 6  # seconds; training assumption 39
MAX_INPUTS = 20  # of one driver in a second

DROPPED = Text(
    "Strojovođa vlaka {train} ne javlja se, pa vlak koči do zaustavljanja.",
    "The driver of train {train} is not heard from, so the train is braked to a stand.",
)
BACK = Text("Strojovođa vlaka {train} ponovno se javlja.", "The driver of train {train} is back.")


@lru_cache(maxsize=256)
def _seated(script: Script, train: str) -> Script:
    return replace(script, file=script.file.model_copy(update={"seat": "cab", "train": train}))


@lru_cache(maxsize=256)
def _without_plot(script: Script, train: str) -> Script:
    seated = _seated(script, train)
    nothing: dict[str, Any] = {name: [] for name in ("questions", "goals", "forbidden", "hints")}
    file = seated.file.model_copy(update=nothing | {"time_limit": FREE_SECONDS})
    return replace(seated, file=file, commands={}, conditions={})


def cab_view(script: Script, world: World, train: str) -> tuple[Script, RunState]:
    """Return the railway as a run of that train's driver alone, in which no event is to come."""
    live = world.cabs.get(train, Cab()).live
    return _without_plot(script, train), replace(world.run, due=(), live=live)


class CabTurn(Turn):
    """Lets the single driver's code work on one train of a shared railway."""

    def __init__(self, shared: "SharedTurn", train: str) -> None:
        live = shared.world.cabs[train].live
        super().__init__(_seated(shared.script, train), replace(shared.state, live=live))
        self.shared = shared
        self.train = train
        self.given = shared.given

    def _refresh(self) -> None:
        self.state = replace(self.shared.state, live=self.shared.world.cabs[self.train].live)

    def change_live(self, **fields: Any) -> None:
        cab = self.shared.world.cabs[self.train]
        live = cab.live.model_copy(update=fields)
        self.shared.put("cabs", self.train, cab.model_copy(update={"live": live}))
        self.change(live=live)

    def note(self, kind: Kind, text: Text, **details: Any) -> Note:
        note = self.shared.worded(kind, text, **details)
        seat = train_seat(self.train)
        self.shared.log(seat, note, to=[seat])
        return note

    def run(self, *commands: il.Command) -> tuple[il.Reason, ...]:
        with self.shared.acting(train_seat(self.train), str(commands[0])):
            if reasons := self.shared.run(*commands):
                self.shared.refuse(())
        self._refresh()
        return reasons

    def _let_go(self, train: il.Train) -> None:
        self.shared.move(f"let-go {train.name}")

    def settle(self) -> None:
        """The shared turn does that."""


def _take(turn: "SharedTurn", name: str) -> None:
    """What is in sight at a handover is new to the driver, and excused if it is too near."""
    turn.move(f"by-hand {name}")
    train = turn.state.engine.train(name)
    assert train is not None
    unseen = (t for t in things_ahead(turn.script, turn.state.engine, train) if not t.visible)
    known = {thing.key: Known(thing.look, thing.demands) for thing in unseen}
    turn.update(takeovers=turn.world.takeovers + 1)
    turn.put("cabs", name, Cab(live=Live(known=known), taken=turn.world.takeovers))
    cab = CabTurn(turn, name)
    lookout.tell_what_was_announced(cab, train)
    lookout.look_out(cab, train, 0)


def hand_over(turn: "SharedTurn") -> None:
    """Give each train to the person in its seat, or back to itself."""
    held = [name for seat in turn.world.seats if (name := train_of(seat))]
    for name in turn.world.cabs:
        train = turn.state.engine.train(name)
        if train and name not in held:
            turn.move(f"by-itself {name}")
        if not (train and train.controls and name in held):
            turn.put("cabs", name, None)
    for name in held:
        train = turn.state.engine.train(name)
        if train and train.crew.kind != "wagons" and name not in turn.world.cabs:
            _take(turn, name)


def perceive(turn: "SharedTurn", event: il.Event) -> bool:
    """Let a driver take in an event of the train. Return whether that is all there is to log."""
    if event.train is None or event.train not in turn.world.cabs:
        return False
    signal = turn.layout.signals.get(event.element)
    if event.kind == "passed" and signal and signal.main:
        turn.log(train_seat(event.train), turn.of_event(event))
    if event.kind in SIGN_FACTS:
        CabTurn(turn, event.train).receive(event)
    if event.incident and crossings.excuse(turn, event):
        return True
    return event.incident and CabTurn(turn, event.train).excuse(event)


def _work(turn: "SharedTurn", name: str, given: Input) -> None:
    cab = CabTurn(turn, name)
    train = turn.state.engine.train(name)
    assert train and train.controls
    if given.control == "emergency":
        if not train.controls.emergency:
            turn.move(f"emergency {name}")
            turn.log(train_seat(name), action=f"emergency {name}")
    elif len(cab.live.stretch.inputs) >= MAX_INPUTS:
        return
    elif given.control == "lever":
        turn.move(f"lever {name} {int(given.value or 0)}")
    else:
        real_time.work(cab, given)
        return
    cab.change_live(stretch=Stretch(inputs=(*cab.live.stretch.inputs, given)[-MAX_INPUTS:]))


def work(turn: "SharedTurn", name: str, given: Input) -> None:
    """Carry out an input. As in any cab, power that is put back on waits for the next second."""
    if name not in turn.world.cabs:
        return
    cab = CabTurn(turn, name)
    pending = tuple(other for other in cab.live.pending if other.control != given.control)
    waits = given.control in DEVICES and given.value and ceil(given.at) > turn.state.clock
    cab.change_live(pending=(*pending, given) if waits else pending)
    if not waits:
        _work(turn, name, given)


def hear_from(turn: "SharedTurn", name: str) -> None:
    """Take note that a driver is still there. One who is back finds the brake applied."""
    seat = train_seat(name)
    holder = turn.world.seats[seat]
    turn.put("seats", seat, holder.model_copy(update={"heard": turn.state.clock, "dropped": False}))
    if holder.dropped:
        note = turn.worded("message", BACK.format(train=name), code="driver-back")
        turn.log(seat, note, to=turn.around(name)[1:])


def _watch_the_driver(turn: "SharedTurn", train: il.Train) -> None:
    seat = train_seat(train.name)
    holder = turn.world.seats[seat]
    if turn.state.clock - holder.heard < MAX_SILENCE:
        return
    if not holder.dropped:
        words = DROPPED.format(train=train.name)
        note = turn.worded("message", words, code="driver-dropped", assumption=39)
        turn.log(seat, note, to=turn.around(train.name))
        turn.put("seats", seat, holder.model_copy(update={"dropped": True}))
    if train.controls and train.controls.lever > -NOTCHES:
        turn.move(f"lever {train.name} {-NOTCHES}")


def after_second(turn: "SharedTurn", before: il.State) -> None:
    """Let each driver look out, once the trains have moved."""
    for name in turn.world.cabs:
        cab = CabTurn(turn, name)
        pending = cab.live.pending
        if pending or cab.live.stretch.inputs:
            cab.change_live(pending=(), stretch=Stretch())
            for given in pending:
                _work(turn, name, given)
            cab = CabTurn(turn, name)
        train = turn.state.engine.train(name)
        assert train is not None
        lookout.tell_when_clear(cab, before.train(name), train)
        lookout.look_out(cab, train, real_time.place_of(train))
        crossings.watch(turn, train)
        _watch_the_driver(turn, train)
