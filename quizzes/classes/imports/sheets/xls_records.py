"""Walks an XLS file's records for what xlrd leaves out: its bounds, pictures and formulas.

The numbers and offsets are those of Microsoft's [MS-XLS] and [MS-ODRAW].
"""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from struct import iter_unpack, unpack_from

from quizzes.classes.imports.sheets import grid
from quizzes.classes.imports.sheets.grid import Budget

MAX_RECORDS = 600_000
MAX_SLOTS = 3_000_000  # xlrd keeps every row up to the last, and each row up to its last cell

FORMULA, EOF, NAME, FILE_PASS, CONTINUE, OBJ, SHEET = 0x06, 0x0A, 0x18, 0x2F, 0x3C, 0x5D, 0x85
DRAWING_GROUP, DRAWING, BOF = 0xEB, 0xEC, 0x809
CELLS = {FORMULA, 0xD6, 0xFD, 0x201, 0x203, 0x204, 0x205, 0x27E}
CELL_RANGES = {0xBD, 0xBE}
SHAPE, STORED_PICTURE, PROPERTIES, ANCHOR = 0xF004, 0xF007, 0xF00B, 0xF010
PICTURE_NUMBER = 0x104
ALTERATIONS = (0x004, 0x100, 0x101, 0x102, 0x103)  # the rotation, and a crop of each side
_EMPTY_RESULT = (3, 0xFFFF)
_EMPTY_STRING = b"\x17\x00"  # "" in a formula
_PICTURE_STARTS = (b"\x89PNG", b"\xff\xd8\xff")

Records = list[tuple[int, int, bytes]]  # the kind, the place in the stream, and the data


@dataclass
class Extras:
    """Of one sheet."""

    uncalculated: set[tuple[int, int]] = field(default_factory=set)  # row and column, from 0
    pictures: list[tuple[bytes, int, float, float, bool]] = field(default_factory=list)


def survey(content: bytes) -> tuple[bytes, list[Extras]]:
    """Return a stream that xlrd can read in bounded time, and each worksheet's extras."""
    stream = _workbook_stream(content)
    records_left = Budget(MAX_RECORDS)
    slots_left = Budget(MAX_SLOTS)
    shared = _records(stream, 0, records_left)
    if any(kind == FILE_PASS for kind, _place, _data in shared):
        raise grid.locked()
    entries = [unpack_from("<IBB", data) for kind, _place, data in shared if kind == SHEET]
    if len(entries) > grid.MAX_SHEETS:
        raise grid.too_big()
    store = _stored_pictures(_drawing(shared))
    extras = []
    for start, _visibility, sheet_kind in entries:
        if sheet_kind == 0:  # not a chart or a macro
            records = _records(stream, start, records_left)
            slots_left.spend(_slots(records))
            extras.append(Extras(_uncalculated(records), _pictures(_drawing(records), store)))
    cleaned = bytearray(stream)
    for kind, place, _data in shared:
        if kind == NAME:  # xlrd would calculate it, and names can double a text without end
            cleaned[place : place + 2] = b"\xff\xff"
    return bytes(cleaned), extras


def _workbook_stream(content: bytes) -> bytes:
    from xlrd.compdoc import CompDoc

    document = CompDoc(content, logfile=io.StringIO())
    links = [link for link in document.SSAT if link >= 0]
    short = [entry for entry in document.dirlist if entry.tot_size < document.min_size_std_stream]
    links += [entry.first_SID for entry in short if entry.name.lower() in ("workbook", "book")]
    if len(set(links)) < len(links):
        raise ValueError("xlrd would follow a chain of short sectors for ever")
    memory, start, length = document.locate_named_stream("Workbook")
    if not memory:
        memory, start, length = document.locate_named_stream("Book")  # Excel 95
    return bytes(memory[start : start + length])


def _records(stream: bytes, place: int, budget: Budget) -> Records:
    """Return the records from a BOF to its EOF, without those of the charts in between."""
    records: Records = []
    depth = 0
    while True:
        budget.spend(1)
        kind, length = unpack_from("<HH", stream, place)
        depth += (kind == BOF) - (kind == EOF)
        if depth <= 0:
            return records
        if depth == 1:
            records.append((kind, place, stream[place + 4 : place + 4 + length]))
        place += 4 + length


def _slots(records: Records) -> int:
    widths: dict[int, int] = {}
    for kind, _place, data in records:
        if kind in CELLS or kind in CELL_RANGES:
            row, column = unpack_from("<HH", data)
            last = unpack_from("<H", data, len(data) - 2)[0] if kind in CELL_RANGES else column
            widths[row] = max(widths.get(row, 0), last + 1)
    return sum(widths.values()) + 10 * max(widths, default=0)


def _uncalculated(records: Records) -> set[tuple[int, int]]:
    """Programs that cannot calculate save an empty text as the result of every formula."""
    return {
        unpack_from("<HH", data)
        for kind, _place, data in records
        if kind == FORMULA
        and unpack_from("<B5xH", data, 6) == _EMPTY_RESULT
        and _EMPTY_STRING not in data[22:]
        and data[22:23] != b"\x01"  # a shared formula, whose text is elsewhere
    }


def _drawing(records: Records) -> bytes:
    """Return the drawing, which is cut into many records."""
    parts = []
    continued = 0
    for kind, _place, data in records:
        if kind != CONTINUE:
            continued = kind
        if continued in (DRAWING_GROUP, DRAWING) or (kind, continued) == (CONTINUE, OBJ):
            parts.append(data)
    return b"".join(parts)


def _atoms(drawing: bytes) -> Iterator[tuple[int, int, bytes]]:
    """Yield the kind, the instance and the data of each. A container comes before its contents."""
    place = 0
    while place + 8 <= len(drawing):
        options, kind, length = unpack_from("<HHI", drawing, place)
        if options & 0xF == 0xF:
            length = 0
        yield kind, options >> 4, drawing[place + 8 : place + 8 + length]
        place += 8 + length


def _stored_pictures(drawing: bytes) -> list[bytes]:
    """Return the workbook's pictures. One that is neither PNG nor JPEG keeps its header."""
    pictures = []
    for kind, _instance, data in _atoms(drawing):
        if kind == STORED_PICTURE:
            blip = data[36 + data[33] :]
            # After the header come one or two ids of 16 bytes, and a tag.
            start = next((at for at in (25, 41) if blip.startswith(_PICTURE_STARTS, at)), 0)
            pictures.append(blip[start:])
    return pictures


def _pictures(drawing: bytes, store: list[bytes]) -> list[tuple[bytes, int, float, float, bool]]:
    """Return the arguments of `Sheet.paste` for each picture."""
    pictures = []
    properties: dict[int, int] = {}
    place = (1, 1.0, 1.0)
    for kind, count, data in [*_atoms(drawing), (SHAPE, 0, b"")]:
        if kind == PROPERTIES:
            properties = {
                key & 0x3FFF: value for key, value in iter_unpack("<HI", data[: 6 * count])
            }
        elif kind == ANCHOR:  # the members of a group have none, and keep the group's
            column, top, below_top, bottom, below_bottom = unpack_from("<2xH2xHH4xHH", data)
            place = (column + 1, top + 1 + below_top / 256, bottom + 1 + below_bottom / 256)
        elif kind == SHAPE:
            if 0 < (number := properties.get(PICTURE_NUMBER, 0)) <= len(store):
                altered = any(properties.get(key) for key in ALTERATIONS)
                pictures.append((store[number - 1], *place, altered))
            properties = {}
    return pictures
