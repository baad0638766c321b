"""What changes the engine's state on a shared railway besides the engine's own commands.

Play and replay both go through `moved`, so they cannot differ. The lines are stored.
"""

from typing import cast

from aspects import interlocking as il
from aspects.interlocking import automatic
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Direction
from aspects.interlocking.trains import physics, radio
from aspects.interlocking.trains.instructions import PASS, without
from aspects.interlocking.trains.running import report_occupancy
from quizzes.live.automatic.driver import taken_over


def placed(
    layout: il.Layout, engine: il.State, train: il.Train, section: str, direction: Direction
) -> il.Train | None:
    """Return the train standing at the far end of a section, or None if there is no room.

    Routes are no hindrance, since the one that it came by may still be locked.
    """
    others = tuple(other for other in engine.trains if other.name != train.name)
    turned = engine.turned
    line = layout.sections[section].line
    if line and il.consent(layout, engine, line) != direction:
        return None
    occupied = frozenset(name for other in others for name in other.sections)
    bare = il.State(occupied, thrown=engine.thrown, turned=turned, trains=others, dispatch="signs")
    words = (train.name, section, direction, "length", str(train.length))
    fresh = il.step(layout, bare, il.Command("train", words))[0].train(train.name)
    if fresh is None:
        return None
    kept = without(train, PASS)
    return fresh._replace(
        top_speed=kept.top_speed,
        traction=kept.traction,
        crew=kept.crew._replace(stage="", timer=0, sign=None, way=None, room=None, blamed=False),
        shunting=kept.crew.kind == "shunting",
        calls=kept.calls,
        signs=kept.signs,
        instructions=kept.instructions,
    )


def _put(layout: il.Layout, engine: il.State, train: il.Train, words: list[str]) -> il.State:
    standing = placed(layout, engine, train, words[0], cast(Direction, words[1]))
    assert standing is not None
    log = Log()
    sections = (*standing.sections, *reversed(train.sections))
    engine = report_occupancy(layout, engine.with_train(standing), sections, log)
    return automatic.settle(layout, engine, log)


def _hearing(train: il.Train, words: list[str]) -> il.Train:
    """Return the train with what its driver has read back; with no words, what was sent."""
    said = il.Command("readback", (train.name, *words))
    instructions = (
        issued._replace(heard=radio.instruction_in(said) if words else issued.sent)
        if issued.status == "reading"
        else issued
        for issued in train.instructions
    )
    return train._replace(instructions=tuple(instructions))


def moved(layout: il.Layout, engine: il.State, line: str) -> il.State:
    """Return the state after a line of the log: one of these moves, or an engine's command."""
    verb, name, *words = line.split()
    if verb in il.USAGE:
        return il.step(layout, engine, il.Command(verb, (name, *words)))[0]
    train = engine.train(name)
    if train is None:
        return engine
    match verb:
        case "lever":
            train = physics.with_lever(train, int(words[0]))
        case "emergency":
            train = physics.with_lever(train, 0, emergency=True)
        case "by-hand":
            train = physics.with_controls(train)
        case "by-itself":
            return taken_over(layout, engine.with_train(train.with_crew(braked=False)), name)
        case "let-go":
            train = train._replace(halted=False)
        case "heard":
            train = _hearing(train, words)
        case "put":
            return _put(layout, engine, train, words)
    return engine.with_train(train)
