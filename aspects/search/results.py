"""What a search can return: a sign, another form of a sign, or a passage."""

from collections.abc import Iterator
from dataclasses import dataclass

from aspects.catalogue.base import Wording
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.pages import Page, Point
from aspects.catalogue.passages import Owner, Passage, passages, url_of
from aspects.catalogue.rulebooks import SLOVENIAN
from aspects.catalogue.signs import Form, Kind, Sign
from aspects.drawing import describe
from aspects.text import Text

Words = Wording | Text

TIMES = {"day": Text("Danju", "By day"), "night": Text("Noću", "By night")}
_SLOVENIAN_PARTS = {"A", "B"}


@dataclass(frozen=True, slots=True, eq=False)
class Result:
    owner: Owner
    topic: str  # "sign", "form", or the passage's topic
    form: Form | None = None  # of a sign or a form
    passage: Passage | None = None

    @property
    def url(self) -> str:
        return self.passage.url if self.passage else url_of(self.owner)

    @property
    def title(self) -> Text:
        """The name of the sign, kind or page, with the term or the other sign if there is one."""
        title = title_of(self.owner)
        if self.passage and self.passage.other:
            return _joined(title, title_of(self.passage.other))
        return self.term.text if self.term else title

    @property
    def term(self) -> Wording | None:
        """The term that the passage defines."""
        wording = self.passage and self.passage.wording
        return wording.term if isinstance(wording, Point) else None

    @property
    def statements(self) -> list[tuple[Words, tuple[str, ...]]]:
        """The sentences to show, each with its paragraphs."""
        if self.passage:
            return [(self.passage.wording, self.passage.refs)]
        assert isinstance(self.owner, Sign)
        assert self.form
        look = (_appearance(self.form), (self.form.ref,))
        facts = [(fact, fact.refs) for fact in (self.owner.meaning, self.owner.action) if fact]
        return [*facts, look] if self.topic == "sign" else [look, facts[0]]

    @property
    def refs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(ref for _, refs in self.statements for ref in refs))


def results_of(catalogue: Catalogue) -> Iterator[Result]:
    """Yield the signs in the catalogue's order, then their further forms, then the passages."""
    for sign in catalogue.signs:
        yield Result(sign, "sign", sign.forms[0])
    for sign in catalogue.signs:
        yield from (Result(sign, "form", form) for form in sign.forms[1:])
    for passage in passages(catalogue):
        if passage.topic not in ("meaning", "action"):  # the sign's own result says these
            yield Result(passage.owner, passage.topic, passage=passage)


def title_of(owner: Owner) -> Text:
    if isinstance(owner, Page):
        return owner.title.text
    if isinstance(owner, Kind):
        return owner.name.text
    if owner.variant:
        return Text(f"{owner.name} ({owner.variant.hr})", f"{owner.name} ({owner.variant.en})")
    return Text(owner.name, owner.name)


def is_current(catalogue: Catalogue, owner: Owner) -> bool:
    """Whether this is of today's Croatian railway, rather than old or Slovenian."""
    if isinstance(owner, Page):
        return _SLOVENIAN_PARTS.isdisjoint(owner.refs)
    if isinstance(owner, Kind):
        return not is_old(catalogue, owner) and _SLOVENIAN_PARTS.isdisjoint(owner.about.refs)
    return not owner.old and owner.rulebook != SLOVENIAN


def is_old(catalogue: Catalogue, owner: Owner) -> bool:
    """Whether this is a sign, or a kind of signal, that is no longer installed."""
    if isinstance(owner, Sign):
        return owner.old
    return any(chapter.old and owner in chapter.kinds for chapter in catalogue.frame.chapters)


def _joined(first: Words, second: Words, between: str = " / ") -> Text:
    return Text(first.hr + between + second.hr, first.en + between + second.en)


def _appearance(form: Form) -> Text:
    words = describe(form.look)
    if form.caption:
        words = _joined(form.caption, words, ": ")
    if form.time in TIMES:
        words = _joined(TIMES[form.time], words, ": ")
    return Text(words.hr[0].upper() + words.hr[1:], words.en[0].upper() + words.en[1:])
