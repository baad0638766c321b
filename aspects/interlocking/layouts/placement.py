"""Warnings where a layout breaks the signal rulebook's rules on placing signals."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from aspects.catalogue.rulebooks import CROATIAN
from aspects.interlocking.layout import Layout, Marker, Route, Signal, opposite
from aspects.interlocking.layouts import boards
from aspects.interlocking.layouts.trackside import distance_to_subject
from aspects.interlocking.layouts.walks import legs_from
from aspects.interlocking.reasons import Reason, signalling
from aspects.text import Text

# Art. 7(9): km/h and the metres from which a main signal must be visible.
_VISIBILITY = ((40, 100), (65, 150), (80, 200), (100, 250), (120, 300), (140, 400), (160, 500))
LONG_FALL_METRES = 2000  # art. 7(3)-(4)
LONG_FALL_PER_MILLE = 10


def _warning(element: str, article: str, hr: str, en: str) -> Reason:
    return Reason("placement", element, signalling(article), Text(hr, en))


def _metres(layout: Layout, sections: tuple[str, ...]) -> int:
    return sum(layout.sections[name].length for name in sections)


def _too_near(hr: str, en: str, least: int) -> tuple[str, str]:
    """The rule is the braking distance, and 5% less only as an exception."""
    return (
        f"{hr}, a treba cijeli zaustavni put, iznimno barem {least} m.",
        f"{en}; it needs the full braking distance, or {least} m as an exception.",
    )


def visibility(speed: int) -> int:
    """Art. 7(9)-(10): interpolated between the table's speeds."""
    for (slow, near), (fast, far) in pairwise(_VISIBILITY):
        if slow < speed <= fast:
            return round(near + (far - near) * (speed - slow) / (fast - slow))
    return _VISIBILITY[0][1]


def _after_long_fall(layout: Layout, signal: Signal) -> bool:
    """Art. 7(3)-(4): whether the line before a signal falls at 10‰ or more for 2 km."""
    for metres, leg in legs_from(layout, signal.section, signal.offset, opposite(signal.direction)):
        section = layout.sections[leg.section]
        if section.rise(signal.direction) > -LONG_FALL_PER_MILLE:
            return False
        if metres + section.length >= LONG_FALL_METRES:
            return True
    return False


def shunting_limit(layout: Layout, signal: Signal) -> Iterator[Reason]:
    """Art. 7(4): from an entry or protective signal to the limit of shunting beyond it."""
    if signal.kind not in ("entry", "protective") or not signal.beyond:
        return
    least = max(layout.overlap_length, 100 if _after_long_fall(layout, signal) else 50)
    for marker in layout.trackside.get(signal.beyond, ()):
        length = layout.sections[signal.beyond].length
        metres = marker.offset if signal.direction == "east" else length - marker.offset
        limit = isinstance(marker, Marker) and marker.entry == "granica-manevarskih-voznji"
        if limit and metres < least:
            yield _warning(
                signal.name,
                "7(4)",
                f"Signal {signal.name} stoji {metres} m ispred granice manevriranja {marker.name}, "
                f"a treba barem {least} m.",
                f"Signal {signal.name} stands {metres} m before the limit of shunting "
                f"{marker.name}; it needs {least} m.",
            )


def speed_boards(layout: Layout, route: Route) -> Iterator[Reason]:
    """Art. 6(5): beyond a signal that does not depend on the switches, boards give the speed."""
    signal = layout.signals[route.start]
    first = next((at for at, leg in enumerate(route.legs) if leg.speed), None)
    if not signal.independent or signal.kind == "exit" or first is None:
        return
    things = (layout.trackside.get(name, ()) for name in (route.approach, *route.sections[:first]))
    if not any(
        isinstance(board, Marker)
        and (board.entry, board.direction) == (boards.LIMIT, route.direction)
        for along in things
        for board in along
    ):
        yield _warning(
            signal.name,
            "6(5)",
            f"Signal {signal.name} nije u ovisnosti sa skretnicama, pa ispred njih treba stajati "
            "»Početak ograničene brzine«.",
            f"Signal {signal.name} does not depend on the switches, so »Početak ograničene brzine« "
            "must stand before them.",
        )


def protected_limits(layout: Layout, signal: Signal) -> tuple[int, int]:
    """Art. 7(3) and 7(5): the least and the most metres from a signal to the first switch."""
    line = layout.sections[signal.section].line
    least = 200 if _after_long_fall(layout, signal) else 100
    return least, 300 if line and layout.lines[line].local else 500


