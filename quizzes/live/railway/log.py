"""A shared railway's log: who did what in words, and the moves from which it is replayed."""

from typing import Any, NamedTuple

from aspects.catalogue.base import Record
from aspects.text import Text
from quizzes.live.railway.state import OVERSEER, World
from quizzes.scenarios.runner import Note
from quizzes.scenarios.wording import worded

_ACTIONS = {
    "ask": Text("Traženje privole za prugu {0}", "Ask for the consent for line {0}"),
    "give": Text("Davanje privole za prugu {0}", "Give the consent for line {0}"),
    "deny": Text("Uskraćivanje privole za prugu {0}", "Deny the consent for line {0}"),
    "withdraw": Text("Odustajanje od privole za prugu {0}", "Withdraw the request for line {0}"),
    "recover": Text("Vraćanje vlaka {0} u promet", "Put train {0} back in service"),
    "emergency": Text("Brzo kočenje vlaka {0}", "Emergency brake of train {0}"),
    "sit": Text("Preuzimanje mjesta", "Take the seat"),
    "rise": Text("Napuštanje mjesta", "Leave the seat"),
    "pause": Text("Stanka", "Pause"),
    "resume": Text("Nastavak", "Resume"),
}


class Entry(Record):
    """An action and what it did at once, or else something that happened.

    `seat` and `person` did it, or answer for the incident. With a seat and no person it was
    done automatically; with neither, by the scenario or by nobody.
    """

    number: int = 0
    at: int = 0  # seconds on the railway's clock
    seat: str | None = None
    person: int | None = None
    action: str = ""
    accepted: bool = True
    notes: tuple[Note, ...] = ()
    to: tuple[str, ...] = ()  # the seats that learn of it

    def reaches(self, seat: str) -> bool:
        return seat == OVERSEER or seat in self.to

    def stored(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)


class Move(NamedTuple):
    """A change of the engine's state other than a second's passing. moves.py reads the line."""

    at: int
    line: str


class Change(NamedTuple):
    """A railway after something has been done, and what the log gains."""

    world: World
    entries: tuple[Entry, ...] = ()
    moves: tuple[Move, ...] = ()


def action_in_words(action: str, language: str) -> str:
    verb, *words = action.split() or [""]
    if verb in _ACTIONS:
        return _ACTIONS[verb].say(language).format(*words)
    return worded(action, language)
