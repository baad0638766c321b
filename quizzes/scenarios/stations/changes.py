"""One request of the drawing page: an edit, an undo or a redo, and what is selected after it."""

from dataclasses import dataclass, field
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr

from aspects.interlocking.layouts.schema import GROUPS
from aspects.text import Text
from quizzes.scenarios.stations.editor.adjusting import RemoveJoint, SetEnd, SetIntersection
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import ElementId
from quizzes.scenarios.stations.editor.edits import apply, read_edit
from quizzes.scenarios.stations.editor.history import History
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.shapes import shapes
from quizzes.scenarios.stations.editor.signalling.proposal import PlaceSignals
from quizzes.scenarios.stations.editor.trackside import parallel_lines
from quizzes.scenarios.stations.editor.trackside.stretches import MarkStretch

_DROPPED = ("crossings", "platforms", "derailers", "turntables", "signals", "markers")
# These may replace the selected section. What then lies at their place is selected instead.
_AT_A_PLACE = (SetEnd, SetIntersection, RemoveJoint)


class Request(BaseModel):
    """With no edit, undo or redo, it only asks for the side panel and for what is new."""

    model_config = ConfigDict(frozen=True, strict=True, defer_build=True)

    version: int  # the one that the page shows
    key: Annotated[str, Field(pattern=r"^[\w-]{0,40}$")] = ""  # the same when it is sent again
    edit: dict[str, Any] | None = None
    undo: bool = False
    redo: bool = False
    selected: ElementId | None = None

    @property
    def changes(self) -> bool:
        return self.edit is not None or self.undo or self.redo


@dataclass
class Change:
    document: Document
    history: History
    selected: str | None
    notes: list[Text] = field(default_factory=list)


class _PlaceSignalsWithNotes(PlaceSignals):
    """Keeps the proposal's notes, which would otherwise take a second run."""

    _notes: list[Text] = PrivateAttr(default_factory=list)

    def change(self, document: Document) -> None:
        self._notes.extend(self.place(document).notes)


def make(request: Request, before: Document, history: History) -> Change:
    """Return what a request makes of a drawing. Raises RefusedError."""
    notes: list[Text] = []
    successor = None
    if request.edit is None:
        after, history = history.undo(before) if request.undo else history.redo(before)
    else:
        edit = read_edit(request.edit)
        if isinstance(edit, PlaceSignals):
            edit = _PlaceSignalsWithNotes(**edit.model_dump())
            notes = edit._notes
        after = apply(before, edit)
        if after is not before:  # written once, since the history and the database both need it
            after = Document(after.data, after.source())
        history = history.recording(before, after)
        if isinstance(edit, MarkStretch):
            notes = parallel_lines.reminders(before, after)
        elif isinstance(edit, _AT_A_PLACE):
            spots = Network(after).spots(edit.at)
            successor = spots[0].piece.id if spots and request.selected else None
    dropped = request.edit is not None and request.edit["type"] in ("drop", "stretch")
    selected = _dropped(before, after) if dropped else None
    selected = selected or _followed(request.selected, before, after) or successor
    return Change(after, history, selected, notes)


def entry_of(document: Document, element_id: str | None) -> Entry | None:
    """Return an element's entry, or None if the drawing has no such element."""
    group, _, name = (element_id or "").partition("/")
    return document[group].get(name) if group in GROUPS else None


def _dropped(before: Document, after: Document) -> str | None:
    """Return the new element rather than its boards, and of a section the board with its speed."""
    new = [
        (f"{group}/{name}", entry)
        for group in _DROPPED
        for name, entry in after[group].items()
        if name not in before[group]
    ]
    with_speed = [element for element in new if "speed" in element[1]]
    return next((element_id for element_id, _ in with_speed or new), None)


def _followed(selected: str | None, before: Document, after: Document) -> str | None:
    """Return the selected element's id after a change, which may have renamed or deleted it."""
    if selected is None or entry_of(after, selected):
        return selected
    old = shapes(before, Network(before))
    group = selected.partition("/")[0]
    renamed = (
        element_id
        for element_id, shape in shapes(after, Network(after)).items()
        if element_id.startswith(f"{group}/") and element_id not in old
        if shape == old.get(selected)
    )
    return next(renamed, None)
