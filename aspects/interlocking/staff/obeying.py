"""What the staff's signs do to a train in each second. Training assumptions 31 to 34."""

from aspects.interlocking.events import Log
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout
from aspects.interlocking.reasons import Wording, signalling
from aspects.interlocking.staff import consists, departure
from aspects.interlocking.staff.signs import STOP, StaffSign, in_force
from aspects.interlocking.state import Crew, State, Train
from aspects.interlocking.trains.driver import ACCELERATION, next_velocity
from aspects.interlocking.trains.limits import permitted
from aspects.interlocking.trains.physics import NOTCHES
from aspects.interlocking.trains.way import Spot

TOUCH_SPEED = 5  # km/h; meeting wagons any faster is a collision
ROLLING = 100  # mm/s² by which loose wagons slow down
EASING_SPEED = 5  # km/h from which a driver who is stopping may ease the brake
WEAK_BRAKING = Wording(
    None,
    "Strojovođa na {1} preslabo koči na znak »{2}«. Kočite punom snagom kočnice.",
    "The driver of {1} is braking too lightly for the sign »{2}«. Apply the brake fully.",
)
_IDLE = Crew()


def ordered_speed(layout: Layout, train: Train) -> int:
    """Return the km/h that the sign in force allows a shunting movement, as it faces now."""
    sign = in_force(train)
    if sign is None or train.crew.way != train.direction:
        return 0
    return sign.speed or layout.shunting_speed


def stopping_distance(train: Train) -> int:
    """Return the millimetres that a shunting movement needs to stop, at most."""
    return train.velocity**2 // (2 * ACCELERATION)


def signed_velocity(signals: Indications, train: Train, ahead: list[Spot]) -> int:
    """Return the speed for the next second: the driver's own, unless a sign decides it."""
    layout = signals.layout
    crew = train.crew
    if crew.kind == "wagons":
        return max(train.velocity - ROLLING, 0)
    wanted = train.wanted
    if crew.braked:
        wanted = 0
    elif wanted is None and crew.kind == "shunting":
        arrived = crew.room is not None and crew.room <= stopping_distance(train)
        wanted = 0 if arrived else min(ordered_speed(layout, train), permitted(layout, train).speed)
    elif wanted is None and (crew.sign or departure.waits(signals, train)):
        wanted = 0
    driven = train if wanted == train.wanted else train._replace(wanted=wanted)
    return next_velocity(signals, driven, ahead)


def buffer_up(layout: Layout, train: Train, other: Train, log: Log) -> Train | None:
    """Return the train after it has met other vehicles gently; None if that is a collision."""
    if other.crew.kind == "wagons" and other.velocity and other.direction == train.direction:
        return train  # It has just kicked them, and they are drawing away.
    gentle = train.speed <= TOUCH_SPEED + train.tolerance and train.crew.kind in (
        "shunting",
        "wagons",
    )
    if not (gentle and consists.can_be_met(layout, other)):
        return None
    if train.crew.kind == "shunting":
        log.add("touched", train.sections[-1], train.name)
    return train._replace(velocity=0, wanted=None if train.wanted is None else 0).with_crew(
        sign=None, way=None, room=None
    )


def _brakes_too_lightly(train: Train, sign: StaffSign | None) -> bool:
    """Whether a sign to stop is met with less than the full service brake.

    »Stoj« is given at the braking distance (54(4)), which is reckoned for full braking (2(13)).
    """
    partly = train.controls is not None and -NOTCHES < train.controls.lever < 0
    return partly and sign is not None and sign.does == "stop" and train.speed > EASING_SPEED


def _fault(layout: Layout, before: Train, train: Train, sign: StaffSign | None) -> str | None:
    """Return the incident, if a driver by hand is not doing what the sign in force demands."""
    crew = train.crew
    if sign and sign.does in ("brake", "release") and crew.braked != (sign.does == "brake"):
        return None if crew.timer else "sign-ignored"
    starts = not before.velocity
    # A brake takes time to bite, and a train that only coasts is not obeying.
    braking = train.controls.lever < 0 if train.controls else train.velocity < before.velocity
    if not train.velocity or (crew.timer and not starts):
        return None
    if braking:
        return "sign-ignored" if _brakes_too_lightly(train, sign) else None
    if crew.kind != "shunting":
        return "sign-ignored" if sign and sign.does == "stop" and not starts else None
    if sign is None or (crew.way is None and starts):
        return "moved-without-sign"
    if crew.way and crew.way != train.direction:
        return "wrong-way"
    allowed = ordered_speed(layout, train)
    return "sign-ignored" if train.speed > allowed + (train.tolerance if allowed else 0) else None


def _judged(layout: Layout, before: Train, train: Train, log: Log) -> Train:
    sign = in_force(train)
    fault = None if train.crew.blamed else _fault(layout, before, train, sign)
    if fault is None:
        return train
    if sign and _brakes_too_lightly(train, sign):
        rule = signalling("54(4), 2(13)") if sign.entry == STOP else sign.rule
        name = train.name
        log.add(fault, name, name, sign.name, rule=rule, entry=sign.entry, wording=WEAK_BRAKING)
    elif sign and fault != "moved-without-sign":
        sign.report(log, fault, train)
    else:
        log.add(fault, train.name, train.name, rule=signalling("53(1)"))
    return train.with_crew(blamed=True)


def _led(layout: Layout, train: Train) -> Train:
    """Return a movement that the engine drives, once it has done a second's worth of its sign."""
    crew = train.crew
    sign = in_force(train)
    if not train.velocity and crew.way and crew.way != train.direction:
        inside = consists.is_inside(layout, train)
        return consists.facing(layout, train, crew.way) if inside else train
    if crew.room is not None and crew.way == train.direction:
        train = train.with_crew(room=max(crew.room - train.velocity, 0))
    arrived = train.crew.room is not None and train.crew.room <= stopping_distance(train)
    kicked = (
        sign
        and sign.does == "kick"
        and train.speed >= min(ordered_speed(layout, train), permitted(layout, train).speed)
    )
    return train.with_crew(sign=None, way=None, room=None) if arrived or kicked else train


def _lapsed(layout: Layout, train: Train) -> Train:
    """Return a train that is free of a sign which it has carried out."""
    sign = in_force(train)
    if sign is None or train.velocity or train.crew.kind == "shunting":
        return train
    # After a stop on the open line the driver decides on the start (52(18)).
    stopped = sign.does == "stop" and not departure.in_station(layout, train)
    tested = sign.does != "stop" and train.crew.braked == (sign.does == "brake")
    return train.with_crew(sign=None) if stopped or tested else train


def attend(signals: Indications, state: State, before: Train, log: Log) -> State:
    """Return the state once the staff have done their part of a second in which the train ran."""
    layout = signals.layout
    train = state.train(before.name)
    if train is None or (train.crew == _IDLE and not state.dispatch) or train.halted:
        return state
    if train.crew.timer:
        train = train.with_crew(timer=train.crew.timer - 1)
    if train.wanted is not None and train.crew.kind != "wagons":
        train = _judged(layout, before, train, log)
    elif train.crew.kind == "shunting":
        train = _led(layout, train)
    train = _lapsed(layout, departure.follow(signals, before, train, log))
    if train.crew.loose and train.velocity < before.velocity:
        side, number = train.crew.loose
        train, wagons = consists.parted(layout, state, train.with_crew(loose=None), side, number)
        rolling = before.velocity if side == train.direction else 0
        state = state.with_train(wagons._replace(velocity=rolling))
    return state.with_train(train)
