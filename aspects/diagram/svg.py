"""A whole diagram as SVG."""

from functools import lru_cache
from html import escape

from aspects.diagram import model
from aspects.diagram.model import Diagram, Element
from aspects.diagram.symbols import area, extent, halo, rectangle, symbol, warning
from aspects.diagram.words import describe
from aspects.text import Text

SMALLEST = 0.85  # below this scale it scrolls instead of shrinking
TITLE = Text("Shema kolosijeka: {station}", "Track diagram: {station}")


@lru_cache(maxsize=2048)  # from one command to the next, few elements change
def _element(element: Element, language: str, interactive: bool, prefix: str) -> str:
    words, name = escape(describe(element).say(language)), escape(element.name)
    mark = f' data-mark="{element.mark}"' if element.mark else ""
    drawn = f"<title>{words}</title>{symbol(element)}"
    if element.mark == "obstacle":
        _, top, right, _ = extent(element)
        drawn += warning((right + 2, top + 4))
    if not interactive:
        return f"<g{mark}>{drawn}</g>"
    if isinstance(element, model.Marker):
        return f'<g role="img" aria-label="{words}"{mark}>{drawn}</g>'
    hit = area(element, "d-hit")
    if isinstance(element, model.Section):
        hit += rectangle(extent(element), "d-hit")
    return (
        f'<g role="button" tabindex="0" id="{escape(prefix)}-{element.kind}-{name}"'
        f' data-kind="{element.kind}" data-element="{name}" aria-label="{words}"{mark}>'
        f"{hit}{drawn}</g>"
    )


def _title(title: model.Title) -> str:
    x, y = title.at
    return f'<text class="d-title" x="{x}" y="{y}">{escape(title.name)}</text>'


def svg(
    diagram: Diagram,
    language: str,
    interactive: bool = False,
    prefix: str = "diagram",
    overlay: str = "",
) -> str:
    left, top, width, height = diagram.box
    elements = diagram.elements
    title = escape(TITLE.format(station=diagram.station).say(language))
    return (
        f'<svg class="d-drawing" viewBox="{left} {top} {width} {height}"'
        f' width="{round(width * SMALLEST)}" height="{round(height * SMALLEST)}"'
        f' role="{"group" if interactive else "img"}" aria-label="{title}">'
        + "".join(halo(element) for element in elements if element.mark)
        + "".join(_element(element, language, interactive, prefix) for element in elements)
        + "".join(map(_title, diagram.titles))
        + overlay
        + "</svg>"
    )
