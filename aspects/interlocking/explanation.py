"""Why a signal shows what it shows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from aspects.interlocking.causes import CAUSES
from aspects.interlocking.conditions import Check, unmet
from aspects.interlocking.crossings import shows_working, timed_out
from aspects.interlocking.indications import Cleared, Indications, Shown
from aspects.interlocking.layout import Layout, Signal
from aspects.interlocking.locking import Claim, Holders
from aspects.interlocking.meaning import Meaning, announced, croatian, meaning
from aspects.interlocking.reasons import (
    DIRECTIONS,
    Phrasebook,
    Reason,
    signalling,
    technical,
)
from aspects.interlocking.state import State, consent
from aspects.text import Text

_say = Phrasebook(CAUSES)
_COLOURS = {
    "red": Text("crvena", "red"),
    "yellow": Text("žuta", "yellow"),
    "green": Text("zelena", "green"),
}


@dataclass(frozen=True, slots=True)
class Explanation:
    shown: Shown
    why: tuple[Reason, ...]
    meaning: Meaning


def _rule_shown(signals: Indications, signal: Signal) -> str | None:
    """The aspect's paragraph, unless a fault keeps the signal from showing that aspect."""
    intended = signals.intended(signal, signals.cleared.get(signal.name))
    return signal.system.aspects[intended].rule if signals.aspect(signal.name) == intended else None


def _next(signals: Indications, signal: Signal, name: str) -> Iterator[Reason]:
    layout, cleared = signals.layout, signals.cleared.get(name)
    rule = technical("34(8)" if signal.subject else "34(7)")
    if signals.dark(name):
        reason = _say("next-dark", name, rule=rule)
        both = signal.system.announces and layout.signals[name].system.announces
        in_route = both and signal.kind != "block"
        yield reason if signal.subject or in_route else replace(reason, rule=None, assumption=9)
        return
    called_on = cleared and cleared.lock.mode == "callon" and layout.signals[name].main
    if called_on or name in signals.state.called:
        yield _say("next-call-on", name)
        return
    own = signal.system.aspects[signals.intended(signal, signals.cleared.get(signal.name))]
    ahead = signals.announcement(name)
    reason = _say("next-clear" if ahead == "unannounced" else f"next-{ahead}", name)
    other = layout.signals[name].system.aspects[signals.aspect(name) or ""]
    # As »Slobodno«, 9(4) and 12(3) list no two-meaning aspect, and 6(8) does not list code 4.
    unlisted = ("stop", "restricted", "clear") if signal.subject else ("restricted",)
    if own.promises == "stop" and ahead != "stop":
        yield from (reason, _say("no-such-aspect", signal.name))
    elif ahead == "clear" and other.promises in unlisted and croatian(signal):
        yield replace(reason, assumption=9)
    else:
        yield replace(reason, rule=_rule_shown(signals, signal))


def _announcing(signals: Indications, signal: Signal, line: str | None) -> Iterator[Reason]:
    if name := announced(signals, signal):
        yield from _next(signals, signal, name)
    else:
        outside = line and signals.layout.has_edge(line, signal.direction)
        yield _say("next-outside" if outside else "next-none", signal.name)


def _block(signals: Indications, signal: Signal) -> Iterator[Reason]:
    layout, state = signals.layout, signals.state
    block = layout.blocks[signal.name]
    if signals.block_clear(signal):
        yield _say("block-free", block.line)
        yield from _announcing(signals, signal, block.line)
        return
    if signal.name in state.called:
        yield _say("block-call-on", signal.name)
        yield from (
            _say("false-occupation", name) for name in block.sections if name in state.occupied
        )
        return
    if (direction := consent(layout, state, block.line)) != signal.direction:
        yield _say("block-against", block.line, DIRECTIONS[direction])
    yield from (_say("block-occupied", name) for name in block.sections if name in state.occupied)
    if block.signal and signals.dark(block.signal):
        yield from _next(signals, signal, block.signal)


def _boundary_rule(kind: str) -> str:
    return technical("33(6)" if kind == "long-exit" else "33(5)")


