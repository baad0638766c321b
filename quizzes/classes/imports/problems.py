"""The limits of an import, and how it is refused."""

from collections.abc import Iterable

from django.utils.text import Truncator
from django.utils.translation import gettext as _

MAX_MEGABYTES = 5
MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
MAX_ROWS = 5000
MAX_TITLE_ROWS = 30
MAX_COLUMNS = 100
MAX_TOLD = 50

Finding = tuple[int, str]  # a row's number, and a remark on it or its problem


class Unreadable(ValueError):
    """One row cannot be read. The others are still checked, so that all errors are told at once."""


class Refused(Exception):
    """The file is not imported, for these reasons."""

    def __init__(self, *problems: str) -> None:
        self.problems = list(problems[:MAX_TOLD])
        if untold := len(problems[MAX_TOLD:]):
            self.problems.append(_("Further errors: %(count)d.") % {"count": untold})
        super().__init__("\n".join(self.problems))


def in_row(number: int, problem: str) -> str:
    return _("Row %(number)d: %(problem)s") % {"number": number, "problem": problem}


def in_rows(findings: Iterable[Finding]) -> list[str]:
    return [in_row(*finding) for finding in sorted(findings, key=lambda finding: finding[0])]


def refuse_rows(problems: Iterable[Finding]) -> None:
    if told := in_rows(problems):
        raise Refused(*told)


def too_many_rows() -> Refused:
    problem = _("The file has more than %(most)d rows. Split it into smaller ones.")
    return Refused(problem % {"most": MAX_ROWS})


def quoted(value: str) -> str:
    """In the language's own quotation marks; »« are kept for the official names of signs."""
    return _("“%s”") % Truncator(value[:200]).chars(60)


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise Refused(_("The file is larger than %(most)d MB.") % {"most": MAX_MEGABYTES})
