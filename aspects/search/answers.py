"""The site's search: a lookup of a name, a citation or a look, and otherwise a question."""

from collections import defaultdict
from functools import lru_cache

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.rulebooks import article_of
from aspects.catalogue.signs import Sign
from aspects.search.citations import cited, cited_ref
from aspects.search.fields import names_of
from aspects.search.index import index_of
from aspects.search.ranking import Ranking
from aspects.search.results import Result, results_of
from aspects.search.vocabulary import content_words, term_of
from aspects.search.words import SYNONYMS

MAX_RESULTS = 10
LOOK_TERMS = {f"#{term}" for term in SYNONYMS}


class Answers:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.results = list(results_of(catalogue))
        self.ranking = Ranking(catalogue, self.results)
        self.numbers = {sign.id: number for number, sign in enumerate(catalogue.signs)}
        self.named: dict[str, list[int]] = defaultdict(list)
        for number in sorted(range(len(self.results)), key=lambda at: not self.ranking.current[at]):
            for name in set(map(_name_key, names_of(self.results[number]))):
                self.named[name].append(number)

    def search(self, query: str) -> list[Result]:
        """Return the signs and passages that answer, best first."""
        signs = cited(self.catalogue, query)
        if signs is None:
            numbers = self.ranking.rank(query, self._leaders(query), MAX_RESULTS)
        elif ref := cited_ref(query):
            numbers = self._citing(ref, signs)
        else:
            numbers = [self.numbers[sign.id] for sign in signs]
        return [self.results[number] for number in numbers[:MAX_RESULTS]]

    def _leaders(self, query: str) -> list[int]:
        """Return what the query names, or the signs that it describes by their look alone."""
        key = _name_key(query)
        if not key:
            return []
        if key in self.named:
            return self.named[key]
        if all(term_of(word) in LOOK_TERMS for word in key.split()):
            signs = index_of(self.catalogue).search(key)
            return [self.numbers[sign.id] for sign in signs]
        return []

    def _citing(self, ref: str, signs: list[Sign]) -> list[int]:
        """Return the results that rest on an article or a paragraph, its signs first."""
        numbers = [self.numbers[sign.id] for sign in signs]
        numbers += range(len(self.catalogue.signs), len(self.results))
        by_text: dict[str, int] = {}
        for number in numbers:
            refs = self.ranking.refs[number]
            if ref in refs or any(str(article_of(own)) == ref for own in refs):
                by_text.setdefault(self.ranking.fields[number].text, number)
        return list(by_text.values())


@lru_cache(maxsize=2)
def answers_of(catalogue: Catalogue) -> Answers:
    return Answers(catalogue)


def _name_key(text: str) -> str:
    """Return what is left of "Što znači signalni znak Stoj?" to compare with a name."""
    return " ".join(word for word in content_words(text) if term_of(word) != "#sign")
