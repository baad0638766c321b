"""Draws track from west to east, a piece at a time, as the contents of a layout file."""

from copy import deepcopy
from typing import NamedTuple

GROUPS = ("sections", "switches", "double_slips", "derailers", "crossings", "lines", "signals")
OTHER_WAY = {"east": "west", "west": "east"}


class End(NamedTuple):
    """How far a track has been drawn, and the signals that wait for its next section."""

    x: float
    section: str | None = None
    signals: tuple = ()


class Drawing:
    """A track is known by its y. `choose` takes some values and returns one of them."""

    def __init__(self, choose):
        self.choose = choose
        self.file = {"format": 1, "name": "Generated", "speed": choose(80, 60, 120)}
        self.file["braking_distance"] = choose(1000, 700)
        self.file["times"] = {"switch": choose(1, 6), "overlap": choose(20, 90)}
        self.file |= {group: {} for group in GROUPS}
        self.ends = {}
        self.count = 0
        self.x = 0

    def maybe(self):
        return self.choose(False, True)

    def name(self, letter):
        self.count += 1
        return f"{letter}{self.count}"

    def column(self, *tracks):
        """Bring these tracks to the drawing's east end, and return the x of a free stretch."""
        for y in tracks:
            end = self.ends[y]
            if end.x < self.x and end.section in self.file["sections"]:
                self.file["sections"][end.section]["points"][-1] = [self.x, y]
                self.ends[y] = end._replace(x=self.x)
            elif end.x < self.x:
                self.join(y, self.section([end.x, y], [self.x, y], self.choose(60, 10, 30)), self.x)
        self.x += 6
        return self.x - 6

    def join(self, y, section, x):
        """Carry a track on with a section that ends at `x`."""
        end = self.ends.get(y, End(0))
        for name, direction in end.signals:
            between = [end.section, section]
            self.file["signals"][name]["between"] = between[:: 1 if direction == "east" else -1]
        self.ends[y] = End(x, section)

    def section(self, west, east, length, **more):
        name = self.name("T")
        self.file["sections"][name] = {"length": length, "points": [west, east], **more}
        return name

    def switch(self, tip, normal, reverse):
        name = self.name("")
        self.file["switches"][name] = {
            "section": f"S{name}",
            "length": self.choose(60, 30, 15),
            "speed": self.choose(40, 30, 50),
            "tip": tip,
            "normal": normal,
            "reverse": reverse,
        }
        return f"S{name}"

    def signal(self, y, kind, direction, **more):
        """Stand a signal where a track ends now."""
        if kind in ("entry", "exit", "protective"):
            more["system"] = self.choose("two-meaning", "one-meaning", "semaphore")
        if kind == "entry" and more["system"] != "semaphore":
            more["speed_indicator"] = self.maybe()
        name = self.name(kind[:2].title())
        self.file["signals"][name] = {"kind": kind, **more}
        self.ends[y] = self.ends[y]._replace(signals=(*self.ends[y].signals, (name, direction)))
        return name

    def plain(self, y, length, **more):
        west = self.ends[y].x if y in self.ends else self.x
        self.x = max(self.x, west + 2)
        name = self.section([west, y], [self.x, y], length, **more)
        self.join(y, name, self.x)
        return name

    def branch(self, y, new):
        """A switch that faces eastbound trains, and begins the track `new`."""
        x = self.column(y)
        section = self.switch([x, y], [x + 6, y], [x + 6, new])
        self.join(y, section, x + 6)
        self.ends[new] = End(x + 6, section)
        return section

    def merge(self, y, old):
        """A switch at which the track `old` ends."""
        x = self.column(y, old)
        section = self.switch([x + 6, y], [x, y], [x, old])
        self.join(old, section, x)
        self.join(y, section, x + 6)
        del self.ends[old]
        return section

    def crossover(self, y, other):
        x = self.column(y, other)
        middle = [x + 3, (y + other) / 2]
        self.join(y, self.switch([x, y], [x + 6, y], middle), x + 6)
        self.join(other, self.switch([x + 6, other], [x, other], middle), x + 6)

    def scissors(self, y, other):
        """Two crossovers whose diamond is in sections of its own."""
        x = self.column(y, other)
        for own, far in ((y, other), (other, y)):
            near = own + (far - own) / 4
            self.join(own, self.switch([x, own], [x + 2, own], [x + 2, near]), x + 2)
            self.section([x + 2, own], [x + 4, own], self.choose(30, 10, 60))
            self.section([x + 2, near], [x + 4, y + other - near], self.choose(30, 10, 60))
            self.ends[own] = End(x + 6, self.switch([x + 6, own], [x + 4, own], [x + 4, near]))

    def tight_scissors(self, y, other):
        """Two crossovers whose diamond lies on the switches' own legs."""
        x = self.column(y, other)
        for own, far in ((y, other), (other, y)):
            near = own + (far - own) / 4
            self.join(own, self.switch([x, own], [x + 3, own], [x + 4, y + other - near]), x + 3)
            self.ends[own] = End(x + 6, self.switch([x + 6, own], [x + 3, own], [x + 4, near]))

    def diamond(self, y, other):
        """The two tracks change places."""
        x = self.column(y, other)
        sections = {}
        for own, far in ((y, other), (other, y)):
            sections[far] = self.section([x, own], [x + 6, far], self.choose(40, 10, 300))
            self.file["sections"][sections[far]]["points"].insert(1, [x + 5, far])
            self.join(own, sections[far], x + 6)
        self.ends |= {far: End(x + 6, section) for far, section in sections.items()}

    def double_slip(self, y, other):
        x = self.column(y, other)
        name = self.name("")
        self.file["double_slips"][name] = {
            "section": f"S{name}",
            "length": self.choose(60, 30),
            "speed": 40,
            "main": [[x, y], [x + 6, other]],
            "side": [[x, other], [x + 6, y]],
        }
        self.join(y, f"S{name}", x + 6)
        self.join(other, f"S{name}", x + 6)

    def derailer(self, section, **more):
        self.file["derailers"][self.name("I")] = {"section": section, **more}


def mirrored(file):
    """Return the same layout with east and west exchanged."""
    file = deepcopy(file)

    def flipped(points):
        return [[-x, y] for x, y in reversed(points)]

    for section in file["sections"].values():
        section["points"] = flipped(section["points"])
        if "buffer" in section:
            section["buffer"] = OTHER_WAY[section["buffer"]]
    for switch in file["switches"].values():
        switch |= {key: flipped([switch[key]])[0] for key in ("tip", "normal", "reverse")}
    for slip in file["double_slips"].values():
        slip |= {key: flipped(slip[key]) for key in ("main", "side")}
    for line in file["lines"].values():
        line["consent"] = OTHER_WAY[line["consent"]]
    for placed in (*file["signals"].values(), *file["crossings"].values()):
        if "offset" in placed:
            placed["offset"] = file["sections"][placed["section"]]["length"] - placed["offset"]
    return file
