"""What each sign of the staff demands, read from aspects/data."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import yaml

from aspects.interlocking.events import Log
from aspects.interlocking.reasons import signalling
from aspects.interlocking.state import Stage, Train
from aspects.interlocking.systems import DATA, LOADER

HORN = "pazi"
STOP = "rucni-stoj"
READY = "spremno-za-polazak"
DEPART = "polazak"
# The groups of signs that may fill a slot of a command.
GIVEN_BY = {
    "SIGN": ("departure", "shunting", "brake-test", "horn"),
    "SOUND": ("horn",),
    "PUSH": ("hump",),
}


@dataclass(frozen=True, slots=True)
class StaffSign:
    entry: str
    group: str  # departure, crew, shunting, brake-test, horn or hump
    name: str
    does: str  # dispatch, pass, move, slow, stop, kick, brake, release or tell
    rule: str
    after: Stage = ""  # the stage of departure at which it is due
    begins: Stage = ""
    way: str | None = None  # forward or back; towards or away from the signal that shows it
    speed: int | None = None  # km/h; None is the layout's shunting speed
    metres: int | None = None

    def report(self, log: Log, kind: str, train: Train) -> None:
        """Add an event about this sign and the train."""
        log.add(kind, train.name, train.name, self.name, rule=self.rule, entry=self.entry)


@cache
def staff_signs() -> Mapping[str, StaffSign]:
    """Return them by catalogue id."""
    groups = yaml.load((DATA / "hr-2015" / "staff.yaml").read_text(encoding="utf-8"), LOADER)
    return {
        entry: StaffSign(entry, group, **(row | {"rule": signalling(row["rule"])}))
        for group, rows in groups.items()
        for entry, row in rows.items()
    }


def signs_of(*groups: str) -> tuple[str, ...]:
    """Return the ids of the signs in these groups."""
    return tuple(entry for entry, sign in staff_signs().items() if sign.group in groups)


def dispatchers_signs() -> tuple[str, ...]:
    """Return the signs of departure, and the one that revokes »Polazak« (52(10))."""
    return (*signs_of("departure"), STOP)


def in_force(train: Train) -> StaffSign | None:
    """Return the sign that binds the train now."""
    return staff_signs()[train.crew.sign] if train.crew.sign else None
