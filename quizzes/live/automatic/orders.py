"""What the automatic dispatcher tells a driver: instructions, and the signs of departure."""

from collections.abc import Collection

from aspects import interlocking as il
from aspects.interlocking.conditions import Check, unmet
from aspects.interlocking.indications import Indications
from aspects.interlocking.locking import Claim, holders_of
from aspects.interlocking.staff import departure
from aspects.interlocking.staff.signs import staff_signs
from aspects.interlocking.trains import instructions
from aspects.interlocking.trains.driver import has_authority
from aspects.interlocking.trains.ends import lacks
from aspects.interlocking.trains.limits import CAUTIOUS
from aspects.interlocking.trains.radio import being_read
from aspects.interlocking.trains.way import METRE, spots
from quizzes.live.automatic.desk import Desk
from quizzes.live.automatic.journeys import Journey, has_order

NEAR_METRES = 400  # TSI OPE C2.3: an instruction is given as near as can be to its place


def _instruct(desk: Desk, train: il.Train, number: int, place: str) -> bool:
    """Issue an instruction, unless a driver who checks it would have to turn it down."""
    words = (train.name, str(number), "at", place, "speed", str(CAUTIOUS))
    checking = desk.state.with_train(train._replace(wanted=None))
    _, outcome = il.step(desk.layout, checking, il.Command("instruct", words))
    fits = outcome.accepted and not any(event.incident for event in outcome.events)
    return fits and desk.give("instruct", *words)


def let_pass(desk: Desk, train: il.Train, signal: il.Signal | None) -> bool:
    """Order a train past a signal at stop (TSI OPE B2.11), or on from where there is none."""
    if signal:
        return _instruct(desk, train, instructions.PASS, signal.name)
    return desk.give("authorize", train.name)


def failed_crossings(desk: Desk, sections: Collection[str]) -> list[str]:
    """Return the failed crossings in these sections, and on the rest of their lines."""
    layout = desk.layout
    failed = [name for name in layout.crossings if desk.state.is_lost(name)]
    lines = {layout.sections[name].line for name in sections} if failed else set()
    way = {*sections, *(name for line in lines if line for name in layout.lines[line].sections)}
    return [name for name in failed if not way.isdisjoint(layout.crossings[name].sections)]


def _tell_of_crossing(desk: Desk, journey: Journey) -> bool:
    """TSI OPE B2.7.2: each driver is authorised over a failed crossing."""
    train = journey.train
    for name in failed_crossings(desk, (train.path[-1][0], *journey.way)):
        told = instructions.cleared_over(train, name)
        if not told and _instruct(desk, train, instructions.CROSSING, name):
            return True
    return False


def _signal_at_stop(desk: Desk, signals: Indications, train: il.Train) -> il.Signal | None:
    calling = any(call.made for call in train.calls)
    reach = desk.layout.sections[train.path[-1][0]].length if calling else 0
    reach = max(reach, NEAR_METRES) * METRE
    for spot in spots(desk.layout, desk.state, train, reach):
        if spot.kind == "signal" and (signal := desk.layout.signals[spot.name]).beyond:
            return signal if spot.distance <= reach and signals.shown(spot.name).stop else None
    return None


def _past_block_signal(desk: Desk, train: il.Train, signal: il.Signal) -> bool:
    """An order serves only where the signal cannot show a call-on."""
    block = desk.layout.blocks[signal.name]
    failed = any(name == signal.name for name, _ in desk.state.faults)
    consent = il.consent(desk.layout, desk.state, block.line)
    if not (failed and consent == train.direction and desk.is_free(block.sections)):
        return False
    words = signal.name, block.line
    called = desk.accepts("callon", *words) or desk.accepts("callon", *words, "confirm")
    return not called and let_pass(desk, train, signal)


