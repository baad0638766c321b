"""Queries that cite something: a code, a figure or an article."""

import re
from functools import lru_cache

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.checks import refs_in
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


def cited(catalogue: Catalogue, query: str) -> list[Sign] | None:
    """The signs that the query cites, or None if it is not a citation."""
    text = plain(query)
    if ref := cited_ref(query):
        return list(_citers(catalogue).get(ref, {}).values())
    if match := _FIGURE.fullmatch(text):
        return [sign for sign in catalogue.signs if match[1] + match[2] in sign.figures]
    if match := _CODE.fullmatch(text):
        number = match[1] + match[2]
        signs = [sign for sign in catalogue.signs if sign.code == number]
        signs += [
            sign for sign in catalogue.signs if re.fullmatch(f"{number}[a-d]", sign.code or "")
        ]
        if text[0].isdigit():  # a bare number may be a figure's too
            signs += [one for one in catalogue.signs if number in one.figures and one not in signs]
        return signs or None
    return None


def cited_ref(query: str) -> str | None:
    """Return the article or paragraph that the query cites, such as "36" or "6(16)"."""
    match = _ARTICLE.fullmatch(plain(query)) or _BARE_PARAGRAPH.fullmatch(query)
    if not match:
        return None
    return f"{int(match[1])}({int(match[2])})" if match[2] else str(int(match[1]))


@lru_cache(maxsize=2)
def _citers(catalogue: Catalogue) -> dict[str, dict[str, Sign]]:
    """Who cites each paragraph and article: first the signs that it defines, then the rest."""
    signs = catalogue.signs
    records: list[tuple[Sign, object]] = [(sign, sign.forms) for sign in signs]
    records += [(sign, sign) for sign in signs]
    records += [(sign, catalogue.kinds[sign.kind]) for sign in signs]
    found: dict[str, dict[str, Sign]] = {}
    for sign, record in records:
        for ref in filter(article_of, refs_in(record)):
            for key in (ref, str(article_of(ref))):
                found.setdefault(key, {})[sign.id] = sign
    return found
