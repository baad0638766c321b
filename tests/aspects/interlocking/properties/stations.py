"""Generated stations, as the text of a layout file, and the settings that make a test repeat."""

import json
from itertools import pairwise

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st


def seeded(examples, **more):
    """The same examples on every run and machine."""
    return settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
        **more,
    )


class Drawing:
    """Parallel tracks between two ladders of switches, with a line on either side."""

    def __init__(self, draw):
        self.draw = draw
        groups = ("sections", "switches", "derailers", "crossings", "lines", "signals")
        self.file = {"format": 1, "name": "Generated", "speed": self.one(60, 80, 120)}
        self.file |= {group: {} for group in groups}
        self.file["times"] = {"switch": self.one(1, 6), "overlap": self.one(20, 90)}

    def one(self, *choices):
        return self.draw(st.sampled_from(choices))

    def maybe(self):
        return self.draw(st.booleans())

    def section(self, name, west, east, length, **more):
        self.file["sections"][name] = {"length": length, "points": [west, east], **more}

    def switch(self, name, tip, normal, reverse):
        points = {"tip": tip, "normal": normal, "reverse": reverse}
        self.file["switches"][name] = {"section": f"S{name}", "length": 60, **points}
        self.file["switches"][name]["speed"] = self.one(30, 40, 50)

    def signal(self, name, kind, before, beyond, **more):
        if kind in ("entry", "exit"):
            more["system"] = self.one("two-meaning", "one-meaning", "semaphore")
        if kind == "entry" and more["system"] != "semaphore":
            more["speed_indicator"] = self.maybe()
        self.file["signals"][name] = {"kind": kind, "between": [before, beyond], **more}

    def side(self, line, entry, x, out):
        """The line and the section inside the entry signal. `out` is -1 in the west, or 1."""
        block, inner = self.maybe(), f"S{entry}"
        names = [f"{line}{n}" for n in range(1, self.one(1, 2) + block + 1)]
        for step, name in enumerate([inner, *names]):
            ends = sorted([[x + out * step, 0], [x + out * (step + 1), 0]])
            self.section(name, *ends, 1500 if step else self.one(120, 250))
        for near, far in pairwise(names) if block else ():
            self.signal(f"P{far}", "block", far, near)
            self.signal(f"Q{far}", "block", near, far)
        consent = self.one("east", "west")
        self.file["lines"][line] = {"sections": names[::out], "block": block, "consent": consent}
        self.signal(entry, "entry", names[0], inner)
        if not block:
            place = {"section": names[0], "offset": 750}
            self.file["signals"][f"P{entry}"] = {"kind": "distant", "for": entry, **place}
        if self.maybe():
            self.file["crossings"][f"Z{entry}"] = {"section": inner, "offset": 60}

    def divided(self, west, east):
        """The first track in two, with or without a siding that joins it in the middle."""
        middle = self.maybe()
        self.section("T0", west, [18, 0], 400)
        self.section("T0b", [20 if middle else 18, 0], east, 400)
        self.signal("G", "boundary", "T0", "S9" if middle else "T0b")
        if middle:
            self.switch("9", [20, 0], [18, 0], [18, -2])
            self.section("N", [15, -2], [18, -2], 250, buffer="west")
            self.file["derailers"]["I"] = {"section": "S9", "leg": "reverse"}
            self.signal("M", "shunting", "N", "S9")

    def tracks(self):
        count = self.one(2, 1, 3)
        through = count - (count > 1 and self.maybe())
        for n in range(count):
            y, last = 2 * n, f"T{n}"
            before, beyond = min(n, count - 2), min(n, through - 2)
            west, east = [12 + 2 * before, y], [28 - 2 * beyond, y]
            if n < count - 1:
                self.switch(f"1{n}", [10 + y, y], [12 + y, y], [12 + y, y + 2])
            if n < through - 1:
                self.switch(f"2{n}", [30 - y, y], [28 - y, y], [28 - y, y + 2])
            if n == through:
                self.section(last, west, [22, y], 300, buffer="east")
            elif n == 0 and self.maybe():
                self.divided(west, east)
                last = "T0b"
            else:
                self.section(last, west, east, self.one(300, 700))
            self.signal(f"D{n}", "exit", f"T{n}", f"S1{before}" if count > 1 else "SA")
            if n < through:
                self.signal(f"E{n}", "exit", last, f"S2{beyond}" if through > 1 else "SB")


@st.composite
def stations(draw):
    drawing = Drawing(draw)
    drawing.tracks()
    drawing.side("W", "A", 10, -1)
    drawing.side("R", "B", 30, 1)
    return json.dumps(drawing.file, indent=1)
