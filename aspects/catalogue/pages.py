"""What a rule page holds: the parts of a rulebook that are not signs."""

from typing import Literal

from aspects.catalogue.base import Record, Refs, Slug, Statement, Wording, Words


class Point(Statement):
    """One rule or definition. A definition names its term."""

    term: Wording | None = None


class Combination(Record):
    """A row of a station's table: three signals' aspects, and what they mean together."""

    distant: Slug | None
    entry: Slug | None
    exit: Slug | None
    meaning: Wording


class Section(Record):
    heading: Wording
    intro: Statement | None = None
    ordered: bool = False  # the points are steps, in order
    points: tuple[Point, ...] = ()
    combinations: tuple[Combination, ...] = ()
    signs: tuple[Slug, ...] = ()  # entries to show beside the text
    sketch: Literal["obstruction", "slow-section"] | None = None

    @property
    def shown(self) -> set[str]:
        """Every sign in the section, its table included."""
        cells = [(row.distant, row.entry, row.exit) for row in self.combinations]
        return {one for ids in (self.signs, *cells) for one in ids if one}


class Page(Record):
    id: Slug
    title: Wording
    summary: Wording
    refs: Refs
    keywords: tuple[Words, ...] = ()
    # What the page offers above its sections.
    tool: Literal["distances", "lighting", "codes"] | None = None
    sections: tuple[Section, ...] = ()
