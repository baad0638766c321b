"""What a marker demands of one train. The demands themselves are data, in aspects.yaml."""

from aspects.interlocking.layout import Layout, Marker
from aspects.interlocking.signs import way_over
from aspects.interlocking.state import State, Train
from aspects.interlocking.systems import Duty
from aspects.interlocking.trains.calls import stopping_board
from aspects.interlocking.trains.instructions import covers
from aspects.interlocking.trains.way import next_leg

MAX_SECTIONS_TO_SWITCH = 3


def _bound(train: Train, duty: Duty) -> bool:
    if train.crew.kind == "wagons" and duty.does not in ("stop", "limit"):
        return False  # They have no driver, horn or pantograph.
    if duty.exempt and train.traction in (duty.exempt, "electric"):
        return False
    return {
        "all": True,
        "train": not train.shunting,
        "shunting": train.shunting,
        "electric": train.traction != "diesel",
        "raised": train.draws_power,
    }[duty.binds]


def _way_beyond(layout: Layout, state: State, marker: Marker) -> str | None:
    """Return where the first switch beyond a marker leads."""
    leg = layout.sections[marker.section].legs[0]
    for _ in range(MAX_SECTIONS_TO_SWITCH):
        onward = next_leg(layout, state, leg, marker.direction)
        if onward is None:
            return None
        if onward.switches:
            return way_over(layout, state, onward.switches[0][0], marker.direction)
        leg = onward
    return None


def _on_its_way(layout: Layout, state: State, marker: Marker, duty: Duty) -> bool:
    """With no switch to tell the ways apart, the sign holds for all (art. 3(27))."""
    way = _way_beyond(layout, state, marker)
    if way is None:
        return True
    if duty.way == "straight":
        return way == "straight"
    return way == marker.shows["side"] if "side" in marker.shows else way in ("left", "right")


def demand(layout: Layout, state: State, train: Train, name: str) -> Duty | None:
    """Return the duty that a marker lays on this train now, or None if it asks nothing of it."""
    marker = layout.markers[name]
    duty = layout.duty(name)
    if duty is None or marker.invalid or name in state.withdrawn or not _bound(train, duty):
        return None
    if duty.way and not _on_its_way(layout, state, marker, duty):
        return None
    if duty.does == "call" and stopping_board(layout, state, train) != name:
        return None
    if duty.does == "stop" and covers(layout, train, marker):
        return None
    return duty


def fed(layout: Layout, train: Train, section: str) -> bool:
    """Whether a section has a wire that suits the train. A diesel needs none."""
    wire = layout.sections[section].wire
    if train.traction == "diesel":
        return True
    return wire is not None and train.traction in ("electric", wire.lower())


def leaves_station(layout: Layout, behind: str, section: str) -> bool:
    """Whether going from one section to the next takes a movement out onto a line."""
    return bool(layout.sections[section].line) and not layout.sections[behind].line


def unmarked_shunting_limit(layout: Layout, train: Train, behind: str, section: str) -> bool:
    """Where no sign marks the limit of shunting, the start of the line is the limit."""
    if layout.first_duties or not (train.shunting and leaves_station(layout, behind, section)):
        return False
    duties = (
        layout.duty(marker.name)
        for marker in layout.markers.values()
        if marker.section in (behind, section)
        and marker.direction == train.direction
        and not marker.invalid
    )
    return not any(duty and duty.breach == "shunting-limit" for duty in duties)
