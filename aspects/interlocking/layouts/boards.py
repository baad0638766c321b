"""Warnings where the boards of a slow, restricted or neutral section are missing or misplaced."""

from collections.abc import Collection, Iterator

from aspects.catalogue.loader import load_catalogue
from aspects.interlocking.layout import SIDES, Direction, Layout, Marker, Signal, opposite
from aspects.interlocking.layouts import switch_on
from aspects.interlocking.layouts.walks import Met, legs_from, things_from
from aspects.interlocking.reasons import Phrasebook, Reason, Wording, signalling

YELLOW, RED, GREEN = "lopar-lagano", "lopar-stoj", "opozivni-signal"
SLOW = "pocetak-lagane-voznje"
EXPECT_LIMIT = "ploca-ocekuj-ogranicenje-brzine"
LIMIT, LIMIT_END = "pocetak-ogranicene-brzine", "kraj-ogranicene-brzine"
EXPECT_OFF = "pripremi-se-za-iskljucenje-prekidaca"
OFF, ON = "iskljuci-glavni-prekidac", "ukljuci-glavni-prekidac"
EXPECT_DOWN = "pripremi-se-za-spustanje-oduzimaca"
DOWN, UP = "spusti-oduzimac-struje", "podigni-oduzimac-struje"

SHARED_DISC_METRES = 1300  # art. 57(20): slow sections nearer than this share one yellow disc
EXPECT_LIMIT_METRES = {700: 500, 1000: 700, 1500: 1000}  # art. 34(14), by braking distance

_say = Phrasebook(
    {
        "missing-before": Wording(
            None, "Ispred signala {0} nedostaje »{1}«.", "»{1}« is missing before signal {0}."
        ),
        "missing-beyond": Wording(
            None, "Iza signala {0} nedostaje »{1}«.", "»{1}« is missing beyond signal {0}."
        ),
        "misplaced": Wording(
            None,
            "Signal {0} stoji {2} m ispred signala {1}, a treba stajati {3} m ispred njega.",
            "Signal {0} stands {2} m before signal {1}; it belongs {3} m before it.",
        ),
        "too-near": Wording(
            None,
            "Signal {0} stoji {2} m ispred signala {1}, a treba barem {3} m.",
            "Signal {0} stands {2} m before signal {1}; it needs at least {3} m.",
        ),
        "one-way": Wording(
            None,
            "Lagana vožnja od signala {0} nije označena i iz suprotnog smjera.",
            "The slow section from signal {0} is not marked from the other direction too.",
        ),
        "no-wire": Wording(
            None,
            "Signal za elektrovuču {0} stoji uz kolosijek bez voznog voda.",
            "The electric traction signal {0} stands by a track with no overhead wire.",
        ),
    }
)


def _warning(kind: str, element: str, article: str, *values: object) -> Reason:
    told = _say(kind, element, *values)
    return Reason("placement", element, signalling(article), told.text)


def _missing(kind: str, name: str, article: str, entry: str) -> Reason:
    return _warning(f"missing-{kind}", name, article, load_catalogue().entries[entry].name)


def _boards(
    layout: Layout, start: Marker, looking: Direction, entries: Collection[str]
) -> Iterator[Met]:
    """Yield the boards of these kinds for the same direction of travel, nearest first."""
    for met in things_from(layout, start, looking):
        board = met.thing
        if isinstance(board, Marker) and board.direction == start.direction:
            yield from [met] if board.entry in entries and not board.invalid else ()


def _before(layout: Layout, board: Marker, *entries: str) -> Met | None:
    return next(_boards(layout, board, opposite(board.direction), entries), None)


def _beyond(layout: Layout, board: Marker, *entries: str) -> Met | None:
    return next(_boards(layout, board, board.direction, entries), None)


def _is(met: Met | None, *entries: str) -> bool:
    return met is not None and isinstance(met.thing, Marker) and met.thing.entry in entries


def _room(layout: Layout, board: Marker | Signal, looking: Direction) -> int:
    """Return the metres of track this way. What belongs further off is outside the layout."""
    *_, (metres, last) = legs_from(layout, board.section, board.offset, looking)
    return metres + layout.sections[last.section].length


def _on_through_track(layout: Layout, board: Marker) -> bool:
    """Whether a board stands on a line, or on a track that carries one straight through."""
    for side in SIDES:
        for _, leg in legs_from(layout, board.section, board.offset, side):
            if layout.sections[leg.section].line:
                break
            if any(lie == "reverse" for _, lie in leg.switches):
                return False
        else:
            return False
    return True


def slow_track_metres(layout: Layout, board: Marker) -> int | None:
    """Art. 57(23): return how far a lone board on a station's side track holds, to its far end."""
    if board.entry != SLOW or _on_through_track(layout, board):
        return None
    if _is(_beyond(layout, board, GREEN, SLOW, YELLOW), GREEN):
        return None
    for metres, leg in legs_from(layout, board.section, board.offset, board.direction):
        if leg.switches:
            return metres
    return _room(layout, board, board.direction)


def _yellow_disc(layout: Layout, board: Marker) -> Iterator[Reason]:
    """Art. 57(14)-(15), with the exceptions of 57(20) and 57(22)."""
    braking = layout.sections[board.section].braking_distance
    before = _before(layout, board, YELLOW, SLOW, GREEN)
    if before and _is(before, YELLOW):
        by_station = any(not layout.sections[name].line for name in before.sections)
        if before.metres < braking or (before.metres > braking and not by_station):
            yield _warning(
                "misplaced", before.thing.name, "57(15)", board.name, before.metres, braking
            )
    elif before and (_is(before, SLOW) or before.metres < SHARED_DISC_METRES):
        return
    elif _room(layout, board, opposite(board.direction)) >= braking:
        yield _missing("before", board.name, "57(14)", YELLOW)


