"""Play one sequence of actions on the engine, in real time, and check every state directly.

Nothing is forgotten or reused here. A run confirms what the search suspects, and its script is
what `sigtrainer simulate` replays.
"""

from collections.abc import Iterator, Sequence
from random import Random

from aspects.interlocking.commands import Command
from aspects.interlocking.engine import step
from aspects.interlocking.state import Lock, State
from aspects.interlocking.verification import steps
from aspects.interlocking.verification.signals import Verdict, judge_all
from aspects.interlocking.verification.steps import Expire, Settle, untimed
from aspects.interlocking.verification.switches import fixed
from aspects.interlocking.verification.traffic import Action, Move, Traffic, Trains, occupied
from aspects.interlocking.verification.violations import Violation
from aspects.text import Text

Line = tuple[Command | None, Text | None]  # a command, and a remark on what it stands for

_REMARKS = {
    "start": Text("vlak stoji u odsjeku {section} {way}", "a train stands in {section}, {way}"),
    "arrive": Text("nailazi vlak {way}", "a train arrives, {way}"),
    "head": Text("čelo vlaka ulazi u {section} {way}", "a train runs into {section}, {way}"),
    "tail": Text("kraj vlaka napušta {section}", "a train's tail leaves {section}"),
    "reverse": Text("vlak u odsjeku {section} mijenja smjer", "the train in {section} reverses"),
}
_WAYS = {"east": Text("prema istoku", "eastbound"), "west": Text("prema zapadu", "westbound")}


def _remark(kind: str, section: str, direction: str) -> Text:
    return _REMARKS[kind].format(section=section, way=_WAYS[direction])


def _timers(lock: Lock) -> list[int]:
    return [left for left in (lock.overlap_timer, lock.cancel_timer, lock.emergency_timer) if left]


class Run:
    """`violation` is the first that it meets, and ends it."""

    def __init__(self, traffic: Traffic, start: Trains = ()) -> None:
        self.traffic, self.layout = traffic, traffic.layout
        self.start = self.trains = start
        self.state = State()
        self.actions: list[Action] = []
        self.script: list[Line] = []
        self.verdicts, self.violation = judge_all(traffic.track, self.state)
        for train in start:
            remark = _remark("start", train.sections[0], train.direction)
            self._give(Command("occupy", train.sections), remark)

    def moves(self) -> list[Move]:
        """What the trains may do now."""
        state = self.state
        moving = {name for name, _ in state.moving}
        shut = self.traffic.shut(state.locks)
        return [
            move
            for move in self.traffic.moves(self.trains, state.thrown, moving, state.turned)
            if move.signal is None or move.allowed_by(self.verdicts[move.signal])
            if move.kind != "arrive" or move.section not in shut
        ]

    def timers(self) -> list[int]:
        running = [left for lock in self.state.locks for left in _timers(lock)]
        return running + [left for _, left in self.state.moving]

    def play(self, action: Action) -> bool:
        """Whether the action was possible."""
        if self.violation:
            return False
        if isinstance(action, Move):
            done = self._move(action)
        elif isinstance(action, Settle):
            left = (left for name, left in self.state.moving if name in action.devices)
            done = self._wait(max(left, default=None))
        elif isinstance(action, Expire):
            done = self._expire(action.lock)
        else:
            done = self._give(action)
        self.actions += [action] * done
        return done

    def _give(self, command: Command, remark: Text | None = None) -> bool:
        before, verdicts = self.state, self.verdicts
        self.state, outcome = step(self.layout, before, command)
        if not outcome.accepted:
            return False
        self.script.append((command, remark))
        self.verdicts, violation = judge_all(self.traffic.track, self.state)
        if moved := sorted(before.thrown ^ self.state.thrown):
            still = self.traffic.ahead(self.trains, before.thrown)
            still |= fixed(self.layout, before, verdicts.values())
            violation = next((still[name] for name in moved if name in still), violation)
        self.violation = self.violation or violation
        if command.verb == "wait":
            self._hold(before, int(command.words[0]))
        elif command.verb in ("cancel", "release") and not self.violation:
            self._try_switches(command.words[0], verdicts)
        return True

    def _try_switches(self, signal: str, verdicts: dict[str, Verdict]) -> None:
        """A train that approaches a signal may be unable to stop when it is put back."""
        trains = self.traffic.approaching(self.trains, self.state.thrown).get(signal, [])
        near = any(all(verdicts[name].mode for name in before) for before in trains)
        if not near and self.layout.signals[signal].section not in self.state.occupied:
            return
        for name in sorted(verdicts[signal].switches):
            other = self.layout.switches[name].positions[name not in self.state.thrown]
            command = Command("switch", (name, other))
            after, outcome = step(self.layout, self.state, command)
            if outcome.accepted:
                self.state, self.violation = after, Violation("moved-approached", name, (signal,))
                self.script.append((command, None))
                return

    def _hold(self, before: State, seconds: int) -> None:
        for lock in before.locks:
            if 0 < lock.emergency_timer <= seconds:
                self.trains = self.traffic.held(self.trains, lock)

    def _wait(self, seconds: int | None) -> bool:
        return seconds is not None and self._give(Command("wait", (str(seconds),)))

    def _expire(self, wanted: Lock) -> bool:
        own = [lock for lock in self.state.locks if lock.route == wanted.route]
        lock = min(own, key=lambda lock: untimed(lock) != wanted, default=None)
        if lock is None:
            return False
        if _timers(lock):
            return self._wait(min(_timers(lock)))
        release = Command("release", (self.layout.routes[lock.route].start,))
        return self._give(release) and self._wait(self.layout.times.emergency)

    def _move(self, wanted: Move) -> bool:
        alike = [move for move in self.moves() if move[:3] == wanted[:3]]
        move = min(alike, key=lambda move: move.after != wanted.after, default=None)
        if move is None:
            return False
        remark = _remark(move.kind, move.section, move.direction)
        detected = move.violation or occupied(self.trains) != occupied(move.after)
        self.trains, self.violation = move.after, move.violation
        if not detected:
            self.script.append((None, remark))
            return True
        verb = "clear" if move.kind == "tail" else "occupy"
        return self._give(Command(verb, (move.section,)), remark)


