"""Finds the header in a CSV or XLSX file, and gives the rows below it by column."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice

from django.utils.translation import gettext as _

from aspects.search.words import words
from quizzes.classes.imports import delimited, workbook
from quizzes.classes.imports.problems import (
    MAX_COLUMNS,
    MAX_ROWS,
    Refused,
    check_size,
    in_row,
    quoted,
)
from quizzes.classes.imports.workbook import Rows
from quizzes.classes.tidy import one_line, paragraphs

MAX_TITLE_ROWS = 30
MAX_SUBTITLE_ROWS = 4
_EXCEL_ERRORS = {"#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#N/D"}
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def heading_key(heading: str) -> str:
    """A heading without its case, diacritics, spaces or remark in brackets."""
    return "".join(words(heading[:100].partition("(")[0]))


@dataclass(frozen=True)
class Layout:
    """The columns of one kind of file."""

    headings: Mapping[str, str]  # a column's name, and the headings that mean it, between commas
    suffices: Callable[[Collection[str]], bool]  # whether these columns make a header
    advice: Callable[[], str]  # what the header must have

    @cached_property
    def _columns(self) -> dict[str, str]:
        return {
            heading_key(heading): column
            for column, headings in self.headings.items()
            for heading in headings.split(",")
        }

    def columns(self, cells: Sequence[str]) -> list[str | None]:
        return [self._columns.get(heading_key(cell)) for cell in cells[:MAX_COLUMNS]]


@dataclass(frozen=True)
class Row:
    number: int
    cells: Mapping[str, str]
    others: tuple[str, ...] = ()  # the cells of the columns that are not imported

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")


@dataclass
class Table:
    columns: Collection[str]
    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # how the file was read, for the preview
    problems: list[tuple[int, str]] = field(default_factory=list)  # of rows that are left out


@dataclass(frozen=True)
class _Header:
    number: int
    cells: list[str]
    columns: list[str | None]
    below: Rows


def read_table(content: bytes, layout: Layout) -> Table:
    check_size(len(content))
    if content.startswith(_OLD_OFFICE):
        problem = _("This is an old XLS file, or it has a password. Save it as XLSX or CSV.")
        raise Refused(problem)
    if not content.strip():
        raise Refused(_("The file is empty."))
    header, notes = (_in_workbook if content.startswith(b"PK\3\4") else _in_text)(content, layout)
    table = _below(header)
    table.notes[:0] = notes
    return table


def _no_header(layout: Layout) -> Refused:
    return Refused(_("No header row was found.") + " " + layout.advice())


def _in_workbook(content: bytes, layout: Layout) -> tuple[_Header, list[str]]:
    sheets = workbook.sheets_of(content)
    found = [(name, header) for name, rows in sheets if (header := _header(rows, layout))]
    if not found:
        raise _no_header(layout)
    first, *others = [quoted(one_line(name)) for name, header in found]
    notes = [_("Sheet read: %(name)s.") % {"name": first}]
    if others:
        notes.append(_("Sheets not read: %(names)s.") % {"names": ", ".join(others)})
    return found[0][1], notes


def _in_text(content: bytes, layout: Layout) -> tuple[_Header, list[str]]:
    """The delimiter is the one that makes the best header, so commas in the text mislead nobody."""
    text, encoding = delimited.decoded(content)
    found, refusals = [], []
    for delimiter in delimited.DELIMITERS:
        try:
            if header := _header(delimited.rows_of(text, delimiter), layout):
                found.append(header)
        except Refused as refusal:  # quotation marks look misplaced under the wrong delimiter
            refusals.append(refusal)
    if not found:
        raise refusals[0] if len(refusals) == len(delimited.DELIMITERS) else _no_header(layout)
    best = max(found, key=lambda header: (_known(header), len(header.cells)))
    return best, [_("Encoding: %(name)s.") % {"name": encoding}]


def _known(header: _Header) -> int:
    return len(set(header.columns) - {None})


def _header(rows: Rows, layout: Layout) -> _Header | None:
    """The first row that can be a header. A lone heading may be a title, so we look on below it."""
    best: _Header | None = None
    ahead: list[tuple[int, list[str]]] = []
    for number, cells in islice(rows, MAX_TITLE_ROWS):
        columns = layout.columns(cells)
        repeats = best is not None and cells == best.cells
        if layout.suffices({column for column in columns if column}) and not repeats:
            ahead = []
            best = _Header(number, cells, columns, chain(ahead, rows))
        else:
            ahead.append((number, cells))
        if best and (_known(best) > 1 or len(ahead) >= MAX_SUBTITLE_ROWS):
            break
    return best


def _below(header: _Header) -> Table:
    headings = [one_line(cell) for cell in header.cells[:MAX_COLUMNS]]
    places: dict[str, int] = {}
    for place, column in enumerate(header.columns):
        if column and places.setdefault(column, place) != place:
            problem = _("The columns %(one)s and %(other)s mean the same. Keep one of them.")
            names = {"one": quoted(headings[places[column]]), "other": quoted(headings[place])}
            raise Refused(in_row(header.number, problem % names))
    others = [place for place, column in enumerate(header.columns) if not column]
    table = Table(places.keys())
    if ignored := [quoted(headings[place]) for place in others if headings[place]]:
        table.notes.append(_("Columns not imported: %(names)s.") % {"names": ", ".join(ignored)})
    for number, cells in _filled(header.below):
        if [one_line(cell) for cell in cells[:MAX_COLUMNS]] == headings:  # as on every page
            continue
        padded = [*cells[: len(headings)], *[""] * len(headings)]
        known = {column: paragraphs(padded[place]) for column, place in places.items()}
        if "".join(cells[len(header.cells) :]).strip():
            problem = _("It has more cells than the header. Is a separator inside a text?")
            table.problems.append((number, problem))
        elif broken := _EXCEL_ERRORS.intersection(known.values()):
            problem = _("A cell holds the spreadsheet error %(error)s.")
            table.problems.append((number, problem % {"error": min(broken)}))
        elif any(known.values()):
            table.rows.append(Row(number, known, tuple(one_line(padded[at]) for at in others)))
        elif not _is_ordinal("".join(cells)):
            table.notes.append(in_row(number, _("Skipped, as the imported columns are empty.")))
    if not table.rows and not table.problems:
        raise Refused(_("There is nothing below the header."))
    return table


def _is_ordinal(text: str) -> bool:
    """Forms come with their rows numbered in advance."""
    return one_line(text).rstrip(".").isdigit() or not one_line(text)


def _filled(rows: Rows) -> list[tuple[int, list[str]]]:
    filled = list(islice((row for row in rows if "".join(row[1]).strip()), MAX_ROWS + 1))
    if len(filled) > MAX_ROWS:
        problem = _("The file has more than %(most)d rows. Split it into smaller ones.")
        raise Refused(problem % {"most": MAX_ROWS})
    return filled
