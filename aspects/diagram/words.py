"""A diagram's elements in words, for those who cannot see it."""

from collections.abc import Iterator

from aspects.diagram import diamonds, model
from aspects.diagram.model import Element
from aspects.interlocking.reasons import DIRECTIONS, POSITIONS
from aspects.text import Text

ROLES = {
    "entry": Text("ulazni signal", "entry signal"),
    "exit": Text("izlazni signal", "exit signal"),
    "protective": Text("zaštitni signal", "protective signal"),
    "block": Text("prostorni signal", "block signal"),
    "boundary": Text("granični kolosiječni signal", "boundary track signal"),
    "shunting": Text("manevarski signal", "shunting signal"),
    "distant": Text("predsignal", "distant signal"),
    "repeater": Text("ponavljač predsignaliziranja", "repeater"),
    "control": Text("kontrolni signal", "crossing control signal"),
}
MASTS = {
    "one-meaning": Text("jednoznačni", "one-meaning"),
    "two-meaning": Text("dvoznačni", "two-meaning"),
    "mixed": Text("jednoznačni ili dvoznačni, ovisno o smjeru", "one- or two-meaning by route"),
}
HELD = {
    "route": Text("vozni put vlaka", "train route"),
    "callon": Text("vozni put za opreznu vožnju", "call-on route"),
    "shunt": Text("manevarski vozni put", "shunting route"),
}
CROSSINGS = {
    "open": Text("otvoren", "open"),
    "closing": Text("zatvara se", "closing"),
    "closed": Text("zatvoren", "closed"),
    "lost": Text("u kvaru", "failed"),
}
FAULTS = {
    "dark": Text("sva svjetla u kvaru", "all lamps failed"),
    "red": Text("crveno svjetlo u kvaru", "red lamp failed"),
    "yellow": Text("žuto svjetlo u kvaru", "yellow lamp failed"),
    "green": Text("zeleno svjetlo u kvaru", "green lamp failed"),
}
VIEWS = {
    "dark": Text("neosvijetljen", "dark"),
    "masked": Text("signalni znak skriven upitnikom", "aspect hidden by a question mark"),
    "blank": Text("signalni znak nije prikazan", "aspect not shown"),
}
MARKS = {
    "subject": Text("istaknuto", "highlighted"),
    "selected": Text("odabrano", "selected"),
    "target": Text("mogući cilj", "possible target"),
    "obstacle": Text("zapreka", "obstacle"),
}
OCCUPIED, FREE = Text("zauzet", "occupied"), Text("slobodan", "free")
OVERLAP = Text("put proklizavanja", "overlap")
UNWIRED = Text("bez voznog voda", "no overhead wire")
WRONG_TRACK = Text("privola za vožnju nepravilnim kolosijekom", "consent for the wrong track")
LOCKED = Text("blokirana", "locked")
SEMAPHORE = Text("likovni", "mechanical")
_NOUNS = {
    "section": Text("odsjek", "section"),
    "switch": Text("skretnica", "switch"),
    "crossing": Text("željezničko-cestovni prijelaz", "level crossing"),
    "line": Text("pruga", "line"),
    "marker": Text("signal uz prugu", "trackside sign"),
    "train": Text("vlak", "train"),
}
DERAILER = Text("iskliznica", "derailer")
WAGONS = Text("vagoni", "wagons")


def _same(words: str) -> Text:
    return Text(words, words)


def _signal(signal: model.Signal) -> Iterator[Text]:
    yield VIEWS.get(signal.view) or _same(f"»{signal.sign}«")
    if signal.speed:
        yield Text("pokazivač brzine {v} km/h", "speed indicator {v} km/h").format(v=signal.speed)
    if signal.departure:
        yield Text("svijetli »Polazak«", "»Polazak« is lit")
    yield from (FAULTS[fault] for fault in signal.faults if fault in FAULTS)
    if signal.mast:
        yield MASTS[signal.mast]
    if signal.head in ("semaphore", "vane"):
        yield SEMAPHORE
    if signal.independent:
        yield Text("nije u ovisnosti sa skretnicama", "independent of the switches")
    if signal.normally_clear:
        yield Text("redovno dopušta vožnju", "normally shows proceed")
    if signal.post:
        yield Text("na stupu signala {name}", "on the post of {name}").format(name=signal.post)
    yield DIRECTIONS[signal.direction]
    yield Text("uz odsjek {name}", "by section {name}").format(name=signal.section)


