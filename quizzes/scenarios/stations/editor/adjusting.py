"""The edits that overrule what the editor chose: names, lengths, joints, lines and diamonds."""

from math import dist
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter, ValidationError

from aspects.interlocking.layouts import schema
from quizzes.scenarios.stations.editor import (
    geometry,
    joints,
    junctions,
    lines,
    names,
    sections,
    stations,
)
from quizzes.scenarios.stations.editor.deleting import make_plain
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.drawing import check_clearance
from quizzes.scenarios.stations.editor.edit import Edit, ElementId, RefusedError, element
from quizzes.scenarios.stations.editor.network import REACH, Intersection, Network, Piece
from quizzes.scenarios.stations.editor.trackside.course import rename_set
from quizzes.scenarios.stations.editor.upkeep import upkeep


def _piece(document: Document, element_id: str) -> Piece:
    _, name, _ = element(document, element_id)
    for piece in Network(document).pieces.values():
        if piece.id == element_id:
            return piece
    raise RefusedError(
        f"{name} nije ni odsjek ni skretnica.", f"{name} is neither a section nor a switch."
    )


class Rename(Edit):
    """Rename any element. Switch 3's section S3 follows it."""

    type: Literal["rename"] = "rename"
    id: ElementId
    name: Annotated[str, Field(max_length=200)]

    def change(self, document: Document) -> None:
        group, old_name, entry = element(document, self.id)
        old_name, name = stations.full_name(document, group, old_name, self.name.strip())
        if name == old_name:
            return
        claimed = [name, f"{name}a", f"{name}b"] if group == "double_slips" else [name]
        if not all(map(_is_name, claimed)):
            raise RefusedError(
                "Naziv može imati do 24 slova, znamenke, točke ili podvlake, bez razmaka.",
                "A name has up to 24 letters, digits, dots or underscores, and no spaces.",
            )
        taken = names.taken(document)
        if not taken.isdisjoint(claimed):
            raise RefusedError(
                f"Naziv {self.name} već nosi drugi element.",
                f"Another element already has the name {self.name}.",
            )
        names.rename(document, group, old_name, name)
        if group in ("crossings", "platforms"):
            rename_set(document, old_name, name)
        old_section, section = (stations.section_of(document, own) for own in (old_name, name))
        follows = group in ("switches", "double_slips") and entry["section"] == old_section
        if follows and section not in taken and _is_name(section):
            names.redirect(document, {old_section: section})


def _is_name(text: str) -> bool:
    try:
        TypeAdapter(schema.Name).validate_python(text)
    except ValidationError:
        return False
    return True


class SetLength(Edit):
    """Set the metres of a section, switch or slip."""

    type: Literal["length"] = "length"
    id: ElementId
    length: schema.Length

    def change(self, document: Document) -> None:
        sections.set_length(document, _piece(document, self.id).section, self.length)


class SetSpeed(Edit):
    """Set the speed of a line, over a switch's or slip's curve, or with no id of the station."""

    type: Literal["speed"] = "speed"
    id: ElementId | None = None
    speed: schema.Speed

    def change(self, document: Document) -> None:
        if self.id is None:
            document.data["speed"] = self.speed
            return
        group, name, entry = element(document, self.id)
        if group == "sections" and (line := _piece(document, self.id).line):
            entry = document["lines"][line]
        elif group not in ("lines", "switches", "double_slips"):
            raise RefusedError(
                f"{name} nema svoju brzinu. Imaju je pruge, skretnice i kolodvor u cjelini.",
                f"{name} has no speed of its own. Lines, switches and the whole station have one.",
            )
        entry["speed"] = self.speed


class AddJoint(Edit):
    """Divide a section in two."""

    type: Literal["joint"] = "joint"
    at: schema.Point

    def change(self, document: Document) -> None:
        spot = Network(document).locate(self.at, plain=True)
        sections.split_at(document, spot.section, spot.point, spot.offset)


class RemoveJoint(Edit):
    """Make one section of two."""

    type: Literal["unjoint"] = "unjoint"
    at: schema.Point

    def change(self, document: Document) -> None:
        network = Network(document)
        joint = network.joint_near(self.at)
        if joint is None:
            raise RefusedError("Ondje nema spoja odsjeka.", "There is no joint there.")
        if reason := joints.why_needed(document, network, joint.point):
            raise RefusedError(reason.hr, reason.en)
        joints.remove_idle(document, [joint.point])


