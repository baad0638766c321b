"""Ranks signs and passages together by BM25F, with a bonus for words that stand side by side.

static/scripts/worker/ranking.js does the same with the same numbers, and a test compares them.
"""

from array import array
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from heapq import nsmallest
from itertools import pairwise
from math import log
from statistics import fmean
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.rulebooks import article_of
from aspects.search.fields import keywords_of, lamps_of, names_of, subjects_of, texts_of
from aspects.search.index import MAX_WORDS
from aspects.search.results import Result, is_current
from aspects.search.vocabulary import content_words, stem_of, term_of, topics_asked
from aspects.search.words import COLOURS

MAX_CANDIDATES = 60  # that get a closer look
ROOT_LETTERS = 5  # stems that begin alike for so long are taken to be related
TRANSITIONAL_ARTICLES = range(91, 95)
FULL_WEIGHT = 255  # a weight is kept in one byte
LAMP_TERMS = [f"#{term}" for term in (*COLOURS, "flashing", "two", "three")]
UNLIT_TERMS = ["#plate", "#disc", "#flag", "#stripe"]  # with these, a colour is not a lamp's
_GAP = "\uffff"  # no term's character

Choices = list[dict[str, float]]  # for each typed word, the terms that it may stand for


class Tuning(NamedTuple):
    name: float = 2.0  # what a word weighs in a result's own name; in its text it weighs 1
    context: float = 1.0  # and in the name of what it belongs to, or in a keyword
    saturation: float = 1.5  # BM25's k1
    length: float = 0.5  # BM25's b
    usual_length: float = 40  # words, in both languages together
    related: float = 0.5  # a word of the same family, a longer one, or one with a slip
    pair: float = 0.25  # two words side by side, as in the question
    named: float = 0.8  # the question says the whole name of the result, or of its subject
    named_topic: float = 2.0  # and asks about the result's topic too
    lookup: float = 0.5  # the query says nothing but words of the name
    sign_lookup: float = 1.6  # and the name is a sign's
    opening: float = 0.3  # the name or the text begins with the query
    lamps: float = 0.5  # the sign has just the lamps that the question lists
    topic: float = 1.25  # the topic is the one asked about
    unlike: float = 0.65  # a comparison of two signs, when none is asked for
    dated: float = 0.5  # old or Slovenian, when the question does not point there
    repeated: float = 0.75  # its paragraphs are all in better results already
    weakest: float = 0.35  # a match that scores less than this share of the best is noise


TUNING = Tuning()


class Fields(NamedTuple):
    """A result's words. To save memory, each is one character: `chr` of its term's number."""

    names: tuple[str, ...]
    subjects: tuple[str, ...]
    lamps: tuple[str, ...]
    context: str  # the subjects and the keywords
    text: str


class Question(NamedTuple):
    choices: Choices
    said: str  # each word's likeliest term
    rarities: list[float]  # of those terms
    lamps: str  # those of them that list lamps
    topics: set[str]


