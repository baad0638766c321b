"""`sigtrainer import_roster`."""

from argparse import ArgumentParser

from django.db import transaction
from django.utils.translation import gettext as _

from quizzes.classes import slips
from quizzes.classes.imports.command import ImportCommand, chosen, site_exists
from quizzes.classes.imports.plan import Outcome
from quizzes.classes.imports.roster import import_roster, plan_roster, read_roster
from quizzes.classes.imports.roster_rows import Person
from quizzes.classes.models import Classroom


class Command(ImportCommand):
    help = "Add the trainees of a roster to a class, and print their sign-in codes."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        about = "the class's name or number; needed only if there are several"
        parser.add_argument("--class", dest="target", metavar="CLASS", help=about)

    def run(self, content: bytes, dry_run: bool, target: str | None) -> None:
        table = read_roster(content)
        found = _classes(target)
        if dry_run and not target and len(found) != 1:
            self.show(plan_roster(table, None), _cells)
            return
        none = _("No such class was found. Run “sigtrainer serve” and create it under /classes/.")
        classroom = chosen(found, "--class", none)
        self.stderr.write(f"{_('Class')}: {classroom}", style_func=str)
        if dry_run:
            self.show(plan_roster(table, classroom), _cells)
            return
        with transaction.atomic():
            plan = import_roster(table, classroom)
            key = slips.issue(classroom, [one.user_id for one in plan.things(Outcome.NEW)])
        codes = {slip.username: slip.code for slip in slips.printed(classroom, key)}
        self.show(plan, lambda person: _cells(person, codes.get(person.username, "")))


def _cells(person: Person, code: str = "") -> list[str]:
    names = [person.first_name, person.last_name, person.username]
    return [*names, code, person.staff_number, person.post]


def _classes(target: str | None) -> dict[str, Classroom]:
    every = list(Classroom.objects.select_related("instructor")) if site_exists() else []
    numbered = [one for one in every if str(one.pk) == target]
    named = [one for one in every if not target or one.name.casefold() == target.casefold()]
    return {f"{one.pk}  ({one.name}, {one.instructor})": one for one in numbered or named}
