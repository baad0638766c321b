"""What an instructor calls the parts of a station, and the words that fill a command's slots."""

from aspects import interlocking as il
from aspects.interlocking.instructions import FORMS
from aspects.interlocking.staff.signs import staff_signs
from aspects.store import catalogue
from aspects.text import Text
from quizzes.scenarios.format import nouns
from quizzes.scenarios.format.conditions import WORDS, plain_name
from quizzes.scenarios.format.nouns import Name, Noun, noun_of

ELEMENTS = {"SECTION", "SIGNAL", "SWITCH", "LINE", "SPOT", "PLACE", "TARGET", "VIA", "DEVICE"}
ELEMENTS |= {"NAME", "MARKER", "TURNTABLE", "AT", "TO"}
DARK = Text("neosvijetljen", "dark")

CHOICES = WORDS | {
    "FAULT": {
        "dark": Text("sva svjetla", "all lamps"),
        "red": Text("crveno svjetlo", "the red lamp"),
        "yellow": Text("žuto svjetlo", "the yellow lamp"),
        "green": Text("zeleno svjetlo", "the green lamp"),
    },
    "KIND": {
        "freight": Text("teretni vlak", "a freight train"),
        "passenger": Text("putnički vlak", "a passenger train"),
        "railcar": Text("motorni vlak", "a multiple unit"),
        "shunting": Text("manevarski sastav", "a shunting movement"),
    },
    "TRACTION": {
        "electric": Text("električna, za svaki sustav", "electric, for any system"),
        "diesel": Text("dizelska", "diesel"),
        "3kv": Text("električna, 3 kV", "electric, 3 kV"),
        "25kv": Text("električna, 25 kV", "electric, 25 kV"),
    },
    "DISPATCH": {
        "signs": Text("daje polaznik ili događaji", "are given by the trainee, or by events"),
        "automatic": Text("daju se automatski", "are given automatically"),
        "assumed": Text("izostavljaju se", "are left out"),
    },
    "RAISED": {"up": Text("podiže", "raises"), "down": Text("spušta", "lowers")},
    "POWERED": {"on": Text("uključuje", "switches on"), "off": Text("isključuje", "switches off")},
    "BRAKED": {"on": Text("priteže", "applies"), "off": Text("otpušta", "releases")},
    "SHOWN": {
        "on": Text("postavlja se", "is put up"),
        "off": Text("uklanja se ili dopušta vožnju", "is taken away, or clears"),
    },
    "TURNED": {
        "aligned": Text("na kolosijek", "to the track"),
        "away": Text("s kolosijeka", "away from the track"),
    },
    "VERDICT": {
        "correct": Text("»Točno«", "‘Correct’"),
        "error": Text("»Pogreška, ponavljam«", "‘Error, I say again’"),
    },
    "MANUAL": {"manual": Text("vozi samo na naredbu", "it moves only when told to")},
    "CONFIRMED": {"confirm": Text("uz potvrdu", "confirmed")},
    "SIDE": {
        "east": Text("na istočnom kraju", "at the east end"),
        "west": Text("na zapadnom kraju", "at the west end"),
    },
}
_THROWN = {
    "normal": "u redovni položaj",
    "reverse": "u neredovni položaj",
    "on": "na tračnicu",
    "off": "s tračnice",
}
_CARRIED = {
    "none": Text("bez znaka", "no sign"),
    "usual": Text("propisani znak", "the proper sign"),
}


def is_track(layout: il.Layout, section: str) -> bool:
    """Return whether a section is a station's track, on which trains and wagons stand."""
    track = layout.sections[section]
    if track.line or not track.plain:
        return False
    ends = (signal for signal in layout.signals.values() if signal.section == section)
    platforms = (platform.section for platform in layout.platforms.values())
    return bool(
        track.buffer
        or any(signal.kind in ("exit", "boundary") and signal.beyond for signal in ends)
        or section in platforms
        or any(section == name for name, _ in layout.fouling_points)
    )


def _neighbours(layout: il.Layout, section: str) -> Text | None:
    """Return where a short section lies: behind a main signal, or next to a switch."""
    for signal in layout.signals.values():
        if signal.main and signal.beyond == section:
            return Text(f"iza signala {signal.name}", f"behind signal {signal.name}")
    leg = layout.sections[section].legs[0]
    beside = (
        *layout.legs_from(leg.end("west"), "west"),
        *layout.legs_from(leg.end("east"), "east"),
    )
    switch = next((name for other in beside for name, _ in other.switches), None)
    return Text(f"uz skretnicu {switch}", f"next to switch {switch}") if switch else None


def _section(layout: il.Layout, name: str, language: str) -> tuple[Noun, str]:
    section = layout.sections[name]
    if section.line and len(layout.lines[section.line].sections) == 1:
        return nouns.LINE, section.line
    if is_track(layout, name):
        return nouns.TRACK, name
    where = _neighbours(layout, name)
    if section.line:
        where = Text(f"pruge {section.line}", f"of line {section.line}")
    elif not section.plain:
        switches = ", ".join(switch for switch, _ in section.legs[0].switches)
        where = Text(f"(skretnica {switches})", f"(switch {switches})")
    return nouns.SECTION, f"{name} {where.say(language)}" if where else name


def element_name(layout: il.Layout, slot: str, word: str, language: str) -> Name:
    noun = noun_of(layout, slot, word)
    if noun is nouns.SECTION:
        return Name(*_section(layout, word, language), language)
    if noun is nouns.MARKER:
        return Name(noun, f"{sign_name(layout.markers[word].entry)} ({word})", language)
    return Name(noun, word, language)


def sign_name(entry: str) -> str:
    sign = catalogue().entries.get(entry)
    return f"»{sign.name if sign else entry}«"


def name_of(layout: il.Layout, slot: str, word: str, language: str) -> Name:
    """Return the word in a slot as a sentence says it."""
    if slot in ELEMENTS:
        return element_name(layout, slot, word, language)
    if slot in ("NEW", "NAMING"):
        return Name(nouns.TRAIN, word, language)
    if slot == "POSITION" and word in _THROWN:
        lying = format(plain_name(slot, word, language))
        return Name(
            nouns.NONE._replace(nominative=lying, into=_THROWN[word], english=lying), "", language
        )
    if (slot in WORDS and word in WORDS[slot]) or slot == "TRAIN":
        return plain_name(slot, word, language)
    known = _CARRIED if slot == "CARRIED" else CHOICES.get(slot, {})
    if word in known:
        own = known[word].say(language)
    elif slot == "ASPECT" and word == "dark":
        own = DARK.say(language)
    elif slot in ("SIGN", "PUSH") and word in staff_signs():
        own = f"»{staff_signs()[word].name}«"
    elif slot in ("ASPECT", "CARRIED"):
        own = sign_name(word)
    elif slot == "INSTRUCTION" and word.isdigit() and int(word) in FORMS:
        own = f"{word} »{FORMS[int(word)].title.say(language)}«"
    elif slot == "PACE":
        own = (
            Text("prema signalima", "by the signals").say(language)
            if word == "auto"
            else f"{word} km/h"
        )
    else:
        own = word
    return Name(nouns.NONE, own, language)
