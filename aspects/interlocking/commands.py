"""The command language: one line of text to a command, and back."""

import difflib
import re
from collections.abc import Collection, Mapping
from typing import NamedTuple, NoReturn

from aspects.interlocking.instructions import FORMS, PARTS
from aspects.interlocking.layout import Layout
from aspects.interlocking.staff.signs import GIVEN_BY, signs_of
from aspects.interlocking.systems import tables
from aspects.text import Text

MAX_WAIT = 86_400
MAX_LINE = 200
MAX_WAGONS = 60

_INSTRUCTION = "[at SPOT] [to SPOT] [speed ORDERED] [revokes MARK]"

# Capitals stand for a name or a number; anything else is a choice of words.
USAGE = {
    "route": "START TARGET [via ELEMENT]",
    "callon": "START TARGET [via ELEMENT] [confirm]",
    "shunt": "START TARGET [via ELEMENT]",
    "cancel": "START",
    "release": "START",
    "switch": "SWITCH normal|reverse|on|off",
    "consent": "LINE east|west",
    "depart": "SIGNAL",
    "occupy": "SECTION",
    "clear": "SECTION",
    "fail": "DEVICE [dark|red|yellow|green]",
    "repair": "DEVICE",
    "wait": "SECONDS",
    "train": "TRAIN SECTION east|west [length METRES] [speed TOP] [manual]",
    "arrive": "TRAIN LINE [length METRES] [speed TOP] [manual]",
    "drive": "TRAIN KMH|auto [at SPOT]",
    "stop": "TRAIN [at SPOT]",
    "reverse": "TRAIN",
    "authorize": "TRAIN",
    "remove": "TRAIN",
    "horn": "TRAIN",
    "pantograph": "TRAIN up|down",
    "breaker": "TRAIN on|off",
    "departure": "signs|automatic|assumed",
    "crew": "TRAIN freight|passenger|railcar|shunting [wagons COUNT]",
    "wagons": "TRAIN SECTION COUNT OFFSET",
    "sign": "TRAIN SIGN",
    "sound": "TRAIN SOUND",
    "brakes": "TRAIN on|off",
    "hump": "MARKER PUSH",
    "couple": "TRAIN",
    "uncouple": "TRAIN COUNT [east|west]",
    "traction": "TRAIN electric|diesel|3kv|25kv",
    "marker": "MARKER on|off",
    "turntable": "TURNTABLE aligned|away",
    "call": "TRAIN SECTION [for SECONDS] [until SECONDS]",
    "carry": "TRAIN head|tail CARRIED",
    "notify": "TRAIN head|tail",
    "instruct": f"TRAIN 1|3|4|5|6|8 {_INSTRUCTION} [naming TRAIN]",
    "readback": f"TRAIN 1|3|4|5|6|8 {_INSTRUCTION}",
    "reject": "TRAIN",
    "confirm": "TRAIN correct|error",
    "mishear": "TRAIN [at SPOT] [to SPOT] [speed ORDERED]",
}
_NUMBERS = {"SECONDS": (0, MAX_WAIT), "METRES": (10, 1500), "TOP": (10, 160), "KMH": (0, 200)}
_NUMBERS |= {"COUNT": (1, MAX_WAGONS), "OFFSET": (0, 50_000)}
_NUMBERS |= {"ORDERED": (5, 160), "MARK": (1, 9999)}
_NOUNS = {
    "SIGN": Text("znaka osoblja", "staff sign"),
    "PUSH": Text("znaka spuštalice", "hump sign"),
    "SOUND": Text("znaka sirenom", "sound signal"),
    "MARKER": Text("signalne oznake", "marker"),
    "TURNTABLE": Text("okretnice", "turntable"),
    "START": Text("signala", "signal"),
    "SIGNAL": Text("signala", "signal"),
    "TARGET": Text("signala, kolosijeka ni pruge", "signal, track or line"),
    "ELEMENT": Text("elementa", "element"),
    "SPOT": Text("elementa", "element"),
    "SWITCH": Text("skretnice ni iskliznice", "switch or derailer"),
    "LINE": Text("pruge", "line"),
    "SECTION": Text("odsjeka", "section"),
    "DEVICE": Text(
        "signala, skretnice, iskliznice, prijelaza ni odsjeka",
        "signal, switch, derailer, crossing or section",
    ),
}
_NAME = re.compile(r"\w[\w.]{0,23}")
_REQUIRED = {verb: usage.partition(" [")[0].split() for verb, usage in USAGE.items()}
_OPTIONAL = {
    verb: [part.split() for part in re.findall(r"\[(.*?)\]", usage)]
    for verb, usage in USAGE.items()
}


class Command(NamedTuple):
    """`str(command)` is the line that `parse_command` reads."""

    verb: str
    words: tuple[str, ...]

    def __str__(self) -> str:
        return " ".join((self.verb, *self.words))

    @property
    def extras(self) -> tuple[str, ...]:
        return self.words[len(_REQUIRED[self.verb]) :]

    @property
    def confirmed(self) -> bool:
        """Whether a `callon` ends with `confirm`."""
        return self.verb == "callon" and len(self.extras) % 2 == 1

    def option(self, key: str) -> str | None:
        """The value given after `via`, `at`, `length` or `speed`."""
        extras = self.extras
        return extras[extras.index(key) + 1] if key in extras else None