class Ranking:
    def __init__(self, catalogue: Catalogue, results: Sequence[Result]) -> None:
        self.results = results
        self.terms: dict[str, str] = {}  # term → its character
        self.stems: dict[str, str] = {}  # stem → its term's character
        self.fields = self._read(catalogue)
        self.sorted_stems = sorted(self.stems)
        self.current = [_is_current(catalogue, result) for result in results]
        self.refs = [result.refs for result in results]
        self.postings: dict[str, tuple[array[int], array[int]]] = {}
        for number, fields in enumerate(self.fields):
            for term, weight in _weights(fields).items():
                numbers, weights = self.postings.setdefault(term, (array("H"), array("B")))
                numbers.append(number)
                weights.append(round(weight * FULL_WEIGHT))
        self.lamp_terms = {self.terms[term] for term in LAMP_TERMS if term in self.terms}
        self.unlit_terms = {self.terms[term] for term in UNLIT_TERMS if term in self.terms}
        # Such as "likovni" and "Sežana": whoever types one wants the old or Slovenian signs.
        self.dated_terms = {
            term
            for term, (numbers, _) in self.postings.items()
            if len(numbers) > 3 and fmean(self.current[number] for number in numbers) < 0.25
        }

    def _read(self, catalogue: Catalogue) -> list[Fields]:
        @cache
        def character(word: str) -> str:
            found = self.terms.setdefault(term_of(word), chr(len(self.terms)))
            self.stems.setdefault(stem_of(word), found)
            return found

        @cache
        def encoded(text: str) -> str:
            return "".join(map(character, content_words(text)))

        def each_encoded(texts: Iterable[str]) -> tuple[str, ...]:
            return tuple(dict.fromkeys(filter(None, map(encoded, texts))))

        found = []
        for result in self.results:
            subjects = each_encoded(subjects_of(catalogue, result))
            context = "".join(subjects + each_encoded(keywords_of(result)))
            fields = Fields(
                names=each_encoded(names_of(result)),
                subjects=subjects,
                lamps=each_encoded(lamps_of(result)),
                context="".join(dict.fromkeys(context)),
                text="".join(map(encoded, texts_of(result))),
            )
            found.append(fields)
        return found

    def rank(self, query: str, leaders: Sequence[int], limit: int) -> list[int]:
        """Return the numbers of the best results, after the `leaders`."""
        question = self._understood(query)
        scores = self._scores(question.choices)
        for number in scores:
            scores[number] *= self._standing(number, question)
        best = nsmallest(MAX_CANDIDATES, scores, key=lambda number: (-scores[number], number))
        closer = {number: scores[number] * self._fit(number, question) for number in best}
        return self._varied(closer, leaders, limit)

    def _understood(self, query: str) -> Question:
        words = content_words(query)[:MAX_WORDS]
        choices = list(filter(None, map(self._choices, words)))
        if len(choices) * 2 < len(words):  # mostly words that we have never heard of
            choices = []
        said = "".join(max(choice, key=choice.__getitem__) for choice in choices)
        lit = self.unlit_terms.isdisjoint(said)
        lamps = "".join(term for term in said if lit and term in self.lamp_terms)
        return Question(choices, said, list(map(self._rarity, said)), lamps, topics_asked(query))

    def _choices(self, word: str) -> dict[str, float]:
        """Return the terms that a typed word may stand for, and how sure each is."""
        term = term_of(word)
        found = {self.terms[term]: 1.0} if term in self.terms else {}
        if term.startswith("#") or not word.isalpha():
            return found
        related = []
        if len(term) >= ROOT_LETTERS or (not found and len(term) > 1):
            root = term[:ROOT_LETTERS]
            first, end = (bisect_left(self.sorted_stems, edge) for edge in (root, f"{root}~"))
            related = self.sorted_stems[first:end]
        if not found and not related and len(term) > 3:
            slips = process.extract(
                term, self.sorted_stems, scorer=OSA.distance, score_cutoff=1, limit=None
            )
            related = sorted(stem for stem, _, _ in slips)
        for stem in related:
            found.setdefault(self.stems[stem], TUNING.related)
        return found

    def _scores(self, choices: Choices) -> dict[int, float]:
        """Return each matching result's score, scaled by the share of the words that it has."""
        totals: dict[int, float] = defaultdict(float)
        covered: dict[int, float] = defaultdict(float)
        asked = 0.0
        for choice in choices:
            best: dict[int, float] = {}
            rarity = self._rarity(max(choice, key=choice.__getitem__))
            for term, sureness in choice.items():
                worth = sureness * min(rarity, self._rarity(term))
                for number, weight in zip(*self.postings[term], strict=True):
                    if weight * worth > best.get(number, 0):
                        best[number] = weight * worth
            asked += rarity
            for number, score in best.items():
                totals[number] += score
                covered[number] += rarity
        return {number: total * (covered[number] / asked) for number, total in totals.items()}

    def _rarity(self, term: str) -> float:
        return log(1 + len(self.results) / len(self.postings[term][0]))

    def _standing(self, number: int, question: Question) -> float:
        topic = self.results[number].topic
        unasked = TUNING.unlike if topic == "unlike" else 1
        standing = TUNING.topic if topic in question.topics else unasked
        return standing if self._is_wanted(number, question.said) else standing * TUNING.dated

    def _is_wanted(self, number: int, said: str) -> bool:
        """Whether the result is of today's signs, or the question points to its old ones."""
        if self.current[number]:
            return True
        context = self.fields[number].context
        return any(term in context for term in self.dated_terms.intersection(said))

    def _fit(self, number: int, question: Question) -> float:
        """Return the factor by which a closer look raises a result's score."""
        fields = self.fields[number]
        topic = self.results[number].topic
        named = TUNING.named_topic if topic in question.topics else TUNING.named
        lookup = TUNING.sign_lookup if topic == "sign" else TUNING.lookup
        wanted = self._is_wanted(number, question.said)
        return (
            (1 + TUNING.pair * _paired_share(fields, question.said))
            * (1 + named * _named_share(fields, question))
            * (1 + TUNING.opening * fields.text.startswith(question.said))
            * (1 + TUNING.lamps * (question.lamps in fields.lamps))
            * (1 + lookup * wanted * _name_fit(fields, question.choices))
        )

    def _varied(self, scores: dict[int, float], leaders: Sequence[int], limit: int) -> list[int]:
        """Pick the best in turn. A text comes once, and a paragraph's second result later."""
        least = TUNING.weakest * max(scores.values(), default=0)
        left = {number: score for number, score in scores.items() if score >= least}
        picked: list[int] = []
        cited: set[str] = set()

        def worth(number: int) -> tuple[float, int]:
            repeats = cited.issuperset(self.refs[number])
            return left[number] * (TUNING.repeated if repeats else 1), -number

        while len(picked) < limit and (left or len(picked) < len(leaders)):
            best = leaders[len(picked)] if len(picked) < len(leaders) else max(left, key=worth)
            picked.append(best)
            cited.update(self.refs[best])
            text = self.fields[best].text
            left = {number: left[number] for number in left if self.fields[number].text != text}
        return picked


