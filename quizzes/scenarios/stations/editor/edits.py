"""Every kind of edit, and `apply`, which makes one."""

from typing import get_args

from pydantic import ValidationError

from aspects.interlocking import LayoutError
from aspects.interlocking.layouts.schema import FORMATS
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import Edit, RefusedError

EDITS: list[type[Edit]] = [
    # The track
    # What stands beside it
]


def read_edit(value: object) -> Edit:
    """Return the edit that a JSON value describes."""
    kinds = {get_args(kind.model_fields["type"].annotation)[0]: kind for kind in EDITS}
    name = value.get("type") if isinstance(value, dict) else None
    if not isinstance(name, str) or name not in kinds:
        raise RefusedError("Takva izmjena ne postoji.", "There is no such edit.")
    try:
        return kinds[name].model_validate(value)
    except ValidationError as invalid:
        key = str(invalid.errors()[0]["loc"][:1])[:40]
        raise RefusedError(f"Neispravno: {key}.", f"Not valid: {key}.") from None


def apply(document: Document, edit: Edit | object) -> Document:
    """Return the document after an edit, or raise RefusedError. The one given never changes."""
    changed = document.copy()
    (edit if isinstance(edit, Edit) else read_edit(edit)).change(changed)
    try:
        return changed.checked()
    except LayoutError:
        changed.data["format"] = FORMATS[-1]  # an older file keeps its format while it can
    try:
        return changed.checked()
    except LayoutError as error:
        text = error.problems[0].text
        raise RefusedError(text.hr, text.en) from None
