"""The conditions under which a route is secured (Tehnički pravilnik 24), one function each.

The same table is applied before a route is set and for as long as one of its signals is clear.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout, Post
from aspects.interlocking.locking import Claim, Holders
from aspects.interlocking.reasons import DIRECTIONS, Reason, technical
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import State, consent, sent_to
from aspects.text import Text


@dataclass(frozen=True, slots=True)
class Check:
    """One route as seen from one of its signals. Unless `standing`, it is yet to be set."""

    layout: Layout
    state: State
    holders: Holders
    signals: Indications
    claim: Claim
    post: Post
    standing: bool

    @property
    def call_on(self) -> bool:
        return self.claim.lock.mode == "callon"

    def others(self, index: Mapping[str, list[Claim]], name: str) -> list[Claim]:
        if name not in index:
            return []
        return [claim for claim in index[name] if claim is not self.claim]


def noun(layout: Layout, switch: str) -> Text:
    if layout.switches[switch].kind == "derailer":
        return Text("Iskliznica", "Derailer")
    return Text("Skretnica", "Switch")


def no_conflict(check: Check) -> Iterator[Reason]:
    """24(1), 25(1): no other train or shunting route crosses, touches or covers this one."""
    route, holders = check.claim.route, check.holders
    for name in check.claim.sections:
        for other in check.others(holders.sections, name):
            if other.route is route and not other.lock.entered:
                yield refusal("already-set", route.start, route.id)
            elif route.shunting and other.route.shunting:  # 25(1) needs a train route on one side
                yield replace(refusal("conflict", name, other.route.id), rule=None, assumption=12)
            else:
                yield refusal("conflict", name, other.route.id)
    for name in sorted(route.excludes):
        for other in check.others(holders.routes, name):
            yield refusal("table-conflict", other.route.start, name)
    yield from _shunting_at_the_ends(check)
    yield from _on_a_diamond(check)


def _on_a_diamond(check: Check) -> Iterator[Reason]:
    """25(1), "crosses". Each side is asked, since a switch may be crossed on one leg only."""
    claim, holders = check.claim, check.holders
    if not check.layout.diamonds:
        return
    met: dict[Claim, str] = {}
    for name in claim.crossed:
        met |= dict.fromkeys(check.others(holders.tracks, name), name)
    for name in claim.track_ahead:
        met = dict.fromkeys(check.others(holders.crossed, name), name) | met
    for other, name in met.items():
        reason = refusal("diamond", name, other.route.id)
        both_shunt = claim.route.shunting and other.route.shunting
        yield replace(reason, rule=None, assumption=12) if both_shunt else reason


def _shunting_at_the_ends(check: Check) -> Iterator[Reason]:
    """25(1), "touches": no shunting onto a train's starting track, or on from its target."""
    claim, route, holders = check.claim, check.claim.route, check.holders
    if route.shunting:
        for name in claim.sections:
            for other in check.others(holders.starts, name):
                yield refusal("conflict", name, other.route.id)
        post = check.layout.signals[route.start].post
        for other in check.others(holders.targets, post or route.start):
            yield refusal("shunting-at-target", route.start, other.route.id)
        return
    for other in check.others(holders.sections, claim.starting_track or ""):
        if other.route.shunting:
            yield refusal("conflict", route.approach, other.route.id)
    target = route.target_signal or ""
    for other in check.others(holders.posts, check.layout.on_post.get(target, target)):
        if other.route.shunting:
            yield refusal("shunting-at-target", other.route.start, other.route.id)


def _continues(onward: Claim, first: Claim) -> bool:
    starts = (first.route.target_signal, *first.overlap.signals)
    return not onward.route.shunting and onward.route.start in starts


def overlap(check: Check) -> Iterator[Reason]:
    """24(1), 25(2): the overlap is free, and shared with no route but the train's onward one."""
    claim, holders = check.claim, check.holders
    # Once the head is on the target track, the same train may be running through the overlap.
    if claim.lock.entered < len(claim.route.sections):
        for name in claim.overlap.sections:
            if name in check.state.occupied:
                yield refusal("overlap-occupied", name)
            for other in check.others(holders.tracks, name):
                if not _continues(other, claim):
                    yield refusal("overlap-in-route", name, other.route.id)
        for name in claim.overlap.crosses:
            if name in check.state.occupied and name not in claim.route.sections:
                yield refusal("diamond-occupied", name)
            for other in check.others(holders.tracks, name):
                yield refusal("overlap-crossed", name, other.route.id)
    for name in claim.track_ahead:
        for other in check.others(holders.overlaps, name):
            if other.route is not claim.route and not _continues(claim, other):
                yield refusal("route-in-overlap", name, other.route.id)
        for other in check.others(holders.crossed_overlaps, name):
            yield refusal("crosses-overlap", name, other.route.id)


def free_sections(check: Check) -> Iterator[Reason]:
    """24(1): the sections beyond the signal are free.

    A call-on or shunting route may end on an occupied track. A signal that holds (33(5)-(6))
    disregards the train that is passing it.
    """
    route, lock, post = check.claim.route, check.claim.lock, check.post
    first = max(post.at, lock.entered) if post.holds else post.at
    last = len(route.sections) if lock.mode == "route" else route.track
    for name in route.sections[first:last]:
        if name in check.state.occupied:
            yield refusal("occupied", name)
    for name, at in route.crossed:
        if at >= post.at and name in check.state.occupied:
            yield refusal("diamond-occupied", name)


