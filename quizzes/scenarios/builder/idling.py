"""Drops the waiting from a recording in which nothing happened, if that changes nothing else."""

from collections.abc import Sequence

from aspects import interlocking as il
from quizzes.scenarios import runner
from quizzes.scenarios.builder.rehearsal import GLANCE, Rehearsal, is_at_rest
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.runner.solutions import WRONG

MAX_SECONDS = 10_000  # played to try the cuts one by one, when they cannot all be made


def _joined(actions: Sequence[str | None]) -> list[str]:
    kept: list[str] = []
    for action in filter(None, actions):
        if action.startswith("wait ") and kept and kept[-1].startswith("wait "):
            kept[-1] = f"wait {int(kept[-1].split()[1]) + int(action.split()[1])}"
        else:
            kept.append(action)
    return kept


def _outcome(script: Script, actions: Sequence[str | None]) -> object:
    """Return all that a run comes to, and everything that happens in it in order, without times."""
    try:
        played = runner.play(script, _joined(actions))
    except ScenarioError:
        return None
    notes = [(n.kind, n.code, n.element) for _, entry in played.steps for n in entry.notes]
    return played.result.marks, played.result.penalties, played.state.engine, notes


def _changes(rehearsal: Rehearsal, action: str) -> bool:
    before = rehearsal.state
    rehearsal.do(action)
    after = rehearsal.state
    return (before.engine, before.done, before.ending) != (after.engine, after.done, after.ending)


def _cuts(script: Script, actions: Sequence[str]) -> tuple[dict[int, str | None], int]:
    """Return the shorter action, or None, for each place that idles; and the run's seconds."""
    rehearsal = Rehearsal(script)
    cuts: dict[int, str | None] = {}
    for index, action in enumerate(actions):
        if rehearsal.over:
            cuts[index] = None
        elif action.startswith("wait "):
            start = rehearsal.state.clock
            end = start + int(action.split()[1])
            busy = 0
            while rehearsal.state.clock < end and not rehearsal.over:
                if _changes(rehearsal, f"wait {min(GLANCE, end - rehearsal.state.clock)}"):
                    busy = rehearsal.state.clock - start
            if start + busy < end:
                cuts[index] = f"wait {busy}" if busy else None
        elif action != WRONG and not _changes(rehearsal, action) and action in ("stop", "watch"):
            cuts[index] = None
    return cuts, rehearsal.state.clock


def without_idling(script: Script, actions: Sequence[str]) -> list[str]:
    """Return a solution or a mistake that is no longer than this one, and has the same outcome."""
    outcome = _outcome(script, actions)
    if outcome is None:
        return list(actions)
    cuts, seconds = _cuts(script, actions)
    shortest = [cuts.get(index, action) for index, action in enumerate(actions)]
    if not cuts or _outcome(script, shortest) == outcome:
        return _joined(shortest)
    kept: list[str | None] = list(actions)
    for index in list(cuts)[: MAX_SECONDS // max(seconds, 1)]:
        shorter = [*kept[:index], cuts[index], *kept[index + 1 :]]
        if _outcome(script, shorter) == outcome:
            kept = shorter
    return _joined(kept)


def start_without_idling(script: Script, commands: Sequence[str]) -> list[str]:
    """Return commands that arrange the very same state, and wait only while something moves."""
    engine = script.start
    kept: list[str | None] = []
    for command in commands:
        if not command.startswith("wait "):
            engine = il.step(script.layout, engine, command)[0]
            kept.append(command)
            continue
        seconds = 0
        while seconds < int(command.split()[1]) and not is_at_rest(script.layout, engine):
            engine = il.step(script.layout, engine, "wait 1")[0]
            seconds += 1
        kept.append(f"wait {seconds}" if seconds else None)
    return _joined(kept)


def seconds_in(actions: Sequence[str]) -> int:
    return sum(int(action.split()[1]) for action in actions if action.startswith("wait "))