def _special_case(layout: Layout, signal: Signal, cleared: Cleared) -> Iterator[Reason]:
    lock, route, _ = cleared
    yield from (_say("false-occupation", name) for name in lock.waived)
    if route.block and layout.leads_wrong(route):
        yield _say("wrong-track", route.block.line)
    if layout.standing.get(signal.name) == route.id and lock.mode == "route":
        yield _say("normally-clear", signal.name)
    unsignalled = (route.sections[-1], route.direction) in layout.unsignalled_ends
    straight = not any(leg.speed for leg in route.legs)
    if unsignalled and straight and route.speed and lock.mode == "route":
        yield _say("no-exit-signal", route.sections[-1])


def _clear(signals: Indications, signal: Signal, cleared: Cleared) -> Iterator[Reason]:
    (lock, route, post), name = cleared, signal.name
    kind = {"callon": "call-on", "shunt": "shunting-route"}.get(lock.mode, "route-secured")
    inside = signal.kind == "shunting" and not route.shunting
    yield _say("inside-route" if inside else kind, name, route.id)
    yield from _special_case(signals.layout, signal, cleared)
    if signal.kind == "boundary" and post.at < lock.entered:
        yield _say("boundary-holds", name, route.sections[post.at], rule=_boundary_rule(route.kind))
    if signal.main and lock.mode == "route":
        # Priloga 6 gives no km/h, and no speed at all for an exit.
        stated = croatian(signal) or (signal.kind == "entry" and not route.speed)
        kind = "restricted-speed" if route.speed else "regular-speed"
        rule = _rule_shown(signals, signal) if stated else None
        yield (
            _say("independent", name)
            if signal.independent
            else _say(kind, name, route.speed, rule=rule)
        )
        if route.kind in ("short-entry", "stub-entry") and route.speed == 30:
            parts = (signals.layout.signals[one.signal].kind == "boundary" for one in route.posts)
            later = route.kind == "short-entry" and any(parts)
            yield _say("later-short-entry" if later else "short-entry", name)
        if route.block and signals.ahead(cleared) == "unannounced":
            yield from [_say("unannounced", route.block.line)] if croatian(signal) else ()
        elif signal.system.announces:
            yield from _announcing(signals, signal, route.block.line if route.block else None)
    if signals.shown(name).departure:
        yield _say("departure", name)


def _passed(layout: Layout, signal: Signal, claim: Claim, number: int) -> Reason:
    route, lock, post = claim.route, claim.lock, claim.route.posts[number]
    section, rule = route.sections[post.at], _boundary_rule(route.kind)
    if signal.kind != "boundary" or route.shunting:
        return _say("train-passed", signal.name, route.id)
    if not post.holds:
        return _say("boundary-occupied", signal.name, section, rule=rule)
    cleared = lock.released > post.at
    for later in route.posts[number:]:
        if layout.signals[later.signal].main and later.at < lock.entered:
            kind = "boundary-passed" if cleared else "boundary-with-exit"
            return _say(kind, signal.name, later.signal)
    if cleared:
        return _say("boundary-cleared", signal.name, section, rule=rule)
    return _say("dropped", signal.name, route.id)


def _lamps_missed(signals: Indications, signal: Signal, wanted: Cleared) -> Iterator[Reason]:
    """The failed lamps that leave a lit signal with no proceed aspect for its route."""
    if signals.dark(signal.name) or signals.can_clear(wanted):
        return
    system, aspect = signal.system, signals.intended(signal, wanted)
    needed = (
        system.aspects[aspect].lamps | system.aspects[system.fallback.get(aspect, aspect)].lamps
    )
    for lamp in sorted(needed & signals.faults[signal.name]):
        yield _say("lamp-failed", signal.name, _COLOURS[lamp])


