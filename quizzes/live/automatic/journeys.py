"""How far each train's way is made for it, read from the engine's state alone."""

from functools import lru_cache
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.indications import Indications
from aspects.interlocking.state import Lock, sent_to
from aspects.interlocking.trains.instructions import PASS
from aspects.interlocking.trains.way import METRE, head_leg, next_leg
from quizzes.live.automatic.network import Hop, Network, Stop, network_of


class Journey(NamedTuple):
    train: il.Train
    way: tuple[str, ...]  # the sections beyond the one that its head is in, as far as `stop`
    stop: Stop | None  # None if it is no train to be sent on, or a switch lies against it
    metres: int = 0  # from its head to `stop`
    locks: tuple[Lock, ...] = ()  # the routes that wait for it
    first: Stop | None = None  # the nearest stop, which is `stop` unless the way goes further


def has_order(train: il.Train) -> bool:
    """Return whether it may pass the next stop, or is being told so."""
    return train.authorized or any(issued.sent.number == PASS for issued in train.instructions)


def _to_next_stop(network: Network, state: il.State, train: il.Train) -> list[str] | None:
    layout = network.layout
    leg, way = head_leg(layout, train), []
    while not network.is_stop(Stop(leg.section, train.direction)):
        onward = next_leg(layout, state, leg, train.direction)
        if onward is None or any(sent_to(layout, state, n) != lie for n, lie in onward.switches):
            return None
        leg = onward
        way.append(leg.section)
    return way


def _waiting_lock(network: Network, state: il.State, signal: str) -> Lock | None:
    for lock in state.locks:
        route = network.layout.routes[lock.route]
        if route.start == signal and not (lock.entered or route.shunting):
            return lock
    return None


def _granted(
    network: Network, signals: Indications, stop: Stop, by_order: bool
) -> tuple[Hop | None, Lock | None]:
    """Return the hop that a train at this stop has been given, with its route's lock."""
    layout, state, signal = network.layout, signals.state, network.signal_at(stop)
    if signal and signal.name in layout.blocks:
        clear = by_order or not signals.shown(signal.name).stop
        return (network.hops(stop)[0] if clear else None), None
    if signal and (lock := _waiting_lock(network, state, signal.name)):
        given_up = lock.cancel_timer or lock.emergency_timer
        return (None if given_up else network.hop_over(layout.routes[lock.route])), lock
    for hop in network.hops(stop) if by_order else ():
        if all(sent_to(layout, state, name) == lie for name, lie in hop.switches):
            return hop, None
    return None, None


def _rest_of_route(network: Network, state: il.State, train: il.Train, stop: Stop) -> Hop | None:
    """A long route leads past signals at which others begin. Return what is left of it."""
    for lock in state.locks:
        route = network.layout.routes[lock.route]
        entered = route.sections[lock.released : lock.entered]
        if route.direction == train.direction and train.sections[-1] in entered:
            hop = network.hop_over(route)
            if stop.section in hop.sections[:-1] and not route.shunting:
                return Hop(hop.to, hop.sections[hop.sections.index(stop.section) + 1 :])
    return None


def _metres(layout: il.Layout, train: il.Train, way: list[str]) -> int:
    sections = (train.sections[-1], *way)
    return sum(layout.sections[name].length for name in sections) - train.head // METRE


def _follows_another(state: il.State, train: il.Train, way: list[str]) -> bool:
    """Whether another train is between this one and its next stop."""
    own = train.path[-1][0]
    for other in state.trains:
        head = other.path[-1][0]
        ahead = head in way or (head == own and other.head > train.head)
        if ahead and other.direction == train.direction:
            return True
    return False


def _journey(network: Network, signals: Indications, train: il.Train) -> Journey:
    layout, state = network.layout, signals.state
    way = (
        None
        if train.shunting or train.crew.kind == "wagons"
        else _to_next_stop(network, state, train)
    )
    if way is None:
        return Journey(train, (), None)
    stop = Stop(way[-1] if way else train.path[-1][0], train.direction)
    if _follows_another(state, train, way):
        return Journey(train, tuple(way), stop, _metres(layout, train, way))
    if rest := _rest_of_route(network, state, train, stop):
        way += rest.sections
        stop = rest.to
    first = stop
    locks, by_order = [], has_order(train)
    while True:
        hop, lock = _granted(network, signals, stop, by_order)
        locks += [lock] if lock else []
        if hop is None:
            break
        way += hop.sections
        stop, by_order = hop.to, False
    metres = _metres(layout, train, way)
    return Journey(train, tuple(way), stop, metres, tuple(locks), first)


@lru_cache(maxsize=2)  # each station asks about the same state
def journeys_of(layout: il.Layout, state: il.State) -> tuple[Journey, ...]:
    """Return each train's journey. One with no `first` has another train to wait for."""
    network, signals = network_of(layout), Indications(layout, state)
    return tuple(_journey(network, signals, train) for train in state.trains)
