"""Explore every reachable state breadth first, and turn what looks unsafe into a real run."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Literal, NamedTuple

from aspects.interlocking.commands import Command
from aspects.interlocking.layout import Layout
from aspects.interlocking.verification.model import Model
from aspects.interlocking.verification.packing import SOUND, TRAINS, bits
from aspects.interlocking.verification.parts import Part, parts
from aspects.interlocking.verification.runs import Line, Run, Wanderer, replay, shortened
from aspects.interlocking.verification.steps import failing
from aspects.interlocking.verification.traffic import Action
from aspects.interlocking.verification.violations import Violation

DEFAULT_LENGTH = 200
DEFAULT_BOUND = 50_000_000
SMALL_LAYOUT = 16  # routes; a layout with more is explored in parts
MAX_WHOLE_SIZE = 250  # routes times sections; a layout above it would only run into the bound
RUNS, RUNS_IF_BOUNDED, RUN_LENGTH = 40, 200, 150
MAX_DOUBTS = 2000
_REPORT_EVERY = 500

Verdict = Literal["safe", "unsafe", "bounded", "undecided"]
Bound = Literal["parts", "states"]


class Progress(NamedTuple):
    states: int = 0
    parts: int = 0  # those finished, when the layout is explored in parts
    runs: int = 0


@dataclass(frozen=True, slots=True)
class Result:
    """`bounded` is safe as far as the search got, and `bounds` says what stopped it.

    `undecided` is a disagreement between the search and the run in `lines`.
    """

    verdict: Verdict
    progress: Progress
    bounds: tuple[Bound, ...] = ()
    violation: Violation | None = None
    lines: tuple[Line, ...] = ()

    @property
    def script(self) -> list[str]:
        """The counterexample's commands."""
        return [str(command) for command, _ in self.lines if command]


class Alarm(NamedTuple):
    packed: int
    fault: int
    action: Action | None


class Origin(NamedTuple):
    """How a state was first reached with these faults. `fault` is the one that it had before."""

    faults: int
    before: int
    action: Action | Literal["fail", "repair"] | None
    fault: int = 0


class Search:
    def __init__(self, model: Model, faults: bool, bound: int, traced: bool) -> None:
        self.model, self.bound = model, bound
        self.allowed = sum(model.packing.faults) if faults else 0
        self.seen: dict[int, int] = {}  # the faults with which each packed state is reachable
        self.waiting: dict[int, int] = {}
        self.origins: dict[int, list[Origin]] | None = {} if traced else None
        self.states = 0
        for packed in model.starts():
            self._reach(packed, SOUND, 0, None)

    def _reach(
        self,
        packed: int,
        faults: int,
        before: int,
        action: Action | Literal["fail", "repair"] | None,
        fault: int = 0,
    ) -> None:
        known = self.seen.get(packed, 0)
        if fresh := faults & ~known:
            self.seen[packed] = known | fresh
            self.waiting[packed] = self.waiting.get(packed, 0) | fresh
            self.states += fresh.bit_count()
            if self.origins is not None:
                self.origins.setdefault(packed, []).append(Origin(fresh, before, action, fault))

    def alarms(self, report: Callable[[int], None]) -> Iterator[Alarm]:
        """Ends when nothing is waiting, or at the bound. `report` gets the number of states."""
        model, seen = self.model, self.seen
        while self.waiting:
            for count, packed in enumerate(list(self.waiting)):
                if self.states >= self.bound:
                    return
                if count % _REPORT_EVERY == 0:
                    report(self.states)
                if self.allowed and self.waiting[packed] & SOUND:
                    for after, group in model.failures(packed, self.allowed):
                        self._reach(after, group & self.allowed, packed, "fail")
                faults = self.waiting.pop(packed)
                for after, fault in model.repairs(packed, faults) if self.allowed else ():
                    self._reach(after, SOUND, packed, "repair", fault)
                edges, alarms = model.expand(packed, faults)
                for action, group in alarms:
                    yield Alarm(packed, group & -group, action)
                for action, after, group in edges:
                    if group & ~seen.get(after, 0):
                        self._reach(after, group, packed, action)

    def confirm(self, alarm: Alarm) -> Run:
        """The way to an alarm, played in real time."""
        assert self.origins is not None
        packed, fault, names = alarm.packed, alarm.fault, self.model.packing.faults
        actions = [alarm.action] if alarm.action else []
        while True:
            origin = next(origin for origin in self.origins[packed] if origin.faults & fault)
            if origin.action is None:
                start = self.model.positions[packed & TRAINS]
                return replay(self.model.traffic, start, actions[::-1])
            if origin.action == "fail":
                actions.append(failing(names[fault]))
                fault = SOUND
            elif origin.action == "repair":
                fault = origin.fault
                actions.append(Command("repair", names[fault][:1]))
            else:
                actions.append(origin.action)
            packed = origin.before

    def covers(self, run: Run) -> bool:
        """Whether the state that a run is in has been reached."""
        packing = self.model.packing
        found = self.seen.get(packing.pack(run.state) | self.model.number(run.trains), 0)
        return any(packing.fault_sets[bit] == run.state.faults for bit in bits(found))


