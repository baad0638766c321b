"""Which sign a wrong answer stands for, and what tells it from the right one."""

from dataclasses import dataclass
from functools import lru_cache

from aspects.catalogue.catalogue import Catalogue
from aspects.catalogue.signs import Confusion, Sign
from aspects.drawing import Lights, Look, features
from aspects.search.words import plain
from quizzes.questions.grading import is_right
from quizzes.questions.question import Picture, Question, Response


@dataclass(frozen=True)
class Side:
    sign: Sign
    picture: Picture


@dataclass(frozen=True)
class Comparison:
    right: Side
    chosen: Side
    confusion: Confusion | None


def subject_sign(catalogue: Catalogue, question: Question) -> Sign | None:
    """Return the sign that the question is about.

    A question on a dark signal borrows a lit aspect's signal for its picture, and is about no sign.
    """
    sign = catalogue.entries.get(question.sign or "")
    if sign and question.picture and _dark(question.picture.look):
        return sign if any(_dark(form.look) for form in sign.forms) else None
    return sign


def _dark(look: Look) -> bool:
    return isinstance(look, Lights) and not look.lamps


def right_sign(catalogue: Catalogue, question: Question) -> Sign | None:
    if question.mode == "choice" and (named := question.options[int(question.keys[0][0])].sign):
        return catalogue.entries.get(named)
    return subject_sign(catalogue, question)


def mistaken_sign(catalogue: Catalogue, question: Question, response: Response) -> Sign | None:
    """The other sign that a wrong response names, shows or lights."""
    meant = right_sign(catalogue, question)
    if not meant or not response or is_right(question, response):
        return None
    if question.mode == "choice":
        return catalogue.entries.get(question.options[int(response[0])].sign or "")
    if question.mode == "typed":
        found = _signs_by_name(catalogue).get(plain(response[0]), [])
        return min(found, key=lambda sign: sign.kind != meant.kind, default=None)
    if question.mode == "lamps":
        for sign in catalogue.signs:
            if sign.kind == meant.kind and features(sign.forms[0].look).lamps == response:
                return sign
    return None


@lru_cache(maxsize=2)
def _signs_by_name(catalogue: Catalogue) -> dict[str, list[Sign]]:
    named: dict[str, list[Sign]] = {}
    for sign in catalogue.signs:
        named.setdefault(plain(sign.name), []).append(sign)
    return named


def compared(catalogue: Catalogue, question: Question, response: Response) -> Comparison | None:
    chosen = mistaken_sign(catalogue, question, response)
    meant = right_sign(catalogue, question)
    if not chosen or not meant:
        return None
    shown = {option.sign: option.picture for option in question.options if option.picture}
    if question.picture and question.sign == meant.id:
        shown[meant.id] = question.picture
    like = shown.get(meant.id)

    def side(sign: Sign) -> Side:
        """The picture that the learner saw, or else the sign in the same manner as that one."""
        manner = (like.audible, like.night) if like else (False, False)
        form = min(sign.forms, key=lambda one: (one.audible != manner[0], one.night != manner[1]))
        return Side(sign, shown.get(sign.id) or Picture(look=form.look, night=form.night))

    return Comparison(side(meant), side(chosen), catalogue.confused_with(meant).get(chosen.id))
