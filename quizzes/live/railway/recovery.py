"""How the instructor puts a train back in service after an incident has halted it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

from aspects import interlocking as il
from aspects.interlocking.layout import Direction
from aspects.interlocking.refusals import refusal
from aspects.text import Text
from quizzes.live.railway.moves import placed
from quizzes.live.railway.reasons import objected

if TYPE_CHECKING:
    from quizzes.live.railway.turn import SharedTurn

PUT_BACK = Text(
    "Instruktor je vratio vlak {train} u promet. Stoji u odsjeku {section}.",
    "The instructor has put train {train} back in service. It stands in section {section}.",
)


def _places(turn: "SharedTurn", train: il.Train) -> Iterator[tuple[str, Direction]]:
    """Yield where it may go: before the signal that it passed, or on a track that it is on."""
    if signal := turn.layout.signals.get(turn.world.overrun.get(train.name, "")):
        yield signal.section, signal.direction
    yield from ((section, train.direction) for section in train.sections)


def recover(turn: "SharedTurn", command: il.Command) -> tuple[il.Reason, ...]:
    """With a section and a direction it moves any train there, halted or not."""
    name, *chosen = command.words
    engine = turn.state.engine
    train = engine.train(name)
    if train is None:
        return (refusal("no-train", name),)
    if not (chosen or train.halted):
        return (objected("not-halted", name),)
    places = [(chosen[0], cast(Direction, chosen[1]))] if chosen else _places(turn, train)
    place = next((place for place in places if placed(turn.layout, engine, train, *place)), None)
    # One that passed a stop sign beside the track would be put beyond it: it only goes on.
    at_marker = turn.world.overrun.get(name) in turn.layout.markers and not chosen
    if at_marker:
        turn.move(f"let-go {name}")
    elif place:
        turn.move(f"put {name} {place[0]} {place[1]}")
    else:
        return (objected("no-place", name),)
    turn.put("overrun", name, None)
    section = place[0] if place and not at_marker else train.sections[-1]
    words = PUT_BACK.format(train=name, section=section)
    turn.tell(turn.worded("message", words, code="recovered"), to=turn.around(name))
    turn.follow_engine()
    return ()
