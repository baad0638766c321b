"""Several stations in one layout. Each has a prefix, so that each can have a signal A."""

import re
from typing import Annotated, Literal

from pydantic import StringConstraints

from aspects.interlocking.layouts.schema import FORMATS
from quizzes.scenarios.stations.editor import names
from quizzes.scenarios.stations.editor.areas import Area, area_at
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import Edit, ElementId, RefusedError, element
from quizzes.scenarios.stations.editor.network import TRACK_GROUPS, Network

MAX_PREFIX = 12  # letters, of the 24 that a name may have
MAX_NAME = 24
FIRST_NAMES = ("Breza", "Jela", "Dren", "Tisa", "Orah", "Vrba", "Glog", "Bukva")  # invented places
_NUMBERED = ((("switches", "double_slips"), ""), *((("sections",), stem) for stem in "TUK"))


def listed(document: Document) -> dict[str, Entry]:
    """Return the stations by their prefix."""
    stations: dict[str, Entry] = document.data.get("stations", {})
    return stations


def prefix_of(document: Document, name: str) -> str | None:
    prefix, _, rest = name.partition(".")
    return prefix if rest and prefix in listed(document) else None


def label(document: Document, name: str) -> str:
    """Return what an element is called within its station: `A` for `Breza.A`."""
    return name.partition(".")[2] if prefix_of(document, name) else name


def section_of(document: Document, switch: str) -> str:
    """Return the usual name of a switch's section: `S1` for `1`, `Breza.S1` for `Breza.1`."""
    prefix = prefix_of(document, switch)
    return f"{prefix}.S{label(document, switch)}" if prefix else f"S{switch}"


def home_section(document: Document, group: str, name: str) -> str | None:
    """Return the section by which an element belongs to a station."""
    entry = document[group][name]
    if group == "sections":
        return name
    host = document["signals"].get(entry.get("post") or entry.get("for") or "", entry)
    section: str | None = host["between"][1] if "between" in host else entry.get("section")
    return section


def members(document: Document, area: Area) -> list[tuple[str, str]]:
    """Return the group and name of each element of an area, with its distant signals."""
    sections = area.sections
    return [
        (group, name)
        for group, name, _ in document.elements()
        if home_section(document, group, name) in sections
    ]


def area_prefix(document: Document, area: Area | None) -> str | None:
    """Return the prefix that the elements of an area have, if any of them has one."""
    own = members(document, area) if area and listed(document) else ()
    return next(filter(None, (prefix_of(document, name) for _, name in own)), None)


def free_name(document: Document, prefix: str | None, stem: str, bare: bool = False) -> str:
    """As `names.free_name`, within a station."""
    return names.free_name(document, f"{prefix}.{stem}"[:MAX_NAME] if prefix else stem, bare)


def _free_prefix(document: Document, station_name: str) -> str:
    stem = re.sub(r"\W", "", station_name)[:MAX_PREFIX] or "K"
    used = {name.partition(".")[0] for name in names.taken(document) if "." in name}
    used |= listed(document).keys()
    numbered = (f"{stem}{number}" for number in range(2, len(used) + 3))
    return next(prefix for prefix in (stem, *numbered) if prefix not in used)


def _rename_within(document: Document, group: str, name: str, prefix: str, own_name: str) -> None:
    section = document[group][name].get("section", "")
    follows = group in TRACK_GROUPS and section == section_of(document, name)
    new_name = free_name(document, prefix, own_name, bare=True)
    names.rename(document, group, name, new_name)
    if follows:
        wanted = "S" + new_name.partition(".")[2]
        names.redirect(document, {section: free_name(document, prefix, wanted, bare=True)})


def name_area(document: Document, area: Area, station_name: str = "") -> str:
    """Make an area a station of this name, or of an invented one, and return its prefix.

    Its track and signals take the prefix, and so does whatever had its former one.
    """
    former = area_prefix(document, area)
    if former and station_name in ("", listed(document)[former]["name"]):
        return former
    known = {station["name"] for station in listed(document).values()}
    unused = (name for name in FIRST_NAMES if name not in known)
    station_name = station_name or next(unused, f"Kolodvor {len(known) + 1}")
    prefix = _free_prefix(document, station_name)
    own = {name for group, name in members(document, area) if group in ("signals", *TRACK_GROUPS)}
    for group, name, _ in list(document.elements()):
        if group == "lines":
            continue
        if name in own or (former and prefix_of(document, name) == former):
            _rename_within(document, group, name, prefix, label(document, name))
    others = {key: station for key, station in listed(document).items() if key != former}
    document.data["stations"] = others | {prefix: {"name": station_name}}
    document.data["format"] = FORMATS[-1]
    return prefix


def count_from_one(document: Document, prefix: str) -> None:
    """Close the gaps that other stations have left in the numbers that the editor gave."""
    for groups, stem in _NUMBERED:
        pattern = re.compile(rf"{re.escape(prefix)}\.{stem}(\d+)([a-z]?)")
        found = [
            (int(match[1]), match[2], group, name)
            for group in groups
            for name in document[group]
            if (match := pattern.fullmatch(name))
        ]
        numbers = sorted({number for number, *_ in found})
        for number, letter, group, name in sorted(found):
            if (new_number := numbers.index(number) + 1) != number:
                _rename_within(document, group, name, prefix, f"{stem}{new_number}{letter}")


def full_name(document: Document, group: str, name: str, typed: str) -> tuple[str, str]:
    """Return an element's present name, and the one that it gets when the user types `typed`.

    If another station has an element so called, both become named stations. That renames their
    elements, and so the present name may be new too.
    """
    if not typed or prefix_of(document, typed):
        return name, typed
    network = Network(document)
    area = area_at(network, home_section(document, group, name) or "")
    prefix = prefix_of(document, name)
    if not prefix and typed != name and area:
        prefix = area_prefix(document, area)
        rivals = (key for key, other, _ in document.elements() if other == typed)
        rival = next(rivals, None)
        other_area = rival and area_at(network, home_section(document, rival, typed) or "")
        if other_area and other_area != area:
            entry = document[group][name]
            prefixes = {
                station: name_area(document, station)
                for station in sorted((area, other_area), key=lambda own: own.pieces[0].end("west"))
            }
            prefix = prefixes[area]
            name = next(key for key, other in document[group].items() if other is entry)
    return name, f"{prefix}.{typed}" if prefix else typed


class NameStation(Edit):
    """Name the station that an element is in."""

    type: Literal["name-station"] = "name-station"
    id: ElementId
    name: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=40)]

    def change(self, document: Document) -> None:
        group, name, _ = element(document, self.id)
        area = area_at(Network(document), home_section(document, group, name) or "")
        if area is None:
            raise RefusedError(
                f"{label(document, name)} je na otvorenoj pruzi, a ne u kolodvoru.",
                f"{label(document, name)} is on the open line, not in a station.",
            )
        name_area(document, area, self.name)
