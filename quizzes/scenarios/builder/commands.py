"""The engine's commands as the builder offers and words them."""

import re
from typing import NamedTuple

from aspects.text import Text


class Part(NamedTuple):
    slot: str
    keyword: str = ""  # the word that stands before its value
    required: bool = True


class Verb(NamedTuple):
    """In `wording`, {0} is the first part. The optional parts follow it, each in its own words."""

    parts: tuple[Part, ...]
    wording: Text


def _verb(usage: str, hr: str, en: str) -> Verb:
    required = [Part(slot) for slot in usage.partition("[")[0].split()]
    optional = (part.rpartition(" ") for part in re.findall(r"\[(.*?)\]", usage))
    parts = (*required, *(Part(slot, keyword, False) for keyword, _, slot in optional))
    return Verb(parts, Text(hr, en))


_ROUTE = "SIGNAL TARGET [via VIA]"
_ORDER = "[at AT] [to TO] [speed ORDERED]"
_TRAIN = "[length LENGTH] [speed TOP] [MANUAL]"

# By the heading under which a menu lists them.
GROUPS = {
    Text("Kvarovi", "Faults"): {
        "fail": _verb("DEVICE [FAULT]", "kvari se {0}", "{0} fails"),
        "repair": _verb("DEVICE", "otklanja se kvar {0:gen}", "{0} is repaired"),
        "occupy": _verb("SECTION", "javlja se zauzeće {0:gen}", "{0} shows occupied"),
        "clear": _verb("SECTION", "prestaje zauzeće {0:gen}", "{0} shows free again"),
    },
    Text("Signali i skretnice", "Signals and switches"): {
        "route": _verb(
            _ROUTE,
            "postavlja se vozni put od {0:gen} do {1:gen}",
            "the route from {0} to {1} is set",
        ),
        "callon": _verb(
            f"{_ROUTE} [CONFIRMED]",
            "daje se oprezna vožnja od {0:gen} do {1:gen}",
            "a call-on from {0} to {1} is set",
        ),
        "shunt": _verb(
            _ROUTE,
            "postavlja se manevarski vozni put od {0:gen} do {1:gen}",
            "the shunting route from {0} to {1} is set",
        ),
        "cancel": _verb(
            "SIGNAL", "opoziva se vozni put od {0:gen}", "the route from {0} is cancelled"
        ),
        "release": _verb(
            "SIGNAL",
            "prisilno se razrješava vozni put od {0:gen}",
            "the route from {0} gets an emergency release",
        ),
        "switch": _verb("SWITCH POSITION", "{0} prebacuje se {1:into}", "{0} is set {1}"),
        "consent": _verb(
            "LINE DIRECTION", "privola {0:gen} okreće se {1}", "consent {0:at} is turned {1}"
        ),
        "depart": _verb("SIGNAL", "{0:at} pali se »Polazak«", "»Polazak« is lit {0:at}"),
        "marker": _verb("MARKER SHOWN", "{0} {1}", "{0} {1}"),
        "hump": _verb("MARKER PUSH", "spuštalica: {0} pokazuje {1}", "the hump: {0} shows {1}"),
        "turntable": _verb("TURNTABLE TURNED", "{0} okreće se {1}", "{0} is turned {1}"),
    },
    Text("Nalozi", "Orders"): {
        "authorize": _verb("TRAIN", "{0} dobiva nalog za vožnju", "{0} is ordered to proceed"),
        "instruct": _verb(
            f"TRAIN INSTRUCTION {_ORDER} [revokes MARK] [naming NAMING]",
            "{0} dobiva europski nalog {1}",
            "{0} is given European Instruction {1}",
        ),
        "readback": _verb(
            f"TRAIN INSTRUCTION {_ORDER} [revokes MARK]",
            "{0} ponavlja nalog {1}",
            "{0} reads back instruction {1}",
        ),
        "confirm": _verb(
            "TRAIN VERDICT",
            "{0} na ponovljeni nalog dobiva odgovor {1}",
            "the read-back of {0} is answered {1}",
        ),
        "reject": _verb("TRAIN", "{0} odbija nalog", "{0} turns the instruction down"),
        "mishear": _verb(
            f"TRAIN {_ORDER}",
            "{0} pogrešno će čuti sljedeći nalog",
            "{0} will mishear its next instruction",
        ),
        "notify": _verb(
            "TRAIN END",
            "{0} dobiva obavijest da mu nedostaje znak: {1}",
            "{0} is told that it lacks a sign: {1}",
        ),
    },
    Text("Znakovi osoblja", "Staff signals"): {
        "sign": _verb("TRAIN SIGN", "{0} dobiva znak {1}", "{0} is given the sign {1}"),
        "sound": _verb("TRAIN SOUND", "{0} daje sirenom znak {1}", "{0} sounds {1}"),
        "horn": _verb("TRAIN", "{0} oglašava se sirenom", "{0} sounds its horn"),
        "departure": _verb("DISPATCH", "znakovi za otpremu: {0}", "the signs of departure {0}"),
    },
    Text("Vlakovi", "Trains"): {
        "arrive": _verb(f"NEW LINE {_TRAIN}", "{0} dolazi s {1:gen}", "{0} arrives {1:at}"),
        "train": _verb(
            f"NEW SECTION DIRECTION {_TRAIN}",
            "{0} pojavljuje se {1:at}, {2}",
            "{0} appears {1:at}, {2}",
        ),
        "stop": _verb("TRAIN [at AT]", "{0} se zaustavlja", "{0} stops"),
        "drive": _verb("TRAIN PACE [at AT]", "{0} vozi: {1}", "{0} drives on: {1}"),
        "reverse": _verb("TRAIN", "{0} mijenja smjer", "{0} reverses"),
        "remove": _verb("TRAIN", "{0} uklanja se sa sheme", "{0} is taken off the layout"),
        "call": _verb(
            "TRAIN SECTION [for DWELL] [until UNTIL]",
            "{0} dobiva stajanje {1:at}",
            "{0} is booked to stop {1:at}",
        ),
        "carry": _verb(
            "TRAIN END CARRIED", "{0} mijenja znak, {1}: {2}", "{0} changes its sign, {1}: {2}"
        ),
        "traction": _verb("TRAIN TRACTION", "vuča {0:gen} je {1}", "the traction of {0} is {1}"),
        "pantograph": _verb("TRAIN RAISED", "{0} {1} oduzimač struje", "{0} {1} its pantograph"),
        "breaker": _verb("TRAIN POWERED", "{0} {1} glavni prekidač", "{0} {1} its main breaker"),
        "brakes": _verb("TRAIN BRAKED", "{0} {1} kočnice", "{0} {1} its brakes"),
    },
    Text("Vagoni", "Wagons"): {
        "crew": _verb("TRAIN KIND [wagons COUNT]", "{0} vozi kao {1}", "{0} runs as {1}"),
        "wagons": _verb(
            "GROUP SECTION COUNT OFFSET",
            "vagoni {0} stoje {1:at}: njih {2}, na {3} m",
            "the wagons {0} stand {1:at}: {2} of them, at {3} m",
        ),
        "couple": _verb("TRAIN", "{0} kvači vagone", "{0} couples the wagons"),
        "uncouple": _verb(
            "TRAIN COUNT [SIDE]", "{0} otkvačuje vagone: njih {1}", "{0} uncouples wagons: {1}"
        ),
    },
    Text("Vrijeme", "Time"): {"wait": _verb("SECONDS", "čekanje {0} s", "wait {0} s")},
}
VERBS = {name: verb for group in GROUPS.values() for name, verb in group.items()}

