"""Takes the steps of a run that is driven in real time, and stores them.

Most steps only renew the run's row. What they gather goes to the log once a minute, or as soon as
it holds a verdict.
"""

from collections.abc import Sequence
from dataclasses import replace
from time import time as now

from aspects.text import Text
from quizzes.scenarios import runs
from quizzes.scenarios.format import Script
from quizzes.scenarios.models import Run
from quizzes.scenarios.runner import ActionError, RunState, real_time
from quizzes.scenarios.runner.recording import Input

MAX_AHEAD = 20  # seconds of the run in one step
MAX_RATE = 4  # steps a second, in the long run
MAX_BURST = 20  # steps in quick succession

NOT_DRIVABLE = Text(
    "Ova se vježba ne može voziti u stvarnom vremenu.", "This run cannot be driven in real time."
)
TOO_FAR = Text(
    f"Vrijeme vožnje (time) smije odmaknuti najviše {MAX_AHEAD} s u jednom koraku.",
    f"The run's time may move on by at most {MAX_AHEAD} s in one step.",
)
_BY_DECISIONS = (Run.Purpose.RECORD, Run.Purpose.ARRANGE)  # their actions go into a scenario


class TooFrequent(Exception):
    """Steps come faster than any cab sends them."""


def is_real_time(run: Run) -> bool:
    return bool(run.state.get("live"))


def can_drive(run: Run) -> bool:
    """Whether it is driven in real time, or still may be: its driver has decided nothing yet."""
    if run.seat != "cab" or run.purpose in _BY_DECISIONS:
        return False
    fresh = not run.state["clock"] and run.state["driving"]["reason"] == "start"
    return is_real_time(run) or fresh


def situation(run: Run) -> tuple[Script, RunState]:
    """Return the run with its driver at the controls. Raises ActionError or Outdated."""
    if not can_drive(run):
        raise ActionError(NOT_DRIVABLE)
    script, state = runs.situation(run)
    if state.live is None:
        state = real_time.take_controls(script, state)
        state = _with_live(state, news=_opening_news(run, state))
    return script, state


def _opening_news(run: Run, state: RunState) -> tuple[object, ...]:
    assert state.live is not None
    earlier = (note for step in reversed(runs.recent(run)) for note in step.entry.notes)
    messages = (note for note in (*earlier, *state.live.notes) if note.code != "appeared")
    return tuple(note for note in messages if note.kind != "why")


def _with_live(state: RunState, **fields: object) -> RunState:
    assert state.live is not None
    return replace(state, live=state.live.model_copy(update=fields))


def _busy_until(before: float) -> float:
    """Return when the steps so far would have been taken at MAX_RATE. Raises TooFrequent."""
    moment = now()
    backlog = before - moment
    if backlog > 2 * MAX_BURST / MAX_RATE:  # The server's clock has been put back.
        return moment
    if backlog > MAX_BURST / MAX_RATE:
        raise TooFrequent
    return max(before, moment) + 1 / MAX_RATE


def step(run: Run, number: int, until: float, inputs: Sequence[Input]) -> tuple[Script, RunState]:
    """Drive on to `until`, and return where the run then stands.

    A repeat of the last step changes nothing, nor does a step once the run is over. Raises
    StaleStep, TooFrequent, ActionError or Outdated; then nothing has been stored.
    """
    script, state = situation(run)
    assert state.live is not None
    if run.over or number == state.live.number:
        return script, state
    if number != state.live.number + 1:
        raise runs.StaleStep
    if until > state.clock + MAX_AHEAD:
        raise ActionError(TOO_FAR)
    busy_until = _busy_until(state.live.busy_until)
    entries = []
    if not is_real_time(run):  # A replay needs the state that the drive began with.
        state, entry = real_time.next_entry(script, state)
        entries.append((state, entry))
    state, notes = real_time.drive(script, state, until, inputs)
    state = _with_live(state, news=())
    if real_time.is_due_for_the_log(state):
        state, entry = real_time.next_entry(script, state)
        entries.append((state, entry))
    news = tuple(note for note in notes if note.kind != "why")
    state = _with_live(state, number=number, busy_until=busy_until, news=news)
    runs.store(run, script, state, entries)
    return script, state
