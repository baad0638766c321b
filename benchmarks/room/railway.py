"""Three dispatchers and twelve drivers run one railway, watched by the instructor and a projector.

A cab sends a step each second, and one more soon after its lever moves. A desk polls each second,
and its dispatcher sets two routes, with two clicks each. A step is timed from when it was due.
A signal is timed from the dispatcher's click until a cab that had it in sight is sent other lamps.
"""

import json
import re
from dataclasses import dataclass, field
from random import Random
from time import perf_counter
from typing import Any
from urllib.parse import urlencode

from benchmarks.load import Failure, Load, Script
from benchmarks.rig import Rig, verdict
from benchmarks.room.browsers import GAP, Browser, next_poll, open_room, report

GOAL_MS = 100
SIGNAL_GOAL_MS = 2000
INPUT_GAP = 0.25
CRUISE = (25, 35)  # km/h, which every switch of the layout allows
TRAINS = [str(number) for number in range(101, 113)]
ROUTES = {  # out of each station, for the two trains that stand in it
    "Breza": ["Breza.E3 LA", "Breza.D2 WB"],
    "Jela": ["Jela.E3 MA", "Jela.D2 LB"],
    "Dren": ["Dren.E3 RA", "Dren.D2 MB"],
}
PANEL = {"X-Panel": "1"}
START = """
from aspects.store import catalogue
from quizzes.live import railways
from quizzes.live.exercises import benchmark_source
from quizzes.live.models import Room
from quizzes.live.railway.state import station_seat, train_seat
from quizzes.scenarios.format import read_scenario

room = Room.objects.get(pk={room!r})
railways.start(room, read_scenario(benchmark_source().encode(), catalogue()))
seats = [*map(station_seat, {stations!r}), *map(train_seat, {trains!r})]
people = room.present.order_by("user").values_list("pk", flat=True)
railways.assign(room.pk, dict(zip(seats, people, strict=True)))
"""


@dataclass
class Figures:
    cab_steps: list[float] = field(default_factory=list)
    desk_steps: list[float] = field(default_factory=list)
    overviews: list[float] = field(default_factory=list)
    signals: list[float] = field(default_factory=list)


def _is_red(lamps: list[dict[str, Any]]) -> bool:
    colours = (bytes.fromhex(lamp["colour"].removeprefix("#")) for lamp in lamps)
    return any(red > 2 * max(green, blue) for red, green, blue in colours)


class Cab:
    def __init__(self, browser: Browser, figures: Figures) -> None:
        self.browser = browser
        self.figures = figures
        self.answer: dict[str, Any] = {"number": 0, "now": 0, "heard": 0, "scene": None}
        self.known = ""
        self.notch = 0
        self.at_stop: set[str] = set()  # the signals in sight that show red
        self.cleared: dict[str, float] = {}  # when each of those was clicked

    def _step(self, inputs: list[dict[str, Any]]) -> Script:
        last = self.answer
        sent = {"number": last["number"] + 1, "time": last["now"], "inputs": inputs}
        body = json.dumps(sent | {"known": self.known, "heard": last["heard"]})
        headers = {"Content-Type": "application/json", "Content-Length": str(len(body))}
        reply = yield self.browser.message(f"{self.browser.path}step/", {}, headers) + body.encode()
        if reply.status != 200:
            raise Failure(f"A cab's step gave {reply.status}: {reply.text[:200]}")
        self.answer = json.loads(reply.text)
        scene = self.answer["scene"] or {"known": "", "signs": []}
        self.known = scene["known"]
        signals = [sign for sign in scene["signs"] if sign.get("kind") == "signal" and sign["own"]]
        self.at_stop = {sign["name"] for sign in signals if _is_red(sign["lamps"])}
        for sign in signals:
            if sign["name"] in self.cleared and sign["name"] not in self.at_stop:
                self.figures.signals.append(perf_counter() - self.cleared.pop(sign["name"]))

    def _wanted_notch(self) -> int:
        speed = self.answer["track"][0][1] if self.answer["track"] else 0
        if self.at_stop:
            return -4
        return 4 if speed < CRUISE[0] else -2 if speed > CRUISE[1] else 0

    def prepare(self) -> Script:
        yield from self.browser.open()
        yield from self._step([])

    def drive(self, due: float, end: float, random: Random) -> Script:
        """A hand is never quite still: about every fifth step moves the lever by a notch."""
        inputs: list[dict[str, Any]] = []
        while due < end:
            yield due
            yield from self._step(inputs)
            self.figures.cab_steps.append(perf_counter() - due)
            notch = self._wanted_notch()
            if notch and not inputs and random.random() < 0.1:
                notch -= 1 if notch > 0 else -1
            moved = notch != self.notch and not inputs
            inputs = [{"at": self.answer["now"], "control": "lever", "value": notch}] * moved
            self.notch = notch if moved else self.notch
            due += random.uniform(INPUT_GAP, GAP) if moved else GAP


