"""The engine: a pure function from a state and a command to the next state."""

from collections.abc import Callable, Iterable

from aspects.interlocking import automatic, call_on, release, setting, signs
from aspects.interlocking.commands import Command, parse_command
from aspects.interlocking.events import Log, Outcome
from aspects.interlocking.layout import Layout
from aspects.interlocking.reasons import Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.staff import commands as staff
from aspects.interlocking.state import State, current
from aspects.interlocking.trains import orders
from aspects.interlocking.trains.running import report_occupancy, run_trains


def _mark(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    section = command.words[0]
    if command.verb == "occupy":
        marked = state.marked | {section}
    elif section not in state.marked and section in state.occupied:
        trains = (train.name for train in state.trains if section in train.sections)
        reasons = [refusal("train-present", section, name) for name in trains]
        return reasons or [refusal("detection-failed", section)]
    else:
        marked = state.marked - {section}
    return report_occupancy(layout, state._replace(marked=marked), (section,), log)


def _fault(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    name = command.words[0]
    result = (setting.fail if command.verb == "fail" else setting.repair)(
        layout, state, command, log
    )
    if isinstance(result, list) or name not in layout.sections:
        return result
    return report_occupancy(layout, result, (name,), log)


def _wait(layout: Layout, state: State, command: Command, log: Log) -> State:
    """Second by second while a train runs, and otherwise from one timer to the next."""
    end, running = int(command.words[0]), bool(state.trains)
    while log.now < end:
        seconds = 1 if running else min([end - log.now, *release.timers(state)])
        log.now += seconds
        state = release.elapse(layout, state, seconds, log)
        if state.trains:
            before, state = state, run_trains(layout, state, log)
            running = state.trains != before.trains
        before, state = state, automatic.settle(layout, state, log)
        running = running or (state is not before and bool(state.trains))
    return state


_HANDLERS: dict[str, Callable[[Layout, State, Command, Log], State | list[Reason]]] = {
    "route": setting.set_route,
    "callon": call_on.call_on,
    "shunt": setting.set_route,
    "cancel": automatic.give_up,
    "release": automatic.give_up,
    "switch": setting.throw_switch,
    "consent": setting.turn_consent,
    "occupy": _mark,
    "clear": _mark,
    "fail": _fault,
    "repair": _fault,
    "marker": signs.work_marker,
    "turntable": signs.work_marker,
    "wait": _wait,
    "train": orders.place,
    "arrive": orders.arrive,
    **dict.fromkeys(orders.ORDERS, orders.order),
    **staff.HANDLERS,
}


def step(layout: Layout, state: State, command: Command | str) -> tuple[State, Outcome]:
    """A refusal returns the same state. Text that cannot be understood raises CommandError."""
    if isinstance(command, str):
        command = parse_command(layout, command)
    log = Log()
    result = _HANDLERS[command.verb](layout, current(layout, state), command, log)
    if isinstance(result, list):
        return state, Outcome(reasons=tuple(result))
    return automatic.settle(layout, result, log), Outcome(events=tuple(log.events))


class RefusedError(ValueError):
    def __init__(self, command: Command | str, reasons: tuple[Reason, ...]) -> None:
        super().__init__(f"{command}: {' '.join(reason.text.en for reason in reasons)}")
        self.command, self.reasons = str(command), reasons


def play(layout: Layout, commands: Iterable[Command | str], state: State | None = None) -> State:
    """The state after commands that must all be accepted. Raises RefusedError if one is not."""
    state = state or State()
    for command in commands:
        state, outcome = step(layout, state, command)
        if not outcome.accepted:
            raise RefusedError(command, outcome.reasons)
    return state
