"""A draft's items, conditions and commands in plain words."""

from typing import NamedTuple

from aspects.text import Text
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.conditions import describe, parse_condition
from quizzes.scenarios.wording import worded


class Card(NamedTuple):
    """What a list shows of an item."""

    title: Text
    when: Text | None  # None if it has no conditions, or if they are its title
    details: tuple[Text, ...] = ()


def element(script: Script, name: str) -> Text:
    """Return what an instructor calls a section, signal, switch, crossing, marker or line."""
    return Text(name, name)


def conditions(script: Script, lines: list[str]) -> Text:
    """Return them as one sentence. Raises CommandError."""
    return describe([parse_condition(script.names, line) for line in lines], script.sign_names)


def command(script: Script, line: str) -> Text:
    """Return an event's command, or an action of a recording."""
    return Text(worded(line, "hr"), worded(line, "en"))


def card(script: Script, key: str) -> Card:
    """Return the words for the item with a key such as `events.2`."""
    group, _, number = key.partition(".")
    item = getattr(script.file, group)[int(number) - 1]
    when = conditions(script, item.when) if item.when else None
    if group == "trains":
        return Card(Text(f"Vlak {item.name}", f"Train {item.name}"), when)
    if group == "events" and item.do:
        return Card(command(script, item.do[0]), when)
    own = getattr(item, "text", None) or getattr(item, "prompt", None) or getattr(item, "say", None)
    return Card(own.text, when) if own else Card(when or Text("", ""), None)
