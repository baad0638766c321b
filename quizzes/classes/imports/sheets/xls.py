"""Reads XLS with xlrd."""

import io
from typing import Any

from quizzes.classes.imports.problems import MAX_COLUMNS
from quizzes.classes.imports.sheets import grid, xls_records
from quizzes.classes.imports.sheets.grid import Budget, Cell, Sheet
from quizzes.classes.imports.sheets.number_formats import (
    EPOCH_1900,
    EPOCH_1904,
    number_cell,
    with_text_format,
)
from quizzes.classes.imports.styled import PLAIN, Position, Style, draws_symbols

_POSITIONS: dict[int, Position] = {1: "raised", 2: "lowered"}
_TEXT, _NUMBER, _DATE, _BOOLEAN, _ERROR = range(1, 6)  # xlrd's types of cell


def read_xls(content: bytes) -> list[Sheet]:
    """Return the visible sheets, with the one that was open on saving first."""
    import xlrd

    stream, extras = xls_records.survey(content)
    book = xlrd.open_workbook(
        file_contents=stream, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    reader = _Reader(book)
    pages = [
        (page, extra)
        for page, extra in zip(book.sheets(), extras, strict=True)
        if not page.visibility
    ]
    pages.sort(key=lambda pair: not pair[0].sheet_visible)  # xlrd's word for the open sheet
    return [reader.sheet(page, extra) for page, extra in pages]


class _Reader:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.budget = Budget()
        self.characters = Budget(grid.MAX_UNPACKED_MEGABYTES * 2**20)
        self.epoch = EPOCH_1904 if book.datemode else EPOCH_1900
        self.fonts = {
            place: Style(
                struck=bool(font.struck_out),
                position=_POSITIONS.get(font.escapement, ""),
                symbols=draws_symbols(font.name),
            )
            for place, font in enumerate(book.font_list)
        }

    def sheet(self, page: Any, extras: xls_records.Extras) -> Sheet:
        sheet = Sheet(page.name, self.budget)
        for row in range(page.nrows):
            for column, kind in enumerate(page.row_types(row, 0, MAX_COLUMNS)):
                if (row, column) in extras.uncalculated:
                    sheet.put(row + 1, column + 1, grid.uncalculated_cell())
                elif _TEXT <= kind <= _ERROR and not sheet.overflows:
                    sheet.put(row + 1, column + 1, self._cell(page, row, column))
        sheet.hidden_rows = {
            row + 1 for row, info in page.rowinfo_map.items() if info.hidden or not info.height
        }
        sheet.hidden_columns = {at + 1 for at, info in page.colinfo_map.items() if info.hidden}
        sheet.merges = [
            (top + 1, left + 1, bottom, right) for top, bottom, left, right in page.merged_cells
        ]
        for picture in extras.pictures:
            sheet.paste(*picture)
        return sheet

    def _cell(self, page: Any, row: int, column: int) -> Cell:
        from xlrd import error_text_from_code

        stored = page.cell(row, column)
        xf = self.book.xf_list[stored.xf_index]
        style = self.fonts.get(xf.font_index, PLAIN)
        code = self.book.format_map[xf.format_key].format_str or ""
        if stored.ctype in (_NUMBER, _DATE):
            return number_cell(stored.value, code, style, self.epoch)
        if stored.ctype == _BOOLEAN:
            return grid.text_cell([("TRUE" if stored.value else "FALSE", style)])
        if stored.ctype == _ERROR:
            return grid.error_cell(error_text_from_code.get(stored.value, "#N/A"))
        changes = [(0, xf.font_index), *page.rich_text_runlist_map.get((row, column), ())]
        changes.sort(key=lambda change: change[0])
        self.characters.spend(len(stored.value) + 10 * len(changes))
        units = stored.value.encode("utf-16-le", "surrogatepass")  # which the offsets count
        ends = [start for start, _font in changes[1:]] + [len(units)]
        runs = [
            (units[2 * start : 2 * end].decode("utf-16-le", "ignore"), self.fonts.get(font, PLAIN))
            for (start, font), end in zip(changes, ends, strict=True)
        ]
        return with_text_format(grid.text_cell(runs), code)