def protected_point(layout: Layout, route: Route) -> Iterator[Reason]:
    """Art. 7(3) and 7(5): from an entry or protective signal to the first switch."""
    first = next((at for at, leg in enumerate(route.legs) if leg.switches), None)
    if layout.signals[route.start].kind not in ("entry", "protective") or first is None:
        return
    name, metres = route.start, _metres(layout, route.sections[:first])
    hr = f"Signal {name} stoji {metres} m ispred prve skretnice"
    en = f"Signal {name} stands {metres} m before the first switch"
    before = layout.sections[route.approach]
    least, most = protected_limits(layout, layout.signals[name])
    if metres < least and least > 100:
        hr += ", a iza dugog pada od 10‰ i više treba barem 200 m."
        yield _warning(name, "7(3)", hr, f"{en}; after a long fall of 10‰ or more it needs 200 m.")
    elif metres < least:
        yield _warning(name, "7(3)", f"{hr}, a treba barem 100 m.", f"{en}; it needs 100 m.")
    elif metres > most and before.braking_distance < 1500:
        yield _warning(
            name, "7(5)", f"{hr}, a smije najviše {most} m.", f"{en}; the most is {most} m."
        )


class Span(NamedTuple):
    """From a main signal to the next one."""

    signal: Signal
    ahead: str
    sections: tuple[str, ...]
    announces: bool


def farthest_announced(braking_distance: int) -> int:
    """Art. 7(7): the most metres from a two-meaning signal to the one that it announces."""
    return min(3 * braking_distance, 3000)


def spans(layout: Layout) -> Iterator[Span]:
    for name, block in layout.blocks.items():
        if block.signal:
            yield Span(layout.signals[name], block.signal, block.sections, True)
    for route in layout.routes.values():
        last = route.block.signal if route.block else route.target_signal
        for post in route.posts:
            signal = layout.signals[post.signal]
            if signal.main and last and layout.signals[last].main:
                on_line = route.block.sections if route.block else ()
                announced = route.block is None or layout.lines[route.block.line].block
                sections = route.sections[post.at :] + on_line
                yield Span(signal, last, sections, announced and signal.system.announces)


def spacing(layout: Layout) -> Iterator[Reason]:
    """Art. 7(6) and 7(7): between one main signal and the next."""
    for signal, ahead, sections, announces in spans(layout):
        metres = _metres(layout, sections)
        braking = layout.sections[layout.signals[ahead].section].braking_distance
        least, most = braking * 95 // 100, farthest_announced(braking)
        hr = f"Od signala {signal.name} do signala {ahead} ima {metres} m"
        en = f"From signal {signal.name} to signal {ahead} is {metres} m"
        if metres < least:
            yield _warning(signal.name, "7(7)" if announces else "7(6)", *_too_near(hr, en, least))
        elif announces and metres > most:
            yield _warning(
                signal.name,
                "7(7)",
                f"{hr}, a smije najviše {most} m.",
                f"{en}; the most is {most} m.",
            )


