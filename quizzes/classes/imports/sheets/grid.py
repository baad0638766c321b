"""A sheet, whichever format it came from. Rows and columns count from 1."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from quizzes.classes.imports.problems import MAX_COLUMNS, MAX_ROWS, MAX_TITLE_ROWS, Refused
from quizzes.classes.imports.styled import Style, flattened

MAX_UNPACKED_MEGABYTES = 30
MAX_SHEETS = 50
MAX_CELLS = 600_000  # in a workbook, with those that are repeated or merged
LAST_ROW = 1_048_576  # Excel's own
OVERHANG = 0.2  # of a row's height: a picture placed by hand may stick out of its row by as much


@dataclass(frozen=True, slots=True)
class Pasted:
    """A picture on a sheet."""

    content: bytes
    last_row: int = 0  # the lowest row that it covers, if that is known
    altered: bool = False  # the sheet shows it cropped, turned or mirrored


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    remarks: tuple[str, ...] = ()
    problem: str = ""  # why it cannot be read
    is_date: bool = False
    struck: bool = False  # all its text is struck out
    width: int = 1  # the columns that it is merged over
    tall: bool = False  # it is merged over several rows
    pictures: tuple[Pasted, ...] = ()

    @property
    def filled(self) -> bool:
        return bool(self.text or self.remarks or self.problem or self.pictures)


EMPTY = Cell()


@dataclass(frozen=True)
class SheetRow:
    number: int
    cells: list[Cell]
    hidden: bool = False


def text_cell(runs: Iterable[tuple[str, Style]]) -> Cell:
    text, remarks = flattened(runs)
    return Cell(text.strip(), remarks, struck=bool(remarks) and not text.strip())


def as_date(cell: Cell) -> Cell:
    remark = _(
        "The spreadsheet holds a date here. If you typed something like 3-4 or 1/2, "
        "format the cell as text and type it again."
    )
    return replace(cell, remarks=(*cell.remarks, remark), is_date=True)


def error_cell(error: str) -> Cell:
    return Cell(problem=_("A cell holds the spreadsheet error %(error)s.") % {"error": error[:20]})


def uncalculated_cell() -> Cell:
    problem = _(
        "A formula has no saved result. Open the file in Excel or LibreOffice and save it again, "
        "or type the value in."
    )
    return Cell(problem=problem)


def too_big() -> Refused:
    problem = _(
        "The workbook unpacks to more than %(most)d MB, or has too many cells or sheets. "
        "Copy the table alone into a new workbook."
    )
    return Refused(problem % {"most": MAX_UNPACKED_MEGABYTES})


def locked() -> Refused:
    return Refused(_("The file is protected by a password. Save a copy without one."))


@contextmanager
def reading() -> Iterator[None]:
    """Turn any sign of a damaged workbook into a refusal."""
    try:
        yield
    except Refused:
        raise
    except Exception as error:  # zipfile, expat and xlrd report damage by a dozen kinds of error
        problem = _("The workbook is damaged. Open it, and save it again as XLSX or CSV.")
        raise Refused(problem) from error


class Budget:
    """Counts what a workbook expands to, so that a small file cannot ask for endless work."""

    def __init__(self, most: int = MAX_CELLS) -> None:
        self.left = most

    def spend(self, amount: int) -> None:
        self.left -= amount
        if self.left < 0:
            raise too_big()


@dataclass
class Sheet:
    name: str
    budget: Budget
    cells: dict[int, dict[int, Cell]] = field(default_factory=dict)  # by row, then by column
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)  # top left bottom right
    loose_pictures: int = 0  # those that are tied to no cell
    overflows: bool = False  # it has more rows than were kept

    def put(self, row: int, column: int, cell: Cell) -> None:
        if row > LAST_ROW:
            raise too_big()
        if not cell.filled or column > MAX_COLUMNS:
            return
        if row not in self.cells and len(self.cells) >= MAX_TITLE_ROWS + MAX_ROWS:
            self.overflows = True
            return
        self.budget.spend(1)
        self.cells.setdefault(row, {})[column] = cell

    def paste(self, content: bytes, column: int, top: float, bottom: float, altered: bool) -> None:
        """Put a picture in the cell of its top left corner. 2.5 is half way down row 2."""
        row = int(top + OVERHANG) if bottom > int(top) + 1 + OVERHANG else int(top)
        picture = Pasted(content, int(bottom - OVERHANG), altered)
        column = min(column, MAX_COLUMNS)
        cell = self.cells.get(row, {}).get(column, EMPTY)
        self.budget.spend(len(cell.pictures))
        self.put(row, column, replace(cell, pictures=(*cell.pictures, picture)))

    def rows(self) -> Iterator[SheetRow]:
        """Yield the rows that hold anything. A merged cell is in every one that it spans."""
        numbers = sorted(self.cells)
        for merge in self.merges:
            self._spread(numbers, *merge)
        for number in numbers:
            cells = self.cells[number]
            row = [cells.get(column, EMPTY) for column in range(1, max(cells, default=0) + 1)]
            yield SheetRow(number, row, number in self.hidden_rows)

    def _spread(self, numbers: list[int], top: int, left: int, bottom: int, right: int) -> None:
        """What lies under a merged cell cannot be seen, so only its pictures are kept."""
        spanned = numbers[bisect_right(numbers, top - 1) : bisect_right(numbers, bottom)]
        columns = range(left, min(right, MAX_COLUMNS) + 1)
        self.budget.spend(len(spanned) * max(1, len(columns)))
        first = self.cells.get(top, {}).get(left, EMPTY)
        covered = [self.cells[row].pop(column, EMPTY) for row in spanned for column in columns]
        pictures = [picture for cell in covered for picture in cell.pictures]
        self.budget.spend(len(pictures))
        shared = tuple(replace(picture, last_row=0) for picture in pictures)
        merged = replace(first, width=len(columns), tall=bottom > top, pictures=shared)
        if merged.filled:
            for row in spanned:
                self.cells[row][left] = merged
