"""Questions on the terms of article 2, from the definitions on their rule page."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from random import Random

from pydantic import TypeAdapter

from aspects.catalogue.base import Wording
from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.pages import Point
from aspects.catalogue.yamlfile import read
from aspects.text import Text
from quizzes.questions.chapters import BASICS
from quizzes.questions.distractors import offered, stems
from quizzes.questions.engine.facts import joined
from quizzes.questions.items import WRONG_OPTIONS, Item, citation
from quizzes.questions.question import Option, Question, worded

PAGE = "pojmovi"
PROMPT = Text(
    "Koji pojam Pravilnik ovako određuje? {definition}",
    "Which term does the rulebook define like this? {definition}",
)
EXPLAINED = Text("»{term}«: {definition}", "»{croatian}« ({term}): {definition}")
CASES = Path(__file__).with_name("terms.yaml")


def term_items(catalogue: Catalogue) -> Iterator[Item]:
    sections = catalogue.pages[PAGE].sections
    everything = [point for section in sections for point in section.points if point.term]
    cases = read(CASES, TypeAdapter(dict[str, Wording]))
    for section in sections:
        related = [point for point in section.points if point.term]
        for point in related:
            others = related if len(related) > WRONG_OPTIONS else everything
            case = cases.get(point.refs[0])
            prompt = case.text if case else PROMPT.format(definition=point.text)
            ask = partial(_ask, point, prompt, [other for other in others if other != point])
            yield Item(f"term:{point.refs[0]}", BASICS, {"term": ask}, point.refs)


def _ask(point: Point, prompt: Text, others: list[Point], random: Random) -> Question:
    assert point.term
    wrong = [Option(text=other.term) for other in others]
    options, keys = offered(random, [prompt], Option(text=point.term), wrong)
    # The nearest of the terms offered is the likeliest mistake, so the feedback sets the two apart.
    offered_terms = [option.text for option in options]
    rival = max(
        (other for other in others if other.term in offered_terms),
        key=lambda other: len(stems(_defined(other).hr) & stems(_defined(point).hr)),
    )
    return Question(
        mode="choice",
        prompt=worded(prompt),
        options=options,
        keys=keys,
        explanation=worded(joined([_defined(point), _defined(rival)], "\n")),
        citation=citation([*point.refs, *rival.refs]),
    )


def _defined(point: Point) -> Text:
    assert point.term
    return EXPLAINED.format(term=point.term.text, croatian=point.term.hr, definition=point.text)
