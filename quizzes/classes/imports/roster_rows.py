"""Reads a roster's rows as people, before any of them is looked for among the accounts."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass

from django.utils.translation import gettext as _

from quizzes.classes.imports import person_names
from quizzes.classes.imports.header import Layout
from quizzes.classes.imports.person_names import MAX_NAME_LENGTH, NAME_COLUMNS, NotAPerson
from quizzes.classes.imports.plan import Line, Outcome, Plan
from quizzes.classes.imports.problems import Finding, Unreadable, quoted
from quizzes.classes.imports.table import Row, Table
from quizzes.classes.tidy import one_line

MAX_STAFF_NUMBER_LENGTH = 30
MAX_POST_LENGTH = 100

LAYOUT = Layout(
    {
        "first": "ime, ime polaznika, ime radnika, first name, given name, forename, first",
        "last": "prezime, prezime polaznika, prezime radnika, surname, last name, "
        "family name, last",
        "full": "puno ime, polaznik, polaznici, name, full name, name and surname, "
        "trainee, student",
        "reversed": "surname and name",
        "username": "korisničko ime, korisnik, user name, user, login",
        "staff_number": "matični broj, mat. br., mat. broj, matični br., matični broj radnika, "
        "evidencijski broj, službeni broj, kadrovski broj, personalni broj, broj radnika, "
        "šifra radnika, broj zaposlenika, staff number, staff no, staff id, employee number, "
        "employee no, personnel number, employee id",
        "post": "radno mjesto, naziv radnog mjesta, zanimanje, post, job, job title, position",
    },
    suffices=lambda found: bool({"first", "full", "reversed"} & set(found)),
    advice=lambda: _("It needs the columns “First name” and “Surname”, or one column “Full name”."),
    formats=lambda: _("A roster is read from CSV, XLSX, ODS and XLS."),
    recognise=person_names.order_in,
)
_NOTHING = re.compile(r"[-–—/?x0]*|n/a|nema", re.IGNORECASE)  # written for "has no number"


@dataclass
class Person:
    first_name: str
    last_name: str
    username: str
    staff_number: str = ""
    post: str = ""
    user_id: int | None = None

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def key(self) -> tuple[str, ...]:
        """The same whichever way round the name is written."""
        return tuple(sorted(self.name.casefold().split()))

    @property
    def number_key(self) -> str:
        """The same with and without the leading zeros, which spreadsheets drop."""
        return self.staff_number.casefold().lstrip("0")


def people_in(table: Table) -> tuple[Plan[Person], list[Finding]]:
    """Return everybody as new or as repeated, and the problems of the other rows."""
    plan: Plan[Person] = Plan([], table.notes, list(table.remarks))
    problems = list(table.problems)
    mostly_numbered = 2 * sum(map(_is_numbered, table.rows)) > len(table.rows)
    seen: dict[object, int] = {}
    for row in table.rows:
        remarks = list(row.remarks)
        try:
            line = Line(row.number, _person(row, table.columns, remarks), remarks=remarks)
            _compare(line, row, seen)
        except NotAPerson:
            text = one_line(" ".join(row[column] for column in NAME_COLUMNS))
            remark = _("Skipped, as %(text)s is not a person's name.") % {"text": quoted(text)}
            plan.other_remarks.append((row.number, remark))
        except Unreadable as error:
            problems.append((row.number, str(error)))
        else:
            if mostly_numbered and not _is_numbered(row):
                remarks.append(
                    _("Unlike the others, it is not numbered. Check that it is a person.")
                )
            plan.lines.append(line)
    return plan, problems


def _is_numbered(row: Row) -> bool:
    in_name = any(person_names.NUMBERING.match(row[column]) for column in NAME_COLUMNS)
    return in_name or any(re.fullmatch(r"\d{1,4}\.?", text) for text in row.others[:1])


def _person(row: Row, columns: Collection[str], remarks: list[str]) -> Person:
    first, last = person_names.read_name(row, columns, remarks)
    number = one_line(row["staff_number"])
    person = Person(
        first,
        last,
        username=unicodedata.normalize("NFKC", row["username"]),  # as the sign-in form does
        staff_number="" if _NOTHING.fullmatch(number) else number,
        post=one_line(row["post"]),
    )
    if "staff_number" in row.dates or re.fullmatch(r"[\d.,]+E\+\d+", number):
        problem = _("The spreadsheet has changed the staff number to %(text)s. Type it as text.")
        raise Unreadable(problem % {"text": quoted(number)})
    if row.pictures:
        remarks.append(_("The picture here is not imported."))
    _check(person)
    return person


def _check(person: Person) -> None:
    if not (person.first_name and person.last_name):
        problem = _("Both a first name and a surname are needed, and there is only %(name)s.")
        found = person.name or person.username or person.staff_number or person.post
        raise Unreadable(problem % {"name": quoted(found)})
    if max(map(len, (person.first_name, person.last_name, person.username))) > MAX_NAME_LENGTH:
        raise person_names.too_long()
    if re.search("[?\ufffd]|Ä[‡†ŤŚŒ‘]|[ÅĹ][¡ˇ¾ľ½˝]", person.name):
        problem = _("Letters were lost from %(name)s. Retype it, and save as XLSX or CSV UTF-8.")
        raise Unreadable(problem % {"name": quoted(person.name)})
    if not re.fullmatch(r"[\w.@+-]*", person.username):
        problem = _("The user name %(name)s may have only letters, digits and @ . + - _")
        raise Unreadable(problem % {"name": quoted(person.username)})
    too_long = _("“%(field)s” may have at most %(most)d characters.")
    if len(person.staff_number) > MAX_STAFF_NUMBER_LENGTH:
        raise Unreadable(too_long % {"field": _("Staff number"), "most": MAX_STAFF_NUMBER_LENGTH})
    if len(person.post) > MAX_POST_LENGTH:
        raise Unreadable(too_long % {"field": _("Post"), "most": MAX_POST_LENGTH})


def _compare(line: Line[Person], row: Row, seen: dict[object, int]) -> None:
    """Check the row against those above it. `seen` holds the first row with each value."""
    person = line.thing
    login = person.username.casefold()

    def earlier(*value: object) -> int | None:
        first = seen.setdefault(value, row.number)
        return None if first == row.number else first

    numbering = [person_names.NUMBERING.match(row[column]) for column in NAME_COLUMNS]
    ordinals = tuple(found[0] for found in numbering if found)
    if twin := earlier(person.key, login, person.number_key, person.post, row.others, ordinals):
        remark = _("The same as row %(number)d. If they are two people, give each a user name.")
        line.outcome = Outcome.REPEATED
        line.remarks.append(remark % {"number": twin})
    elif login and (twin := earlier("username", login)):
        raise Unreadable(_("Row %(number)d has the same user name.") % {"number": twin})
    elif person.number_key and (twin := earlier("staff number", person.number_key)):
        raise Unreadable(_("Row %(number)d has the same staff number.") % {"number": twin})
    elif twin := earlier("name", person.key):
        line.remarks.append(
            _("Another person of this name is in row %(number)d.") % {"number": twin}
        )
