"""Call-on at a block signal (Signalni pravilnik 6(36)), and over a false occupation (6(31))."""

from collections.abc import Iterable

from aspects.interlocking import setting
from aspects.interlocking.commands import Command
from aspects.interlocking.events import Log
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Layout, Signal
from aspects.interlocking.plans import plan_for
from aspects.interlocking.reasons import DIRECTIONS, Reason
from aspects.interlocking.refusals import refusal
from aspects.interlocking.state import State, consent


def _against(layout: Layout, state: State, signal: Signal, waived: Iterable[str]) -> list[Reason]:
    """Training assumption 23: what keeps a block signal from showing a call-on."""
    block, signals = layout.blocks[signal.name], Indications(layout, state)
    occupied = state.occupied.difference(waived)
    reasons = [refusal("line-occupied", name) for name in block.sections if name in occupied]
    if consent(layout, state, block.line) != signal.direction:
        reasons.append(refusal("no-consent", block.line, DIRECTIONS[signal.direction]))
    aspect = signal.system.call_on
    if aspect is None or signals.degraded(signal, aspect) != aspect:
        reasons.append(refusal("no-call-on", signal.name))
    elif signals.block_clear(signal):
        reasons.append(refusal("call-on-needless", signal.name))
    return reasons


def _false_ones(state: State, sections: Iterable[str]) -> tuple[str, ...]:
    return tuple(name for name in dict.fromkeys(sections) if state.falsely_occupied(name))


def false_occupations(layout: Layout, state: State, command: Command) -> tuple[str, ...]:
    """Return the falsely occupied sections that stand in the way of a `callon` command."""
    start, target = command.words[:2]
    if start in layout.blocks:
        return _false_ones(state, layout.blocks[start].sections)
    sections: list[str] = []
    for route in plan_for(layout, "callon", start, target, command.option("via")):
        sections += route.sections[: route.track]
        sections += [name for flank in route.flanks for name in flank.sections]
        sections += route.block.sections if route.block else ()
    return _false_ones(state, sections)


def _at_block_signal(
    layout: Layout, state: State, command: Command, waived: tuple[str, ...], log: Log
) -> State | list[Reason]:
    start, target = command.words[:2]
    block = layout.blocks[start]
    if target not in (block.line, block.signal) or command.option("via"):
        return [refusal("no-route", start, target)]
    if start in state.called:
        return [refusal("called-on", start)]
    if reasons := _against(layout, state, layout.signals[start], waived):
        return reasons
    log.add("signal-cleared", start)
    return state._replace(called=state.called | {start})


def call_on(layout: Layout, state: State, command: Command, log: Log) -> State | list[Reason]:
    """`confirm` says that the sections were seen to be free, and is counted."""
    start, confirmed = command.words[0], command.confirmed
    false_ones = false_occupations(layout, state, command)
    waived = false_ones if confirmed else ()
    if start in layout.blocks:
        result = _at_block_signal(layout, state, command, waived, log)
    else:
        result = setting.set_route(layout, state, command, log, waived)
    if isinstance(result, list):
        return result + [refusal("unconfirmed", name) for name in false_ones if not confirmed]
    if not confirmed:
        return result
    if not waived:
        return [refusal("nothing-to-confirm", start)]
    count = result.confirmed_call_ons + 1
    log.add("call-on-confirmed", start, None, ", ".join(waived), count)
    return result._replace(confirmed_call_ons=count)


def withdraw(state: State, signal: str, log: Log) -> State:
    log.add("signal-replaced", signal)
    return state._replace(called=state.called - {signal})


def review(layout: Layout, state: State, log: Log) -> State:
    """A block signal's call-on serves one train, and goes out when a condition is lost."""
    for name in sorted(state.called):
        signal = layout.signals[name]
        waived = _false_ones(state, layout.blocks[name].sections)
        if reasons := _against(layout, state, signal, waived):
            mended = reasons[0].kind == "call-on-needless"
            state = withdraw(state, name, Log() if mended else log)
    return state
