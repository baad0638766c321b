"""Timetables: book each train's stops in the engine, which has no clock, and work out its delay."""

from collections.abc import Iterator
from typing import NamedTuple

from aspects import interlocking as il
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner.state import RunState

# A timetable's key, and the engine's event at which it is kept.
EVENTS = {"arrives": "called", "departs": "call-ended", "passes": "entered"}


class Timing(NamedTuple):
    """Seconds on the scenario's clock. `actual` is None until it has happened."""

    kind: str  # arrives, departs or passes
    section: str
    booked: int
    actual: int | None


def bookings(script: Script, state: RunState) -> Iterator[tuple[str, list[il.Command]]]:
    """Yield a key and the `call` commands for each train that is here and has not had them."""
    for train in script.file.trains:
        key = f"booked {train.name}"
        if not train.timetable or key in state.done or not state.engine.train(train.name):
            continue
        commands = []
        for timing in (timing for timing in train.timetable if not timing.passes):
            left = max((timing.departs or 0) - state.clock, 0)
            commands.append(il.Command("call", (train.name, timing.at, "until", str(left))))
        yield key, commands


def key_of_event(script: Script, event: il.Event) -> str | None:
    """Return the key under which a run remembers when this happened, if it needs to."""
    key = f"{event.kind} {event.train} {event.element}"
    if event.kind in ("called", "call-ended"):
        return key
    trains = script.file.trains if event.kind == "entered" else ()
    rows = (row for train in trains if train.name == event.train for row in train.timetable)
    return key if any(row.passes and row.at == event.element for row in rows) else None


def timings(script: Script, state: RunState, name: str) -> list[Timing]:
    rows = (row for train in script.file.trains if train.name == name for row in train.timetable)
    return [
        Timing(kind, row.at, booked, state.done.get(f"{event} {name} {row.at}"))
        for row in rows
        for kind, event in EVENTS.items()
        if (booked := getattr(row, kind))
    ]


def delay(script: Script, state: RunState, name: str) -> int | None:
    """Return the seconds by which a train is late, or None if it has no timetable.

    That is its delay at the last place, or more once it is overdue at the next.
    """
    rows = timings(script, state, name)
    if not rows:
        return None
    late, upcoming = 0, rows
    for index, row in enumerate(rows):
        if row.actual is not None:
            late, upcoming = row.actual - row.booked, rows[index + 1 :]
    gone = f"booked {name}" in state.done and not state.engine.train(name)
    if upcoming and not gone:
        late = max(late, state.clock - upcoming[0].booked)
    return max(late, 0)
