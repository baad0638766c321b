"""Finds the header among a table's first rows, and tells what each column holds."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice

from aspects.search.words import words
from quizzes.classes.imports.problems import MAX_COLUMNS, MAX_TITLE_ROWS
from quizzes.classes.imports.sheets.grid import Cell, SheetRow

MAX_SUBTITLE_ROWS = 4
MAX_HEADING_LENGTH = 100
BRACKETS = re.compile(r"[(\[][^)\]]*[)\]]?")


def heading_key(heading: str) -> str:
    """Return the heading without its case, diacritics, spaces and punctuation."""
    return "".join(words(heading))


@dataclass(frozen=True)
class Layout:
    """The columns of one kind of file."""

    headings: Mapping[str, str]  # a column's name, and the headings that mean it, between commas
    suffices: Callable[[Collection[str]], bool]  # whether these columns make a header
    advice: Callable[[], str]  # what the header must have
    formats: Callable[[], str]  # which formats are read
    # Headings that may stand several times, and the columns that they then are in turn.
    series: Mapping[str, Sequence[str]] = field(default_factory=dict)
    recognise: Callable[[str], str | None] = lambda heading: None  # a heading that is not listed

    @cached_property
    def _columns(self) -> dict[str, str]:
        return {
            heading_key(heading): column
            for column, headings in self.headings.items()
            for heading in headings.split(",")
        }

    @cached_property
    def _series(self) -> dict[str, Sequence[str]]:
        return {
            heading_key(heading): columns
            for headings, columns in self.series.items()
            for heading in headings.split(",")
        }

    def _key(self, heading: str) -> str:
        """What is in brackets counts where it makes a known heading, as in "Odgovor (B)"."""
        whole = heading_key(heading)
        return whole if whole in self._columns else heading_key(BRACKETS.sub(" ", heading))

    def columns(self, cells: Sequence[Cell]) -> list[str | None]:
        """Return each column's name, or None for one that is not imported."""
        headings = [cell.text[:MAX_HEADING_LENGTH] for cell in cells[:MAX_COLUMNS]]
        keys = [self._key(heading) for heading in headings]
        for place, cell in enumerate(cells[:MAX_COLUMNS]):
            if cell.width > 1 and keys[place] in self._series and headings[place]:
                keys[place : place + cell.width] = [keys[place]] * cell.width
        headings += [""] * (len(keys) - len(headings))
        columns = [
            self.recognise(heading) or self._columns.get(key)
            for heading, key in zip(headings, keys, strict=True)
        ]
        repeated = [
            place
            for place, key in enumerate(keys)
            if key in self._series and self._in_series(key, keys)
        ]
        taken = {column for at, column in enumerate(columns) if at not in repeated}
        for place in repeated:
            free = (name for name in self._series[keys[place]] if name not in taken)
            columns[place] = next(free, columns[place])
            taken.add(columns[place])
        return columns

    def _in_series(self, key: str, keys: Sequence[str]) -> bool:
        return sum(self._series.get(other) == self._series[key] for other in keys) > 1


@dataclass(frozen=True)
class Header:
    row: SheetRow
    columns: list[str | None]
    above: list[SheetRow]
    below: Iterator[SheetRow]

    @property
    def known(self) -> int:
        return len(set(self.columns) - {None})


def texts(row: SheetRow) -> list[str]:
    return [cell.text for cell in row.cells]


def find_header(rows: Iterator[SheetRow], layout: Layout) -> Header | None:
    """Return the first row that can be a header. A lone heading may be a title, so look on."""
    best: Header | None = None
    seen: list[SheetRow] = []
    ahead: list[SheetRow] = []
    for row in islice(rows, MAX_TITLE_ROWS):
        columns = layout.columns(row.cells)
        repeats = best is not None and texts(row) == texts(best.row)
        if layout.suffices({column for column in columns if column}) and not repeats:
            ahead = []
            best = Header(row, columns, list(seen), chain(ahead, rows))
        else:
            ahead.append(row)
        seen.append(row)
        merged = best is not None and any(cell.width > 1 for cell in best.row.cells)
        # Below a merged heading there may be a second row of headings.
        if best and ((best.known > 1 and (ahead or not merged)) or len(ahead) >= MAX_SUBTITLE_ROWS):
            break
    return best
