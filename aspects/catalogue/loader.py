"""Builds the catalogue from the data files."""

from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

from aspects.catalogue.catalogue import Catalogue, Frame
from aspects.catalogue.checks import faults
from aspects.catalogue.distances import Distances
from aspects.catalogue.lighting import Calendar
from aspects.catalogue.pages import Page
from aspects.catalogue.rulebooks import CROATIAN, Rulebook
from aspects.catalogue.signs import Chapter, Confusion, Heading, Sign
from aspects.catalogue.yamlfile import DataError, read

DATA = Path(__file__).resolve().parents[1] / "data"


@cache
def load_catalogue() -> Catalogue:
    """The catalogue that ships with the project."""
    return read_catalogue(DATA)


def read_catalogue(folder: Path) -> Catalogue:
    rulebooks, chapters, signs = [], [], []
    pages: list[Page] = []
    chapter_schema = TypeAdapter(Chapter)
    paths = sorted(folder.glob("*/rulebook.yaml"))
    for path in sorted(paths, key=lambda path: path.parent.name != CROATIAN):
        rulebook = read(path, TypeAdapter(Rulebook))
        rulebooks.append(rulebook)
        pages += read(path.with_name("pages.yaml"), TypeAdapter(list[Page]))
        for name in rulebook.chapters:
            chapter = read(path.with_name(name), chapter_schema)
            chapters.append(Heading(**{key: getattr(chapter, key) for key in Heading.model_fields}))
            signs += [
                Sign(**dict(entry), chapter=chapter.id, rulebook=rulebook.id, old=chapter.old)
                for entry in chapter.entries
            ]
    frame = Frame(
        rulebooks=tuple(rulebooks),
        chapters=tuple(chapters),
        pages=tuple(pages),
        confusions=read(folder / "confusions.yaml", TypeAdapter(tuple[Confusion, ...])),
        distances=read(folder / CROATIAN / "distances.yaml", TypeAdapter(Distances)),
        lighting=read(folder / CROATIAN / "lighting.yaml", TypeAdapter(Calendar)),
    )
    catalogue = Catalogue(frame, tuple(signs))
    if found := list(faults(catalogue)):
        raise DataError("\n".join(found))
    return catalogue
