"""Reads ODS, which stores each cell's text as it was shown."""

import base64
import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from django.utils.translation import gettext as _

from quizzes.classes.imports import safe_xml
from quizzes.classes.imports.problems import MAX_COLUMNS
from quizzes.classes.imports.sheets import grid
from quizzes.classes.imports.sheets.archive import Archive
from quizzes.classes.imports.sheets.grid import Budget, Cell, Sheet
from quizzes.classes.imports.styled import PLAIN, Position, Style, draws_symbols

MAX_STYLE_PARENTS = 10
_VALUES = ("string-value", "date-value", "time-value", "boolean-value", "value")
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}
_POINTS = {"cm": 72 / 2.54, "mm": 72 / 25.4, "in": 72, "pt": 1}


def read_ods(content: bytes) -> list[Sheet]:
    """Return the visible sheets, with the one that was open on saving first."""
    archive = Archive(content)
    manifest = "META-INF/manifest.xml"
    if manifest in archive and b"encryption-data" in archive.xml(manifest):
        raise grid.locked()
    reader = _Reader(archive)
    for part in ("styles.xml", "content.xml"):
        if part in archive:
            reader.read(archive.xml(part))
    active = None
    if "settings.xml" in archive:
        settings = safe_xml.parse(archive.xml("settings.xml"))
        active = settings.findtext(".//config-item[@name='ActiveTable']")
    return sorted(reader.visible, key=lambda sheet: sheet.name != active)


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(name, 1)))


def _points(length: str) -> float:
    found = re.fullmatch(r"(-?[\d.]+)(cm|mm|in|pt)", length)
    return float(found[1]) * _POINTS[found[2]] if found else 0


def _position(setting: str) -> Position:
    """The setting is "super 58%", "sub 58%", or a height such as "33% 58%"."""
    height = setting.partition(" ")[0]
    if height == "sub" or height.startswith("-"):
        return "lowered"
    return "" if height in ("0", "0%", "") else "raised"


