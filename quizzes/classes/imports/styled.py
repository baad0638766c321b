"""Turns formatted text into plain text that says the same: 10³ must not become 103."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from django.utils.translation import gettext as _

Position = Literal["", "raised", "lowered"]

_SMALL = {
    "raised": dict(zip("0123456789+-−=()nio ", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱ° ", strict=True)),
    "lowered": dict(
        zip("0123456789+-−=()aehklmnopstx ", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕₖₗₘₙₒₚₛₜₓ ", strict=True)
    ),
}
_MARKS = {"raised": "^", "lowered": "_"}
_SYMBOL_FONTS = ("symbol", "wingdings", "webdings")


@dataclass(frozen=True)
class Style:
    struck: bool = False
    position: Position = ""
    symbols: bool = False  # its font draws other characters than those that are stored


PLAIN = Style()


def draws_symbols(font_name: str) -> bool:
    return font_name.lower().startswith(_SYMBOL_FONTS)


def flattened(runs: Iterable[tuple[str, Style]]) -> tuple[str, tuple[str, ...]]:
    """Return the text without what is struck out, and remarks on what could not be kept."""
    parts = []
    remarks = []
    for style, group in groupby(runs, key=lambda run: run[1]):
        text = "".join(run[0] for run in group)
        if style == PLAIN or not text.strip():
            parts.append(text)
            continue
        if style.struck:
            remarks.append(_("Struck-out text is left out."))
            continue
        if style.symbols:
            remarks.append(_("A font of symbols is used, so some characters may now be others."))
        if style.position and set(text) <= _SMALL[style.position].keys():
            text = "".join(_SMALL[style.position][character] for character in text)
        elif style.position:
            text = f"{_MARKS[style.position]}({text})"
            remarks.append(_("Raised text is written as ^(…), and lowered text as _(…)."))
        parts.append(text)
    return "".join(parts), tuple(dict.fromkeys(remarks))
