"""What an import would do. The preview, the import and the command line all show this."""

from collections import Counter
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Generic, TypeVar

from django.utils.translation import pgettext

from quizzes.classes.imports.problems import Finding, in_rows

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
    remarks: list[str] = field(default_factory=list)  # what somebody should check
    note: str = ""  # what else the import does
    thumbnail: str = ""  # the address of its photo, for the preview

    @property
    def acts(self) -> bool:
        return self.outcome not in (Outcome.PRESENT, Outcome.REPEATED)


@dataclass(frozen=True)
class Plan(Generic[Thing]):
    lines: list[Line[Thing]]
    notes: list[str]  # how the file was read
    other_remarks: list[Finding]  # on rows that have no line: the header, and those skipped

    @property
    def remarks(self) -> list[Finding]:
        """Return all of them, by row."""
        on_lines = [(line.number, remark) for line in self.lines for remark in line.remarks]
        return sorted([*self.other_remarks, *on_lines], key=lambda finding: finding[0])

    @property
    def doubtful(self) -> list[Line[Thing]]:
        return [line for line in self.lines if line.remarks]

    def things(self, outcome: Outcome) -> list[Thing]:
        return [line.thing for line in self.lines if line.outcome is outcome]

    @property
    def apart(self) -> list[str]:
        """Return the remarks that no line shows, each after its row's number."""
        return in_rows(self.other_remarks)

    @property
    def acts(self) -> bool:
        return any(line.acts for line in self.lines)

    @property
    def summary(self) -> str:
        counts = Counter(line.outcome for line in self.lines)
        return "; ".join(f"{kind.label}: {counts[kind]}" for kind in Outcome if counts[kind])
