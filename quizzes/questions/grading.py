"""Checks that a response fits its question, and says whether it is right."""

import re
from collections.abc import Sequence

from rapidfuzz.distance import OSA

from aspects.drawing import LAMPS
from aspects.search.words import plain
from aspects.text import Text
from quizzes.questions.question import Question, Response

RATINGS = ("again", "hard", "good", "easy")
MAX_TYPED = 200
LAMP_PLACES = 2

NOT_AN_OPTION = Text("Odaberite jedan od ponuđenih odgovora.", "Choose one of the options.")
NONE_TICKED = Text("Označite barem jedan odgovor.", "Tick at least one option.")
NOT_AN_ORDER = Text("Svakom koraku dajte drugi redni broj.", "Give each step a different number.")
NOT_TYPED = Text(
    f"Upišite naziv od najviše {MAX_TYPED} znakova.",
    f"Type a name of at most {MAX_TYPED} characters.",
)
NOT_A_NUMBER = Text("Upišite cijeli broj.", "Type a whole number.")
NO_LAMP = Text("Upalite barem jedno svjetlo.", "Light at least one lamp.")


class BadResponse(ValueError):
    """Neither right nor wrong: the learner is told what is missing, and answers again."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


def cleaned(question: Question, values: Sequence[str]) -> Response:
    """The response in the form in which it is graded and stored."""
    given = [value.strip() for value in values if value.strip()]
    places = {str(place) for place in range(len(question.options))}
    only = given[0] if len(given) == 1 else ""
    match question.mode:
        case "choice":
            _require(only in places, NOT_AN_OPTION)
        case "oral":
            _require(only in RATINGS, NOT_AN_OPTION)
        case "multi":
            _require(bool(given) and set(given) <= places, NONE_TICKED)
            given = sorted(set(given), key=int)
        case "order":
            _require(sorted(given) == sorted(str(int(p) + 1) for p in places), NOT_AN_ORDER)
        case "typed":
            given = [" ".join(only.split())]
            _require(0 < len(only) <= MAX_TYPED and given[0].isprintable(), NOT_TYPED)
        case "number":
            given = [_whole_number(only, question.unit)]
        case "lamps":
            _require(0 < len(given) <= LAMP_PLACES and set(given) <= set(LAMPS), NO_LAMP)
    return tuple(given)


def is_right(question: Question, response: Response) -> bool:
    if not response:
        return False
    if question.mode == "oral":
        return response != ("again",)
    if question.mode == "typed":
        return _names_it(question, plain(response[0]))
    return response in question.keys


def slips_allowed(name: str) -> int:
    """One slip in a short name, and one more for every twelve letters, up to three."""
    return min(3, 1 + len(name) // 12)


def _names_it(question: Question, typed: str) -> bool:
    to_rival = min((OSA.distance(typed, rival) for rival in question.rivals), default=MAX_TYPED)
    for name in (plain(key[0]) for key in question.keys):
        slips = OSA.distance(typed, name)
        same_numbers = re.findall(r"\d+", typed) == re.findall(r"\d+", name)
        if same_numbers and slips <= slips_allowed(name) and slips < to_rival:
            return True
    return False


def _whole_number(typed: str, unit: str) -> str:
    """Takes "1500", "1.500", "1 500" and "1500 m" alike."""
    digits = typed.lower().removesuffix(unit).strip()
    _require(bool(re.fullmatch(r"[0-9]{1,9}|[0-9]{1,3}([., ][0-9]{3}){1,2}", digits)), NOT_A_NUMBER)
    return str(int(re.sub(r"\D", "", digits)))


def _require(holds: bool, complaint: Text) -> None:
    if not holds:
        raise BadResponse(complaint)