class CommandError(ValueError):
    """A line that cannot be understood. A command that is understood is at worst refused."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


def _unknown(word: str, noun: Text, known: Collection[str]) -> NoReturn:
    folded = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word.casefold(), folded, 1, 0.7)
    hr, en = f"Nema {noun.hr} »{word}«.", f"There is no {noun.en} ‘{word}’."
    if close:
        hr += f" Mislite li na »{folded[close[0]]}«?"
        en += f" Did you mean ‘{folded[close[0]]}’?"
    raise CommandError(Text(hr, en))


def _misused(verb: str) -> NoReturn:
    usage = f"{verb} {USAGE[verb]}"
    raise CommandError(Text(f"Naredba se piše ovako: {usage}", f"The command is written: {usage}"))


def _groups(layout: Layout, slot: str) -> tuple[Mapping[str, object], ...]:
    if slot in GIVEN_BY:
        return (dict.fromkeys(signs_of(*GIVEN_BY[slot])),)
    if slot in ("MARKER", "TURNTABLE"):
        wanted = slot == "TURNTABLE"
        return ({name: at for name, at in layout.markers.items() if at.turntable == wanted},)
    devices = (layout.signals, layout.switches, layout.crossings)
    groups: dict[str, tuple[Mapping[str, object], ...]] = {
        "START": (layout.signals,),
        "SIGNAL": (layout.signals,),
        "TARGET": (layout.signals, layout.sections, layout.lines),
        "ELEMENT": (layout.sections, *devices),
        "SPOT": (layout.signals, layout.markers, layout.crossings, layout.sections),
        "SWITCH": (layout.switches,),
        "LINE": (layout.lines,),
        "SECTION": (layout.sections,),
        "DEVICE": (*devices, layout.sections),
    }
    return groups[slot]


def _word(layout: Layout, verb: str, slot: str, word: str) -> str:
    choices = slot.split("|")
    if slot in _NOUNS:
        groups = _groups(layout, slot)
        if not any(word in group for group in groups):
            _unknown(word, _NOUNS[slot], [name for group in groups for name in group])
        return word
    if slot == "TRAIN":
        if not _NAME.fullmatch(word):
            hr = "Naziv vlaka ima do 24 slova, znamenke, točke ili podvlake."
            en = "A train's name is up to 24 letters, digits, dots or underscores."
            raise CommandError(Text(hr, en))
        return word
    if word.lower() in choices or slot == "CARRIED":
        return word.lower()
    if choices[0] not in _NUMBERS:
        _misused(verb)
    least, most = _NUMBERS[choices[0]]
    if not (word.isascii() and word.isdigit() and least <= int(word) <= most):
        raise CommandError(
            Text(
                f"»{word}« nije cijeli broj od {least} do {most}.",
                f"‘{word}’ is not a whole number from {least} to {most}.",
            )
        )
    return str(int(word))


def _extras(layout: Layout, verb: str, given: list[str]) -> list[str]:
    """The optional words, in the order of the usage line."""
    parts, found = _OPTIONAL[verb], {}
    while given:
        at = next((i for i, p in enumerate(parts) if given[0].lower() in p[0].split("|")), None)
        if at is None or at in found or len(given) < len(parts[at]):
            _misused(verb)
        found[at] = [_word(layout, verb, slot, given.pop(0)) for slot in parts[at]]
    return [word for at in sorted(found) for word in found[at]]


def _check_train_command(command: Command) -> None:
    """What the usage line cannot say: which parts go together."""
    verb, words = command
    if verb == "carry":
        end = tables().train_ends[words[1]]
        known = ("none", "usual", end.usual, *end.others, *end.unfit)
        if words[2] not in known:
            _unknown(words[2], Text("takva znaka na vlaku:", "such sign on a train:"), known)
    if verb == "mishear" and len(command.extras) != 2:
        _misused(verb)
    if verb in ("instruct", "readback"):
        form = FORMS[int(words[1])]
        given = {part for part in PARTS if command.option(part)}
        if not set(form.needs) <= given <= {*form.needs, *form.may_have}:
            parts = " ".join([*(f"[{part}]" for part in form.may_have), *form.needs]) or "–"
            hr, en = f"Nalog {words[1]} ima ove dijelove", f"Instruction {words[1]} has these parts"
            raise CommandError(Text(f"{hr}: {parts}", f"{en}: {parts}"))


def parse_command(layout: Layout, line: str) -> Command:
    """Raises CommandError for bad grammar, and for a name that the layout does not have."""
    if len(line) > MAX_LINE:
        hr, en = f"Naredba ima više od {MAX_LINE} znakova.", f"More than {MAX_LINE} characters."
        raise CommandError(Text(hr, en))
    if not "".join(line.split()).isprintable():
        hr, en = "Naredba sadrži kontrolni znak.", "The command holds a control character."
        raise CommandError(Text(hr, en))
    verb, *given = line.split() or [""]
    if verb.lower() not in USAGE:
        _unknown(verb, Text("naredbe", "command"), USAGE)
    verb = verb.lower()
    slots = _REQUIRED[verb]
    if len(given) < len(slots):
        _misused(verb)
    words = [_word(layout, verb, slot, word) for slot, word in zip(slots, given, strict=False)]
    words += _extras(layout, verb, given[len(slots) :])
    if verb == "switch" and words[1] not in (positions := layout.switches[words[0]].positions):
        hr, en = " ili ".join(positions), " or ".join(positions)
        raise CommandError(Text(f"{words[0]} može biti {hr}.", f"{words[0]} can be {en}."))
    if verb == "drive" and words[1] == "auto" and len(words) > 2:
        _misused(verb)
    if verb == "fail" and len(words) > 1 and words[0] not in layout.signals:
        hr = f"{words[0]} nije signal: napišite samo »fail {words[0]}«."
        raise CommandError(Text(hr, f"{words[0]} is not a signal: write ‘fail {words[0]}’."))
    command = Command(verb, tuple(words))
    _check_train_command(command)
    return command
