"""What the log keeps of a drive in real time."""

from typing import Any, NamedTuple

from aspects.catalogue.base import Record


class Input(NamedTuple):
    """Something that the driver did, `at` seconds into the run."""

    at: float
    control: str  # lever, emergency, horn, sound, pantograph, breaker or way
    value: bool | int | str | None = None


class Sample(NamedTuple):
    """The train at a whole second."""

    place: float  # metres run since the start
    speed: int  # km/h
    permitted: int
    lever: int  # during the second before; one notch beyond full braking is the emergency brake


class Sighting(NamedTuple):
    """A sign, or a new aspect of it, at the second in which it could first be seen."""

    at: int
    name: str
    kind: str
    entry: str | None
    place: float  # of the sign, as the train's own is counted
    duty: str | None
    speed: int | None  # the km/h that it demands, if it demands any; 0 is a stop


class Stretch(Record):
    """The drive since the entry before, and the run's stored state at its end."""

    samples: tuple[Sample, ...] = ()
    inputs: tuple[Input, ...] = ()  # each at the second in which it took effect
    sightings: tuple[Sighting, ...] = ()
    state: dict[str, Any] | None = None
