"""The commands by which staff give signs, and make up a shunting movement."""

from collections.abc import Callable
from dataclasses import replace
from typing import cast

from aspects.interlocking import setting
from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Direction, Layout, opposite
from aspects.interlocking.reasons import Reason, signalling
from aspects.interlocking.refusals import refusal
from aspects.interlocking.staff import consists, departure
from aspects.interlocking.staff.signs import DEPART, HORN, StaffSign, signs_of, staff_signs
from aspects.interlocking.state import Crew, CrewKind, Dispatch, State, Train
from aspects.interlocking.trains import orders
from aspects.interlocking.trains.way import METRE

REACTION_SECONDS = 3  # that a driver by hand has to act on a sign
LEVER_REACTION_SECONDS = 5  # in real time, where the sign must first reach the screen
BRAKE_SECONDS = 10

Result = State | list[Reason]
Handler = Callable[[Layout, State, Command, Log], Result]
TrainHandler = Callable[[Layout, State, Train, Command, Log], Result]


def _bound(train: Train, sign: StaffSign, way: Direction | None) -> Train:
    room = sign.metres and sign.metres * METRE
    braked = train.crew.braked and (train.wanted is not None or way is None)
    timer = LEVER_REACTION_SECONDS if train.controls else REACTION_SECONDS
    return train.with_crew(
        sign=sign.entry, way=way, room=room, timer=timer, blamed=False, braked=braked
    )


def _set_brakes(train: Train, on: bool, log: Log) -> Train:
    if train.crew.braked != on:
        log.add("brakes-applied" if on else "brakes-released", train.name, train.name)
    return train.with_crew(braked=on)


def _kick(layout: Layout, state: State, train: Train, sign: StaffSign, log: Log) -> Result:
    met = None if train.velocity else consists.touching(layout, state, train)
    if met is None:
        return [refusal("nothing-to-kick", train.name)]
    side, wagons = met
    sign.report(log, "sign-given", train)
    train = _bound(train, sign, side).with_crew(loose=(side, consists.wagon_count(wagons)))
    return consists.joined(layout, state, train, side, wagons)


def _objection(train: Train, sign: StaffSign) -> str | None:
    if sign.does in ("move", "slow", "kick") and train.crew.kind != "shunting":
        return "not-shunting"
    if sign.does in ("brake", "release") and train.velocity:
        return "still-moving"
    return "not-passing" if sign.does == "pass" and not train.velocity else None


def receive(
    layout: Layout, state: State, train: Train, sign: StaffSign, log: Log, ahead: Direction
) -> Result:
    """Give a train a sign. `ahead` is the way that the sign calls forward, or towards."""
    signals = Indications(layout, state)
    if objection := _objection(train, sign):
        return [refusal(objection, train.name)]
    if sign.does == "kick":
        return _kick(layout, state, train, sign, log)
    if sign.does == "dispatch":
        given = departure.dispatch(signals, train, sign, log)
        return [given] if isinstance(given, Reason) else state.with_train(given)
    sign.report(log, "sign-given", train)
    if sign.does == "move":
        onward = sign.way in ("forward", "towards")
        train = _bound(train, sign, ahead if onward else opposite(ahead))
    elif sign.does == "slow":
        train = _bound(train, sign, train.crew.way).with_crew(room=train.crew.room)
    elif sign.does == "stop":
        shunts = train.crew.kind == "shunting"
        train = _bound(train if shunts else departure.revoked(signals, train), sign, None)
    elif sign.does in ("brake", "release"):
        train = _bound(train, sign, None).with_crew(timer=BRAKE_SECONDS)
        train = _set_brakes(train, sign.does == "brake", log) if train.wanted is None else train
    elif sign.does == "pass":
        train = departure.passing(signals, train)
    return state.with_train(train)


