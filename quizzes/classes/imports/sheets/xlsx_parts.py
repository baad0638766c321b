"""Follows the links between the parts of an XLSX file, down to its pictures."""

import posixpath
from collections.abc import Mapping
from xml.etree.ElementTree import Element

from quizzes.classes.imports import safe_xml
from quizzes.classes.imports.sheets.archive import Archive
from quizzes.classes.imports.sheets.grid import Sheet

EMU_A_POINT = 12_700
USUAL_ROW_POINTS = 15


class Relations:
    """The parts that one part points to. Nothing outside the archive is ever opened."""

    def __init__(self, archive: Archive, path: str) -> None:
        folder, name = posixpath.split(path)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        self.paths: dict[str, str] = {}
        self._kinds: dict[str, str] = {}
        for entry in safe_xml.parse(archive.xml(listing)) if listing in archive else ():
            target = posixpath.normpath(posixpath.join(folder, entry.attrib["Target"])).lstrip("/")
            self.paths[entry.attrib["Id"]] = target
            if target in archive:
                self._kinds[target] = entry.attrib["Type"].rpartition("/")[2]

    def of_kind(self, kind: str) -> list[str]:
        return [path for path, its_kind in self._kinds.items() if its_kind == kind]


def paste_drawing(sheet: Sheet, archive: Archive, path: str, heights: Mapping[int, float]) -> None:
    """Put the pictures that float over a sheet into its cells."""
    relations = Relations(archive, path)
    for anchor in safe_xml.parse(archive.xml(path)):
        corner = anchor.find(".//from")
        for picture in anchor.iter("pic"):
            blip = picture.find("blipFill/blip")
            if corner is None or blip is None:
                sheet.loose_pictures += 1
                continue
            content = archive.picture(relations.paths.get(blip.get("embed", ""), ""))
            top, bottom = _extent(anchor, corner, heights)
            column = int(corner.findtext("col", "0")) + 1
            sheet.paste(content, column, top, bottom, _is_altered(picture))


def _extent(anchor: Element, corner: Element, heights: Mapping[int, float]) -> tuple[float, float]:
    """Return where the picture begins and ends, in rows."""

    def level(marker: Element, lower_by: int = 0) -> float:
        row = int(marker.findtext("row", "0")) + 1
        points = (int(marker.findtext("rowOff", "0")) + lower_by) / EMU_A_POINT
        height = heights.get(row) or USUAL_ROW_POINTS
        if points <= height:
            return row + points / height
        return row + 1 + (points - height) / (heights.get(row + 1) or USUAL_ROW_POINTS)

    if (end := anchor.find("to")) is not None:
        return level(corner), level(end)
    size = anchor.find("ext")
    return level(corner), level(corner, 0 if size is None else int(size.get("cy", 0)))


def _is_altered(picture: Element) -> bool:
    changes = [*picture.iterfind("blipFill/srcRect"), *picture.iterfind("spPr/xfrm")]
    return any(value not in ("0", "false") for entry in changes for value in entry.attrib.values())


def pictures_in_cells(archive: Archive, relations: Relations) -> dict[str, bytes]:
    """Return the pictures of Excel's "Place in Cell", by the `vm` attribute of their cells."""
    kinds = ("sheetMetadata", "rdRichValue", "rdRichValueStructure", "richValueRel")
    paths = [path for kind in kinds for path in relations.of_kind(kind)[:1]]
    if len(paths) < len(kinds):
        return {}
    metadata, values, structures, links = (safe_xml.parse(archive.xml(path)) for path in paths)
    targets = Relations(archive, paths[-1]).paths
    blocks = metadata.findall("futureMetadata[@name='XLRICHVALUE']/bk//rvb")
    key_places = [{key.get("n"): at for at, key in enumerate(entry)} for entry in structures]
    pictures = {}
    for number, record in enumerate(metadata.findall("valueMetadata/bk/rc"), 1):
        value = values[int(blocks[int(record.attrib["v"])].attrib["i"])]
        place = key_places[int(value.attrib["s"])].get("_rvRel:LocalImageIdentifier")
        if place is not None:
            link = links[int(value[place].text or 0)]
            pictures[str(number)] = archive.picture(targets[link.attrib["id"]])
    return pictures
