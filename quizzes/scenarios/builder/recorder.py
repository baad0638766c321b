"""The instructor's controls while a run is being recorded: undo, run on, and dispatch a train."""

from collections.abc import Sequence
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from aspects.templatetags.signs import say
from quizzes.access import instructor_required
from quizzes.scenarios import runner, runs
from quizzes.scenarios.builder.rehearsal import awaiting_dispatch, is_at_rest, last_timed_second
from quizzes.scenarios.format import Script
from quizzes.scenarios.models import Run
from quizzes.scenarios.runner import Entry, RunState
from quizzes.scenarios.runner.actions import MAX_WAIT
from quizzes.scenarios.runner.turn import Turn
from quizzes.scenarios.views.common import STALE, own_run

MAX_RUN_ON = 1200  # seconds at one click
MAX_DISPATCH = 60
Steps = list[tuple[RunState, Entry]]


def _steps_to_keep(entries: Sequence[Entry]) -> int:
    """Return the number of the last step before the last move. Waiting in a row is one move."""
    last = len(entries) - 1
    while last and entries[last].verb == "finish":
        last -= 1
    if entries[last].verb != "wait":
        return max(last - 1, 0)
    while entries[last].verb == "wait":
        last -= 1
    return last


def _undo(run: Run, script: Script, state: RunState) -> None:
    contents = run.log.order_by("number").values_list("content", flat=True)
    entries = [Entry.model_validate(content) for content in contents]
    earlier = runner.begin(script, state.seed, state.free)[0]
    for entry in entries[1 : _steps_to_keep(entries) + 1]:
        earlier = runner.act(script, earlier, entry.action)[0]
    runs.rewind(run, script, earlier)


def _seconds_to_run(script: Script, state: RunState) -> int:
    """Return how long it is until there is something to answer, or all has come to rest."""
    layout = script.layout
    turn = Turn(script, state)
    waiting = awaiting_dispatch(layout, state.engine).keys()
    moved = False
    while not turn.paused and turn.state.clock < state.clock + MAX_RUN_ON:
        if not is_at_rest(layout, turn.state.engine):
            moved = True
        elif moved or last_timed_second(script, turn.state) <= turn.state.clock:
            break
        turn.tick()
        happened = (turn.state.done.keys() - state.done.keys()) & script.commands.keys()
        if happened or any(note.kind == "incident" for note in turn.notes):
            break
        if awaiting_dispatch(layout, turn.state.engine).keys() - waiting:
            break
    return turn.state.clock - state.clock


def _run_on(script: Script, state: RunState) -> Steps:
    steps: Steps = []
    until = state.clock + _seconds_to_run(script, state)
    while state.clock < until and not (state.ending or state.asking):
        state, entry = runner.act(script, state, f"wait {min(until - state.clock, MAX_WAIT)}")
        steps.append((state, entry))
    return steps


def _dispatch(script: Script, state: RunState, train: str) -> Steps:
    """Give the signs of departure in their order, each once the crew has answered the last."""
    steps: Steps = []
    until = state.clock + MAX_DISPATCH
    while not (state.ending or state.asking) and state.clock < until:
        waiting = awaiting_dispatch(script.layout, state.engine)
        if train not in waiting:
            break
        action = f"sign {train} {waiting[train]}" if waiting[train] else "skip"
        state, entry = runner.act(script, state, action)
        steps.append((state, entry))
        if not entry.accepted:
            break
    return steps


@require_POST
@instructor_required
def control(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = own_run(request, run_id)
    if not run.recording:
        raise Http404
    try:
        if request.POST.get("step") != str(run.steps):
            raise runs.StaleStep
        script, state = runs.situation(run)
        if "undo" in request.POST:
            _undo(run, script, state)
        elif run.seat == "panel":
            train = request.POST.get("dispatch")
            steps = _dispatch(script, state, train) if train else _run_on(script, state)
            if steps:
                runs.store(run, script, steps[-1][0], steps)
            elif not (train or state.ending or state.asking):
                messages.info(request, _("Nothing is moving. The station is waiting for you."))
    except runs.StaleStep:
        messages.error(request, say(STALE))
    except runner.ActionError as error:
        messages.error(request, say(error.text))
    except runs.Outdated:
        pass  # the run's page says so
    return redirect(run)
