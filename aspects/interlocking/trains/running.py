"""Move the trains by one second, and report what they pass and what goes wrong."""

from aspects.interlocking.crossings import count_time, read_control_signal, unsecured
from aspects.interlocking.events import Log
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout
from aspects.interlocking.layouts.boards import slow_track_metres
from aspects.interlocking.release import detect
from aspects.interlocking.signs import marker_face
from aspects.interlocking.staff import obeying
from aspects.interlocking.state import Limit, State, Train
from aspects.interlocking.supervision import work_crossings
from aspects.interlocking.trains import calls, ends, instructions, physics, surroundings
from aspects.interlocking.trains.driver import has_authority, reach, speed_past_stop
from aspects.interlocking.trains.duties import demand, fed, leaves_station, unmarked_shunting_limit
from aspects.interlocking.trains.limits import (
    block_call_on,
    signal_limits,
)
from aspects.interlocking.trains.overspeed import watch_speed
from aspects.interlocking.trains.way import METRE, Spot, length_of, nearest_train, spots

CROSSING_SIGHT = 100 * METRE  # a stop this near counts as a stop before the crossing
BREACHES = {"pantograph": "pantograph-up", "breaker": "breaker-on"}


def _shifted(limit: Limit, by: int) -> Limit:
    end = None if limit.end is None else limit.end + by
    return limit._replace(start=max(limit.start + by, 0), end=end)


def _under_order(train: Train, element: str, distance: int) -> Train:
    rule = instructions.PASSING if instructions.in_force(train, instructions.PASS) else None
    limit = Limit(element, speed_past_stop(train), distance, None, rule)
    return instructions.without(train, instructions.PASS)._replace(
        authorized=False, ordered=True, on_sight=True, limits=(*train.limits, limit)
    )


def _pass_signal(signals: Indications, train: Train, spot: Spot, log: Log) -> Train:
    layout, shown = signals.layout, signals.shown(spot.name)
    signal, cleared = layout.signals[spot.name], signals.cleared.get(spot.name)
    log.add("passed", spot.name, train.name, entry=shown.aspect)
    if signal.kind == "control" and signal.subject:
        working = shown.aspect not in (None, signal.system.rest)
        return read_control_signal(train, signal.subject, working)
    # Signalni pravilnik 4(2): a main signal at stop does not forbid shunting.
    if not signal.beyond or (train.shunting and signal.main and shown.stop):
        return train
    # An order or a shunting speed lasts to the next signal; 6(35)'s 30 km/h to the next main one.
    kept = tuple(
        limit
        for limit in train.limits
        if limit.end is not None
        or (limit.rule and (limit.element in layout.markers or not signal.main))
    )
    train = train._replace(limits=kept, ordered=False)
    if shown.stop and train.authorized:
        return _under_order(train, spot.name, spot.distance)
    if shown.stop:
        rule = signal.system.aspects[shown.aspect].rule if shown.aspect else signal.system.dark_rule
        log.add("passed-at-stop", spot.name, train.name, rule=rule, entry=shown.aspect)
        return train._replace(halted=True)
    mode = cleared.lock.mode if cleared else "route"
    limits = signal_limits(signals, cleared, train.length) if cleared else []
    if called := block_call_on(signals.state, spot.name):
        mode, limits = "callon", called
    return instructions.without(train, instructions.PASS)._replace(
        limits=(*kept, *(_shifted(limit, spot.distance) for limit in limits)),
        on_sight=mode != "route" or (train.on_sight and not signal.main),
        shunting=mode == "shunt",
        authorized=False,
    )


def _end_duties(layout: Layout, train: Train, spot: Spot) -> Train:
    """A limit lasts until the last vehicle is past its end, or the next limit's start."""
    entry = layout.markers[spot.name].entry

    def ends(marker: str) -> bool:
        duty = layout.duty(marker) if marker in layout.markers else None
        return duty is not None and entry in (duty.until, layout.markers[marker].entry)

    end = spot.distance + train.length * METRE
    limits = tuple(
        limit._replace(end=end) if limit.end is None and ends(limit.element) else limit
        for limit in train.limits
    )
    for marker in train.duties if train.wanted is None else ():
        if ends(marker) and (duty := layout.duty(marker)):
            train = work_device(train, duty.does, on=True)
    return train._replace(limits=limits, duties=tuple(m for m in train.duties if not ends(m)))


