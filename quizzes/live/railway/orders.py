"""A European Instruction between two people: one issues it, one reads it back, one confirms.

For a lone driver the engine checks a read-back at once. Here that is the dispatcher's work.
"""

from typing import TYPE_CHECKING

from aspects import interlocking as il
from aspects.interlocking.events import Log
from aspects.interlocking.instructions import worded
from aspects.interlocking.state import Issued
from aspects.interlocking.trains import radio
from aspects.text import Text
from quizzes.live.railway.reasons import objected
from quizzes.live.railway.state import Order, train_seat

if TYPE_CHECKING:
    from quizzes.live.railway.turn import SharedTurn

Reasons = tuple[il.Reason, ...]


def follow(turn: "SharedTurn") -> None:
    """Keep an order for each instruction that waits. Whoever is no person reads back at once."""
    world = turn.world
    orders = {}
    for train in world.engine.trains:
        if train.instructions and radio.being_read(train):
            order = world.orders.get(train.name) or Order(by=turn.actor)
            automatic = train.name not in world.cabs
            orders[train.name] = Order(by=order.by, read_back=True) if automatic else order
    if orders != world.orders:
        turn.update(orders=orders)


def _event(kind: str, train: il.Train, *details: Text) -> il.Event:
    log = Log()
    log.add(kind, train.sections[-1], train.name, *details)
    return log.events[0]


def _blame_the_issuer(turn: "SharedTurn", train: il.Train, issued: Issued, order: Order) -> bool:
    """Report an instruction that does not fit its train, and return whether it is one."""
    kind = radio.misfit(turn.layout, turn.state.engine, train, issued.sent)
    if kind and order.by:
        log = Log()
        radio.report_misfit(kind, train, issued.sent, log)
        turn.report(log.events[0], order.by)
    return bool(kind)


def answer(turn: "SharedTurn", command: il.Command) -> Reasons:
    """Carry out a driver's `readback` or `reject`."""
    name = command.words[0]
    train = turn.state.engine.train(name)
    issued = radio.being_read(train) if train else None
    if not (train and issued):
        return turn.run(command)
    order = turn.world.orders[name]
    if order.read_back:
        return (objected("already-read-back", name),)
    turn.tell(to=filter(None, [order.by]))
    if _blame_the_issuer(turn, train, issued, order) or command.verb == "reject":
        return turn.run(command)
    said = radio.instruction_in(command)
    turn.move(" ".join(("heard", *command.words)))
    turn.put("orders", name, Order(by=order.by, read_back=True))
    turn.report(_event("read-back", train, worded(said)))
    if said != issued.sent:
        # Nobody is told: it is for the dispatcher to notice.
        mistake = _event("wrong-read-back", train, worded(issued.sent), worded(said))
        turn.incidents.append(mistake)
        turn.log(train_seat(name), turn.of_event(mistake))
    return ()


def confirm(turn: "SharedTurn", command: il.Command) -> Reasons:
    """After ‘Error’ a person has to read the instruction back again."""
    name, verdict = command.words
    train = turn.state.engine.train(name)
    issued = radio.being_read(train) if train else None
    if not (train and issued):
        return turn.run(command)
    order = turn.world.orders[name]
    if not order.read_back:
        return (objected("not-read-back", name),)
    if verdict == "correct" or name not in turn.world.cabs:
        return turn.run(command)
    turn.move(f"heard {name}")
    turn.put("orders", name, Order(by=order.by))
    turn.report(_event("said-again", train, worded(issued.sent)))
    return ()


def automatic_verdicts(turn: "SharedTurn") -> list[tuple[str | None, il.Command]]:
    """Return the answer to each read-back that no person is there to check, with its seat."""
    world = turn.world
    verdicts = []
    for train in world.engine.trains:
        order = world.orders.get(train.name)
        issued = radio.being_read(train)
        if order and issued and order.read_back and world.person_at(order.by) is None:
            verdict = "correct" if issued.heard == issued.sent else "error"
            verdicts.append((order.by, il.Command("confirm", (train.name, verdict))))
    return verdicts
