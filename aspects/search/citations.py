"""Queries that cite something: a code, a figure or an article."""

import re

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.checks import refs_in
from aspects.catalogue.pages import Page
from aspects.catalogue.rulebooks import article_of
from aspects.catalogue.signs import Sign
from aspects.search.words import plain

_NUMBER = r"0*(\d{1,3}) ?([a-d]?)"
_CODE = re.compile(rf"(?:(?:kod|code|sifra|oznaka|znak|sz|broj|br) ?)?{_NUMBER}")
_FIGURE = re.compile(rf"(?:slik[aeiu]|sl|fig|figure|picture) ?(?:br |broj )?{_NUMBER}")
_ARTICLE = re.compile(
    r"(?:cl|clan(?:ak|ka|ku)?|art|article) ?(\d{1,3})"
    r"(?: (?:(?:st|stav(?:ak|ka|ku)?|tocka|t|para|paragraph) ?)?(\d{1,2}))?"
)
_BARE_PARAGRAPH = re.compile(r"\s*(\d{1,2})\.?\s*\((\d{1,2})\)\s*")

Found = tuple[list[Sign], list[Page]]


def cited(catalogue: Catalogue, query: str) -> Found | None:
    """What the query cites, or None if it is not a citation."""
    text = plain(query)
    if match := _ARTICLE.fullmatch(text) or _BARE_PARAGRAPH.fullmatch(query):
        return _by_article(catalogue, int(match[1]), match[2])
    if match := _FIGURE.fullmatch(text):
        return [sign for sign in catalogue.signs if match[1] + match[2] in sign.figures], []
    if match := _CODE.fullmatch(text):
        number = match[1] + match[2]
        signs = [sign for sign in catalogue.signs if sign.code == number]
        signs += [
            sign for sign in catalogue.signs if re.fullmatch(f"{number}[a-d]", sign.code or "")
        ]
        if text[0].isdigit():  # a bare number may be a figure's too
            signs += [one for one in catalogue.signs if number in one.figures and one not in signs]
        return (signs, []) if signs else None
    return None


def _by_article(catalogue: Catalogue, article: int, paragraph: str | None) -> Found:
    def cites(record: object) -> bool:
        if paragraph:
            return f"{article}({int(paragraph)})" in refs_in(record)
        return article > 0 and any(article_of(ref) == article for ref in refs_in(record))

    # First the signs that the article defines, then those that it says something about.
    signs = {sign.id: sign for sign in catalogue.signs if cites(sign.forms)}
    signs |= {sign.id: sign for sign in catalogue.signs if cites(sign)}
    signs |= {sign.id: sign for sign in catalogue.signs if cites(catalogue.kinds[sign.kind])}
    return list(signs.values()), [page for page in catalogue.frame.pages if cites(page)]