class SetEnd(Edit):
    """End a track at a buffer, or let it lead on as a line."""

    type: Literal["end"] = "end"
    at: schema.Point
    kind: Literal["line", "buffer"]

    def change(self, document: Document) -> None:
        ends = [end for end in Network(document).free_ends() if dist(end[2], self.at) <= REACH]
        if not ends:
            raise RefusedError("Ondje nije kraj kolosijeka.", "No track ends there.")
        piece, side, _ = min(ends, key=lambda end: dist(end[2], self.at))
        if not piece.plain:
            raise RefusedError(
                f"Najprije nacrtajte kolosijek od skretnice {piece.name}.",
                f"First draw some track from switch {piece.name}.",
            )
        with upkeep(document):
            entry = document["sections"][piece.name]
            if self.kind == "line":
                lines.put_on_line(document, piece.name)
            elif sections.AUTOMATIC in entry:
                entry["buffer"] = side
            else:
                lines.take_off_line(document, piece.name)


class SetLine(Edit):
    """Make a section open line, or station track."""

    type: Literal["line"] = "line"
    id: ElementId
    open: bool

    def change(self, document: Document) -> None:
        piece = _piece(document, self.id)
        if not piece.plain:
            raise RefusedError(
                "Skretnica ne može biti dio otvorene pruge.",
                "A switch cannot be part of the open line.",
            )
        if self.open == bool(piece.line):
            return
        with upkeep(document):
            document["sections"][piece.name].pop(sections.AUTOMATIC, None)
            (lines.put_on_line if self.open else lines.take_off_line)(document, piece.name)


class SwapLegs(Edit):
    """Make a switch's other leg the normal one, which has no speed limit."""

    type: Literal["swap-legs"] = "swap-legs"
    id: ElementId

    def change(self, document: Document) -> None:
        before = Network(document)
        group, name, entry = element(document, self.id)
        if group not in ("switches", "double_slips"):
            raise RefusedError(f"{name} nije skretnica.", f"{name} is not a switch.")
        first, second = ("normal", "reverse") if group == "switches" else ("main", "side")
        entry[first], entry[second] = entry[second], entry[first]
        other = {"normal": "reverse", "reverse": "normal"}
        for _, _, derailer in sections.standing_on(document, entry["section"]):
            if "leg" in derailer:
                derailer["leg"] = other[derailer["leg"]]
        halves = (name,) if group == "switches" else (f"{name}a", f"{name}b")
        for row in document.data["routes"]:
            for half in halves:
                if row.get("flank", {}).get(half) in other:
                    row["flank"][half] = other[row["flank"][half]]
        if not all(map(geometry.runs_east, _piece(document, self.id).paths)):
            raise RefusedError(
                f"Krakovi skretnice {name} previše se razlikuju duljinom da bi se zamijenili.",
                f"The legs of switch {name} differ too much in length to be swapped.",
            )
        check_clearance(document, before)


class SetIntersection(Edit):
    """Choose what lies where two tracks cross. Choosing a flyover again swaps its levels."""

    type: Literal["intersection"] = "intersection"
    at: schema.Point
    kind: Literal["diamond", "slip", "flyover"]

    def change(self, document: Document) -> None:
        before = Network(document)
        slips = [piece for piece in before.pieces.values() if piece.group == "double_slips"]
        points = [piece.heart for piece in slips] + [x.point for x in before.intersections()]
        point = min(points, key=lambda point: dist(point, self.at), default=None)
        if point is None or dist(point, self.at) > REACH:
            raise RefusedError("Ondje se kolosijeci ne sijeku.", "No tracks cross there.")
        slip = next((piece for piece in slips if piece.heart == point), None)
        if slip and self.kind == "slip":
            return
        with upkeep(document):
            if slip:
                joints.remove_idle(document, make_plain(document, {slip: list(slip.paths)}))
            crossed = Network(document).intersections()
            found = min(crossed, key=lambda found: dist(found.point, point), default=None)
            if found is None:
                raise RefusedError("Ondje se kolosijeci ne sijeku.", "No tracks cross there.")
            self._make(document, found)
        check_clearance(document, before)

    def _make(self, document: Document, found: Intersection) -> None:
        # The track that slants is the likelier to pass over.
        over, under = sorted(found.pieces, key=lambda p: p.end("west")[1] == p.end("east")[1])
        levels = {"over": over.section, "under": under.section}
        name = names.free_name(document, "N")
        for group in ("flyovers",) if self.kind == "diamond" else ("flyovers", "diamonds"):
            for listed, entry in list(document[group].items()):
                pair = sections.crossing_pair(entry)
                if set(pair) == found.sections:
                    del document[group][listed]
                    name, levels = listed, {"over": pair[1], "under": pair[0]}
        if self.kind == "flyover":
            document["flyovers"][name] = levels
        elif self.kind == "slip":
            junctions.prepare(document, found.point)
            junctions.connect(document, found.point)
