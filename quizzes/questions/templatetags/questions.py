"""Tags that draw a question: to be answered, and once it has been."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django import template

from aspects.drawing import LAMPS
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.questions.grading import LAMP_PLACES, MAX_TYPED, is_right
from quizzes.questions.mistakes import compared, right_sign
from quizzes.questions.question import Option, Question, Response

register = template.Library()


@dataclass(frozen=True)
class Row:
    """An option, and how the response treats it."""

    option: Option
    value: str
    chosen: bool
    rank: str


def _rows(question: Question, response: Sequence[str]) -> list[Row]:
    ranks = [*response, *[""] * len(question.options)]
    return [
        Row(option, str(place), str(place) in response, ranks[place])
        for place, option in enumerate(question.options)
    ]


def _frame(question: Question, disguise: object) -> dict[str, Any]:
    pictures = any(option.picture for option in question.options)
    return {
        "question": question,
        "disguise": str(disguise),
        "pictures": pictures,
        "lettered": question.lettered,
    }


@register.inclusion_tag("questions/_form.html")
def question_form(
    question: Question, disguise: object, response: Sequence[str] | None = None
) -> dict[str, Any]:
    """The question and its inputs, for the inside of a form. Nothing in it tells the key.

    `disguise` is any text that is this question's own; it hides which picture is which.
    """
    entered = list(response or ())
    return _frame(question, disguise) | {
        "rows": _rows(question, entered),
        "typed": entered[0] if entered else "",
        "longest": MAX_TYPED,
        "ranks": [str(rank + 1) for rank in range(len(question.options))],
        "lamps": LAMPS,
        "lit": [*entered, *[""] * LAMP_PLACES][:LAMP_PLACES],
    }


@register.inclusion_tag("questions/_review.html")
def question_review(
    question: Question,
    disguise: object,
    response: Sequence[str] | None,
    theirs: bool = False,
    taught: bool = False,
) -> dict[str, Any]:
    """The question with the response, the key, the explanation and the article.

    `theirs`: the response is not the reader's own. `taught`: the item was new to them, so
    having no response is no mistake.
    """
    given: Response = tuple(response or ())
    key = question.keys[0] if question.keys else ()
    rows = list(zip(_rows(question, given), _rows(question, key), strict=True))
    if question.mode == "order":
        rows.sort(key=lambda pair: pair[1].rank)
    source = catalogue()
    return _frame(question, disguise) | {
        "rows": rows,
        "answered": bool(given),
        "theirs": theirs,
        "taught": taught,
        "right": is_right(question, given),
        "given": _spelled(question, given),
        "expected": [_spelled(question, one) for one in question.keys],
        "comparison": compared(source, question, given),
        "entry": right_sign(source, question),
    }


def _spelled(question: Question, response: Response) -> str:
    if question.mode == "lamps":
        return " + ".join(say(LAMPS[lamp]) for lamp in response)
    return " ".join([*response, question.unit]).strip()