def _sign(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    sign = staff_signs()[command.words[1]]
    return receive(layout, state, train, sign, log, train.crew.forward or train.direction)


def _sound(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    sign = staff_signs()[command.words[1]]
    sign.report(log, "sign-sounded", train)
    if sign.entry != HORN:
        return state
    return orders.order(layout, state, Command("horn", (train.name,)), log)


def _brakes(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    return state.with_train(_set_brakes(train, command.words[1] == "on", log))


def _crew(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    kind = cast(CrewKind, command.words[1])
    number = int(command.option("wagons") or 0)
    if number * consists.WAGON_LENGTH >= train.length:
        return [refusal("too-few-wagons", train.name)]
    if kind != "shunting":
        return state.with_train(train._replace(crew=Crew(kind), shunting=False))
    train = train._replace(crew=Crew(kind, forward=train.direction), shunting=True)
    return state.with_train(consists.with_wagons(train, opposite(train.direction), number))


def _unfit_to_handle(layout: Layout, train: Train) -> list[Reason]:
    if train.crew.kind != "shunting":
        return [refusal("not-shunting", train.name)]
    if train.velocity or (train.wanted is None and train.crew.way) or train.crew.loose:
        return [refusal("still-moving", train.name)]
    return [] if consists.is_inside(layout, train) else [refusal("train-outside", train.name)]


def _couple(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    if reasons := _unfit_to_handle(layout, train):
        return reasons
    met = consists.touching(layout, state, train)
    if met is None:
        return [refusal("nothing-to-couple", train.name)]
    log.add("coupled", train.name, train.name, consists.wagon_count(met[1]))
    return consists.joined(layout, state, train, *met)


def _uncouple(layout: Layout, state: State, train: Train, command: Command, log: Log) -> Result:
    if reasons := _unfit_to_handle(layout, train):
        return reasons
    number = int(command.words[1])
    fuller = max(consists.SIDES, key=lambda side: consists.wagons_on(train, side))
    side = cast(Direction, command.extras[0]) if command.extras else fuller
    if consists.wagons_on(train, side) < number:
        return [refusal("too-few-wagons", train.name)]
    if len(state.trains) >= orders.MAX_TRAINS:
        return [refusal("too-many-trains", train.name, orders.MAX_TRAINS)]
    rest, wagons = consists.parted(layout, state, train, side, number)
    if not consists.standing_alone(layout, wagons):
        return [refusal("wagons-foul", train.name)]
    log.add("uncoupled", train.name, train.name, number)
    return state.with_train(rest).with_train(wagons)


def _place_wagons(layout: Layout, state: State, command: Command, log: Log) -> Result:
    name, section, number, offset = command.words
    east_end = int(offset) + int(number) * consists.WAGON_LENGTH
    if not layout.sections[section].plain or east_end > layout.sections[section].length:
        return [refusal("no-room", section)]
    place = Train(name, 0, layout.speed, "east", ((section, 0),), east_end * METRE)
    return orders.add_train(layout, state, consists.new_wagons(name, int(number), place), log)


def _hump(layout: Layout, state: State, command: Command, log: Log) -> Result:
    """The signal's sign goes to every shunting movement that stands in its section."""
    marker = layout.markers[command.words[0]]
    sign = staff_signs()[command.words[1]]
    if marker.entry not in signs_of("hump"):
        return [refusal("not-a-hump", marker.name)]
    humps = dict(state.humps) | {marker.name: sign.entry}
    others = state.withdrawn - {marker.name}
    withdrawn = others | {marker.name} if sign.way == "towards" else others
    state = state._replace(humps=tuple(sorted(humps.items())), withdrawn=withdrawn)
    for train in state.trains:
        if train.crew.kind == "shunting" and marker.section in train.sections and not train.halted:
            given = receive(layout, state, train, sign, log, marker.direction)
            state = state if isinstance(given, list) else given
    return state


def _set_dispatch(layout: Layout, state: State, command: Command, log: Log) -> Result:
    word = command.words[0]
    return state._replace(dispatch=cast(Dispatch, "" if word == "assumed" else word))


def depart(layout: Layout, state: State, command: Command, log: Log) -> Result:
    """Light »Polazak«, which is that sign to the train that waits at the signal (51(8))."""
    lit = setting.depart(layout, state, command, log)
    if isinstance(lit, list):
        return lit
    name = command.words[0]
    signals = Indications(layout, lit)
    for train in lit.trains:
        ahead = departure.signals_to_line(signals, train) if departure.waits(signals, train) else []
        if not ahead or ahead[-1].name != name or not departure.way_is_open(signals, train):
            continue
        if train.crew.kind != "freight":
            log.add("ring-for-passengers", name, train.name, rule=signalling("52(16)"))
            continue
        ring = replace(staff_signs()[DEPART], entry=layout.signals[name].system.departure or DEPART)
        given = departure.dispatch(signals, train, ring, log)
        lit = lit if isinstance(given, Reason) else lit.with_train(given)
    return lit


def _of_train(handler: TrainHandler) -> Handler:
    def handle(layout: Layout, state: State, command: Command, log: Log) -> Result:
        train = state.train(command.words[0])
        if train is None:
            return [refusal("no-train", command.words[0])]
        if train.halted or train.crew.kind == "wagons":
            return [refusal("train-halted" if train.halted else "no-driver", train.name)]
        return handler(layout, state, train, command, log)

    return handle


HANDLERS: dict[str, Handler] = {
    "sign": _of_train(_sign),
    "sound": _of_train(_sound),
    "brakes": _of_train(_brakes),
    "crew": _of_train(_crew),
    "couple": _of_train(_couple),
    "uncouple": _of_train(_uncouple),
    "wagons": _place_wagons,
    "hump": _hump,
    "departure": _set_dispatch,
    "depart": depart,
}
