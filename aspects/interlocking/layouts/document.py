"""Read YAML strictly: plain text values, no aliases, and the line of everything."""

from collections.abc import Iterator
from typing import NoReturn

import yaml

from aspects.interlocking.decoding import UndecodableError, decode
from aspects.interlocking.layouts.problems import LayoutError, Place, Problem
from aspects.interlocking.systems import LOADER
from aspects.text import Text

MAX_BYTES = 1_000_000
MAX_DEPTH = 8
MAX_VALUES = 100_000


def _refuse(line: int | None, hr: str, en: str) -> NoReturn:
    raise LayoutError([Problem(line, None, Text(hr, en))])


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


class _Reader:
    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self.events = events
        self.lines: dict[Place, int] = {}

    def value(self, event: yaml.Event, place: Place) -> object:
        line = _line(event)
        self.lines.setdefault(place, line)
        if getattr(event, "anchor", None) or getattr(event, "tag", None):
            _refuse(
                line,
                "YAML-ova sidra (&), aliasi (*) i oznake (!) nisu dopušteni. Ispišite vrijednost.",
                "YAML anchors (&), aliases (*) and tags (!) are not allowed. Write the value out.",
            )
        if len(place) > MAX_DEPTH:
            _refuse(line, "Vrijednosti su preduboko ugniježđene.", "Values are nested too deeply.")
        if len(self.lines) > MAX_VALUES:
            _refuse(
                line,
                "Datoteka ima više od 100 000 vrijednosti.",
                "The file has more than 100,000 values.",
            )
        if isinstance(event, yaml.ScalarEvent):
            return event.value
        if isinstance(event, yaml.SequenceStartEvent):
            items: list[object] = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                items.append(self.value(item, (*place, len(items))))
            return items
        return self.mapping(place)

    def mapping(self, place: Place) -> dict[str, object]:
        found: dict[str, object] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = _line(event)
            if not isinstance(event, yaml.ScalarEvent):
                _refuse(line, "Ključ mora biti običan tekst.", "A key must be plain text.")
            key = event.value
            if key in found:
                first = self.lines[(*place, key)]
                _refuse(
                    line,
                    f"Ključ »{key[:40]}« već je naveden u retku {first}.",
                    f"The key ‘{key[:40]}’ is already given on line {first}.",
                )
            self.lines[(*place, key)] = line
            found[key] = self.value(next(self.events), (*place, key))
        return found


def read_document(data: bytes | str) -> tuple[object, dict[Place, int]]:
    """Nested dicts, lists and strings, and the line on which each stands."""
    if len(data) > MAX_BYTES or (
        isinstance(data, str) and len(data.encode(errors="replace")) > MAX_BYTES
    ):
        _refuse(None, "Datoteka je veća od 1 MB.", "The file is larger than 1 MB.")
    try:
        text = decode(data)
    except UndecodableError as error:
        _refuse(error.line, error.text.hr, error.text.en)
    if unprintable := yaml.reader.Reader.NON_PRINTABLE.search(text):
        _refuse(
            text.count("\n", 0, unprintable.start()) + 1,
            "Redak sadrži kontrolni znak. Je li to tekstualna datoteka?",
            "The line holds a control character. Is this a text file?",
        )
    reader = _Reader(yaml.parse(text, LOADER))
    try:
        next(reader.events)
        if isinstance(next(reader.events), yaml.StreamEndEvent):
            _refuse(1, "Datoteka je prazna.", "The file is empty.")
        document = reader.value(next(reader.events), ())
        next(reader.events)
        if not isinstance(extra := next(reader.events), yaml.StreamEndEvent):
            _refuse(
                _line(extra),
                "Datoteka smije imati samo jedan YAML dokument.",
                "The file may hold only one YAML document.",
            )
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        opened = error.context_mark.line + 1 if error.context_mark else line
        _refuse(
            line,
            f"Neispravan YAML. Provjerite uvlake (razmaci, bez tabulatora), zagrade i navodnike "
            f"od retka {opened}.",
            f"Invalid YAML ({error.problem}). Check the indentation (spaces, no tabs), brackets "
            f"and quotes from line {opened}.",
        )
    return document, reader.lines
