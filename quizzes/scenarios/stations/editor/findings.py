"""The errors and warnings of a drawing, each with its element and its place."""

import re
from dataclasses import dataclass
from typing import Literal

from aspects import interlocking as il
from aspects.interlocking.layout import Point
from aspects.interlocking.layouts.document import read_document
from aspects.interlocking.layouts.problems import Place, Problem
from aspects.interlocking.layouts.schema import GROUPS
from aspects.interlocking.reasons import Reason
from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.shapes import Shape
from quizzes.scenarios.stations.editor.wording import article, plainly

NO_TRACK = Text(
    "Još nema kolosijeka. Povucite ga slijeva nadesno.",
    "There is no track yet. Drag from left to right to draw some.",
)
NO_ROUTES = Text(
    "Još nema nijednoga voznog puta. Postavite signale.",
    "There are no routes yet. Place the signals.",
)
_COORDINATES = re.compile(r" at \[(\S+), (\S+)]")


@dataclass(frozen=True)
class Finding:
    """An error keeps the layout from loading. A hint says what to do next."""

    severity: Literal["error", "warning", "hint"]
    text: Text
    id: str | None = None
    at: Point | None = None
    basis: Text | None = None  # the article, or that it is a training assumption
    row: int | None = None  # of the project table


def examine(document: Document, shapes: dict[str, Shape]) -> tuple[il.Layout | None, list[Finding]]:
    """Return the layout, or None if it does not load, and what is wrong with it."""
    if not any(document[group] for group in ("sections", "switches", "double_slips")):
        return None, [Finding("error", NO_TRACK)]
    # Written anew, the file has an element a line, so a line number tells the element.
    source = Document(document.data).source()
    try:
        layout = il.read_layout(source)
    except il.LayoutError as error:
        places = _places(source) if error.problems[0].line else {}
        return None, [_error(document, shapes, problem, places) for problem in error.problems]
    found = [_warning(layout, shapes, reason) for reason in layout.warnings]
    return layout, found if layout.routes else [*found, Finding("hint", NO_ROUTES)]


def _places(source: str) -> dict[int | None, Place]:
    _, lines = read_document(source)
    return {line: place for place, line in lines.items() if len(place) == 2}


def _error(
    document: Document, shapes: dict[str, Shape], problem: Problem, places: dict[int | None, Place]
) -> Finding:
    group, name = places.get(problem.line, ("", ""))
    row = name if group == "routes" and isinstance(name, int) else None
    if row is not None:
        group, name = "signals", document.data["routes"][row]["start"]
    element_id = f"{group}/{name}" if group in GROUPS and name in document[str(group)] else None
    point = shapes[element_id].at if element_id in shapes else None
    if given := _COORDINATES.search(problem.text.en):
        point = float(given[1]), float(given[2])
    signal = document["signals"].get(str(name), {}) if group == "signals" else {}
    basis = article(problem.text, signal.get("kind"))
    return Finding("error", plainly(problem.text), element_id, point, basis, row)


def _warning(layout: il.Layout, shapes: dict[str, Shape], reason: Reason) -> Finding:
    ids = (f"{group}/{reason.element}" for group in reversed(GROUPS))
    element_id = next((element_id for element_id in ids if element_id in shapes), None)
    point = shapes[element_id].at if element_id else None
    if reason.element in layout.lines:  # a line is warned of for a diamond on it
        members = set(layout.lines[reason.element].sections)
        points = (diamond.point for diamond in layout.diamonds if members & set(diamond.sections))
        point = next(points, point)
    return Finding("warning", plainly(reason.text), element_id, point, il.basis(reason))
