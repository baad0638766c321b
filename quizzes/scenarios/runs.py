"""Starts runs, takes their steps and stores them."""

import secrets
import zlib
from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from datetime import datetime
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Count, Max, Q
from django.dispatch import Signal
from django.utils import timezone

from aspects import interlocking as il
from aspects.diagram import Diagram, diagram_of
from aspects.store import catalogue
from aspects.text import Text
from quizzes.practice.models import Learner
from quizzes.scenarios import library, runner
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.models import Run, Snapshot, Step
from quizzes.scenarios.runner import ActionError, Entry, Note, RunState
from quizzes.scenarios.runner.actions import OVER
from quizzes.scenarios.runner.turn import ENDINGS

KEPT_UNGRADED = 20  # a learner's newest runs of free play, and of each of the builder's purposes

NO_HINTS = Text("Na ispitu nema savjeta.", "There are no hints in an exam.")
_LASTING = (Run.Purpose.PRACTICE, Run.Purpose.EXAM)

ended = Signal()  # sent with `run`, once its last step is stored


class StaleStep(Exception):
    """The run has moved on since the page was drawn: a double click, or another tab."""


class Outdated(Exception):
    """The engine no longer takes this run's snapshot or state. It has been ended."""


class Best(NamedTuple):
    percent: int
    passed: bool
    runs: int


class _Reached(NamedTuple):
    """What `act` worked out, kept on the run for the page that follows."""

    stored: object
    script: Script
    state: RunState
    diagram: Diagram


def _reached(run: Run) -> _Reached | None:
    kept: _Reached | None = vars(run).get("_reached")
    return kept if kept and kept.stored is run.state else None


def start(
    learner: Learner,
    scenario: Script | Snapshot,
    purpose: str = Run.Purpose.PRACTICE,
    *,
    key: str = "",
    back: str = "",
    deadline: datetime | None = None,
    revealed_at: datetime | None = None,
) -> Run:
    """Raises ActionError if a cab has no train."""
    script = library.thaw(scenario.pk) if isinstance(scenario, Snapshot) else scenario
    run = Run(learner=learner, purpose=purpose, key=key, back=back, seat=script.file.seat)
    run.name, run.deadline, run.revealed_at = script.document["title"], deadline, revealed_at
    state, entry = runner.begin(script, secrets.randbits(32), run.free)
    vars(run).update(_columns(script, state))
    step = _step(run, state, entry, diagram_of(catalogue(), script.layout, state.engine))
    with transaction.atomic():
        run.snapshot = scenario if isinstance(scenario, Snapshot) else library.freeze(script)
        run.save(force_insert=True)
        step.save()
        if purpose not in _LASTING:
            alike = learner.runs.filter(purpose=purpose).order_by("-started")
            alike.filter(pk__in=list(alike.values_list("pk", flat=True)[KEPT_UNGRADED:])).delete()
    return run


def situation(run: Run) -> tuple[Script, RunState]:
    """Raises Outdated."""
    if kept := _reached(run):
        return kept.script, kept.state
    try:
        script = library.thaw(run.snapshot_id)
        return script, RunState.restored(script.layout, run.state)
    except (ScenarioError, il.StateError):
        if not run.finished:
            ending = Note(kind="end", text=ENDINGS["outdated"], code="outdated")
            run.result = run.outcome.model_copy(update={"ending": ending}).model_dump(mode="json")
            run.finished = timezone.now()
            run.save(update_fields=["result", "finished"])
        raise Outdated from None


def unmarked_diagram(run: Run, script: Script, state: RunState) -> Diagram:
    """Of the run's `situation`."""
    kept = _reached(run)
    return kept.diagram if kept else diagram_of(catalogue(), script.layout, state.engine)


def _columns(script: Script, state: RunState) -> dict[str, Any]:
    result = runner.grade(script, state)
    return {
        "steps": state.steps,
        "state": state.stored(script.layout),
        "result": result.model_dump(mode="json", exclude_none=True),
        "percent": result.percent,
        "passed": result.passed,
        "finished": timezone.now() if state.ending else None,
    }


def _step(run: Run, state: RunState, entry: Entry, diagram: Diagram) -> Step:
    return Step(
        run=run,
        number=state.steps,
        content=entry.stored(),
        notable=entry.verb != "wait" or bool(entry.notes),
        picture=zlib.compress(diagram.model_dump_json().encode()),
    )


