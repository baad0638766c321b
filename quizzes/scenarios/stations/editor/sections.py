"""Split, join and resize plain sections. What stands along them stays where it is."""

from collections.abc import Iterator

from aspects.interlocking.layout import Direction, Point
from quizzes.scenarios.stations.editor import geometry, names
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.geometry import Path, as_path
from quizzes.scenarios.stations.editor.network import Network

MIN_LENGTH = 10  # metres, of a section, a platform or a curve
MIN_WIDTH = 0.05  # of a section on the drawing
MAX_LENGTH = 50_000
# While an edit runs, this key marks the sections that the editor may lay anew. See upkeep.py.
AUTOMATIC = "automatic"
ALONG = ("derailers", "crossings", "signals", "markers", "turntables", "platforms")


def standing_on(document: Document, section: str) -> Iterator[tuple[str, str, Entry]]:
    """Yield the group, name and entry of all that is placed in a section by an offset."""
    for group in ALONG:
        for name, entry in list(document[group].items()):
            if entry.get("section") == section:
                yield group, name, entry


def roads_across(document: Document, section: str) -> list[dict[str, int]]:
    """Return the key `across` of each crossing that has this section as a further track."""
    roads = (crossing.get("across", {}) for crossing in document["crossings"].values())
    return [across for across in roads if section in across]


def set_path(entry: Entry, path: Path) -> None:
    entry["points"] = [list(point) for point in path]


def split(document: Document, section: str, offset: int, new_name: str = "") -> tuple[str, str]:
    """Cut a plain section in two at an offset, and return the west and the east part.

    The longer part keeps the name. Both stay on the section's line, if it is on one.
    """
    entry = document["sections"][section]
    point = geometry.point_at(as_path(entry["points"]), offset / entry["length"])
    return split_at(document, section, point, offset, new_name)


def split_at(
    document: Document,
    section: str,
    point: Point,
    offset: int,
    new_name: str = "",
    keeps: Direction | None = None,
) -> tuple[str, str]:
    """As `split`, with the joint at a given point. `keeps` is the part that keeps the name."""
    entry = document["sections"][section]
    path, length = as_path(entry["points"]), entry["length"]
    room = min(point[0] - path[0][0], path[-1][0] - point[0])
    if room < MIN_WIDTH or not MIN_LENGTH <= offset <= length - MIN_LENGTH:
        raise RefusedError(
            f"To je preblizu kraju odsjeka {section}.",
            f"That is too near the end of section {section}.",
        )
    before = Network(document)
    new_name = new_name or names.part_name(document, section)
    keeps = keeps or ("west" if 2 * offset >= length else "east")
    west, east = (section, new_name) if keeps == "west" else (new_name, section)
    parts = zip((west, east), geometry.cut(path, point), (0, offset), (offset, length), strict=True)
    for name, part_path, start, end in parts:
        part = {**entry, "length": end - start}
        set_path(part, part_path)
        if part.get("buffer") == ("east" if name == west else "west"):
            del part["buffer"]
        curves = [clip(curve, start, end) for curve in part.pop("curves", ())]
        if any(curves):
            part["curves"] = [curve for curve in curves if curve]
        document["sections"][name] = part
    _share_things(document, section, (west, east), offset, length)
    _share_names(document, before, section, (west, east))
    _share_intersections(document, before, section, (west, east), point)
    return west, east


def divide(document: Document, section: str, point: Point) -> tuple[str, str]:
    """Split a section at a point of the drawing, lengthening it if it has too few metres."""
    entry = document["sections"][section]
    if entry["length"] < 2 * MIN_LENGTH:
        set_length(document, section, 2 * MIN_LENGTH)
    _, share = geometry.nearest(as_path(entry["points"]), point)
    offset = min(max(round(share * entry["length"]), MIN_LENGTH), entry["length"] - MIN_LENGTH)
    return split_at(document, section, point, offset)


def clip(stretch: Entry, start: int, end: int) -> Entry | None:
    """Return the part of a platform or curve between two offsets, counted from the first."""
    first = max(stretch["offset"], start)
    last = min(stretch["offset"] + stretch["length"], end)
    if last - first < MIN_LENGTH:
        return None
    return {**stretch, "offset": first - start, "length": last - first}


def _share_things(
    document: Document, section: str, parts: tuple[str, str], offset: int, length: int
) -> None:
    west, east = parts

    def placed(old: int) -> tuple[str, int]:
        return (west, old) if old <= offset else (east, old - offset)

    for group, name, entry in list(standing_on(document, section)):
        if group != "platforms":
            entry["section"], entry["offset"] = placed(entry.get("offset", round(length / 2)))
            continue
        halves = ((west, clip(entry, 0, offset)), (east, clip(entry, offset, length)))
        kept = [half | {"section": part} for part, half in halves if half]
        if not kept:
            raise RefusedError(
                f"Na tom je mjestu peron {name}, prekratak da bi se podijelio.",
                f"Platform {name} lies there, and is too short to be divided.",
            )
        document[group][name] = kept[0]
        for half in kept[1:]:
            document[group][names.free_name(document, "PE")] = half
    for across in roads_across(document, section):
        part, across_offset = placed(across.pop(section))
        across[part] = across_offset


