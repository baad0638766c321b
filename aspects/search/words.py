"""Turns text, as people type it, into terms that can be compared."""

import re
import unicodedata
from functools import lru_cache

COLOURS = ("red", "yellow", "green", "white", "blue", "black", "orange")
COUNTS = {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5}

# A term, and the patterns for every Croatian, English and Slovenian word that means it.
SYNONYMS = {
    "red": r"crven\w*|red|rdec\w*",
    "yellow": r"zut\w{0,3}|yellow|amber|rumen\w*",
    "green": r"zelen\w*|green",
    "white": r"(mlij?ecno)?bij?el\w{0,3}|white",
    "blue": r"plav\w{0,3}|modr\w{1,3}|blue",
    "black": r"crn\w{0,3}|black",
    "orange": r"naran[cd]\w*|orange",
    "flashing": r"trep\w*|zmig\w*|blink\w*|flash\w*|blj?es[kc]\w*|titra\w*",
    "steady": r"mirn\w*|steady|solid",
    "light": r"svij?etl(?!osn)\w*|svij?etal\w*|svjetl(?!osn)\w*|svetl\w*|lights?|lamps?"
    r"|lamp[aeiou]\w?|lampic\w*|zarulj\w*|svjetilj\w*|fenjer\w*|lantern\w?|bulbs?|luci?",
    "plate": r"ploc\w*|tabl[aeiou]\w?|plates?|boards?",
    "disc": r"lopar(?!ic)\w*|dis[ck]s?",
    "baton": r"loparic\w*|palic\w*|batons?|paddles?",
    "flag": r"zastav\w*|barjak\w*|flags?",
    "whistle": r"zvizd\w*|fuck\w{2,}|pistalj\w*|whistl\w*",
    "sound": r"zvuk\w*|zvucn\w*|cujn\w*|ton(a|ovi|ova)?|sounds?|blasts?|audible",
    "horn": r"siren\w*|trub\w*|horns?",
    "diamond": r"romb\w*|karo|diamonds?|rhomb\w*|lozenges?",
    "triangle": r"trokut\w*|trougl\w*|trougao|triang\w*",
    "circle": r"krug\w*|okrug\w*|kruz\w*|circ(le|ul)\w*|round|rings?",
    "square": r"kvadrat\w*|cetverokut\w*|kock\w*|squares?",
    "rectangle": r"pravokut\w*|rectang\w*",
    "cross": r"kriz(a|u|em)?|iks|x|cross",
    "arrow": r"strij?el\w*|arrows?",
    "stripe": r"linij\w*|crt(a|e|u|om|ama|ic\w+)|trak\w{1,3}|stripe[sd]?|lines|bars?|bands?",
    "diagonal": r"kos(a|e|i|o|u|om|im|ih|ima)|ukoso|dijagonal\w*|diagonal\w*|slant\w*|obliq\w*",
    "horizontal": r"vodorav\w*|hori[zs]ontal\w*",
    "vertical": r"usprav\w*|okomit\w*|verti[ck]al\w*|upright",
    "number": r"broj(a|u|em|k\w+|ev\w+)?|znamen\w*|numbers?|digits?|numerals?",
    "wave": r"mah(a|n)\w*|mase|wav(e|es|ed|ing)|swing\w*|swung",
    "long": r"dug(a|e|i|o|im|ih|ack\w*|acak)?|dulj(i|e|im)\w?|long",
    "short": r"krat(ak|k\w+)|short",
    "pantograph": r"pantogra\w*|oduzimac\w*",
    "crossing": r"zcp\w?|ramp[aeiu]|prij?elaz(a|u|om|i|e|ima)?|crossings?",
    "one": r"jed(an|n[aeiou]|n[io][mgj]\w?)|one|single",
    "two": r"dva|dvij?e|dvj?ema|dvij?u|dvama|two|double",
    "three": r"tri|trima|triju|three",
    "four": r"cetiri\w*|four",
    "five": r"pet|five",
}
_SYNONYM = re.compile("|".join(f"(?P<{term}>(?:{words})$)" for term, words in SYNONYMS.items()))
# What may stand before a sign's name, as in "što znači signalni znak Stoj".
PREAMBLE = re.compile(r"^(?:(?:sto|sta|kako) (?:znaci|je|izgleda) )?(?:(?:signalni )?znak )?(?=\w)")
_LETTER = re.compile(r"slov[oau]m?|letter")
_FILLER = re.compile(
    r"a|i|u|s|z|o|sa|na|za|je|su|se|od|do|pa|te|ili|sto|sta|koji|koja|koje|znaci|znak|znakovi|nje"
    r"|vidio|vidjela|sam|boj[aeiu]|the|an|and|of|on|in|with|is|for|to|at|it|or|what|does|mean|means"
    r"|sign|signs|saw"
)
_ENDING = re.compile(
    r"(?<=\w{3})(ovima|evima|ijama|ima|ama|oga|ega|omu|ome|ova|ovi|ove|ing|og|eg|om|em|im|ih|oj|ed"
    r"|es|[aeious])$"
)


def fold(text: str) -> str:
    """Lower case with no diacritics: "Međnik" and "medjnik" both give "mednik"."""
    if text.isascii():
        return text.lower().replace("dj", "d")
    plain = unicodedata.normalize("NFKD", text.casefold().replace("đ", "d"))
    return "".join(char for char in plain if not unicodedata.combining(char)).replace("dj", "d")


def words(text: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", fold(text))


def plain(text: str) -> str:
    """Only the words of a text, folded, for comparing two names."""
    return " ".join(words(text))


@lru_cache(maxsize=20_000)
def term(word: str) -> str:
    """The word's meaning if we know it, and otherwise its stem."""
    known = _SYNONYM.match(word)
    return str(known.lastgroup) if known else _ENDING.sub("", word)


def tokens(text: str) -> list[tuple[str, str]]:
    """The words that carry meaning, each with its term. "slovo U" is the term "letter-u"."""
    found: list[tuple[str, str]] = []
    for word in words(text):
        if len(word) == 1 and found and _LETTER.fullmatch(found[-1][0]):
            found.append((word, f"letter-{word}"))
        elif not _FILLER.fullmatch(word):
            found.append((word, "letter" if _LETTER.fullmatch(word) else term(word)))
    return found
