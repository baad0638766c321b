"""The driver's seat: a decision at each signal and marker, and the run on to the next one.

How far the driver sees is a training assumption. It is shorter than the braking distance, so
that whoever ignores an announcement cannot make up for it at the signal.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from aspects import interlocking as il
from aspects.interlocking.staff.signs import DEPART, staff_signs
from aspects.interlocking.trains.driver import braking
from aspects.interlocking.trains.instructions import CROSSING, ON_SIGHT, RESTRICT, in_force
from aspects.text import Text
from quizzes.scenarios.format import Script
from quizzes.scenarios.runner.log import Note
from quizzes.scenarios.runner.order import DEVICES, Order
from quizzes.scenarios.runner.state import RunState
from quizzes.scenarios.runner.turn import Turn

VISIBILITY = {"day": 200, "dusk": 200, "night": 200, "fog": 100}  # metres
TOGETHER = 50  # metres between things that are decided on at once
CLOSE = 40  # metres from a train or a buffer at which a driver who went on decides again
MAX_LEG = 600  # seconds between two decisions
MAX_STAND = 120
HARD_SECONDS = 5  # of braking harder than usual; less only trims the speed for a sign
SLOWING = ("stop", "limit", "call")
SOLID = ("train", "buffer", "obstacle")
WHAT_SPEED = Text("Vlak stoji: odaberite brzinu.", "The train is standing: choose a speed.")
WHICH_WAY = Text("Sastav stoji: odaberite smjer.", "The movement is standing: choose a direction.")
STOP_FIRST = Text("Smjer se mijenja tek kad sastav stane.", "Stop before you change direction.")
NOT_SHUNTING = Text("Smjer se bira samo kod manevriranja.", "Only a shunting movement turns back.")
BRAKES_ON = Text("Kočnice su pritegnute: otpustite ih.", "The brakes are on: release them.")
MEANT = Text("To je bio znak »{name}«.", "That was the sign »{name}«.")
BRAKED_HARD = Text(
    "Naša napomena, nije pravilo i ne oduzima bodove: vlak je morao naglo kočiti. Ako već kod "
    "najave odaberete »Zatim priprema za«, vlak koči postupno.",
    "Our remark, which is no rule and costs no points: the train had to brake hard. Choose “Then "
    "get ready for” at the announcement, and it brakes gradually.",
)


@dataclass(frozen=True)
class Decision:
    """`reason` is start, sign, sight, changed, stopped, waiting, message or limit (ended)."""

    reason: str
    train: il.Train
    sights: tuple[il.Sight, ...]  # what it is about, nearest first; may be empty
    signs: tuple[str, ...] = ()  # that the staff have given


def _train(script: Script, state: RunState) -> il.Train | None:
    return state.engine.train(script.file.train or "")


def _stopping_distance(layout: il.Layout, train: il.Train) -> int:
    return (train.velocity**2 // (2 * braking(layout)) + 2 * train.velocity) // 1000


def worth_deciding(script: Script, sights: Sequence[il.Sight]) -> list[il.Sight]:
    """Return the sights at which the cab waits: switch signals only if the scenario says so."""
    blocking = {sight.name for sight in sights if sight.kind == "obstacle"}
    found = []
    for sight in sights:
        read = script.file.switch_signals and sight.entry and sight.name not in blocking
        if sight.kind == "obstacle" and not script.file.switch_signals:
            # A switch that is set against the train is then shown for what it is.
            derailer = script.layout.switches[sight.name].kind == "derailer"
            found.append(sight if derailer else sight._replace(entry=None))
        elif sight.kind != "edge" and (sight.kind != "switch" or read):
            found.append(sight)
    return found


def _place(layout: il.Layout, sight: il.Sight) -> str:
    """Return the name by which the engine finds it on the way: a switch goes by its section."""
    switch = layout.switches.get(sight.name)
    return switch.section if switch and switch.kind != "derailer" else sight.name


def _in_view(script: Script, state: RunState, train: il.Train) -> tuple[il.Sight, ...]:
    layout, visible = script.layout, VISIBILITY[script.file.light]
    # Nothing has announced the first signal, so it is shown in time to stop at it.
    early = 0 if state.driving.warned else _stopping_distance(layout, train) + TOGETHER
    group: list[il.Sight] = []
    ahead = il.ahead(layout, state.engine, train, max(visible, early) + 6 * TOGETHER)
    for sight in worth_deciding(script, ahead):
        guards = sight.kind == "signal" and layout.signals[sight.name].beyond
        reach = max(visible, early) if guards or sight.duty in SLOWING else visible
        if sight.distance > (group[-1].distance + TOGETHER if group else reach):
            break
        group.append(sight)
    return tuple(group)


def _look(sight: il.Sight, stopping: bool) -> str:
    close = sight.kind in SOLID and sight.distance <= CLOSE and not stopping
    departure = bool(sight.shown and sight.shown.departure)
    return f"{sight.name} {sight.kind} {sight.entry} {sight.speed} {departure} {close}"


def decision(script: Script, state: RunState) -> Decision | None:
    """What the driver has to decide now. None at the end, and while a question waits."""
    train = _train(script, state)
    if state.ending or state.asking or train is None:
        return None
    sights = _in_view(script, state, train)
    return Decision(state.driving.reason or "waiting", train, sights, state.driving.signs)


def _announced(turn: Turn, train: il.Train, sights: tuple[il.Sight, ...]) -> str | None:
    """The place that the signs in view speak of; failing that, the next main signal."""
    signals, names = turn.layout.signals, {sight.name for sight in sights}
    beyond = [s for s in il.ahead(turn.layout, turn.state.engine, train, 20_000) if s not in sights]
    subjects = {signals[name].subject for name in names if name in signals}
    markers = bool(sights) and all(sight.kind == "marker" for sight in sights)
    found = [s for s in beyond if s.name in subjects and s.kind in ("signal", "crossing")]
    braking_point = any(sight.duty == "brake" for sight in sights)
    found += [s for s in beyond if braking_point and s.kind == "crossing"]
    found += [s for s in beyond if markers and s.kind == "marker" and s.duty in SLOWING]
    found += [s for s in beyond if s.kind == "signal" and (s.duty or signals[s.name].main)]
    ordered = {told.at for told in in_force(train, RESTRICT, ON_SIGHT, CROSSING)}
    places = [*found[:1], *(sight for sight in beyond if sight.name in ordered)]
    return min(places, key=lambda sight: sight.distance).name if places else None


def _drive(train: il.Train, speed: int, at: str | None = None) -> str:
    return f"drive {train.name} {speed}" + (f" at {at}" if at else "")


def _carry_out(turn: Turn, *lines: str) -> None:
    for verb, *words in map(str.split, lines):
        turn.run(il.Command(verb, tuple(words)))


def take_over(turn: Turn) -> None:
    if train := _train(turn.script, turn.state):
        _carry_out(turn, _drive(train, train.speed))


def _speeds(turn: Turn, order: Order, due: Decision) -> tuple[list[str], list[str]]:
    """The commands for now, and those for once the signs in view are behind."""
    train = due.train
    # A sign of the staff is obeyed where the train is, not at the next thing in view.
    sights = () if train.crew.kind == "shunting" or train.crew.sign else due.sights
    first = _place(turn.layout, sights[0]) if sights and sights[0].kind not in SOLID else None
    rolling = max(train.speed, 5) if train.velocity else 0
    if not order.go:
        now = [_drive(train, rolling if sights else 0)]
        return now + [_drive(train, 0, first)] * bool(first and rolling), []
    speed, braking_here = order.speed, train.goal == (first, 0) or not train.wanted
    if speed is None and not rolling:
        raise il.CommandError(WHAT_SPEED)
    if speed is None and (braking_here or turn.state.driving.stopping):
        speed = rolling
    now, then = [], [line for line in turn.state.driving.then if line.startswith("drive")]
    if speed and first:
        # A lower speed is reached at the sign; a higher one is taken up once past it.
        limits = [il.permitted(turn.layout, train), *train.limits]
        approach = max(rolling, min(speed, *(limit.speed for limit in limits)))
        now = [_drive(train, approach)] + [_drive(train, speed, first)] * (speed < approach)
        then = [_drive(train, speed)]
    elif speed:
        now, then = [_drive(train, speed)], []
    slower = order.expect is not None and order.expect < (speed or train.wanted or 0)
    if slower and (target := _announced(turn, train, sights)):
        (then if first else now).append(_drive(train, order.expect or 0, target))
    return now, then


def _turning(order: Order, train: il.Train) -> list[str]:
    """Return the command, if one is needed, that makes a shunting movement face the chosen way."""
    if train.crew.kind != "shunting":
        if order.way:
            raise il.CommandError(NOT_SHUNTING)
        return []
    if order.go and not (order.way or train.velocity):
        raise il.CommandError(WHICH_WAY)
    if not order.way or (order.way == "forward") == (train.direction == train.crew.forward):
        return []
    if train.velocity:
        raise il.CommandError(STOP_FIRST)
    return [f"reverse {train.name}"]


def _answer_staff(turn: Turn, order: Order, due: Decision) -> None:
    """Carry out the part of a decision that comes before any change of speed."""
    train = due.train
    if order.go and (order.brakes == "on" or (train.crew.braked and not order.brakes)):
        raise il.CommandError(BRAKES_ON)
    for entry in due.signs:
        sign = staff_signs().get(entry) or staff_signs()[DEPART]  # the light is that sign too
        turn.note("why", MEANT.format(name=sign.name), code="sign", rule=sign.rule, entry=entry)
    _update(turn, signs=())
    _carry_out(turn, *_turning(order, train))
    if order.sound:
        _carry_out(turn, f"sound {train.name} {order.sound}")


def decide(turn: Turn, order: Order) -> None:
    due = decision(turn.script, turn.state)
    assert due is not None
    name, (now, then) = due.train.name, _speeds(turn, order, due)
    _answer_staff(turn, order, due)
    passing = tuple(sight.name for sight in due.sights if sight.kind not in SOLID)
    for sight in due.sights:
        if sight.kind == "signal":
            turn.explain(sight.name, meaning=True)
    if order.horn:
        now.append(f"horn {name}")
        turn.given.append(il.Command("horn", (name,)))
    for device, (on, _) in DEVICES.items():
        # Power goes off before the sign, and comes back on behind it.
        if setting := getattr(order, device):
            later = setting == on and order.go and passing and due.train.velocity
            (then if later else now).append(f"{device} {name} {setting}")
        elif order.go:
            then += [line for line in turn.state.driving.then if line.startswith(device)]
    _carry_out(turn, *now)
    seen = tuple(_look(sight, not order.go) for sight in due.sights)
    _update(turn, reason=None, seen=seen, passing=passing, then=tuple(then), stopping=not order.go)
    turn.settle()
    advance(turn)


def _update(turn: Turn, **fields: Any) -> None:
    turn.change(driving=replace(turn.state.driving, **fields))


def _steer(turn: Turn, train: il.Train, sights: tuple[il.Sight, ...]) -> None:
    driving = turn.state.driving
    if driving.passing and not any(sight.name in driving.passing for sight in sights):
        still = il.ahead(turn.layout, turn.state.engine, train, 3000)
        if not any(sight.name in driving.passing for sight in still):
            warned = driving.warned or any(name in turn.layout.signals for name in driving.passing)
            _update(turn, passing=(), then=(), warned=warned)
            _carry_out(turn, *driving.then)
    # The engine brakes only for what stands at a fixed place.
    solid = driving.stopping and sights and sights[0].kind in SOLID and train.wanted
    if solid and sights[0].distance <= _stopping_distance(turn.layout, train) + 10:
        _carry_out(turn, _drive(train, 0))


def _watch_braking(turn: Turn, before: il.Train, train: il.Train) -> None:
    """The rulebook sets no rate of braking, so this is a remark and never an incident."""
    # The engine's whole-number steps overshoot the usual rate a little.
    hard = before.velocity - train.velocity > braking(turn.layout) * 5 // 4
    if hard or turn.state.driving.hard:
        _update(turn, hard=turn.state.driving.hard + 1 if hard else 0)
    if turn.state.driving.hard == HARD_SECONDS:
        turn.note("remark", BRAKED_HARD, code="braked-hard")


def _is_message(note: Note) -> bool:
    return note.kind == "message" or note.code == "instructed"


def advance(turn: Turn) -> None:
    """Let time pass until the next decision is due, a question is asked or the run ends."""
    script, layout, stood = turn.script, turn.layout, 0
    heard = any(map(_is_message, turn.notes))
    for second in range(1, MAX_LEG + 1):
        before = _train(script, turn.state)
        if turn.paused or turn.state.driving.reason or before is None:
            return
        since = len(turn.notes)
        turn.tick()
        if turn.state.ending or not (train := _train(script, turn.state)):
            return
        _watch_braking(turn, before, train)
        sights = _in_view(script, turn.state, train)
        _steer(turn, train, sights)
        driving, stood = turn.state.driving, 0 if train.velocity else stood + 1
        new = [sight for sight in sights if _look(sight, driving.stopping) not in driving.seen]
        known = {look.partition(" ")[0] for look in driving.seen}
        limit = il.permitted(layout, train).speed
        wanted = (_train(script, turn.state) or train).wanted or 0
        reasons = {
            "sign": driving.signs,
            "stopped": stood and (before.velocity or not driving.stopping),
            "changed": new and new[0].name in known,
            "sight": new,
            "message": heard or any(map(_is_message, turn.notes[since:])),
            "limit": not driving.stopping
            and limit > max(il.permitted(layout, before).speed, wanted),
            "waiting": stood >= MAX_STAND or second == MAX_LEG,
        }
        if reason := next((name for name, due in reasons.items() if due), None):
            _update(turn, reason=reason)
