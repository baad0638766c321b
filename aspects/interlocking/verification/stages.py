"""A verification for one who cannot wait: the cheapest searches first, with a report at each step.

It may be stopped at any moment. The latest report then says what has been covered, and no more.
"""

from collections.abc import Callable
from typing import Literal, get_args

from pydantic import BaseModel

from aspects.interlocking.layout import Layout
from aspects.interlocking.verification import search
from aspects.interlocking.verification.model import Model
from aspects.interlocking.verification.parts import Part, parts
from aspects.interlocking.verification.search import Progress, Result, Verdict, Verification
from aspects.interlocking.verification.violations import Violation

StageName = Literal["routes", "pairs", "faults", "random", "traffic", "whole"]
TRAINS = 2


class Stage(BaseModel):
    """`done` counts only what was searched to its end, with nothing found."""

    name: StageName
    total: int
    done: int = 0


class Step(BaseModel):
    """A step of a counterexample: a command, a train's move in Croatian and English, or both."""

    command: str | None = None
    remark: tuple[str, str] | None = None


class Report(BaseModel):
    """It is stored, so a new field needs a default."""

    stages: list[Stage] = []
    states: int = 0
    verdict: Verdict = "bounded"  # as it stands, should the search go no further
    finished: bool = False
    violation: Violation | None = None
    steps: list[Step] = []


class Survey:
    """Calls `tell` with the report as it grows, and for the last time once it is `finished`."""

    def __init__(self, layout: Layout, max_states: int, tell: Callable[[Report], None]) -> None:
        self.layout = layout.worked_by_hand()
        self.max_states = max_states
        self.tell = tell
        alone = [part for part in parts(self.layout) if len(part.routes) == 1]
        pairs = [part for part in parts(self.layout) if len(part.routes) == 2]
        self.parts: dict[StageName, list[Part]] = {
            "routes": [part._replace(trains=0, faults=False) for part in alone],
            "pairs": [part._replace(trains=0) for part in pairs],
            "faults": alone,
            "traffic": pairs,
        }
        totals = {name: len(listed) for name, listed in self.parts.items()}
        totals["random"] = search.RUNS_IF_BOUNDED
        totals["whole"] = int(search.is_small(self.layout))
        self.stages = {name: Stage(name=name, total=totals[name]) for name in get_args(StageName)}
        self.report = Report(stages=[stage for stage in self.stages.values() if stage.total])
        self.earlier_states = 0
        self.verification = self._verification()

    def run(self) -> Report:
        result = (
            self._in_parts("routes", "pairs", "faults")
            or self.verification.wander(None)
            or self._in_parts("traffic")
            or self._whole()
        )
        if result:
            self.report.verdict = result.verdict
            self.report.violation = result.violation
            self.report.steps = [
                Step(command=command and str(command), remark=remark and (remark.hr, remark.en))
                for command, remark in result.lines
            ]
        self.report.finished = True
        self._progress(self.verification.progress)
        return self.report

    def _verification(self) -> Verification:
        model = Model(self.layout, TRAINS, search.DEFAULT_LENGTH)
        return Verification(model, True, self.max_states, self._progress)

    def _progress(self, progress: Progress) -> None:
        self.report.states = self.earlier_states + progress.states
        if not self.verification.alarmed:
            self.stages["random"].done = max(self.stages["random"].done, progress.runs)
        elif not self.report.finished:
            self.report.verdict = "undecided"
        self.tell(self.report)

    def _in_parts(self, *names: StageName) -> Result | None:
        for name in names:
            for part in self.parts[name]:
                found = self.verification.examine(part)
                if isinstance(found, Result):
                    return found
                if found.waiting:
                    return Result("bounded", self.verification.progress, ("states",))
                self.stages[name].done += 1
                self._progress(self.verification.progress)
        return None

    def _whole(self) -> Result | None:
        if not self.stages["whole"].total:
            return None
        self.earlier_states = self.report.states
        self.verification = self._verification()
        result = self.verification.explore([None])
        self.stages["whole"].done = int(result.verdict == "safe")
        return result
