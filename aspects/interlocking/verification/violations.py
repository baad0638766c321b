"""The four safety properties, and the ways in which each can be broken."""

from typing import NamedTuple

from aspects.interlocking.reasons import Phrasebook, Reason, Wording
from aspects.text import Text

PROPERTIES = {
    "collision": Text("nema sudara ni iskliznuća", "no collision or derailment"),
    "switch": Text(
        "blokirana ili zauzeta skretnica ne prebacuje se", "no switch moves when locked or occupied"
    ),
    "route": Text(
        "nijedan signal ne dopušta vožnju neosiguranim voznim putem",
        "no proceed aspect over an unsecured route",
    ),
    "announcement": Text(
        "nijedan signal ne predsignalizira više nego što sljedeći pokazuje",
        "no signal announces more than the next one shows",
    ),
}

_SECURED = "Tehnički pravilnik 24(1)"


def _unsecured(basis: str | int, hr: str, en: str) -> Wording:
    return Wording(
        basis, f"Signal {{0}} dopušta vožnju, a {hr}.", f"Signal {{0}} is clear, but {en}."
    )


_KINDS = {
    "collision": {
        "collision": Wording(
            None,
            "Vlak ulazi u odsjek {0}, u kojemu je drugi vlak.",
            "A train runs into section {0}, where another train is.",
        ),
        "derailment": Wording(
            None,
            "Vlak nailazi na skretnicu ili iskliznicu {0}, koja nije u položaju za njega.",
            "A train runs onto switch or derailer {0}, which does not lie for it.",
        ),
    },
    "switch": {
        "moved-occupied": Wording(
            1,
            "{0} se prebacuje dok je odsjek {1} zauzet.",
            "{0} moves while section {1} is occupied.",
        ),
        "moved-locked": Wording(
            _SECURED,
            "{0} se prebacuje iako je blokirana u voznom putu {1}.",
            "{0} moves although route {1} has it locked.",
        ),
        "moved-signalled": Wording(
            _SECURED,
            "{0} se prebacuje dok signal {1} dopušta vožnju preko nje.",
            "{0} moves while signal {1} is clear over it.",
        ),
        "moved-ahead": Wording(
            6,
            "{0} se prebacuje ispred vlaka koji vozi odsjekom {1}.",
            "{0} moves ahead of the train that is running in section {1}.",
        ),
        "moved-approached": Wording(
            7,
            "{0} se prebacuje odmah nakon što je signal {1} opozvan pred vlakom.",
            "{0} moves right after signal {1} was put back in front of a train.",
        ),
    },
    "route": {
        "unasked": _unsecured(
            "Signalni pravilnik 6(38)", "vozni put nije postavljen", "no route is set"
        ),
        "position": _unsecured(
            _SECURED, "{1} nije u pravilnom položaju", "{1} is not detected in the right position"
        ),
        "derailer": _unsecured(
            "Tehnički pravilnik 24(2)",
            "u voznom je putu iskliznica {1}",
            "derailer {1} is in the train route",
        ),
        "occupied": _unsecured(_SECURED, "odsjek {1} je zauzet", "section {1} is occupied"),
        "consent": _unsecured(8, "za prugu {1} nema privole", "line {1} has no consent that way"),
        "wrong-track": _unsecured(
            20, "pruga {1} nepravilan je kolosijek", "line {1} is the wrong track"
        ),
        "crossing": _unsecured(
            _SECURED, "prijelaz {1} nije osiguran", "level crossing {1} is not secured"
        ),
        "overlap": _unsecured(
            _SECURED, "put proklizavanja nije osiguran ({1})", "the overlap is not secured ({1})"
        ),
        "flank": _unsecured(
            _SECURED, "nema bočne zaštite ({1})", "flank protection is missing ({1})"
        ),
        "conflict": _unsecured(
            "Tehnički pravilnik 25(1)",
            "u odsjek {2} vodi i signal {1}",
            "signal {1} also leads into section {2}",
        ),
        "diamond": _unsecured(
            "Tehnički pravilnik 25(1)",
            "signal {1} vodi u odsjek {2}, koji njegov vozni put siječe na križištu",
            "signal {1} leads into section {2}, which crosses its route at a diamond",
        ),
        "diamond-occupied": _unsecured(
            17,
            "zauzet je odsjek {1}, koji njegov vozni put siječe na križištu",
            "section {1}, which crosses its route at a diamond, is occupied",
        ),
        "overlap-conflict": _unsecured(
            3,
            "signal {1} vodi u njegov put proklizavanja {2}",
            "signal {1} leads into its overlap {2}",
        ),
        "barred": _unsecured(
            "Signalni pravilnik 21(8)",
            "signal {1} u voznom je putu zabranjuje",
            "signal {1} inside its route is at stop",
        ),
        "next-dark": _unsecured(
            "Tehnički pravilnik 34(7)", "signal {1} je neosvijetljen", "signal {1} is dark"
        ),
        "speed": _unsecured(
            "Signalni pravilnik 4(14)",
            "signalizira više od {1} km/h, koliko vozni put dopušta",
            "for more than the {1} km/h that the route allows",
        ),
        "lamp": Wording(
            "Tehnički pravilnik 34(4)",
            "Signal {0} pokazuje znak za koji mu nedostaje svjetlost.",
            "Signal {0} shows an aspect for which it lacks a lamp.",
        ),
    },
    "announcement": {
        "announces": Wording(
            "Tehnički pravilnik 34(7)-(8)",
            "Signal {0} predsignalizira više nego što dopušta {1}.",
            "Signal {0} announces more than {1} allows.",
        ),
        "control": Wording(
            "Signalni pravilnik 37(3)",
            "Signal {0} javlja da je prijelaz {1} ispravan, a on nije uključen ili je u kvaru.",
            "Signal {0} reports crossing {1} as working, but it is off or has failed.",
        ),
    },
}
_BROKEN = {kind: name for name, kinds in _KINDS.items() for kind in kinds}
_phrase = Phrasebook({kind: words for kinds in _KINDS.values() for kind, words in kinds.items()})


class Violation(NamedTuple):
    kind: str
    element: str
    details: tuple[str | int, ...] = ()

    @property
    def breaks(self) -> str:
        """A key of PROPERTIES."""
        return _BROKEN[self.kind]

    @property
    def reason(self) -> Reason:
        return _phrase(self.kind, self.element, *self.details)
