"""Each element as SVG: what is seen, and the area that takes a click or a mark."""

from html import escape
from itertools import pairwise
from math import atan2, degrees, dist

from aspects.diagram import diamonds, model
from aspects.diagram.model import Element, Path, Point
from aspects.diagram.signals import signal_symbol
from aspects.diagram.space import (
    Box,
    around,
    gradient_text,
    line_width,
    note_width,
    signal_box,
    text_width,
)

_MARKERS = {
    "blue": '<path class="d-sign d-blue" d="M0-8l8 8-8 8-8-8z"/>',
    "diamonds": '<path class="d-head" d="M-5-8h10v16H-5z"/>'
    '<path class="d-white" d="M0-7l3.5 3.5-7 7L0 7l3.5-3.5-7-7z"/>',
    "speed": '<path class="d-head" d="M-9-7H9V7H-9z"/>',
    "plate": '<path class="d-sign d-white" d="M-7-7H7V7H-7z"/>',
}
_PADLOCK = (
    '<path class="d-solid" d="M-4-1h8v6h-8z"/>'
    '<path class="d-fine" d="M-2.5-1v-2a2.5 2.5 0 0 1 5 0v2"/>'
)
_NO_WIRE = '<path class="d-slope" d="M2-7l-6 8h4l-2 6 6-8H0z"/><path class="d-fine" d="M-6-5L6 5"/>'
_BARRIERS = {
    "open": "M-10-11v-12M10 11v12",
    "closing": "M-10-11l16-10M10 11l-16 10",
    "closed": "M-10-13h20M-10 13h20",
}


def path_data(*paths: Path) -> str:
    return "".join("M" + " ".join(f"{x} {y}" for x, y in path) for path in paths if path)


def _at(point: Point, drawn: str) -> str:
    return f'<g transform="translate({point[0]} {point[1]})">{drawn}</g>'


def _name(element: Element, shift: int = 0) -> str:
    x, y = element.label
    words = escape(element.caption)
    return words and f'<text class="d-{element.kind}-name" x="{x + shift}" y="{y}">{words}</text>'


def warning(point: Point) -> str:
    return _at(
        point,
        '<path class="d-alarm" d="M0-9l9 16H-9z"/><path class="d-alarm-mark" d="M0-3v5m0 1.5v2"/>',
    )


def _chevron(leg: Path, heading: str) -> str:
    a, b = max(pairwise(leg), key=lambda ends: dist(*ends))
    turn = round(degrees(atan2(b[1] - a[1], b[0] - a[0]))) + (180 if heading == "west" else 0)
    place = f"translate({(a[0] + b[0]) // 2} {(a[1] + b[1]) // 2})rotate({turn})"
    return f'<path class="d-arrow" transform="{place}" d="M-6-8l13 8-13 8z"/>'


def _platforms(section: model.Section) -> str:
    return "".join(
        f'<path class="d-platform" d="M{left} {top}H{right}V{bottom}H{left}z"/>'
        for left, top, right, bottom in section.platforms
    )


def _note(section: model.Section) -> str:
    """A wedge that rises as the track does, and a crossed-out flash where there is no wire."""
    if section.note is None:
        return ""
    half, figures, drawn = note_width(section) // 2, gradient_text(section), ""
    if figures:
        wedge = "h16v-8z" if section.gradient > 0 else "h16l-16-8z"
        drawn += f'<path class="d-slope" d="M{2 - half} 4{wedge}"/>'
        drawn += f'<text class="d-note" x="{21 - half + 7 * len(figures) // 2}">{figures}</text>'
    if section.unwired:
        drawn += _at((half - 10, 0), _NO_WIRE)
    return _at(section.note, drawn)


