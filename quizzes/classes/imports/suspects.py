"""Spots what a spreadsheet did to a value before it became text, as on its way into CSV."""

import re
from dataclasses import replace

from django.utils.translation import gettext as _

from quizzes.classes.imports.sheets import grid
from quizzes.classes.imports.sheets.grid import Cell

MAX_SUSPECT_LENGTH = 200
_MONTH = (
    "sij|vlj|velj|ožu|tra|svi|lip|srp|kol|ruj|lis|stu|pro|"
    "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
)
# Excel shows a typed 3-4 as "03.tra" or "3-Apr", and 5-40 as "svi.40".
_DATE = re.compile(rf"\d\d?[-./](?:{_MONTH})\.?(?:[-./]\d+)?|(?:{_MONTH})[-./]\d\d", re.IGNORECASE)
_ERROR = re.compile(
    r"#(?:N/[AD]|NAME\?|NAZIV\?|(?:REF|VALUE|NUM|NULL|SPILL|CALC|VRIJ\w*|BROJ|DI\w+/0)!)"
    r"|(?:Err|Greška): ?[5-7]\d\d|#{4,}"
)
_FORMULA = re.compile(r"=(?:[A-Z_.]+\(|\$?[A-Z]{1,2}\$?\d|\(*\d[\d.,]*[-+*/^])")
_SHORTENED = re.compile(r"\d[.,]\d+E\+\d\d")
_FORCED_TEXT = re.compile(r'="([^"]*)"')  # how programs keep Excel from dropping leading zeros


def examined(cell: Cell) -> Cell:
    """Return the cell with a remark or a problem, if its text shows such a change."""
    text = cell.text
    if not text or len(text) > MAX_SUSPECT_LENGTH or cell.is_date:
        return cell
    if forced := _FORCED_TEXT.fullmatch(text):
        return replace(cell, text=forced[1])
    if _ERROR.fullmatch(text):
        return grid.error_cell(text)
    if _DATE.fullmatch(text):
        return grid.as_date(cell)
    if _FORMULA.match(text):
        remark = _("This looks like a formula. It is taken as text, and is not calculated.")
    elif _SHORTENED.fullmatch(text):
        remark = _("This looks like a long number that the spreadsheet has shortened.")
    else:
        return cell
    return replace(cell, remarks=(*cell.remarks, remark))
