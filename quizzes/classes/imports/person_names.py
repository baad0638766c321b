"""Reads a person's name out of what rosters hold: numbering, titles, headings and totals."""

import re
from collections.abc import Collection

from django.utils.translation import gettext as _

from aspects.search.words import plain, words
from quizzes.classes.imports.header import BRACKETS
from quizzes.classes.imports.problems import Unreadable, quoted
from quizzes.classes.imports.table import Row
from quizzes.classes.tidy import one_line

MAX_NAME_LENGTH = 150
NAME_COLUMNS = ("first", "last", "full", "reversed")

NUMBERING = re.compile(r"(?:\(?\d{1,4}(?:\.?\) ?|\. ?| ?[-–:] | )|[-–•*] ?|[a-z]\) )(?=[^\W\d])")
_ASIDE = re.compile(r"(?<!\S)\([^()]*\)")
# Without a dot, "Mag" or "Prof" may be a surname, so these need one, or to be in lower case.
_TITLE = re.compile(
    r"dipl|ing|inz|mag|mr|dr|sc|prof|doc|univ|struc|spec|bacc|traff|prom|oec|iur|mech|el|techn|teh"
    r"|stroj|aedif|grad|admin|publ|comp|inf|sec|sig|educ|med|art|logist|gosp|gdin|gda|gdica|mrs|ms"
    r"|phd|mba|msc|bsc|eng"
)
_ALWAYS_TITLE = {"ing", "dipl", "bacc", "phd", "mba", "msc", "bsc", "gospodin", "gospoda", "mrs"}
_GENERATIONS = {"ml.", "st.", "jr.", "sr.", "jr", "ml", "mlađi", "stariji", "ii", "iii"}
_PARTICLES = {"de", "del", "della", "di", "da", "van", "von", "der", "den", "el", "al", "la", "le"}
_NOT_A_NAME = re.compile(
    r"(?:pod)?grup[ae]|skupin[ae]|razred|smjena|turnus|odjel|sekcija|tecaj|(?:sve)?ukupn[oi]|ukupan"
    r"|zbroj|popis|potpis|datum|napomena|stranica|kolodvor|instruktor\w{0,3}|predavac|voditelj\w{0,3}"
    r"|polaznici|polaznika|kandidati|kandidata|radnici|radnika|strojovod[ae]|prometnici|manevristi"
    r"|vlakovode|skretnicari|rezerv[ae]|izradi(?:o|la)|odobri(?:o|la)|group|class|shift|(?:sub)?total"
    r"|signature|date|note|page|instructor|trainees|drivers|dispatchers|shunters"
)
_MAY_BE_SURNAMES = {"page", "date", "note", "class"}
_GIVEN = {"ime", "first", "given", "forename", "firstname"}
_FAMILY = {"prezime", "surname", "last", "family", "lastname"}
_HEADING_WORDS = re.compile(
    r"i|te|pa|zatim|prvo|and|then|name|full|puno|polazni\w+|kandidat\w*|radni\w+|zaposleni\w+"
    r"|djelatni\w+|uceni\w+|osob[ae]|trainee|student|employee|candidate|person|s|of|the"
)


class NotAPerson(Exception):
    """The row is a heading, a total or a signature."""


def order_in(heading: str) -> str | None:
    """Return "full" or "reversed" for a heading that names both parts, in or out of brackets."""
    outside = words(BRACKETS.sub(" ", heading))
    if not all(word in _GIVEN | _FAMILY or _HEADING_WORDS.fullmatch(word) for word in outside):
        return None
    inside = words(" ".join(BRACKETS.findall(heading)))
    if _parts_named(outside) == ["last"]:
        return None  # "Prezime (ime oca)"
    if re.search("(?:surname|last name) first$|prvo prezime|prezime prvo", plain(heading)):
        return "reversed"
    for parts in (_parts_named(inside), _parts_named(outside)):
        if len(parts) == 2:
            return "full" if parts[0] == "first" else "reversed"
    return None


def _parts_named(heading: list[str]) -> list[str]:
    named = ("first" if word in _GIVEN else "last" for word in heading if word in _GIVEN | _FAMILY)
    return list(dict.fromkeys(named))


def read_name(row: Row, columns: Collection[str], remarks: list[str]) -> tuple[str, str]:
    """Return the first name and the surname. Adds remarks; raises NotAPerson and Unreadable."""
    cells = {column: one_line(row[column]) for column in NAME_COLUMNS}
    if max(map(len, cells.values())) > 3 * MAX_NAME_LENGTH:
        raise too_long()
    for column, text in cells.items():
        if numbering := NUMBERING.match(text):
            text = text[numbering.end() :]
        cells[column] = _without_additions(text, remarks)
    first, last = cells["first"], cells["last"]
    whole = cells["full"] or cells["reversed"]
    if "last" not in columns:  # "Ime" alone heads whole names
        first, whole = "", whole or first
    _check_is_person(f"{first} {last}".strip() or whole, split=bool(first and last))
    if last and "first" not in columns:  # "Name" beside "Surname"
        first = whole.removesuffix(f" {last}").removeprefix(f"{last} ")
    elif whole and not (first and last):
        first, last = _split(whole, bool(cells["reversed"] and not cells["full"]), remarks)
    if _is_like_surname(first) and not _is_like_surname(last):
        remark = _("%(name)s looks like a surname, but is read as the first name. Check the order.")
        remarks.append(remark % {"name": quoted(first)})
    return first, last


