"""Parses XML that declares no entities, so that nothing in it expands or is fetched."""

import io
from collections.abc import Iterator
from contextlib import suppress
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat


class DeclaresEntities(ValueError):
    """The document has declarations of its own, which no spreadsheet and no Moodle writes."""


class _RootReached(Exception):
    pass


def refuse_declarations(xml: bytes | str) -> None:
    """Raise DeclaresEntities if there are any. They can stand only before the root element."""

    def doctype(name: str, system: str | None, public: str | None, has_subset: int) -> None:
        if has_subset:
            raise DeclaresEntities

    def root(name: str, attributes: dict[str, str]) -> None:
        raise _RootReached

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = doctype
    parser.StartElementHandler = root
    with suppress(_RootReached):
        parser.Parse(xml, True)


def parse(xml: bytes | str) -> Element:
    """Return the root. Names come without their namespaces, which differ between writers."""
    refuse_declarations(xml)
    root = ElementTree.fromstring(xml)
    for element in root.iter():
        _drop_namespaces(element)
    return root


def stream(xml: bytes) -> Iterator[tuple[str, Element]]:
    """Yield "start" and "end" with each element, so that the caller can clear what it has read."""
    refuse_declarations(xml)
    for event, element in ElementTree.iterparse(io.BytesIO(xml), ("start", "end")):
        if event == "start":
            _drop_namespaces(element)
        yield event, element


def _drop_namespaces(element: Element) -> None:
    element.tag = element.tag.rpartition("}")[2]
    for name in element.keys():  # noqa: SIM118 (an element iterates over its children)
        if name[0] == "{":
            element.set(name.rpartition("}")[2], element.attrib.pop(name))
