"""Gives the rows below a table's header by column, with remarks on what they may hide."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import islice

from django.utils.translation import gettext as _

from quizzes.classes.imports.header import Header, texts
from quizzes.classes.imports.problems import (
    MAX_ROWS,
    Finding,
    Refused,
    in_row,
    in_rows,
    quoted,
    too_many_rows,
)
from quizzes.classes.imports.sheets import grid
from quizzes.classes.imports.sheets.grid import EMPTY, Cell, Pasted, SheetRow
from quizzes.classes.imports.suspects import examined
from quizzes.classes.tidy import one_line, paragraphs

MAX_CHARACTERS = 15_000_000  # in a table, whose cells may repeat one long text


@dataclass(frozen=True)
class Row:
    number: int
    cells: Mapping[str, str]
    others: tuple[str, ...] = ()  # the cells of the columns that are not imported
    remarks: tuple[str, ...] = ()
    dates: Collection[str] = ()  # the columns in which the spreadsheet holds a date
    pictures: tuple[tuple[str | None, Pasted], ...] = ()  # each with the column that it lies over

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")


@dataclass
class Table:
    columns: Collection[str]
    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # how the file was read, for the preview
    problems: list[Finding] = field(default_factory=list)  # of rows that are left out
    remarks: list[Finding] = field(default_factory=list)  # on the header, and on skipped rows


def column_name(header: Header, place: int) -> str:
    """Return the column's heading in quotation marks, or its letter if it has none."""
    cells = header.row.cells
    if place < len(cells) and cells[place].text:
        return quoted(one_line(cells[place].text[:200]))
    first, last = divmod(place, 26)
    return (chr(ord("A") + first - 1) if first else "") + chr(ord("A") + last)


def _is_ordinal(text: str) -> bool:
    """Forms come with their rows numbered in advance."""
    return bool(re.fullmatch(r"\d*\.?", one_line(text)))


class TableReader:
    """Reads the rows below one header."""

    def __init__(self, header: Header, delimited: bool = False) -> None:
        self.header = header
        self.delimited = delimited
        self.places: dict[str, int] = {}
        for place, column in enumerate(header.columns):
            if column and self.places.setdefault(column, place) != place:
                problem = _("The columns %(one)s and %(other)s mean the same. Keep one of them.")
                names = {
                    "one": column_name(header, self.places[column]),
                    "other": column_name(header, place),
                }
                raise Refused(in_row(header.row.number, problem % names))
        self.columns = {place: column for column, place in self.places.items()}
        self.ignored = {place for place, cell in enumerate(header.row.cells) if cell.text}
        self.result = Table(self.places.keys())

    def table(self) -> Table:
        table = self.result
        rows = list(islice(self.header.below, MAX_ROWS + 1))
        if len(rows) > MAX_ROWS:
            raise too_many_rows()
        if sum(len(cell.text) for row in rows for cell in row.cells) > MAX_CHARACTERS:
            raise grid.too_big()
        for row in [*self.header.above, self.header.row]:
            if any(cell.pictures for cell in row.cells):
                table.remarks.append((row.number, _("The picture here is not imported.")))
        above = self.header.row
        for row in rows:
            if not self._repeats(row, above):
                self._read(row)
            above = row
        if names := [
            column_name(self.header, at) for at in sorted(self.ignored - self.columns.keys())
        ]:
            table.notes.append(_("Columns not imported: %(names)s.") % {"names": ", ".join(names)})
        if not table.rows and not table.problems:
            raise Refused(_("There is nothing below the header."), *in_rows(table.remarks))
        return table

    def _repeats(self, row: SheetRow, above: SheetRow) -> bool:
        """Whether it is the header again, as on every page, or only the rest of merged cells."""
        if texts(row)[: len(self.header.row.cells)] == texts(self.header.row):
            return True
        pairs = zip(row.cells, [*above.cells, *[EMPTY] * len(row.cells)], strict=False)
        return all(cell is upper and cell.tall for cell, upper in pairs if cell.filled)

    def _read(self, row: SheetRow) -> None:
        table = self.result
        width = len(self.header.columns)
        padded = [*row.cells, *[EMPTY] * (width - len(row.cells))]
        cells = {column: examined(padded[place]) for column, place in self.places.items()}
        known = {column: paragraphs(cell.text) for column, cell in cells.items()}
        problems = self._by_column({column: [cell.problem] for column, cell in cells.items()})
        if skipped := self._reason_to_skip(row, cells):
            table.remarks.append((row.number, skipped))
        elif self.delimited and any(cell.text for cell in padded[width:]):
            problem = _("It has more cells than the header. Is a separator inside a text?")
            table.problems.append((row.number, problem))
        elif problems:
            table.problems += [(row.number, problem) for problem in problems]
        elif any(known.values()):
            table.rows.append(self._row(row.number, padded, cells, known))
        elif any(cell.pictures for cell in padded):
            table.remarks.append((row.number, _("The picture here is not imported.")))
        elif not _is_ordinal("".join(texts(row))):
            table.remarks.append((row.number, _("Skipped, as the imported columns are empty.")))

    def _reason_to_skip(self, row: SheetRow, cells: Mapping[str, Cell]) -> str:
        filled = [cell for cell in cells.values() if cell.filled and not cell.tall]
        if row.hidden and filled:
            text = one_line(
                " ".join(cell.text[:200] for cell in filled[: 1 if "prompt" in cells else 2])
            )
            return _("Skipped, as it is hidden or filtered out: %(text)s.") % {"text": quoted(text)}
        if filled and (all(cell.struck for cell in filled) or cells.get("prompt", EMPTY).struck):
            return _("Skipped, as it is struck out.")
        written = [cell for cell in row.cells if cell.text]
        if len(written) == 1 and written[0].width > 1 and len(cells) > 1:
            text = quoted(one_line(written[0].text[:200]))
            return _("Skipped, as %(text)s is a heading across the columns.") % {"text": text}
        return ""

    def _row(
        self, number: int, padded: list[Cell], cells: Mapping[str, Cell], known: Mapping[str, str]
    ) -> Row:
        remarks = {column: list(cell.remarks) for column, cell in cells.items()}
        for column, place in self.places.items():
            if self.columns.keys() & range(place + 1, place + cells[column].width):
                remarks[column].append(
                    _("The cell is merged with the next, which is read as empty.")
                )
        others = {
            at: one_line(cell.text) for at, cell in enumerate(padded) if at not in self.columns
        }
        for place, text in others.items():
            if place not in self.ignored and text and not (place == 0 and _is_ordinal(text)):
                self.ignored.add(place)
                remark = _("The column %(name)s has no heading, so it is not imported.")
                self.result.remarks.append(
                    (number, remark % {"name": column_name(self.header, place)})
                )
        return Row(
            number,
            known,
            others=tuple(text for text in others.values() if text),
            remarks=tuple(self._by_column(remarks)),
            dates={column for column, cell in cells.items() if cell.is_date},
            pictures=tuple(
                (self.columns.get(place), picture)
                for place, cell in enumerate(padded)
                for picture in cell.pictures
            ),
        )

    def _by_column(self, messages: Mapping[str, list[str]]) -> list[str]:
        """Return each message once, after the headings of the columns that have it."""
        headings = defaultdict(list)
        for column, of_column in messages.items():
            for message in filter(None, of_column):
                headings[message].append(column_name(self.header, self.places[column]))
        return [
            (
                _("Column %(names)s: %(message)s")
                if len(names) == 1
                else _("Columns %(names)s: %(message)s")
            )
            % {"names": ", ".join(names), "message": message}
            for message, names in headings.items()
        ]