def work_device(train: Train, device: str, on: bool) -> Train:
    return train._replace(pantograph=on) if device == "pantograph" else train._replace(breaker=on)


def _pass_marker(layout: Layout, state: State, train: Train, spot: Spot, log: Log) -> Train:
    marker, duty = layout.markers[spot.name], demand(layout, state, train, spot.name)
    face, by_hand = marker_face(layout, state, spot.name), train.wanted is not None
    log.add("passed", marker.name, train.name, entry=face.entry if face else None)
    train = train if marker.invalid else _end_duties(layout, train, spot)
    if duty is None or duty.does == "brake":
        return train
    if duty.does == "call":
        return calls.miss(train, log, duty.rule, marker.entry)
    if duty.does == "limit":
        metres = None if layout.first_duties else slow_track_metres(layout, marker)
        end = None if metres is None else spot.distance + (metres + train.length) * METRE
        limit = Limit(marker.name, marker.speed or layout.speed, spot.distance, end, duty.rule)
        return train._replace(limits=(*train.limits, limit))
    if duty.does == "stop" and train.authorized:
        return _under_order(train, marker.name, spot.distance)
    if duty.does == "stop":
        kind = duty.breach or "passed-at-stop"
        log.add(kind, marker.name, train.name, rule=duty.rule, entry=marker.entry)
        return train._replace(halted=train.halted or not duty.breach)
    if duty.does == "horn":
        if by_hand and train.horn <= spot.distance:
            log.add("no-horn", marker.name, train.name, rule=duty.rule, entry=marker.entry)
        return train._replace(horn=0)
    if not by_hand:
        train = work_device(train, duty.does, on=False)
    elif getattr(train, duty.does):
        log.add(BREACHES[duty.does], marker.name, train.name, rule=duty.rule, entry=marker.entry)
    return train._replace(duties=(*train.duties, marker.name))


def _cross_joint(layout: Layout, train: Train, spot: Spot, log: Log) -> Train:
    """The duties that fall due as the head runs from one section into the next."""
    behind = train.path[-1][0]
    if unmarked_shunting_limit(layout, train, behind, spot.name) and not train.authorized:
        log.add("shunting-limit", spot.name, train.name)
    if train.draws_power and fed(layout, train, behind) and not fed(layout, train, spot.name):
        log.add("no-wire", spot.name, train.name)
    if train.signs and not train.shunting and leaves_station(layout, behind, spot.name):
        ends.leave_station(train, spot.name, log)
    return calls.leave_section(train, behind, log)


def _meet(signals: Indications, train: Train, spot: Spot, log: Log) -> Train:
    layout = signals.layout
    instructed = instructions.cleared_over(train, spot.name)
    if instructed:
        train = train._replace(stopped_for=spot.name)
    if train.instructions:
        train = instructions.follow(train, spot, log)
    if train.goal and train.goal[0] == spot.name:
        train = train._replace(wanted=train.goal[1], goal=None)
    if spot.kind == "signal":
        return _pass_signal(signals, train, spot, log)
    if spot.kind == "beside":
        log.add("passed", spot.name, train.name, entry=signals.aspect(spot.name))
    if spot.kind == "marker":
        return _pass_marker(layout, signals.state, train, spot, log)
    if spot.kind == "crossing":
        rule = unsecured(layout, signals.state, spot.name, train)
        if rule and train.stopped_for != spot.name:
            log.add("unsecured-crossing", spot.name, train.name, rule=rule)
        # Scenarios written for format 1 judge this horn by goals of their own.
        defective = rule and signals.state.is_lost(spot.name) and layout.format > 1
        defective = defective and train.crew.kind != "wagons"
        if (instructed or defective) and train.wanted is not None and train.horn <= spot.distance:
            log.add("no-horn-at-crossing", spot.name, train.name)
        return train._replace(stopped_for=None)
    if spot.kind != "section":
        return train
    log.add("entered", spot.name, train.name)
    train = _cross_joint(layout, train, spot, log)
    behind = train.path[-1][0]
    allowed = has_authority(signals, train, behind, spot.name)
    train = surroundings.enter(layout, train, spot.name, allowed, spot.distance, log)
    if train.authorized and not allowed:
        train = _under_order(train, spot.name, spot.distance)
    path = (*train.path, (spot.name, spot.leg.index))
    return train._replace(path=path, head=train.head - length_of(layout, behind))