def _section(section: model.Section) -> Iterator[Text]:
    yield OCCUPIED if section.occupied else FREE
    if section.held and section.heading:
        yield Text("{a} {b}", "{b} {a}").format(a=HELD[section.held], b=DIRECTIONS[section.heading])
    for level, other in dict.fromkeys((m.level, m.other) for m in section.meetings):
        yield diamonds.WORDS[level].format(other=other)
    if section.overlap:
        yield OVERLAP
    if section.buffer:
        yield Text("završava prsobranom", "ends at a buffer stop")
    if section.failed:
        yield Text("kontrola zauzetosti u kvaru", "train detection failed")
    if section.platforms:
        yield Text("uz peron", "with a platform")
    if section.gradient:
        rising = DIRECTIONS["east" if section.gradient > 0 else "west"]
        figures = f"{abs(section.gradient):g}"
        yield Text(
            f"uspon {figures.replace('.', ',')} ‰ {rising.hr}", f"rising {figures}‰ {rising.en}"
        )
    for radius in section.radii:
        yield Text(f"luk polumjera {radius} m", f"a curve of {radius} m radius")
    if section.unwired:
        yield UNWIRED


def _state(element: Element) -> Iterator[Text]:
    match element:
        case model.Signal():
            yield from _signal(element)
        case model.Section():
            yield from _section(element)
        case model.Switch():
            yield from [POSITIONS[element.position]] if element.position else []
            yield from [LOCKED] if element.locked else []
        case model.Crossing():
            yield CROSSINGS[element.state]
        case model.Line():
            if element.consent:
                yield Text("privola {way}", "consent {way}").format(way=DIRECTIONS[element.consent])
            if element.regular and element.consent and element.regular != element.consent:
                yield Text("vožnja nepravilnim kolosijekom", "running on the wrong track")
            elif element.regular:
                way = DIRECTIONS[element.regular]
                yield Text("pravilan kolosijek {way}", "the right track {way}").format(way=way)
            yield from [_same(f"{element.speed} km/h")] if element.speed else []
            if element.block:
                yield Text("s automatskim pružnim blokom", "with automatic block")
            else:
                yield Text("bez automatskoga pružnog bloka", "without automatic block")
        case model.Marker():
            yield _same(f"»{element.sign}«")
            yield from [_same(f"{element.speed} km/h")] if element.speed else []
            yield DIRECTIONS[element.direction]
        case model.Train():
            yield Text("u odsjeku {name}", "in section {name}").format(name=element.section)
            if element.wagons and not element.speed:
                yield Text("stoje", "standing")
                return
            yield DIRECTIONS[element.direction]
            yield _same(f"{element.speed} km/h") if element.speed else Text("stoji", "standing")


def describe(element: Element) -> Text:
    """What it is, its name and its state."""
    if isinstance(element, model.Signal):
        noun = ROLES.get(element.role, _same("signal"))
    elif isinstance(element, model.Train) and element.wagons:
        noun = WAGONS
    else:
        derailer = isinstance(element, model.Switch) and element.derailer
        noun = DERAILER if derailer else _NOUNS[element.kind]
    parts = [*_state(element), *([MARKS[element.mark]] if element.mark else [])]
    hr, en = ", ".join(part.hr for part in parts), ", ".join(part.en for part in parts)
    return Text(
        f"{noun.hr.capitalize()} {element.name}{hr and ': '}{hr}",
        f"{noun.en.capitalize()} {element.name}{en and ': '}{en}",
    )
