"""Draws a question's wrong options so that the right one does not stand out among them.

Wrong options are the right one's neighbours, which would leave it at their centre, and the right
one tends to echo the prompt. So a draw is wanted in which it stands out just as an option picked
at random does: no more often, and no less.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from random import Random

from rapidfuzz import fuzz

from aspects.catalogue.base import Wording
from aspects.drawing import Look, describe
from aspects.text import LANGUAGES, Text
from quizzes.questions.items import WRONG_OPTIONS, shuffled
from quizzes.questions.question import Option, Response

DRAWS = 8
STEM = 5  # letters; enough to join the cases of a Croatian word

Prompt = Sequence[Wording | Text | None]  # the question, and the heading above it
# The ways in which an option is ahead of all the others, as pairs of a language and a measure.
Tells = frozenset[tuple[str, int]]


def offered(
    random: Random, prompt: Prompt, right: Option, wrong: Sequence[Option]
) -> tuple[tuple[Option, ...], tuple[Response, ...]]:
    """Return a choice's options in random order, and its keys."""
    return shuffled(random, [right], _drawn(random, prompt, right, wrong))


def _drawn(random: Random, prompt: Prompt, right: Option, wrong: Sequence[Option]) -> list[Option]:
    if len(wrong) <= WRONG_OPTIONS:
        return list(wrong)
    best = random.sample(wrong, WRONG_OPTIONS)
    tells = _tells(prompt, [right, *best])
    wanted = random.choice(tells)
    least = len(tells[0] ^ wanted)
    for _ in range(DRAWS):
        if not least:
            break
        drawn = random.sample(wrong, WRONG_OPTIONS)
        difference = len(_tells(prompt, [right, *drawn])[0] ^ wanted)
        if difference < least:
            best, least = drawn, difference
    return best


def _tells(prompt: Prompt, options: Sequence[Option]) -> list[Tells]:
    found: list[set[tuple[str, int]]] = [set() for _ in options]
    words = [_words(option) for option in options]
    for language in LANGUAGES:
        texts = [text.say(language) for text in words]
        asked = stems(" ".join(part.say(language) for part in prompt if part))
        likeness = [sum([_likeness(text, other) for other in texts]) for text in texts]
        echoes = [float(len(asked & stems(text))) for text in texts]
        lengths = [float(len(text)) for text in texts]
        measures = (likeness, _negated(likeness), lengths, _negated(lengths), echoes)
        for measure, scores in enumerate(measures):
            highest = max(scores)
            if scores.count(highest) == 1:
                found[scores.index(highest)].add((language, measure))
    return [frozenset(tells) for tells in found]


def _negated(scores: Sequence[float]) -> list[float]:
    return [-score for score in scores]


def _words(option: Option) -> Wording | Text:
    if option.picture and not option.text:
        return _described(option.picture.look)
    return option.text or Text("", "")


@lru_cache(maxsize=1024)
def _described(look: Look) -> Text:
    return describe(look)


@lru_cache(maxsize=2048)
def stems(text: str) -> frozenset[str]:
    """Return the numbers in a text, and the beginnings of its words."""
    return frozenset(word[:STEM] for word in re.findall(r"\d+|[^\W\d]{3,}", text.casefold()))


@lru_cache(maxsize=8192)
def _likeness(first: str, second: str) -> float:
    shared = len(stems(first) & stems(second)) / (len(stems(first) | stems(second)) or 1)
    return round(100 * shared + fuzz.ratio(first, second))
