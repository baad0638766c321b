"""Reads a row of lamps from a query such as "zuto trepce zeleno" or "two red lights"."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from aspects.search.words import COLOURS, COUNTS

Lamps = tuple[str, ...]
LAMP_WORDS = {*COLOURS, *COUNTS, "flashing", "steady", "light", "2", "3"}
_COUNTS = COUNTS | {"2": 2, "3": 3}


def readings(terms: Sequence[str]) -> list[Lamps]:
    """The rows of lamps that the terms can mean, the likeliest first.

    Croatian says "flashing" after the colour and English before it, so both are tried.
    """
    said = [term for term in terms if term in LAMP_WORDS and term != "light"]
    found = [_read(said, flashing_follows) for flashing_follows in (True, False)]
    return list(dict.fromkeys(lamps for lamps in found if lamps))


def _read(terms: Sequence[str], flashing_follows: bool) -> Lamps | None:
    lamps: list[str] = []
    count = 1
    step = 1 if flashing_follows else -1
    flashes = terms.count("flashing")
    for place, term in enumerate(terms):
        if term in _COUNTS:
            count = _COUNTS[term]
        elif term in COLOURS:
            flashing = 0 <= place + step < len(terms) and terms[place + step] == "flashing"
            flashes -= flashing
            lamps += [f"{term}-flashing" if flashing else term] * count
            count = 1
    return None if flashes else tuple(lamps)


def lamp_phrases(lamps: tuple[str, ...]) -> Iterator[str]:
    """Such as "two red", "yellow flashing green" and "flashing yellow green"."""
    numerals = {count: f"{word} " for word, count in COUNTS.items() if count > 1}
    runs = [(lamp.split("-"), len(list(same))) for lamp, same in groupby(lamps)]
    for step in (1, -1) if lamps else ():
        yield " ".join(" ".join(lamp.split("-")[::step]) for lamp in lamps)
        yield " ".join(numerals.get(count, "") + " ".join(lamp[::step]) for lamp, count in runs)
