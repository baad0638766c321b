"""The results as tables, and the tables as XLSX and as CSV for Croatian Excel."""

import csv
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import TYPE_CHECKING

from django.utils import timezone
from django.utils.translation import gettext as _

from aspects.templatetags.signs import say
from quizzes.exams.amendments import changes_of
from quizzes.exams.models import Mode
from quizzes.exams.results import Results, Standing, area_titles
from quizzes.exams.scores import Score

if TYPE_CHECKING:
    from openpyxl.cell.cell import Cell

Value = str | int | float | date | None
FORMULA_STARTS = ("=", "+", "-", "@")
WIDEST_COLUMN = 60


@dataclass(frozen=True)
class Table:
    title: str
    head: list[str]
    rows: list[list[Value]]

    @property
    def lines(self) -> list[Sequence[Value]]:
        return [self.head, *self.rows]


def _verdict(score: Score) -> str:
    return _("Passed") if score.passed else _("Not passed")


def _score_head() -> list[str]:
    return [_("Points"), _("Out of"), _("Per cent"), _("Safety questions missed"), _("Outcome")]


def _score_cells(score: Score) -> list[Value]:
    return [score.points, score.out_of, score.percent, score.safety_missed, _verdict(score)]


def _person_head() -> list[str]:
    return [_("Last name"), _("First name"), _("User name")]


def _record_head() -> list[str]:
    sat = [_("How it was sat"), _("Examiner"), _("Valid until")]
    return [*sat, _("Staff number"), _("Post"), _("Account deleted")]


def _record_cells(standing: Standing, score: Score) -> list[Value]:
    sat: list[Value] = [score.attempt.get_mode_display(), score.attempt.examiner, score.valid_until]
    return [*sat, standing.user.staff_number, standing.user.post, standing.account_deleted]


def _erased_rows(results: Results, head: list[str]) -> list[list[Value]]:
    erased = _("Erased by the administrator")
    row: list[Value] = [erased if title == _("Outcome") else None for title in head]
    return [row for _erasure in results.erasures]


def _times(score: Score) -> list[Value]:
    """A printed paper has a day, but no times."""
    attempt = score.attempt
    return (
        [attempt.sat_on, None]
        if attempt.mode == Mode.PAPER
        else [attempt.started, attempt.deadline]
    )


def trainees(results: Results) -> Table:
    """Chapters are in per cent: Excel would take "3/5" for a date."""
    head = [*_person_head(), _("Attempts"), *_score_head()]
    head += [f"{title} (%)" for title in results.areas.values()]
    rows = []
    for one in results.standings:
        row: list[Value] = [one.user.last_name, one.user.first_name, one.user.username]
        row.append(len(one.scores))
        if one.best:
            row += _score_cells(one.best)
            row += [cell.percent if cell.asked else None for cell in one.cells]
        else:
            row += [None] * 4 + [_("Still writing") if one.writing else results.without_paper]
        rows.append(row + [None] * (len(head) - len(row)))
    return Table(_("Results"), head, rows + _erased_rows(results, head))


def attempts(results: Results) -> Table:
    head = [*_person_head(), _("Attempt"), _("Started"), _("Ended"), *_score_head()]
    head += _record_head()
    rows: list[list[Value]] = [
        [
            *(one.user.last_name, one.user.first_name, one.user.username),
            *(score.attempt.number, *_times(score)),
            *_score_cells(score),
            *_record_cells(one, score),
        ]
        for one in results.standings
        for score in one.scores
    ]
    return Table(_("Attempts"), head, rows + _erased_rows(results, head))


def questions(results: Results) -> Table:
    head = [_("Question"), _("Chapter"), _("Times asked"), _("Answered rightly (%)")]
    head += [_("Discrimination"), _("Most chosen wrong answer"), _("Times chosen"), _("Voided")]
    titles = area_titles()
    rows: list[list[Value]] = []
    for one in results.analysis.items:
        wrong, times = one.wrong_answers[0] if one.wrong else (None, None)
        share, power = one.difficulty, one.discrimination
        rows.append(
            [
                *(say(one.label), titles.get(one.area, one.area), one.asked),
                None if share is None else round(share, 1),
                None if power is None else round(power, 2),
                *(say(wrong), times, _("Yes") if one.void else None),
            ]
        )
    return Table(_("Questions"), head, rows)