def too_long() -> Unreadable:
    return Unreadable(_("A name may have at most %(most)d characters.") % {"most": MAX_NAME_LENGTH})


def _is_title(word: str) -> bool:
    parts = words(word)
    if word.strip(",") == "g." or (parts and all(part in _ALWAYS_TITLE for part in parts)):
        return True
    marked = "." in word or (word.islower() and word not in _PARTICLES) or parts == ["gda"]
    return marked and bool(parts) and all(map(_TITLE.fullmatch, parts))


def _without_additions(text: str, remarks: list[str]) -> str:
    """Return the name without titles, brackets, and what follows a comma in lower case."""
    dropped = _ASIDE.findall(text)
    parts: list[list[str]] = []
    for part in re.split(r",| [-–] (?=[a-zčćđšž])", _ASIDE.sub(" ", text)):
        # "ing.Ivo" has a title, too
        listed = re.sub(r"(?<=[a-z]\.)(?=[A-ZČĆĐŠŽ])", " ", part).split()
        kept = [word for word in listed if not _is_title(word)]
        dropped += [word for word in listed if _is_title(word)]
        if parts and kept and kept[0].lower() in _GENERATIONS:
            parts[-1] += kept
        elif parts and " ".join(kept).islower() and not " ".join(parts[0]).islower():
            dropped += kept
        elif kept:
            parts.append(kept)
    if dropped:
        remark = _("%(text)s is not part of the name, and is left out.")
        remarks.append(remark % {"text": quoted(" ".join(dropped))})
    return ", ".join(" ".join(part) for part in parts)


def _check_is_person(name: str, split: bool) -> None:
    listed = words(name)
    telling = [
        word
        for place, word in enumerate(listed)
        if _NOT_A_NAME.fullmatch(word) and (place == 0 or word not in _MAY_BE_SURNAMES)
    ]
    if telling or re.search(r":(?: |\d|$)", name) or (name and not re.search(r"[^\W\d_]", name)):
        raise NotAPerson
    # "Vinkovci 2" and "Linija B" head a part of the list.
    if not split and re.fullmatch(r"\S+ (?:\d\S*|[A-Z]|[IVX]+\.?)|[A-Z] \S+", name):
        raise NotAPerson


def _is_like_surname(name: str) -> bool:
    return bool(re.search(r"ić\b", name, re.IGNORECASE))


def _split(whole: str, surname_first: bool, remarks: list[str]) -> tuple[str, str]:
    if whole.count(",") > 1 or re.search(r"\w\w \S+ (?:i|and|&) \w|;| /|(?:^| )\d|@", whole):
        problem = _("%(text)s is not just one person's name.")
        raise Unreadable(problem % {"text": quoted(whole)})
    if "," in whole:
        last, first = (part.strip() for part in whole.split(","))
        certain = " " not in last  # "Ivo Babić, Zagreb" looks like "Anić Kos, Ana"
    else:
        first, last, certain = _split_words(whole, surname_first)
    if not certain:
        remark = _("The first name is read as %(first)s and the surname as %(last)s.")
        remarks.append(remark % {"first": quoted(first), "last": quoted(last)})
    return first, last


def _split_words(whole: str, surname_first: bool) -> tuple[str, str, bool]:
    """Return the first name, the surname, and whether the name can be split only so."""
    listed = re.sub(r" ?([-–]) ?", r"\1", whole).split()
    generation = [word for word in listed[1:] if word.lower() in _GENERATIONS]
    listed = [word for word in listed if word not in generation]
    capitals = [word for word in listed if word.isupper() and len(word.strip(".")) > 1]
    certain = len(listed) <= 2
    if 0 < len(capitals) < len(listed):  # "ANIĆ Ana"
        last = capitals
        first = [word for word in listed if word not in capitals]
        certain = (listed[0] in capitals) == surname_first
    elif surname_first:
        cut = 2 if len(listed) > 2 and listed[0].lower() in _PARTICLES else 1
        last, first = listed[:cut], listed[cut:]
    else:
        particles = [at for at, word in enumerate(listed[:-1]) if at and word.lower() in _PARTICLES]
        cut = min(particles, default=len(listed) - 1)
        first, last = listed[:cut], listed[cut:]
    return " ".join(first), " ".join([*last, *generation]), certain
