"""Looks signs up by name, code or appearance, with allowance for typos and unfinished words."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from math import log

from rapidfuzz import process
from rapidfuzz.distance import OSA

from aspects.catalogue.base import Wording
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Sign
from aspects.drawing import describe, features
from aspects.search.citations import cited
from aspects.search.lamps import LAMP_WORDS, Lamps, readings
from aspects.search.results import is_current
from aspects.search.words import PREAMBLE, SYNONYMS, plain, tokens
from aspects.text import Text

MAX_QUERY = 200  # characters
MAX_WORDS = 16
NAME, KEYWORD, LOOK, KIND, MEANING = 4.0, 3.0, 2.5, 2.0, 0.7  # what a term weighs in each place
RARE = 0.85  # old and foreign signs come after an equally good match
WEAKEST = 0.5  # a match that scores less than this share of the best is noise

Passages = Iterator[tuple[float, str]]


class Index:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.documents = catalogue.signs
        self.weights: dict[str, dict[int, float]] = defaultdict(dict)
        self.term_of: dict[str, str] = {}
        self.names = [_names(document) for document in self.documents]
        self.standing = [1 if is_current(catalogue, sign) else RARE for sign in self.documents]
        self.lamps = [frozenset(features(f.look).lamps for f in s.forms) for s in catalogue.signs]
        for number, document in enumerate(self.documents):
            for weight, text in _passages(catalogue, document):
                for word, term in tokens(text):
                    held = self.weights[term]
                    held[number] = max(weight, held.get(number, 0))
                    self.term_of[word] = term
        self.vocabulary = sorted(word for word in self.term_of if len(word) > 1)
        self.candidates = lru_cache(maxsize=4096)(self._candidates)

    def search(self, query: str) -> list[Sign]:
        """The signs that match, best first."""
        if (found := cited(self.catalogue, query)) is not None:
            return found
        query = PREAMBLE.sub("", plain(query))
        said = tokens(query)[:MAX_WORDS]
        choices = [self.candidates(word, term) for word, term in said]
        scores = self._scores(choices)
        strong = _strong(scores)
        self._favour_names(scores, query, {max(c, key=c.__getitem__) for c in choices if c})
        self._favour_lamps(scores, [max(c, key=c.__getitem__) if c else "" for c in choices])
        ranked = sorted(strong | _strong(scores), key=lambda number: (-scores[number], number))
        return [self.documents[number] for number in ranked]

    def _candidates(self, word: str, term: str) -> dict[str, float]:
        """The terms that a typed word may stand for, and how sure each is."""
        found = {term: 1.0} if term in self.weights else {}
        if (found and term in SYNONYMS) or not word.isalpha() or len(word) < 2:
            return found
        for stem in {word, term} if len(term) > 3 else {word}:
            first, end = (bisect_left(self.vocabulary, edge) for edge in (stem, f"{stem}~"))
            for longer in self.vocabulary[first:end]:
                found.setdefault(self.term_of[longer], 0.5 if term in self.weights else 0.8)
        if term not in self.weights and len(word) > 3:
            slips = 1 if len(word) < 7 else 2
            near = process.extract(word, self.vocabulary, scorer=OSA.distance, score_cutoff=slips)
            for other, distance, _ in near:
                known = self.term_of[other] in SYNONYMS
                found.setdefault(self.term_of[other], 0.85 - 0.15 * distance + 0.05 * known)
        return found

    def _scores(self, choices: list[dict[str, float]]) -> dict[int, float]:
        """Each word adds its best weight. A document must match most of the words."""
        totals: dict[int, float] = defaultdict(float)
        matched: dict[int, int] = defaultdict(int)
        for choice in choices:
            best: dict[int, float] = {}
            for term, sureness in choice.items():
                for number, weight in self.weights[term].items():
                    if weight * sureness > best.get(number, 0):
                        best[number] = weight * sureness
            rarity = log(2 + len(self.documents) / (len(best) or 1))
            for number, weight in best.items():
                totals[number] += weight * rarity
                matched[number] += 1
        return {
            number: total * (matched[number] / len(choices)) ** 3
            for number, total in totals.items()
            if matched[number] * 2 >= len(choices)
        }

    def _favour_names(self, scores: dict[int, float], text: str, terms: set[str]) -> None:
        """The more of a name the query says, the likelier that it means that name."""
        for number in scores:
            best = 1.0
            for name, own in self.names[number]:
                if name == text:
                    best = 2.5
                    break
                begun = name.startswith(text)
                if begun or not terms.isdisjoint(own):
                    common = len(terms & own)
                    share = common / (len(terms) + len(own) - common) if common else 0
                    best = max(best, 1 + share**2 + 0.3 * begun)
            scores[number] *= self.standing[number] * best

    def _favour_lamps(self, scores: dict[int, float], terms: list[str]) -> None:
        """Signs with just the lamps that the query lists come first."""
        rows = tuple(readings(terms))
        if not rows or {"plate", "disc", "flag", "stripe"} & set(terms):
            return
        share = (sum(term in LAMP_WORDS for term in terms) / len(terms)) ** 0.5
        for number in scores:
            scores[number] *= 1 + share * _lamp_fit(rows, self.lamps[number])


@lru_cache(maxsize=2)
def index_of(catalogue: Catalogue) -> Index:
    return Index(catalogue)


def _strong(scores: dict[int, float]) -> set[int]:
    least = WEAKEST * max(scores.values(), default=0)
    return {number for number, score in scores.items() if score >= least}


@lru_cache(maxsize=4096)
def _lamp_fit(rows: tuple[Lamps, ...], shown: frozenset[Lamps]) -> float:
    for place, row in enumerate(rows):
        if row in shown:
            return 3.0 - 0.5 * place
    # Somebody who names only the colours may not have mentioned the flashing.
    if any(tuple(lamp.removesuffix("-flashing") for lamp in lamps) in rows for lamps in shown):
        return 2.0
    return 1.2 if any(sorted(row) == sorted(lamps) for row in rows for lamps in shown) else 0


def _names(document: Sign) -> list[tuple[str, set[str]]]:
    names = [document.name, document.listed_as or document.name, document.gloss]
    return [(plain(name), {term for _, term in tokens(name)}) for name in dict.fromkeys(names)]


def _both(weight: float, wordings: Iterable[Wording | Text | None]) -> Passages:
    for wording in wordings:
        if wording:
            yield weight, f"{wording.hr}. {wording.en}"


def _passages(catalogue: Catalogue, document: Sign) -> Passages:
    yield from ((KEYWORD, keyword) for keyword in document.keywords)
    kind = catalogue.kinds[document.kind]
    yield NAME, f"{document.name}. {document.listed_as or ''}. {document.gloss}"
    yield KEYWORD, document.code or ""
    yield from _both(KEYWORD, [kind.name, document.variant])
    yield from _both(KIND, [kind.title, catalogue.chapters[document.chapter].title])
    yield from _both(MEANING, [document.gist, document.meaning, document.action])
    for form in document.forms:
        seen = features(form.look)
        # The face's own colours outweigh the mast's, which the description also names.
        yield NAME, " ".join([*seen.colours, *seen.lamps, "light" * bool(seen.lamps)])
        yield LOOK, {"diamond": "diamond", "circle": "circle", "arms": "ruka"}.get(seen.shape, "")
        yield LOOK, "sound" * form.audible
        yield from _both(LOOK, [describe(form.look), form.caption])
        yield KIND, {"day": "danju dnevni day", "night": "noću noćni night"}.get(form.time, "")