def switch_positions(check: Check) -> Iterator[Reason]:
    """24(1): the switches of the route and its overlap lie right, or can be thrown."""
    layout, state = check.layout, check.state
    for name, wanted in check.claim.running_switches:
        section = layout.switches[name].section
        if state.is_lost(name):
            yield refusal("switch-lost", name, noun(layout, name))
        if sent_to(layout, state, name) == wanted:
            continue
        if check.standing:
            yield refusal("switch-position", name, noun(layout, name))
        elif section in state.occupied:
            yield refusal("switch-occupied", name, noun(layout, name), section)


def flank_protection(check: Check) -> Iterator[Reason]:
    """24(1): a switch, derailer or signal guards each side, and nothing stands inside it."""
    layout, state, claim = check.layout, check.state, check.claim
    for name, wanted in claim.flank_switches:
        stuck = check.standing or layout.switches[name].section in state.occupied
        if state.is_lost(name):
            yield refusal("flank-lost", name, noun(layout, name))
        if stuck and sent_to(layout, state, name) != wanted:
            yield refusal("flank-position", name, noun(layout, name))
    for flank in claim.flanks:
        for name in flank.signals:
            for other in check.others(check.holders.posts, name):
                yield refusal("flank-signal", name, other.route.id)
        for name in flank.sections:
            if name in state.occupied:
                yield refusal("flank-occupied", name)
    if not check.standing:
        for post in claim.route.posts:
            for other in check.others(check.holders.guards, post.signal):
                yield refusal("flank-signal", post.signal, other.route.id)


def head_on_protection(check: Check) -> Iterator[Reason]:
    """24(1): nothing is signalled towards the train, in the station or on the line."""
    route = check.claim.route
    for name in check.claim.sections:
        for other in check.others(check.holders.sections, name):
            if other.route.direction != route.direction:
                yield refusal("head-on", other.route.start, other.route.id)
    if route.block and consent(check.layout, check.state, route.block.line) != route.direction:
        yield refusal("no-consent", route.block.line, DIRECTIONS[route.direction])
    if route.block and check.layout.leads_wrong(route) and not check.call_on:
        yield refusal("wrong-track", route.block.line)


def following_protection(check: Check) -> Iterator[Reason]:
    """24(1): the line is free as far as the next main signal."""
    block = check.claim.route.block
    for name in block.sections if block else ():
        if name in check.state.occupied:
            yield refusal("line-occupied", name)


def correct_signalling(check: Check) -> Iterator[Reason]:
    """24(1), 33(7)-(8), 34(7): every signal that the train will meet is lit, but for the first."""
    route, dark = check.claim.route, check.signals.dark
    for post in check.claim.posts_ahead:
        if post.at and dark(post.signal):
            yield refusal("signal-dark", post.signal)
        signal = check.layout.signals[post.signal]
        if check.call_on and signal.main and not signal.system.call_on:
            yield refusal("no-call-on", post.signal)
    last = route.posts[-1].next
    if last and not check.call_on and dark(last):
        if not route.target_signal:
            yield refusal("next-dark", last)
        else:
            yield refusal("target-dark", last)


def crossings_secured(check: Check) -> Iterator[Reason]:
    """24(1): each crossing works, and is closed unless the train itself switches it on."""
    for name in () if check.call_on else check.claim.crossings:
        by_route = check.layout.crossings[name].operated_by == "route"
        if check.state.is_lost(name):
            yield refusal("crossing-failed", name)
        elif check.standing and by_route and name not in check.state.closed:
            yield refusal("crossing-open", name)


def locking(check: Check) -> Iterator[Reason]:
    """24(1): every switch and derailer can be locked in the position that the route needs."""
    for name, wanted in check.claim.switches:
        for other in check.others(check.holders.switches, name):
            if (name, wanted) not in other.switches:
                yield refusal("switch-locked", name, noun(check.layout, name), other.route.id)


def no_derailer(check: Check) -> Iterator[Reason]:
    """24(2): a train route holds no derailer."""
    route = check.claim.route
    for leg in () if route.shunting else route.legs:
        for name in leg.derailers:
            yield refusal("derailer", name)


CONDITIONS: dict[str, Callable[[Check], Iterator[Reason]]] = {
    condition.__name__: condition
    for condition in (
        no_conflict,
        overlap,
        free_sections,
        switch_positions,
        flank_protection,
        head_on_protection,
        following_protection,
        correct_signalling,
        crossings_secured,
        locking,
        no_derailer,
    )
}


def _waived(check: Check, reason: Reason) -> bool:
    """Signalni pravilnik 6(31): a confirmed call-on passes over a false occupation."""
    about_occupation = reason.kind in ("occupied", "flank-occupied", "line-occupied")
    return about_occupation and check.state.falsely_occupied(reason.element)


def unmet(check: Check) -> Iterator[Reason]:
    for condition in CONDITIONS.values():
        for reason in condition(check):
            if reason.element in check.claim.lock.waived and _waived(check, reason):
                continue
            # Article 24 speaks of train routes only.
            if check.claim.route.shunting and reason.rule == technical("24(1)"):
                yield replace(reason, rule=None, assumption=12)
            else:
                yield reason
