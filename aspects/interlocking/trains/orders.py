"""The commands that put trains on the track, drive them and take them off."""

from collections.abc import Callable
from math import inf, isqrt
from typing import cast

from aspects.interlocking.commands import Command
from aspects.interlocking.crossings import unsecured
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Direction, Layout, opposite
from aspects.interlocking.locking import Holders
from aspects.interlocking.reasons import DIRECTIONS, Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import State, Traction, Train, consent
from aspects.interlocking.trains import calls, ends, radio
from aspects.interlocking.trains.driver import MARGIN, braking
from aspects.interlocking.trains.duties import demand
from aspects.interlocking.trains.limits import velocity
from aspects.interlocking.trains.running import BREACHES, report_occupancy, work_device
from aspects.interlocking.trains.way import METRE, length_of, next_leg, spans, spots

MAX_TRAINS = 20
DEFAULT_LENGTH = 200
HORN_REACH = 500 * METRE

Result = State | list[Reason]


def _new(layout: Layout, command: Command, direction: Direction) -> Train:
    length = int(command.option("length") or DEFAULT_LENGTH)
    top_speed = int(command.option("speed") or layout.top_speed)
    wanted = 0 if "manual" in command.extras else None
    return Train(command.words[0], length, top_speed, direction, (), 0, wanted=wanted)


def add_train(layout: Layout, state: State, train: Train, log: Log) -> Result:
    reasons = [refusal("name-taken", train.name)] if state.train(train.name) else []
    if len(state.trains) >= MAX_TRAINS:
        reasons.append(refusal("too-many-trains", train.name, MAX_TRAINS))
    needed = dict.fromkeys(train.sections)
    for name in train.sections:
        if line := layout.sections[name].line:
            if consent(layout, state, line) != train.direction:
                reasons.append(refusal("no-consent", line, DIRECTIONS[train.direction]))
            needed |= dict.fromkeys(_whole_block(layout, name, train.direction))
    holders = Holders(layout, state.locks)
    exits = {name for c in holders.claims if c.route.block for name in c.route.block.sections}
    taken = state.occupied.union(holders.sections, holders.overlaps, holders.guards, exits)
    taken |= {layout.switches[name].section for name, _ in state.moving if name in layout.switches}
    taken = taken.union(holders.crossed, holders.crossed_overlaps)
    reasons += [refusal("place-taken", name) for name in needed if name in taken]
    crossing = (name for leg, _, _ in spans(layout, train) for name in leg.crosses)
    reasons += [refusal("diamond-occupied", name) for name in crossing if name in state.occupied]
    if reasons:
        return list(dict.fromkeys(reasons))
    if not layout.sections[train.path[-1][0]].wire:
        train = train._replace(traction="diesel")
    return report_occupancy(layout, state.with_train(train), train.sections, log)


def _whole_block(layout: Layout, section: str, direction: Direction) -> tuple[str, ...]:
    line = layout.lines[cast(str, layout.sections[section].line)]
    order = line.sections if direction == "east" else line.sections[::-1]
    block: tuple[str, ...] = ()
    for name in order:
        if section not in block and name not in block:
            block = layout.block_from(name, direction).sections
    return block


