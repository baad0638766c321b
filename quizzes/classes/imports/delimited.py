"""Reads CSV: finds the encoding, and splits the text into rows."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from django.utils.translation import gettext as _

from quizzes.classes.imports.problems import MAX_COLUMNS, MAX_ROWS, Refused, in_row

DELIMITERS = ";\t,|"
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
    codecs.BOM_UTF8: "UTF-8",
}
# Excel's "CSV" and "CSV (MS-DOS)", and older Unix exports. The first wins a tie.
_CODE_PAGES = ("Windows-1250", "ISO-8859-2", "CP852")
_LIKELY = frozenset("čćđšžČĆĐŠŽáäçéëíóöúüÄÉÖÜß„“”‘’»«–—…°§\xa0")
_CROATIAN_IN_UTF8 = re.compile(b"|".join(letter.encode() for letter in "čćđšžČĆĐŠŽ"))
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")


def decoded(content: bytes) -> tuple[str, str]:
    """The text, and the name of its encoding."""
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        problem = _("The text is not valid %(encoding)s. Save the file again as CSV UTF-8.")
        raise Refused(in_row(line, problem % {"encoding": encoding})) from None
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if found := _BINARY.search(text):
        problem = _("This is not text. Save the table as CSV or XLSX.")
        raise Refused(in_row(text.count("\n", 0, found.start()) + 1, problem))
    return text, encoding


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:  # Latin letters in UTF-16 have a zero on one side
        return "UTF-16BE" if even > odd else "UTF-16LE"
    try:
        content.decode()
    except UnicodeDecodeError:
        # Damaged UTF-8 is refused, since a code page would garble all its good letters.
        if not _CROATIAN_IN_UTF8.search(content):
            return _code_page(content)
    return "UTF-8"


def _code_page(content: bytes) -> str:
    """A roster is too short for statistical detectors, so we count the letters that we expect."""
    counts = Counter(content.translate(None, bytes(range(128))))

    def likely(page: str) -> int:
        return sum(
            count
            for byte, count in counts.items()
            if bytes([byte]).decode(page, "replace") in _LIKELY
        )

    return max(_CODE_PAGES, key=likely)


def rows_of(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the rows that hold anything, numbered as a spreadsheet would number them."""
    number = 0
    for mend in (False, True):
        lines = io.StringIO(_quoted_properly(text, delimiter) if mend else text, newline=None)
        # Strict, because an unclosed quotation mark would otherwise swallow the rows below it.
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        with suppress(csv.Error):
            for cells in islice(reader, number, None):
                number += 1
                if any(cells):
                    yield number, cells
            return
    problem = _("A quotation mark is misplaced or not closed, or a cell is far too long.")
    raise Refused(in_row(number + 1, problem))


def _quoted_properly(text: str, delimiter: str) -> str:
    """Return the text with CSV's quoting around cells such as: "Stoj" is which colour?"""
    ends = re.escape(delimiter) + r"\r\n"
    cell = re.compile(
        rf'(?<![^{ends}]) *+(?:(?P<proper>"(?:[^"]|"")*+") *+|'
        rf'(?P<typed>(?:"[^"\r\n]*+"[^"{ends}]*+)++))(?![^{ends}])'
    )

    def mended(found: re.Match[str]) -> str:
        return found["proper"] or '"' + found["typed"].replace('"', '""') + '"'

    return cell.sub(mended, text, count=MAX_ROWS * MAX_COLUMNS)