def _past_route_signal(
    desk: Desk, signals: Indications, train: il.Train, claim: Claim, signal: il.Signal
) -> bool:
    """A route that is secured needs only the order. Any other is given up, to be set anew."""
    lock, route = claim.lock, claim.route
    if lock.cancel_timer or lock.emergency_timer or not desk.owns(route.start):
        return False
    if any(desk.state.is_moving(name) for name in route.footprint):
        return False
    post = next(post for post in route.posts if post.signal == signal.name)
    holders = holders_of(desk.layout, desk.state.locks)
    secured = not any(unmet(Check(desk.layout, desk.state, holders, signals, claim, post, True)))
    failed = any(later.signal in signals.faults for later in route.posts if later.at >= post.at)
    if secured and (failed or lock.entered):
        return let_pass(desk, train, signal)
    if lock.entered or route.start in desk.layout.standing:
        return False
    return desk.give("cancel", route.start)


def _past_signal(desk: Desk, signals: Indications, journey: Journey) -> bool:
    train = journey.train
    signal = _signal_at_stop(desk, signals, train)
    if signal is None:
        return False
    if signal.name in desk.layout.blocks:
        return _past_block_signal(desk, train, signal)
    if signal.beyond not in journey.way:
        return False
    for claim in holders_of(desk.layout, desk.state.locks).sections.get(signal.beyond, ()):
        if any(post.signal == signal.name for post in claim.route.posts):
            return _past_route_signal(desk, signals, train, claim, signal)
    return _is_clear(desk, journey) and let_pass(desk, train, signal)


def _is_clear(desk: Desk, journey: Journey) -> bool:
    """Whether a train may run as far as its nearest stop with no route."""
    if journey.first is None or journey.first.section not in journey.way:
        return False
    way = journey.way[: journey.way.index(journey.first.section) + 1]
    holders = holders_of(desk.layout, desk.state.locks)
    for name, switch in desk.layout.switches.items():
        if switch.section in way and (desk.state.is_lost(name) or desk.state.is_moving(name)):
            return False
    lines = {desk.layout.sections[name].line for name in way}
    direction = journey.train.direction
    if any(line and il.consent(desk.layout, desk.state, line) != direction for line in lines):
        return False
    return desk.is_free(way) and not any(name in holders.tracks for name in way)


def _draw_up(desk: Desk, signals: Indications, journey: Journey) -> bool:
    """Order on a train that stands short of its next signal, and has no route to it."""
    train, head = journey.train, journey.train.path[-1][0]
    if train.ordered or journey.first is None or journey.first.section == head:
        return False
    if has_authority(signals, train, head, journey.way[0]):
        return False
    line = desk.layout.sections[journey.first.section].line
    if line and il.consent(desk.layout, desk.state, line) != train.direction:
        return desk.get_consent(line, train.direction)
    return _is_clear(desk, journey) and desk.give("authorize", train.name)


def _give_sign(desk: Desk, signals: Indications, train: il.Train) -> None:
    """Signalni pravilnik 52(4)-(7): each sign once the one before it has been answered."""
    if train.crew.timer or train.crew.sign or not departure.way_is_open(signals, train):
        return
    stage = departure.stage_of(signals, train)
    sign = next((sign for sign in staff_signs().values() if sign.after == stage), None)
    if stage and sign and departure.is_due(train, stage):
        desk.give("sign", train.name, sign.entry)


def attend(desk: Desk, journey: Journey) -> bool:
    """Do what a standing train needs of its dispatcher. Return whether the plan has changed."""
    train = journey.train
    if issued := being_read(train):
        if train.wanted is None:  # TSI OPE C1.2.3
            desk.give("confirm", train.name, "correct" if issued.heard == issued.sent else "error")
        return False
    if journey.first is None or instructions.held(train):
        return False
    if train.signs and not train.checking and departure.in_station(desk.layout, train):
        end = next((end for end in ("tail", "head") if lacks(train, end)), None)
        if end and desk.give("notify", train.name, end):  # TSI OPE B2.5
            return False
    signals = Indications(desk.layout, desk.state)
    if desk.state.faults and _tell_of_crossing(desk, journey):
        return False
    if not has_order(train) and (
        _past_signal(desk, signals, journey) or _draw_up(desk, signals, journey)
    ):
        return True
    if desk.state.dispatch == "signs":
        _give_sign(desk, signals, train)
    return False
