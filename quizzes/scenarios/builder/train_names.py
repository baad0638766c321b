"""Where a draft names a train, so that a new number reaches every place."""

from collections.abc import Iterator

from quizzes.scenarios.builder import drafts, references
from quizzes.scenarios.builder.lines import Said, put_together, taken_apart
from quizzes.scenarios.builder.references import Document
from quizzes.scenarios.format import Script, nouns


def _renamed(script: Script, line: str, conditional: bool, old: str, new: str) -> str:
    said = taken_apart(line, conditional)
    if said is None:
        return line
    slots = {"TRAIN", "NEW"}
    if nouns.noun_of(script.layout, "NAME", old) is nouns.TRAIN:
        slots |= {"SPOT", "NAME"}
    values = {
        slot: new if slot in slots and value == old else value
        for slot, value in said.values.items()
    }
    same = values == said.values
    return line if same else put_together(Said(said.term, said.negated, values), conditional)


def _lists(document: Document) -> Iterator[tuple[str, list[str], bool]]:
    """Yield each list of lines with the key of its item, and whether they are conditions."""
    for key, item in references.items_of(document, references.FOLLOWING):
        yield key, item.get("when", []), True
        yield key, item.get("do", []), False
    for part in drafts.RECORDINGS:
        yield part, document.get(part, []), False


def renamed(script: Script, old: str, new: str) -> Document:
    """Return the draft in which whatever named one train names the other."""
    document = script.document
    for _, lines, conditional in _lists(document):
        lines[:] = [_renamed(script, line, conditional, old, new) for line in lines]
    return document


def users(script: Script, train: str) -> list[str]:
    """Return the keys of the other items that name a train, and `start` if that does."""
    own = {f"trains.{n}" for n, entry in enumerate(script.file.trains, 1) if entry.name == train}
    naming = (
        key
        for key, lines, conditional in _lists(script.document)
        if any(_renamed(script, line, conditional, train, "?") != line for line in lines)
    )
    return [key for key in dict.fromkeys(naming) if key not in (*own, "solution", "mistake")]
