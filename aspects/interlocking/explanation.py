"""Why a signal shows what it shows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from aspects.interlocking.conditions import Check, unmet
from aspects.interlocking.indications import Cleared, Indications, Shown, switched_on
from aspects.interlocking.layout import Layout, Signal
from aspects.interlocking.locking import Claim, Holders
from aspects.interlocking.meaning import Meaning, announced, meaning
from aspects.interlocking.reasons import (
    DIRECTIONS,
    Phrasebook,
    Reason,
    Wording,
    signalling,
    technical,
)
from aspects.interlocking.state import State, consent
from aspects.text import Text

CAUSES = {
    "at-rest": Wording(
        None,
        "Nijedan postavljeni vozni put ne vodi pokraj signala {0}, pa on pokazuje redovni znak.",
        "No route that is set leads past signal {0}, so it shows its normal aspect.",
    ),
    "flank-guard": Wording(
        technical("24(1)"),
        "Signal {0} daje bočnu zaštitu voznom putu {1}.",
        "Signal {0} gives flank protection to route {1}.",
    ),
    "settling": Wording(
        2,
        "Vozni put {1} se postavlja: {0} još nije u krajnjem položaju.",
        "Route {1} is being set: {0} has not settled yet.",
    ),
    "waiting": Wording(
        technical("34(4)"),
        "Vozni put {1} je postavljen, ali jedan njegov signal ne može dopustiti vožnju.",
        "Route {1} is set, but one of its signals cannot show a proceed aspect.",
    ),
    "train-passed": Wording(
        5,
        "Zauzet je odsjek iza signala {0} u voznom putu {1}, pa signal ponovno zabranjuje vožnju.",
        "The section beyond signal {0} in route {1} was occupied, which put it back to stop.",
    ),
    "boundary-occupied": Wording(
        None,
        "Nema srednje skretnice, pa je signal {0} zabranio vožnju čim je zauzet odsjek {1}.",
        "With no middle switch, signal {0} went to stop as soon as section {1} was occupied.",
    ),
    "boundary-cleared": Wording(
        None,
        "Signal {0} zabranio je vožnju nakon oslobađanja odsjeka {1}.",
        "Signal {0} went to stop once section {1} was cleared.",
    ),
    "boundary-with-exit": Wording(
        technical("33(6)"),
        "Signal {0} zabranio je vožnju istodobno s izlaznim signalom {1}.",
        "Signal {0} went to stop together with exit signal {1}.",
    ),
    "boundary-holds": Wording(
        None,
        "Signal {0} dopušta vožnju dok se odsjek {1} ne oslobodi.",
        "Signal {0} stays clear until section {1} is free again.",
    ),
    "given-up": Wording(
        7, "Vozni put {1} opozvan je ili se prisilno razrješuje.", "Route {1} is being given up."
    ),
    "dropped": Wording(
        5,
        "Jedan uvjet voznog puta {1} prestao je vrijediti. Signal {0} neće sam ponovno dopustiti "
        "vožnju.",
        "A condition of route {1} was lost. Signal {0} does not clear again by itself.",
    ),
    "route-secured": Wording(
        technical("24(1)"), "Vozni put {1} je osiguran.", "Route {1} is secured."
    ),
    "shunting-route": Wording(
        12, "Postavljen je manevarski vozni put {1}.", "Shunting route {1} is set."
    ),
    "inside-route": Wording(
        signalling("21(8)"),
        "Signal {0} stoji u osiguranom voznom putu vlaka {1}.",
        "Signal {0} stands inside the secured train route {1}.",
    ),
    "call-on": Wording(
        signalling("6(31)"),
        "Vozni put {1} postavljen je za opreznu vožnju.",
        "Route {1} is set as a call-on.",
    ),
    "regular-speed": Wording(
        None, "Vozni put ne traži ograničenje brzine.", "The route needs no speed restriction."
    ),
    "restricted-speed": Wording(None, "Vozni put dopušta {1} km/h.", "The route allows {1} km/h."),
    "short-entry": Wording(
        signalling("15(5)"),
        "Na krnji kolosijek i na kratki ulaz vozi se najviše 30 km/h.",
        "A stub entry and a short entry are limited to 30 km/h.",
    ),
    "next-stop": Wording(None, "Signal {0} zabranjuje vožnju.", "Signal {0} is at stop."),
    "next-dark": Wording(None, "Signal {0} je neosvijetljen.", "Signal {0} is dark."),
    "next-call-on": Wording(
        9,
        "Signal {0} pokazuje opreznu vožnju do 20 km/h, što se predsignalizira kao »Stoj«.",
        "Signal {0} shows a call-on, which is announced as »Stoj«.",
    ),
    "next-restricted": Wording(
        None,
        "Signal {0} dopušta vožnju ograničenom brzinom.",
        "Signal {0} allows a restricted speed.",
    ),
    "next-clear": Wording(
        None, "Signal {0} dopušta vožnju redovnom brzinom.", "Signal {0} allows the regular speed."
    ),
    "next-outside": Wording(
        13,
        "Sljedeći signal je izvan sheme i uzima se da dopušta vožnju.",
        "The next signal is beyond the layout's edge, and counts as clear.",
    ),
    "next-none": Wording(
        signalling("6(18)"),
        "Vozni put završava bez sljedećega glavnog signala, pa vlak na njegovu kraju mora stati.",
        "The way ends with no main signal, so the train must stop at its end.",
    ),
    "unannounced": Wording(
        signalling("6(10)"),
        "Pruga {0} nema automatski pružni blok, pa se sljedeći signal ne predsignalizira.",
        "Line {0} has no automatic block, so the next signal is not announced.",
    ),
    "block-free": Wording(
        signalling("6(39)"),
        "Pruga {0} ima privolu za ovaj smjer, a prostorni odsjek je slobodan.",
        "Line {0} has consent for this direction, and the block section is free.",
    ),
    "block-against": Wording(
        signalling("6(38)-(39)"),
        "Pruga {0} ima privolu za suprotni smjer, {1}.",
        "Line {0} has consent for the other direction, {1}.",
    ),
    "block-occupied": Wording(
        signalling("5(4)"), "Prostorni odsjek {0} je zauzet.", "Block section {0} is occupied."
    ),
    "crossing-on": Wording(
        signalling("37(3)"),
        "Vlak je uključio prijelaz {0}, a uređaj je ispravan.",
        "A train has switched level crossing {0} on, and it works.",
    ),
    "crossing-off": Wording(
        signalling("37(3)"),
        "Nijedan vlak nije prešao uključnu točku prijelaza {0}.",
        "No train has passed the switch-on point of level crossing {0}.",
    ),
    "crossing-failed": Wording(
        signalling("37(4)"),
        "Uređaj na prijelazu {0} je u kvaru.",
        "The equipment of level crossing {0} has failed.",
    ),
    "dark": Wording(None, "Signal {0} je u kvaru i ne svijetli.", "Signal {0} has failed dark."),
    "lamp-failed": Wording(
        technical("34(4)"),
        "Na signalu {0} ne radi {1} svjetlost, pa on pokazuje restriktivniji znak.",
        "Signal {0} has lost its {1} lamp, so it shows a more restrictive aspect.",
    ),
    "reserve-lamp": Wording(
        None,
        "Na signalu {0} ne radi glavna {1} svjetlost, pa svijetli rezervna.",
        "Signal {0} has lost its main {1} lamp, so the reserve one is lit.",
    ),
    "no-lamp-left": Wording(
        11,
        "Na signalu {0} ne radi {1} svjetlost, pa ne može pokazati ni najrestriktivniji znak.",
        "Signal {0} has lost its {1} lamp, so it cannot show even its most restrictive aspect.",
    ),
    "departure": Wording(
        signalling("52(21)"), "Prometnik je dao »Polazak«.", "The dispatcher has lit »Polazak«."
    ),
}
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


def _next(signals: Indications, signal: Signal, name: str) -> Reason:
    layout, cleared = signals.layout, signals.cleared.get(name)
    rule = technical("34(8)" if signal.subject else "34(7)")
    if signals.dark(name):
        reason = _say("next-dark", name, rule=rule)
        both = signal.system.announces and layout.signals[name].system.announces
        return reason if signal.subject or both else replace(reason, rule=None, assumption=9)
    if cleared and cleared.lock.mode == "callon" and layout.signals[name].main:
        return _say("next-call-on", name)
    aspect = signals.intended(signal, signals.cleared.get(signal.name))
    ahead = signals.announcement(name)
    kind = "next-clear" if ahead == "unannounced" else f"next-{ahead}"
    return _say(kind, name, rule=signal.system.aspects[aspect].rule)


def _announcing(signals: Indications, signal: Signal, line: str | None) -> Reason:
    if name := announced(signals, signal):
        return _next(signals, signal, name)
    outside = line and signals.layout.has_edge(line, signal.direction)
    return _say("next-outside" if outside else "next-none", signal.name)


def _block(signals: Indications, signal: Signal) -> Iterator[Reason]:
    layout, state = signals.layout, signals.state
    block = layout.blocks[signal.name]
    if signals.block_clear(signal):
        yield _say("block-free", block.line)
        yield _announcing(signals, signal, block.line)
        return
    if (direction := consent(layout, state, block.line)) != signal.direction:
        yield _say("block-against", block.line, DIRECTIONS[direction])
    yield from (_say("block-occupied", name) for name in block.sections if name in state.occupied)
    if block.signal and signals.dark(block.signal):
        yield _next(signals, signal, block.signal)


def _boundary_rule(kind: str) -> str:
    return technical("33(6)" if kind == "long-exit" else "33(5)")


def _clear(signals: Indications, signal: Signal, cleared: Cleared) -> Iterator[Reason]:
    (lock, route, post), name = cleared, signal.name
    kind = {"callon": "call-on", "shunt": "shunting-route"}.get(lock.mode, "route-secured")
    inside = signal.kind == "shunting" and not route.shunting
    yield _say("inside-route" if inside else kind, name, route.id)
    if signal.kind == "boundary" and post.at < lock.entered:
        yield _say("boundary-holds", name, route.sections[post.at], rule=_boundary_rule(route.kind))
    if signal.main and lock.mode == "route":
        rule = signal.system.aspects[signals.intended(signal, cleared)].rule
        kind = "restricted-speed" if route.speed else "regular-speed"
        yield _say(kind, name, route.speed, rule=rule)
        if route.kind in ("short-entry", "stub-entry") and route.speed == 30:
            yield _say("short-entry", name)
        if route.block and signals.ahead(cleared) == "unannounced":
            yield _say("unannounced", route.block.line)
        elif signal.system.announces:
            yield _announcing(signals, signal, route.block.line if route.block else None)
    if signals.shown(name).departure:
        yield _say("departure", name)


def _passed(layout: Layout, signal: Signal, claim: Claim, number: int) -> Reason:
    route, lock, post = claim.route, claim.lock, claim.route.posts[number]
    section, rule = route.sections[post.at], _boundary_rule(route.kind)
    if signal.kind != "boundary" or route.shunting:
        return _say("train-passed", signal.name, route.id)
    if not post.holds:
        return _say("boundary-occupied", signal.name, section, rule=rule)
    if lock.released > post.at:
        return _say("boundary-cleared", signal.name, section, rule=rule)
    for later in route.posts[number:]:
        if layout.signals[later.signal].main and later.at < lock.entered:
            return _say("boundary-with-exit", signal.name, later.signal)
    return _say("dropped", signal.name, route.id)


def _at_stop(signals: Indications, signal: Signal) -> Iterator[Reason]:
    layout, state, name = signals.layout, signals.state, signal.name
    holders = Holders(layout, state.locks)
    own = [
        (claim, number)
        for claim in holders.claims
        for number, post in enumerate(claim.route.posts)
        if post.signal == name and claim.sections
    ]
    if not own:
        yield _say("at-rest", name, rule=signal.system.rest_rule)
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
        yield from moving or [_say("waiting", name, route.id)]
    else:
        check = Check(layout, state, holders, signals, claim, post, standing=True)
        for reason in unmet(check):
            went_dark = reason.kind == "target-dark"
            yield _next(signals, signal, reason.element) if went_dark else reason
        yield _say("dropped", name, route.id)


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
        on = signal.direction in switched_on(signals.layout, signals.state, crossing)
        lost = signals.state.is_lost(crossing.name)
        yield _say(f"crossing-{'failed' if lost else 'on' if on else 'off'}", crossing.name)
    elif signal.subject:
        yield _next(signals, signal, signal.subject)
    elif signal.kind == "block":
        yield from _block(signals, signal)
    elif cleared := signals.cleared.get(signal.name):
        yield from _clear(signals, signal, cleared)
    else:
        causes = list(_at_stop(signals, signal))
        if causes[-1].kind in ("waiting", "dropped"):
            lamps = sorted(signals.faults.get(signal.name, set()) - {"red"})
            yield from (_say("lamp-failed", signal.name, _COLOURS[lamp]) for lamp in lamps)
        yield from causes


def explain(layout: Layout, state: State, name: str) -> Explanation:
    signals, signal = Indications(layout, state), layout.signals[name]
    why = tuple(dict.fromkeys(_causes(signals, signal)))
    return Explanation(signals.shown(name), why, meaning(signals, signal))
