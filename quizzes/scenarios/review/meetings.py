"""The signs that a drive met, each with what it demanded and what the driver did."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise

from aspects import interlocking as il
from aspects.interlocking.layouts import boards
from aspects.interlocking.staff.signs import HORN
from aspects.interlocking.systems import tables
from aspects.interlocking.trains.sighting import warned_distance
from quizzes.scenarios import runner
from quizzes.scenarios.format import Script
from quizzes.scenarios.review.braking import Braking, Target, braking_for, in_section
from quizzes.scenarios.runner import Note
from quizzes.scenarios.runner.recording import Sample, Sighting
from quizzes.scenarios.traces import Trace

FAULTS = ("incident", "breach")
OVERRUNS = ("passed-at-stop", "missed-stop", "unsecured-crossing")
DEPARTURE = "polazak"
MAX_TO_SWITCHES = 1000  # metres from a signal to where its restricted speed begins
UNSIGNED_SECONDS = 90  # how far back braking is looked for, where no sign lowered the speed
# The marker that announces each of these: Signalni pravilnik 34(9), 57(14) and 63(3).
ANNOUNCED_BY = {
    boards.LIMIT: boards.EXPECT_LIMIT,
    boards.SLOW: boards.YELLOW,
    boards.RED: boards.YELLOW,
    "mjesto-zaustavljanja": "priblizavanje-stajalistu",
    "mjesto-zaustavljanja-s-brojem": "priblizavanje-stajalistu",
}


@dataclass(eq=False)
class Meeting:
    """`kind` is that of a `Sight`, or staff for their sign, or place if there is no sign."""

    kind: str
    name: str
    entry: str | None
    place: float  # metres since the start
    seen: int  # the second from which it could be seen
    second: int  # at which the train passed it, or stood before it
    demands: int | None = None  # km/h; 0 is a stop
    duty: str | None = None
    braking: Braking | None = None
    warnings: list["Meeting"] = field(default_factory=list)  # the signs that announced it
    faults: list[Note] = field(default_factory=list)
    unrepeated: bool = False  # »Pazi« was given at it, but not again on the way to its place


def meetings_of(script: Script, trace: Trace) -> list[Meeting]:
    """Return them in the order of the drive. A sign that was seen but not reached is left out."""
    train = _own_train(script)
    meetings = [*_signs(trace), *_staff_signs(trace)]
    meetings.sort(key=lambda meeting: (meeting.second, meeting.place))
    after = 0
    for target, meeting in sorted(_targets(trace.samples, meetings), key=lambda row: row[0].second):
        if meeting not in meetings:
            meetings.append(meeting)
        if not _stood_before(meeting, meetings):
            meeting.warnings = _warnings(script.layout, meeting, meetings)
        first = min(sign.seen for sign in (meeting, *meeting.warnings))
        running = _train_near(script.layout, train, meeting)
        braking = braking_for(script.layout, running, trace.samples, max(first, after), target)
        meeting.braking = meeting.braking or braking
        after = target.second if braking else after
    for note in trace.notes:
        if note.kind in FAULTS:
            blamed = _blamed(note, trace.samples, meetings)
            blamed.faults.append(note)
            if note.code in OVERRUNS:  # The train may have stood before it first.
                blamed.second = max(blamed.second, note.at)
    for meeting in meetings:
        meeting.unrepeated = _is_unrepeated(script.layout, meeting, trace)
    told = (meeting for meeting in meetings if _worth_telling(meeting))
    return sorted(told, key=lambda meeting: (meeting.second, meeting.place))


def _is_unrepeated(layout: il.Layout, meeting: Meeting, trace: Trace) -> bool:
    """Signalni pravilnik 67(4), 68(1): »Pazi« is repeated up to the crossing or the works."""
    if meeting.kind != "marker" or meeting.duty != "horn" or meeting.faults:
        return False
    metres = warned_distance(layout, layout.markers[meeting.name])
    if metres is None or trace.samples[-1].place < meeting.place + metres:
        return False
    blasts = (given for given in trace.inputs if given.control == "horn" or given.value == HORN)
    places = (_sample(trace.samples, int(given.at)).place for given in blasts)
    return not any(0 < place - meeting.place <= metres for place in places)


def _own_train(script: Script) -> il.Train:
    train = runner.begin(script)[0].engine.train(script.file.train or "")
    assert train is not None
    return train


def _worth_telling(meeting: Meeting) -> bool:
    return meeting.kind in ("signal", "marker", "staff") or bool(meeting.braking or meeting.faults)


def _signs(trace: Trace) -> Iterator[Meeting]:
    """A signal is met twice if the train stood at its stop aspect, and then passed it."""
    samples = trace.samples
    for index, sighting in enumerate(trace.sightings):
        later = (other for other in trace.sightings[index + 1 :] if _same(other, sighting))
        until = next((other.at for other in later), len(samples))
        seconds = range(sighting.at, min(until + 1, len(samples)))
        passed = (second for second in seconds if samples[second].place > sighting.place)
        stood = (second for second in seconds if sighting.speed == 0 and _halts(samples, second))
        struck = (n.at for n in trace.notes if n.kind == "incident" and _about(n, sighting, until))
        second = min([*_first(passed), *_first(stood), *_first(struck)], default=None)
        if second is not None:
            what = (sighting.kind, sighting.name, sighting.entry, sighting.place)
            demands = None if _was_lifted(trace, sighting, second) else sighting.speed
            yield Meeting(*what, sighting.at, second, demands, sighting.duty)


def _was_lifted(trace: Trace, sighting: Sighting, second: int) -> bool:
    """Whether the train ran past a stop and nothing came of it, as it may by order."""
    moving = sighting.speed == 0 and _sample(trace.samples, second).speed > 0
    return moving and not any(n.kind in FAULTS and abs(n.at - second) <= 1 for n in trace.notes)


def _first(seconds: Iterator[int]) -> list[int]:
    return list(islice(seconds, 1))


def _same(first: Sighting, other: Sighting) -> bool:
    return (first.kind, first.name) == (other.kind, other.name)


def _about(note: Note, sighting: Sighting, until: int) -> bool:
    collided = note.code == "collision" and sighting.kind == "train"
    return (note.element == sighting.name or collided) and sighting.at <= note.at <= until


def _halts(samples: Sequence[Sample], second: int) -> bool:
    return second > 0 and samples[second - 1].speed > 0 == samples[second].speed


def _sample(samples: Sequence[Sample], second: int) -> Sample:
    return samples[min(second, len(samples) - 1)]


def _staff_signs(trace: Trace) -> Iterator[Meeting]:
    for note in trace.notes:
        if note.code == "sign-given" and note.entry:
            place = _sample(trace.samples, note.at).place
            yield Meeting("staff", note.element or "", note.entry, place, note.at, note.at)


def _targets(
    samples: Sequence[Sample], meetings: Sequence[Meeting]
) -> Iterator[tuple[Target, Meeting]]:
    """Yield each stop that was demanded, and each fall of the permitted speed."""
    for meeting in meetings:
        if meeting.demands == 0:
            yield Target(meeting.place, 0, min(meeting.second, len(samples) - 1)), meeting
    for second, (before, sample) in enumerate(pairwise(samples), 1):
        overran = any(meeting.demands == 0 and meeting.second == second for meeting in meetings)
        if sample.permitted >= before.permitted or overran:
            continue
        causes = (
            meeting
            for meeting in reversed(meetings)
            if meeting.demands == sample.permitted
            and 0 <= sample.place - meeting.place <= MAX_TO_SWITCHES
        )
        seen = max(second - UNSIGNED_SECONDS, 0)
        unsigned = Meeting("place", "", None, before.place, seen, second, sample.permitted)
        cause = next(causes, unsigned)
        yield Target(max(cause.place, before.place), sample.permitted, second), cause


def _stood_before(meeting: Meeting, meetings: Sequence[Meeting]) -> bool:
    """Whether it is the new aspect of a signal, whose warnings were of the stop."""
    earlier = (other for other in meetings if other.second < meeting.second)
    return any(other.name == meeting.name and other.demands == 0 for other in earlier)


def _warnings(layout: il.Layout, meeting: Meeting, meetings: Sequence[Meeting]) -> list[Meeting]:
    """Return the signs that told the driver of this one, in the order in which they came."""
    earlier = [other for other in meetings if other.place < meeting.place]
    if meeting.kind == "marker":
        wanted = ANNOUNCED_BY.get(meeting.entry or "")
        return [other for other in earlier if wanted and other.entry == wanted][-1:]
    found: list[Meeting] = []
    for other in reversed([other for other in earlier if other.kind == "signal"]):
        signal = layout.signals[other.name]
        aspect = signal.system.aspects.get(other.entry or "")
        warns = aspect is None or aspect.promises in ("stop", "restricted")
        if signal.subject == meeting.name and (warns or meeting.kind == "crossing"):
            found.insert(0, other)
        if signal.main and meeting.kind == "signal":
            return [other, *found] if aspect and warns else found
    return found


def _train_near(layout: il.Layout, train: il.Train, meeting: Meeting) -> il.Train:
    name = meeting.name
    thing = layout.signals.get(name) or layout.markers.get(name) or layout.crossings.get(name)
    return in_section(layout, train, thing.section) if thing else train


def _blamed(note: Note, samples: Sequence[Sample], meetings: list[Meeting]) -> Meeting:
    """Return the meeting that a fault belongs to. One that has no sign gets a new meeting."""
    begun = sorted((m for m in meetings if m.seen <= note.at), key=lambda meeting: meeting.second)
    for meeting in reversed(begun):
        named = meeting.name == note.element and meeting.kind != "staff"
        missed = note.code == "missed-stop" and meeting.duty == "call"
        of_its_sign = note.entry == meeting.entry and (missed or meeting.second == note.at)
        if named or (note.entry and of_its_sign):
            return _end_board(note, meeting, begun) or meeting
    for meeting in begun:
        same_moment = any(fault.at == note.at for fault in meeting.faults)
        if same_moment or (meeting.second == note.at and meeting.kind in ("place", "train")):
            return meeting
    kind, entry = ("staff", DEPARTURE) if note.code == "left-without-order" else ("place", None)
    meetings.append(Meeting(kind, "", entry, _sample(samples, note.at).place, note.at, note.at))
    return meetings[-1]


def _end_board(note: Note, start: Meeting, meetings: Sequence[Meeting]) -> Meeting | None:
    """Return the end of a limit, if the train sped up with only its head past that."""
    duty = tables().duties.get(start.entry or "")
    if note.code != "overspeed" or duty is None:
        return None
    ends = (meeting for meeting in meetings if meeting.entry == duty.until)
    return next((end for end in ends if start.second <= end.second <= note.at), None)
