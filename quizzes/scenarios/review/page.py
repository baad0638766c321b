"""What the debrief shows of a drive in real time."""

from typing import Any, NamedTuple

from django.http import Http404
from django.utils.translation import gettext_lazy as _

from aspects import interlocking as il
from aspects.catalogue.signs import Sign
from aspects.pictures.addresses import address
from aspects.store import catalogue
from quizzes.questions.question import Picture
from quizzes.scenarios import library, runs, traces
from quizzes.scenarios.format import ScenarioError, Script
from quizzes.scenarios.looks import marker_picture, sign_picture, signal_picture
from quizzes.scenarios.models import Run
from quizzes.scenarios.review.chart import Chart
from quizzes.scenarios.review.meetings import Meeting, meetings_of
from quizzes.scenarios.review.replay import replay_of
from quizzes.scenarios.runner import Note
from quizzes.scenarios.runner.turn import HALTING

UNNAMED = {
    "signal": _("An unlit signal"),
    "crossing": _("A level crossing"),
    "train": _("Another train"),
    "buffer": _("A buffer stop"),
    "obstacle": _("A switch or derailer set against the train"),
    "switch": _("A switch"),
}
LOWER_SPEED, NO_SIGN = _("A lower permitted speed"), _("On the way")


class Moment(NamedTuple):
    number: int
    meeting: Meeting
    sign: Sign | None
    picture: Picture | None
    speed: int  # of the train there
    points: list[Note]  # what the engine said of an unlit signal, which has no entry

    @property
    def title(self) -> str:
        if self.sign:
            return f"»{self.sign.name}«" if self.sign.official else self.sign.name
        return str(
            UNNAMED.get(self.meeting.kind) or (LOWER_SPEED if self.meeting.demands else NO_SIGN)
        )

    @property
    def kilometres(self) -> float:
        return self.meeting.place / 1000

    @property
    def thumbnail(self) -> str:
        return f"{address(self.picture.look, self.picture.night)}/240.png" if self.picture else ""


def review_context(run: Run, asked: str) -> dict[str, Any] | None:
    """`asked` is a moment's number. None if the drive has nothing to chart, or no longer loads."""
    trace = traces.trace(run)
    try:
        script = library.thaw(run.snapshot_id)
    except ScenarioError:
        return None
    if len(trace.samples) < 2:
        return None
    meetings = meetings_of(script, trace)
    moments = [_moment(script, trace, *row) for row in enumerate(meetings)]
    chart = Chart(trace.samples, meetings)
    shown = _chosen(moments, asked)
    return {
        "chart": chart,
        "pins": [(pin, moments[pin.number]) for pin in chart.pins],
        "moments": moments,
        "faulty": sum(bool(meeting.faults) for meeting in meetings),
        "kilometres": trace.samples[-1].place / 1000,
        "fastest": max(sample.speed for sample in trace.samples),
        "shown": shown,
        "cursor": shown and chart.x(shown.meeting.place),
        "warnings": [m for m in moments if shown and m.meeting in shown.meeting.warnings],
        "replay": shown and _replay(run, script, trace, shown.meeting),
    }


def _chosen(moments: list[Moment], asked: str) -> Moment | None:
    """Unless one is asked for: the fault that ended the run, the first, or the first braking."""
    if not asked:
        return min(moments, key=lambda moment: _rank(moment.meeting), default=None)
    for moment in moments:
        if str(moment.number) == asked:
            return moment
    raise Http404


def _rank(meeting: Meeting) -> tuple[bool, ...]:
    halted = any(fault.code in HALTING for fault in meeting.faults)
    return not halted, not meeting.faults, not meeting.unrepeated, not meeting.braking


def _replay(
    run: Run, script: Script, trace: traces.Trace, meeting: Meeting
) -> dict[str, Any] | None:
    try:
        replay = replay_of(run, script, trace, meeting)
    except (runs.Outdated, il.StateError):
        return None
    return replay if replay["frames"] else None


def _moment(script: Script, trace: traces.Trace, number: int, meeting: Meeting) -> Moment:
    layout, picture = script.layout, None
    if meeting.kind == "signal":
        picture = signal_picture(layout, meeting.name, il.Shown(meeting.entry))
    elif meeting.kind == "marker":
        marker = layout.markers[meeting.name]
        values = tuple(marker.shows.items()) if meeting.entry == marker.entry else ()
        picture = marker_picture(meeting.entry, marker.speed, values=values)
    elif meeting.kind == "staff" and meeting.entry:
        picture = sign_picture(meeting.entry, night=False)
    said = (note for note in trace.notes if note.kind == "why" and note.at == meeting.seen)
    return Moment(
        number,
        meeting,
        catalogue().entries.get(meeting.entry or ""),
        picture,
        trace.samples[min(meeting.second, len(trace.samples) - 1)].speed,
        [note for note in said if meeting.kind == "signal" and not (meeting.entry or note.entry)],
    )
