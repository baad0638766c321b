"""The board that stands at a distant signal (art. 64), and goes wherever its signal goes."""

from collections.abc import Iterator
from contextlib import contextmanager

from aspects.interlocking.layout import Direction
from quizzes.scenarios.lineside import DISTANT_BOARD
from quizzes.scenarios.stations.editor import names
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course

MAX_APART = 2  # metres, art. 64(7)
SHORT_BOARD = f"{DISTANT_BOARD}-s-trokutom"


def _is_short(document: Document, signal: Entry, main: Entry, direction: Direction) -> bool:
    """Art. 64(5): whether a distant signal is less than a braking distance before its signal."""
    course = Course(document, signal["section"])
    if main["between"][0] not in course.starts:
        return False
    here = course.place(signal["section"], signal.get("offset", 0))
    metres = abs(course.end_of(main["between"][0], direction) - here)
    return metres < course.lineside(signal["section"]).braking_distance


def _board_keys(document: Document, name: str) -> Entry | None:
    """Return the board that a signal would have, a metre before it."""
    signal, network = document["signals"][name], Network(document)
    main = document["signals"].get(signal.get("for", ""), signal)
    meeting = network.meeting(*main["between"]) if "between" in main else None
    piece = network.pieces.get(signal.get("section") or signal.get("between", [""])[0])
    if not meeting or not piece or not piece.plain:
        return None
    direction = meeting[1]
    offset = signal.get("offset", piece.length if direction == "east" else 0) - AHEAD[direction]
    offset = min(max(offset, 0), piece.length)
    short = (
        main is not signal and "section" in signal and _is_short(document, signal, main, direction)
    )
    return {
        "entry": SHORT_BOARD if short else DISTANT_BOARD,
        "section": piece.section,
        "offset": offset,
        "direction": direction,
    }


def boards_at(document: Document, signal: str) -> list[str]:
    """Return the boards that mark a signal's place."""
    wanted = _board_keys(document, signal)
    return [
        name
        for name, marker in document["markers"].items()
        if wanted
        and marker["entry"].startswith(DISTANT_BOARD)
        and all(marker[key] == wanted[key] for key in ("section", "direction"))
        and abs(marker["offset"] - wanted["offset"]) < MAX_APART
    ]


def add_board(document: Document, signal: str, short: bool = False) -> None:
    """`short` says that a main signal is less than a braking distance before the next."""
    if (keys := _board_keys(document, signal)) and not boards_at(document, signal):
        keys |= {"entry": SHORT_BOARD} if short else {}
        document["markers"][names.free_name(document, "PO")] = keys


@contextmanager
def carrying_boards(document: Document, signal: str) -> Iterator[None]:
    """Wrap a change that moves a signal. A distant signal's board gets or loses its triangle."""
    distant = [
        name
        for name, entry in document["signals"].items()
        if entry["kind"] == "distant" and entry.get("for") == signal
    ]
    boards = {name: boards_at(document, name) for name in (signal, *distant)}
    yield
    for name, own in boards.items():
        if not own or not (keys := _board_keys(document, name)):
            continue
        measured = document["signals"][name]["kind"] == "distant"
        for board in map(document["markers"].__getitem__, own):
            plain = board["entry"] in (DISTANT_BOARD, SHORT_BOARD)
            board |= keys if measured and plain else {**keys, "entry": board["entry"]}