def _advance(layout: Layout, train: Train, distance: int) -> Train:
    head, path = train.head + distance, train.path
    covered = head + sum(length_of(layout, section) for section, _ in path[1:-1])
    while len(path) > 1 and covered >= train.length * METRE:
        path = path[1:]
        covered -= length_of(layout, path[0][0])
    limits = (_shifted(limit, -distance) for limit in train.limits)
    controls = train.controls
    return train._replace(
        controls=controls and controls._replace(odometer=controls.odometer + distance),
        head=head,
        path=path,
        limits=tuple(limit for limit in limits if limit.end is None or limit.end > 0),
        horn=max(train.horn - distance, 0),
    )


def _standing(layout: Layout, state: State, train: Train, ahead: list[Spot]) -> Train:
    for spot in ahead:
        near = spot.kind == "crossing" and spot.distance <= CROSSING_SIGHT
        if near and unsecured(layout, state, spot.name, train):
            return train._replace(stopped_for=spot.name)
    return train


def report_occupancy(layout: Layout, state: State, sections: tuple[str, ...], log: Log) -> State:
    """Tell train detection how these sections stand now, in this order."""
    for name in sections:
        occupied = name in state.marked or any(name in other.sections for other in state.trains)
        state = detect(layout, state, name, occupied or (name, "occupied") in state.faults, log)
    return state


def _run(signals: Indications, state: State, train: Train, log: Log) -> State:
    layout, before = signals.layout, train
    train = physics.respond(layout, train)
    ahead = list(spots(layout, state, train, reach(layout, train)))
    distance = obeying.signed_velocity(signals, train, ahead)
    if distance != train.velocity:
        train = train._replace(velocity=distance)
    train = calls.keep_calls(layout, state, train, ahead, log)
    train = ends.check_signs(train, log)
    instructions.watch_standstill(before, train, log)
    other = nearest_train(layout, state, train, ahead) if distance else None
    crash = other if other and other[0] < distance else None
    if crash and (touched := obeying.buffer_up(layout, train, crash[1], log)):
        train, distance, crash = touched, crash[0], None
    if crash:
        distance = crash[0] + 1
    for spot in ahead:
        if spot.distance >= distance:
            break
        if spot.kind in ("obstacle", "buffer"):
            log.add("buffer" if spot.kind == "buffer" else "derailed", spot.name, train.name)
            train, distance, crash = train._replace(velocity=0, halted=True), spot.distance, None
            break
        train = _meet(signals, train, spot, log)
    if crash:
        log.add("collision", crash[2], train.name, crash[1].name)
        train = train._replace(velocity=0, halted=True)
        state = state.with_train(crash[1]._replace(velocity=0, halted=True))
    swept = train.sections
    train = watch_speed(layout, _advance(layout, train, distance), log)
    surroundings.pass_halts(layout, train, distance, log)
    train = count_time(layout, train, log)
    if not train.velocity:
        train = _standing(layout, state, train, ahead)
        if before.velocity:
            wagons = train.crew.kind == "wagons"
            log.add("wagons-stopped" if wagons else "stopped", swept[-1], train.name)
    if train.head >= length_of(layout, swept[-1]) + train.length * METRE:
        log.add("left", swept[-1], train.name)
        state = state._replace(trains=tuple(t for t in state.trains if t.name != train.name))
        return report_occupancy(layout, state, swept, log)
    state = state.with_train(train)
    for name in swept[len(before.path) :]:
        state = detect(layout, state, name, True, log)
    return report_occupancy(layout, state, swept[: len(swept) - len(train.path)], log)


def run_trains(layout: Layout, state: State, log: Log) -> State:
    signals = Indications(layout, state)
    log.wagons = tuple(train.name for train in state.trains if train.crew.kind == "wagons")
    for name in [train.name for train in state.trains]:
        if signals.state.occupied is not state.occupied:
            signals = Indications(layout, state)
        signals.state = state  # The same signals, but the trains before this one have moved.
        train = state.train(name)
        assert train is not None
        state = obeying.attend(signals, _run(signals, state, train, log), train, log)
        moved = state.train(name) or train
        state = work_crossings(layout, state, {*train.sections, *moved.sections})
    return state
