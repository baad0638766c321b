"""Tells answers that speak of other answers, such as "all of the above", and so must stay put."""

import re
from collections.abc import Iterable

from aspects.search.words import fold

_EVERY = r"(?:sv[eia]|svih|oba|obje|oboje|nista|nijed\w+|ni ?(?:ti )?jed\w+|nitko|bilo koj\w+)"
_LISTED = r"(?:naveden|ponuden|nabrojen|nabrojan|spomenut)\w{1,3}"
_PLACED = r"(?:(?:prethodn|gornj|donj|ostal|prv|zadnj|posljednj)\w{1,3}|iznad|ispod|gore)"
_ANSWERS = r"(?:odgovor\w{0,3}|tvrdnj\w{1,3}|opcij\w{1,3}|answers?|options?|choices?|statements?)"
_RIGHT = r"(?:ne)?(?:tocn\w{1,2}|tocan|ispravn\w|ispravan|pogresn\w|pogresan|krivo)"
_FILLER = r"(?: (?:od|je|su|nije|nisu|gore|dolje|prije|ranije|prethodno|vec|dva|dvije|tri|ovdje))*"
_EVERY_EN = r"(?:all|none|both|neither|any|either)(?: (?:of|the|are|is|two|three|four))*"
_ALL_OR_NONE = re.compile(
    "|".join(
        [
            rf"\b{_EVERY}{_FILLER} (?:{_LISTED}|{_ANSWERS})\b",  # sve navedeno
            rf"\b{_EVERY}{_FILLER} (?:{_PLACED}|{_RIGHT}|toga|ovoga?|ovih)(?: (?:je|su) \w+)?$",
            rf"^(?:{_RIGHT} (?:je|su) )?(?!nista$|nitko$){_EVERY}(?: (?:troje|tri|dva))?$",  # oboje
            rf"\b(?:nema|bez) {_RIGHT}(?: {_ANSWERS}|$)",  # nema točnog odgovora
            rf"\b(?:{_LISTED}|{_PLACED})(?: \w+){{0,2}} {_ANSWERS}\b",  # prva dva odgovora
            rf"\b{_EVERY_EN} (?:the above|the below|listed|{_ANSWERS})\b",
            rf"\b{_EVERY_EN} (?:above|these|them|those|others|previous|correct|true)(?: \w+ \w+)?$",
            r"^(?:all|none|both|neither)$",
        ]
    )
)
_MARK = "[a-h1-8]"
_JOINING = r"(?:i|ili|te|ni|niti|ali|ne|pod|samo|su|je|oba|and|or|nor|not|both|only|neither|are|is)"
_BY_MARK = re.compile(rf"\b(?:{_ANSWERS}(?: su| je| pod)* {_MARK}|pod [a-h])\b")
_ONLY_MARKS = re.compile(rf"(?:(?:{_MARK}|{_JOINING}|{_RIGHT}|correct|true|right|do)(?: |$))+")


def _words(text: str) -> str:
    return " ".join(re.findall(r"[a-z]+|\d+(?:[.,]\d+)?", fold(text)))


def names_others(answer: str) -> bool:
    """Return whether it names other answers by their letters or numbers, as "A i B" does."""
    words = _words(answer)
    if _BY_MARK.search(words):
        return True
    if not _ONLY_MARKS.fullmatch(words):
        return False
    letters = re.findall(r"\b[a-h]\b", words)
    numbers = re.findall(r"\b[1-8]\b", words)
    if numbers:  # "A1" and "1-2" are values
        return not letters and len(numbers) > 1 and bool(re.search(r"\b(i|and)\b", words))
    return len(letters) > 1 or (bool(letters) and " " in words)


def speaks_of_others(answer: str) -> bool:
    return bool(_ALL_OR_NONE.search(_words(answer))) or names_others(answer)


def keeps_order(answers: Iterable[str]) -> bool:
    """Return whether shuffling would change what an answer means, or mix up typed-in letters."""
    return any(speaks_of_others(answer) or re.match(r"\(?[aA]\) ", answer) for answer in answers)