def place(layout: Layout, state: State, command: Command, log: Log) -> Result:
    """A train stands at the far end of a section, its tail laid back as the switches lie."""
    section, direction = layout.sections[command.words[1]], cast(Direction, command.words[2])
    train, back = _new(layout, command, direction), opposite(direction)
    head = max(section.length * METRE - MARGIN, section.length * METRE // 2)
    legs, covered = [section.legs[0]], head
    while section.plain and covered < train.length * METRE:
        if not (leg := next_leg(layout, state, legs[0], back)):
            break
        legs.insert(0, leg)
        covered += length_of(layout, leg.section)
    train = train._replace(path=tuple((leg.section, leg.index) for leg in legs), head=head)
    # Seen from its head, nothing under the train may be an obstacle.
    under = train._replace(direction=back, path=train.path[-1:], head=section.length * METRE - head)
    blocked = any(
        spot.kind in ("obstacle", "buffer") and spot.distance < train.length * METRE
        for spot in spots(layout, state, under, train.length * METRE)
    )
    if blocked or not section.plain:
        return [refusal("no-room", section.name)]
    return add_train(layout, state, train, log)


def arrive(layout: Layout, state: State, command: Command, log: Log) -> Result:
    """A train runs in from the layout's edge, no faster than lets it obey what lies ahead."""
    line = layout.lines[command.words[1]]
    direction = consent(layout, state, line.name)
    if not layout.has_edge(line.name, opposite(direction)):
        return [refusal("no-arrival", line.name)]
    first = line.sections[0 if direction == "east" else -1]
    train = _new(layout, command, direction)._replace(path=((first, 0),))
    block = layout.block_from(first, direction)
    room = sum(length_of(layout, name) for name in block.sections)
    speed = velocity(min(train.top_speed, layout.speed_in(first, direction)))

    def slowing_to(kmh: int, distance: int) -> int:
        return isqrt(velocity(kmh) ** 2 + 2 * braking(layout) * max(distance - MARGIN, 0))

    for spot in spots(layout, state, train, room):
        duty = demand(layout, state, train, spot.name) if spot.kind == "marker" else None
        if duty and duty.does in ("limit", "stop"):
            speed = min(speed, slowing_to(layout.markers[spot.name].speed or 0, spot.distance))
        elif spot.kind == "crossing" and unsecured(layout, state, spot.name, train):
            speed = min(speed, slowing_to(0, spot.distance))
    train = train._replace(velocity=min(speed, slowing_to(0, room)))
    if train.wanted is not None:
        train = train._replace(wanted=train.speed)
    return add_train(layout, state, train, log)


def _drive(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    word, at = command.words[1] if command.verb == "drive" else "0", command.option("at")
    if word == "auto" or at is None:
        wanted = None if word == "auto" else int(word)
        return state.with_train(train._replace(wanted=wanted, goal=None))
    if not any(spot.name == at for spot in spots(layout, state, train, inf)):
        return [refusal("not-ahead", at, train.name)]
    until_then = max(train.speed if train.wanted is None else train.wanted, int(word))
    return state.with_train(train._replace(wanted=until_then, goal=(at, int(word))))


def _reverse(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    if train.velocity:
        return [refusal("train-moving", train.name)]
    covered = list(spans(layout, train))
    if sum(high - low for _, low, high in covered) < train.length * METRE:
        return [refusal("train-outside", train.name)]
    leg, low, high = covered[-1]
    head = length_of(layout, leg.section) - low if train.direction == "east" else high
    direction, path = opposite(train.direction), train.path[::-1]
    turned = Train(train.name, train.length, train.top_speed, direction, path, head)
    return state.with_train(
        turned._replace(
            wanted=None if train.wanted is None else 0,
            pantograph=train.pantograph or train.wanted is None,
            breaker=train.breaker or train.wanted is None,
            shunting=train.crew.kind == "shunting",
            crew=train.crew._replace(stage=""),
            traction=train.traction,
            controls=train.controls,
            calls=train.calls,
            signs=train.signs,
            checking=train.checking,
            instructions=tuple(i for i in train.instructions if not (i.heard.at or i.heard.to)),
        )
    )


def _authorize(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    return state.with_train(train._replace(authorized=True))


def _horn(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    return state.with_train(train._replace(horn=HORN_REACH))


def _device(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    device, on = command.verb, command.words[1] in ("up", "on")
    for marker in train.duties if on and not getattr(train, device) else ():
        if (duty := layout.duty(marker)) and duty.does == device:
            entry = layout.markers[marker].entry
            log.add(BREACHES[device], marker, train.name, rule=duty.rule, entry=entry)
    return state.with_train(work_device(train, device, on))


def _traction(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    return state.with_train(train._replace(traction=cast(Traction, command.words[1])))


def _remove(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    """Head first, so that detection does not take it for a train running on."""
    state = state._replace(trains=tuple(other for other in state.trains if other is not train))
    return report_occupancy(layout, state, train.sections[::-1], log)


ORDERS: dict[str, Callable[[Layout, State, Train, Command, Log], Result]] = {
    "drive": _drive,
    "stop": _drive,
    "reverse": _reverse,
    "authorize": _authorize,
    "horn": _horn,
    "pantograph": _device,
    "breaker": _device,
    "remove": _remove,
    "traction": _traction,
    "call": calls.book,
    "carry": ends.carry,
    "notify": ends.notify,
    "instruct": radio.instruct,
    "readback": radio.read_back,
    "reject": radio.reject,
    "confirm": radio.confirm,
    "mishear": radio.mishear,
}


def order(layout: Layout, state: State, command: Command, log: Log) -> Result:
    train = state.train(command.words[0])
    if train is None:
        return [refusal("no-train", command.words[0])]
    if train.halted and command.verb in ("drive", "reverse", "authorize", "instruct"):
        return [refusal("train-halted", train.name)]
    if train.crew.kind == "wagons" and command.verb != "remove":
        return [refusal("no-driver", train.name)]
    return ORDERS[command.verb](layout, state, train, command, log)
