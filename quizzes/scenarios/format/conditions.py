"""The closed vocabulary of conditions: a word and its arguments, each from a known list."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, NoReturn

from aspects import interlocking as il
from aspects.interlocking.events import INCIDENTS
from aspects.interlocking.instructions import FORMS
from aspects.interlocking.reasons import DIRECTIONS, POSITIONS
from aspects.interlocking.staff.signs import GIVEN_BY, signs_of, staff_signs
from aspects.text import Text
from quizzes.scenarios.format import nouns
from quizzes.scenarios.format.nouns import Name
from quizzes.scenarios.format.problems import quotable
from quizzes.scenarios.format.schema import MAX_SECONDS
from quizzes.scenarios.format.sentences import LYING, NOUNS, Namer, capitalised, clause, joined


class Term(NamedTuple):
    """The first `required` slots must be filled."""

    slots: tuple[str, ...]
    required: int


def _term(usage: str) -> Term:
    required = len(usage.partition("[")[0].split())
    return Term(tuple(usage.replace("[", "").replace("]", "").split()), required)


def _quoted(*groups: str) -> dict[str, Text]:
    names = {entry: f"»{staff_signs()[entry].name}«" for entry in signs_of(*groups)}
    return {entry: Text(name, name) for entry, name in names.items()}


VOCABULARY = {
    "time": _term("SECONDS"),
    "after": _term("ID [SECONDS]"),
    "in": _term("TRAIN SECTION"),
    "stands": _term("TRAIN SECTION"),
    "near": _term("TRAIN SPOT METRES"),
    "passed": _term("TRAIN PLACE"),
    "left": _term("TRAIN"),
    "moving": _term("TRAIN"),
    "faster": _term("TRAIN KMH"),
    "ready": _term("TRAIN KMH"),
    "pantograph": _term("TRAIN"),
    "breaker": _term("TRAIN"),
    "called": _term("TRAIN SECTION"),
    "late": _term("TRAIN SECONDS"),
    "lacks": _term("TRAIN END"),
    "instructed": _term("TRAIN INSTRUCTION [SPOT] [KMH]"),
    "given": _term("TRAIN SIGN"),
    "sounded": _term("TRAIN SOUND"),
    "braked": _term("TRAIN"),
    "hauls": _term("TRAIN COUNT"),
    "wagons": _term("SECTION COUNT"),
    "route": _term("SIGNAL TARGET [VIA]"),
    "callon": _term("SIGNAL TARGET [VIA]"),
    "shunt": _term("SIGNAL TARGET [VIA]"),
    "proceed": _term("SIGNAL"),
    "shows": _term("SIGNAL ASPECT"),
    "departure": _term("SIGNAL"),
    "switch": _term("SWITCH POSITION"),
    "consent": _term("LINE DIRECTION"),
    "occupied": _term("SECTION"),
    "failed": _term("DEVICE"),
    # These three hold only at the moment at which it happens.
    "command": _term("VERB [NAME]"),
    "refused": _term("[VERB] [NAME]"),
    "incident": _term("[INCIDENT] [TRAIN]"),
}
NUMBERS = {"SECONDS": MAX_SECONDS, "METRES": 3000, "KMH": 200, "COUNT": 200}
PANEL_VERBS = ("route", "callon", "shunt", "cancel", "release", "switch", "consent", "depart")
VERBS: tuple[str, ...] = (*PANEL_VERBS, "authorize", "reverse", "horn")
VERBS += ("instruct", "confirm", "readback", "reject", "notify", "turntable")
VERBS += ("sign", "couple", "uncouple")
# By slot, what a sentence says in place of the file's word.
WORDS: dict[str, Mapping[str, Text]] = {
    "POSITION": POSITIONS,
    "DIRECTION": DIRECTIONS,
    "END": {"head": Text("čelo", "head"), "tail": Text("kraj", "tail")},
    "SIGN": _quoted(*GIVEN_BY["SIGN"], "crew"),
    "SOUND": _quoted("horn"),
    "VERB": {
        "route": Text("vozni put", "route"),
        "callon": Text("oprezna vožnja", "call-on"),
        "shunt": Text("manevarski vozni put", "shunting route"),
        "cancel": Text("opoziv", "cancel"),
        "release": Text("prisilno razrješenje", "emergency release"),
        "switch": Text("prebacivanje", "throw"),
        "consent": Text("privola", "consent"),
        "depart": Text("»Polazak«", "»Polazak«"),
        "authorize": Text("nalog za vožnju", "order to proceed"),
        "reverse": Text("promjena smjera", "reverse"),
        "horn": Text("sirena", "horn"),
        "instruct": Text("europski nalog", "European Instruction"),
        "confirm": Text("odgovor na ponavljanje", "answer to a read-back"),
        "readback": Text("ponavljanje naloga", "read-back"),
        "reject": Text("odbijanje naloga", "turning an instruction down"),
        "notify": Text("obavijest da nema znaka", "report of a missing sign"),
        "turntable": Text("okretnica", "turntable"),
        "sign": Text("ručni znak", "hand signal"),
        "couple": Text("kvačenje", "couple"),
        "uncouple": Text("otkvačivanje", "uncouple"),
    },
    "INCIDENT": {
        "passed-at-stop": Text("prolazak pokraj »Stoj«", "passing a signal at stop"),
        "passed-fouling-point": Text("prolazak pokraj međnika", "passing the fouling point"),
        "collision": Text("sudar", "collision"),
        "buffer": Text("nalet na kraj kolosijeka", "hitting the buffer"),
        "derailed": Text("iskliznuće", "derailment"),
        "overspeed": Text("prevelika brzina", "overspeed"),
        "unsecured-crossing": Text("neosiguran prijelaz", "unsecured crossing"),
        "no-horn": Text("bez sirene", "no horn"),
        "pantograph-up": Text("podignut oduzimač", "pantograph up"),
        "breaker-on": Text("uključen prekidač", "main breaker on"),
        "sign-too-early": Text("prerano dan znak", "a sign given too early"),
        "ring-for-passengers": Text(
            "svjetlosni »Polazak« putničkom vlaku", "the »Polazak« light for a passenger train"
        ),
        "left-without-order": Text("polazak bez zapovijedi", "leaving without the order"),
        "moved-without-sign": Text("pokretanje bez znaka", "moving without a sign"),
        "sign-ignored": Text("nepostupanje po znaku", "ignoring a sign"),
        "wrong-way": Text("vožnja u pogrešnom smjeru", "moving the wrong way"),
        "shunting-limit": Text("prijeđena granica manevriranja", "beyond the limit of shunting"),
        "wrong-system": Text("pogrešan elektrovučni sustav", "wrong traction system"),
        "no-wire": Text("kolosijek bez voznog voda", "track without wire"),
        "no-horn-at-halt": Text("bez sirene pred stajalištem", "no horn before a halt"),
        "left-wrong-track": Text(
            "ulazak s nepravilnog kolosijeka bez naloga",
            "entering from the wrong track without an order",
        ),
        "missed-stop": Text("propušteno stajanje", "missed stop"),
        "left-early": Text("prerani polazak", "early departure"),
        "sign-missing": Text("izlazak bez znaka na vlaku", "leaving without a sign on the train"),
        "no-horn-at-crossing": Text("bez sirene na prijelazu", "no horn at a crossing"),
        "moved-against-order": Text("pokretanje protiv naloga", "moving against an instruction"),
        "wrong-train": Text("nalog pogrešnom vlaku", "instruction to the wrong train"),
        "wrong-signal": Text("nalog za pogrešan signal", "instruction for the wrong signal"),
        "wrong-crossing": Text("nalog za pogrešan prijelaz", "instruction for the wrong crossing"),
        "wrong-place": Text("nalog za pogrešno mjesto", "instruction for the wrong place"),
        "wrong-revocation": Text("opoziv pogrešnog naloga", "revoking the wrong instruction"),
        "wrong-read-back": Text("pogrešno ponovljen nalog", "wrong read-back"),
        "foreign-instruction": Text("prihvaćen tuđi nalog", "taking another's instruction"),
        "rejected-wrongly": Text("odbijen ispravan nalog", "turning down a right instruction"),
    },
}


class Condition(NamedTuple):
    """`str(condition)` is the line that `parse_condition` reads."""

    term: str
    words: tuple[str, ...]
    negated: bool = False

    def __str__(self) -> str:
        return " ".join(["not"] * self.negated + [self.term, *self.words])

    @property
    def text(self) -> Text:
        return self.worded(plain_name)

    def worded(self, namer: Namer) -> Text:
        return clause(self.term, VOCABULARY[self.term].slots, self.words, self.negated, namer)


def plain_name(slot: str, word: str, language: str) -> Name:
    """Return a slot's word as a sentence says it, knowing nothing of the station."""
    known = LYING if slot == "POSITION" else WORDS.get(slot, {})
    own = known[word].say(language) if word in known else word
    return Name(NOUNS.get(slot, nouns.NONE), own, language)


