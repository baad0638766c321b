"""Undo and redo. A history is a JSON value that holds only the lines that each edit changed."""

from difflib import SequenceMatcher
from hashlib import sha256

from pydantic import BaseModel, ConfigDict

from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError

MAX_STEPS = 200
MAX_CHARACTERS = 2_000_000  # in all the steps that can be undone


class Step(BaseModel):
    """Turns one file into another. A change is a range of lines, and the text that replaces it."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    digest: str  # of the file that it applies to
    changes: tuple[tuple[int, int, str], ...]

    @classmethod
    def between(cls, start: Document, goal: Document) -> "Step":
        old, new = _lines(start), _lines(goal)
        changes = tuple(
            (first, last, "".join(new[new_first:new_last]))
            for kind, first, last, new_first, new_last in SequenceMatcher(
                None, old, new
            ).get_opcodes()
            if kind != "equal"
        )
        return cls(digest=_digest(start), changes=changes)

    @property
    def size(self) -> int:
        return sum(len(text) for _, _, text in self.changes)

    def taken_from(self, document: Document) -> Document:
        if _digest(document) != self.digest:
            raise RefusedError(
                "Crtež je u međuvremenu promijenjen drugdje, pa se taj korak ne može primijeniti.",
                "The drawing has since been changed elsewhere, so that step cannot be taken.",
            )
        lines = _lines(document)
        for first, last, text in reversed(self.changes):
            lines[first:last] = [text]
        return Document.read("".join(lines))


class History(BaseModel):
    """Store it beside the file with `model_dump`, and read it back with `model_validate`."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    past: tuple[Step, ...] = ()  # the latest last
    future: tuple[Step, ...] = ()  # the next last

    def recording(self, before: Document, after: Document) -> "History":
        """Return the history with a change added. The oldest steps go when it is full."""
        if before.source() == after.source():
            return self
        past = [*self.past, Step.between(after, before)][-MAX_STEPS:]
        while len(past) > 1 and sum(step.size for step in past) > MAX_CHARACTERS:
            del past[0]
        return History(past=tuple(past))

    def undo(self, document: Document) -> tuple[Document, "History"]:
        """Return the file as it was before the last change, to the letter, and the history then."""
        if not self.past:
            raise RefusedError("Nema se što poništiti.", "There is nothing to undo.")
        earlier = self.past[-1].taken_from(document)
        future = (*self.future, Step.between(earlier, document))
        return earlier, History(past=self.past[:-1], future=future)

    def redo(self, document: Document) -> tuple[Document, "History"]:
        if not self.future:
            raise RefusedError("Nema se što ponoviti.", "There is nothing to redo.")
        later = self.future[-1].taken_from(document)
        past = (*self.past, Step.between(later, document))
        return later, History(past=past, future=self.future[:-1])


def _lines(document: Document) -> list[str]:
    return document.source().splitlines(keepends=True)


def _digest(document: Document) -> str:
    return sha256(document.source().encode()).hexdigest()[:16]
