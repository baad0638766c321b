"""A drive in real time as its debrief reads it."""

from itertools import pairwise
from typing import NamedTuple

from quizzes.scenarios import runs
from quizzes.scenarios.models import Run
from quizzes.scenarios.runner import Entry, Note, RunState, real_time
from quizzes.scenarios.runner.recording import Input, Sample, Sighting
from quizzes.scenarios.runner.state import Live
from quizzes.scenarios.runner.turn import Turn


class Trace(NamedTuple):
    samples: list[Sample]  # one for each second, from 0
    sightings: list[Sighting]
    inputs: list[Input]
    notes: list[Note]


def _entries(run: Run) -> list[Entry]:
    """Return the log, and after it whatever the run has gathered since."""
    contents = run.log.order_by("number").values_list("content", flat=True)
    entries = [Entry.model_validate(content) for content in contents]
    if stored := run.state.get("live"):
        live = Live.model_validate(stored)
        clock = run.state["clock"]
        last = Entry(action=real_time.DRIVE, clock=clock, notes=live.notes, stretch=live.stretch)
        entries.append(last)
    return entries


def trace(run: Run) -> Trace:
    """It asks the engine nothing, so it reads the same for ever."""
    entries = _entries(run)
    stretches = [entry.stretch for entry in entries if entry.stretch]
    return Trace(
        [sample for stretch in stretches for sample in stretch.samples],
        [sighting for stretch in stretches for sighting in stretch.sightings],
        [given for stretch in stretches for given in stretch.inputs],
        [note for entry in entries for note in entry.notes],
    )


def states(run: Run, first: int, last: int) -> list[RunState]:
    """Return the run at each second from `first` to `last`, as far as it went. Raises Outdated.

    The engine works them out from the stored state before, so a replay costs at most a minute more.
    """
    script, _ = runs.situation(run)
    entries = [entry for entry in _entries(run) if entry.stretch]
    found: dict[int, RunState] = {}
    for before, entry in pairwise(entries):
        assert before.stretch and before.stretch.state and entry.stretch
        if entry.clock < first or before.clock > last:
            continue
        turn = Turn(script, RunState.restored(script.layout, before.stretch.state))
        turn.change_live(pending=())  # They are among the inputs.
        while True:
            for given in entry.stretch.inputs:
                if given.at == turn.state.clock:
                    real_time.work(turn, given)
            found[turn.state.clock] = turn.state
            if turn.state.clock >= min(entry.clock, last):
                break
            real_time.pass_second(turn, explain=False)
    return [state for second, state in found.items() if first <= second <= last]