# An optional part in a sentence, where it is more than its value.
OPTIONAL = {
    "VIA": Text("preko {:gen}", "via {}"),
    "AT": Text("{:at}", "{:at}"),
    "TO": Text("do {:gen}", "as far as {}"),
    "ORDERED": Text("{} km/h", "{} km/h"),
    "TOP": Text("najviše {} km/h", "at most {} km/h"),
    "LENGTH": Text("dug {} m", "{} m long"),
    "MARK": Text("opoziva nalog s oznakom {}", "revoking the one marked {}"),
    "NAMING": Text("naslovljen na {:acc}", "addressed to {}"),
    "COUNT": Text("vagona: {}", "wagons: {}"),
    "DWELL": Text("najmanje {} s", "for at least {} s"),
    "UNTIL": Text("polazak za {} s", "leaving in {} s"),
}


def values_of(verb: Verb, words: list[str]) -> dict[str, str] | None:
    """Return the words after a verb by their slots, or None if some fit no slot."""
    required = [part.slot for part in verb.parts if part.required]
    values, rest = dict(zip(required, words, strict=False)), words[len(required) :]
    keyed = {part.keyword: part.slot for part in verb.parts if part.keyword}
    bare = [part.slot for part in verb.parts if not (part.required or part.keyword)]
    while rest:
        word = rest.pop(0)
        if word.lower() in keyed and rest:
            values[keyed[word.lower()]] = rest.pop(0)
        elif bare:
            values[bare.pop(0)] = word
        else:
            return None
    return values