def describe(conditions: Sequence[Condition], namer: Namer) -> Text:
    """All of them, as one sentence."""
    order = [condition.worded(namer) for condition in conditions if condition.term == "after"]
    others = [condition.worded(namer) for condition in conditions if condition.term != "after"]
    whole = Text("{a}: {b}", "{a}: {b}").format(a=joined(order), b=joined(others))
    return capitalised(whole if order and others else joined(order or others), ".")


@dataclass(frozen=True)
class Names:
    """Everything that one scenario's conditions may name."""

    layout: il.Layout
    trains: Collection[str]
    ids: Collection[str]

    def choices(self, slot: str) -> list[str]:
        """What may fill a slot that is not one of NUMBERS."""
        at = self.layout
        aspects = (signal.system.aspects for signal in at.signals.values())
        groups: dict[str, Sequence[Collection[str]]] = {
            "ID": [self.ids],
            "TRAIN": [self.trains],
            "SECTION": [at.sections],
            "SIGNAL": [at.signals],
            "SWITCH": [at.switches],
            "LINE": [at.lines],
            "SPOT": [at.signals, at.markers, at.crossings, self.trains],
            "PLACE": [at.signals, at.markers, at.sections],
            "TARGET": [at.signals, at.sections, at.lines],
            "VIA": [at.sections, at.switches, at.signals, at.crossings],
            "DEVICE": [at.signals, at.switches, at.crossings, at.sections],
            "NAME": [at.signals, at.switches, at.lines, self.trains],
            "ASPECT": [*aspects, ["dark"]] if slot == "ASPECT" else [],
            "POSITION": [("normal", "reverse", "on", "off")],
            "DIRECTION": [DIRECTIONS],
            "SIGN": [WORDS["SIGN"]],
            "SOUND": [WORDS["SOUND"]],
            "VERB": [VERBS],
            "END": [WORDS["END"]],
            "INSTRUCTION": [[str(number) for number in FORMS]],
            "INCIDENT": [INCIDENTS],
        }
        return list(dict.fromkeys(name for group in groups[slot] for name in group))


