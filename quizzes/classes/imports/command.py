"""What `import_roster` and `import_questions` share."""

from argparse import ArgumentParser
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError, connection
from django.utils import translation
from django.utils.translation import gettext as _

from aspects.text import LANGUAGES
from quizzes.classes.imports.plan import Plan
from quizzes.classes.imports.problems import MAX_BYTES, Refused, in_rows
from quizzes.classes.models import Classroom

Thing = TypeVar("Thing")


def site_exists() -> bool:
    """False in a data folder that has never been served."""
    return Classroom._meta.db_table in connection.introspection.table_names()


def chosen(found: Mapping[str, Thing], flag: str, none: str) -> Thing:
    """The only candidate. The keys say how to name each with `flag`."""
    if not found:
        raise Refused(none)
    if len(found) > 1:
        problem = _("There are several to choose from. Name one with %(flag)s:") % {"flag": flag}
        raise Refused("\n".join([problem, *(f"  {flag} {name}" for name in found)]))
    return next(iter(found.values()))


class ImportCommand(BaseCommand):
    requires_system_checks: list[str] = []
    formats = "a CSV, XLSX, ODS or XLS file"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help=self.formats)
        parser.add_argument("--dry-run", action="store_true", help="show the rows, save nothing")
        parser.add_argument("--language", choices=LANGUAGES, default=LANGUAGES[0])

    def run(self, content: bytes, dry_run: bool, target: str | None) -> None:
        raise NotImplementedError

    def handle(self, *args: Any, file: str, dry_run: bool, language: str, **options: Any) -> None:
        with translation.override(language):
            try:
                self.run(self._read(file), dry_run, options["target"])
            except Refused as refusal:
                raise CommandError(f"{_('Nothing was imported.')}\n{refusal}") from None
            except DatabaseError as error:
                problem = _("The database cannot be used: %(cause)s")
                raise CommandError(problem % {"cause": str(error).partition("\n")[0]}) from None
            self.stdout.write(_("Dry run: nothing was saved.") if dry_run else _("Imported."))

    def _read(self, file: str) -> bytes:
        try:
            with Path(file).open("rb") as opened:
                return opened.read(MAX_BYTES + 1)
        except OSError as error:
            problem = _("The file %(file)s cannot be read: %(cause)s.")
            raise Refused(problem % {"file": file, "cause": error.strerror}) from None

    def show(self, plan: Plan[Thing], cells: Callable[[Thing], list[str]]) -> None:
        """A row a line, with tabs between its cells. Remarks go to standard error."""
        for note in [*plan.notes, *in_rows(plan.remarks)]:
            self.stderr.write(note, style_func=str)
        for line in plan.lines:
            row = [str(line.number), line.outcome.label, *cells(line.thing), line.note]
            self.stdout.write("\t".join(row).replace("\n", " ").rstrip("\t"))
        self.stdout.write(plan.summary)