def _section(section: model.Section) -> str:
    if section.lying is None:
        live = section.legs
        drawn = f'<path class="d-idle" d="{path_data(*live)}"/>'
    else:
        live = (section.legs[section.lying],)
        idle = [leg for leg in section.legs if leg is not live[0]]
        drawn = f'<path class="d-idle" d="{path_data(*idle)}"/>' if idle else ""
    drawn = diamonds.symbols(section) + drawn
    held = section.held and ("d-shunt" if section.held == "shunt" else "d-route")
    layers = ["d-track"] if section.lying is not None and not held and not section.overlap else []
    layers += ["d-overlap-edge", "d-overlap"] if section.overlap else []
    layers += [f"{held} d-under" if section.occupied else held] if held else []
    layers += ["d-occupied", "d-hatch"] if section.occupied else []
    data = path_data(*live)
    drawn += "".join(f'<path class="{layer}" d="{data}"/>' for layer in layers)
    if section.heading and not section.occupied and section.lying is not None:
        drawn += f'<g class="{held}">{_chevron(live[0], section.heading)}</g>'
    if section.buffer:
        (x, y), out = (live[0][-1], 4) if section.buffer == "east" else (live[0][0], -4)
        drawn += f'<path class="d-post" d="M{x + out} {y - 8}h{-out}v16h{out}"/>'
    if section.failed:
        a, b = max(pairwise(live[0]), key=lambda ends: dist(*ends))
        drawn += warning(((a[0] + b[0]) // 2, (a[1] + b[1]) // 2))
    return _platforms(section) + drawn + _name(section) + _note(section)


def _switch(switch: model.Switch) -> str:
    drawn = ""
    if switch.derailer:
        paint = "d-wedge" if switch.position == "on" else "d-unknown"
        wedge = "M-8-8h16l-8-11z" if switch.position == "off" else "M-9 7H9L0-9z"
        drawn = _at(switch.at, f'<path class="{paint}" d="{wedge}"/>')
    if switch.position == "lost":
        drawn += warning(switch.at)
    elif switch.position == "moving":
        arrows = "M-2 4v-8m-2 2l2-2 2 2M2-4v8m-2-2l2 2 2-2"
        drawn += _at(
            switch.at, f'<circle class="d-moving" r="8"/><path class="d-fine" d="{arrows}"/>'
        )
    if not switch.locked:
        return drawn + _name(switch)
    x, y = switch.label
    return drawn + _name(switch, -6) + _at((x + text_width(switch.caption) // 2 + 1, y), _PADLOCK)


def _crossing(crossing: model.Crossing) -> str:
    drawn = '<path class="d-road" d="M-6-23h12v17H-6zM-6 6h12v17H-6z"/>'
    if barriers := _BARRIERS.get(crossing.state):
        drawn += f'<path class="d-barrier" d="{barriers}"/><path class="d-bands" d="{barriers}"/>'
    else:
        drawn += warning((0, -14))
    points = sorted((crossing.at, *crossing.across), key=lambda point: point[1])
    between = "".join(
        f'<path class="d-road" d="M{a[0] - 6} {a[1] + 22}h12L{b[0] + 6} {b[1] - 22}h-12z"/>'
        for a, b in pairwise(points)
    )
    return between + "".join(_at(point, drawn) for point in points) + _name(crossing)


def _line(line: model.Line) -> str:
    half, (x, y) = line_width(line) // 2, line.label
    drawn = f'<rect class="d-tag" x="{-half}" y="-11" width="{2 * half}" height="22" rx="11"/>'
    if line.consent:
        arrow = "h8v-4l8 6-8 6v-4h-8z" if line.consent == "east" else "m16 0h-8v-4l-8 6 8 6v-4h8z"
        drawn += f'<path class="d-solid" d="M{half - 23}-2{arrow}"/>'
    if line.consent and line.regular and line.consent != line.regular:
        drawn += warning((half, -11))
    if line.speed:
        drawn += f'<text class="d-note" x="{half - (68 if line.block else 36)}">{line.speed}</text>'
    if line.block:
        drawn += f'<text class="d-note" x="{half - 41}">APB</text>'
    return _at((x, y), drawn) + _name(line, 9 + text_width(line.caption) // 2 - half)


def _marker(marker: model.Marker) -> str:
    drawn = _MARKERS.get(marker.shape) or f'<circle class="d-sign d-{marker.shape}" r="7"/>'
    if marker.speed:
        paint = "d-digit d-tiny" if marker.shape == "speed" else "d-figure d-tiny"
        drawn += f'<text class="{paint}">{marker.speed}</text>'
    pointer = "M10-3l4 3-4 3z" if marker.direction == "east" else "M-10-3l-4 3 4 3z"
    return _at(marker.at, f'{drawn}<path class="d-solid" d="{pointer}"/>') + _name(marker)


def _train(train: model.Train) -> str:
    half = text_width(train.name) // 2 + 12
    turn = "" if train.direction == "east" else ' transform="scale(-1 1)"'
    body = f"M{-half}-9H{half - 8}l8 9-8 9H{-half}z"
    return (
        f'<path class="d-rake" d="{path_data(train.path)}"/>'
        + _at(train.label, f'<path class="d-engine" d="{body}"{turn}/>')
        + _name(train, -2 if train.direction == "east" else 2)
    )


def symbol(element: Element) -> str:
    match element:
        case model.Section():
            return _section(element)
        case model.Signal():
            return signal_symbol(element) + _name(element)
        case model.Switch():
            return _switch(element)
        case model.Crossing():
            return _crossing(element)
        case model.Line():
            return _line(element)
        case model.Marker():
            return _marker(element)
        case model.Train():
            return _train(element)
    raise TypeError(element)


def extent(element: Element) -> Box:
    """The box round an element and its name; of a section, round its name alone."""
    boxes = [around(element.label, text_width(element.caption) + 8, 20)]
    match element:
        case model.Signal():
            left, top, right, bottom = signal_box(element)
            boxes.append((left - 4, top - 3, right + 4, bottom + 3))
        case model.Switch():
            boxes += [
                around(element.at, 36, 28),
                around(element.label, text_width(element.caption) + 20, 24),
            ]
        case model.Crossing():
            boxes += [around(point, 32, 52) for point in (element.at, *element.across)]
        case model.Marker():
            boxes.append(around(element.at, 30, 22))
        case model.Line():
            boxes.append(around(element.label, line_width(element) + 10, 44))
        case model.Train():
            boxes.append(around(element.label, text_width(element.caption) + 34, 30))
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def area(element: Element, paint: str) -> str:
    """The element's surroundings as one shape, to click on or to light up."""
    if isinstance(element, model.Section):
        return f'<path class="{paint} d-along" d="{path_data(*element.legs)}"/>'
    return rectangle(extent(element), paint)


def rectangle(box: Box, paint: str) -> str:
    left, top, right, bottom = box
    size = f'width="{right - left}" height="{bottom - top}"'
    return f'<rect class="{paint}" x="{left}" y="{top}" {size} rx="8"/>'


def halo(element: Element) -> str:
    """What a mark looks like. It goes under everything else."""
    drawn = area(element, "d-halo")
    if isinstance(element, model.Section):
        drawn += area(element, "d-halo-inside")
    return f'<g class="d-{element.mark}">{drawn}</g>'
