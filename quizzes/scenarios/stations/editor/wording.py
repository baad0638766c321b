"""The engine tells a file's author which keys to write. Somebody who draws needs other words."""

import re

from aspects.interlocking.reasons import signalling
from aspects.text import Text

# What the engine says in English, and what to say instead. Its other messages are plain already.
REWORDED = {
    r"The end at .* joins nothing": Text(
        "Ovaj kraj nije ni s čim spojen. Nastavite od njega kolosijek ili obrišite taj dio.",
        "This end joins nothing. Draw track on from it, or delete this part.",
    ),
    r"Section (?P<name>\S+) carries on behind the buffer": Text(
        "Iza prsobrana nastavlja se odsjek {name}. Odmaknite ga ili obrišite.",
        "Section {name} carries on behind the buffer. Move it away, or delete it.",
    ),
    r"Two lines meet at": Text(
        "Ovdje se dodiruju dvije pruge. Između njih treba biti kolodvorski kolosijek.",
        "Two lines meet here. They need station track between them.",
    ),
    r"The name (?P<name>\S+) is taken": Text(
        "Dva elementa nose naziv {name}. Preimenujte jedan od njih.",
        "Two elements have the name {name}. Rename one of them.",
    ),
    r"Track is drawn from west to east": Text(
        "Ovaj kolosijek ide okomito ili natrag. Obrišite ga i nacrtajte slijeva nadesno.",
        "This track goes straight up or down, or turns back. Delete it, and draw it from left "
        "to right.",
    ),
    r"A derailer lies in a plain section": Text(
        "Iskliznica može stajati na običnom kolosijeku ili na kraku obične skretnice.",
        "A derailer can lie on plain track, or on a leg of a simple switch.",
    ),
    r"A speed on the wrong track": Text(
        "Za brzinu na nepravilnom kolosijeku odaberite i redovni smjer vožnje na toj pruzi.",
        "For a speed on the wrong track, also choose this line's regular direction.",
    ),
    r"‘across’ lists only": Text(
        "Cesta može prelaziti samo usporedne kolosijeke, svaki jedanput.",
        "The road can cross only parallel tracks, each of them once.",
    ),
    r"A crossing on the open line": Text(
        "Ovaj je prijelaz na otvorenoj pruzi, pa odaberite da ga uključuje vlak.",
        "This crossing is on the open line, so choose that the train switches it on.",
    ),
    r"A block signal stands between": Text(
        "Prostorni signal može stajati samo na otvorenoj pruzi s automatskim pružnim blokom.",
        "A block signal can stand only on open line that has automatic block.",
    ),
    r"The key ‘post’ puts": Text(
        "Stup s drugim signalom može dijeliti samo manevarski signal, i to samo s izlaznim.",
        "Only a shunting signal can share a post, and only that of an exit signal.",
    ),
    r"The system of a signal of kind": Text(
        "Ova vrsta signala ne postoji u toj izvedbi. Odaberite drugu izvedbu.",
        "This kind of signal does not come in that design. Choose another.",
    ),
    r"The key ‘speed’ is missing": Text(
        "Upišite brzinu koju ovaj signal pokazuje.", "Enter the speed that this sign shows."
    ),
    r"The key ‘\w+’ (is missing|does not apply)": Text(
        "Postavke ovoga signala ne odgovaraju njegovoj vrsti. Obrišite ga i ponovno postavite.",
        "This signal's settings do not suit its kind. Delete it, and place it again.",
    ),
    r"A direction indicator needs": Text(
        "Pokazivaču smjera odaberite glavni signal i upišite slovo za svaki smjer.",
        "Choose the direction indicator's main signal, and enter a letter for each direction.",
    ),
    r"Signal (?P<name>\S+) is out of use": Text(
        "Signal {name} ne vrijedi, pa i ovaj označite kao nevažeći.",
        "Signal {name} is out of use, so mark this one as out of use too.",
    ),
    r"The overlap and the flank protection of route (?P<name>\S+)": Text(
        "Put proklizavanja i bočna zaštita voznog puta {name} međusobno se isključuju. Odmaknite "
        "njegov ciljni signal od skretnica.",
        "The overlap and the flank protection of route {name} rule each other out. Move its "
        "target signal further from the switches.",
    ),
    r"Line (?P<name>\S+) crosses section (?P<other>\S+) on the level": Text(
        "Pruga {name} siječe odsjek {other} u razini, pa se ne mogu rabiti istodobno. Ako jedan "
        "kolosijek prelazi iznad drugoga, pretvorite sjecište u nadvožnjak.",
        "Line {name} crosses section {other} on the level, so they cannot be used at once. If one "
        "track passes over the other, make the place a flyover.",
    ),
}


# The errors that break a regulation, and not only the format.
_ARTICLES = {
    r"The signal at the end of a line is an entry": signalling("5(2), 5(5)"),
    r"Only a protective signal on the open line normally": signalling("6(38)-(39)"),
    r"A direction indicator needs": signalling("86(1)-(2)"),
    r"The overlap and the flank protection of route": "Tehnički pravilnik 24(1)",
}
_MISPLACED = r"\S+ is not a (main signal|train-operated)|The signal does not stand directly before"
_REPORTING = {"distant": "8(1)", "repeater": "11(1)", "control": "35(1)"}


def article(text: Text, kind: str | None) -> Text | None:
    """Return the article that an error breaks, if any. `kind` is that of its signal."""
    cited = next((rule for pattern, rule in _ARTICLES.items() if re.match(pattern, text.en)), None)
    if kind in _REPORTING and re.match(_MISPLACED, text.en):
        cited = signalling(_REPORTING[kind])
    return Text(cited, cited) if cited else None


def plainly(text: Text) -> Text:
    """Return one of the engine's messages without keys, coordinates or line numbers."""
    for pattern, plain in REWORDED.items():
        if found := re.match(pattern, text.en):
            return plain.format(**found.groupdict())
    return text
