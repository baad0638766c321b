"""The signs on a train's head and tail, and what follows when one is missing."""

from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Layout
from aspects.interlocking.reasons import Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import Limit, State, Train
from aspects.interlocking.systems import tables
from aspects.text import Text

CHECK_SECONDS = 120
ENDS = {"head": Text("čelu", "head"), "tail": Text("kraju", "tail")}


def carried(train: Train, end: str) -> str | None:
    """Return the catalogue entry on the train's `head` or `tail`, or None if that end is bare."""
    entry = dict(train.signs).get(end, tables().train_ends[end].usual)
    return None if entry == "none" else entry


def lacks(train: Train, end: str) -> bool:
    """Whether that end has no sign with which a train may run."""
    entry = carried(train, end)
    return entry is None or entry in tables().train_ends[end].unfit


def sign_limits(train: Train) -> list[Limit]:
    return [
        Limit(train.path[-1][0], row.speed_without, 0, None, row.rule)
        for end, row in (tables().train_ends.items() if train.signs else ())
        if row.speed_without and lacks(train, end)
    ]


def carry(
    layout: Layout, state: State, train: Train, command: Command, log: Log
) -> State | list[Reason]:
    _, end, entry = command.words
    signs = dict(train.signs) | {end: entry}
    if entry in ("usual", tables().train_ends[end].usual):
        del signs[end]
    return state.with_train(train._replace(signs=tuple(sorted(signs.items()))))


def notify(
    layout: Layout, state: State, train: Train, command: Command, log: Log
) -> State | list[Reason]:
    """TSI OPE B2.5: the driver is told, and puts the sign right once the train stands."""
    end = command.words[1]
    if not lacks(train, end):
        return [refusal("sign-in-order", train.name, ENDS[end])]
    log.add("sign-reported", train.path[-1][0], train.name, ENDS[end], entry=carried(train, end))
    return state.with_train(train._replace(checking=train.checking or CHECK_SECONDS))


def check_signs(train: Train, log: Log) -> Train:
    """Return the train after one more second of its driver's check."""
    if not train.checking or train.velocity:
        return train
    if train.checking > 1:
        return train._replace(checking=train.checking - 1)
    for end, row in tables().train_ends.items():
        if lacks(train, end):
            log.add("sign-replaced", train.path[-1][0], train.name, ENDS[end], entry=row.usual)
    kept = tuple((end, entry) for end, entry in train.signs if not lacks(train, end))
    return train._replace(checking=0, signs=kept)


def leave_station(train: Train, section: str, log: Log) -> None:
    """Report each sign without which the train should not have run out onto the line."""
    for end, row in tables().train_ends.items():
        if row.needed_to_leave and lacks(train, end):
            log.add("sign-missing", section, train.name, ENDS[end], rule=row.rule)
