"""Build sections, switches, derailers and lines from a layout file, and check that they join."""

from dataclasses import replace
from itertools import pairwise

from aspects.interlocking.layout import (
    SIDES,
    Direction,
    Leg,
    Line,
    Point,
    Section,
    Switch,
    opposite,
)
from aspects.interlocking.layouts.problems import Place, Problems
from aspects.interlocking.layouts.schema import DerailerEntry, LayoutFile, SlipEntry, SwitchEntry


def _between(a: Point, b: Point, share: float) -> Point:
    return round(a[0] + (b[0] - a[0]) * share, 3), round(a[1] + (b[1] - a[1]) * share, 3)


class Track:
    def __init__(self, file: LayoutFile, problems: Problems) -> None:
        self.file, self.problems = file, problems
        self.sections: dict[str, Section] = {}
        self.switches: dict[str, Switch] = {}
        self.lines: dict[str, Line] = {}
        self.places: dict[str, Place] = {}
        self.ends: dict[tuple[Point, Direction], str] = {}
        self._claim_names()
        problems.stop_if_any()
        for name, entry in file.sections.items():
            leg = Leg(name, 0, tuple(entry.points))
            self._add(Section(name, entry.length, (leg,), entry.buffer))
        for name, switch in file.switches.items():
            self._add_switch(name, switch)
        for name, slip in file.double_slips.items():
            self._add_slip(name, slip)
        problems.stop_if_any()
        for name, derailer in file.derailers.items():
            self._add_derailer(name, derailer)
        for name in file.lines:
            self._add_line(name)
        problems.stop_if_any()
        self._check_ends()
        problems.stop_if_any()

    def _claim_names(self) -> None:
        file = self.file
        claims: list[tuple[str, Place]] = []
        for group in ("sections", "switches", "derailers", "crossings", "signals", "markers"):
            claims += [(name, (group, name)) for name in getattr(file, group)]
        claims += [(name, ("platforms", name)) for name in file.platforms]
        for group in ("diamonds", "flyovers"):
            claims += [(name, (group, name)) for name in getattr(file, group)]
        claims += [(name, ("turntables", name)) for name in file.turntables]
        claims += [(e.section, ("switches", name)) for name, e in file.switches.items()]
        for name, slip in file.double_slips.items():
            claims += [(n, ("double_slips", name)) for n in (slip.section, f"{name}a", f"{name}b")]
        claims += [(n, ("lines", n)) for n, line in file.lines.items() if n not in line.sections]
        for name, place in claims:
            if name in self.places:
                line = self.problems.lines[self.places[name]]
                self.problems.add(
                    place,
                    f"Naziv {name} već nosi element u retku {line}.",
                    f"The name {name} is taken by the element on line {line}.",
                )
            self.places.setdefault(name, place)

    def _add(self, section: Section) -> None:
        place = self.places[section.name]
        self.sections[section.name] = section
        for leg in section.legs:
            if any(b[0] - a[0] < 0.01 for a, b in pairwise(leg.points)):
                self.problems.add(
                    place,
                    "Kolosijek se crta od zapada prema istoku: x mora rasti od točke do točke. "
                    "Petlje nisu moguće.",
                    "Track is drawn from west to east: x must grow from point to point. "
                    "Loops are not possible.",
                )
                return
            for side in SIDES:
                other = self.ends.setdefault((leg.end(side), side), section.name)
                if other != section.name:
                    self.problems.add(
                        place,
                        f"U istoj točki s iste strane završava i odsjek {other}. "
                        "Kolosijeci se spajaju samo skretnicom.",
                        f"Section {other} ends at the same point from the same side. "
                        "Tracks join only at a switch.",
                    )

    def _limit(self, speed: int) -> int | None:
        return speed if speed < self.file.speed else None

    def _add_switch(self, name: str, entry: SwitchEntry) -> None:
        eastward = entry.tip[0] < entry.normal[0]
        if entry.normal == entry.reverse:
            self.problems.add(
                ("switches", name),
                "Oba kraka skretnice završavaju u istoj točki.",
                "Both legs of the switch end at the same point.",
            )
        heart = _between(entry.tip, entry.normal, 1 / 3)
        legs = []
        for index, (position, end) in enumerate(
            (("normal", entry.normal), ("reverse", entry.reverse))
        ):
            points = (entry.tip, heart, end) if eastward else (end, heart, entry.tip)
            speed = self._limit(entry.speed) if index else None
            legs.append(Leg(entry.section, index, points, ((name, position),), speed=speed))
        self._add(Section(entry.section, entry.length, tuple(legs)))
        self.switches[name] = Switch(name, "switch", entry.section, heart)

    def _add_slip(self, name: str, entry: SlipEntry) -> None:
        if len({*entry.main, *entry.side}) < 4:
            self.problems.add(
                ("double_slips", name),
                "Križna skretnica mora imati četiri različita kraja.",
                "A double slip needs four different ends.",
            )
        heart = _between(*entry.main, 1 / 2)
        tracks = {"normal": entry.main, "reverse": entry.side}
        ways = [(a, b) for a in tracks for b in tracks]
        legs = tuple(
            Leg(
                entry.section,
                index,
                (tracks[west][0], heart, tracks[east][1]),
                ((f"{name}a", west), (f"{name}b", east)),
                speed=None if west == east else self._limit(entry.speed),
            )
            for index, (west, east) in enumerate(ways)
        )
        self._add(Section(entry.section, entry.length, legs))
        for half, end in zip("ab", entry.main, strict=True):
            point = _between(heart, end, 1 / 2)
            self.switches[name + half] = Switch(name + half, "double-slip", entry.section, point)

    def section(self, name: str, place: Place, offset: int | None = None) -> Section | None:
        """The section that an entry names, if it exists and is long enough for the offset."""
        section = self.sections.get(name)
        if section is None:
            self.problems.add(place, f"Odsjek {name} ne postoji.", f"There is no section {name}.")
        elif offset is not None and offset > section.length:
            self.problems.add(
                place,
                f"Položaj {offset} m izvan je odsjeka {name}, dugog {section.length} m.",
                f"The offset {offset} m is outside section {name}, {section.length} m long.",
            )
            return None
        return section

    def _add_derailer(self, name: str, entry: DerailerEntry) -> None:
        place = ("derailers", name)
        if not (section := self.section(entry.section, place, entry.offset)):
            return
        if len(section.legs) != (2 if entry.leg else 1):
            self.problems.add(
                place,
                "Iskliznica stoji u običnom odsjeku (bez ključa »leg«) ili na kraku obične "
                "skretnice (s ključem »leg«).",
                "A derailer lies in a plain section (without ‘leg’) or on a leg of a simple "
                "switch (with ‘leg’).",
            )
            return
        leg = section.legs[entry.leg == "reverse"]
        share = 0.5
        if entry.leg:
            share = 0.8 if section.legs[0].points[0] == section.legs[1].points[0] else 0.2
        offset = round(section.length * share) if entry.offset is None else entry.offset
        guarded = replace(leg, derailers=(*leg.derailers, name))
        legs = tuple(guarded if other is leg else other for other in section.legs)
        self.sections[section.name] = replace(section, legs=legs)
        point = leg.point_at(offset / section.length)
        self.switches[name] = Switch(name, "derailer", section.name, point, offset, entry.old)

    def _add_line(self, name: str) -> None:
        entry, place = self.file.lines[name], ("lines", name)
        legs = []
        for member in entry.sections:
            if not (section := self.section(member, place)):
                return
            if section.line or section.buffer or not section.plain or section.legs[0].derailers:
                self.problems.add(
                    place,
                    f"Odsjek {member} već pripada pruzi ili ima skretnicu, iskliznicu ili "
                    "prsobran.",
                    f"Section {member} is already on a line, or has a switch, derailer or buffer.",
                )
                return
            self.sections[member] = replace(section, line=name)
            legs.append(section.legs[0])
        legs.sort(key=lambda leg: leg.points[0])
        for a, b in pairwise(legs):
            if a.end("east") != b.end("west"):
                self.problems.add(
                    place,
                    f"Odsjeci {a.section} i {b.section} ne nastavljaju se jedan na drugi.",
                    f"Sections {a.section} and {b.section} do not join.",
                )
        ends = zip(SIDES, (legs[0].end("west"), legs[-1].end("east")), strict=True)
        edges = tuple((side, end) for side, end in ends if (end, opposite(side)) not in self.ends)
        members = tuple(leg.section for leg in legs)
        if entry.wrong_track_speed and not entry.regular_direction:
            self.problems.add(
                (*place, "wrong_track_speed"),
                "Brzina na nepravilnom kolosijeku traži i ključ »regular_direction«.",
                "A speed on the wrong track also needs the key ‘regular_direction’.",
            )
        given = "consent" in entry.model_fields_set
        self.lines[name] = Line(
            name,
            members,
            entry.block,
            entry.consent if given else entry.regular_direction or entry.consent,
            edges,
            entry.local,
            entry.regular_direction,
            entry.wrong_track_speed,
        )

    def _check_ends(self) -> None:
        for (point, side), name in self.ends.items():
            section, place = self.sections[name], self.places[name]
            other = self.ends.get((point, opposite(side)))
            at = f"[{point[0]:g}, {point[1]:g}]"
            if other is None and section.buffer != side and not section.line:
                self.problems.add(
                    place,
                    f"Kraj u točki {at} nije ni s čim spojen. Spojite ga, dodajte »buffer: {side}« "
                    "ili odsjek uvrstite u prugu.",
                    f"The end at {at} joins nothing. Join it, add ‘buffer: {side}’ or put the "
                    "section on a line.",
                )
            elif other and section.buffer == side:
                self.problems.add(
                    place,
                    f"Iza prsobrana u točki {at} nastavlja se odsjek {other}.",
                    f"Section {other} carries on behind the buffer at {at}.",
                )
            elif other and section.line and self.sections[other].line not in (None, section.line):
                self.problems.add(
                    place,
                    f"Dvije se pruge dodiruju u točki {at}. Spojite ih u jednu.",
                    f"Two lines meet at {at}. Make them one line.",
                )
