"""What each aspect tells the driver, from the regulations and not from the engine's tables."""

from enum import IntEnum
from typing import Literal, NamedTuple


class Pace(IntEnum):
    """What a main signal allows, from least to most."""

    STOP = 0
    RESTRICTED = 1
    REGULAR = 2


class Promise(NamedTuple):
    """`here` is what the aspect allows at its own signal, and `ahead` what it says of the next.

    `proceed` names no speed. `lamps` are the colours that can fail.
    """

    here: Literal["stop", "on-sight", "restricted", "regular", "proceed"] | None
    ahead: Pace | None
    lamps: str
    rule: str


def _article(number: str) -> str:
    return f"Signalni pravilnik {number}"


_STOP, _RESTRICTED, _REGULAR = Pace
_BISTRICA, _SEZANA = "Priloga 6 A", "Priloga 6 B"

PROMISES = {
    "stoj": Promise("stop", None, "red", _article("6(2)")),
    "slobodno": Promise("regular", None, "green", _article("6(4)")),
    "slobodno-ocekuj-slobodno-ili-oprezno": Promise("regular", _REGULAR, "green", _article("6(8)")),
    "oprezno-ocekuj-stoj": Promise("regular", _STOP, "yellow", _article("6(12)")),
    "slobodno-ocekuj-ogranicenje-brzine": Promise(
        "regular", _RESTRICTED, "green", _article("6(15)")
    ),
    "ogranicena-brzina-ocekuj-stoj": Promise("restricted", _STOP, "yellow", _article("6(17)")),
    "ogranicena-brzina-ocekuj-slobodno-ili-oprezno": Promise(
        "restricted", _REGULAR, "yellow green", _article("6(20)")
    ),
    "ogranicena-brzina-ocekuj-ogranicenje-brzine": Promise(
        "restricted", _RESTRICTED, "yellow green", _article("6(22)")
    ),
    "ogranicena-brzina-zuto-zeleno": Promise("restricted", None, "yellow green", _article("6(24)")),
    "ogranicena-brzina-zeleno-zuto": Promise("restricted", None, "green yellow", _article("6(27)")),
    "oprezna-voznja": Promise("on-sight", None, "red yellow", _article("6(32)")),
    "ocekuj-stoj": Promise(None, _STOP, "yellow", _article("9(2)")),
    "ocekuj-slobodno": Promise(None, _REGULAR, "green", _article("9(4)")),
    "ocekuj-ogranicenje-brzine": Promise(None, _RESTRICTED, "green", _article("9(6)")),
    "glavni-signal-signalizira-stoj": Promise(None, _STOP, "yellow", _article("12(2)")),
    "glavni-signal-signalizira-slobodno": Promise(None, _REGULAR, "green", _article("12(3)")),
    "glavni-signal-signalizira-ogranicenje-brzine": Promise(
        None, _RESTRICTED, "green", _article("12(4)")
    ),
    "voznja-zabranjena": Promise("stop", None, "red", _article("17(2)")),
    "voznja-dopustena": Promise("proceed", None, "", _article("17(5)")),
    "manevriranje-zabranjeno": Promise("stop", None, "red", _article("21(2)")),
    "manevriranje-slobodno": Promise("proceed", None, "", _article("21(5)")),
    "prijelaz-ispravan": Promise(None, _REGULAR, "yellow", _article("37(3)")),
    "prijelaz-neispravan": Promise(None, _STOP, "yellow", _article("37(4)")),
    "likovni-stoj": Promise("stop", None, "red", _article("81(7)")),
    "likovni-slobodno": Promise("regular", None, "green", _article("81(9)")),
    "likovni-ogranicena-brzina": Promise("restricted", None, "green yellow", _article("81(13)")),
    "likovni-ocekuj-stoj": Promise(None, _STOP, "yellow", _article("82(5)")),
    "likovni-ocekuj-slobodno": Promise(None, _REGULAR, "green", _article("82(6)")),
    "prijelaz-ispravan-skraceni-razmak": Promise(None, _REGULAR, "yellow", _article("37(3)")),
    "stari-prijelaz-ispravan": Promise(None, _REGULAR, "yellow", _article("83(1)")),
    "pomocni-kontrolni-signal": Promise(None, _REGULAR, "yellow", _article("83(3)")),
    "stitni-stoj": Promise("stop", None, "red", _article("84(2)")),
    "stitni-slobodno": Promise("regular", None, "green", _article("84(3)")),
    # At Ilirska Bistrica the distant signal gives the entry's speed: rows 3 and 4 of its table.
    "bistrica-predsignal-previdno": Promise(None, _STOP, "yellow", _BISTRICA),
    "bistrica-predsignal-prosto": Promise(None, _REGULAR, "green", _BISTRICA),
    "bistrica-uvozni-stoj": Promise("stop", None, "red", _BISTRICA),
    "bistrica-uvozni-prosto": Promise("regular", _REGULAR, "green", _BISTRICA),
    "bistrica-uvozni-previdno": Promise("proceed", _STOP, "yellow", _BISTRICA),
    "bistrica-izvozni-stoj": Promise("stop", None, "red", _BISTRICA),
    "bistrica-izvozni-prosto": Promise("proceed", None, "green", _BISTRICA),
    "sezana-pricakuj-stoj": Promise(None, _STOP, "yellow", _SEZANA),
    "sezana-pricakuj-prosto": Promise(None, _REGULAR, "green", _SEZANA),
    "sezana-pricakuj-omejeno-hitrost": Promise(None, _RESTRICTED, "yellow green", _SEZANA),
    "sezana-uvozni-stoj": Promise("stop", None, "red", _SEZANA),
    "sezana-uvozni-prosto": Promise("regular", None, "green", _SEZANA),
    "sezana-omejena-hitrost": Promise("restricted", None, "green yellow", _SEZANA),
    "sezana-stoj-rezervna-luc": Promise("stop", None, "", _SEZANA),
    "sezana-izvozni-stoj": Promise("stop", None, "red", _SEZANA),
    "sezana-izvozni-prosto": Promise("proceed", None, "green", _SEZANA),
}

# Articles 7(2), 10, 13, 18 and 22: a dark signal is taken at its most restrictive.
DARK = Promise("stop", None, "", _article("7(2)"))

# These look like 2b and 6a (articles 6(3) and 6(7), 6(19) and 6(23)). On a two-meaning signal the
# driver reads them so, unless the line beyond has no automatic block (6(10)).
READ_AS_CLEAR = frozenset({"slobodno", "ogranicena-brzina-zuto-zeleno"})

SHORT_ENTRY_SPEED = 30  # 15(5)a
NO_OVERLAP_SPEED = 20  # 15(5)b
