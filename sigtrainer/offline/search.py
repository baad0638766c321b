"""The server's search indexes, as data for the search in the service worker."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.utils.html import escape
from django.utils.translation import gettext as _

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.checks import refs_in
from aspects.catalogue.rulebooks import article_of
from aspects.drawing import features
from aspects.search import vocabulary
from aspects.search.answers import LOOK_TERMS, MAX_RESULTS, answers_of
from aspects.search.index import MAX_QUERY, MAX_WORDS, index_of
from aspects.search.lamps import lamp_phrases
from aspects.search.ranking import MAX_CANDIDATES, ROOT_LETTERS, TUNING, Ranking
from aspects.search.words import COLOURS, PREAMBLE, SYNONYMS, plain, tokens, words
from aspects.templatetags.signs import sign_card
from aspects.views.searching import answer_html


def search_index(source: Catalogue, texts: Iterable[str]) -> dict[str, Any]:
    """Return what the worker's `Finder` reads. Signs go by their number."""
    index = index_of(source)
    numbers = {id(document): number for number, document in enumerate(index.documents)}

    def answer(query: str) -> list[int]:
        return [numbers[id(sign)] for sign in index.search(query)]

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


def answers_index(source: Catalogue) -> dict[str, Any]:
    """Return what the worker's `Answers` reads. Results go by their number, the signs first."""
    answers = answers_of(source)
    numbers = {result: number for number, result in enumerate(answers.results)}
    return {
        "maxResults": MAX_RESULTS,
        "preamble": PREAMBLE.pattern,
        "lookTerms": sorted(LOOK_TERMS),
        "named": dict(sorted(answers.named.items())),
        "cited": {
            query: [numbers[result] for result in answers.search(query)]
            for query in sorted(set(_citations(source)))
        },
        "vocabulary": {
            "maxWords": MAX_WORDS,
            "stopWords": vocabulary.STOP_WORDS,
            "phrases": vocabulary.PHRASES,
            "meanings": vocabulary.MEANINGS,
            "stemming": vocabulary.STEMMING,
            "topicCues": vocabulary.TOPIC_CUES,
        },
        "ranking": _ranking_index(answers.ranking),
    }


def _ranking_index(ranking: Ranking) -> dict[str, Any]:
    return {
        "tuning": TUNING._asdict(),
        "maxCandidates": MAX_CANDIDATES,
        "rootLetters": ROOT_LETTERS,
        "terms": ranking.terms,
        "stems": sorted(ranking.stems.items()),
        "postings": {
            term: [list(numbers), list(weights)]
            for term, (numbers, weights) in sorted(ranking.postings.items())
        },
        "fields": ranking.fields,
        "topics": [result.topic for result in ranking.results],
        "refs": ranking.refs,
        "current": ranking.current,
        "datedTerms": "".join(sorted(ranking.dated_terms)),
        "lampTerms": "".join(sorted(ranking.lamp_terms)),
        "unlitTerms": "".join(sorted(ranking.unlit_terms)),
    }


def search_results(source: Catalogue) -> dict[str, list[str]]:
    """What a list of results is put together from, in the active language."""
    return {
        "links": [sign_card(sign) for sign in source.signs],
        "answers": [answer_html(source, result) for result in answers_of(source).results],
        "headings": [escape(_("The best answers")), escape(_("Signs that may also match"))],
    }


def _vocabulary(texts: Iterable[str]) -> set[str]:
    written = {word for text in texts for word in text.split() if word.isalpha()}
    return {folded for word in written for folded in words(word)}


def _citations(source: Catalogue) -> Iterator[str]:
    """Every figure, article, paragraph and code, as the worker writes it."""
    for number in source.figures:
        yield from (number, f"figure {number}")
    for record in (*source.signs, *source.kinds.values(), *source.frame.pages):
        for ref in filter(article_of, refs_in(record)):
            yield from (f"article {article_of(ref)}", f"article {plain(ref)}")
    for sign in source.signs:
        if sign.code:
            for code in (sign.code, sign.code.rstrip("abcd")):
                yield from (code, f"code {code}")


def _foreseen(source: Catalogue) -> Iterator[str]:
    """Queries whose order matters most. The copy holds the server's own answers to them."""
    yield from (f"{count}{colour}" for colour in COLOURS for count in ("", "two "))
    yield from _citations(source)
    for sign in source.signs:
        yield from (plain(sign.name), plain(sign.gloss))
        for form in sign.forms:
            yield from lamp_phrases(features(form.look).lamps)
