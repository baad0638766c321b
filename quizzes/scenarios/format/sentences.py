"""Conditions in words. Each has a sentence of its own for its opposite."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from aspects.text import Text
from quizzes.scenarios.format import nouns
from quizzes.scenarios.format.nouns import Name

Namer = Callable[[str, str, str], Name]  # from a slot, its word and a language


class Wording(NamedTuple):
    holds: Text
    fails: Text


def _both(hr: str, en: str) -> Wording:
    """`[a|b]` is what differs between a sentence and its opposite."""

    def side(sentence: str, opposite: bool) -> str:
        first, *choices = sentence.split("[")
        parts = (choice.partition("]") for choice in choices)
        return first + "".join(pair.split("|")[opposite] + rest for pair, _, rest in parts)

    return Wording(*(Text(side(hr, opposite), side(en, opposite)) for opposite in (False, True)))


WORDINGS = {
    "time": _both(
        "od početka [je prošlo|još nije prošlo] {0} s",
        "{0} s have [|not yet ]passed since the start",
    ),
    "after": _both("[nakon|prije] {0}", "[after|before] {0}"),
    "in": _both("{0} [je|nije] {1:at}", "{0} is [|not ]{1:at}"),
    "stands": _both("{0} [|ne ]stoji {1:at}", "{0} [stands|is not standing] {1:at}"),
    "near": _both(
        "{0} [je|nije] na {2} m ili manje ispred {1:gen}", "{0} is [|not ]within {2} m before {1}"
    ),
    "passed": _both("{0} [prošao je|još nije prošao] {1:acc}", "{0} has [|not yet ]passed {1}"),
    "left": _both(
        "{0} [napustio je|još nije napustio] shemu", "{0} has [|not yet ]left the layout"
    ),
    "moving": _both("{0} [se kreće|miruje]", "{0} is [moving|at rest]"),
    "faster": _both(
        "{0} vozi [brže od|najviše] {1} km/h", "{0} runs [faster than|at no more than] {1} km/h"
    ),
    "ready": _both(
        "{0} vozi [najviše|brže od] {1} km/h [ili je|i nije] pripremljen za tu brzinu",
        "{0} runs [at no more|faster] than {1} km/h, [or is|and is not] ready for that speed",
    ),
    "pantograph": _both(
        "oduzimač struje {0:gen} je [podignut|spušten]", "{0} has its pantograph [raised|lowered]"
    ),
    "breaker": _both(
        "glavni prekidač {0:gen} je [uključen|isključen]", "{0} has its main breaker [on|off]"
    ),
    "called": _both(
        "{0} [stao je|još nije stao] po voznom redu {1:at}",
        "{0} has [|not yet ]made its booked stop {1:at}",
    ),
    "late": _both("{0} kasni [više od|najviše] {1} s", "{0} is [more than|at most] {1} s late"),
    "lacks": _both(
        "{0} [nema propisanog znaka|ima propisan znak]: {1}", "{0} has [no|its] proper sign: {1}"
    ),
    "instructed": _both(
        "{0} [ima|nema] europski nalog {1}", "{0} is [|not ]bound by European Instruction {1}"
    ),
    "given": _both(
        "{0} [dobio je|još nije dobio] znak {1}", "{0} has [|not yet ]been given the sign {1}"
    ),
    "sounded": _both(
        "{0} [dao je|još nije dao] sirenom znak {1}", "{0} has [|not yet ]sounded {1}"
    ),
    "braked": _both(
        "kočnice {0:gen} su [pritegnute|otpuštene]", "the brakes of {0} are [on|released]"
    ),
    "hauls": _both(
        "broj vagona {0:gen} [je|nije] {1}", "the number of wagons in {0} is [|not ]{1}"
    ),
    "wagons": _both(
        "broj vagona ostavljenih {0:at} [je|nije] {1}",
        "the number of wagons left {0:at} is [|not ]{1}",
    ),
    "route": _both(
        "[postavljen je|nije postavljen] vozni put od {0:gen} do {1:gen}",
        "the route from {0} to {1} is [|not ]set",
    ),
    "callon": _both(
        "[postavljen je|nije postavljen] vozni put za opreznu vožnju od {0:gen} do {1:gen}",
        "the call-on route from {0} to {1} is [|not ]set",
    ),
    "shunt": _both(
        "[postavljen je|nije postavljen] manevarski vozni put od {0:gen} do {1:gen}",
        "the shunting route from {0} to {1} is [|not ]set",
    ),
    "proceed": _both("{0} [dopušta|zabranjuje] vožnju", "{0} [allows|forbids] a movement"),
    "shows": _both("{0} [|ne ]pokazuje {1}", "{0} [shows|does not show] {1}"),
    "departure": _both("{0:at} [|ne ]svijetli »Polazak«", "»Polazak« is [|not ]lit {0:at}"),
    "switch": _both("{0} [je|nije] {1}", "{0} is [|not ]{1}"),
    "consent": _both("privola {0:gen} [je|nije] {1}", "consent {0:at} is [|not ]{1}"),
    "occupied": _both("[ima|nema] vozila {0:at}", "{0} is [occupied|free]"),
    "failed": _both("{0} [je u kvaru|radi ispravno]", "{0} [has failed|is in order]"),
    "command": _both(
        "polaznik [|ne ]daje naredbu: {0}", "the trainee's command is[| anything but]: {0}"
    ),
    "refused": _both("naredba [je|nije] odbijena", "[a|no] command is refused"),
    "incident": _both("[dogodila se nezgoda|nema nezgode]", "[an|no] incident happens"),
}
_DARK = _both("{0} [je neosvijetljen|svijetli]", "{0} is [dark|lit]")
_ENTERED = _both("{0} [ušao je|još nije ušao] {1:into}", "{0} has [|not yet ]entered {1}")
_LATER = _both("[{1} s nakon|dok ne prođe {1} s od] {0}", "[|until ]{1} s after {0}")
_EXTRAS = {"VIA": Text("preko {:gen}", "via {}"), "KMH": Text("{} km/h", "{} km/h")}
_TRACKS = (nouns.SECTION, nouns.TRACK, nouns.LINE, nouns.SWITCH)
LYING = {
    "normal": Text("u redovnom položaju", "normal"),
    "reverse": Text("u neredovnom položaju", "reverse"),
    "on": Text("na tračnici", "on the rail"),
    "off": Text("skinuta s tračnice", "off the rail"),
}
NOUNS: Mapping[str, nouns.Noun] = {
    "TRAIN": nouns.TRAIN,
    "SECTION": nouns.SECTION,
    "SIGNAL": nouns.SIGNAL,
    "SWITCH": nouns.SWITCH,
    "LINE": nouns.LINE,
}


def clause(
    term: str, slots: Sequence[str], words: Sequence[str], negated: bool, namer: Namer
) -> Text:
    """Return one condition, with no capital and no full stop."""

    def said(language: str) -> str:
        names = [namer(slot, word, language) for slot, word in zip(slots, words, strict=False)]
        wording = WORDINGS[term]
        if term == "shows" and words[1] == "dark":
            wording = _DARK
        elif term == "passed" and names[1].noun in _TRACKS:
            wording = _ENTERED
        elif term == "after" and len(words) > 1:
            wording = _LATER
        template = wording[negated].say(language)
        used = len(words) if wording is _DARK else template.count("{")
        extras = [
            _EXTRAS.get(slot, Text("{}", "{}")).say(language).format(name)
            for slot, name in zip(slots[used:], names[used:], strict=False)
        ]
        return template.format(*names) + (f" ({', '.join(extras)})" if extras else "")

    return Text(said("hr"), said("en"))


def joined(clauses: Sequence[Text]) -> Text:
    """Return the clauses as "a, b and c"."""

    def said(language: str, word: str) -> str:
        *first, last = [clause.say(language) for clause in clauses] or [""]
        return f"{', '.join(first)} {word} {last}" if first else last

    return Text(said("hr", "i"), said("en", "and"))


def capitalised(text: Text, ending: str = "") -> Text:
    return Text(*(f"{words[:1].upper()}{words[1:]}{ending}" for words in (text.hr, text.en)))