def confusions(results: Results) -> Table:
    head = [_("One sign"), _("The other sign"), _("Trainees"), _("Wrong answers")]
    rows: list[list[Value]] = [
        [
            *(
                " · ".join(filter(None, [sign.name, say(sign.variant)]))
                for sign in (pair.one, pair.other)
            ),
            *(pair.people, pair.times),
        ]
        for pair in results.analysis.confused
    ]
    return Table(_("Confused signs"), head, rows)


def rulings(results: Results) -> Table:
    head = [_("When"), _("Question"), _("Decision"), _("Reason"), _("Instructor")]
    head += [_("Before"), _("After")]
    rows: list[list[Value]] = [
        [
            *(one.at, say(one.wording)),
            *(one.decision, one.reason, one.by),
            *(one.keys_in_words or (None, None)),
        ]
        for one in results.exam.rulings.all()
    ]
    return Table(_("Voided questions"), head, rows)


def changes(results: Results) -> Table:
    head = [_("When"), _("What"), _("Paper"), _("Before"), _("After"), _("Reason"), _("By whom")]
    rows: list[list[Value]] = [
        [made.at, made.subject, made.paper, made.before, made.after, made.reason, made.by]
        for made in changes_of(results.exam)
    ]
    rows += [
        [erasure.at, _("Papers erased"), None, erasure.papers, 0, erasure.reason, erasure.by]
        for erasure in results.erasures
    ]
    return Table(_("Changes"), head, rows)


TABLES: dict[str, Callable[[Results], Table]] = {
    "results": trainees,
    "attempts": attempts,
    "questions": questions,
    "confusions": confusions,
    "voided": rulings,
    "changes": changes,
}


def as_csv(table: Table) -> bytes:
    """UTF-8 with a BOM, semicolons and decimal commas."""
    out = io.StringIO()
    csv.writer(out, delimiter=";").writerows(
        [_csv_cell(value) for value in row] for row in table.lines
    )
    return out.getvalue().encode("utf-8-sig")


def _csv_cell(value: Value) -> str:
    if isinstance(value, str):
        risky = value.lstrip().startswith(FORMULA_STARTS) or value.startswith(("\t", "\r"))
        return f"'{value}" if risky else value
    if isinstance(value, datetime):
        return f"{timezone.localtime(value):%d.%m.%Y %H:%M}"
    if isinstance(value, date):
        return f"{value:%d.%m.%Y}"
    return "" if value is None else str(value).replace(".", ",")


def as_xlsx(tables: Sequence[Table]) -> bytes:
    from openpyxl import Workbook  # here, since few of a worker's requests need its memory
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    bold = Font(bold=True)
    for table in tables:
        sheet = book.create_sheet(table.title)
        sheet.freeze_panes = "A2"
        for place, column in enumerate(zip(table.head, *table.rows, strict=True), 1):
            longest = max(16 if isinstance(v, datetime) else len(str(v or "")) for v in column)
            width = min(WIDEST_COLUMN, longest + 3)
            sheet.column_dimensions[get_column_letter(place)].width = width
        for number, row in enumerate(table.lines):
            cells = [_filled(WriteOnlyCell(sheet), value) for value in row]
            for cell in () if number else cells:
                cell.font = bold
            sheet.append(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _filled(cell: "Cell", value: Value) -> "Cell":
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    if isinstance(value, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub("", value)
        cell.data_type = "s"  # openpyxl takes a leading = for a formula
        if value.startswith(FORMULA_STARTS):
            cell.quotePrefix = True  # and so would Excel, once the cell is edited
    elif isinstance(value, datetime):
        cell.value = timezone.localtime(value).replace(tzinfo=None, microsecond=0)
        cell.number_format = "dd.mm.yyyy hh:mm"
    elif isinstance(value, date):
        cell.value = value
        cell.number_format = "dd.mm.yyyy"
    else:
        cell.value = value
    return cell
