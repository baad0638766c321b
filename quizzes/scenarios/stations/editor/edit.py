"""What every edit has in common."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from aspects.interlocking.layouts.schema import GROUPS
from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Document, Entry

ElementId = Annotated[str, Field(max_length=80)]  # the group and the name, as in "signals/A"


class RefusedError(ValueError):
    """An edit that cannot be made. `text` tells the user why."""

    def __init__(self, hr: str, en: str) -> None:
        super().__init__(en)
        self.text = Text(hr, en)


class Edit(BaseModel):
    """A subclass has a field `type` with one literal value, and is listed in `edits.EDITS`."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def change(self, document: Document) -> None:
        """Change a copy of the document in place, or raise RefusedError, which discards it."""
        raise NotImplementedError


def element(document: Document, element_id: str) -> tuple[str, str, Entry]:
    """Return the group, name and entry that an id stands for."""
    group, _, name = element_id.partition("/")
    if group not in GROUPS or name not in document[group]:
        raise RefusedError(
            f"Elementa {name or group} više nema na crtežu.",
            f"{name or group} is no longer on the drawing.",
        )
    return group, name, document[group][name]
