"""What the steps of placing the signals share: the drawing, and what has been done to it."""

from dataclasses import dataclass, field

from aspects.interlocking.layout import Direction
from aspects.text import Text
from quizzes.scenarios.stations.editor import geometry, sections
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.network import Piece

MIN_SHARE = 0.15  # of a section's drawing that goes to each part, however short it is in metres


@dataclass
class Work:
    document: Document
    new: set[str] = field(default_factory=set)  # the signals placed so far
    notes: list[Text] = field(default_factory=list)  # what was assumed or changed besides

    def add_signal(self, name: str, entry: Entry) -> None:
        self.document["signals"][name] = entry
        self.new.add(name)

    def cut_off(self, piece: Piece, metres: int, side: Direction, name: str = "") -> str:
        """Make the metres at one end of a plain section a section of their own, and return it."""
        offset = metres if side == "west" else piece.length - metres
        share = min(max(offset / piece.length, MIN_SHARE), 1 - MIN_SHARE)
        point = geometry.point_at(piece.paths[0], share)
        parts = sections.split_at(self.document, piece.section, point, offset, name)
        return parts[side == "east"]
