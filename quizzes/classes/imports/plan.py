"""What an import would do. The preview, the import and the command line all show this."""

from collections import Counter
from dataclasses import dataclass
from enum import Enum, auto
from typing import Generic, TypeVar

from django.utils.translation import pgettext

Thing = TypeVar("Thing")


class Outcome(Enum):
    NEW = auto()
    CHANGED = auto()
    ENROLLED = auto()
    PRESENT = auto()
    REPEATED = auto()

    @property
    def label(self) -> str:
        return {
            Outcome.NEW: pgettext("import", "new"),
            Outcome.CHANGED: pgettext("import", "changed"),
            Outcome.ENROLLED: pgettext("import", "added with their account"),
            Outcome.PRESENT: pgettext("import", "already there"),
            Outcome.REPEATED: pgettext("import", "repeated, skipped"),
        }[self]


@dataclass
class Line(Generic[Thing]):
    number: int
    thing: Thing
    outcome: Outcome = Outcome.NEW
    note: str = ""

    @property
    def acts(self) -> bool:
        return self.outcome not in (Outcome.PRESENT, Outcome.REPEATED)


@dataclass(frozen=True)
class Plan(Generic[Thing]):
    lines: list[Line[Thing]]
    notes: list[str]

    def things(self, outcome: Outcome) -> list[Thing]:
        return [line.thing for line in self.lines if line.outcome is outcome]

    @property
    def acts(self) -> bool:
        return any(line.acts for line in self.lines)

    @property
    def summary(self) -> str:
        counts = Counter(line.outcome for line in self.lines)
        return "; ".join(f"{one.label}: {counts[one]}" for one in Outcome if counts[one])
