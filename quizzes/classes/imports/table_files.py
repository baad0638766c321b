"""Finds the table in a file of any format: its sheet or its separator, and its header."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import gettext as _

from quizzes.classes.imports import delimited, formats
from quizzes.classes.imports.header import Layout, find_header
from quizzes.classes.imports.problems import (
    MAX_COLUMNS,
    Refused,
    check_size,
    quoted,
    too_many_rows,
)
from quizzes.classes.imports.sheets import grid
from quizzes.classes.imports.sheets.grid import EMPTY, Cell, SheetRow
from quizzes.classes.imports.table import Table, TableReader, column_name
from quizzes.classes.tidy import one_line


class OtherFormat(Refused):
    """The file is text, but no table."""

    def __init__(self, name: str, text: str, encoding: str, layout: Layout) -> None:
        super().__init__(*formats.not_read(name, layout.formats()).problems)
        self.name = name
        self.text = text
        self.encoding = encoding


def read_table(content: bytes, layout: Layout) -> Table:
    check_size(len(content))
    if not content.strip():
        raise Refused(_("The file is empty."))
    name = formats.binary_format(content)
    if name is None:
        return _in_text(content, layout)
    if name not in formats.WORKBOOKS:
        raise formats.not_read(name, layout.formats())
    with grid.reading():
        sheets = formats.WORKBOOKS[name](content)
    return _in_workbook(sheets, layout)


def _no_header(layout: Layout) -> Refused:
    return Refused(_("No header row was found.") + " " + layout.advice())


def _in_workbook(sheets: list[grid.Sheet], layout: Layout) -> Table:
    found = [(sheet, header) for sheet in sheets if (header := find_header(sheet.rows(), layout))]
    if not found:
        raise _no_header(layout)
    sheet, header = found[0]
    if sheet.overflows:
        raise too_many_rows()
    table = TableReader(header).table()
    first, *others = [quoted(one_line(other.name[:200])) for other, _header in found]
    notes = [_("Sheet read: %(name)s.") % {"name": first}]
    if others:
        notes.append(_("Sheets not read: %(names)s.") % {"names": ", ".join(others)})
    table.notes[:0] = notes
    for place, column in enumerate(header.columns):
        if column and place + 1 in sheet.hidden_columns:
            remark = _(
                "The column %(name)s is hidden, but it is read. Delete it if it is unwanted."
            )
            table.remarks.append((header.row.number, remark % {"name": column_name(header, place)}))
    if sheet.loose_pictures:
        remark = _("Pictures that are not anchored to a cell are left out: %(count)d.")
        table.remarks.append((header.row.number, remark % {"count": sheet.loose_pictures}))
    return table


def _in_text(content: bytes, layout: Layout) -> Table:
    """The delimiter is the one that makes the best header, so commas in the text mislead nobody."""
    text, encoding = delimited.decoded(content)
    if name := formats.markup_format(text):
        raise OtherFormat(name, text, encoding, layout)
    found, refusals = [], []
    for delimiter in delimited.DELIMITERS:
        try:
            if header := find_header(_text_rows(text, delimiter), layout):
                found.append(header)
        except Refused as refusal:  # quotation marks look misplaced under the wrong delimiter
            refusals.append(refusal.problems)
    best = max(found, key=lambda header: (header.known, len(header.columns)), default=None)
    if (best is None or best.known == 1) and (name := formats.text_format(text)):
        raise OtherFormat(name, text, encoding, layout)
    if best is None:
        under_all = len(refusals) == len(delimited.DELIMITERS)
        raise Refused(*refusals[0]) if under_all else _no_header(layout)
    table = TableReader(best, delimited=True).table()
    table.notes.insert(0, _("Encoding: %(name)s.") % {"name": encoding})
    return table


def _text_rows(text: str, delimiter: str) -> Iterator[SheetRow]:
    for number, values in delimited.rows_of(text, delimiter):
        if "".join(values).strip():
            cells = [Cell(value.strip()) if value else EMPTY for value in values[:MAX_COLUMNS]]
            for place, value in enumerate(values[:MAX_COLUMNS]):
                if "\n" in value and value.count(delimiter) >= len(values) - 1 > 1:
                    remark = _("It seems to hold other rows. Is a quotation mark not closed?")
                    cells[place] = replace(cells[place], remarks=(remark,))
            yield SheetRow(number, cells)