def act(run: Run, step: int, action: str) -> Entry:
    """Take one action, given on a page that showed `step`, and bring `run` up to date.

    Raises StaleStep, ActionError or Outdated; then nothing has been logged.
    """
    if step != run.steps:
        raise StaleStep
    if run.over:
        raise ActionError(OVER)
    script, state = situation(run)
    if run.sealed and action.lower().split()[:1] == ["hint"]:
        raise ActionError(NO_HINTS)
    state, entry = runner.act(script, state, action)
    store(run, script, state, [(state, entry)])
    return entry


def store(
    run: Run, script: Script, state: RunState, entries: Sequence[tuple[RunState, Entry]]
) -> None:
    """Bring `run` to `state`, and log the entries, each of which comes with the state after it.

    Raises StaleStep if the run has moved on, or ended, since it was read.
    """
    diagram = None
    rows = []
    for after, entry in entries:
        diagram = diagram_of(catalogue(), script.layout, after.engine)
        rows.append(_step(run, after, entry, diagram))
    columns = _columns(script, state)
    # The work is done before the write, so that the lock is held only for two statements.
    unmoved = Run.objects.filter(pk=run.pk, steps=run.steps, finished=None)
    if live := run.state.get("live"):  # Most steps of a drive in real time log nothing.
        unmoved = unmoved.filter(state__live__number=live["number"])
    # A lone statement needs no transaction, and then no Python runs under SQLite's lock.
    with transaction.atomic() if rows else nullcontext():
        in_time = Q(deadline=None) | Q(deadline__gt=timezone.now())
        if not unmoved.filter(in_time).update(**columns):
            raise StaleStep
        for row in rows:
            row.save(force_insert=True)
    vars(run).update(columns)
    if run.finished:
        ended.send(Run, run=run)
    if diagram and entries[-1][0] is state:
        vars(run).update(_reached=_Reached(columns["state"], script, state, diagram))


def rewind(run: Run, script: Script, state: RunState) -> None:
    """Take a recording back to an earlier state. Raises StaleStep if it has moved on."""
    columns = _columns(script, state)
    with transaction.atomic():
        if not Run.objects.filter(pk=run.pk, steps=run.steps).update(**columns):
            raise StaleStep
        run.log.filter(number__gt=state.steps).delete()
    vars(run).update(columns)


def answer(run: Run, step: int, response: Sequence[str]) -> Entry:
    """`response` is what `posted_values` read from the question's form."""
    return act(run, step, " ".join(("answer", *response)))


def finish(run: Run) -> None:
    """End a run where it stands, unless it is over."""
    while not run.over:
        try:
            act(run, run.steps, "finish")
        except (StaleStep, Outdated):
            run.refresh_from_db()


def recent(run: Run, count: int = 12) -> list[Step]:
    """The last steps in which something happened, newest first."""
    return list(run.log.filter(notable=True).defer("picture", "at").order_by("-number")[:count])


def actions_of(run: Run, mistake: bool = False) -> list[str]:
    """The run as a scenario's `solution` or `mistake`; of an arranging run, more of its `start`.

    A solution keeps its refused commands only if the scenario answers them.
    """
    contents = run.log.order_by("number").values_list("content", flat=True)
    lists = (value for value in run.snapshot.document.values() if isinstance(value, list))
    items = (item for group in lists for item in group if isinstance(item, dict))
    answered = any(line.startswith("refused") for item in items for line in item.get("when", ()))
    return runner.solution_from(map(Entry.model_validate, contents), mistake or answered, mistake)


def _best(runs: Q, *by: str) -> dict[Any, Best]:
    graded = Run.objects.filter(runs, purpose=Run.Purpose.PRACTICE).exclude(finished=None)
    passing = Max("percent", filter=Q(passed=True))
    rows = graded.values_list(*by).annotate(passing=passing, top=Max("percent"), runs=Count("pk"))
    return {
        tuple(group): Best(top if passing is None else passing, passing is not None, count)
        for *group, passing, top, count in rows
    }


def best_results(learner: Learner | None) -> dict[str, Best]:
    """By key, over finished practice runs. A pass beats any failure."""
    found = _best(Q(learner=learner), "key") if learner else {}
    return {key: best for (key,), best in found.items()}


def best_results_of(users: Iterable[Any], keys: Iterable[str]) -> dict[tuple[int, str], Best]:
    """By user id and key, in one query."""
    return _best(Q(learner__user__in=users, key__in=list(keys)), "learner__user", "key")


def adopt_runs(guest: Learner, learner: Learner, **details: Any) -> None:
    guest.runs.update(learner=learner)