def _paired_share(fields: Fields, said: str) -> float:
    """Return the share of the question's pairs of words that the result has side by side."""
    whole = _GAP.join((*fields.names, *fields.subjects, fields.text))
    return sum(first + second in whole for first, second in pairwise(said)) / max(len(said) - 1, 1)


def _named_share(fields: Fields, question: Question) -> float:
    """Return the share of the question that is whole names of the result or its subject."""
    named = "".join(name for name in fields.names + fields.subjects if name in question.said)
    terms = zip(question.said, question.rarities, strict=True)
    return sum(rarity for term, rarity in terms if term in named) / sum(question.rarities)


def _name_fit(fields: Fields, choices: Choices) -> float:
    """Return how well the query fits as a part of the result's name, or 0 if it is none."""
    best = 0.0
    for name in fields.names:
        if all(not choice.keys().isdisjoint(name) for choice in choices):
            share = min(len(choices) / len(name), 1)
            best = max(best, (1 + share) / 2 + TUNING.opening * (name[0] in choices[0]))
    return best


def _weights(fields: Fields) -> dict[str, float]:
    counts: dict[str, float] = defaultdict(float)
    each = 1 / (1 - TUNING.length + TUNING.length * len(fields.text) / TUNING.usual_length)
    for term in fields.text:
        counts[term] += each
    for term in fields.context:
        counts[term] += TUNING.context
    for term in set("".join(fields.names)):
        counts[term] += TUNING.name
    return {term: count / (count + TUNING.saturation) for term, count in counts.items()}


def _is_current(catalogue: Catalogue, result: Result) -> bool:
    if result.refs and all(article_of(ref) in TRANSITIONAL_ARTICLES for ref in result.refs):
        return False
    other = result.passage and result.passage.other
    return all(is_current(catalogue, owner) for owner in (result.owner, other) if owner)
