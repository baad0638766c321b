"""A statement about one element, with the rule behind it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from aspects.text import Text


@dataclass(frozen=True, slots=True)
class Reason:
    """`kind` is stable, for programs. `rule` cites an article.

    A training assumption has its number in `assumption` and no rule; a plain fact has neither.
    """

    kind: str
    element: str
    rule: str | None
    text: Text
    assumption: int | None = None


class Wording(NamedTuple):
    """`basis` is an article, a training assumption's number, or None. `{0}` is the element."""

    basis: str | int | None
    hr: str
    en: str


class Phrasebook:
    """Makes reasons from a table of kinds."""

    def __init__(self, kinds: Mapping[str, Wording]) -> None:
        self.kinds = kinds

    def __call__(self, kind: str, element: str, *values: object, rule: str | None = None) -> Reason:
        basis, hr, en = self.kinds[kind]
        text = Text(
            hr.format(element, *(v.hr if isinstance(v, Text) else v for v in values)),
            en.format(element, *(v.en if isinstance(v, Text) else v for v in values)),
        )
        if isinstance(basis, int):
            return Reason(kind, element, None, text, basis)
        return Reason(kind, element, rule or basis, text)


def technical(article: str) -> str:
    return f"Tehnički pravilnik {article}"


def signalling(article: str) -> str:
    return f"Signalni pravilnik {article}"


def operating(point: str) -> str:
    return f"TSI OPE {point}"


DIRECTIONS = {"east": Text("prema istoku", "eastbound"), "west": Text("prema zapadu", "westbound")}
POSITIONS = {
    "normal": Text("redovni položaj", "normal"),
    "reverse": Text("neredovni položaj", "reverse"),
    "on": Text("na tračnici", "on the rail"),
    "off": Text("skinuta s tračnice", "off the rail"),
    "moving": Text("prebacuje se", "moving"),
    "lost": Text("bez kontrole položaja", "detection lost"),
}
