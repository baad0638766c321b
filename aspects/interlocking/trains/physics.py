"""How a train answers its lever. Training assumption 35; the figures are in vehicles.yaml.

Speeds are in mm/s and accelerations in mm/s², unless a name says km/h.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from math import ceil

import yaml

from aspects.interlocking.layout import Layout
from aspects.interlocking.state import Controls, Train
from aspects.interlocking.systems import DATA, LOADER
from aspects.interlocking.trains.duties import fed
from aspects.interlocking.trains.limits import velocity
from aspects.interlocking.trains.surroundings import brake_reserve, drag
from aspects.interlocking.trains.way import METRE
from aspects.text import Text

NOTCHES = 4  # of power, and as many of the service brake
FULL = 1000  # full power or full service braking, in per mille
EMERGENCY = 1300  # per mille of full service braking
POWER_SECONDS = 2  # from none to full
USED_SHARE = 0.9  # of the braking distance, in a stop from line speed


@dataclass(frozen=True, slots=True)
class Vehicle:
    name: Text
    longest: int
    pull: int
    fades_from: int
    brake: int
    applies: int
    releases: int


@cache
def vehicles() -> Mapping[str, Vehicle]:
    """Return the kinds of train, shortest first."""
    rows = yaml.load((DATA / "vehicles.yaml").read_text(encoding="utf-8"), LOADER)
    return {kind: Vehicle(**(row | {"name": Text(**row["name"])})) for kind, row in rows.items()}


def vehicle_of(train: Train) -> Vehicle:
    """Return its kind. Any train has a freight crew until told otherwise, so that says nothing."""
    if train.crew.kind in ("railcar", "passenger"):
        return vehicles()[train.crew.kind]
    fitting = (vehicle for vehicle in vehicles().values() if train.length <= vehicle.longest)
    return next(fitting, vehicles()["freight"])


def with_controls(train: Train) -> Train:
    """Return the train as its driver takes it over, with the lever in the middle."""
    return train._replace(controls=Controls(), wanted=0, goal=None)


def with_lever(train: Train, notch: int, emergency: bool = False) -> Train:
    """Return the train with its lever moved. An emergency brake holds until the train stands."""
    controls = train.controls or Controls()
    if emergency or (controls.emergency and train.velocity):
        return train._replace(controls=controls._replace(lever=-NOTCHES, emergency=True))
    return train._replace(controls=controls._replace(lever=notch, emergency=False))


def service_braking(layout: Layout, vehicle: Vehicle) -> int:
    """Return the full service brake: the vehicle's own, or the more that this line demands."""
    rate = vehicle.brake
    for kmh, metres in layout.braking_norms:
        speed = velocity(kmh)
        room = USED_SHARE * metres * METRE - speed * vehicle.applies / 2
        rate = max(rate, ceil(speed**2 / (2 * room)))
    return rate + brake_reserve(layout)


def _resistance(speed: int) -> int:
    """Return what rolling and the air take: 15 mm/s² at a crawl, and 47 at 80 km/h."""
    return 15 + speed**2 // 15_400_000


def _pull(layout: Layout, vehicle: Vehicle, speed: int) -> int:
    """Return full power. A train has as much more as its line's steepest climb takes."""
    fades = velocity(vehicle.fades_from)
    return vehicle.pull * fades // max(speed, fades) + brake_reserve(layout)


def has_power(layout: Layout, train: Train) -> bool:
    connected = train.traction == "diesel" or (train.pantograph and train.breaker)
    return connected and fed(layout, train, train.path[-1][0])


def _next_brake(vehicle: Vehicle, controls: Controls) -> int:
    wanted = EMERGENCY if controls.emergency else max(-controls.lever, 0) * FULL // NOTCHES
    if wanted < controls.brake:
        return max(wanted, controls.brake - ceil(FULL / vehicle.releases))
    rate = ceil(FULL / vehicle.applies) * (2 if controls.emergency else 1)
    return min(wanted, controls.brake + rate)


def respond(layout: Layout, train: Train) -> Train:
    """Return the train once its power and brakes have followed the lever for a second."""
    controls = train.controls
    if controls is None:
        return train
    wanted = max(controls.lever, 0) * FULL // NOTCHES if has_power(layout, train) else 0
    controls = controls._replace(
        power=min(wanted, controls.power + FULL // POWER_SECONDS),
        brake=_next_brake(vehicle_of(train), controls),
    )
    return train._replace(controls=controls).with_crew(
        braked=controls.lever < 0 and not train.velocity
    )


def lever_velocity(layout: Layout, train: Train, controls: Controls) -> int:
    """Return the speed for the next second. A train that stands is held until it is given power."""
    if not (train.velocity or controls.power):
        return 0
    vehicle = vehicle_of(train)
    pull = _pull(layout, vehicle, train.velocity) * controls.power // FULL
    braking = service_braking(layout, vehicle) * controls.brake // FULL
    change = pull - braking - _resistance(train.velocity) - drag(layout, train)
    return max(train.velocity + change, 0)


def slowing_distance(layout: Layout, train: Train, kmh: int = 0) -> int:
    """Return the millimetres in which full service braking, begun now, brings it down to `kmh`.

    The gradient is taken to stay as it is under the train.
    """
    vehicle = vehicle_of(train)
    full = service_braking(layout, vehicle)
    slope = drag(layout, train)
    brake = train.controls.brake if train.controls else 0
    speed = train.velocity
    distance = 0
    while speed > velocity(kmh):
        brake = min(brake + ceil(FULL / vehicle.applies), FULL)
        speed = max(speed - full * brake // FULL - _resistance(speed) - slope, 0)
        distance += speed
    return distance
