"""Who looks at the railway, and in which seat their commands are given."""

from dataclasses import dataclass
from functools import cached_property

from aspects import interlocking as il
from aspects.interlocking.state import current
from quizzes.live.automatic.territory import Station, Territory, territory_of
from quizzes.live.models import Room
from quizzes.live.railway.authority import objection
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER, station_seat, train_of
from quizzes.live.railways import NoRailway, Situation, attend

# What an instructor does to the railway from outside it, whichever seat they hold.
OVERSEERS_VERBS = frozenset(
    {"fail", "repair", "occupy", "clear", "carry", "train", "arrive", "remove", "recover"}
)


@dataclass(frozen=True)
class Viewer:
    situation: Situation
    person: int | None  # None for the projector

    @property
    def layout(self) -> il.Layout:
        return self.situation.script.layout

    @property
    def territory(self) -> Territory:
        return territory_of(self.layout)

    @cached_property
    def engine(self) -> il.State:
        return current(self.layout, self.situation.world.engine)

    @property
    def leads(self) -> bool:
        return self.person == INSTRUCTOR

    @cached_property
    def seat(self) -> str | None:
        return None if self.person is None else self.situation.world.seat_of(self.person)

    @cached_property
    def station(self) -> Station | None:
        """The station that they work, if any."""
        stations = self.territory.stations.values()
        return next((found for found in stations if station_seat(found.key) == self.seat), None)

    @cached_property
    def lent(self) -> str | None:
        """Their seat, while the instructor sits in it."""
        seats = self.situation.world.seats.items() if self.person is not None else ()
        return next((seat for seat, holder in seats if holder.lender == self.person), None)

    @property
    def drives(self) -> bool:
        """Whether their place is in a cab."""
        return train_of(self.seat or self.lent) is not None

    def seat_for(self, action: str) -> str | None:
        """Return the seat in which they would give an action, or None if they have none for it."""
        if self.leads and action.partition(" ")[0] in OVERSEERS_VERBS:
            return OVERSEER
        return self.seat if self.station else None

    def may(self, action: str) -> bool:
        """Return whether it is theirs to try. The interlocking may still refuse it."""
        seat = self.seat_for(action)
        if seat is None:
            return False
        verb, *words = action.split()
        command = il.Command(verb, tuple(words))
        return objection(self.situation.script, self.situation.world, seat, command) is None


def running_viewer(room: Room, person: int | None) -> Viewer | None:
    """Return the person before the railway as it is now, or None unless one is running."""
    if room.activity != Room.Activity.RAILWAY:
        return None
    try:
        situation = attend(room.pk, person)
    except NoRailway:
        return None
    return None if situation.world.ended else Viewer(situation, person)
