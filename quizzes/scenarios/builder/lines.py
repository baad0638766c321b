"""A condition or a command of the file, taken apart into its slots and put together again."""

from typing import NamedTuple

from aspects.text import Text
from quizzes.scenarios.builder import commands, menus
from quizzes.scenarios.builder.commands import Part, Verb
from quizzes.scenarios.format.conditions import VOCABULARY
from quizzes.scenarios.format.sentences import WORDINGS

TYPED = "typed"  # a command given as text, which no menu offers any more
AS_TYPED = Verb((Part("TEXT"),), Text("{0}", "{0}"))
CONDITIONS = {
    name: Verb(
        tuple(
            Part(slot, "via" * (slot == "VIA"), place < term.required)
            for place, slot in enumerate(term.slots)
        ),
        WORDINGS[name].holds,
    )
    for name, term in VOCABULARY.items()
}


class Said(NamedTuple):
    """A condition or a command, taken apart."""

    term: str
    negated: bool
    values: dict[str, str]  # by slot, without the empty ones


def taken_apart(line: str, conditional: bool) -> Said | None:
    """Return None for a line that is no condition, or no command. It may lack its last words."""
    given = line.split()
    negated = conditional and given[:1] == ["not"]
    term, *rest = given[negated:] or [""]
    verb = (CONDITIONS if conditional else commands.VERBS).get(term.lower())
    if verb and conditional:
        rest = [word for word in rest if word != "via" or term not in menus.ROUTES]
        slots = (part.slot for part in verb.parts)
        return Said(term.lower(), negated, dict(zip(slots, rest, strict=False)))
    values = commands.values_of(verb, rest) if verb else None
    return None if values is None else Said(term.lower(), False, values)


def put_together(said: Said, conditional: bool) -> str:
    verb = (
        AS_TYPED
        if said.term == TYPED
        else (CONDITIONS if conditional else commands.VERBS)[said.term]
    )
    line = ["not"] * said.negated + [said.term] * (said.term != TYPED)
    for part in verb.parts:
        line += [part.keyword, said.values[part.slot]] if part.slot in said.values else []
    return " ".join(filter(None, line))
