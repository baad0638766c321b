"""A question as it was asked. It is stored whole, so a later catalogue cannot change it."""

from typing import Any, Literal

from aspects.catalogue.base import Record, Wording
from aspects.diagram import Diagram
from aspects.drawing import Look, Sound
from aspects.text import Text
from quizzes.questions import positions

Mode = Literal["choice", "multi", "order", "typed", "number", "lamps", "oral"]
Response = tuple[str, ...]  # empty for "I don't know"


def worded(text: Text | Wording | str) -> Wording:
    """Plain text is the same in both languages. A statement loses its references."""
    hr, en = (text, text) if isinstance(text, str) else (text.hr, text.en)
    return Wording(hr=hr, en=en)


class Picture(Record):
    look: Look
    night: bool = False

    @property
    def audible(self) -> bool:
        return isinstance(self.look, Sound)


class Photograph(Record):
    """Points to a photo that an instructor uploaded."""

    digest: str
    description: str = ""  # for those who cannot see it


class Option(Record):
    text: Wording | None = None
    picture: Picture | None = None
    sign: str | None = None  # the sign that it stands for; told only after the answer


class Point(Record):
    """What an examiner expects to hear."""

    heading: Wording
    text: Wording
    citation: Wording | None = None


class Question(Record):
    """`keys` holds the right responses, in the form that the mode takes.

    choice, multi: the places of the right options, from 0. order: each option's rank, from 1.
    typed, number: the text. lamps: the lamps, top to bottom. oral: none; learners grade themselves.
    """

    mode: Mode
    prompt: Wording
    context: Wording | None = None  # where the sign is met, if its look or name does not decide
    picture: Picture | None = None
    photo: Photograph | None = None
    diagram: Diagram | None = None  # a station's track, as it stood
    options: tuple[Option, ...] = ()
    points: tuple[Point, ...] = ()
    keys: tuple[Response, ...] = ()
    rivals: tuple[str, ...] = ()  # other signs' names, which no slip of the finger excuses
    unit: str = ""
    solution: Picture | None = None  # shown only after the answer
    explanation: Wording | None = None
    citation: Wording | None = None
    assumed: bool = False  # the key rests on a training assumption
    # The item that asks the question fills in the rest.
    kind: str = ""
    item: str = ""
    chapter: str = ""
    sign: str | None = None
    safety: bool = False

    @property
    def right_options(self) -> list[Option]:
        """Return the options that the key names. Steps come in their right order."""
        key = self.keys[0] if self.keys else ()
        places = range(len(self.options))
        if self.mode == "order":
            return [self.options[place] for place in sorted(places, key=key.__getitem__)]
        return [self.options[place] for place in places if str(place) in key]

    @property
    def keeps_order(self) -> bool:
        """Whether an instructor's answer such as "all of the above" forbids shuffling."""
        return positions.keeps_order(self._own_answers)

    @property
    def lettered(self) -> bool:
        """Whether the options need letters, since one names others: "A and B"."""
        return any(map(positions.names_others, self._own_answers))

    @property
    def _own_answers(self) -> list[str]:
        if self.kind != "own" or self.mode == "order":
            return []
        return [option.text.hr for option in self.options if option.text]

    def stored(self) -> dict[str, Any]:
        """For a JSON column. `Question.model_validate` reads it back."""
        return self.model_dump(mode="json", exclude_none=True)
