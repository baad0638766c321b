"""Running too fast, and where the speed that was exceeded comes from."""

from aspects.interlocking.events import Log
from aspects.interlocking.layout import Layout
from aspects.interlocking.reasons import Wording, signalling
from aspects.interlocking.state import Limit, Train
from aspects.interlocking.trains.limits import permitted

LINE_SPEED = Wording(
    signalling("2(9), 2(12)"),
    "Vlak {1} vozi {2} km/h, a dopuštena brzina na ovom dijelu pruge je {3} km/h.",
    "Train {1} is running at {2} km/h, and the line speed here is {3} km/h.",
)
TOP_SPEED = Wording(
    signalling("2(12)"),
    "Vlak {1} vozi {2} km/h, a najveća dopuštena brzina tog vlaka je {3} km/h.",
    "Train {1} is running at {2} km/h, and its own top speed is {3} km/h.",
)
SWITCH_SPEED = Wording(
    signalling("2(10)"),
    "Vlak {1} vozi {2} km/h, a brzina preko ove skretnice ograničena je na {3} km/h.",
    "Train {1} is running at {2} km/h, and the speed over this switch is restricted to {3} km/h.",
)


def _unsigned(layout: Layout, train: Train, limit: Limit) -> Wording | None:
    """Return the words for a limit that no sign or order has set; None for any other."""
    if limit.rule or limit in train.limits or limit.element not in train.sections:
        return None
    if limit.speed == layout.speed_in(limit.element, train.direction):
        return LINE_SPEED
    return TOP_SPEED if limit.speed == train.top_speed else SWITCH_SPEED


def watch_speed(layout: Layout, train: Train, log: Log) -> Train:
    """Return the train, marked while it is too fast. Each spell of that is reported once."""
    limit = permitted(layout, train)
    speeding = train.speed > limit.speed + (0 if train.speeding else train.tolerance)
    if speeding and not train.speeding:
        wording = None if train.crew.kind == "wagons" else _unsigned(layout, train, limit)
        rule = str(wording.basis) if wording else limit.rule
        speeds = (train.speed, limit.speed)
        log.add("overspeed", limit.element, train.name, *speeds, rule=rule, wording=wording)
    return train if speeding == train.speeding else train._replace(speeding=speeding)
