"""The server's search index, as data for the simpler search in the service worker."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import ngettext

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.checks import refs_in
from aspects.catalogue.pages import Page
from aspects.catalogue.rulebooks import article_of
from aspects.catalogue.signs import Sign
from aspects.drawing import features
from aspects.search.index import MAX_QUERY, MAX_WORDS, index_of
from aspects.search.words import COLOURS, COUNTS, SYNONYMS, plain, tokens, words
from aspects.templatetags.signs import say, sign_card


def search_index(source: Catalogue, texts: Iterable[str]) -> dict[str, Any]:
    """Documents go by their number: the signs, then the rule pages."""
    index = index_of(source)
    numbers = {id(document): number for number, document in enumerate(index.documents)}

    def answer(query: str) -> list[int]:
        signs, pages = index.search(query)
        return [numbers[id(document)] for document in (*signs, *pages)]

    spellings: dict[str, list[str]] = {term: [] for term in index.weights}
    for word, term in index.term_of.items():
        if len(word) > 1 or word == term:
            spellings[term].append(word)
    return {
        "signs": len(source.signs),
        "longest": MAX_QUERY,
        "mostWords": MAX_WORDS,
        "synonyms": SYNONYMS,
        "fillers": sorted(word for word in _vocabulary(texts) if not tokens(word)),
        "terms": {
            term: [spellings[term], list(weights), list(weights.values())]
            for term, weights in sorted(index.weights.items())
        },
        "answers": {query: answer(query) for query in sorted(set(_foreseen(source)))},
    }


def search_results(source: Catalogue) -> dict[str, list[str]]:
    """What a list of results is put together from, in the active language."""
    return {
        "links": [_link(document) for document in index_of(source).documents],
        "counts": [
            ngettext("%(count)s sign found", "%(count)s signs found", count) % {"count": count}
            for count in range(len(source.signs) + 1)
        ],
    }


def _vocabulary(texts: Iterable[str]) -> set[str]:
    written = {word for text in texts for word in text.split() if word.isalpha()}
    return {folded for word in written for folded in words(word)}


def _link(document: Sign | Page) -> str:
    if isinstance(document, Sign):
        return sign_card(document)
    address = reverse("rule", args=[document.id])
    return format_html('<a href="{}">§ {}</a>', address, say(document.title))


def _foreseen(source: Catalogue) -> Iterator[str]:
    """Queries whose order matters most. The copy holds the server's own answers to them."""
    yield from (f"{count}{colour}" for colour in COLOURS for count in ("", "two "))
    for number in source.figures:
        yield from (number, f"figure {number}")
    for record in (*source.signs, *source.kinds.values(), *source.frame.pages):
        for ref in filter(article_of, refs_in(record)):
            yield from (f"article {article_of(ref)}", f"article {plain(ref)}")
    for sign in source.signs:
        yield from (plain(sign.name), plain(sign.gloss))
        if sign.code:
            for code in (sign.code, sign.code.rstrip("abcd")):
                yield from (code, f"code {code}")
        for form in sign.forms:
            yield from _lamp_phrases(features(form.look).lamps)


def _lamp_phrases(lamps: tuple[str, ...]) -> Iterator[str]:
    """Such as "two red", "yellow flashing green" and "flashing yellow green"."""
    numerals = {count: f"{word} " for word, count in COUNTS.items() if count > 1}
    runs = [(lamp.split("-"), len(list(same))) for lamp, same in groupby(lamps)]
    for step in (1, -1) if lamps else ():
        yield " ".join(" ".join(lamp.split("-")[::step]) for lamp in lamps)
        yield " ".join(numerals.get(count, "") + " ".join(lamp[::step]) for lamp, count in runs)
