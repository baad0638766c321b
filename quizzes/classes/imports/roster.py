"""A roster makes accounts that have no password yet, and puts them in a class."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import Any

from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from quizzes.classes.access import classes_taught
from quizzes.classes.imports.plan import Line, Outcome, Plan
from quizzes.classes.imports.problems import (
    Finding,
    Refused,
    Unreadable,
    in_rows,
    quoted,
    refuse_rows,
)
from quizzes.classes.imports.roster_rows import LAYOUT, Person, people_in
from quizzes.classes.imports.table import Table
from quizzes.classes.imports.table_files import read_table
from quizzes.classes.models import Classroom, Membership, RosterAccount


def read_roster(content: bytes) -> Table:
    return read_table(content, LAYOUT)


def plan_roster(table: Table, classroom: Classroom | None, importer: Any = None) -> Plan[Person]:
    """With no class, the rows as they would enter an empty site. Raises Refused.

    `importer` is the instructor whose other classes are searched, by default the class's lead.
    """
    plan, problems = people_in(table)
    taken: set[str] = set()
    if classroom:
        names = get_user_model().objects.values_list("username", flat=True)
        taken = {name.casefold() for name in names}
        accounts = _Accounts(classroom, importer or classroom.instructor, taken)
        problems += accounts.recognise([line for line in plan.lines if line.acts])
    refuse_rows(problems)
    if not plan.lines:
        raise Refused(*in_rows(plan.remarks))
    taken.update(line.thing.username.casefold() for line in plan.lines)
    tried: dict[str, int] = defaultdict(int)
    for person in plan.things(Outcome.NEW):
        person.username = person.username or _free_username(person, taken, tried)
    return plan


def import_roster(table: Table, classroom: Classroom, importer: Any = None) -> Plan[Person]:
    """All or nothing. Raises Refused."""
    try:
        with transaction.atomic():
            list(Classroom.objects.select_for_update().filter(pk=classroom.pk))
            plan = plan_roster(table, classroom, importer)
            _save(plan, classroom)
    except IntegrityError:
        raise Refused(_("Somebody has just taken one of these user names. Try again.")) from None
    return plan


def _save(plan: Plan[Person], classroom: Classroom) -> None:
    model = get_user_model()
    new = plan.things(Outcome.NEW)
    enrolled = plan.things(Outcome.ENROLLED)
    users = model.objects.bulk_create(
        model(
            username=person.username,
            first_name=person.first_name,
            last_name=person.last_name,
            staff_number=person.staff_number,
            post=person.post,
            password=make_password(None),
        )
        for person in new
    )
    for person, user in zip(new, users, strict=True):
        person.user_id = user.pk
    updated = [
        model(pk=person.user_id, staff_number=person.staff_number, post=person.post)
        for person in (*plan.things(Outcome.CHANGED), *enrolled)
    ]
    model.objects.bulk_update(updated, ["staff_number", "post"], batch_size=200)
    RosterAccount.objects.bulk_create(
        RosterAccount(user=user, classroom=classroom) for user in users
    )
    Membership.objects.bulk_create(
        Membership(classroom=classroom, user_id=person.user_id)
        for person in (*new, *enrolled)
        if person.user_id
    )


def _people(found: Q) -> list[Person]:
    users = get_user_model().objects.filter(found).order_by("pk")
    fields = ("first_name", "last_name", "username", "staff_number", "post", "pk")
    return [Person(*row) for row in users.values_list(*fields)]


class _Accounts:
    """Those that a roster may mean: the members, and the people of the importer's other classes.

    A name alone finds only somebody of this class, since namesakes are common.
    """

    def __init__(self, classroom: Classroom, importer: Any, taken: Collection[str]) -> None:
        taught = classes_taught(importer)
        made = RosterAccount.objects.filter(user__role="trainee").values("user")
        elsewhere = Membership.objects.filter(classroom__in=taught, user__role="trainee")
        members = _people(Q(pk__in=classroom.members.values("user")))
        removed = _people(Q(pk__in=made.filter(classroom=classroom)))
        own = _people(Q(pk__in=made.filter(classroom__in=taught)))
        numbered = _people(Q(pk__in=elsewhere.values("user")) & ~Q(staff_number=""))
        self.taken = taken
        self.inside = {person.user_id for person in members}
        self.claimed: set[int | None] = set()
        self.by_username = {person.username.casefold(): person for person in (*own, *members)}
        self.by_name: dict[tuple[str, ...], list[Person]] = defaultdict(list)
        for person in {person.user_id: person for person in (*members, *removed)}.values():
            self.by_name[person.key].append(person)
        self.by_number: dict[str, list[Person]] = defaultdict(list)
        for person in {person.user_id: person for person in (*members, *own, *numbered)}.values():
            if person.number_key:
                self.by_number[person.number_key].append(person)

    def recognise(self, lines: Iterable[Line[Person]]) -> list[Finding]:
        """Give the lines their accounts, the surest first, and return the problems."""
        problems = []
        for line in sorted(lines, key=self._vagueness):
            try:
                if known := self._find(line):
                    self._claim(line, known)
                elif self.by_name[line.thing.key] and not line.remarks:
                    line.remarks.append(_("Another person of this name is in the class."))
            except Unreadable as error:
                problems.append((line.number, str(error)))
        return problems

    def _vagueness(self, line: Line[Person]) -> tuple[bool, bool]:
        return not line.thing.username, not self.by_number.get(line.thing.number_key)

    def _find(self, line: Line[Person]) -> Person | None:
        listed = line.thing
        login = listed.username.casefold()
        holders = self.by_number.get(listed.number_key, [])
        fitting = [
            person
            for person in holders
            if (not person.name or person.key == listed.key)
            and login in ("", person.username.casefold())
        ]
        if holders and not fitting:
            problem = _("The staff number %(number)s belongs to %(person)s (%(username)s).")
            names = {"person": quoted(holders[0].name), "username": holders[0].username}
            raise Unreadable(problem % {"number": quoted(listed.staff_number), **names})
        if fitting:
            return fitting[0]
        return self._by_login(listed) if login else self._by_name(line)

    def _by_login(self, listed: Person) -> Person | None:
        login = listed.username.casefold()
        known = self.by_username.get(login)
        if known and known.name and known.key != listed.key:
            problem = _("The user name %(name)s belongs to %(person)s.")
            raise Unreadable(
                problem % {"name": quoted(listed.username), "person": quoted(known.name)}
            )
        if not known and login in self.taken:
            problem = _(
                "The user name %(name)s is taken. Leave it empty for a new account, "
                "or give its owner the join code."
            )
            raise Unreadable(problem % {"name": quoted(listed.username)})
        return known

    def _by_name(self, line: Line[Person]) -> Person | None:
        """A namesake with another staff number is another person."""
        listed = line.thing
        free = [
            person
            for person in self.by_name[listed.key]
            if person.user_id not in self.claimed and not (listed.number_key and person.number_key)
        ]
        if len(free) > 1 and (listed.staff_number or listed.post not in ("", free[0].post)):
            problem = _(
                "Several members have this name. Add the user name to say which: %(names)s."
            )
            raise Unreadable(
                problem % {"names": ", ".join(person.username for person in free[:10])}
            )
        return next(iter(free), None)

    def _claim(self, line: Line[Person], known: Person) -> None:
        """An empty cell erases nothing."""
        if known.user_id in self.claimed:
            raise Unreadable(
                _("Another row means the same person, %(name)s.") % {"name": known.username}
            )
        self.claimed.add(known.user_id)
        listed = line.thing
        listed.username = known.username
        listed.user_id = known.user_id
        listed.post = listed.post or known.post
        if listed.number_key in ("", known.number_key):
            listed.staff_number = known.staff_number
        changes = [
            f"{label}: {old or '–'} → {new}"
            for label, old, new in (
                (_("Staff number"), known.staff_number, listed.staff_number),
                (_("Post"), known.post, listed.post),
            )
            if old != new
        ]
        line.note = "; ".join(changes)
        if known.user_id not in self.inside:
            line.outcome = Outcome.ENROLLED
        else:
            line.outcome = Outcome.CHANGED if changes else Outcome.PRESENT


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
