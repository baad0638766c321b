"""A rulebook, and how its paragraphs are cited."""

from collections.abc import Iterable

from aspects.catalogue.base import Record, Ref, Slug, Wording, Words
from aspects.catalogue.signs import Facts
from aspects.text import Text

CROATIAN = "hr-2015"
EUROPEAN = "eu-2019-773"
SLOVENIAN = "si-priloga-6"
_TSI = "TSI OPE "


class Rulebook(Record):
    id: Slug
    country: Words
    short_name: Words
    title: Words
    edition: Wording
    chapters: tuple[str, ...]  # file names, in order
    articles: dict[int, int] = {}
    parts: tuple[Ref, ...] = ()  # what can be cited besides articles
    general: Facts = Facts()

    def paragraphs(self, article: int) -> list[str]:
        """The references to each paragraph of an article. An undivided article is its own."""
        count = self.articles[article]
        return [f"{article}({number})" for number in range(1, count + 1)] or [str(article)]

    def has(self, ref: str) -> bool:
        article = article_of(ref)
        if article not in self.articles:
            return ref in self.parts
        return ref == str(article) or ref in self.paragraphs(article)


def article_of(ref: str) -> int:
    """The article's number, or 0 for an annex or another rulebook's point."""
    return int(ref.partition("(")[0]) if ref[0].isdigit() else 0


def is_european(ref: str) -> bool:
    return ref.startswith(_TSI)


def same_railway(rulebook: str, other: str) -> bool:
    """Return whether a driver meets both rulebooks' signs together: the EU's hold in Croatia."""
    return (rulebook == SLOVENIAN) == (other == SLOVENIAN)


def cite(refs: Iterable[str]) -> Text:
    """References as they are printed: "čl. 6(16), 6(17); Prilog 3; TSI OPE B2.5, C2.1"."""
    unique = list(dict.fromkeys(refs))
    articles = ", ".join(ref for ref in unique if article_of(ref))
    annexes = [
        f"Priloga 6, {ref}" if len(ref) == 1 else ref
        for ref in unique
        if not article_of(ref) and not is_european(ref)
    ]
    if points := [ref.removeprefix(_TSI) for ref in unique if is_european(ref)]:
        annexes.append(_TSI + ", ".join(points))

    def printed(abbreviation: str) -> str:
        return "; ".join([f"{abbreviation}\u00a0{articles}"] * bool(articles) + annexes)

    return Text(printed("čl."), printed("art."))