def _at_stop(signals: Indications, signal: Signal) -> Iterator[Reason]:
    layout, state, name = signals.layout, signals.state, signal.name
    holders = Holders(layout, state.locks)
    own = [
        (claim, number)
        for claim in holders.claims
        for number, post in enumerate(claim.route.posts)
        if post.signal == name and (claim.sections or signal.kind == "boundary")
    ]
    if name in layout.standing and (not own or name in state.held):
        yield _say("held" if name in state.held else "not-standing", name)
        return
    if not own:
        yield _say("at-rest", name, rule=signal.system.rest_rule if croatian(signal) else None)
        yield from (_say("flank-guard", name, c.route.id) for c in holders.guards.get(name, ()))
        return
    claim, number = min(own, key=lambda pair: pair[0].lock.entered)
    route, lock, post = claim.route, claim.lock, claim.route.posts[number]
    if lock.cancel_timer or lock.emergency_timer:
        yield _say("given-up", name, route.id)
    elif post.at < lock.entered:
        yield _passed(layout, signal, claim, number)
    elif lock.posts[number] == "waiting":
        needed = [*(switch for switch, _ in claim.switches), *claim.crossings]
        moving = [_say("settling", item, route.id) for item in needed if state.is_moving(item)]
        if not moving:
            yield from _lamps_missed(signals, signal, Cleared(lock, route, post))
        yield from moving or [_say("waiting", name, route.id)]
    else:
        yield from _lamps_missed(signals, signal, Cleared(lock, route, post))
        check = Check(layout, state, holders, signals, claim, post, standing=True)
        for reason in unmet(check):
            went_dark = reason.kind == "target-dark"
            yield from _next(signals, signal, reason.element) if went_dark else [reason]
        exits = (
            later.signal
            for later, phase in zip(
                route.posts[number + 1 :], lock.posts[number + 1 :], strict=True
            )
            if phase == "closed" and layout.signals[later.signal].main
        )
        if signal.kind == "boundary" and (exit_signal := next(exits, None)):
            yield _say("boundary-with-exit", name, exit_signal)
        else:
            yield _say("not-standing" if name in layout.standing else "dropped", name, route.id)


def _faults(signals: Indications, signal: Signal) -> Iterator[Reason]:
    name, system = signal.name, signal.system
    failed, aspect = signals.faults.get(name, set()), signals.aspect(name)
    if "dark" in failed:
        yield _say("dark", name)
        return
    intended = signals.intended(signal, signals.cleared.get(name))
    if aspect == intended:
        return
    if aspect is None:
        kind, lamps = "no-lamp-left", system.aspects[system.rest].lamps
    elif aspect == system.fallback.get(system.rest):
        kind, lamps = "reserve-lamp", system.aspects[system.rest].lamps
    else:
        kind, lamps = "lamp-failed", system.aspects[intended].lamps
    rule = system.aspects[aspect].rule if aspect and kind == "reserve-lamp" else None
    yield from (_say(kind, name, _COLOURS[lamp], rule=rule) for lamp in sorted(lamps & failed))


def _causes(signals: Indications, signal: Signal) -> Iterator[Reason]:
    yield from _faults(signals, signal)
    if "dark" in signals.faults.get(signal.name, ()):
        return
    if signal.subject and signal.kind == "control":
        crossing = signals.layout.crossings[signal.subject]
        on = shows_working(signals.layout, signals.state, signal.name)
        off = "late" if timed_out(signals.state, crossing) else "off"
        lost = signals.state.is_lost(crossing.name)
        yield _say(f"crossing-{'failed' if lost else 'on' if on else off}", crossing.name)
    elif signal.subject:
        yield from _next(signals, signal, signal.subject)
    elif signal.kind == "block":
        yield from _block(signals, signal)
    elif cleared := signals.cleared.get(signal.name):
        yield from _clear(signals, signal, cleared)
    elif signal.post and not signals.shown(signal.post).stop:
        yield _say("inside-route", signal.name, signals.cleared[signal.post].route.id)
    else:
        yield from _at_stop(signals, signal)


def _for(signal: Signal, reason: Reason) -> Reason:
    """Croatian articles do not bind a foreign signal."""
    borrowed = (reason.rule or "").startswith((technical(""), signalling("")))
    if not borrowed or croatian(signal):
        return reason
    return replace(reason, rule=None, assumption=11 if reason.kind == "lamp-failed" else None)


def explain(layout: Layout, state: State, name: str) -> Explanation:
    signals, signal = Indications(layout, state), layout.signals[name]
    why = tuple(_for(signal, reason) for reason in dict.fromkeys(_causes(signals, signal)))
    return Explanation(signals.shown(name), why, meaning(signals, signal))
