"""What a leg shows of its driver's knowledge of each sign, as against their handling of the train.

A driver who brakes for the right thing and misjudges it has read the sign. That costs points in
the run, but says nothing of the sign, so it gets no verdict.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from quizzes.scenarios.review.meetings import DEPARTURE, Meeting
from quizzes.scenarios.runner import Note
from quizzes.scenarios.runner.recording import Sample

SLIP = 5  # km/h over a limit that are put down to the lever
ACTIONS = ("horn", "pantograph", "breaker")  # the duties that ask for more than a speed

Verdict = tuple[str | None, bool | None]  # a sign, and whether it was read; None if that is unsure


def verdicts(meetings: Sequence[Meeting], samples: Sequence[Sample]) -> dict[str, bool]:
    """Return whether each sign was read rightly. One miss outweighs any number of hits."""
    found = [verdict for meeting in meetings for verdict in _judged(meeting, samples)]
    # Anybody can run past a green. It counts for a driver who has just obeyed everything else.
    if any(right for _, right in found) and not any(meeting.faults for meeting in meetings):
        found += [(meeting.entry, True) for meeting in meetings if _ran_on(meeting, samples)]
    missed = {sign for sign, right in found if right is False}
    unsure = {sign for sign, right in found if right is None} - missed
    return {sign: sign not in missed for sign, _ in found if sign and sign not in unsure}


def verdicts_by_steps(notes: Sequence[Note], train: str, passed: bool) -> dict[str, bool]:
    """Return the same for a leg that was driven step by step, where no braking is misjudged."""
    incidents = [note for note in notes if note.kind == "incident"]
    if incidents or not passed:
        return {note.entry: False for note in incidents if note.entry}
    met = (note for note in notes if note.code == "passed" and train in note.text.en.split())
    return {note.entry: True for note in met if note.entry}


def _ran_on(meeting: Meeting, samples: Sequence[Sample]) -> bool:
    """Whether the driver passed a sign that asks nothing, and did not brake at the sight of it."""
    levers = (sample.lever for sample in samples[meeting.seen : meeting.second + 1])
    braked = any(before >= 0 > lever for before, lever in pairwise(levers))
    return meeting.demands is None and meeting.kind != "staff" and not braked


def _excess(meeting: Meeting, samples: Sequence[Sample]) -> int:
    """Return the most km/h by which the train was too fast, from its first fault on."""
    if meeting.demands == 0:
        return samples[min(meeting.second, len(samples) - 1)].speed
    over = (sample.speed - sample.permitted for sample in samples[meeting.faults[0].at :])
    return max(takewhile(lambda excess: excess > 0, over), default=0)


def _judged(meeting: Meeting, samples: Sequence[Sample]) -> Iterator[Verdict]:
    warnings = [warning.entry for warning in meeting.warnings]
    if meeting.unrepeated:
        yield meeting.entry, None
    elif meeting.duty in ACTIONS or meeting.entry == DEPARTURE:
        yield meeting.entry, not meeting.faults
    elif not meeting.faults:
        if meeting.demands is not None:
            yield from ((sign, True) for sign in (meeting.entry, *warnings))
    elif meeting.braking and meeting.faults[0].at <= meeting.braking.target.second:
        began = meeting.braking.began_at
        slip = began is not None and _excess(meeting, samples) <= SLIP
        yield meeting.entry, False if began is None else None
        forewarned = slip or (began is not None and began < meeting.seen)
        yield from ((sign, None if forewarned else False) for sign in warnings)
    else:
        yield meeting.entry, None if _excess(meeting, samples) <= SLIP else False
