"""The successors of a packed state, for a whole set of faults at once."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from aspects.interlocking.commands import Command
from aspects.interlocking.engine import play, step
from aspects.interlocking.layout import Layout
from aspects.interlocking.state import Lock, State
from aspects.interlocking.verification import steps
from aspects.interlocking.verification.locality import Locality, Scope
from aspects.interlocking.verification.memo import Memo, RefusedRegardless
from aspects.interlocking.verification.packing import SOUND, TRAINS, Packing
from aspects.interlocking.verification.parts import Part
from aspects.interlocking.verification.signals import Scene, Verdict, clash
from aspects.interlocking.verification.steps import SETTING, Expire, Settle, Step
from aspects.interlocking.verification.switches import held_by
from aspects.interlocking.verification.track import Track
from aspects.interlocking.verification.traffic import Action, Move, Traffic, Trains, occupied

# What happens, the state after it, and the faults with which it does.
Edge = tuple[Action, int, int]


class Plan(NamedTuple):
    """What there is to try while a given set of routes stands."""

    signals: list[Memo[Verdict | None]]
    steps: list[tuple[Step, Memo[int]]]
    later: dict[Step, Memo[int]]  # detection and devices, filled in as they are needed
    failures: Memo[int]
    repairs: Memo[int]
    locked: int
    shut: frozenset[str]  # the sections into which no train arrives


class Prospect(NamedTuple):
    """What the trains can do while the switches and lines stand in a given way."""

    moves: list[tuple[Move, int, Command | None]]  # with the change of position, and its detection
    fixed: int  # the switches under and ahead of the trains
    settling: list[Settle]
    approaching: dict[str, list[set[str]]]


class Model:
    def __init__(self, layout: Layout, trains: int, length: int) -> None:
        self.layout, self.track = layout, Track(layout)
        self.traffic = Traffic(self.track, trains, length)
        self.packing, self.locality = Packing(layout), Locality(self.track)
        self.commands = list(steps.commands(layout))
        self._sets = {command: steps.routes_set(layout, command) for command in self.commands}
        self.part: Part | None = None
        self._starts = self.traffic.starts()
        self.positions: list[Trains] = []
        self._numbers: dict[Trains, int] = {}
        self._every_fault = sum(self.packing.fault_sets)
        self._watching: dict[tuple[Lock, ...], list[Memo[Verdict | None]]] = {}
        self._plans: dict[int, Plan] = {}
        self._prospects: dict[int, Prospect] = {}
        self._changes: dict[tuple[object, int], Memo[int]] = {}
        self._verdicts: dict[tuple[str, int], Memo[Verdict | None]] = {}
        self._bars: dict[tuple[Command, Lock], bool] = {}
        self._held: dict[tuple[int, Lock], int] = {}
        self._sights: dict[tuple[Verdict, ...], tuple[bool, int]] = {}
        packing = self.packing
        self._lie = TRAINS | packing.thrown.mask | packing.moving.mask | packing.turned.mask

    def focus(self, part: Part) -> None:
        """Explore this part from now on. The engine's answers so far are kept."""
        self.part = part
        self.commands = [
            command for command, plan in self._sets.items() if part.permits(command, plan)
        ]
        self._plans.clear()
        self._prospects.clear()

    def starts(self) -> Iterator[int]:
        for trains in self._starts:
            if self.part is None or self.part.starts(trains):
                marks = (Command("occupy", (name,)) for name in sorted(occupied(trains)))
                yield self.packing.pack(play(self.layout, marks)) | self.number(trains)

    def number(self, trains: Trains) -> int:
        if trains not in self._numbers:
            self._numbers[trains] = len(self.positions)
            self.positions.append(trains)
        return self._numbers[trains]

    def _change(self, what: Step, packed: int, fault: int) -> int:
        after, outcome = steps.take(self.layout, self.packing.unpack(packed, fault), what)
        if not outcome.accepted and fault == SOUND:
            raise RefusedRegardless
        return self.packing.pack(after) ^ packed & ~TRAINS

    def _failure(self, packed: int, fault: int) -> int:
        faults = self.packing.faults
        return self._change(steps.failing(faults[fault]), packed, SOUND) if fault in faults else 0

    def _repair(self, packed: int, fault: int) -> int:
        if fault == SOUND:
            return 0
        return self._change(Command("repair", self.packing.faults[fault][:1]), packed, fault)

    def _verdict(self, name: str, packed: int, fault: int) -> Verdict | None:
        verdict = Scene(self.track, self.packing.unpack(packed, fault)).judge(name)
        return verdict if verdict.mode or verdict.violation else None

    def _masks(self, scope: Scope) -> tuple[int, int]:
        mask = self.packing.bits_of(scope.names) | sum(map(self.packing.lock_bit, scope.locks))
        return mask, self.packing.faults_of(scope.names)

    def _memo(self, key: object, ask: Callable[[int, int], int], scope: Scope) -> Memo[int]:
        mask, faults = self._masks(scope)
        return self._changes.setdefault((key, mask), Memo(ask, mask, faults))

    def _stepping(self, what: Step, locks: tuple[Lock, ...]) -> Memo[int]:
        return self._memo(what, partial(self._change, what), self.locality.of_step(what, locks))

    def barred(self, command: Command, lock: Lock) -> bool:
        """Whether this route alone is a reason to refuse the command."""
        if (command, lock) not in self._bars:
            alone = step(self.layout, State(), command)[1].reasons
            beside = step(self.layout, State(locks=(lock,)), command)[1].reasons
            self._bars[command, lock] = len(beside) > len(alone)
        return self._bars[command, lock]

    def _worth_trying(self, command: Command, locks: tuple[Lock, ...]) -> bool:
        if command.verb in SETTING:
            return not any(self.barred(command, lock) for lock in locks)
        return True

    def _signals(self, locks: tuple[Lock, ...]) -> list[Memo[Verdict | None]]:
        if locks not in self._watching:
            memos = []
            for name in self.layout.signals:
                mask, faults = self._masks(self.locality.of_signal(name, locks))
                memo = Memo(partial(self._verdict, name), mask, faults)
                memos.append(self._verdicts.setdefault((name, mask), memo))
            self._watching[locks] = [memo for memo in memos if not memo.idle(self._every_fault)]
        return self._watching[locks]

    def plan(self, packed: int) -> Plan:
        key = packed >> self.packing.first_lock
        if key not in self._plans:
            locks = self.packing.locks(packed)
            tried: list[Step] = [c for c in self.commands if self._worth_trying(c, locks)]
            tried += [expiry for lock in locks for expiry in steps.expiries(lock)]
            memos = [(what, self._stepping(what, locks)) for what in tried]
            scope = self.locality.of_faults(locks)
            held = {name for lock in locks for name in held_by(self.layout, lock)}
            self._plans[key] = Plan(
                self._signals(locks),
                [(what, memo) for what, memo in memos if not memo.idle(self._every_fault)],
                {},
                self._memo("fail", self._failure, scope),
                self._memo("repair", self._repair, scope),
                self.packing.thrown.pack(held),
                self.traffic.shut(locks),
            )
        return self._plans[key]

    def _prospect(self, packed: int) -> Prospect:
        key, packing = packed & self._lie, self.packing
        if key not in self._prospects:
            trains, thrown = self.positions[packed & TRAINS], packing.thrown.unpack(packed)
            moving, here = packing.moving.unpack(packed), occupied(trains)
            moves = []
            for move in self.traffic.moves(trains, thrown, moving, packing.turned.unpack(packed)):
                if move.kind == "arrive" and not self._admits(move, trains):
                    continue
                changed = here ^ occupied(move.after)
                verb = "clear" if move.kind == "tail" else "occupy"
                detection = Command(verb, (move.section,)) if changed else None
                moves.append((move, self.number(move.after) ^ packed & TRAINS, detection))
            under = {name for name, s in self.layout.switches.items() if s.section in here}
            fixed = packing.thrown.pack(under.union(self.traffic.ahead(trains, thrown)))
            approaching = self.traffic.approaching(trains, thrown)
            self._prospects[key] = Prospect(moves, fixed, self._settling(moving), approaching)
        return self._prospects[key]

    def _settling(self, moving: frozenset[str]) -> list[Settle]:
        together = moving.intersection(self.layout.switches if self.part else ())
        alone = [frozenset([name]) for name in sorted(moving - together)]
        return [Settle(devices) for devices in (together, *alone) if devices]

    def _admits(self, arrival: Move, trains: Trains) -> bool:
        line = self.track.line_of[arrival.section].name
        part = self.part
        return part is None or (len(trains) < part.trains and line in part.lines(self.layout))

    def _later(self, plan: Plan, what: Step, packed: int) -> Memo[int]:
        if what not in plan.later:
            plan.later[what] = self._stepping(what, self.packing.locks(packed))
        return plan.later[what]

    def failures(self, packed: int, allowed: int) -> Iterator[tuple[int, int]]:
        """The states after each of these faults, from the state with none."""
        for change, faults in self.plan(packed).failures(packed, allowed):
            allowed &= ~faults
            yield packed ^ change, faults
        yield packed, allowed

    def repairs(self, packed: int, faults: int) -> Iterator[tuple[int, int]]:
        """The states without a fault that follow, each with one fault whose repair leads there."""
        faults &= ~SOUND
        for change, group in self.plan(packed).repairs(packed, faults):
            if group := group & faults:
                faults ^= group
                yield packed ^ change, group & -group
        if faults:
            yield packed, faults & -faults

    def _sight(self, verdicts: tuple[Verdict, ...]) -> tuple[bool, int]:
        """Whether any of these verdicts may be a violation, and the switches that they fix."""
        if verdicts not in self._sights:
            suspect = any(verdict.violation for verdict in verdicts) or any(
                one.signal != other.signal and clash(one, other)
                for at, one in enumerate(verdicts)
                for other in verdicts[:at]
            )
            switches = {name for verdict in verdicts for name in verdict.switches}
            self._sights[verdicts] = suspect, self.packing.thrown.pack(switches)
        return self._sights[verdicts]

    def expand(
        self, packed: int, faults: int
    ) -> tuple[list[Edge], list[tuple[Action | None, int]]]:
        """The edges out of a state, and what looks unsafe: an action, or the state itself."""
        plan, prospect = self.plan(packed), self._prospect(packed)
        clear = [
            (verdict, group & faults)
            for memo in plan.signals
            for verdict, group in memo(packed, faults)
            if verdict and group & faults
        ]
        suspect, signalled = self._sight(tuple([verdict for verdict, _ in clear]))
        edges: list[Edge] = []
        alarms: list[tuple[Action | None, int]] = []
        if suspect and (unsafe := _unsafe(clear)):
            alarms.append((None, unsafe))
        settling = [(what, self._later(plan, what, packed)) for what in prospect.settling]
        for what, memo in plan.steps + settling:
            # Nearly every answer is known, and the search spends its time in this loop.
            known = memo.answers.get(packed & memo.mask)
            answers = known[1] if known and not known[0] & faults else memo(packed, faults)
            for change, group in answers:
                if group := group & faults:
                    after = packed ^ change
                    if type(what) is Expire:
                        after = self._stranded(after, what)
                    edges.append((what, after, group))
        for move, shift, detection in prospect.moves:
            allowed = faults
            if move.signal:
                allowed = sum(group for verdict, group in clear if move.allowed_by(verdict))
            if not allowed or (plan.shut and move.kind == "arrive" and move.section in plan.shut):
                continue
            if move.violation:
                alarms.append((move, allowed))
            elif detection is None:
                edges.append((move, packed ^ shift, allowed))
            else:
                for change, group in self._later(plan, detection, packed)(packed, allowed):
                    if group & allowed:
                        edges.append((move, packed ^ change ^ shift, group & allowed))
        fixed = plan.locked | prospect.fixed
        for action, after, group in edges:
            if moved := (after ^ packed) & (fixed | signalled):
                if unsafe := group if moved & fixed else group & self._over(clear, moved):
                    alarms.append((action, unsafe))
            elif signalled and type(action) is Command and action.verb in ("cancel", "release"):
                unsafe = group & self._unlocked(clear, action.words[0], prospect, after)
                alarms += [(action, unsafe)] * bool(unsafe)
        if self.part:
            # A switch thrown by hand has been checked above; what follows from it is left out.
            edges = [e for e in edges if not (type(e[0]) is Command and e[0].verb == "switch")]
        return edges, alarms

    def _stranded(self, packed: int, expiry: Expire) -> int:
        if expiry.timer != "emergency_timer" or not expiry.lock.entered:
            return packed
        key = packed & TRAINS, expiry.lock
        if key not in self._held:
            self._held[key] = self.number(self.traffic.held(self.positions[key[0]], expiry.lock))
        return packed & ~TRAINS | self._held[key]

    def _over(self, clear: list[tuple[Verdict, int]], switches: int) -> int:
        """The faults with which a signal is clear over one of these switches."""
        found = 0
        for verdict, group in clear:
            found |= group if self.packing.thrown.pack(verdict.switches) & switches else 0
        return found

    def _unlocked(
        self, clear: list[tuple[Verdict, int]], signal: str, prospect: Prospect, after: int
    ) -> int:
        """The faults with which a signal, put back before a train, leaves its switches free."""
        near = -1 if after & self.packing.occupied.bit[self.layout.signals[signal].section] else 0
        for before in prospect.approaching.get(signal, ()):
            passable = -1
            for name in before:
                passable &= sum(group for verdict, group in clear if verdict.signal == name)
            near |= passable
        if not near:
            return 0
        own = [pair for pair in clear if pair[0].signal == signal]
        return near & self._over(own, ~self.plan(after).locked)


def _unsafe(clear: list[tuple[Verdict, int]]) -> int:
    found = 0
    for at, (one, group) in enumerate(clear):
        found |= group if one.violation else 0
        for other, others in clear[:at]:
            found |= group & others if one.signal != other.signal and clash(one, other) else 0
    return found