def _unknown(word: str, known: Sequence[str]) -> NoReturn:
    listed = ", ".join(known[:25]) + ", …" * (len(known) > 25) or "–"
    hr = f"»{quotable(word)}« ovdje nije moguće. Može biti: {listed}."
    raise il.CommandError(Text(hr, f"‘{quotable(word)}’ does not fit here. It can be: {listed}."))


def whole_number(word: str, most: int, least: int = 0) -> int:
    if not (word.isascii() and word.isdigit() and len(word) < 9 and least <= int(word) <= most):
        hr = f"»{quotable(word)}« nije cijeli broj od {least} do {most}."
        en = f"‘{quotable(word)}’ is not a whole number from {least} to {most}."
        raise il.CommandError(Text(hr, en))
    return int(word)


def usage(name: str) -> str:
    term = VOCABULARY[name]
    optional = (f"[{slot}]" for slot in term.slots[term.required :])
    return " ".join([name, *term.slots[: term.required], *optional])


def parse_condition(names: Names, line: str) -> Condition:
    """Raises CommandError, whose `text` says what is wrong."""
    given = line.split()
    negated = given[:1] == ["not"]
    name, *words = given[negated:] or [""]
    if name not in VOCABULARY:
        _unknown(name, list(VOCABULARY))
    term = VOCABULARY[name]
    if "VIA" in term.slots and words[2:3] == ["via"] and len(words) == 4:
        del words[2]  # written as the command is
    if not term.required <= len(words) <= len(term.slots):
        hr, en = f"Uvjet se piše ovako: {usage(name)}", f"The condition is written: {usage(name)}"
        raise il.CommandError(Text(hr, en))
    for slot, word in zip(term.slots, words, strict=False):
        if slot in NUMBERS:
            whole_number(word, NUMBERS[slot])
            continue
        known = names.choices(slot)
        if slot == "ASPECT":
            known = [*names.layout.signals[words[0]].system.aspects, "dark"]
        elif slot == "POSITION":
            known = list(names.layout.switches[words[0]].positions)
        if word not in known:
            _unknown(word, known)
    return Condition(name, tuple(words), negated)
