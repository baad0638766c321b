"""Level crossings that a train switches on, and what a driver knows of any crossing.

A train counts from where its head is. A section that is occupied with no train in it counts whole.
"""

from aspects.interlocking.events import Log
from aspects.interlocking.layout import Crossing, Layout, SwitchOn
from aspects.interlocking.reasons import signalling
from aspects.interlocking.state import Passage, State, Train, consent
from aspects.interlocking.trains.way import METRE, length_of, spans


def _head_beyond(layout: Layout, train: Train, offset: int) -> bool:
    """Whether the head has passed this offset of the section that it is in."""
    place = offset * METRE
    if train.direction == "west":
        place = length_of(layout, train.path[-1][0]) - place
    return train.head > place


def _runs_up(layout: Layout, train: Train, point: SwitchOn) -> bool:
    section = train.path[-1][0]
    return (
        train.direction == point.direction
        and section in point.sections
        and (section != point.sections[0] or _head_beyond(layout, train, point.offset))
        and (section != point.sections[-1] or not _head_beyond(layout, train, point.road))
    )


def _passage(train: Train | None, crossing: str) -> Passage | None:
    passages = train.passages if train else ()
    return next((passage for passage in passages if passage.crossing == crossing), None)


def _timed_out(crossing: Crossing, train: Train | None) -> bool:
    passage = _passage(train, crossing.name)
    return bool(passage and crossing.time_limit and passage.seconds >= crossing.time_limit)


def _vehicle_in(state: State, section: str) -> bool:
    """Whether a section is occupied by something that the engine does not run as a train."""
    if section not in state.occupied or state.falsely_occupied(section):
        return False
    return section in state.marked or all(section not in t.sections for t in state.trains)


def switched_on(layout: Layout, state: State, crossing: Crossing) -> list[SwitchOn]:
    """Return the switch-on points that a train has passed, and is still in time from."""

    def by_vehicle(point: SwitchOn, section: str) -> bool:
        line = layout.sections[section].line
        towards = line is None or consent(layout, state, line) == point.direction
        return towards and _vehicle_in(state, section)

    in_time = [train for train in state.trains if not _timed_out(crossing, train)]
    return [
        point
        for point in crossing.switch_ons
        if any(_runs_up(layout, train, point) for train in in_time)
        or any(by_vehicle(point, section) for section in point.sections)
    ]


def shows_working(layout: Layout, state: State, signal: str) -> bool:
    """Signalni pravilnik 37(3): whether a control signal is to show its crossing working."""
    crossing = layout.crossings[layout.signals[signal].subject or ""]
    points = switched_on(layout, state, crossing)
    return not state.is_lost(crossing.name) and any(point.signal == signal for point in points)


def timed_out(state: State, crossing: Crossing) -> bool:
    """Whether some train on its way to a crossing has run out of time."""
    return any(_timed_out(crossing, train) for train in state.trains)


def _on_the_road(layout: Layout, train: Train, track: Crossing) -> bool:
    """From a side with no switch-on point, the whole of the crossing's section counts."""
    if track.section not in train.sections:
        return False
    sides = {point.direction for point in track.switch_ons if point.sections[-1] == track.section}
    return train.direction not in sides or any(
        leg.section == track.section and low <= track.offset * METRE <= high
        for leg, low, high in spans(layout, train)
    )


def held_closed(layout: Layout, state: State, crossing: Crossing) -> bool:
    """Whether trains keep a train-operated crossing closed."""
    return bool(switched_on(layout, state, crossing)) or any(
        _vehicle_in(state, track.section)
        or any(_on_the_road(layout, train, track) for train in state.trains)
        for track in crossing.tracks
    )


def count_time(layout: Layout, train: Train, log: Log) -> Train:
    """Return the train a second later, with a passage for each crossing that it runs up to."""
    passages = []
    for crossing in layout.crossings_near.get(train.path[-1][0], ()):
        points = [point for point in crossing.switch_ons if _runs_up(layout, train, point)]
        if not points:
            continue
        passage = _passage(train, crossing.name) or Passage(crossing.name)
        if passage.seconds < (crossing.time_limit or 0):
            passage = passage._replace(seconds=passage.seconds + 1)
            if passage.seconds == crossing.time_limit:
                rule = _time_rule(points[0])
                log.add("crossing-timed-out", crossing.name, train.name, rule=rule)
        passages.append(passage)
    return train._replace(passages=tuple(passages)) if passages or train.passages else train


def read_control_signal(train: Train, crossing: str, working: bool) -> Train:
    """Return the train with what a control signal told its driver."""
    passage = (_passage(train, crossing) or Passage(crossing))._replace(working=working)
    others = (other for other in train.passages if other.crossing != crossing)
    return train._replace(passages=(*others, passage))


def runs_late(layout: Layout, train: Train, name: str, distance: int) -> bool:
    """Whether the time limit would run out before the train, at its speed, reached the crossing."""
    limit, passage = layout.crossings[name].time_limit, _passage(train, name)
    return bool(limit and passage and (limit - passage.seconds - 1) * train.velocity < distance)


def _time_rule(point: SwitchOn) -> str:
    return signalling("37(3)" if point.signal else "37(9)")


def unsecured(layout: Layout, state: State, name: str, train: Train | None = None) -> str | None:
    """Return the article by which a driver must take a crossing as unsecured, if one applies."""
    for lock in state.locks:
        route = layout.routes[lock.route]
        called = lock.mode == "callon" and layout.signals[route.start].kind == "entry"
        if called and any(name == held and at >= lock.released for held, at in route.crossings):
            return signalling("6(33)")
    crossing, passage = layout.crossings[name], _passage(train, name)
    points = [p for p in crossing.switch_ons if train is None or p.direction == train.direction]
    if train and len(points) > 1:
        points = [point for point in points if _runs_up(layout, train, point)] or points
    if points and _timed_out(crossing, train):
        return _time_rule(points[0])
    if passage and passage.working is not None:
        return None if passage.working else signalling("37(4)")
    signals = {point.signal for point in points if point.signal}
    if any(element in signals for element, _ in state.faults):
        return signalling("37(4)")
    if state.is_lost(name) or (crossing.operated_by == "route" and name not in state.closed):
        return signalling("37(4)" if signals else "38(2)")
    return None
