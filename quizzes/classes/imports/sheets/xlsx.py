"""Reads XLSX.

openpyxl's streaming reader gives no merges, hidden rows or pictures, and its full one expands every
merged range in memory. Neither tells an empty cell from a formula that has no result. So the parts
are read here, and openpyxl lends only its tables and helpers.
"""

from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from quizzes.classes.imports import safe_xml
from quizzes.classes.imports.problems import MAX_COLUMNS
from quizzes.classes.imports.sheets import grid
from quizzes.classes.imports.sheets.archive import Archive
from quizzes.classes.imports.sheets.grid import Budget, Cell, Pasted, Sheet
from quizzes.classes.imports.sheets.number_formats import (
    EPOCH_1900,
    EPOCH_1904,
    number_cell,
    with_text_format,
)
from quizzes.classes.imports.sheets.xlsx_parts import (
    Relations,
    paste_drawing,
    pictures_in_cells,
)
from quizzes.classes.imports.styled import PLAIN, Position, Style, draws_symbols

_TRUE = ("1", "true")
_POSITIONS: dict[str, Position] = {"superscript": "raised", "subscript": "lowered"}

Runs = list[tuple[str, Style | None]]  # a run without a style has its cell's


def read_xlsx(content: bytes) -> list[Sheet]:
    """Return the visible sheets, with the one that was open on saving first."""
    archive = Archive(content)
    path = Relations(archive, "").of_kind("officeDocument")[0]
    root = safe_xml.parse(archive.xml(path))
    relations = Relations(archive, path)
    entries = root.findall("sheets/sheet")
    if len(entries) > grid.MAX_SHEETS:
        raise grid.too_big()
    book = _Book(archive, root, relations)
    active = int(_setting(root, "bookViews/workbookView", "activeTab") or 0)
    return [
        book.sheet(entry.get("name", ""), relations.paths[entry.attrib["id"]])
        for _place, entry in sorted(enumerate(entries), key=lambda pair: pair[0] != active)
        if entry.get("state", "visible") == "visible"
    ]


def _setting(parent: Element, path: str, name: str = "val", default: str = "") -> str:
    element = parent.find(path)
    return "" if element is None else element.get(name, default)


def _style(font: Element) -> Style:
    return Style(
        struck=_setting(font, "strike", default="1") in _TRUE,
        position=_POSITIONS.get(_setting(font, "vertAlign"), ""),
        symbols=draws_symbols(_setting(font, "name") or _setting(font, "rFont")),
    )


def _runs(string: Element) -> Runs:
    from openpyxl.utils.escape import unescape

    runs: Runs = []
    for child in string:
        if child.tag == "t":
            runs.append((unescape(child.text or ""), None))
        elif child.tag == "r":
            font = child.find("rPr")
            runs.append((unescape(child.findtext("t", "")), None if font is None else _style(font)))
    return runs