class _Reader:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.budget = Budget()
        self.styles: dict[str, dict[str, str]] = {}  # all the properties of each, by its name
        self.visible: list[Sheet] = []
        self.sheet_count = 0
        self.sheet = Sheet("", self.budget)
        self.column_styles: list[str] = []
        self.row = 1

    def read(self, xml: bytes) -> None:
        groups_shown = [True]
        for event, element in safe_xml.stream(xml):
            if event == "start":
                if element.tag == "table":
                    self._begin_sheet(element)
                elif element.tag == "table-row-group":
                    groups_shown.append(groups_shown[-1] and element.get("display") != "false")
            elif element.tag == "table-row":
                self._read_row(element, groups_shown[-1])
                element.clear()
            elif element.tag == "table-row-group":
                groups_shown.pop()
            elif element.tag == "table-column":
                self._read_column(element)
            elif element.tag == "shapes":
                self.sheet.loose_pictures += len(element.findall("frame/image[1]"))
            elif element.tag == "style":
                properties = {key: value for child in element for key, value in child.items()}
                self.styles[element.get("name", "")] = properties | element.attrib

    def _property(self, style_name: str, name: str) -> str:
        for _parent in range(MAX_STYLE_PARENTS):
            properties = self.styles.get(style_name, {})
            if name in properties or "parent-style-name" not in properties:
                return properties.get(name, "")
            style_name = properties["parent-style-name"]
        return ""

    def _style(self, name: str, around: Style) -> Style:
        style = around
        lines = {self._property(name, f"text-line-through-{part}") for part in ("style", "type")}
        if any(lines):
            style = replace(style, struck="none" not in lines)
        if position := self._property(name, "text-position"):
            style = replace(style, position=_position(position))
        if font := self._property(name, "font-name"):
            style = replace(style, symbols=draws_symbols(font))
        return style

    def _begin_sheet(self, table: Element) -> None:
        self.sheet_count += 1
        if self.sheet_count > grid.MAX_SHEETS:
            raise grid.too_big()
        self.sheet = Sheet(table.get("name", ""), self.budget)
        self.column_styles = []
        self.row = 1
        if self._property(table.get("style-name", ""), "display") != "false":
            self.visible.append(self.sheet)

    def _read_column(self, column: Element) -> None:
        room = MAX_COLUMNS - len(self.column_styles)
        for _repeat in range(min(_count(column, "number-columns-repeated"), room)):
            self.column_styles.append(column.get("default-cell-style-name", ""))
            if column.get("visibility", "visible") != "visible":
                self.sheet.hidden_columns.add(len(self.column_styles))

    def _read_row(self, row: Element, group_shown: bool) -> None:
        first = self.row
        self.row += _count(row, "number-rows-repeated")
        cells = self._cells(row, first)
        for number in range(first, self.row if cells else first):
            for column, cell in cells.items():
                self.sheet.put(number, column, cell)
            if not group_shown or row.get("visibility", "visible") != "visible":
                self.sheet.hidden_rows.add(number)
            if self.sheet.overflows:
                break
        for column, element in self._placed(row):
            for frame in element.iterfind(".//frame[image]"):
                self._paste(frame, row, first, column)

    def _placed(self, row: Element) -> Iterator[tuple[int, Element]]:
        """Yield each element of a row with its first column."""
        column = 1
        for element in row:
            if column > MAX_COLUMNS:
                return
            if len(element) or element.attrib.keys() - {"style-name", "number-columns-repeated"}:
                yield column, element
            column += _count(element, "number-columns-repeated")

    def _cells(self, row: Element, number: int) -> dict[int, Cell]:
        cells = {}
        for column, element in self._placed(row):
            bottom = number + _count(element, "number-rows-spanned") - 1
            right = column + _count(element, "number-columns-spanned") - 1
            if (bottom, right) != (number, column):
                self.sheet.merges.append((number, column, bottom, right))
            last = min(column + _count(element, "number-columns-repeated") - 1, MAX_COLUMNS)
            self.budget.spend(last - column)
            inherited = row.get("default-cell-style-name", "")
            by_style: dict[str, Cell] = {}
            for place in range(column, last + 1):
                of_column = "".join(self.column_styles[place - 1 : place])
                name = element.get("style-name") or inherited or of_column
                if name not in by_style:
                    by_style[name] = self._cell(element, name)
                cells[place] = by_style[name]
        return {column: cell for column, cell in cells.items() if cell.filled}

    def _cell(self, element: Element, style_name: str) -> Cell:
        style = self._style(style_name, PLAIN)
        runs = []
        for paragraph in element.findall("p"):  # not those of a comment or a drawing
            runs += [*self._runs(paragraph, style), ("\n", PLAIN)]
        self.budget.spend(sum(len(text) + 10 for text, _style in runs) // 200)
        stored = [element.attrib[name] for name in _VALUES if name in element.attrib]
        kind = element.get("value-type")
        if "formula" in element.attrib and not runs and not stored:
            return grid.uncalculated_cell()
        cell = grid.text_cell(runs or [(value, style) for value in stored[:1]])
        if cell.text and not runs and self._property(style_name, "data-style-name"):
            remark = _("The cell's format is not understood, so the bare number is taken.")
            cell = replace(cell, remarks=(*cell.remarks, remark))
        if kind == "error":
            return grid.error_cell(cell.text)
        return grid.as_date(cell) if kind == "date" and cell.text else cell

    def _runs(self, element: Element, style: Style) -> Iterator[tuple[str, Style]]:
        yield element.text or "", style
        for child in element:
            if child.tag in _SPACES:
                yield _SPACES[child.tag], style
            elif child.tag not in ("annotation", "frame"):
                yield from self._runs(child, self._style(child.get("style-name", ""), style))
            yield child.tail or "", style

    def _paste(self, frame: Element, row: Element, number: int, column: int) -> None:
        image = frame.findall("image")[-1]  # a drawing in SVG is followed by its PNG
        inline = base64.b64decode(image.findtext("binary-data", ""))
        content = inline or self.archive.picture(image.get("href", "").removeprefix("./"))
        height = _points(self._property(row.get("style-name", ""), "row-height")) or 15
        top = number + min(max(_points(frame.get("y", "")) / height, 0), 0.99)
        bottom = top + _points(frame.get("height", "")) / height
        style = frame.get("style-name", "")
        cropped = re.search("[1-9]", self._property(style, "clip"))
        mirrored = self._property(style, "mirror") not in ("", "none")
        altered = bool(cropped or mirrored or "transform" in frame.attrib)
        self.sheet.paste(content, column, top, bottom, altered)
