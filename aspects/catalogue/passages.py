"""Everything that the reference teaches, as passages that a link can point at."""

from collections.abc import Iterator
from dataclasses import dataclass

from aspects.catalogue.base import Wording
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.pages import Page, Section
from aspects.catalogue.signs import Facts, Kind, Sign

TOPICS = tuple(Facts.model_fields)

Owner = Sign | Kind | Page


@dataclass(frozen=True, slots=True)
class Passage:
    """One statement, and the place where it is shown."""

    owner: Owner  # whose page shows it
    anchor: str  # the `id` of its element there
    wording: Wording
    refs: tuple[str, ...]
    topic: str = ""  # "meaning", "action", "unlike", "about" or one of TOPICS; none on a rule page
    section: Section | None = None  # on a rule page
    other: Sign | None = None  # the sign that the owner is unlike

    @property
    def url(self) -> str:
        return url_of(self.owner) + (f"#{self.anchor}" if self.anchor else "")


def url_of(owner: Owner) -> str:
    """Return the address of a sign's, a kind's or a rule's page."""
    if isinstance(owner, Page):
        return f"/rules/{owner.id}/"
    if isinstance(owner, Kind):
        return f"/aspects/kinds/{owner.id}/"
    return f"/aspects/{owner.id}/"


def passages(catalogue: Catalogue) -> Iterator[Passage]:
    """Yield the passages of the signs, the kinds and the rule pages, and then the confusions."""
    for sign in catalogue.signs:
        yield Passage(sign, "meaning", sign.meaning, sign.meaning.refs, "meaning")
        if sign.action:
            yield Passage(sign, "action", sign.action, sign.action.refs, "action")
        yield from _facts(sign)
    for kind in catalogue.kinds.values():
        yield Passage(kind, "about", kind.about, kind.about.refs, "about")
        yield from _facts(kind)
    for page in catalogue.frame.pages:
        yield from _rules(page)
    for confusion in catalogue.frame.confusions:
        sign, other = (catalogue.entries[sign_id] for sign_id in confusion.pair)
        anchor = f"unlike-{other.id}"
        yield Passage(sign, anchor, confusion.difference, confusion.refs, "unlike", other=other)


def _facts(owner: Sign | Kind) -> Iterator[Passage]:
    for topic in TOPICS:
        for number, statement in enumerate(getattr(owner, topic), 1):
            yield Passage(owner, f"{topic}-{number}", statement, statement.refs, topic)


def _rules(page: Page) -> Iterator[Passage]:
    yield Passage(page, "", page.summary, page.refs)
    for part, section in enumerate(page.sections, 1):
        anchor = f"part-{part}"
        if intro := section.intro:
            yield Passage(page, f"{anchor}-intro", intro, intro.refs, section=section)
        for number, row in enumerate(section.combinations, 1):
            yield Passage(page, f"{anchor}-row-{number}", row.meaning, page.refs, section=section)
        for number, point in enumerate(section.points, 1):
            yield Passage(page, f"{anchor}-{number}", point, point.refs, section=section)