def _formats(styles: Element) -> list[tuple[str, Style]]:
    """Return each cell style's number format and font."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    codes = BUILTIN_FORMATS | {47: "mm:ss.0"}  # openpyxl lacks the colon
    for entry in styles.findall("numFmts/numFmt"):
        codes[int(entry.attrib["numFmtId"])] = entry.get("formatCode", "")
    fonts = dict(enumerate(map(_style, styles.findall("fonts/font"))))
    return [
        (codes.get(int(xf.get("numFmtId", 0)), ""), fonts.get(int(xf.get("fontId", 0)), PLAIN))
        for xf in styles.findall("cellXfs/xf")
    ]


class _Book:
    """What the sheets share."""

    def __init__(self, archive: Archive, root: Element, relations: Relations) -> None:
        self.archive = archive
        self.budget = Budget()
        self.characters = Budget(grid.MAX_UNPACKED_MEGABYTES * 2**20)
        self.epoch = EPOCH_1904 if _setting(root, "workbookPr", "date1904") in _TRUE else EPOCH_1900
        # Programs that cannot calculate write 0 for every formula, and leave the work to Excel.
        self.uncalculated = _setting(root, "calcPr", "fullCalcOnLoad") in _TRUE
        self.pictures = pictures_in_cells(archive, relations)
        self.formats: dict[int, tuple[str, Style]] = {}
        for path in relations.of_kind("styles"):
            self.formats = dict(enumerate(_formats(safe_xml.parse(archive.xml(path)))))
        self.strings: list[Runs] = []
        for path in relations.of_kind("sharedStrings"):
            for event, element in safe_xml.stream(archive.xml(path)):
                if event == "end" and element.tag == "si":
                    self.strings.append(_runs(element))
                    element.clear()

    def sheet(self, name: str, path: str) -> Sheet:
        from openpyxl.utils.cell import range_boundaries

        sheet = Sheet(name, self.budget)
        heights: dict[int, float] = {}
        number = 0
        for event, element in safe_xml.stream(self.archive.xml(path)):
            if event == "start":
                continue
            if element.tag == "row":
                number = int(float(element.get("r", number + 1)))
                if "ht" in element.attrib:
                    heights[number] = float(element.attrib["ht"])
                if element.get("hidden") in _TRUE or heights.get(number) == 0:
                    sheet.hidden_rows.add(number)
                self._read_row(sheet, number, element)
                element.clear()
            elif element.tag == "col" and element.get("hidden") in _TRUE:
                last = min(int(element.attrib["max"]), MAX_COLUMNS)
                sheet.hidden_columns.update(range(max(1, int(element.attrib["min"])), last + 1))
            elif element.tag == "mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                sheet.merges.append((top or 1, left or 1, bottom or 1, right or 1))
        for drawing in Relations(self.archive, path).of_kind("drawing"):
            paste_drawing(sheet, self.archive, drawing, heights)
        return sheet

    def _read_row(self, sheet: Sheet, number: int, row: Element) -> None:
        from openpyxl.utils.cell import coordinate_to_tuple

        column = 0
        for element in row:
            address = element.get("r")
            column = coordinate_to_tuple(address)[1] if address else column + 1
            if len(element) and column <= MAX_COLUMNS:
                sheet.put(number, column, self._cell(element))

    def _cell(self, element: Element) -> Cell:
        kind = element.get("t", "n")
        value = element.findtext("v")
        code, style = self.formats.get(int(element.get("s", 0)), ("", PLAIN))
        if picture := self.pictures.get(element.get("vm", "")):
            return Cell(pictures=(Pasted(picture),))
        if element.find("f") is not None and kind != "inlineStr":
            missing = value is None or (not value and kind != "str")
            if missing or (value == "0" and self.uncalculated):
                return grid.uncalculated_cell()
        if (inline := element.find("is")) is not None:
            return self._text(_runs(inline), code, style)
        if not value:
            return grid.EMPTY
        match kind:
            case "s":
                return self._text(self.strings[int(value)], code, style)
            case "str":
                return self._text([(value, None)], code, style)
            case "e":
                return grid.error_cell(value)
            case "b":
                return grid.text_cell([("TRUE" if value in _TRUE else "FALSE", style)])
            case "d":
                return self._iso_date(value, code, style)
        return number_cell(float(value), code, style, self.epoch)

    def _text(self, runs: Runs, code: str, style: Style) -> Cell:
        # Any number of cells may name one long string.
        self.characters.spend(sum(len(text) + 10 for text, _font in runs))
        cell = grid.text_cell((text, font or style) for text, font in runs)
        return with_text_format(cell, code)

    def _iso_date(self, value: str, code: str, style: Style) -> Cell:
        stamp = value if "-" in value else f"{self.epoch.date()}T{value.lstrip('T')}"
        moment = datetime.fromisoformat(stamp).replace(tzinfo=None)
        days = (moment - self.epoch) / timedelta(days=1)
        return number_cell(days, code, style, self.epoch)
