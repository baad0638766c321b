"""Make a train's way: by a route, by a call-on where a fault forbids that, or else by order."""

from aspects import interlocking as il
from aspects.interlocking.indications import Cleared, Indications
from aspects.interlocking.locking import holders_of
from aspects.interlocking.state import Lock, Mode, sent_to
from aspects.interlocking.trains.ends import lacks
from quizzes.live.automatic import orders
from quizzes.live.automatic.desk import Desk
from quizzes.live.automatic.journeys import Journey, has_order
from quizzes.live.automatic.network import Hop

BRAKING_DISTANCES = 3  # before a signal its route is set, so that the distant signal is clear too
LEAD_SECONDS = 30  # before a booked departure its route is set
YIELD_SECONDS = 120  # before a booked departure nothing is set across its way
FAILURES = {"target-dark", "next-dark", "signal-dark", "crossing-failed", "switch-lost"}
OCCUPATIONS = {"occupied", "overlap-occupied", "flank-occupied", "line-occupied"}


def wants_way(desk: Desk, journey: Journey) -> bool:
    """Return whether it is time to make a train's way beyond its stop."""
    train, stop = journey.train, journey.stop
    if stop is None or journey.first is None or train.halted or not desk.network.hops(stop):
        return False
    if journey.metres > BRAKING_DISTANCES * desk.layout.sections[stop.section].braking_distance:
        return False
    for call in train.calls[:1]:
        before_stop = call.section == train.path[-1][0] or call.section in journey.way
        if before_stop and (not call.made or max(call.dwell, call.due) > LEAD_SECONDS):
            return False
    in_station = not desk.layout.sections[stop.section].line
    return not (in_station and train.signs and lacks(train, "tail"))  # TSI OPE B2.5


def _words(route: il.Route) -> tuple[str, ...]:
    return route.start, route.target, *(("via", route.via) if route.via else ())


def _stands_at_stop(journey: Journey) -> bool:
    """Whether it stands near its stop, or at a platform on the track that ends there."""
    train = journey.train
    calling = not journey.way and any(call.made for call in train.calls)
    near = journey.metres <= orders.NEAR_METRES or calling
    return near and not train.velocity and journey.stop == journey.first


def _ranked(desk: Desk, train: il.Train, hops: list[Hop]) -> list[Hop]:
    """A track that the train fits on comes first, and so does a line that needs no asking."""

    def rank(hop: Hop) -> tuple[bool, bool, bool]:
        track = hop.route.sections[hop.route.track :] if hop.route and not hop.line else ()
        too_short = 0 < sum(desk.layout.sections[name].length for name in track) < train.length
        inside = [name for name in hop.sections if not desk.layout.sections[name].line]
        stops_inside = bool(hop.line) and any(call.section in inside for call in train.calls)
        return stops_inside, too_short, not desk.has_consent(hop)

    return sorted(hops, key=rank)


def _would_clear(desk: Desk, route: il.Route, mode: Mode) -> bool:
    """Whether the route's first signal has the lamps for it."""
    cleared = Cleared(Lock.fresh(route, mode, -1), route, route.posts[0])
    return Indications(desk.layout, desk.state).can_clear(cleared)


def _refusals(desk: Desk, route: il.Route) -> tuple[il.Reason, ...]:
    return il.step(desk.layout, desk.state, il.Command("route", _words(route)))[1].reasons


def _is_failure(desk: Desk, reason: il.Reason) -> bool:
    """Whether Signalni pravilnik 6(31) covers it: failed equipment, or no overlap to be had."""
    if reason.kind == "overlap-occupied":
        moving = (train for train in desk.state.trains if train.velocity)
        return all(reason.element not in train.sections for train in moving)
    if reason.kind == "switch-occupied":
        return desk.state.falsely_occupied(desk.layout.switches[reason.element].section)
    if reason.kind in OCCUPATIONS:
        return desk.state.falsely_occupied(reason.element)
    return reason.kind in FAILURES


def _call_on(desk: Desk, words: tuple[str, ...]) -> bool:
    return desk.give("callon", *words) or desk.give("callon", *words, "confirm")


def _is_impassable(desk: Desk, hop: Hop) -> bool:
    """TSI OPE B1.5: no train is sent over a switch whose position is unknown."""
    return any(desk.state.is_lost(name) for name, _ in hop.switches)


def _by_order(desk: Desk, journey: Journey, hop: Hop) -> bool:
    """Throw the switches singly and, once they lie right, give the order. Return whether busy."""
    holders = holders_of(desk.layout, desk.state.locks)
    legs = (leg for name in hop.sections for leg in desk.layout.sections[name].legs)
    crossed = [name for leg in legs for name in leg.crosses]
    needed = (*hop.sections, *crossed)
    assert journey.stop is not None
    overlaps = (claim.route for name in needed for claim in holders.overlaps.get(name, ()))
    held = any(route.sections[-1] != journey.stop.section for route in overlaps)
    held = held or any(name in holders.tracks for name in needed)
    if held or not desk.is_free(needed) or has_order(journey.train):
        return False
    layout, state = desk.layout, desk.state
    wrong = [(name, lie) for name, lie in hop.switches if sent_to(layout, state, name) != lie]
    if not all(desk.accepts("switch", *setting) for setting in wrong):
        return False
    for setting in wrong:
        desk.give("switch", *setting)
    if any(desk.state.is_moving(name) for name, _ in hop.switches):
        return True
    return orders.let_pass(desk, journey.train, desk.network.signal_at(journey.stop))