class Desk:
    def __init__(self, browser: Browser, waits: list[float]) -> None:
        self.browser = browser
        self.waits = waits
        self.pick = ""

    def _ask(self, due: float, query: dict[str, str], form: Any = None) -> Script:
        path = f"{self.browser.path}?{urlencode(query)}"
        reply = yield from self.browser.ask(path, form, PANEL)
        self.waits.append(perf_counter() - due)
        if reply.status == 200:
            self.browser.html = reply.text
        elif reply.header("x-location"):
            raise Failure(f"{self.browser.path} was sent to {reply.header('x-location')}.")

    def watch(self, due: float, end: float) -> Script:
        while due < end:
            yield due
            stamp = re.findall(r'data-steps="([^"]*)"', self.browser.html)[0]
            yield from self._ask(due, {"pick": self.pick, "stamp": stamp})
            due = next_poll(due)

    def dispatch(self, routes: list[str], moments: list[float], cabs: list[Cab]) -> Script:
        for route, due in zip(routes, moments, strict=True):
            signal = route.split()[0]
            yield due - 1
            self.pick = f"signal {signal}"
            yield from self._ask(due - 1, {"pick": self.pick})
            yield due
            waiting = [cab for cab in cabs if signal in cab.at_stop]
            if not waiting:
                raise Failure(f"No driver sees {signal} at Stop.")
            waiting[0].cleared[signal] = due
            self.pick = ""
            yield from self._ask(due, {"pick": ""}, {"action": f"route {route}", "token": route})
            if "desk-refusal" in self.browser.html:
                raise Failure(f"The route {route} was refused.")


def measure(rig: Rig, seconds: int) -> bool:
    session, path, browsers = open_room(rig, len(ROUTES) + len(TRAINS))
    room = path.split("/")[-2]
    rig.site.python(START.format(room=room, stations=list(ROUTES), trains=TRAINS))
    figures = Figures()
    for number, browser in enumerate(browsers):
        browser.path += "railway/desk/" if number < len(ROUTES) else "cab/"
    desks = [Desk(browser, figures.desk_steps) for browser in browsers[: len(ROUTES)]]
    cabs = [Cab(browser, figures) for browser in browsers[len(ROUTES) :]]
    overviews = [
        Desk(Browser(session, f"{path}railway/{page}/"), figures.overviews)
        for page in ("control", "projector")
    ]
    opening = [desk.browser.open() for desk in desks + overviews]
    Load(rig.port, opening + [cab.prepare() for cab in cabs]).run()
    rig.hall.instructor(rig.server).post(f"{path}railway/control/", {"action": "resume"})

    random = Random(0)
    start = perf_counter()
    end = start + seconds
    load = Load(rig.port)
    for cab in cabs:
        load.add(cab.drive(start + random.random(), end, random))
    for desk in desks + overviews:
        load.add(desk.watch(start + random.random(), end))
    for desk, routes in zip(desks, ROUTES.values(), strict=True):
        moments = [start + seconds * (part + random.random()) / 6 for part in (1, 2)]
        load.add(desk.dispatch(routes, moments, cabs))
    cpu = rig.cpu_seconds()
    load.run()
    met = _judge(figures, cabs, seconds)
    print(f"The workers used {rig.cpu_seconds() - cpu:.1f} s of CPU")
    return met


def _judge(figures: Figures, cabs: list[Cab], seconds: int) -> bool:
    clock = max(cab.answer["now"] for cab in cabs)
    moved = sum(bool(cab.answer["track"] and cab.answer["track"][0][0]) for cab in cabs)
    print(f"{len(ROUTES)} dispatchers and {len(cabs)} drivers, for {seconds} s.", end=" ")
    print(f"The railway's clock reached {clock:.0f} s, and {moved} trains moved")
    if clock < seconds - 3:
        raise Failure("The railway's clock fell behind.")
    met = report("A seat's step", figures.cab_steps + figures.desk_steps, GOAL_MS)
    report("  of a cab", figures.cab_steps)
    report("  of a dispatcher's desk", figures.desk_steps)
    report("The instructor and the projector", figures.overviews)
    if unseen := [signal for cab in cabs for signal in cab.cleared]:
        raise Failure(f"These signals never cleared in the cab: {', '.join(unseen)}.")
    worst = 1000 * max(figures.signals)
    in_time = worst < SIGNAL_GOAL_MS
    print(f"{'A cleared signal is in the cab':34}all {len(figures.signals)} within", end=" ")
    print(f"{worst:.0f} ms   goal under {SIGNAL_GOAL_MS}  {verdict(in_time)}")
    return met and in_time
