"""Every kind of edit, and `apply`, which makes one."""

from typing import get_args

from pydantic import ValidationError

from aspects.interlocking import LayoutError
from aspects.interlocking.layouts.schema import FORMATS, wanted
from aspects.text import Text
from quizzes.scenarios.stations.editor import adjusting, deleting, drawing, moving, stations
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import Edit, RefusedError
from quizzes.scenarios.stations.editor.signalling import proposal
from quizzes.scenarios.stations.editor.trackside import dropping, panel, stretches

EDITS: list[type[Edit]] = [
    # The track
    drawing.DrawTrack,
    moving.Move,
    moving.MovePoint,
    deleting.Delete,
    deleting.DeleteRow,
    adjusting.Rename,
    adjusting.SetLength,
    adjusting.SetSpeed,
    adjusting.AddJoint,
    adjusting.RemoveJoint,
    adjusting.SetEnd,
    adjusting.SetLine,
    adjusting.SwapLegs,
    adjusting.SetIntersection,
    # What stands beside it
    dropping.Drop,
    dropping.Slide,
    stretches.MarkStretch,
    panel.SetField,
    stations.NameStation,
    proposal.PlaceSignals,
]

# The values that a user types. The page makes all the others.
TYPED = {
    "name": Text("Naziv", "The name"),
    "length": Text("Duljina u metrima", "The length in metres"),
    "speed": Text("Brzina u km/h", "The speed in km/h"),
}


def read_edit(value: object) -> Edit:
    """Return the edit that a JSON value describes."""
    kinds = {get_args(kind.model_fields["type"].annotation)[0]: kind for kind in EDITS}
    name = value.get("type") if isinstance(value, dict) else None
    if not isinstance(name, str) or name not in kinds:
        raise RefusedError("Takva izmjena ne postoji.", "There is no such edit.")
    try:
        return kinds[name].model_validate(value)
    except ValidationError as invalid:
        raise _refusal(invalid) from None


def _refusal(invalid: ValidationError) -> RefusedError:
    error = invalid.errors()[0]
    key = str(error["loc"][0])[:40] if error["loc"] else "type"
    if error["type"] == "extra_forbidden":
        return RefusedError(f"Ta izmjena nema vrijednost »{key}«.", f"That edit has no ‘{key}’.")
    if error["type"] == "missing" and len(error["loc"]) == 1:
        return RefusedError(f"Izmjeni nedostaje »{key}«.", f"The edit lacks ‘{key}’.")
    subject = TYPED.get(key, Text(f"Vrijednost »{key}«", f"‘{key}’"))
    hr, en = wanted(error)
    return RefusedError(f"{subject.hr} {hr}.", f"{subject.en} {en}.")


def apply(document: Document, edit: Edit | object) -> Document:
    """Return the document after an edit, or raise RefusedError. The one given never changes.

    An edit that changes nothing returns that very document.
    """
    changed = document.copy()
    (edit if isinstance(edit, Edit) else read_edit(edit)).change(changed)
    if changed.data == document.data:
        return document
    try:
        return changed.checked()
    except LayoutError:
        changed.data["format"] = FORMATS[-1]  # an older file keeps its format while it can
    try:
        return changed.checked()
    except LayoutError as error:
        text = error.problems[0].text
        raise RefusedError(text.hr, text.en) from None
