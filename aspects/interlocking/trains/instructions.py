"""How the European Instructions that a driver has accepted bind the train as it runs."""

from collections.abc import Iterator

from aspects.interlocking.events import Log
from aspects.interlocking.layout import Layout, Marker
from aspects.interlocking.reasons import operating
from aspects.interlocking.state import Instruction, Issued, Limit, Train
from aspects.interlocking.trains.way import METRE, Spot

PASS, STAND, REVOKE, RESTRICT, ON_SIGHT, CROSSING = 1, 3, 4, 5, 6, 8
BESIDE_SIGNAL = 50  # metres within which a red disc belongs to the failed signal behind it
BINDING = operating("C2.3")
PASSING = operating("B2.11")


def in_force(train: Train, *numbers: int) -> list[Instruction]:
    """Return what the driver has accepted, as the driver understood it."""
    accepted = (issued.heard for issued in train.instructions if issued.status != "reading")
    return [instruction for instruction in accepted if instruction.number in numbers]


def without(train: Train, *numbers: int) -> Train:
    kept = (i for i in train.instructions if i.status == "reading" or i.heard.number not in numbers)
    return train._replace(instructions=tuple(kept))


def held(train: Train) -> bool:
    """Whether it must stand: by order, or while its driver writes an instruction down."""
    reading = any(issued.status == "reading" for issued in train.instructions)
    return reading or bool(in_force(train, STAND))


def runs_on_sight(train: Train) -> bool:
    return bool(in_force(train, ON_SIGHT))


def cleared_over(train: Train, crossing: str) -> bool:
    return any(instruction.at == crossing for instruction in in_force(train, CROSSING))


def belongs_to(layout: Layout, marker: Marker, name: str | None) -> bool:
    """Whether a marker stands at the signal of that name, as the red disc of art. 7(1) does."""
    signal = layout.signals.get(name or "")
    if signal is None or signal.section != marker.section:
        return False
    return abs(signal.offset - marker.offset) <= BESIDE_SIGNAL


def covers(layout: Layout, train: Train, marker: Marker) -> bool:
    """Whether an instruction to pass a signal takes the train past this marker too."""
    return any(belongs_to(layout, marker, passing.at) for passing in in_force(train, PASS))


def ordered_limits(train: Train) -> list[Limit]:
    """Return the restrictions that have begun and whose end the head has not reached."""
    begun = (issued.heard for issued in train.instructions if issued.status == "begun")
    return [Limit(train.path[-1][0], told.speed or 0, 0, None, BINDING) for told in begun]


def ordered_targets(train: Train, ahead: list[Spot]) -> Iterator[tuple[int, int]]:
    """Yield the distance to each place where an instruction sets a speed, and that speed."""
    for instruction in in_force(train, RESTRICT, ON_SIGHT, CROSSING):
        for spot in ahead:
            if spot.name == instruction.at and instruction.speed:
                yield spot.distance, instruction.speed


def _cross(train: Train, instruction: Instruction, spot: Spot, log: Log) -> None:
    """TSI OPE B2.7.2(3): the train may speed up as soon as its head is over."""
    if train.speed > (instruction.speed or 0) + train.tolerance:
        log.add(
            "overspeed", spot.name, train.name, train.speed, instruction.speed or 0, rule=BINDING
        )


def follow(train: Train, spot: Spot, log: Log) -> Train:
    """Return the train once its head has met a place that an instruction may name."""
    kept: list[Issued] = []
    for issued in train.instructions:
        told, here = issued.heard, issued.status != "reading" and issued.heard.at == spot.name
        if here and told.number == CROSSING:
            _cross(train, told, spot, log)
        elif issued.status == "begun" and told.to == spot.name:
            end = spot.distance + train.length * METRE
            limit = Limit(spot.name, told.speed or 0, 0, end, BINDING)
            train = train._replace(limits=(*train.limits, limit))
        else:
            kept.append(issued._replace(status="begun") if here and told.to else issued)
    return train._replace(instructions=tuple(kept))


def watch_standstill(before: Train, train: Train, log: Log) -> None:
    if train.velocity and not before.velocity and held(train):
        log.add("moved-against-order", train.path[-1][0], train.name, rule=BINDING)
