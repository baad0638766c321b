"""A train's booked stops: where it stands for each, and when it may go on."""

from collections.abc import Iterator

from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Layout, Marker
from aspects.interlocking.reasons import Reason, operating
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import Call, State, Train
from aspects.interlocking.trains.way import METRE, Spot, length_of

MAX_CALLS = 20
DWELL = 30  # seconds, unless the command gives others
NEAR_BOARD = 50 * METRE  # a stop this near before the board counts as a stop at it


def book(
    layout: Layout, state: State, train: Train, command: Command, log: Log
) -> State | list[Reason]:
    if len(train.calls) >= MAX_CALLS:
        return [refusal("too-many-calls", train.name, MAX_CALLS)]
    dwell, due = command.option("for") or DWELL, command.option("until") or 0
    call = Call(command.words[1], int(dwell), int(due))
    return state.with_train(train._replace(calls=(*train.calls, call)))


def _boards(layout: Layout, state: State, train: Train, section: str) -> Iterator[Marker]:
    for marker in layout.trackside.get(section, ()):
        if isinstance(marker, Marker) and marker.direction == train.direction:
            duty = layout.duty(marker.name)
            if duty and duty.does == "call" and not marker.invalid:
                yield from [marker] if marker.name not in state.withdrawn else []


def stopping_board(layout: Layout, state: State, train: Train) -> str | None:
    """Return the board at which the train must make its next stop.

    Signalni pravilnik 62(4): a number is for the trains that are shorter than it.
    """
    call = next((call for call in train.calls if not call.made), None)
    if call is None:
        return None
    boards = list(_boards(layout, state, train, call.section))
    fitting = [board for board in boards if train.length < int(board.shows.get("length", 0))]
    if fitting:
        return min(fitting, key=lambda board: int(board.shows["length"])).name
    return next((board.name for board in boards if "length" not in board.shows), None)


def stopping_distance(layout: Layout, state: State, train: Train, ahead: list[Spot]) -> int | None:
    """Return how far off the next stop is: its board, or else the far end of its section."""
    if not train.calls:
        return None
    call = train.calls[0]
    if call.made:
        return 0 if call.dwell or call.due else None
    if board := stopping_board(layout, state, train):
        return next((spot.distance for spot in ahead if spot.name == board), None)
    starts = {spot.name: spot.distance for spot in ahead if spot.kind == "section"}
    starts[train.path[-1][0]] = -train.head
    if call.section not in starts:
        return None
    return starts[call.section] + length_of(layout, call.section)


def _at_the_stop(layout: Layout, state: State, train: Train, ahead: list[Spot]) -> bool:
    if train.velocity or train.path[-1][0] != train.calls[0].section:
        return False
    board = stopping_board(layout, state, train)
    return all(spot.distance <= NEAR_BOARD for spot in ahead if spot.name == board)


def keep_calls(layout: Layout, state: State, train: Train, ahead: list[Spot], log: Log) -> Train:
    """Return the train after one more second of its timetable, at the speed just chosen."""
    if not train.calls:
        return train
    call, *later = (call._replace(due=max(call.due - 1, 0)) for call in train.calls)
    if call.made and train.velocity:
        if call.due:
            log.add("left-early", call.section, train.name, call.due, rule=operating("B2.2"))
        log.add("call-ended", call.section, train.name)
        return train._replace(calls=tuple(later))
    if call.made:
        call = call._replace(dwell=max(call.dwell - 1, 0))
    elif _at_the_stop(layout, state, train, ahead):
        board = stopping_board(layout, state, train)
        entry = layout.markers[board].entry if board else None
        log.add("called", call.section, train.name, entry=entry)
        call = call._replace(made=True)
    return train._replace(calls=(call, *later))


def before_time(train: Train) -> bool:
    """Whether the train stands at a booked stop which it is not yet time to leave."""
    return any(call.made and (call.due or call.dwell) for call in train.calls[:1])


def miss(train: Train, log: Log, rule: str | None = None, entry: str | None = None) -> Train:
    """Return the train without the stop that it has just run past."""
    log.add("missed-stop", train.calls[0].section, train.name, rule=rule, entry=entry)
    return train._replace(calls=train.calls[1:])


def leave_section(train: Train, section: str, log: Log) -> Train:
    """The head has run out of a section."""
    missed = train.calls and train.calls[0].section == section and not train.calls[0].made
    return miss(train, log) if missed else train
