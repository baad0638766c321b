"""What a scenario that was written for one person does on a shared railway."""

from typing import TYPE_CHECKING

from aspects import interlocking as il
from quizzes.live.railway import consent
from quizzes.live.railway.authority import ANSWERS, DRIVING
from quizzes.live.railway.state import train_seat
from quizzes.scenarios.format.conditions import PANEL_VERBS
from quizzes.scenarios.runner.log import Kind

if TYPE_CHECKING:
    from quizzes.live.railway.turn import SharedTurn

_DISPATCHING = (*PANEL_VERBS, "instruct", "confirm", "authorize")
_WORTH_LOGGING = (*_DISPATCHING, "fail", "repair", "occupy", "clear", "marker", "carry", "remove")


def _is_a_persons_part(turn: "SharedTurn", command: il.Command) -> bool:
    """A driver's scenario plays the dispatchers only until a person takes one of their seats."""
    world = turn.world
    if command.verb in (*DRIVING, *ANSWERS, "confirm") and command.words[0] in world.cabs:
        return True
    stood_in = turn.script.file.seat != "panel" and not world.scripted
    return stood_in and command.verb in _DISPATCHING


def happens(turn: "SharedTurn", commands: tuple[il.Command, ...]) -> bool:
    """Carry out an event's commands, and return whether they could be."""
    kept = [command for command in commands if not _is_a_persons_part(turn, command)]
    turns_itself = turn.world.scripted or any(command.verb == "consent" for command in kept)
    for arrival in [command for command in kept if command.verb == "arrive" and not turns_itself]:
        opening = consent.letting_in(turn, arrival)
        if opening is None:
            return False
        kept = [*opening, *kept]
    if turn.run(*kept):
        return False
    placed = {command.words[0] for command in kept if command.verb in ("arrive", "train")}
    for command in kept:
        makes_up = command.verb == "carry" and command.words[0] in placed
        if command.verb in _WORTH_LOGGING and not makes_up:
            turn.log(None, action=str(command))
    return True


def audience(turn: "SharedTurn", kind: Kind) -> list[str]:
    """Return the seats that hear the scenario: those that it was written for."""
    file = turn.script.file
    if kind == "end":
        return [*turn.stations(), *map(train_seat, turn.world.cabs)]
    if file.seat != "cab" or kind == "event":
        return turn.stations()
    # Its messages speak for a dispatcher whom a person may since have replaced.
    return [train_seat(file.train or "")] if turn.world.scripted or kind != "message" else []


def is_played(turn: "SharedTurn") -> bool:
    """Return whether a person has the part that the goals and bans were written for.

    Automatic seats keep the rules, but know nothing of a scenario's own demands.
    """
    file = turn.script.file
    if file.seat == "cab":
        return train_seat(file.train or "") in turn.world.seats
    return bool(turn.world.seats)


def answerable(turn: "SharedTurn") -> str | None:
    """Return the seat that has broken a ban, where that is certain."""
    file = turn.script.file
    if file.seat == "cab" and turn.world.scripted:
        return train_seat(file.train or "")
    return turn.commander
