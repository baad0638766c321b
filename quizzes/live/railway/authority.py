"""Who may give which command (training assumption 38). The interlocking has its own say after."""

from math import inf

from aspects import interlocking as il
from aspects.interlocking.indications import Indications
from aspects.interlocking.plans import plan_for
from aspects.interlocking.staff.signs import dispatchers_signs
from aspects.interlocking.trains.driver import has_authority
from aspects.interlocking.trains.instructions import PASS
from aspects.interlocking.trains.way import spots
from quizzes.live.automatic.territory import Territory, territory_of
from quizzes.live.railway.reasons import objected
from quizzes.live.railway.state import OVERSEER, World, station_of, train_of
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.conditions import PANEL_VERBS

CONSENT_VERBS = ("ask", "give", "deny", "withdraw")
ANSWERS = ("readback", "reject")
DRIVING = ("drive", "stop", "horn", "sound", "pantograph", "breaker", "brakes")
MAX_TRAINS = 60  # in all, with those that have left
_ROUTES = ("route", "callon", "shunt")
_ON_ELEMENTS = (*PANEL_VERBS, *CONSENT_VERBS, "turntable")
_ON_THE_SPOT = ("sign", "reverse", "couple", "uncouple")
_BY_RADIO = ("instruct", "authorize", "notify")


def objection(script: Script, world: World, seat: str, command: il.Command) -> il.Reason | None:
    """Return why the command is not this seat's to give, or None if it is."""
    verb, words = command
    if seat == OVERSEER:
        return _to_instructor(world, command)
    if train := train_of(seat):
        if verb not in ANSWERS:
            return objected("not-this-seat", verb)
        return None if words[0] == train else objected("not-your-train", words[0])
    territory = territory_of(script.layout)
    station = station_of(seat) or ""
    if verb == "confirm":
        order = world.orders.get(words[0])
        return objected("not-your-order", words[0]) if order and order.by != seat else None
    if verb in _ON_ELEMENTS:
        foreign = _foreign(territory, station, *_worked(script.layout, command))
        return foreign or _to_consent(territory, world, station, command)
    if verb in (*_ON_THE_SPOT, *_BY_RADIO):
        return _to_train_command(territory, world, station, command)
    return objected("not-this-seat", verb)


def _to_instructor(world: World, command: il.Command) -> il.Reason | None:
    verb, words = command
    if verb in ("wait", "ask", "withdraw", *ANSWERS):
        return objected("not-this-seat", verb)
    if verb in DRIVING and words[0] in world.cabs:
        return objected("driven-by-hand", words[0])
    if verb in ("give", "deny") and words[0] not in world.asked:
        return objected("not-asked", words[0])
    new = verb in ("train", "arrive") and words[0] not in world.trains
    if new and len(world.trains) >= MAX_TRAINS:
        return objected("enough-trains", words[0], MAX_TRAINS)
    return None


def _worked(layout: il.Layout, command: il.Command) -> list[str]:
    """Return the elements that a command works: a through route has several start signals."""
    verb, words = command
    if verb not in _ROUTES:
        return [words[0]]
    plan = plan_for(layout, verb, words[0], words[1], command.option("via"))
    return [words[0], *(route.start for route in plan)]


def _foreign(territory: Territory, station: str, *elements: str) -> il.Reason | None:
    for element in elements:
        owners = territory.owners(element)
        if owners and station not in owners:
            return objected("other-station", element, territory.stations[owners[0]].name)
    return None


def _to_consent(
    territory: Territory, world: World, station: str, command: il.Command
) -> il.Reason | None:
    verb, (line, *words) = command
    if verb not in ("consent", *CONSENT_VERBS):
        return None
    ends = territory.ends[line]
    neighbour = ends.neighbour(station)
    asker = world.asked.get(line)
    present = il.consent(territory.layout, world.engine, line)
    ours = present == ends.away_from(station)
    if verb == "withdraw":
        return None if asker == station else objected("not-asking", line)
    if verb == "ask" and ours:
        return objected("has-consent", line)
    if verb == "ask":
        return objected("already-asked", line) if asker == station else None
    if verb == "consent" and (neighbour in (None, station) or words[0] == present):
        return None
    if verb == "consent" and not ours:
        return objected("ask-first", line, territory.stations[neighbour or ""].name)
    return objected("not-asked", line) if asker in (None, station) else None


def _holding_signal(layout: il.Layout, engine: il.State, train: il.Train) -> str | None:
    """Return the signal past which an order to proceed would take the train, if any."""
    signals = Indications(layout, engine)
    behind = train.sections[-1]
    for spot in spots(layout, engine, train, inf):
        if spot.kind == "signal" and layout.signals[spot.name].beyond:
            return spot.name
        if spot.kind == "section":
            if not has_authority(signals, train, behind, spot.name):
                return None
            behind = spot.name
    return None


def _to_train_command(
    territory: Territory, world: World, station: str, command: il.Command
) -> il.Reason | None:
    """The radio reaches a train on the station's lines too, but opens no signal of another's."""
    verb, words = command
    train = world.engine.train(words[0])
    if train is None:
        return None  # The engine says so.
    in_charge = territory.in_charge_of(train)
    in_reach = verb in _BY_RADIO and station in territory.owners_of_section(train.sections[-1])
    if in_charge != station and not in_reach:
        return objected("other-train", train.name, territory.stations[in_charge].name)
    if verb == "sign" and train.crew.kind != "shunting" and words[1] not in dispatchers_signs():
        return objected("not-your-sign", words[1])
    signal = None
    if verb == "instruct" and int(words[1]) == PASS:
        signal = command.option("at")
    elif verb == "authorize":
        signal = _holding_signal(territory.layout, world.engine, train)
    if signal is None:
        return None
    if verb == "authorize" and train.name in world.cabs:
        return objected("needs-instruction", train.name, signal)
    # A block signal is the sender's, but the train before it is in the receiver's charge.
    beyond = territory.layout.signals[signal].beyond if signal in territory.layout.signals else None
    return _foreign(territory, station, signal) and _foreign(territory, station, beyond or signal)
