"""Where a shared railway stands. It is stored as it is, so every field has a default."""

from typing import Any, Self

from pydantic import ConfigDict, Field, InstanceOf

from aspects import interlocking as il
from aspects.catalogue.base import Record
from quizzes.scenarios.runner.state import Live, RunState

INSTRUCTOR = -1  # as a person; anybody else is the id of a participant
OVERSEER = "instructor"  # the seat from which the instructor works everything
MAX_SEATS = 20  # that people hold
MAX_SECONDS = 4 * 3600


def station_seat(station: str) -> str:
    return f"station:{station}"


def train_seat(train: str) -> str:
    return f"train:{train}"


def station_of(seat: str | None) -> str | None:
    """Return the station's key, if the seat is a dispatcher's."""
    kind, _, name = (seat or "").partition(":")
    return name if kind == "station" else None


def train_of(seat: str | None) -> str | None:
    """Return the train's name, if the seat is a driver's."""
    kind, _, name = (seat or "").partition(":")
    return name if kind == "train" else None


class Holder(Record):
    """The person in a seat."""

    person: int
    lender: int | None = None  # from whom the instructor has taken it
    heard: int = 0  # the second of their last sign of life
    dropped: bool = False
    number: int = 0  # of a driver's last step with inputs


class Cab(Record):
    """What the driver of a train knows, while a person drives it."""

    live: Live = Live()
    taken: int = 0  # differs whenever the train's odometer starts anew
    told: dict[str, bool] = {}  # by failed crossing that they know of: whether in time to stop


class Order(Record):
    """An instruction that is not confirmed yet. Its text is the engine's."""

    by: str | None = None  # the seat that issued it; None for the scenario
    read_back: bool = False


class World(Record):
    model_config = ConfigDict(defer_build=True)

    run: InstanceOf[RunState] = Field(exclude=True)
    started: bool = False
    paused: bool = True
    ended: bool = False
    completed: bool = False  # the scenario's goals are met
    scripted: bool = False  # a driver's scenario still plays the dispatchers itself
    seats: dict[str, Holder] = {}  # those that people hold
    cabs: dict[str, Cab] = {}  # by train
    takeovers: int = 0
    asked: dict[str, str] = {}  # by line: the station that asks; "" is one beyond the layout
    denied: dict[str, int] = {}  # by line: when its consent was last denied
    orders: dict[str, Order] = {}  # by train
    trains: tuple[str, ...] = ()  # every one that has been on the layout
    overrun: dict[str, str] = {}  # by train: the signal or marker that it passed at stop
    entries: int = 0  # in the log

    @property
    def engine(self) -> il.State:
        return self.run.engine

    @property
    def clock(self) -> int:
        return self.run.clock

    @property
    def running(self) -> bool:
        return not (self.paused or self.ended)

    def person_at(self, seat: str | None) -> int | None:
        """Return who works a seat, or None if it is worked automatically."""
        if seat == OVERSEER:
            return INSTRUCTOR
        holder = self.seats.get(seat or "")
        return holder.person if holder else None

    def seat_of(self, person: int) -> str | None:
        return next((seat for seat, holder in self.seats.items() if holder.person == person), None)

    def stored(self, layout: il.Layout) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_none=True) | {"run": self.run.stored(layout)}

    @classmethod
    def restored(cls, layout: il.Layout, stored: dict[str, Any]) -> Self:
        """Raises StateError if the engine no longer takes the state."""
        return cls.model_validate(stored | {"run": RunState.restored(layout, stored["run"])})
