"""The edits that put a thing from the palette beside the track, and slide it along."""

from typing import Annotated, Literal

from pydantic import Field

from aspects.catalogue.loader import load_catalogue
from aspects.drawing.adjustable import parameters
from aspects.interlocking.layout import Direction
from aspects.interlocking.layouts.schema import Point
from aspects.interlocking.systems import tables
from quizzes.scenarios.lineside import PLATFORM_LENGTH
from quizzes.scenarios.stations.editor import joints, names, stations
from quizzes.scenarios.stations.editor.areas import area_at
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import Edit, ElementId, RefusedError, element
from quizzes.scenarios.stations.editor.network import Network, Spot
from quizzes.scenarios.stations.editor.trackside import crossings, naming, signals
from quizzes.scenarios.stations.editor.trackside.course import Course, free_set_name, set_of
from quizzes.scenarios.stations.editor.trackside.distant_boards import add_board, carrying_boards
from quizzes.scenarios.stations.editor.trackside.palette import MARKER, SIGNALS, tools
from quizzes.scenarios.stations.editor.trackside.stretches import SLOW_SPEED

BESIDE = 0.15  # on the drawing: a drop further than this from the track is to one side of it


def _side_of(spot: Spot, at: Point) -> Literal["north", "south"] | None:
    if abs(at[1] - spot.point[1]) < BESIDE:
        return None
    return "south" if at[1] > spot.point[1] else "north"


