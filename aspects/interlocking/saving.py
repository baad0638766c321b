"""A state as JSON, and back."""

import json
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from aspects.interlocking.instructions import FORMS
from aspects.interlocking.layout import Layout
from aspects.interlocking.staff.signs import staff_signs
from aspects.interlocking.state import Controls, Lock, State, Train
from aspects.interlocking.trains.orders import MAX_TRAINS
from aspects.interlocking.trains.physics import EMERGENCY, FULL, NOTCHES
from aspects.text import Text

FORMAT = 1
MAX_BYTES = 1_000_000


class StateError(ValueError):
    def __init__(self, hr: str, en: str) -> None:
        super().__init__(en)
        self.text = Text(hr, en)


def _plain(value: object) -> Any:
    if isinstance(value, tuple) and hasattr(value, "_asdict"):
        return {key: _plain(item) for key, item in value._asdict().items()}
    if isinstance(value, tuple | frozenset):
        return [_plain(item) for item in (value if isinstance(value, tuple) else sorted(value))]
    return value


def dump_state(layout: Layout, state: State) -> str:
    """Equal states give equal text."""
    saved = {"format": FORMAT, "layout": layout.fingerprint, "state": _plain(state)}
    return json.dumps(saved, ensure_ascii=False, separators=(",", ":"))


@cache
def _adapter() -> TypeAdapter[State]:
    return TypeAdapter(State)


def _lock_fits(layout: Layout, lock: Lock) -> bool:
    route = layout.routes.get(lock.route)
    return (
        route is not None
        and len(lock.posts) == len(route.posts)
        and route.shunting == (lock.mode == "shunt")
        and -1 <= lock.overlap < len(route.overlaps)
        and 0 <= lock.released <= lock.entered <= len(route.detection)
        and min(lock.overlap_timer, lock.cancel_timer, lock.emergency_timer) >= 0
    )


def _can_mishear(part: str, word: str) -> bool:
    return part in ("at", "to") or (part == "speed" and word.isdecimal() and len(word) < 4)


def _controls_fit(controls: Controls) -> bool:
    return (
        abs(controls.lever) <= NOTCHES
        and 0 <= controls.power <= FULL
        and 0 <= controls.brake <= EMERGENCY
    )


def _train_fits(layout: Layout, state: State, train: Train) -> bool:
    return (
        bool(train.path)
        and all(
            name in state.occupied and 0 <= leg < len(layout.sections[name].legs)
            for name, leg in train.path
        )
        and min(train.length, train.top_speed) > 0
        and min(train.head, train.velocity, train.wanted or 0) >= 0
        and (train.controls is None or _controls_fit(train.controls))
        and all(marker in layout.markers for marker in train.duties)
        and train.crew.sign in (None, *staff_signs())
        and min(train.crew.timer, train.crew.west, train.crew.east) >= 0
        and all(passage.crossing in layout.crossings for passage in train.passages)
        and all(call.section in layout.sections for call in train.calls)
        and all(end in ("head", "tail") for end, _ in train.signs)
        and all({i.sent.number, i.heard.number} <= FORMS.keys() for i in train.instructions)
        and (train.mishears is None or _can_mishear(*train.mishears))
    )


def _misfit(layout: Layout, state: State) -> str | None:
    """The first part of the state that the layout cannot have."""
    devices = {*layout.switches, *layout.crossings}
    if not state.marked <= state.occupied <= layout.sections.keys():
        return "occupied"
    fitting = {
        "thrown": state.thrown <= layout.switches.keys(),
        "closed": state.closed <= layout.crossings.keys(),
        "moving": all(name in devices and left > 0 for name, left in state.moving),
        "turned": state.turned <= layout.lines.keys(),
        "faults": all(
            name in {"lost": devices, "occupied": state.occupied}.get(fault, layout.signals)
            for name, fault in state.faults
        ),
        "called": state.called <= layout.blocks.keys(),
        "held": state.held <= layout.standing.keys(),
        "withdrawn": state.withdrawn <= layout.markers.keys(),
        "humps": all(
            name in layout.markers and sign in staff_signs() for name, sign in state.humps
        ),
        "locks": all(_lock_fits(layout, lock) for lock in state.locks),
        "trains": len({train.name for train in state.trains}) == len(state.trains) <= MAX_TRAINS
        and all(_train_fits(layout, state, train) for train in state.trains),
    }
    return next((part for part, fits in fitting.items() if not fits), None)


def load_state(layout: Layout, text: str | bytes) -> State:
    """Raises StateError for anything but a state that `dump_state` saved for this layout."""
    if len(text) > MAX_BYTES:
        raise StateError("Spremljeno stanje veće je od 1 MB.", "The saved state is over 1 MB.")
    try:
        saved = json.loads(text)
    except (ValueError, RecursionError):
        saved = None
    if not isinstance(saved, dict) or saved.get("format") != FORMAT:
        raise StateError(
            "To nije spremljeno stanje u podržanom formatu.",
            "This is not a saved state in a supported format.",
        )
    if saved.get("layout") != layout.fingerprint:
        raise StateError(
            "Stanje je spremljeno za drugu shemu ili za drugu inačicu ove.",
            "The state was saved for another layout, or another version of this one.",
        )
    try:
        state = _adapter().validate_python(saved.get("state"))
        part = _misfit(layout, state)
    except ValidationError as invalid:
        part = ".".join(map(str, invalid.errors()[0]["loc"]))[:60] or "state"
    if part:
        raise StateError(
            f"Spremljeno stanje je oštećeno: {part}.", f"The saved state is damaged: {part}."
        )
    return state
