"""Sums up the answers to a question."""

from collections import Counter
from collections.abc import Sequence

from aspects.catalogue.base import Wording
from aspects.drawing import LAMPS
from aspects.store import catalogue
from aspects.text import Text
from quizzes.live.models.questions import Share, Spread
from quizzes.questions.mistakes import mistaken_sign
from quizzes.questions.question import Question, Response, worded
from quizzes.questions.signs import name_of

MAX_WRONG_SHARES = 4  # of answers that are no options; the rest are put together
OTHERS = worded(Text("Ostali odgovori", "Other answers"))

Marked = tuple[Response, bool]  # and whether it was right


def spread_of(question: Question, given: Sequence[Marked]) -> Spread:
    responses = [response for response, _ in given if response]
    wrong = Counter(response for response, right in given if response and not right)
    right_count = sum(right for _, right in given)
    if question.options:
        shares = _option_shares(question, responses)
    else:
        key = Share(count=right_count, right=True, label=_key_label(question))
        shares = [key, *_wrong_shares(question, wrong)]
    mistakes = [response for response in sorted(wrong) if _may_be_shown(question, response)]
    return Spread(
        answered=len(given),
        right=right_count,
        passed=len(given) - len(responses),
        shares=tuple(shares),
        commonest_mistake=max(mistakes, key=wrong.__getitem__, default=()),
    )


def label_of(question: Question, response: Response) -> Wording:
    """Return the words for a response to a question without options.

    What somebody typed never goes on the projector: only the name of the sign that it stands for.
    """
    if question.mode == "lamps":
        lamps = [LAMPS[lamp] for lamp in response]
        return Wording(
            hr=" + ".join(lamp.hr for lamp in lamps), en=" + ".join(lamp.en for lamp in lamps)
        )
    if question.mode == "number":
        return worded(f"{response[0]} {question.unit}".strip())
    sign = mistaken_sign(catalogue(), question, response)
    return worded(name_of(sign)) if sign else OTHERS


def _may_be_shown(question: Question, response: Response) -> bool:
    return question.mode != "typed" or label_of(question, response) != OTHERS


def _key_label(question: Question) -> Wording:
    if question.mode == "typed":
        labels = [worded(key[0]) for key in question.keys]
    else:
        labels = [label_of(question, key) for key in question.keys]
    return Wording(
        hr=" ili ".join(label.hr for label in labels), en=" or ".join(label.en for label in labels)
    )


def _option_shares(question: Question, responses: Sequence[Response]) -> list[Share]:
    """Steps come in their right order, each with how many put it there."""
    key = question.keys[0]
    places = range(len(question.options))
    if question.mode == "order":
        return [
            Share(
                place=place,
                count=sum(response[place] == key[place] for response in responses),
                right=True,
            )
            for place in sorted(places, key=lambda place: int(key[place]))
        ]
    return [
        Share(
            place=place,
            count=sum(str(place) in response for response in responses),
            right=str(place) in key,
        )
        for place in places
    ]


def _wrong_shares(question: Question, wrong: Counter[Response]) -> list[Share]:
    labels: Counter[Wording] = Counter()
    for response, count in sorted(wrong.items()):
        labels[label_of(question, response)] += count
    del labels[OTHERS]
    listed = labels.most_common(MAX_WRONG_SHARES)
    if rest := wrong.total() - sum(count for _, count in listed):
        listed.append((OTHERS, rest))
    return [Share(count=count, right=False, label=label) for label, count in listed]