def _likely_direction(document: Document, kind: str, at: Point) -> Direction:
    """Return the direction for which a sign at this place is most likely meant.

    A sign stands on the driver's right. On the track itself, the track decides.
    """
    network = Network(document)
    spot = network.locate(at)
    if side := _side_of(spot, at):
        on_right = document.data.get("signal_side", "right") == "right"
        return "east" if (side == "south") == on_right else "west"
    course = Course(document, spot.section)
    if len(allowed := crossings.directions(course, spot.section)) == 1 and kind != "exit":
        return allowed[0]
    here = course.place(spot.section, spot.offset)
    switches = [
        course.place(piece.section, piece.length // 2) for piece in course.pieces if not piece.plain
    ]
    return (
        "west"
        if min(switches, key=lambda place: abs(place - here), default=here) < here
        else "east"
    )


def _platform_place(spot: Spot, length: int) -> Entry:
    """Return a platform's keys, with its middle as near the spot as its section allows."""
    length = min(length, spot.piece.length)
    offset = min(max(spot.offset - length // 2, 0), spot.piece.length - length)
    return {"section": spot.section, "offset": offset, "length": length}


def mark_halt(document: Document, name: str) -> None:
    """Art. 62(8) and 63(3): a platform on the open line has its boards. Old ones are taken down."""
    for board in set_of(document, name):
        names.remove(document, "markers", board)
    platform = document["platforms"][name]
    course = Course(document, platform["section"])
    if course.network.pieces[platform["section"]].line:
        lineside = course.lineside(platform["section"])
        west = course.place(platform["section"], platform["offset"])
        lineside.stopping_places((west, west + platform["length"]))
        allowed = crossings.directions(course, platform["section"])
        course.put_up(
            name, (thing for thing in lineside.placed if thing.keys["direction"] in allowed)
        )


def _derailer_place(spot: Spot) -> Entry:
    if spot.piece.line or spot.piece.group == "double_slips":
        raise RefusedError(
            "Iskliznica ne može biti na otvorenoj pruzi ni na križnoj skretnici.",
            "A derailer cannot lie on the open line, or on a double slip.",
        )
    if spot.piece.plain:
        return {"section": spot.section, "offset": spot.offset}
    return {"section": spot.section, "leg": ("normal", "reverse")[spot.leg]}


def _reporting_place(document: Document, kind: str, at: Point, direction: Direction) -> Entry:
    spot = Network(document).locate(at, plain=True)
    subject = signals.subject_ahead(document, kind, spot, direction)
    if subject is None and kind == "control":
        raise RefusedError(
            "U tom smjeru nema prijelaza koji uključuje vlak.",
            "No crossing that the train works lies in that direction.",
        )
    if subject is None:
        raise RefusedError(
            "U tom smjeru nema glavnog signala. Najprije postavite njega.",
            "No main signal stands in that direction. Place that one first.",
        )
    keys = {"for": subject, "section": spot.section, "offset": spot.offset}
    return keys | {"direction": direction} if kind == "control" else keys


def _free_post(document: Document, point: Point, direction: Direction) -> str | None:
    """Return the exit signal at a joint, if it carries no shunting signal yet."""
    host = signals.guards(document).get((point, direction))
    carried = any(signal.get("post") == host for signal in document["signals"].values())
    return host if host and document["signals"][host]["kind"] == "exit" and not carried else None


def _guard_place(document: Document, kind: str, at: Point, direction: Direction) -> Entry:
    point = signals.joint_for(document, at)
    if kind == "shunting" and (host := _free_post(document, point, direction)):
        return {"post": host}
    return signals.guard_keys(document, kind, point, direction)


class Drop(Edit):
    """Put a tool of the palette at a place. Without a direction, the place suggests one."""

    type: Literal["drop"] = "drop"
    tool: Annotated[str, Field(max_length=100)]
    at: Point
    direction: Direction | None = None

    def change(self, document: Document) -> None:
        if self.tool not in tools() or tools()[self.tool].edit != "drop":
            raise RefusedError("Toga nema u paleti.", "The palette has no such thing.")
        network = Network(document)
        if self.tool in SIGNALS:
            self._signal(document)
        elif self.tool == "derailer":
            derailer = _derailer_place(network.locate(self.at))
            document["derailers"][names.free_name(document, "I")] = derailer
        elif self.tool.endswith("crossing") and not self.tool.startswith(MARKER):
            self._crossing(
                document, crossings.road_over(network, network.locate(self.at, plain=True))
            )
        else:
            self._along(document, network.locate(self.at, plain=True))

    def _direction(self, document: Document) -> Direction:
        return self.direction or _likely_direction(document, self.tool, self.at)

    def _signal(self, document: Document) -> None:
        kind, direction = self.tool, self._direction(document)
        if kind in signals.REPORTING:
            place = _reporting_place(document, kind, self.at, direction)
            keys = (
                {"kind": kind}
                if kind == "control"
                else signals.reporting_signal(document, kind, place["for"])
            )
            name = naming.reporting_name(document, kind, place["for"])
            document["signals"][name] = keys | place
            if kind == "distant":
                add_board(document, name)
            return
        place = _guard_place(document, kind, self.at, direction)
        behind, beyond = document["signals"].get(place.get("post", ""), place)["between"]
        network, keys = Network(document), {"kind": kind}
        if kind == "exit":
            keys["system"] = signals.system_towards(
                document, network, network.pieces[beyond], direction
            )
        prefix = stations.area_prefix(document, area_at(network, beyond))
        document["signals"][naming.signal_name(document, prefix, kind, direction, behind)] = (
            keys | place
        )

    def _crossing(self, document: Document, spots: list[Spot]) -> None:
        if self.tool == "open-crossing":  # art. 67(7): both ways, beside each track
            set_name = free_set_name(document, "OP")
            for spot in spots:
                course = Course(document, spot.section)
                lineside = course.lineside(spot.section)
                lineside.open_crossing(course.place(spot.section, spot.offset))
                course.put_up(set_name, lineside.placed)
            if not set_of(document, set_name):
                raise RefusedError(
                    "Kolosijek je prekratak: opomenice bi stajale izvan crteža.",
                    "The track is too short: the posts would stand outside the drawing.",
                )
            return
        name = names.free_name(document, "Z")
        crossing = document["crossings"][name] = {}
        crossings.lay_road(crossing, spots)
        if self.tool == "remote-crossing":
            crossing["operated_by"] = "train"
            crossings.equip(document, name, "remote")
        elif crossing.get("operated_by") == "train" and document["signals"]:
            crossings.equip(document, name)  # On bare track, placing the signals sees to it.

    def _along(self, document: Document, spot: Spot) -> None:
        place = {"section": spot.section, "offset": spot.offset}
        if self.tool == "platform":
            name = names.free_name(document, "PE")
            side = _side_of(spot, self.at) or "south"
            document["platforms"][name] = _platform_place(spot, PLATFORM_LENGTH) | {"side": side}
            mark_halt(document, name)
        elif self.tool == "turntable":
            document["turntables"][names.free_name(document, "OK")] = place
        else:
            entry = self.tool.removeprefix(MARKER)
            marker = {"entry": entry, **place, "direction": self._direction(document)}
            if has_speed(entry):
                marker["speed"] = SLOW_SPEED
            document["markers"][names.free_name(document, "OZ")] = marker


def has_speed(entry: str) -> bool:
    """Return whether a marker shows a speed, or begins a limit that needs one."""
    sign, duty = load_catalogue().entries.get(entry), tables().duties.get(entry)
    shown = sign is not None and "speed" in parameters(sign.forms[0].look)
    return shown or (duty is not None and duty.does == "limit")


class Slide(Edit):
    """Move what stands beside the track to another place. It keeps its name and its settings."""

    type: Literal["slide"] = "slide"
    id: ElementId
    to: Point
    direction: Direction | None = None  # it keeps the one that it has

    def change(self, document: Document) -> None:
        group, name, entry = element(document, self.id)
        network = Network(document)
        if group == "signals":
            with carrying_boards(document, name):
                self._signal(document, name, entry)
        elif group == "derailers":
            kept = {key: entry[key] for key in entry.keys() & {"old"}}
            document[group][name] = _derailer_place(network.locate(self.to)) | kept
        elif group == "crossings":
            spots = crossings.road_over(network, network.locate(self.to, plain=True))
            supervision = crossings.supervision_of(document, name)
            crossings.unequip(document, name)
            crossings.lay_road(entry, spots)
            if entry.get("operated_by") == "train" and (supervision or document["signals"]):
                crossings.equip(document, name, supervision or "control")
        elif group == "platforms":
            spot = network.locate(self.to, plain=True)
            entry |= _platform_place(spot, entry["length"])
            entry["side"] = _side_of(spot, self.to) or entry.get("side", "south")
            mark_halt(document, name)
        elif group in ("markers", "turntables"):
            spot = network.locate(self.to, plain=True)
            entry |= {"section": spot.section, "offset": spot.offset}
            if self.direction and group == "markers":
                entry["direction"] = self.direction
        else:
            raise RefusedError(
                f"{name} je dio kolosijeka i pomiče se s njim.",
                f"{name} is part of the track, and moves with it.",
            )

    def _signal(self, document: Document, name: str, entry: Entry) -> None:
        host = document["signals"].get(entry.get("post") or entry.get("for") or "", entry)
        meeting = Network(document).meeting(*host["between"]) if "between" in host else None
        direction = self.direction or entry.get("direction") or (meeting[1] if meeting else "east")
        if entry["kind"] in signals.REPORTING:
            entry |= _reporting_place(document, entry["kind"], self.to, direction)
            return
        entry.pop("between", None)
        entry.pop("post", None)
        entry |= _guard_place(document, entry["kind"], self.to, direction)
        if meeting:
            joints.remove_idle(document, [meeting[0]])