def _share_names(document: Document, before: Network, section: str, parts: tuple[str, str]) -> None:
    """Give each mention of a section that was split to the part, or parts, that it is about."""
    west, east = parts
    heading = {}
    for name, signal in document["signals"].items():
        if "between" in signal and (meeting := before.meeting(*signal["between"])):
            heading[name] = meeting[1]
            touching = (east, west) if meeting[1] == "east" else (west, east)
            pairs = zip(signal["between"], touching, strict=True)
            signal["between"] = [part if old == section else old for old, part in pairs]
    for line in document["lines"].values():
        line["sections"] = _replaced(line["sections"], section, parts)
    for row in document.data["routes"]:
        start = document["signals"].get(row["start"], {}).get("post", row["start"])
        in_order = parts if heading.get(start) == "east" else (east, west)
        if row["target"] == section and section not in document["lines"]:
            row["target"] = in_order[-1]
        if "overlap" in row:
            row["overlap"] = _replaced(row["overlap"], section, in_order)
        if section in row.get("flank", {}):
            row["flank"] |= dict.fromkeys(parts, row["flank"][section])


def _share_intersections(
    document: Document, before: Network, section: str, parts: tuple[str, str], joint: Point
) -> None:
    for group in ("diamonds", "flyovers"):
        for entry in document[group].values():
            pair = crossing_pair(entry)
            if section not in pair:
                continue
            points = [found.point for found in before.intersections() if found.sections == {*pair}]
            part = parts[0] if points and points[0][0] <= joint[0] else parts[1]
            set_crossing_pair(entry, [part if name == section else name for name in pair])


def crossing_pair(entry: Entry) -> list[str]:
    """Return the two sections of a diamond, or of a flyover with the upper one first."""
    return entry.get("sections") or [entry["over"], entry["under"]]


def set_crossing_pair(entry: Entry, pair: list[str]) -> None:
    if "sections" in entry:
        entry["sections"] = pair
    else:
        entry.update(over=pair[0], under=pair[1])


def _replaced(listed: list[str], section: str, parts: tuple[str, str]) -> list[str]:
    return [new for name in listed for new in (parts if name == section else (name,))]


def join(document: Document, west: str, east: str) -> str:
    """Make one section of two plain ones that meet. Return its name, which is the longer one's."""
    first, second = document["sections"][west], document["sections"][east]
    shift = first["length"]
    east_stays = (not second.get(AUTOMATIC), second["length"]) > (not first.get(AUTOMATIC), shift)
    kept, gone = (east, west) if east_stays else (west, east)
    for section in (west, east):
        for _, _, thing in standing_on(document, section):
            middle = round(document["sections"][section]["length"] / 2)
            thing["offset"] = thing.get("offset", middle) + (shift if section == east else 0)
    for across in roads_across(document, east):
        across[east] += shift
    joined = {**document["sections"][kept], "length": shift + second["length"]}
    set_path(joined, geometry.straightened(as_path(first["points"] + second["points"][1:])))
    curves = [curve | {"offset": curve["offset"] + shift} for curve in second.get("curves", ())]
    if curves := first.get("curves", []) + curves:
        joined["curves"] = curves
    if buffer := first.get("buffer") or second.get("buffer"):
        joined["buffer"] = buffer
    document["sections"][kept] = joined
    del document["sections"][gone]
    names.redirect(document, {gone: kept})
    for line in document["lines"].values():
        line["sections"] = list(dict.fromkeys(line["sections"]))
    _join_platforms(document, kept, shift)
    return kept


def _join_platforms(document: Document, section: str, joint: int) -> None:
    platforms = document["platforms"]
    along = {name: entry for name, entry in platforms.items() if entry["section"] == section}
    for west in along.values():
        for name, east in along.items():
            meet = west["offset"] + west["length"] == joint == east["offset"]
            if meet and name in platforms and west.get("side") == east.get("side"):
                west["length"] += platforms.pop(name)["length"]


def set_length(document: Document, section: str, length: int) -> None:
    """Give a section, plain or not, another length. Things keep their place on the drawing."""
    piece = Network(document).pieces[section]
    entry = document[piece.group][piece.name]
    scale = length / entry["length"]
    entry["length"] = length
    things = [thing for _, _, thing in standing_on(document, section)]
    for thing in (*things, *entry.get("curves", ())):
        if "offset" in thing:
            thing["offset"] = round(thing["offset"] * scale)
        if "length" in thing:
            thing["length"] = min(max(round(thing["length"] * scale), MIN_LENGTH), length)
            thing["offset"] = min(thing["offset"], length - thing["length"])
    for across in roads_across(document, section):
        across[section] = round(across[section] * scale)
