"""Draws a track diagram. `aspects.diagram` describes the interface."""

from functools import lru_cache
from typing import Any

from django import template
from django.utils.html import conditional_escape, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from aspects.diagram import Diagram, describe
from aspects.diagram.legend import Key, legend
from aspects.diagram.svg import svg

register = template.Library()


@lru_cache(maxsize=256)
def _listed(keys: tuple[Key, ...], language: str) -> SafeString:
    rows = ((SafeString(key.picture), key.text.say(language)) for key in keys)
    return format_html_join("", "<li>{}{}</li>", rows)


@register.inclusion_tag("diagram/_figure.html")
def track_diagram(
    diagram: Diagram,
    interactive: bool = False,
    id: str = "",
    uncaptioned: bool = False,
    overlay: str = "",
) -> dict[str, Any]:
    language = get_language()
    context: dict[str, Any] = {
        "id": id,
        "station": diagram.station,
        "interactive": interactive,
        "drawing": SafeString(
            svg(diagram, language, interactive, id or "diagram", conditional_escape(overlay))
        ),
        "words": "" if interactive else _spoken(diagram, language),
        "captioned": not uncaptioned,
    }
    if not uncaptioned:
        tracks, symbols = (_listed(tuple(keys), language) for keys in legend(diagram, interactive))
        context |= {"tracks": tracks, "symbols": symbols}
    return context


def _spoken(diagram: Diagram, language: str) -> SafeString:
    eastwards = sorted(diagram.elements, key=lambda one: one.label[0])
    return format_html_join("", "<li>{}</li>", [[describe(one).say(language)] for one in eastwards])
