"""A person in a driver's seat: where their drive stands, and what they are told of it."""

from dataclasses import dataclass
from functools import cached_property

from django.utils.translation import gettext_lazy

from aspects import interlocking as il
from aspects.interlocking.trains.radio import being_read
from aspects.text import Text
from quizzes.live.railway.state import World, train_of, train_seat
from quizzes.live.railways import Situation
from quizzes.scenarios.cab import desk
from quizzes.scenarios.cab.live import REPLIES
from quizzes.scenarios.cab.step_answer import reaches_the_cab
from quizzes.scenarios.runner import Note

RETOLD_SECONDS = 5  # before a driver's last sign of life, whose news a reload must not lose

# The phases in which there is something to say.
STATUSES = {
    "lent": gettext_lazy(
        "The instructor has taken over your train. Watch, and be ready to get it back."
    ),
    "briefing": gettext_lazy(
        "Read your briefing. The railway begins when the instructor starts its clock, "
        "and your train may then be moving at once."
    ),
    "paused": gettext_lazy(
        "The instructor has paused the railway. Be ready: your train goes on as it was."
    ),
    "coming": gettext_lazy(
        "Your train has not come yet. Keep this page open: its cab appears by itself, "
        "and the train may be moving by then."
    ),
    "gone": gettext_lazy(
        "Your train has left the railway, so your drive is over. "
        "Stay here for another seat or the debrief."
    ),
    "halted": gettext_lazy(
        "Your train is halted after an incident. Wait for the instructor to put it back in service."
    ),
    "checking": gettext_lazy(
        "You have read the instruction back. Do not move until the dispatcher confirms it."
    ),
}
DROPPED = Text(
    "Niste se javljali, pa je vlak zakočen. Pogledajte prugu i otkočite ručicom kad smijete dalje.",
    "You were not heard from, so the brake was applied. Look at the line, and release it with the "
    "lever when you may go on.",
)


def _as_told(note: Note) -> Note:
    """Return a note as its driver gets it. The dispatcher's last word waits to be read."""
    if note.code == "driver-dropped":
        return note.model_copy(update={"text": DROPPED})
    if note.code in ("instruction-accepted", "instruction-rejected"):
        return note.model_copy(update={"kind": "message"})
    return note


@dataclass(frozen=True)
class Driver:
    situation: Situation
    name: str  # the train's
    lent: bool = False  # the instructor has taken the seat, and they only watch

    @property
    def world(self) -> World:
        return self.situation.world

    @property
    def seat(self) -> str:
        return train_seat(self.name)

    @property
    def train(self) -> il.Train | None:
        return self.world.engine.train(self.name) if self.name in self.world.cabs else None

    @cached_property
    def phase(self) -> str:
        """One of STATUSES, or else "ordered" or "driving"."""
        world, train = self.world, self.train
        if self.lent:
            return "lent"
        if not world.started:
            return "briefing"
        if train is None:
            return "gone" if self.name in world.trains else "coming"
        if world.paused:
            return "paused"
        if train.halted:
            return "halted"
        if order := world.orders.get(self.name):
            return "checking" if order.read_back else "ordered"
        return "driving"

    @property
    def status(self) -> str:
        return str(STATUSES.get(self.phase, ""))

    @property
    def equipment(self) -> desk.Equipment:
        """That of a train which is not here is taken from the scenario."""
        if self.train:
            return desk.equipment_of(self.train)
        planned = (train for train in self.situation.script.file.trains if train.name == self.name)
        return desk.Equipment(electric=all(train.traction != "diesel" for train in planned))

    @property
    def cab_key(self) -> str:
        """Differs whenever the page would be another."""
        electric, shunts = self.equipment
        return f"{self.situation.railway.number} {self.name} {electric:d}{shunts:d}"

    @property
    def sheet_key(self) -> str:
        """Differs whenever the sheet must be drawn again. Mere news leaves its reader in peace."""
        papers = self.train.instructions if self.train else ()
        serials = [str(issued.serial) for issued in papers]
        return " ".join([self.phase, str(self.world.paused), *serials])

    @property
    def last_heard(self) -> int:
        """The number of the entry after which a page that has just been opened is told all."""
        since = self.world.seats[self.seat].heard - RETOLD_SECONDS
        unheard = (entry for entry in self.situation.news(self.seat) if entry.at >= since)
        return next((entry.number - 1 for entry in unheard), self.world.entries)

    def notes(self, after: int = 0) -> list[Note]:
        """Return what the driver is told of the entries after that one, oldest first."""
        entries = self.situation.news(self.seat, after)
        notes = (_as_told(note) for entry in entries for note in entry.notes)
        return [note for note in notes if reaches_the_cab(note)]

    def replies(self) -> list[Note]:
        """Return what was last said to the driver's answer to the instruction that still waits."""
        if not (self.train and being_read(self.train)):
            return []
        notes = [note for entry in self.situation.news(self.seat) for note in entry.notes]
        codes = ("instructed", "read-back", "rejected-wrongly", *REPLIES)
        last = [note for note in notes if note.code in codes][-1:]
        return [note for note in last if note.code != "instructed"]


def driver_of(situation: Situation, person: int) -> Driver | None:
    """Return None unless the person holds a train's seat, or is to get one back."""
    world = situation.world
    for seat, holder in world.seats.items():
        name = train_of(seat)
        if name and not world.ended and person in (holder.person, holder.lender):
            return Driver(situation, name, lent=holder.person != person)
    return None
