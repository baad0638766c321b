"""A roster makes accounts that have no password yet, and puts them in a class."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from quizzes.classes.imports.plan import Line, Outcome, Plan
from quizzes.classes.imports.problems import Refused, quoted, refuse_rows
from quizzes.classes.imports.table import Layout, Row, Table, read_table
from quizzes.classes.models import Classroom, Membership, RosterAccount
from quizzes.classes.tidy import one_line

LONGEST_NAME = 150

LAYOUT = Layout(
    {
        "first": "ime, ime polaznika, first name, given name, forename, first",
        "last": "prezime, prezime polaznika, surname, last name, family name, last",
        "full": "ime i prezime, ime prezime, ime i prezime polaznika, puno ime, polaznik, "
        "polaznici, name, full name, name and surname, first and last name, trainee, student",
        "reversed": "prezime i ime, prezime ime, prezime i ime polaznika, surname and name",
        "username": "korisničko ime, korisnik, user name, user, login",
    },
    lambda found: bool({"first", "full", "reversed"} & set(found)),
    lambda: _("It needs the columns “First name” and “Surname”, or one column “Full name”."),
)


@dataclass
class Person:
    first_name: str
    last_name: str
    username: str
    user_id: int | None = None

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def key(self) -> tuple[str, ...]:
        """The same whichever way round the name is written."""
        return tuple(sorted(self.name.casefold().split()))


def read_roster(content: bytes) -> Table:
    return read_table(content, LAYOUT)


def plan_roster(table: Table, classroom: Classroom | None) -> Plan[Person]:
    """With no class, the rows as they would enter an empty site. Raises Refused."""
    lines, problems = _lines(table)
    taken: set[str] = set()
    if classroom:
        names = get_user_model().objects.values_list("username", flat=True)
        taken = {name.casefold() for name in names}
        problems += _recognise([line for line in lines if line.acts], classroom, taken)
    refuse_rows(problems)
    taken.update(line.thing.username.casefold() for line in lines)
    tried: dict[str, int] = defaultdict(int)
    for line in lines:
        if line.outcome is Outcome.NEW and not line.thing.username:
            line.thing.username = _free_username(line.thing, taken, tried)
    return Plan(lines, table.notes)


def import_roster(table: Table, classroom: Classroom) -> Plan[Person]:
    """All or nothing. Raises Refused."""
    try:
        with transaction.atomic():
            list(Classroom.objects.select_for_update().filter(pk=classroom.pk))
            plan = plan_roster(table, classroom)
            _save(plan, classroom)
    except IntegrityError:
        raise Refused(_("Somebody has just taken one of these user names. Try again.")) from None
    return plan


def _save(plan: Plan[Person], classroom: Classroom) -> None:
    model, new = get_user_model(), plan.things(Outcome.NEW)
    users = model.objects.bulk_create(
        model(
            username=person.username,
            first_name=person.first_name,
            last_name=person.last_name,
            password=make_password(None),
        )
        for person in new
    )
    for person, user in zip(new, users, strict=True):
        person.user_id = user.pk
    RosterAccount.objects.bulk_create(RosterAccount(user=one, classroom=classroom) for one in users)
    joining = [line.thing.user_id for line in plan.lines if line.acts]
    Membership.objects.bulk_create(
        Membership(classroom=classroom, user_id=one) for one in joining if one
    )


def _lines(table: Table) -> tuple[list[Line[Person]], list[tuple[int, str]]]:
    lines, problems = [], list(table.problems)
    rows: dict[object, int] = {}
    usernames: dict[str, int] = {}
    names: dict[tuple[str, ...], int] = {}
    for row in table.rows:
        person = _person(row, table.columns)
        line, login = Line(row.number, person), person.username.casefold()
        if problem := _fault(person):
            problems.append((row.number, problem))
            continue
        if (twin := rows.setdefault((person.key, login, row.others), row.number)) != row.number:
            note = _("The same as row %(number)d. If they are two people, give each a user name.")
            line.outcome, line.note = Outcome.REPEATED, note % {"number": twin}
        elif login and (twin := usernames.setdefault(login, row.number)) != row.number:
            problem = _("Row %(number)d has the same user name.")
            problems.append((row.number, problem % {"number": twin}))
            continue
        elif (twin := names.setdefault(person.key, row.number)) != row.number:
            line.note = _("Another person of this name is in row %(number)d.") % {"number": twin}
        lines.append(line)
    return lines, problems


def _person(row: Row, columns: Collection[str]) -> Person:
    username = unicodedata.normalize("NFKC", row["username"])  # as the sign-in form does
    first, last = one_line(row["first"]), one_line(row["last"])
    whole = one_line(row["full"] or row["reversed"])
    if "last" not in columns:  # "Ime" alone heads whole names
        first, whole = "", whole or first
    if last and "first" not in columns:  # "Name" beside "Surname"
        first = whole.removesuffix(f" {last}").removeprefix(f"{last} ")
    elif whole and not (first and last):
        if "," in whole:
            last, first = (part.strip() for part in whole.split(",", 1))
        elif row["reversed"] and not row["full"]:
            last, _space, first = whole.partition(" ")
        else:
            first, _space, last = whole.rpartition(" ")
    return Person(first, last, username)


def _fault(person: Person) -> str | None:
    if not (person.first_name and person.last_name):
        problem = _("Both a first name and a surname are needed, and there is only %(name)s.")
        return problem % {"name": quoted(person.name or person.username)}
    if max(map(len, (person.first_name, person.last_name, person.username))) > LONGEST_NAME:
        return _("A name may have at most %(most)d characters.") % {"most": LONGEST_NAME}
    if re.search("[?\ufffd]|Ä[‡†ŤŚŒ‘]|[ÅĹ][¡ˇ¾ľ½˝]", person.name):
        problem = _("Letters were lost from %(name)s. Retype it, and save as XLSX or CSV UTF-8.")
        return problem % {"name": quoted(person.name)}
    if not re.fullmatch(r"[\w.@+-]*", person.username):
        problem = _("The user name %(name)s may have only letters, digits and @ . + - _")
        return problem % {"name": quoted(person.username)}
    return None


def _people(found: Q) -> list[Person]:
    users = get_user_model().objects.filter(found).order_by("pk")
    return [Person(*row) for row in users.values_list("first_name", "last_name", "username", "pk")]


def _recognise(
    lines: Iterable[Line[Person]], classroom: Classroom, taken: Collection[str]
) -> list[tuple[int, str]]:
    """Finds the rows' accounts: among the members, and those that this instructor's rosters made.

    A name alone finds only somebody of this class, since namesakes are common.
    """
    made = RosterAccount.objects.filter(user__role="trainee").values("user")
    members = _people(Q(pk__in=classroom.members.values("user")))
    removed = _people(Q(pk__in=made.filter(classroom=classroom)))
    own = _people(Q(pk__in=made.filter(classroom__instructor=classroom.instructor_id)))
    inside = {person.user_id for person in members}
    by_username = {person.username.casefold(): person for person in (*own, *members)}
    by_name = defaultdict(list)
    for person in (*members, *removed):
        by_name[person.key].append(person)
    claimed: set[int | None] = set()
    problems = []
    for line in sorted(lines, key=lambda line: not line.thing.username):
        listed, login = line.thing, line.thing.username.casefold()
        free = (one for one in by_name[listed.key] if one.user_id not in claimed)
        known = by_username.get(login) if login else next(free, None)
        if known and known.name and known.key != listed.key:
            problem = _("The user name %(name)s belongs to %(person)s.")
            names = {"name": quoted(listed.username), "person": quoted(known.name)}
            problems.append((line.number, problem % names))
        elif known:
            claimed.add(known.user_id)
            listed.username, listed.user_id = known.username, known.user_id
            line.outcome = Outcome.PRESENT if known.user_id in inside else Outcome.ENROLLED
        elif login in taken:
            problem = _(
                "The user name %(name)s is taken. Leave it empty for a new account, "
                "or give its owner the join code."
            )
            problems.append((line.number, problem % {"name": quoted(listed.username)}))
        elif by_name[listed.key] and not line.note:
            line.note = _("Another person of this name is in the class.")
    return problems


def _free_username(person: Person, taken: set[str], tried: dict[str, int]) -> str:
    """Without diacritics, which some keyboards lack: "duro.saric", then "duro.saric2"."""
    spelled = unicodedata.normalize("NFKD", person.name.casefold().replace("đ", "d"))
    parts = re.findall(r"[a-z0-9]+", spelled.encode("ascii", "ignore").decode())
    stem = ".".join(parts)[:40].rstrip(".") or "polaznik"
    while True:
        tried[stem] += 1
        name = stem if tried[stem] == 1 else f"{stem}{tried[stem]}"
        if name not in taken:
            taken.add(name)
            return name
