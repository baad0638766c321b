"""Shows a number as its Excel format does. XLSX and XLS store only the number and the format."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

from django.utils.formats import get_format
from django.utils.translation import gettext as _

from quizzes.classes.imports.sheets.grid import Cell, as_date
from quizzes.classes.imports.styled import Style, flattened

MAX_FORMAT_LENGTH = 255  # Excel's own
EPOCH_1900 = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)
SECONDS_A_DAY = 86_400

_TOKEN = re.compile(
    r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|(?<=s)\.0+|y+|m+|d+|h+|s+'
    r"|(?:[#0]+ +)?[#0?]+/(?:[1-9]\d*|[#0?]+)|[#0?][#0?,]*(?:\.[#0?]+,*)?(?:e[+-]0+)?|\.[#0?]+|.",
    re.IGNORECASE | re.DOTALL,
)
_DIGITS = re.compile(r"\.?[#0?]|general", re.IGNORECASE)
_CLOCK = re.compile(r"\[?(h+|m+|s+)\]?", re.IGNORECASE)
_UNIT_SECONDS = {"h": 3600, "m": 60, "s": 1}
_ROUNDING = Context(prec=700, rounding=ROUND_HALF_UP)

Section = tuple[str, ...]


def number_cell(value: float, code: str, style: Style, epoch: datetime) -> Cell:
    """Return the cell as it is shown, or with the bare number and a remark."""
    remarks: tuple[str, ...] = ()
    is_date = False
    try:
        section, sign = _section(value, code)
        is_date = _has_date(section)
        if is_date:
            text = _date(value, section, epoch)
        elif any(_CLOCK.fullmatch(token) for token in section):
            text = sign + _time(abs(value), section)
        else:
            text = sign + _number(abs(value), section)
        if not text.strip():
            remarks = (_("The cell's format hides its value, so it is read as empty."),)
    except (ValueError, ArithmeticError):
        text = _general(value)
        remarks = (_("The cell's format is not understood, so the bare number is taken."),)
    shown, styling = flattened([(text.strip(), style)])
    cell = Cell(shown, remarks + styling, struck=style.struck)
    return as_date(cell) if is_date and shown else cell


def with_text_format(cell: Cell, code: str) -> Cell:
    """A format such as `@" km/h"` adds words to a text, too."""
    if "@" not in code or code == "@" or not cell.text or len(code) > MAX_FORMAT_LENGTH:
        return cell
    before, _at, after = "".join(map(_literal, _sections(code)[-1])).partition("@")
    return replace(cell, text=f"{before}{cell.text}{after}".strip()) if _at else cell


@lru_cache(maxsize=256)
def _sections(code: str) -> list[Section]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return [tuple(section) for section in sections]


def _section(value: float, code: str) -> tuple[Section, str]:
    """Return the part of the format that applies, and the sign to put before it."""
    if len(code) > MAX_FORMAT_LENGTH or re.search(r"\[[<>=]", code):
        raise ValueError("conditions are not supported")
    sections = [section for section in _sections(code or "General") if "@" not in section]
    if value < 0 and len(sections) > 1:
        return sections[1], ""
    if value == 0 and len(sections) > 2:
        return sections[2], ""
    return (sections[0] if sections else ("General",)), "-" if value < 0 else ""


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency, then a locale
        return token[2:-1].partition("-")[0]
    if len(token) == 1:
        return token
    return {'"': token[1:-1], "\\": token[1:], "_": " ", "*": " ", "[": ""}.get(token[0], token)


def _separators() -> tuple[str, str]:
    """The file does not say which signs its author saw, so they are those of the language."""
    return (",", ".") if get_format("DECIMAL_SEPARATOR") == "," else (".", ",")


def _general(value: float) -> str:
    return f"{Decimal(f'{value:.15g}'):f}".replace(".", _separators()[0])


def _rounded(value: float, places: int) -> Decimal:
    return _ROUNDING.quantize(Decimal(f"{value:.15g}"), Decimal(1).scaleb(-places))


def _number(value: float, section: Section) -> str:
    value *= 100 ** section.count("%")
    patterns = [token for token in section if _DIGITS.match(token)]
    if len(patterns) > 1:
        shown = _grouped_digits(value, patterns)
    else:
        shown = [_digits(value, pattern) for pattern in patterns]
    return "".join(shown.pop(0) if _DIGITS.match(token) else _literal(token) for token in section)


def _grouped_digits(value: float, patterns: list[str]) -> list[str]:
    """Return the digits of each group in a format such as 000-000."""
    if set("".join(patterns)) != {"0"}:
        raise ValueError("only groups of zeros are supported")
    digits = str(_rounded(value, 0)).zfill(len("".join(patterns)))
    groups: list[str] = []
    for pattern in reversed(patterns[1:]):
        groups.insert(0, digits[-len(pattern) :])
        digits = digits[: -len(pattern)]
    return [digits, *groups]


def _digits(value: float, pattern: str) -> str:
    if pattern.lower() == "general":
        return _general(value)
    if "/" in pattern:
        return _fraction(value, pattern)
    decimal_sign, thousands_sign = _separators()
    mantissa, _e, exponent = pattern.lower().partition("e")
    value /= 1000 ** (len(mantissa) - len(mantissa.rstrip(",")))
    whole, _point, decimals = mantissa.rstrip(",").partition(".")
    if exponent:
        return f"{value:.{len(decimals)}E}".replace(".", decimal_sign)
    before, _point, after = f"{_rounded(value, len(decimals)):f}".partition(".")
    before = before.lstrip("0").zfill(whole.count("0"))
    after = after.rstrip("0").ljust(decimals.count("0"), "0")
    if "," in whole and before:
        before = f"{int(before):,}".replace(",", thousands_sign)
    return before + decimal_sign + after if after else before


def _fraction(value: float, pattern: str) -> str:
    above, below = pattern.split("/")
    whole = int(value) if " " in above else 0
    if below[0] in "123456789":
        denominator = int(below)
        numerator = int(_rounded((value - whole) * denominator, 0))
    else:
        nearest = Fraction(value - whole).limit_denominator(10 ** len(below) - 1)
        numerator, denominator = nearest.as_integer_ratio()
    if " " in above and numerator in (0, denominator):
        return str(whole + numerator // denominator)
    return f"{whole or ''} {numerator}/{denominator}".strip()


def _has_date(section: Section) -> bool:
    """An "m" is a month, unless hours or seconds stand with it."""
    letters = {token[0].lower() for token in section if re.fullmatch("[ymdhsYMDHS]+", token)}
    elapsed = any(token[0] == "[" and _CLOCK.fullmatch(token) for token in section)
    return bool(letters & {"y", "d"}) or (letters == {"m"} and not elapsed)


def _date(value: float, section: Section, epoch: datetime) -> str:
    """Return it in Croatian figures, since the order and the months' names vary by computer."""
    moment = epoch + timedelta(seconds=round(value * SECONDS_A_DAY))
    letters = {token[0].lower() for token in section}
    day = f"{moment.day}." if "d" in letters else ""
    year = f"{moment.year}." if "y" in letters else ""
    clock = f" {moment:%H:%M}" if "h" in letters else ""
    return f"{day}{moment.month}.{year}{clock}"


def _time(value: float, section: Section) -> str:
    places = max((len(token) - 1 for token in section if token.startswith(".0")), default=0)
    seconds = _rounded(value * SECONDS_A_DAY, places)
    has_noon = "am/pm" in map(str.lower, section)
    parts = []
    for token in section:
        if unit := _CLOCK.fullmatch(token):
            letter = unit[1][0].lower()
            count = int(seconds) // _UNIT_SECONDS[letter]
            if token[0] != "[":  # brackets ask for all the time that has passed
                count %= 24 if letter == "h" else 60
            if has_noon and letter == "h":
                count = count % 12 or 12
            parts.append(str(count).zfill(len(unit[1])))
        elif token.lower() == "am/pm":
            parts.append("AM" if seconds % SECONDS_A_DAY < SECONDS_A_DAY // 2 else "PM")
        elif token.startswith(".0"):
            parts.append(_separators()[0] + f"{seconds:f}".partition(".")[2])
        else:
            parts.append(_literal(token))
    return "".join(parts)