class Verification:
    def __init__(
        self, model: Model, faults: bool, bound: int, report: Callable[[Progress], None]
    ) -> None:
        self.model, self.faults, self.bound, self.report = model, faults, bound, report
        self.progress = Progress()
        self.alarmed = False  # something looks unsafe, and the way to it is being worked out
        self.reached: dict[int, int] = {}  # over all the parts, so that no state counts twice

    def _search(self, traced: bool) -> Search:
        faults = self.faults and (self.model.part is None or self.model.part.faults)
        return Search(self.model, faults, self.bound - self.progress.states, traced)

    def _searching(self, states: int) -> None:
        """States that an earlier part has had are taken off once this one is finished."""
        self.report(self.progress._replace(states=self.progress.states + states))

    def _count(self, search: Search) -> None:
        fresh = search.states
        if self.model.part:
            for packed, faults in search.seen.items():
                known = self.reached.get(packed, 0)
                fresh -= (faults & known).bit_count()
                self.reached[packed] = known | faults
        self.progress = self.progress._replace(states=self.progress.states + fresh)

    def _alarm(self) -> None:
        self.alarmed = True
        self.report(self.progress)

    def _ended(self, verdict: Verdict, run: Run) -> Result:
        self._alarm()
        run = shortened(run) if run.violation else run
        return Result(verdict, self.progress, (), run.violation, tuple(run.script))

    def _counterexample(self) -> Result:
        """Tracing takes several times the memory, so only now is the way to each state kept."""
        self._alarm()
        search, doubts = self._search(traced=True), []
        for alarm in islice(search.alarms(self._searching), MAX_DOUBTS):
            doubts.append(search.confirm(alarm))
            if doubts[-1].violation:
                break
        self._count(search)
        if doubts[-1].violation:
            return self._ended("unsafe", doubts[-1])
        return self._ended("undecided", doubts[0])

    def wander(self, complete: Search | None) -> Result | None:
        """Random runs go beyond a bounded search, and test the reductions of a complete one."""
        wanderer = Wanderer(self.model.traffic, self.faults, seed=0)
        for number in range(1, (RUNS if complete else RUNS_IF_BOUNDED) + 1):
            run, self.progress = wanderer.begin(), self.progress._replace(runs=number)
            for _ in range(RUN_LENGTH):
                action = wanderer.choose(run)
                if action is None or not run.play(action):
                    continue
                if run.violation:
                    return self._ended("unsafe", run)
                if complete and not complete.covers(run):
                    return self._ended("undecided", run)
            self.report(self.progress)
        return None

    def examine(self, part: Part | None) -> Result | Search:
        """Return what is wrong in a part, or in the whole for None; or else the search of it."""
        if part:
            self.model.focus(part)
        search = self._search(traced=False)
        if next(search.alarms(self._searching), None):
            return self._counterexample()
        self._count(search)
        return search

    def explore(self, pieces: Iterable[Part | None]) -> Result:
        """A piece that is None is the whole layout."""
        complete, cut = None, False
        for part in pieces:
            search = self.examine(part)
            if isinstance(search, Result):
                return search
            if cut := bool(search.waiting):
                break
            if part:
                self.progress = self.progress._replace(parts=self.progress.parts + 1)
            else:
                complete = search
        if found := self.wander(complete):
            return found
        if complete:
            return Result("safe", self.progress)
        bounds: tuple[Bound, ...] = ("parts",) if self.model.part else ()
        return Result("bounded", self.progress, (*bounds, "states") if cut else bounds)


def is_small(layout: Layout) -> bool:
    """Whether all its routes can be explored together."""
    size = len(layout.routes) * len(layout.sections)
    return len(layout.routes) <= SMALL_LAYOUT and size <= MAX_WHOLE_SIZE


def verify(
    layout: Layout,
    *,
    trains: int = 2,
    faults: int = 1,
    length: int = DEFAULT_LENGTH,
    max_states: int = DEFAULT_BOUND,
    whole: bool | None = None,
    progress: Callable[[Progress], None] = lambda progress: None,
) -> Result:
    """Check the four properties with up to `trains` trains of up to `length` metres at a time.

    Unless `whole` says which, a small layout is explored whole and a large one in parts.
    """
    if trains not in (0, 1, 2) or faults not in (0, 1):
        raise ValueError("The search takes up to two trains and up to one fault.")
    # A normally clear signal gives only commands that the search tries anyway, at every moment.
    layout = layout.worked_by_hand()
    if whole is None:
        whole = is_small(layout)
    verification = Verification(Model(layout, trains, length), bool(faults), max_states, progress)
    return verification.explore([None] if whole or not layout.routes else parts(layout))
