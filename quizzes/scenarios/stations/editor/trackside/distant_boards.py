"""The board that stands at a distant signal (art. 64), and goes wherever its signal goes."""

from collections.abc import Iterator
from contextlib import contextmanager

from quizzes.scenarios.lineside import DISTANT_BOARD
from quizzes.scenarios.stations.editor import names
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside.course import AHEAD

MAX_APART = 2  # metres, art. 64(7)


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
    return {
        "entry": DISTANT_BOARD,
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


def add_board(document: Document, signal: str) -> None:
    if (keys := _board_keys(document, signal)) and not boards_at(document, signal):
        document["markers"][names.free_name(document, "PO")] = keys


@contextmanager
def carrying_boards(document: Document, signal: str) -> Iterator[None]:
    """Wrap a change that moves a signal."""
    boards = boards_at(document, signal)
    yield
    if keys := _board_keys(document, signal):
        for name in boards:
            document["markers"][name] |= {**keys, "entry": document["markers"][name]["entry"]}
