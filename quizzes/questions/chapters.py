"""The chapters that questions are chosen by: the catalogue's, and those that have no signs."""

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.rulebooks import article_of, is_european
from aspects.text import Text

BASICS = "temeljne-odredbe"
BELLS = "zvonovni-znakovi"
INTERLOCKING = "vozni-putovi"
EU_RULES = "europska-pravila"

_FIRST_ARTICLES = {
    BASICS: 1,
    "stalni-signali": 4,
    "signali-na-vlaku": 45,
    "signali-osoblja": 50,
    "signalne-oznake": 61,
    BELLS: 77,
    "stari-signali": 78,
    "prijelazne-odredbe": 91,
}
_WITHOUT_SIGNS = {
    BASICS: Text("Pojmovi i načela", "Terms and principles"),
    BELLS: Text("Zvonovni znakovi", "Bell signals"),
    INTERLOCKING: Text("Vozni putovi i ovisnosti", "Routes and interlocking"),
}


def chapter_titles(catalogue: Catalogue) -> dict[str, Text]:
    """Every chapter's title, in the rulebook's order."""
    titles = {one.id: one.short_title.text for one in catalogue.frame.chapters} | _WITHOUT_SIGNS
    order = dict.fromkeys([*_FIRST_ARTICLES, INTERLOCKING, *titles])
    return {chapter: titles[chapter] for chapter in order if chapter in titles}


def chapter_of(ref: str) -> str:
    """The chapter that holds a paragraph. The signal rulebook's annexes go with the basics."""
    if is_european(ref):
        return EU_RULES
    begun = [chapter for chapter, first in _FIRST_ARTICLES.items() if first <= article_of(ref)]
    return begun[-1] if begun else BASICS
