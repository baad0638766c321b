"""Issue a European Instruction, have it read back, and confirm or correct the read-back."""

from math import inf

from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.indications import Indications
from aspects.interlocking.instructions import worded
from aspects.interlocking.layout import Layout
from aspects.interlocking.reasons import Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import Instruction, Issued, State, Train
from aspects.interlocking.trains import instructions as kinds
from aspects.interlocking.trains.duties import demand
from aspects.interlocking.trains.way import Spot, spots

MAX_INSTRUCTIONS = 10

Result = State | list[Reason]


def instruction_in(command: Command) -> Instruction:
    """Return what an `instruct` or a `readback` command says."""
    speed, revokes = command.option("speed"), command.option("revokes")
    return Instruction(
        train=command.option("naming") or command.words[0],
        number=int(command.words[1]),
        at=command.option("at"),
        to=command.option("to"),
        speed=int(speed) if speed else None,
        revokes=int(revokes) if revokes else None,
    )


def being_read(train: Train) -> Issued | None:
    """Return the instruction whose read-back has not been confirmed yet."""
    return next((issued for issued in train.instructions if issued.status == "reading"), None)


def _holds_the_train(
    layout: Layout, state: State, train: Train, ahead: list[Spot], name: str | None
) -> bool:
    """Whether the first thing ahead that forbids the train to go on has this name."""
    signals = Indications(layout, state)
    for spot in ahead:
        if spot.kind == "signal" and layout.signals[spot.name].beyond:
            return spot.name == name and signals.shown(spot.name).stop
        duty = demand(layout, state, train, spot.name) if spot.kind == "marker" else None
        stops = duty and duty.does == "stop"
        if stops and not kinds.belongs_to(layout, layout.markers[spot.name], name):
            return spot.name == name
    return False


def misfit(layout: Layout, state: State, train: Train, told: Instruction) -> str | None:
    """Return why a driver who checks the instruction must not apply it (TSI OPE C2.3)."""
    if told.train != train.name:
        return "wrong-train"
    if told.number == kinds.REVOKE:
        known = any(i.serial == told.revokes and i.status != "reading" for i in train.instructions)
        return None if known else "wrong-revocation"
    ahead = list(spots(layout, state, train, inf))
    if told.number == kinds.PASS:
        return None if _holds_the_train(layout, state, train, ahead, told.at) else "wrong-signal"
    if told.number == kinds.CROSSING and not (
        told.at in layout.crossings and state.is_lost(told.at or "")
    ):
        return "wrong-crossing"
    names = [spot.name for spot in ahead]
    places = [place for place in (told.at, told.to) if place]
    if not all(place in names for place in places):
        return "wrong-place"
    in_order = len(places) < 2 or names.index(places[0]) < names.index(places[1])
    return None if in_order else "wrong-place"


def report_misfit(kind: str, train: Train, told: Instruction, log: Log) -> None:
    place = told.at or told.to or train.path[-1][0]
    log.add(kind, place, train.name, told.train, told.revokes or worded(told))


def _misheard(train: Train, sent: Instruction) -> Instruction:
    part, word = train.mishears or ("", "")
    if not part or getattr(sent, part) is None:
        return sent
    if part == "speed":
        return sent._replace(speed=int(word))
    return sent._replace(at=word) if part == "at" else sent._replace(to=word)


def _with_reading(train: Train, issued: Issued | None) -> Train:
    others = tuple(other for other in train.instructions if other.status != "reading")
    return train._replace(instructions=(*others, issued) if issued else others)


def instruct(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    """A train that drives itself answers at once. A driver by hand has `readback` and `reject`."""
    if train.velocity:
        return [refusal("instruction-on-the-move", train.name)]
    if being_read(train):
        return [refusal("read-back-due", train.name)]
    if len(train.instructions) >= MAX_INSTRUCTIONS:
        return [refusal("too-many-instructions", train.name, MAX_INSTRUCTIONS)]
    sent, serial = instruction_in(command), state.instructions_issued + 1
    state = state._replace(instructions_issued=serial)
    log.add("instructed", train.path[-1][0], train.name, serial, worded(sent))
    heard = sent
    if train.wanted is None:
        if kind := misfit(layout, state, train, sent):
            report_misfit(kind, train, sent, log)
            return state
        heard = _misheard(train, sent)
        log.add("read-back", train.path[-1][0], train.name, worded(heard))
    train = train._replace(mishears=None) if heard != sent else train
    return state.with_train(_with_reading(train, Issued(serial, sent, heard)))


def _bind(train: Train, issued: Issued, log: Log) -> Train:
    """TSI OPE C2.2: an instruction 1 revokes an instruction 3, and otherwise only a 4 revokes."""
    told, train = issued.heard, _with_reading(train, None)
    log.add("instruction-accepted", train.path[-1][0], train.name, issued.serial)
    if told.number == kinds.REVOKE:
        passing = kinds.in_force(train, kinds.PASS)
        kept = tuple(other for other in train.instructions if other.serial != told.revokes)
        train = train._replace(instructions=kept)
        revoked = passing and not kinds.in_force(train, kinds.PASS)
        return train._replace(authorized=False) if revoked else train
    if told.number == kinds.PASS:
        train = kinds.without(train, kinds.STAND, kinds.PASS)._replace(authorized=True)
    accepted = issued._replace(status="begun" if told.to and not told.at else "bound")
    return train._replace(instructions=(*train.instructions, accepted))


def confirm(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    """The dispatcher's verdict. After ‘Correct’ the driver acts on what was read back."""
    issued = being_read(train)
    if issued is None:
        return [refusal("nothing-to-read", train.name)]
    section = train.path[-1][0]
    if command.words[1] == "error":
        log.add("said-again", section, train.name, worded(issued.sent))
        log.add("read-back", section, train.name, worded(issued.sent))
        return state.with_train(_with_reading(train, issued._replace(heard=issued.sent)))
    if issued.heard != issued.sent:
        log.add("wrong-read-back", section, train.name, worded(issued.sent), worded(issued.heard))
    if misfit(layout, state, train, issued.heard):
        log.add("instruction-rejected", section, train.name, issued.serial)
        return state.with_train(_with_reading(train, None))
    return state.with_train(_bind(train, issued, log))


def read_back(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    """The driver's own read-back, which the dispatcher checks at once."""
    issued = being_read(train)
    if issued is None:
        return [refusal("nothing-to-read", train.name)]
    said, section = instruction_in(command), train.path[-1][0]
    log.add("read-back", section, train.name, worded(said))
    if misfit(layout, state, train, issued.sent):
        log.add("foreign-instruction", section, train.name, worded(issued.sent))
        return state.with_train(_with_reading(train, None))
    if said != issued.sent:
        log.add("wrong-read-back", section, train.name, worded(issued.sent), worded(said))
        log.add("said-again", section, train.name, worded(issued.sent))
        return state
    return state.with_train(_bind(train, issued._replace(heard=said), log))


def reject(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    """The driver says that it is for another train or place. One that fits is said again."""
    issued = being_read(train)
    if issued is None:
        return [refusal("nothing-to-read", train.name)]
    if not misfit(layout, state, train, issued.sent):
        log.add("rejected-wrongly", train.path[-1][0], train.name, worded(issued.sent))
        return state
    log.add("instruction-rejected", train.path[-1][0], train.name, issued.serial)
    return state.with_train(_with_reading(train, None))


def mishear(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    part, word = command.extras[:2]
    return state.with_train(train._replace(mishears=(part, word)))