def reporting_distance(layout: Layout, signal: Signal) -> Iterator[Reason]:
    """Art. 9(7), 12(6) and 36(5): distant signals, repeaters and control signals."""
    if signal.subject is None or signal.system.stands_near:
        return
    subject = layout.crossings.get(signal.subject) or layout.signals[signal.subject]
    metres = distance_to_subject(layout, signal) or 0
    section = layout.sections[signal.section]
    braking = section.braking_distance
    article, least, most = {
        "distant": ("9(7)", braking * 95 // 100, braking * 3 // 2),
        "repeater": ("12(6)", visibility(section.speed), metres),
        "control": ("36(5)", braking * 95 // 100, braking * 5 // 2),
    }[signal.kind]
    warn = partial(_warning, signal.name, article)
    hr = f"Signal {signal.name} stoji {metres} m ispred elementa {subject.name}"
    en = f"Signal {signal.name} stands {metres} m before {subject.name}"
    if metres < least and signal.kind != "repeater":
        yield warn(*_too_near(hr, en, least))
    elif metres < least:
        yield warn(f"{hr}, a treba barem {least} m.", f"{en}; it needs {least} m.")
    elif metres > most:
        yield warn(f"{hr}, a smije najviše {most} m.", f"{en}; the most is {most} m.")


def _lacks_overlap(route: Route) -> bool:
    """Whether the route is, or may be, set with a low speed in place of a whole overlap."""
    return not route.overlaps or any(overlap.speed for overlap in route.overlaps)


def speed_indicator(layout: Layout, route: Route) -> Iterator[Reason]:
    """Art. 15(5) and 15(6): where an entry signal needs a speed indicator."""
    start = layout.signals[route.start]
    if start.kind != "entry":
        return
    target = layout.signals[route.target_signal] if route.target_signal else None
    if target and target.technical:
        if _metres(layout, route.sections) < layout.braking_distance or not route.overlaps:
            yield _warning(
                target.name,
                "15(6)",
                f"Signal {target.name} dijeli kolosijek iz tehničkih razloga, pa treba put "
                f"proklizavanja i cijeli zaustavni put od signala {start.name}.",
                f"Signal {target.name} divides the track for technical reasons, so it needs an "
                f"overlap and the full braking distance from signal {start.name}.",
            )
    elif not start.speed_indicator and (
        route.kind in ("short-entry", "stub-entry") or (target and _lacks_overlap(route))
    ):
        yield _warning(
            start.name,
            "15(5)",
            f"Signal {start.name} treba pokazivač brzine za vozni put {route.id}.",
            f"Signal {start.name} needs a speed indicator for route {route.id}.",
        )


def _trains_only_start_at(layout: Layout, signal: Signal) -> bool:
    """Whether all the track behind a signal runs to buffers, with no way in for a train."""
    back = opposite(signal.direction)
    waiting, seen = list(layout.legs_from(signal.point, back)), set()
    while waiting:
        leg = waiting.pop()
        joint = leg.end(back)
        guard = layout.guard(joint, signal.direction)
        if layout.sections[leg.section].line or (guard and guard.kind != "shunting"):
            return False
        if joint not in seen:
            seen.add(joint)
            waiting += layout.legs_from(joint, back)
    return True


def _has_countdown(layout: Layout, signal: Signal) -> bool:
    """Art. 4(3) and 65(1): an existing signal with no distant signal has these boards instead."""
    return any(
        marker.entry == "ocekuj-glavni-signal"
        and (marker.section, marker.direction) == (signal.section, signal.direction)
        for marker in layout.markers.values()
    )


def fittings(layout: Layout) -> Iterator[Reason]:
    """Art. 4(3), 14(1) and 52(20): what a main signal must and may have."""
    announced = {signal.subject for signal in layout.signals.values() if signal.kind == "distant"}
    announced |= {span.ahead for span in spans(layout) if span.announces}
    # Art. 6(2): a group exit signal is announced through the boundary signals before it.
    for route in layout.routes.values():
        if route.kind == "entry" and layout.signals[route.start].system.announces:
            onward = layout.routes_from.get(route.target, ())
            announced |= {post.signal for r in onward if r.kind == "long-exit" for post in r.posts}
    for name, signal in layout.signals.items():
        line = layout.sections[signal.section].line
        # The signal before the first one on a block line is beyond the layout's edge.
        unseen = name not in announced and not (line and layout.lines[line].block)
        unseen = unseen and not (signal.system.unannounced or _has_countdown(layout, signal))
        if signal.main and unseen and not _trains_only_start_at(layout, signal):
            yield _warning(
                name,
                "4(3)",
                f"Signal {name} nije predsignaliziran.",
                f"Nothing announces signal {name}.",
            )
        if signal.speed_indicator and signal.kind != "entry":
            yield _warning(
                name,
                "14(1)",
                f"Pokazivač brzine pripada ulaznom signalu, a {name} to nije.",
                f"A speed indicator belongs on an entry signal, and {name} is not one.",
            )
        if signal.departure_light and signal.group:
            yield _warning(
                name,
                "52(20)",
                f"Svjetlosni »Polazak« ide uz kolosiječne izlazne signale, a {name} je skupinski.",
                f"The »Polazak« light goes with track exit signals, and {name} is a group signal.",
            )


def warnings(layout: Layout) -> tuple[Reason, ...]:
    """Only signals of the Croatian rulebook are held to it."""
    found = [*spacing(layout), *fittings(layout)]
    for route in layout.routes.values():
        found += [*protected_point(layout, route), *speed_indicator(layout, route)]
        found += speed_boards(layout, route)
    for signal in layout.signals.values():
        found += [*reporting_distance(layout, signal), *shunting_limit(layout, signal)]
    croatian = (w for w in found if layout.signals[w.element].system.rulebook == CROATIAN)
    return tuple(dict.fromkeys([*croatian, *boards.warnings(layout)]))
