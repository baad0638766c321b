"""A stand-in for the trainee, who gives a list of commands, each as soon as it can be given."""

from collections.abc import Sequence
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.indications import Indications
from aspects.interlocking.plans import Plan, plan_for
from aspects.interlocking.staff.departure import stage_of, way_is_open
from aspects.interlocking.staff.signs import staff_signs
from quizzes.scenarios import runner
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner.solutions import WRONG

GLANCE = 5  # seconds between two looks at the panel
ROUTE_VERBS = ("route", "callon", "shunt")


class Move(NamedTuple):
    command: il.Command
    not_before: int = 0  # on the scenario's clock
    pause: int = 0  # seconds after the move before it


def routes_of(layout: il.Layout, command: il.Command) -> Plan:
    """Return the routes that a command sets; none if it is of another kind."""
    if command.verb not in ROUTE_VERBS:
        return ()
    start, target, *rest = command.words
    via = rest[rest.index("via") + 1] if "via" in rest else None
    return plan_for(layout, command.verb, start, target, via)


def command_for(route: il.Route) -> il.Command:
    via = ("via", route.via) if route.via else ()
    return il.Command("shunt" if route.shunting else "route", (route.start, route.target, *via))


def is_accepted(layout: il.Layout, engine: il.State, *commands: il.Command) -> bool:
    """Return whether all of the commands would be carried out, without an incident."""
    for command in commands:
        engine, outcome = il.step(layout, engine, command)
        if not outcome.accepted or any(event.incident for event in outcome.events):
            return False
    return True


def is_at_rest(layout: il.Layout, engine: il.State) -> bool:
    """Return whether time alone changes nothing in the station."""
    return il.step(layout, engine, "wait 1")[0] == engine


def awaiting_dispatch(layout: il.Layout, engine: il.State) -> dict[str, str | None]:
    """Return the standing trains whose way is open, each with its next sign if that is due."""
    if engine.dispatch != "signs":
        return {}
    signals = Indications(layout, engine)
    following: dict[str, str] = {
        sign.after: entry for entry, sign in staff_signs().items() if sign.after
    }
    stages = ((train, stage_of(signals, train)) for train in engine.trains if not train.velocity)
    return {
        train.name: following.get(stage)
        for train, stage in stages
        if stage not in ("", "ordered") and way_is_open(signals, train)
    }


def last_timed_second(script: Script, state: runner.RunState) -> int:
    """Return the second until which the clock alone may still bring something about."""
    seconds = [0]
    for conditions in script.conditions.values():
        for term, words, _ in conditions:
            if term == "time":
                seconds.append(int(words[0]))
            elif term == "after" and (since := state.done.get(script.keys[words[0]])) is not None:
                seconds.append(since + sum(map(int, words[1:])))
    return max(seconds)


class Rehearsal:
    """One run. It answers every question rightly. Raises ActionError if a cab has no train."""

    def __init__(self, script: Script) -> None:
        self.script = script
        self.layout = script.layout
        self.state, entry = runner.begin(script)
        self.entries = [entry]
        self.moves: list[Move] = []  # still to be given
        self.last_move = 0  # when the last one was

    @property
    def over(self) -> bool:
        return bool(self.state.ending)

    @property
    def passed(self) -> bool:
        return runner.grade(self.script, self.state).passed

    @property
    def actions(self) -> list[str]:
        return runner.solution_from(self.entries)

    def observe(self, command: il.Command | None = None) -> None:
        """Called after each action, and with the command before a move is made."""

    def do(self, action: str) -> None:
        self.answer()
        if not self.state.ending:
            self._act(action)
            self.answer()

    def answer(self) -> None:
        while question := runner.question_of(self.script, self.state):
            self._act(" ".join(("answer", *question.keys[0])))

    def _act(self, action: str) -> None:
        self.state, entry = runner.act(self.script, self.state, action)
        self.entries.append(entry)
        self.observe()

    def repeat(self, actions: Sequence[str]) -> None:
        """Take recorded actions just as they are."""
        on_panel = self.script.file.seat == "panel"
        self.moves = moves_of(self.layout, actions) if on_panel else []
        self.observe()
        for action in actions:
            if self.over or action == WRONG:
                continue
            if action.startswith("wait "):
                until = self.state.clock + int(action.split()[1])
                while self.state.clock < until and not self.over:
                    self.do(f"wait {min(GLANCE, until - self.state.clock)}")
                continue
            if self.moves and action.split()[0].lower() in il.USAGE:
                self.observe(self.moves[0].command)
                del self.moves[0]
            self.do(action)

    def work(self, moves: Sequence[Move], any_order: bool = False) -> None:
        """Make the moves, with the consents and dispatching, until the end or a standstill."""
        self.moves = list(moves)
        self.answer()
        self.observe()
        while not self.over:
            while not self.over and self._move(any_order):
                pass
            for train, sign in awaiting_dispatch(self.layout, self.state.engine).items():
                if sign:
                    self.do(f"sign {train} {sign}")
            before = self.state
            self.do(f"wait {GLANCE}")
            still = (before.engine, before.done) == (self.state.engine, self.state.done)
            if still and before.clock > self._last_chance():
                return

    def _due(self, move: Move) -> int:
        return max(move.not_before, self.last_move + move.pause)

    def _last_chance(self) -> int:
        return max([last_timed_second(self.script, self.state), *map(self._due, self.moves)])

    def _move(self, any_order: bool) -> bool:
        """Make the first move that can be made, and return whether there was one."""
        held_up = set()  # the signals, lines and trains that have an earlier move waiting
        for move in self.moves if any_order else self.moves[:1]:
            subject = move.command.words[0]
            if subject not in held_up and self._due(move) <= self.state.clock:
                commands = self._with_consent(move.command)
                if is_accepted(self.layout, self.state.engine, *commands):
                    self.observe(move.command)
                    self.moves.remove(move)
                    self.last_move = self.state.clock
                    for command in commands:
                        self.do(str(command))
                    return True
            held_up.add(subject)
        return False

    def _with_consent(self, command: il.Command) -> list[il.Command]:
        """Return the command after the consents that it needs; nothing if it is done already."""
        layout, engine = self.layout, self.state.engine
        if (
            command.verb == "consent"
            and il.consent(layout, engine, command.words[0]) in command.words
        ):
            return []
        consents = [
            il.Command("consent", (route.block.line, route.direction))
            for route in routes_of(layout, command)
            if route.block and il.consent(layout, engine, route.block.line) != route.direction
        ]
        return [*consents, command]


def moves_of(layout: il.Layout, actions: Sequence[str]) -> list[Move]:
    """Return the commands of a recording on the panel, each with its time."""
    moves = []
    clock = 0
    for action in actions:
        verb, *words = action.lower().split()
        if verb == "wait":
            clock += int(words[0])
        elif verb in il.USAGE:
            moves.append(Move(il.parse_command(layout, action), clock))
    return moves
