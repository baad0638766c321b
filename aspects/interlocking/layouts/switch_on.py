"""Find where trains switch each crossing on (Signalni pravilnik 35 and 37)."""

from collections.abc import Iterator
from dataclasses import replace

from aspects.interlocking.layout import (
    SIDES,
    Crossing,
    Layout,
    Marker,
    Signal,
    SwitchOn,
    opposite,
)
from aspects.interlocking.layouts.walks import Met, legs_from, things_from

BOARD = "ukljucna-tocka-ocekuj-kontrolni-signal"
REMOTE_BOARD = "ukljucna-tocka-s-daljinskom-kontrolom"


def prescribed_metres(layout: Layout, signal: Signal) -> int:
    """Art. 37(10): from the switch-on point to the control signal, twice the line speed."""
    return 2 * layout.sections[signal.section].speed


def board_before(layout: Layout, signal: Signal) -> Met | None:
    """Return a control signal's switch-on board, unless another control signal is nearer."""
    for met in things_from(layout, signal, opposite(signal.direction)):
        thing = met.thing
        if isinstance(thing, Crossing) or thing.direction != signal.direction:
            continue
        if isinstance(thing, Marker) and thing.entry == BOARD:
            return met
        if isinstance(thing, Signal) and thing.kind == "control":
            return None
    return None


def _point_before(layout: Layout, signal: Signal) -> tuple[tuple[str, ...], int]:
    """Return the sections from a control signal back to its switch-on point, and its offset."""
    if board := board_before(layout, signal):
        return board.sections, board.thing.offset
    back, wanted = opposite(signal.direction), prescribed_metres(layout, signal)
    sections: tuple[str, ...] = ()
    for near_end, leg in legs_from(layout, signal.section, signal.offset, back):
        sections += (leg.section,)
        length = layout.sections[leg.section].length
        inside = min(wanted - near_end, length)
        if near_end + length >= wanted:
            break
    return sections, inside if back == "east" else length - inside


def _by_control_signals(layout: Layout) -> Iterator[tuple[str, SwitchOn]]:
    for signal in layout.signals.values():
        if signal.kind != "control":
            continue
        ahead = things_from(layout, signal, signal.direction)
        if road := next((met for met in ahead if met.thing.name == signal.subject), None):
            behind, offset = _point_before(layout, signal)
            sections = (*behind[:0:-1], *road.sections)
            point = SwitchOn(signal.direction, sections, offset, road.thing.offset, signal.name)
            yield road.thing.name, point


def _by_train(thing: Signal | Marker | Crossing) -> bool:
    return isinstance(thing, Crossing) and thing.operated_by == "train"


def _by_remote_boards(layout: Layout) -> Iterator[tuple[str, SwitchOn]]:
    """A board serves the next crossing. Either may be on a branch, so both ends are tried."""
    for board in layout.markers.values():
        ahead = things_from(layout, board, board.direction) if board.entry == REMOTE_BOARD else ()
        if road := next((met for met in ahead if _by_train(met.thing)), None):
            point = SwitchOn(board.direction, road.sections, board.offset, road.thing.offset)
            yield road.thing.name, point
    tracks = [track for crossing in layout.crossings.values() for track in crossing.tracks]
    for track in filter(_by_train, tracks):
        for direction in SIDES:
            for _, thing, sections in things_from(layout, track, opposite(direction)):
                if _by_train(thing):
                    break
                if not isinstance(thing, Marker) or thing.direction != direction:
                    continue
                if thing.entry == REMOTE_BOARD:
                    yield (
                        track.name,
                        SwitchOn(direction, sections[::-1], thing.offset, track.offset),
                    )
                    break


def with_switch_ons(layout: Layout) -> Layout:
    found: dict[str, dict[SwitchOn, None]] = {name: {} for name in layout.crossings}
    for name, point in (*_by_control_signals(layout), *_by_remote_boards(layout)):
        found[name][point] = None
    crossings = {
        name: replace(crossing, switch_ons=tuple(found[name]))
        for name, crossing in layout.crossings.items()
    }
    return replace(layout, crossings=crossings)
