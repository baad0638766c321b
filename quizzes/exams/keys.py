"""Corrected keys. Papers and answers stay as they were stored, and are marked anew when read."""

from collections.abc import Iterable, Iterator, Sequence

from django.db.models import QuerySet

from quizzes.exams.answers import counting
from quizzes.exams.models import Asked, Ruling
from quizzes.exams.papers import Drawn
from quizzes.questions.question import Question, Response


def option_texts(question: Question) -> list[str]:
    return [option.text.hr if option.text else "" for option in question.options]


def with_key_of(question: Question, model: Question) -> Question:
    """Return the question with the key of another that has the same options, in any order."""
    texts = option_texts(model)
    places = [texts.index(text) for text in option_texts(question)]
    if question.mode == "order":
        keys = [tuple(key[place] for place in places) for key in model.keys]
    else:
        keys = [
            tuple(str(at) for at, place in enumerate(places) if str(place) in key)
            for key in model.keys
        ]
    return question.model_copy(update={"keys": tuple(sorted(keys))})


def alike(question: Question, other: Question) -> bool:
    """Whether one key fits both. A printed paper may hold an earlier wording of the options."""
    same_options = sorted(option_texts(question)) == sorted(option_texts(other))
    return (question.item, question.mode) == (other.item, other.mode) and same_options


class Keys:
    """The corrections among one exam's rulings, which are given oldest first."""

    def __init__(self, rulings: Iterable[Ruling]) -> None:
        self.corrected = [
            Question.model_validate(ruling.corrected) for ruling in rulings if ruling.corrected
        ]

    @property
    def items(self) -> set[str]:
        return {question.item for question in self.corrected}

    def applied(self, question: Question) -> Question:
        """Return it with the key that holds now. The old key's explanation goes with that key."""
        for model in reversed(self.corrected):
            if alike(question, model):
                return with_key_of(question, model).model_copy(update={"explanation": None})
        return question

    def applied_to(self, paper: Iterable[Drawn]) -> list[Drawn]:
        return [Drawn(self.applied(drawn.question), drawn.must_pass) for drawn in paper]

    def answers(self, asked: QuerySet[Asked]) -> Iterator[tuple[int, Question, Response]]:
        """Yield each answered question whose key was corrected: its id, itself and the response."""
        if not self.corrected:
            return
        given = counting().filter(asked__in=asked.filter(item__in=self.items), complete=True)
        for pk, content, response in given.values_list("asked", "asked__content", "response"):
            yield pk, self.applied(Question.model_validate(content)), tuple(response)


def favouring(question: Question, response: Sequence[str] | None) -> Question:
    """Of several accepted answers a review shows the first, so put the given one there."""
    keys = sorted(question.keys, key=lambda key: key != tuple(response or ()))
    return question.model_copy(update={"keys": tuple(keys)})
