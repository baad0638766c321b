"""Questions on the terms of article 2, from the definitions on their rule page."""

from collections.abc import Iterator
from functools import partial
from random import Random

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.pages import Point
from aspects.text import Text
from quizzes.questions.chapters import BASICS
from quizzes.questions.items import WRONG_OPTIONS, Item, citation, shuffled
from quizzes.questions.question import Option, Question, worded

PAGE = "pojmovi"
PROMPT = Text(
    "Koji pojam Pravilnik ovako određuje? {definition}",
    "Which term does the rulebook define like this? {definition}",
)
EXPLAINED = Text("To je pojam »{term}«.", "The term is »{croatian}« ({term}).")


def term_items(catalogue: Catalogue) -> Iterator[Item]:
    sections = catalogue.pages[PAGE].sections
    everything = [point for section in sections for point in section.points if point.term]
    for section in sections:
        related = [point for point in section.points if point.term]
        for point in related:
            others = related if len(related) > WRONG_OPTIONS else everything
            ask = partial(_ask, point, [other for other in others if other != point])
            yield Item(f"term:{point.refs[0]}", BASICS, {"term": ask}, point.refs)


def _ask(point: Point, others: list[Point], random: Random) -> Question:
    assert point.term
    wrong = [Option(text=other.term) for other in others]
    options, keys = shuffled(random, [Option(text=point.term)], wrong)
    return Question(
        mode="choice",
        prompt=worded(PROMPT.format(definition=point.text)),
        options=options,
        keys=keys,
        explanation=worded(EXPLAINED.format(term=point.term.text, croatian=point.term.hr)),
        citation=citation(point.refs),
    )
