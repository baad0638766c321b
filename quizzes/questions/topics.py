"""The topics that a trainee thinks in. They are finer than the rulebook's chapters."""

from aspects.catalogue.loader import load_catalogue
from aspects.catalogue.rulebooks import article_of, is_european
from aspects.text import Text
from quizzes.questions.chapters import EU_RULES, INTERLOCKING
from quizzes.questions.items import Item

BASICS = "pojmovi-i-nacela"
MAIN_SIGNALS = "glavni-signali"
DISTANT_SIGNALS = "predsignali"
TRAIN_SIGNALS = "signali-na-vlaku"
OLD = "stari-signali"
SLOVENIAN = "slovenski-signali"

TOPICS: dict[str, Text] = {
    MAIN_SIGNALS: Text("Glavni signali", "Main signals"),
    DISTANT_SIGNALS: Text("Predsignali i ponavljači", "Distant signals and repeaters"),
    BASICS: Text("Pojmovi i načela", "Terms and principles"),
    "ogranicenja-brzine": Text("Ploče i pokazivač brzine", "Speed boards and the speed indicator"),
    "skretnice": Text("Skretnice i međnik", "Switches and the fouling point"),
    "manevarski-signali": Text("Manevarski i granični signali", "Shunting and boundary signals"),
    "rucni-znakovi": Text("Ručni znakovi kod manevriranja", "Hand signs for shunting"),
    TRAIN_SIGNALS: Text("Signali na vlaku", "Signals on the train"),
    "otprema": Text("Proba kočenja i otprema vlaka", "Brake test and dispatch"),
    "lopari": Text("Lopari, lagana vožnja i odron", "Discs, slow running and rockfall"),
    "sirena": Text("Znakovi sirenom", "Horn signs"),
    "prijelazi": Text("Željezničko-cestovni prijelazi", "Level crossings"),
    "elektrovuca": Text("Elektrovuča", "Electric traction"),
    "signalne-oznake": Text("Signalne oznake", "Markers"),
    INTERLOCKING: Text("Vozni putovi i ovisnosti", "Routes and interlocking"),
    EU_RULES: Text("Europska pravila, poruke i nalozi", "EU rules, messages and instructions"),
    OLD: Text("Stari i prijelazni signali", "Old and transitional signals"),
    SLOVENIAN: Text("Slovenski krajevni signali", "Slovenian local signals"),
}

# A topic runs from its article to the next one listed.
_FIRST_ARTICLES = {
    0: BASICS,
    4: MAIN_SIGNALS,
    8: DISTANT_SIGNALS,
    14: "ogranicenja-brzine",
    16: "manevarski-signali",
    27: "skretnice",
    33: "ogranicenja-brzine",
    35: "prijelazi",
    39: "elektrovuca",
    45: TRAIN_SIGNALS,
    50: "otprema",
    53: "rucni-znakovi",
    55: "otprema",
    56: "lopari",
    58: "sirena",
    60: "lopari",
    61: "signalne-oznake",
    67: "prijelazi",
    68: "signalne-oznake",
    77: BASICS,
    78: OLD,
}
_SLOVENIAN_CHAPTERS = {"ilirska-bistrica", "sezana"}
_SLOVENIAN_REFS = {"A", "B"}
_HEAD_AND_TAIL = "TSI OPE 4.2.2.1"


def topic_of(item: Item) -> str:
    """Return the id of the item's topic, by its sign or else by the first paragraph it cites."""
    sign = load_catalogue().entries.get(item.sign or "")
    refs = (sign.forms[0].ref,) if sign else item.refs
    if item.chapter in _SLOVENIAN_CHAPTERS or _SLOVENIAN_REFS.intersection(refs):
        return SLOVENIAN
    if not refs:
        return INTERLOCKING if item.chapter == INTERLOCKING else BASICS
    if is_european(refs[0]):
        return TRAIN_SIGNALS if refs[0].startswith(_HEAD_AND_TAIL) else EU_RULES
    article = article_of(refs[0])
    return _FIRST_ARTICLES[max(first for first in _FIRST_ARTICLES if first <= article)]
