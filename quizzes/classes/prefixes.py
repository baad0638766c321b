"""The letters and numbers that people type before answers: "a) Stoj"."""

import re
from collections.abc import Sequence

_PREFIX = re.compile(
    r"[(\[]?(?P<mark>[a-hA-H1-8])(?:\.?[)\]]\s*|(?P<dot>\.)\s+|(?<=[a-hA-H])\s?[:–-]\s+)(?=\S)"
)
_BULLET = re.compile(r"[•▪◦·☐□○]\s*(?=\S)")


def prefix_places(answers: Sequence[str]) -> list[int] | None:
    """Return the place that each answer's prefix names, from 0, if every answer has its own."""
    found = [match for answer in answers if (match := _PREFIX.match(answer))]
    if len(found) < max(2, len(answers)):
        return None
    for match, answer in zip(found, answers, strict=True):
        # "1. kolosijek" is an ordinal, and "A – ulazni" says what A is.
        ordinal = match["mark"].isdigit() and match["dot"] and not answer[match.end()].isupper()
        if ordinal or re.search("[–-]", match[0]):
            return None
    marks = [match["mark"].lower() for match in found]
    alphabet = "12345678" if marks[0].isdigit() else "abcdefgh"
    places = [alphabet.find(mark) for mark in marks]
    return places if min(places) == 0 and len(set(places)) == len(places) else None


def has_prefix(answer: str) -> bool:
    return bool(_PREFIX.match(answer))


def without_prefix(answer: str) -> str:
    return answer[match.end() :] if (match := _PREFIX.match(answer)) else answer


def without_prefixes(answers: Sequence[str]) -> list[str]:
    """Return the answers without bullets, and without prefixes that only count them."""
    places = prefix_places(answers)
    if places is not None and places == sorted(places):
        bare = [without_prefix(answer) for answer in answers]
        return bare if len(set(bare)) == len(set(answers)) else list(answers)
    return [
        without_prefix(answer)
        if re.match(rf"\(?{chr(ord('a') + place)}\)", answer, re.IGNORECASE)
        else answer[bullet.end() if (bullet := _BULLET.match(answer)) else 0 :]
        for place, answer in enumerate(answers)
    ]