def _regularly(desk: Desk, journey: Journey, hop: Hop) -> bool:
    route = hop.route
    if route is None:
        return _stands_at_stop(journey) and _by_order(desk, journey, hop)
    if orders.failed_crossings(desk, hop.sections) and not _stands_at_stop(journey):
        return False  # TSI OPE B2.7.1: it is held until its driver has been told
    lamp_failed = desk.state.faults and not _would_clear(desk, route, "route")
    if lamp_failed and _would_clear(desk, route, "callon") and not _refusals(desk, route):
        return _call_on(desk, _words(route)) or desk.give("route", *_words(route))
    return desk.give("route", *_words(route))


def _despite_failure(desk: Desk, journey: Journey, hop: Hop) -> bool:
    reasons = _refusals(desk, hop.route) if hop.route else ()
    if not (hop.route and reasons and all(_is_failure(desk, reason) for reason in reasons)):
        return False
    return _call_on(desk, _words(hop.route)) or _by_order(desk, journey, hop)


def give_up_unused(desk: Desk, needed: set[str]) -> bool:
    """Cancel a route that is in the way and that no train waits for. A person may have left it."""
    used = {lock for journey in desk.journeys for lock in journey.locks}
    for lock in desk.state.locks:
        route = desk.layout.routes[lock.route]
        spare = not (lock in used or lock.entered or lock.cancel_timer or lock.emergency_timer)
        if not spare or route.start in desk.layout.standing or not desk.owns(route.start):
            continue
        shunts = route.shunting and route.approach in desk.state.occupied
        if not shunts and not needed.isdisjoint(route.footprint):
            return desk.give("cancel", route.start)
    return False


def open_hops(desk: Desk, journey: Journey) -> list[Hop]:
    """Return the hops by which a train could go on now, but for routes and consents."""
    name = journey.train.name
    hops = list(desk.outlook.safe_hops(name))
    if hops and all(_is_impassable(desk, hop) for hop in hops):
        hops = list(desk.outlook.safe_hops(name, any_track=True))
    return _ranked(desk, journey.train, [hop for hop in hops if not _is_impassable(desk, hop)])


def _kept_for_departures(desk: Desk, journey: Journey) -> set[str]:
    """Return the ways of trains that are about to leave. One that is still far off yields them."""
    kept: set[str] = set()
    for other in () if _stands_at_stop(journey) else desk.journeys:
        if other is journey or other.stop is None or other.train.halted:
            continue
        call = next(iter(other.train.calls), None)
        if call and call.section == other.stop.section and call.due <= YIELD_SECONDS:
            kept.update(name for hop in open_hops(desk, other)[:1] for name in hop.sections)
    return kept


def make_way(desk: Desk, journey: Journey) -> bool:
    """Do the next thing that a train's way needs. Return whether the station's plan has changed."""
    assert journey.stop is not None
    signal = desk.network.signal_at(journey.stop)
    if signal and signal.name in desk.layout.blocks:
        held = _stands_at_stop(journey) and not has_order(journey.train)
        words = signal.name, desk.layout.blocks[signal.name].line
        return held and bool(desk.state.faults) and _call_on(desk, words)
    hops = open_hops(desk, journey)
    kept = desk.promised.union(_kept_for_departures(desk, journey)) if hops else frozenset()
    hops = [hop for hop in hops if kept.isdisjoint(hop.footprint)]
    ready = [hop for hop in hops if desk.has_consent(hop)]
    if any(_regularly(desk, journey, hop) for hop in ready):
        return True
    if _stands_at_stop(journey) and any(_despite_failure(desk, journey, hop) for hop in ready):
        return True
    if give_up_unused(desk, {name for hop in hops for name in hop.footprint}):
        return True
    line = hops[0].line if hops and not ready else None
    return line is not None and desk.get_consent(line, journey.train.direction)


def release_what_is_left(desk: Desk) -> None:
    """Release a route that its train has run over and that a failed detection still holds."""
    for lock in desk.state.locks:
        route = desk.layout.routes[lock.route]
        left = route.sections[lock.released :]
        if not (lock.entered and left) or lock.emergency_timer or route.shunting:
            continue
        on_it = [train for train in desk.state.trains if not set(left).isdisjoint(train.sections)]
        target = () if route.block else route.sections[route.track :]
        arrived = all(not train.velocity and set(train.sections) <= set(target) for train in on_it)
        if arrived and desk.owns(route.start) and not _is_awaited(desk, route):
            desk.give("release", route.start)


def _is_awaited(desk: Desk, route: il.Route) -> bool:
    """Whether a train has yet to run over it, though a false occupation made it look entered."""
    moving = (journey for journey in desk.journeys if journey.train.velocity)
    return any(route.sections[0] in journey.way for journey in moving)
