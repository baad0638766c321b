"""A layout file as plain values that an edit can change. It may be unfinished, and not load."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from aspects.interlocking import Layout, read_layout
from aspects.interlocking.decoding import decode
from aspects.interlocking.layouts.document import read_document
from aspects.interlocking.layouts.problems import Problems
from aspects.interlocking.layouts.schema import FORMATS, GROUPS, validate

Entry = dict[str, Any]  # an element's keys, as docs/layout-format.md lists them

_BARE_WORD = re.compile(r"\w[\w.-]*\Z")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
# The schema wants a section, and a new drawing has none yet.
_STAND_IN = {"S": {"length": "10", "points": [["0", "0"], ["1", "0"]]}}


@dataclass
class Document:
    """`data` has the file's keys, with numbers as numbers. Every group is there, even if empty.

    `text` is the file as it was opened, comments and all. A copy, made to be changed, has none.
    """

    data: dict[str, Any]
    text: str | None = None

    @classmethod
    def blank(cls, name: str) -> "Document":
        """Return a drawing with no track yet."""
        head = {"format": FORMATS[-1], "name": name, "speed": 100, "braking_distance": "1000"}
        return cls(_checked(head, Problems({})))

    @classmethod
    def read(cls, source: bytes | str) -> "Document":
        """Open a file. Raises LayoutError if a key or value is not one that the format allows."""
        values, lines = read_document(source)
        return cls(_checked(values, Problems(lines)), decode(source))

    def __getitem__(self, group: str) -> dict[str, Entry]:
        """Return a group's elements by name, as in `document["signals"]["A"]`."""
        elements: dict[str, Entry] = self.data[group]
        return elements

    def elements(self) -> Iterator[tuple[str, str, Entry]]:
        """Yield the group, name and entry of every element."""
        for group in GROUPS:
            for name, entry in self[group].items():
                yield group, name, entry

    def copy(self) -> "Document":
        return Document(json.loads(json.dumps(self.data)))

    def checked(self) -> "Document":
        """Return a copy with its values in their usual form. Raises LayoutError for a bad one."""
        return Document(_checked(self.data, Problems({})))

    def source(self) -> str:
        """Return the layout file, with an element a line."""
        if self.text is not None:
            return self.text
        head = [key for key in self.data if key not in (*GROUPS, "routes")]
        lines = [f"{key}: {_yaml(self.data[key])}" for key in head]
        for group in GROUPS:
            if self[group]:
                lines += ["", f"{group}:"]
                lines += [f"  {name}: {_yaml(entry)}" for name, entry in self[group].items()]
        if self.data["routes"]:
            lines += ["", "routes:", *(f"  - {_yaml(row)}" for row in self.data["routes"])]
        return "\n".join(lines) + "\n"

    def layout(self) -> Layout:
        """Return what the engine makes of the file. Raises LayoutError if it does not load."""
        return read_layout(self.source())


def _checked(values: object, problems: Problems) -> dict[str, Any]:
    trackless = isinstance(values, dict) and not values.get("sections")
    if isinstance(values, dict):
        # Format 1 is refused for even an empty group that came later.
        values = {key: value for key, value in values.items() if value or key not in GROUPS}
        if trackless:
            values["sections"] = _STAND_IN
    file = validate(values, problems)
    data: dict[str, Any] = _plain(file.model_dump(by_alias=True, exclude_unset=True))
    if trackless:
        data["sections"] = {}
    for group in GROUPS:
        data.setdefault(group, {})
    data.setdefault("routes", [])
    return data


def _plain(value: Any) -> Any:
    """Return a value with lists for tuples, whole numbers as integers, and no empty keys."""
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return value


def _yaml(value: object) -> str:
    """Return a value on one line. The reader takes every value as text, so few need quotes.

    PyYAML's writer would take most of the time that an edit has.
    """
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_yaml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_yaml, value)) + "]"
    if isinstance(value, str) and _BARE_WORD.match(value):
        return value
    quoted = json.dumps(value, ensure_ascii=False)
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", quoted)
