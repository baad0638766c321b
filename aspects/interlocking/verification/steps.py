"""What can happen next, apart from a train's move: a command, or a timer that runs out."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from aspects.interlocking.commands import Command
from aspects.interlocking.engine import step
from aspects.interlocking.events import Outcome
from aspects.interlocking.layout import Layout, Route
from aspects.interlocking.plans import choices, plan_for
from aspects.interlocking.state import Lock, State

RUNNING = 2  # what every running timer is set to, so that one second ends only the chosen one
SETTING = ("route", "callon", "shunt")
Fault = tuple[str, str]
_SECOND = Command("wait", ("1",))


class Settle(NamedTuple):
    """Switches, derailers or barriers reach their position."""

    devices: frozenset[str]


class Expire(NamedTuple):
    """One of a route's timers runs out."""

    timer: Literal["overlap_timer", "cancel_timer", "emergency_timer"]
    lock: Lock


Step = Command | Settle | Expire


def untimed(lock: Lock) -> Lock:
    """A lock without what the search forgets: seconds left, a pending release, »Polazak«."""
    given_up = not lock.entered and not live(lock)
    return lock._replace(
        overlap_timer=lock.overlap_timer and RUNNING,
        cancel_timer=0 if given_up else lock.cancel_timer and RUNNING,
        emergency_timer=0,
        departure=False,
    )


def live(lock: Lock) -> bool:
    """Whether one of its signals is clear, or may yet clear."""
    return any(phase != "closed" for phase in lock.posts)


def expiries(lock: Lock) -> Iterator[Expire]:
    """A release may be pending on any route whose signals are at stop."""
    if lock.overlap_timer:
        yield Expire("overlap_timer", lock)
    if lock.cancel_timer:
        yield Expire("cancel_timer", lock)
    if not live(lock):
        yield Expire("emergency_timer", lock)


def commands(layout: Layout) -> Iterator[Command]:
    """Everything that a dispatcher can ask for, but `depart`."""
    for start in layout.routes_from:
        yield from (choice.command for choice in choices(layout, start))
        yield from (Command(verb, (start,)) for verb in ("cancel", "release"))
    for name, switch in layout.switches.items():
        yield from (Command("switch", (name, position)) for position in switch.positions)
    for name in layout.lines:
        yield from (Command("consent", (name, side)) for side in ("east", "west"))


def routes_set(layout: Layout, command: Command) -> tuple[Route, ...]:
    if command.verb not in SETTING:
        return ()
    return plan_for(layout, command.verb, command.words[0], command.words[1], command.option("via"))


def faults(layout: Layout) -> list[Fault]:
    found = [(name, "lost") for name in (*layout.switches, *layout.crossings)]
    for name, signal in layout.signals.items():
        found += [(name, fault) for fault in ("dark", *sorted(signal.system.lamps))]
    return found


def failing(fault: Fault) -> Command:
    return Command("fail", fault[:1] if fault[1] == "lost" else fault)


def take(layout: Layout, state: State, what: Step) -> tuple[State, Outcome]:
    """The engine's next state, from one whose timers are all at RUNNING."""
    if isinstance(what, Command):
        return step(layout, state, what)
    if isinstance(what, Settle):
        moving = tuple((name, 1 if name in what.devices else left) for name, left in state.moving)
        state = state._replace(moving=moving)
    else:
        due = Lock._make((what.lock._asdict() | {what.timer: 1}).values())
        state = state._replace(locks=tuple(due if o == what.lock else o for o in state.locks))
    return step(layout, state, _SECOND)
