"""Which switches and derailers must stay as they lie, and why."""

from collections.abc import Iterable, Iterator

from aspects.interlocking.layout import Layout
from aspects.interlocking.state import Lock, State
from aspects.interlocking.verification.signals import Verdict
from aspects.interlocking.verification.violations import Violation


def held_by(layout: Layout, lock: Lock) -> Iterator[str]:
    """What the route table lists for the part of a route that is not released."""
    route = layout.routes[lock.route]
    for leg in route.legs[lock.released :]:
        yield from (name for name, _ in leg.switches)
        yield from leg.derailers
    if lock.overlap >= 0:
        yield from (name for name, _ in route.overlaps[lock.overlap].switches)
    for flank in route.flanks:
        yield from (name for name, _ in flank.switches if flank.at >= lock.released)


def fixed(layout: Layout, state: State, verdicts: Iterable[Verdict]) -> dict[str, Violation]:
    """The violation that moving each of them would be."""
    found = {}
    for lock in state.locks:
        for name in held_by(layout, lock):
            found[name] = Violation("moved-locked", name, (lock.route,))
    for verdict in verdicts:
        for name in verdict.switches:
            found[name] = Violation("moved-signalled", name, (verdict.signal,))
    for name, switch in layout.switches.items():
        if switch.section in state.occupied:
            found[name] = Violation("moved-occupied", name, (switch.section,))
    return found
