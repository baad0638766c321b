"""The whole catalogue in memory, and the look-ups that pages and questions share."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from aspects.catalogue.base import Record, Statement
from aspects.catalogue.distances import Distances
from aspects.catalogue.lighting import Calendar
from aspects.catalogue.pages import Page
from aspects.catalogue.rulebooks import Rulebook
from aspects.catalogue.signs import Confusion, Form, Heading, Kind, Sign
from aspects.drawing import signature


class Frame(Record):
    """Everything in the catalogue but its signs."""

    rulebooks: tuple[Rulebook, ...]
    chapters: tuple[Heading, ...]
    pages: tuple[Page, ...]
    confusions: tuple[Confusion, ...]
    distances: Distances
    lighting: Calendar


@dataclass(frozen=True, eq=False)
class Catalogue:
    frame: Frame
    signs: tuple[Sign, ...]

    @cached_property
    def entries(self) -> dict[str, Sign]:
        return {sign.id: sign for sign in self.signs}

    @cached_property
    def rulebooks(self) -> dict[str, Rulebook]:
        return {rulebook.id: rulebook for rulebook in self.frame.rulebooks}

    @cached_property
    def chapters(self) -> dict[str, Heading]:
        return {chapter.id: chapter for chapter in self.frame.chapters}

    @cached_property
    def kinds(self) -> dict[str, Kind]:
        return {kind.id: kind for chapter in self.frame.chapters for kind in chapter.kinds}

    @cached_property
    def pages(self) -> dict[str, Page]:
        return {page.id: page for page in self.frame.pages}

    @cached_property
    def figures(self) -> dict[str, list[Form]]:
        found = defaultdict(list)
        for sign in self.signs:
            for form in sign.forms:
                if form.figure:
                    found[form.figure].append(form)
        return dict(found)

    @cached_property
    def _by_signature(self) -> dict[str, list[Sign]]:
        found = defaultdict(list)
        for sign in self.signs:
            for look in {signature(form.look) for form in sign.forms}:
                found[look].append(sign)
        return dict(found)

    def looking_like(self, form: Form) -> list[Sign]:
        """Every sign that can look or sound like `form`, its own among them."""
        return self._by_signature.get(signature(form.look), [])

    def confused_with(self, sign: Sign) -> dict[str, Confusion]:
        return {
            other: confusion
            for confusion in self.frame.confusions
            if sign.id in confusion.pair
            for other in confusion.pair
            if other != sign.id
        }

    def facts(self, sign: Sign, topic: str) -> tuple[Statement, ...]:
        """What the sign itself and its kind say on one of the topics of `Facts`."""
        kind = self.kinds.get(sign.kind)
        return (*getattr(sign, topic), *getattr(kind, topic, ()))

    def pages_about(self, sign: Sign) -> list[Page]:
        """The rule pages that show the sign."""
        return [
            page
            for page in self.frame.pages
            if any(sign.id in section.shown for section in page.sections)
        ]

    def neighbours(self, sign: Sign) -> tuple[Sign | None, Sign | None]:
        """The signs before and after it in the rulebook's order."""
        padded = [None, *self.signs, None]
        for place, one in enumerate(self.signs):
            if one.id == sign.id:
                return padded[place], padded[place + 2]
        return None, None
