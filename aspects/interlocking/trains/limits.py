"""How fast a train may run, and where it must stop."""

from aspects.catalogue.rulebooks import CROATIAN
from aspects.interlocking.indications import Cleared, Indications, signalled_speed
from aspects.interlocking.layout import Layout
from aspects.interlocking.reasons import signalling
from aspects.interlocking.state import Limit, State, Train
from aspects.interlocking.trains.ends import sign_limits
from aspects.interlocking.trains.instructions import ordered_limits
from aspects.interlocking.trains.way import METRE, length_of

CAUTIOUS = 20  # Signalni pravilnik 6(34)-(35)
CAUTIOUS_ON_LINE = 30


def velocity(speed: int) -> int:
    """Millimetres a second, from km/h."""
    return speed * 10_000 // 36


def slow_to_next_signal(signals: Indications, cleared: Cleared) -> bool:
    """Signalni pravilnik 6(35): whether 30 km/h follows a call-on's switch area."""
    signal = signals.layout.signals[cleared.post.signal]
    announces = signal.system.announces and signals.ahead(cleared) != "unannounced"
    return signal.kind != "entry" and announces


def signal_limits(signals: Indications, cleared: Cleared, length: int) -> list[Limit]:
    """What a clear signal imposes on a train of this length, measured from the signal."""
    layout, (lock, route, post) = signals.layout, cleared
    signal = layout.signals[post.signal]
    if route.shunting:
        return [Limit(signal.name, route.speed or layout.shunting_speed, 0, None, None)]
    speed = signalled_speed(signal, route)
    if not signal.main or (lock.mode == "route" and speed is None):
        return []

    def distance(sections: int) -> int:
        ends = (sum(length_of(layout, s) for s in route.sections[:n]) for n in (sections, post.at))
        return next(ends) - next(ends)

    start = max(distance(route.sections.index(route.switch_area[0])), 0)
    end = distance(route.sections.index(route.switch_area[-1]) + 1) + length * METRE
    if lock.mode == "route":
        cited = signalling("4(16)") if signal.system.rulebook == CROATIAN else None
        return [Limit(signal.name, speed or layout.speed, start, end, cited)]
    rule = signalling("6(34)" if signal.kind == "entry" else "6(35)")
    limits = [Limit(signal.name, min(speed or CAUTIOUS, CAUTIOUS), 0, end, rule)]
    if slow_to_next_signal(signals, cleared):
        limits.append(Limit(signal.name, CAUTIOUS_ON_LINE, 0, None, rule))
    return limits


def block_call_on(state: State, signal: str) -> list[Limit]:
    """Signalni pravilnik 6(36): what a call-on at a block signal imposes, if it shows one."""
    called = signal in state.called
    return [Limit(signal, CAUTIOUS_ON_LINE, 0, None, signalling("6(36)"))] if called else []


def permitted(layout: Layout, train: Train) -> Limit:
    """The lowest limit in force now. Its element is a signal, a marker or a section."""
    limits = [limit for limit in train.limits if limit.start <= 0]
    limits += ordered_limits(train) + sign_limits(train)
    for section, index in train.path:
        if speed := layout.sections[section].legs[index].speed:
            limits.append(Limit(section, speed, 0, None, None))
    for section in reversed(train.sections):
        speed = min(layout.speed_in(section, train.direction), train.top_speed)
        limits.append(Limit(section, speed, 0, None, None))
    return min(limits, key=lambda limit: limit.speed)
