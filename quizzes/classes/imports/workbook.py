"""Reads XLSX, once it is known to unpack to a size that can be read quickly."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time
from typing import Any

from django.utils.translation import gettext as _
from openpyxl import load_workbook
from openpyxl.utils.escape import unescape

from quizzes.classes.imports.problems import MAX_COLUMNS, Refused

MAX_UNPACKED_MEGABYTES = 30
MAX_PARTS = 500
MAX_SHEETS = 50
MAX_TAGS = 1_200_000  # a full table of questions has about half as many
MAX_OTHER_TAGS = 150_000  # in a part that holds no cells; openpyxl is far slower on those
LAST_ROW = 1_048_576  # Excel's own
_CELL_PARTS = re.compile(r"xl/(worksheets/[^/]+|sharedStrings)\.xml")

Rows = Iterator[tuple[int, list[str]]]


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except Refused:
        raise
    except Exception as error:  # zipfile and openpyxl report damage by a dozen kinds of error
        problem = _("The workbook is damaged, or is not XLSX. Save it again as XLSX or CSV.")
        raise Refused(problem) from error


def sheets_of(content: bytes) -> list[tuple[str, Rows]]:
    """The visible sheets by name, with the one that was open on saving first."""
    with _reading(), warnings.catch_warnings(action="ignore"):
        _check_bounds(content)
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        visible.sort(key=lambda sheet: sheet is not book.active)
        scanned = iter(range(2 * LAST_ROW))  # shared, so that many sparse sheets cost no more
        return [(sheet.title, _rows(sheet, scanned)) for sheet in visible]


def _too_big() -> Refused:
    problem = _(
        "The workbook unpacks to more than %(most)d MB, or has too many cells or sheets. "
        "Copy the table alone into a new workbook."
    )
    return Refused(problem % {"most": MAX_UNPACKED_MEGABYTES})


def _check_bounds(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        unpacked = sum(part.file_size for part in parts)
        if len(parts) > MAX_PARTS or unpacked > MAX_UNPACKED_MEGABYTES * 1024 * 1024:
            raise _too_big()
        tags = 0
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("only these two methods unpack in bounded steps")
            with archive.open(part) as file:
                # Asking for a size keeps a part that lies about its own from filling memory.
                xml = file.read(part.file_size).replace(b"\0", b"")
            if b"<!ENTITY" in xml:
                raise ValueError("entities unpack further, and no spreadsheet writes them")
            tags += (count := xml.count(b"<"))
            too_many = count > MAX_OTHER_TAGS and not _CELL_PARTS.fullmatch(part.filename)
            if too_many or tags > MAX_TAGS or xml.count(b"<sheet ") > MAX_SHEETS:
                raise _too_big()


def _rows(sheet: Any, scanned: Iterator[int]) -> Rows:
    with _reading():
        sheet.reset_dimensions()  # the size that a sheet declares may be wrong either way
        empty = None
        for number, cells in enumerate(sheet.iter_rows(max_col=MAX_COLUMNS), 1):
            if number > LAST_ROW or next(scanned, None) is None:
                raise _too_big()
            if cells is empty:  # openpyxl gives one and the same tuple for every missing row
                continue
            if any(cell.value is not None for cell in cells):
                yield number, [_shown(cell) for cell in cells]
            else:
                empty = cells


def _shown(cell: Any) -> str:
    """The value much as Excel shows it."""
    value = cell.value
    if value is None or isinstance(value, str):
        return str(unescape(value or ""))
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        style = cell.number_format or ""
        if style.endswith("%"):
            return f"{value * 100:.15g}%"
        return f"{value:.15g}".zfill(len(style) if set(style) == {"0"} else 0)
    if isinstance(value, datetime | date):
        return f"{value.day}.{value.month}.{value.year}."
    return value.strftime("%H:%M") if isinstance(value, time) else str(value)
