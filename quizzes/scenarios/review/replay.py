"""A moment of a drive as the windscreen showed it, for static/scripts/cab/review.js."""

from typing import Any

from quizzes.scenarios import traces
from quizzes.scenarios.cab.step_answer import signs_shown
from quizzes.scenarios.format import Script
from quizzes.scenarios.models import Run
from quizzes.scenarios.review.meetings import Meeting
from quizzes.scenarios.runner import real_time
from quizzes.scenarios.windscreen import scene

LEAD_SECONDS = 3  # before the sign comes into sight
MAX_SECONDS = 30
STILL_METRES = 50  # from the sign, in the picture that is shown before the replay is played


def replay_of(run: Run, script: Script, trace: traces.Trace, meeting: Meeting) -> dict[str, Any]:
    """Return a frame for each second, and the number of the one in which the sign is best seen."""
    samples = trace.samples
    last = max([meeting.second, *(fault.at for fault in meeting.faults)]) + LEAD_SECONDS
    last = min(last, len(samples) - 1)
    first = max(min(meeting.seen, last - 2 * LEAD_SECONDS) - LEAD_SECONDS, last - MAX_SECONDS, 0)
    frames: list[dict[str, Any]] = []
    known = ""
    still = 0
    for state in traces.states(run, first, last):
        train = real_time.own_train(script, state)
        if train is None:
            break
        sample = samples[state.clock]
        view = scene(
            script.layout,
            state.engine,
            train,
            script.file.light,
            distance=sample.place,
            seconds=state.clock,
            reach=samples[min(state.clock + 1, last)].place - sample.place,
            signs=signs_shown(state, train),
            known=known,
        )
        known = view["known"]
        far = meeting.place - sample.place >= STILL_METRES or meeting.kind in ("staff", "place")
        if state.clock <= meeting.second and (far or state.clock == meeting.seen):
            still = len(frames)
        frames.append(sample._asdict() | {"scene": view})
    return {"frames": frames, "still": still}