def _slow_section(layout: Layout, board: Marker) -> Iterator[Reason]:
    """Art. 57(23): on a station's other tracks, the first board alone marks it."""
    if not _on_through_track(layout, board):
        return
    yield from _yellow_disc(layout, board)
    end = _beyond(layout, board, GREEN, SLOW, YELLOW)
    if not _is(end, GREEN, SLOW):
        yield _missing("beyond", board.name, "57(25)-(26)", GREEN)
    facing = (
        met.thing
        for met in things_from(layout, board, board.direction)
        if isinstance(met.thing, Marker) and met.thing.direction != board.direction
    )
    if not any(other.entry == SLOW for other in facing):
        yield _warning("one-way", board.name, "57(17)")


def _lone_yellow_disc(layout: Layout, disc: Marker) -> Iterator[Reason]:
    in_sight = _room(layout, disc, disc.direction) >= layout.sections[disc.section].braking_distance
    if in_sight and not _beyond(layout, disc, SLOW, RED) and _on_through_track(layout, disc):
        walked = legs_from(layout, disc.section, disc.offset, disc.direction)
        if not any(leg.switches for _, leg in walked):  # or it may announce one on a branch
            yield _missing("beyond", disc.name, "57(14)", SLOW)


def _restricted_section(layout: Layout, board: Marker) -> Iterator[Reason]:
    """Art. 34(9)-(11) and 34(14)."""
    wanted = EXPECT_LIMIT_METRES[layout.sections[board.section].braking_distance]
    before = _before(layout, board, EXPECT_LIMIT)
    if (
        before
        and before.metres != wanted
        and not _is(_before(layout, board, EXPECT_LIMIT, LIMIT), LIMIT)
    ):
        yield _warning("misplaced", before.thing.name, "34(14)", board.name, before.metres, wanted)
    elif not before and _room(layout, board, opposite(board.direction)) >= wanted:
        yield _missing("before", board.name, "34(9)", EXPECT_LIMIT)
    if not _beyond(layout, board, LIMIT_END, LIMIT):
        yield _missing("beyond", board.name, "34(10)", LIMIT_END)


def _notice_metres(layout: Layout, board: Marker) -> int:
    """Art. 41(14) and 42(8)."""
    return 500 if layout.sections[board.section].speed > 120 else 300


def _neutral_section(layout: Layout, board: Marker) -> Iterator[Reason]:
    least, before = _notice_metres(layout, board), _before(layout, board, EXPECT_OFF, ON)
    if before and _is(before, EXPECT_OFF):
        if before.metres < least:
            yield _warning("too-near", before.thing.name, "42(8)", board.name, before.metres, least)
    elif _room(layout, board, opposite(board.direction)) >= least:
        yield _missing("before", board.name, "42(8)", EXPECT_OFF)
    if not _is(_beyond(layout, board, ON, OFF), ON):
        yield _missing("beyond", board.name, "42(7)", ON)
    if not layout.sections[board.section].wire:
        yield _warning("no-wire", board.name, "39(1)")


def _lone_notice(layout: Layout, board: Marker) -> Iterator[Reason]:
    in_sight = _room(layout, board, board.direction) >= _notice_metres(layout, board)
    if in_sight and not _is(_beyond(layout, board, OFF, ON), OFF):
        yield _missing("beyond", board.name, "42(3)", OFF)


def _lone_end(layout: Layout, board: Marker) -> Iterator[Reason]:
    if not _is(_before(layout, board, OFF, ON), OFF):
        yield _missing("before", board.name, "42(5)", OFF)


def _lowered_section(layout: Layout, board: Marker) -> Iterator[Reason]:
    """Art. 41(12) and 41(15) let the notice be left out, but not stand too near."""
    least, before = _notice_metres(layout, board), _before(layout, board, EXPECT_DOWN, UP)
    if before and _is(before, EXPECT_DOWN) and before.metres < least:
        yield _warning("too-near", before.thing.name, "41(14)", board.name, before.metres, least)
    *_, (_, last) = legs_from(layout, board.section, board.offset, board.direction)
    goes_on = layout.sections[last.section].wire and layout.sections[last.section].line
    if goes_on and not _is(_beyond(layout, board, UP, DOWN), UP):
        yield _missing("beyond", board.name, "41(11)", UP)


def _switch_on_board(layout: Layout, signal: Signal) -> Iterator[Reason]:
    """Art. 35(2) and 37(10). A file of format 1 need not draw the board."""
    board, wanted = (
        switch_on.board_before(layout, signal),
        switch_on.prescribed_metres(layout, signal),
    )
    if board and board.metres != wanted:
        yield _warning("misplaced", board.thing.name, "37(10)", signal.name, board.metres, wanted)
    elif (
        not board
        and layout.format > 1
        and _room(layout, signal, opposite(signal.direction)) >= wanted
    ):
        yield _missing("before", signal.name, "35(2)", switch_on.BOARD)


_CHECKS = {
    SLOW: _slow_section,
    YELLOW: _lone_yellow_disc,
    LIMIT: _restricted_section,
    OFF: _neutral_section,
    EXPECT_OFF: _lone_notice,
    ON: _lone_end,
    DOWN: _lowered_section,
}


def warnings(layout: Layout) -> Iterator[Reason]:
    for marker in layout.markers.values():
        if not marker.invalid and (check := _CHECKS.get(marker.entry)):
            yield from check(layout, marker)
    for signal in layout.signals.values():
        if signal.system.name == "control":
            yield from _switch_on_board(layout, signal)
