"""A signal's symbol. It is drawn from its foot along the x axis, then turned to its direction."""

from aspects.diagram.model import Signal
from aspects.diagram.space import FITTING, LAMP_PITCH, MAST, head_length, mast_length

# A stroke across each coloured lamp tells the colours apart for those who see them alike.
_STROKES = {"red": "m0-3v6", "yellow": "m-2 2l4-4", "green": "m-3 0h6"}
_RAYS = "m0-11v-4m-5 5l-2-4m12 4l2-4m-7 25v4m-5-5l-2 4m12-4l2 4"


def lamp(x: float, y: float, light: str, radius: float = 5.5) -> str:
    colour = light.removesuffix("-flashing").removeprefix("milk-")
    flashing = light.endswith("-flashing")
    blink = " d-blink" if flashing else ""
    drawn = f'<circle class="d-{colour}{blink}" cx="{x}" cy="{y}" r="{radius}"/>'
    if colour in _STROKES:
        drawn += f'<path class="d-tell" d="M{x} {y}{_STROKES[colour]}"/>'
    return drawn + (f'<path class="d-rays" d="M{x} {y}{_RAYS}"/>' if flashing else "")


def failure(x: int, y: int, fault: str) -> str:
    """A crossed-out lamp."""
    return (
        f'<circle class="d-failed d-{fault}" cx="{x}" cy="{y}" r="5"/>'
        f'<path class="d-strike" d="M{x - 6} {y - 6}l12 12m0-12l-12 12"/>'
    )


def _outline(head: str, x: int, length: int) -> str:
    """The head's shape, after the real one."""
    straight = length - 18
    shapes = {
        "main": f"M{x + 9}-9h{straight}a9 9 0 0 1 0 18h{-straight}a9 9 0 0 1 0-18z",
        "distant": f"M{x + 9}-9h{length - 9}v18h{9 - length}a9 9 0 0 1 0-18z",
        "dwarf": f"M{x}-9h{length - 9}a9 9 0 0 1 0 18h{9 - length}z",
        "boundary": f"M{x}-6l6-6h{length - 12}l6 6v12l-6 6h{12 - length}l-6-6z",
        "round": f"M{x} 0a10 10 0 0 1 20 0a10 10 0 0 1-20 0z",
        "two-discs": f"M{x + 17}-5a9 9 0 1 0 0 10a9 9 0 1 0 0-10z",
    }
    return shapes.get(head, f"M{x}-9h{length}v18h{-length}z")


def _mast(signal: Signal, length: int) -> str:
    drawn = f'<path class="d-post" d="M0-7v14M0 0h{length}"/>'
    if signal.mast:
        field = "d-black" if signal.mast == "one-meaning" else "d-red"
        drawn += (
            f'<path class="d-paint" d="M1-3h{MAST - 1}v6H1z"/>'
            f'<path class="{field}" d="M5-3h5v6H5zM15-3h5v6h-5z"/>'
        )
        if signal.mast == "mixed":
            drawn += '<path class="d-black" d="M5-3h5v3H5zM15-3h5v3h-5z"/>'
    return drawn


def _mechanism(signal: Signal, x: int) -> str:
    """Arms or a vane, at the mast's end. One whose position is not given is an empty outline."""
    known = "" if signal.view == "lit" else " d-unknown"
    if signal.head == "vane":
        plate = f"M{x}-2h12v4h-12z" if signal.raised else f"M{x + 1}-10h10v20h-10z"
        return f'<path class="d-post" d="M{x} 0h4"/><path class="d-vane{known}" d="{plate}"/>'
    arms = [(x + 7, -45), (x - 2, -45)][: signal.raised] or [(x + 8, 0)]
    return f'<path class="d-post" d="M{x} 0h10"/>' + "".join(
        f'<path class="d-arm{known}" transform="translate({at})rotate({turn})" d="M-2-2h4v16h-4z"/>'
        for at, turn in arms
    )


def _lamps(signal: Signal, end: int) -> str:
    lights = [*signal.lamps, *["dark"] * (signal.slots - len(signal.lamps))]
    places = [(end - 10 - LAMP_PITCH * place, 0) for place in range(signal.slots)]
    if signal.head == "boundary" and signal.lamps and "red" not in signal.lamps:
        places = [(end - 12, -4), (end - 22, 4)]
    return "".join(lamp(x, y, light) for (x, y), light in zip(places, lights, strict=False))


def signal_symbol(signal: Signal) -> str:
    (x, y), ahead = signal.at, 1 if signal.direction == "east" else -1
    start, length = mast_length(signal), head_length(signal)
    drawn, upright = _mast(signal, start), ""
    fitting = start - FITTING
    if signal.indicator:
        drawn += f'<path class="d-head" d="M{fitting + 1}-8h15v16h-15z"/>'
        if signal.speed:
            digits = signal.speed // 10
            size = "d-digit d-tiny" if digits > 9 else "d-digit"
            upright += (
                f'<text class="{size}" x="{x + ahead * (fitting + 8.5)}" y="{y}">{digits}</text>'
            )
        fitting -= FITTING
    if signal.departure_light:
        ring = "d-ring d-on" if signal.departure else "d-ring"
        drawn += f'<circle class="d-head" cx="{fitting + 8}" r="7.5"/>'
        drawn += f'<circle class="{ring}" cx="{fitting + 8}" r="4.3"/>'
    if signal.head in ("semaphore", "vane"):
        lights = signal.slots * LAMP_PITCH + 6
        drawn += _mechanism(signal, start + lights)
        length = lights
    paint = {"masked": "d-asked", "blank": "d-unknown"}.get(signal.view, "d-head")
    # A question mark would not be legible across the gap between two discs.
    head = "main" if (signal.head, signal.view) == ("two-discs", "masked") else signal.head
    drawn += f'<path class="{paint}" d="{_outline(head, start, length)}"/>'
    if signal.view == "masked":
        upright += f'<text class="d-query" x="{x + ahead * (start + length // 2)}" y="{y}">?</text>'
    elif signal.view != "blank":
        drawn += _lamps(signal, start + length)
    for place, fault in enumerate(signal.faults):
        drawn += failure(8 + 13 * place, 11, fault)
    turn = "" if ahead > 0 else "rotate(180)"
    return f'<g transform="translate({x} {y}){turn}">{drawn}</g>{upright}'