def replay(traffic: Traffic, start: Trains, actions: Sequence[Action]) -> Run:
    """Actions that are not possible when their turn comes are left out."""
    run = Run(traffic, start)
    for action in actions:
        run.play(action)
    return run


def shortened(run: Run) -> Run:
    """A run that breaks the same property, and from which no action or train can be left out."""
    assert run.violation

    def simpler() -> Iterator[Run]:
        for at in range(len(run.start)):
            yield replay(run.traffic, run.start[:at] + run.start[at + 1 :], run.actions)
        for at in reversed(range(len(run.actions))):
            yield replay(run.traffic, run.start, run.actions[:at] + run.actions[at + 1 :])

    breaks = run.violation.breaks
    while found := next(
        (r for r in simpler() if r.violation and r.violation.breaks == breaks), None
    ):
        run = found
    return run


class Wanderer:
    """Chooses actions at random, in proportions that keep trains moving."""

    def __init__(self, traffic: Traffic, faults: bool, seed: int) -> None:
        self.traffic, self.random = traffic, Random(seed)
        self.commands = list(steps.commands(traffic.layout))
        self.faults = steps.faults(traffic.layout) if faults else []
        self.starts = traffic.starts()
        self.signals = list(traffic.layout.signals)

    def begin(self) -> Run:
        return Run(self.traffic, self.random.choice(self.starts))

    def choose(self, run: Run) -> Action | None:
        draw, pick = self.random.random(), self.random.choice
        if draw < 0.35 and (moves := run.moves()):
            return pick(moves)
        if draw < 0.5 and (timers := run.timers()):
            seconds = min(timers) if self.random.random() < 0.7 else pick([1, *timers])
            return Command("wait", (str(seconds),))
        if draw > 0.94 and self.faults:
            for name, _ in run.state.faults:
                return Command("repair", (name,))
            return steps.failing(pick(self.faults))
        if draw > 0.93 and self.signals:
            return Command("depart", (pick(self.signals),))
        signals = run.traffic.layout.signals
        waiting = {train.sections[-1] for train in run.trains} if draw < 0.65 else set()
        useful = [
            command
            for command in self.commands
            if command.verb in steps.SETTING and signals[command.words[0]].section in waiting
        ]
        return pick(useful or self.commands) if self.commands else None
