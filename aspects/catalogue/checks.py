"""What must hold between the data files, beyond each file's own schema."""

from collections import Counter
from collections.abc import Iterator

from pydantic import BaseModel

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.rulebooks import same_railway


def faults(catalogue: Catalogue) -> Iterator[str]:
    yield from _repeated_ids(catalogue)
    yield from _signs(catalogue)
    yield from _links(catalogue)


def refs_in(record: object) -> Iterator[str]:
    """Every reference in a record, however deep."""
    if isinstance(record, tuple | list):
        for item in record:
            yield from refs_in(item)
    elif isinstance(record, BaseModel):
        for name, value in record:
            if name == "refs":
                yield from value
            elif name == "ref":
                yield value
            else:
                yield from refs_in(value)


def _repeated_ids(catalogue: Catalogue) -> Iterator[str]:
    frame = catalogue.frame
    kinds = [kind for chapter in frame.chapters for kind in chapter.kinds]
    for records in (catalogue.signs, kinds, frame.chapters, frame.pages):
        counts = Counter(record.id for record in records)
        yield from (f"{one}: the id is used twice" for one, count in counts.items() if count > 1)


def _signs(catalogue: Catalogue) -> Iterator[str]:
    names = Counter(sign.name for sign in catalogue.signs)
    for sign in catalogue.signs:
        kinds = {kind.id: kind for kind in catalogue.chapters[sign.chapter].kinds}
        if sign.kind not in kinds:
            yield f"{sign.id}: its chapter has no kind {sign.kind}"
        if names[sign.name] > 1 and not sign.variant:
            yield f"{sign.id}: several signs have this name, so it needs a variant"
        rulebook = catalogue.rulebooks[sign.rulebook]
        citable = [book for book in catalogue.frame.rulebooks if same_railway(book.id, rulebook.id)]
        for ref in refs_in([sign, kinds.get(sign.kind)]):
            if not any(book.has(ref) for book in citable):
                yield f"{sign.id}: {rulebook.short_name} has no {ref}"


def _links(catalogue: Catalogue) -> Iterator[str]:
    frame = catalogue.frame
    links = [("confusions", one) for confusion in frame.confusions for one in confusion.pair]
    links += [(sign.id, one) for sign in catalogue.signs for one in sign.also_true]
    for page in frame.pages:
        links += [(page.id, one) for section in page.sections for one in sorted(section.shown)]
    yield from (f"{at}: no sign is {one}" for at, one in links if one not in catalogue.entries)
    for ref in refs_in([frame.pages, frame.confusions, frame.distances]):
        if not any(rulebook.has(ref) for rulebook in frame.rulebooks):
            yield f"pages, confusions or distances: no rulebook has {ref}"
