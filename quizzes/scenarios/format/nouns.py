"""The names of a station's parts, in the cases that a Croatian sentence needs."""

from dataclasses import dataclass
from typing import NamedTuple

from aspects import interlocking as il


class Noun(NamedTuple):
    """Each Croatian form, and what English says for it. `at` and `into` hold their preposition."""

    nominative: str
    genitive: str
    accusative: str
    at: str
    into: str
    english: str
    english_at: str


def _masculine(noun: str, stem: str, english: str, place: str = "kod") -> Noun:
    at = f"kod {stem}a" if place == "kod" else f"{place} {stem}u"
    preposition = {"kod": "at", "u": "in", "na": "on"}[place]
    into = f"{'u' if place == 'kod' else place} {noun}"
    return Noun(noun, f"{stem}a", noun, at, into, english, f"{preposition} {english}")


def _feminine(stem: str, english: str, locative: str = "") -> Noun:
    at = f"na {locative}" if locative else f"kod {stem}e"
    preposition = "on" if locative else "at"
    return Noun(
        f"{stem}a", f"{stem}e", f"{stem}u", at, f"na {stem}u", english, f"{preposition} {english}"
    )


SECTION = _masculine("odsjek", "odsjek", "section", "u")
TRACK = _masculine("kolosijek", "kolosijek", "track", "na")
SIGNAL = _masculine("signal", "signal", "signal")
MARKER = _masculine("znak", "znak", "sign")
CROSSING = _masculine("prijelaz", "prijelaz", "crossing")
TRAIN = _masculine("vlak", "vlak", "train")
SWITCH = _feminine("skretnic", "switch", "skretnici")
DERAILER = _feminine("iskliznic", "derailer")
TURNTABLE = _feminine("okretnic", "turntable")
LINE = _feminine("prug", "line", "pruzi")
NONE = Noun("", "", "", "", "", "", "")

_CASES = {"": 0, "gen": 1, "acc": 2, "at": 3, "into": 4}


@dataclass(frozen=True)
class Name:
    """In a wording, `{0:gen}` gives "signala A". The cases are `gen`, `acc`, `at` and `into`."""

    noun: Noun
    own: str  # what follows the noun
    language: str

    def __format__(self, case: str) -> str:
        english = self.noun.english_at if case == "at" else self.noun.english
        noun = english if self.language.startswith("en") else self.noun[_CASES[case]]
        return f"{noun} {self.own}".strip()


def noun_of(layout: il.Layout, slot: str, name: str) -> Noun:
    """Return what kind of thing a name in a slot stands for. A line may share a section's name."""
    if name in layout.lines and slot in ("LINE", "TARGET", "NAME"):
        return LINE
    if name in layout.switches:
        return DERAILER if layout.switches[name].kind == "derailer" else SWITCH
    if name in layout.markers:
        return TURNTABLE if layout.markers[name].turntable else MARKER
    groups = ((layout.signals, SIGNAL), (layout.crossings, CROSSING), (layout.sections, SECTION))
    return next((noun for group, noun in groups if name in group), TRAIN)
