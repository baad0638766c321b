"""Generated stations, as the text of a layout file, and the settings that make a test repeat."""

import json
from random import Random

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from tests.aspects.interlocking.properties.drawing import Drawing, mirrored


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


class Railway(Drawing):
    """One or two main tracks that run through one or two stations, perhaps to a junction."""

    def draw(self):
        self.mains = self.choose((0,), (0, 4))
        for y in self.mains:
            self.line(y)
        self.station()
        beyond = self.choose(None, None, self.junction, self.station)
        if beyond:
            for y in self.mains:
                self.line(y)
            beyond()
        for y in list(self.ends):
            self.line(y)
        return mirrored(self.file) if self.maybe() else self.file

    def line(self, y):
        block = self.maybe()
        names = [self.plain(y, 1500)]
        for _ in range(self.choose(0, 1) + block):
            for direction in ("east", "west") if block else ():
                self.signal(y, "block", direction)
            names.append(self.plain(y, self.choose(1200, 400)))
        consent = self.choose("east", "west")
        self.file["lines"][self.name("L")] = {"sections": names, "block": block, "consent": consent}

    def enter(self, y, kind):
        line = list(self.file["lines"].values())[self.mains.index(y) - len(self.mains)]
        before = self.ends[y].section
        name = self.signal(y, kind, "east")
        if not line["block"]:
            place = {"section": before, "offset": 100}
            self.file["signals"][f"P{name}"] = {"kind": "distant", "for": name, **place}
        self.inside(y)

    def leave(self, y, kind):
        self.inside(y)
        self.signal(y, kind, "west")

    def inside(self, y):
        """The section inside an entry signal, perhaps with a level crossing."""
        section = self.plain(y, self.choose(250, 120, 20))
        if self.choose(False, False, True):
            self.file["crossings"][self.name("Z")] = {"section": section, "offset": 10}

    def throat(self):
        if len(self.mains) == 2:
            pieces = (self.crossover, self.scissors, self.tight_scissors, self.diamond)
            if piece := self.choose(None, *pieces, self.double_slip):
                piece(*self.choose(self.mains, self.mains[::-1]))

    def siding(self, y, side):
        """A dead end off a track, held by a derailer somewhere, a shunting signal, or both."""
        place = self.choose("leg", "track", "behind", "fork", None)
        if facing := self.maybe():
            switch = self.branch(y, side)
            if self.maybe():
                self.signal(side, "shunting", self.choose("west", "east"))
            near = self.plain(side, self.choose(20, 100))
            if place == "fork":
                outer = side + (side - y) / 2
                self.derailer(self.branch(side, outer), leg="reverse")
                self.plain(outer, 150, buffer="east")
                del self.ends[outer]
            far = self.plain(side, self.choose(200, 20), buffer="east")
            del self.ends[side]
        else:
            self.x += 1
            far = self.plain(side, 200, buffer="west")
            near = self.plain(side, self.choose(20, 100))
            if self.maybe():
                self.signal(side, "shunting", "east")
            switch = self.merge(y, side)
        if place == "leg" or (place == "fork" and not facing):
            self.derailer(switch, leg="reverse")
        elif place in ("track", "behind"):
            self.derailer(near if place == "track" else far)

    def track(self, y, outermost):
        """A station track between its exit signals, whole or divided."""
        if self.choose(False, False, True):
            self.signal(y, "shunting", "west")
            self.plain(y, self.choose(10, 30))
        self.signal(y, "exit", "west")
        self.plain(y, self.choose(700, 300))
        if self.choose(False, False, True):
            self.signal(y, "boundary", self.choose("east", "west"))
            if self.maybe():
                self.plain(y, 10)
            if outermost and self.maybe():
                self.siding(y, y - 2)
            self.plain(y, 400)
        self.signal(y, "exit", "east")
        if self.choose(False, False, True):
            self.plain(y, self.choose(10, 30))
            self.signal(y, "shunting", "east")

    def station(self):
        """The loops fan out from the first main track by a ladder of switches."""
        for y in self.mains:
            self.enter(y, "entry")
        self.throat()
        loops = [-4 * number for number in range(1, self.choose(1, 0, 2) + 1)]
        for y in loops:
            self.branch(y + 4, y)
        top = min([0, *loops])
        if self.maybe():
            self.siding(top, top - 2)
        if loops and self.choose(False, False, True):
            self.signal(top, "exit", "west")
            self.plain(top, 300, buffer="east")
            del self.ends[loops.pop()]
        for y in (*self.mains, *loops):
            self.track(y, outermost=y == top)
        for y in reversed(loops):
            self.merge(y + 4, y)
        if self.choose(False, False, True):
            self.siding(0, -2)
        self.throat()
        for y in self.mains:
            self.leave(y, "entry")

    def junction(self):
        """A branch leaves the first main track, and crosses the second if there is one."""
        for y in self.mains:
            self.enter(y, "protective")
        self.branch(0, 2)
        if len(self.mains) == 2:
            self.diamond(2, 4)
        for y in list(self.ends):
            self.leave(y, "protective")


@st.composite
def stations(draw):
    railway = Railway(lambda *choices: draw(st.sampled_from(choices)))
    return json.dumps(railway.draw(), indent=1)


def numbered(seed):
    """Return the contents of the generated layout file with this number."""
    random = Random(seed)
    return Railway(lambda *choices: random.choice(choices)).draw()
