"""Dispatch a train as Signalni pravilnik 52 has it. Training assumption 30 fills its gaps."""

from math import inf
from typing import get_args

from aspects.interlocking.events import Log
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout, Signal
from aspects.interlocking.reasons import Reason, signalling
from aspects.interlocking.refusals import refusal
from aspects.interlocking.staff.signs import READY, StaffSign, staff_signs
from aspects.interlocking.state import Stage, Train
from aspects.interlocking.trains.driver import has_authority
from aspects.interlocking.trains.instructions import held
from aspects.interlocking.trains.way import spots

STAGES: tuple[Stage, ...] = get_args(Stage)
CREW_SECONDS = 6  # to take their places, and again to make ready
PAUSE_SECONDS = 2  # before the engine's own dispatcher gives the next sign
ANSWERS: dict[Stage, Stage] = {"warned": "placed", "preparing": "ready"}


def in_station(layout: Layout, train: Train) -> bool:
    return not layout.sections[train.sections[-1]].line


def signals_to_line(signals: Indications, train: Train) -> list[Signal] | None:
    """Return the signals up to the exit signal or the line; None if the train is not leaving."""
    layout = signals.layout
    found: list[Signal] = []
    for spot in spots(layout, signals.state, train, inf):
        if spot.kind == "section" and layout.sections[spot.name].line:
            return found
        if spot.kind == "signal" and (signal := layout.signals[spot.name]).beyond:
            found.append(signal)
            if signal.main:
                return found if signal.kind == "exit" else None
    return None


def stage_of(signals: Indications, train: Train) -> Stage:
    """Return how far its dispatch has come; "" if it needs none."""
    if not signals.state.dispatch and not train.crew.stage:
        return ""
    if train.crew.kind in ("shunting", "wagons") or not in_station(signals.layout, train):
        return ""
    if train.crew.stage or train.velocity or train.stopped_for:
        return train.crew.stage
    ahead = signals_to_line(signals, train)
    if ahead is None:
        return ""
    # Signalni pravilnik 21(9): a shunting signal is itself the order to move.
    cleared = signals.cleared.get(ahead[0].name) if ahead else None
    shunts = cleared.lock.mode == "shunt" if cleared else train.shunting
    return "" if shunts else "held"


def waits(signals: Indications, train: Train) -> bool:
    """Return whether the train must not start yet."""
    return stage_of(signals, train) not in ("", "ordered")


def way_is_open(signals: Indications, train: Train) -> bool:
    """Return whether the next signal, a route or an order lets the train move off."""
    if train.authorized or train.ordered:
        return True
    for spot in spots(signals.layout, signals.state, train, inf):
        if spot.kind == "signal" and signals.layout.signals[spot.name].beyond:
            return not signals.shown(spot.name).stop
        if spot.kind == "section":
            return has_authority(signals, train, train.sections[-1], spot.name)
    return False


def dispatch(signals: Indications, train: Train, sign: StaffSign, log: Log) -> Train | Reason:
    """A sign that comes too early is an incident, and one that is repeated changes nothing."""
    stage = stage_of(signals, train)
    if not stage:
        return refusal("not-waiting", train.name)
    if STAGES.index(stage) < STAGES.index(sign.after):
        sign.report(log, "sign-too-early", train)
        return train
    if sign.begins == "ordered" and not way_is_open(signals, train):
        return refusal("way-closed", train.name)
    sign.report(log, "sign-given", train)
    if stage != sign.after:
        return train
    if sign.begins == "ordered":
        braked = train.crew.braked and train.wanted is not None
        return train.with_crew(stage="ordered", sign=None, timer=0, braked=braked)
    return train.with_crew(stage=sign.begins, timer=CREW_SECONDS)


def revoked(signals: Indications, train: Train) -> Train:
    """Return the train after a stop in the station, which needs »Polazak« anew (52(10)-(11))."""
    stage = stage_of(signals, train)
    if in_station(signals.layout, train) and stage in ("", "ordered"):
        return train.with_crew(stage="ready")
    return train


def passing(signals: Indications, train: Train) -> Train:
    """Return the train without its next booked stop, if that lies on its way (52(15))."""
    way = {spot.name for spot in spots(signals.layout, signals.state, train, inf)}
    call = train.calls[0] if train.calls else None
    if call and not call.made and call.section in way | {train.sections[-1]}:
        return train._replace(calls=train.calls[1:])
    return train


def is_due(train: Train, stage: Stage) -> bool:
    """Return whether the next sign fits the train's timetable."""
    call = train.calls[0] if train.calls else None
    left = max(call.dwell, call.due) if call and call.made else 0
    lead = 0 if stage == "ready" else 2 * (CREW_SECONDS + PAUSE_SECONDS)
    return left <= lead and not train.checking


def _answer(train: Train, log: Log) -> Train:
    stage = ANSWERS[train.crew.stage]
    if stage == "placed":
        log.add("crew-in-place", train.name, train.name, rule=signalling("52(4)"))
    elif train.crew.kind == "railcar":
        log.add("doors-closed", train.name, train.name, rule=signalling("52(9)"))
    else:
        staff_signs()[READY].report(log, "crew-ready", train)
    return train.with_crew(stage=stage, timer=PAUSE_SECONDS)


def _give_next(signals: Indications, train: Train, stage: Stage, log: Log) -> Train:
    sign = next(sign for sign in staff_signs().values() if sign.after == stage)
    given = dispatch(signals, train, sign, log)
    return train if isinstance(given, Reason) else given


def _blamed(train: Train, log: Log) -> Train:
    log.add("left-without-order", train.name, train.name, rule=signalling("51(1), 52(7)"))
    return train.with_crew(stage="ordered")


def follow(signals: Indications, before: Train, train: Train, log: Log) -> Train:
    """Return the train after one more second of its departure."""
    stage = stage_of(signals, before)
    if not stage:
        return train
    if not in_station(signals.layout, train):
        return (train if stage == "ordered" else _blamed(train, log)).with_crew(stage="")
    if stage == "ordered":
        stopped = before.velocity and not train.velocity
        return train.with_crew(stage="ready", timer=PAUSE_SECONDS) if stopped else train
    if train.velocity:
        # Drawing up to a signal at stop is not yet leaving.
        leaves = not before.velocity and way_is_open(signals, before)
        return _blamed(train, log) if leaves else train.with_crew(stage=stage)
    if train.crew.timer:
        return train
    if stage in ANSWERS:
        return _answer(train, log)
    automatic = signals.state.dispatch == "automatic" and not train.crew.sign
    automatic = automatic and not held(train)
    if automatic and not before.velocity and is_due(train, stage) and way_is_open(signals, train):
        return _give_next(signals, train, stage, log)
    return train
