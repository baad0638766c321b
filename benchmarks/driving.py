"""The real-time cab on the server: an hour's drive, 60 drivers at once, and one browser's requests.

It is a part of the benchmark `cab`. The careful driver of the tests works the controls.
"""

import json
import os
import shutil
import statistics
import sys
import time
from collections.abc import Iterator
from itertools import count, pairwise
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import patch

from playwright.sync_api import Route, sync_playwright

from benchmarks.exam import spread
from benchmarks.load import HOST, Failure, Load, Script, fetch, request
from benchmarks.rig import Rig, served, verdict

HOUR = 3600
BLOCK = 2000  # metres
BLOCKS = 42
MAX_STORED = 1_000_000
MAX_LATE_COST = 1.2
DRIVERS = 60
SECONDS = 20
GOAL_MS = 100
# Stations with other trains, a night and a fog. Each begins where its signals come into sight.
SCENARIOS = ("following-in-fog", "speed-indicator", "stop-at-the-entry-signal", "sezana")
SKIPPED = 60
BROWSER_SECONDS = 15
MAX_REQUESTS = 2  # a second, from one driver


def _long_line() -> dict[str, Any]:
    """Return a scenario of over an hour: 84 km of automatic block, behind another train."""
    names = [f"B{number}" for number in range(BLOCKS)]
    sections = {
        name: {"length": BLOCK, "points": [[2 * at, 0], [2 * at + 2, 0]]}
        for at, name in enumerate(names)
    }
    signals = {f"P{pair[1]}": {"kind": "block", "between": pair} for pair in pairwise(names)}
    layout = {"format": 2, "name": "Pruga", "speed": 80, "braking_distance": 700}
    layout |= {"sections": sections, "signals": signals}
    layout |= {"lines": {"L": {"sections": names, "block": True}}}
    return {
        "format": 2,
        "title": "Sat vožnje",
        "seat": "cab",
        "train": "X",
        "layout": json.dumps(layout),
        "time_limit": 7200,
        "trains": [{"name": "Y", "section": "B2", "speed": 70}, {"name": "X", "line": "L"}],
        "goals": [{"when": "left X"}],
    }


def _steps(script: Any, seconds: int) -> Iterator[dict[str, Any]]:
    """Yield what a browser sends: a step each second, and one more after each input."""
    from tests.quizzes.scenarios.drivers import Careful, drive

    _, entries = drive(script, Careful(script), seconds)
    stretches = (entry.stretch for entry in entries if entry.stretch)
    inputs = [given for stretch in stretches for given in stretch.inputs]
    for second in range(1, seconds + 1):
        yield {"time": second}
        if given := [given._asdict() for given in inputs if given.at == second]:
            yield {"time": second + 0.5, "inputs": given}


class _Driver:
    """One drive through Django's test client, committed to a real SQLite file."""

    def __init__(self, script: Any) -> None:
        from django.test import Client

        from quizzes.scenarios import runs
        from quizzes.scenarios.models import Run

        self.client = Client(headers={"Host": "127.0.0.1"})
        self.client.post(f"/scenarios/{SCENARIOS[0]}/")
        self.run = runs.start(Run.objects.latest("started").learner, script)
        self.number = 0
        self.known = ""

    def step(self, sent: dict[str, Any]) -> float:
        """Return the seconds of CPU that it took."""
        self.number += 1
        body = sent | {"number": self.number, "known": self.known}
        began = time.process_time()
        response = self.client.post(f"/scenarios/cab/{self.run.pk}/step/", body, "application/json")
        seconds = time.process_time() - began
        if response.status_code != 200 or response.json()["ending"]:
            raise Failure(f"Step {self.number} gave {response.text[:200]}")
        self.known = response.json()["scene"]["known"]
        return seconds


def _file_size(database: Path) -> int:
    from django.db import connection

    with connection.cursor() as cursor:
        cursor.execute("VACUUM")
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    return database.stat().st_size


def an_hour(database: Path) -> bool:
    """The first minute and the last are taken in turns, so that the machine's mood hits both."""
    from quizzes.scenarios import drives, library

    script = library.script_of(_long_line())
    steps = list(_steps(script, HOUR))
    first = [sent for sent in steps if sent["time"] <= 60]
    last = [sent for sent in steps if sent["time"] > HOUR - 60]
    early, late = _Driver(script), _Driver(script)
    before = _file_size(database)
    with patch.object(drives, "now", count().__next__):  # The hour is not waited for.
        for sent in steps[: -len(last)]:
            late.step(sent)
        costs = [(early.step(a), late.step(b)) for a, b in zip(first, last, strict=False)]
    stored = _file_size(database) - before
    began, ended = (statistics.median(column) for column in zip(*costs, strict=True))
    steady = ended / began <= MAX_LATE_COST
    print(f"An hour's drive, in {len(steps):,} steps ({len(steps) / HOUR:.2f} a second)")
    print(f"A step in the first minute   {1000 * began:6.1f} ms of CPU")
    print(f"A step in the last minute    {1000 * ended:6.1f} ms of CPU", end="   ")
    print(f"goal at most {MAX_LATE_COST} times the first  {verdict(steady)}")
    print(f"The database grew by         {stored / 1000:6.0f} kB", end="   ")
    print(f"goal under 1 MB  {verdict(stored < MAX_STORED)}")
    return steady and stored < MAX_STORED


def _post(path: str, session: str, sent: dict[str, Any]) -> bytes:
    body = json.dumps(sent)
    headers = {"Content-Type": "application/json", "Content-Length": str(len(body))}
    return request(path, session, {}, headers) + body.encode()


class _Seat:
    """One of the 60, as a script of the load generator."""

    def __init__(self, session: str, key: str, steps: list[dict[str, Any]]) -> None:
        self.session = session
        self.key = key
        self.steps = steps
        self.path = ""
        self.answer: dict[str, Any] = {"number": 0, "scene": {"known": ""}}

    def send(self, sent: dict[str, Any]) -> Script:
        sent = sent | {"number": self.answer["number"] + 1, "known": self.answer["scene"]["known"]}
        self.answer = json.loads((yield from fetch(_post(self.path, self.session, sent))).text)
        if self.answer["asks"]:
            form = {"step": self.answer["step"], "response": 0}
            yield from fetch(request(self.path.replace("step", "live"), self.session, form), 302)

    def prepare(self) -> Script:
        reply = yield from fetch(request(f"/scenarios/{self.key}/", self.session, {}), 302)
        self.path = f"/scenarios/cab/{reply.location.split('/')[3]}/step/"
        for end in range(10, SKIPPED + 1, 10):
            skipped = (sent for sent in self.steps if end - 10 < sent["time"] <= end)
            inputs = [given for sent in skipped for given in sent.get("inputs", ())]
            yield from self.send({"time": end, "inputs": inputs})

    def drive(self, start: float, rate: int, waits: list[float]) -> Script:
        """Time each step from when it was due, so that a slow answer cannot thin the load."""
        inputs = {sent["time"]: sent.get("inputs", []) for sent in self.steps}
        for number in range(1, rate * SECONDS + 1):
            due = start + number / rate
            yield due
            moment = SKIPPED + number / rate
            given = inputs.get(moment if rate > 1 else moment - 0.5, [])
            yield from self.send({"time": moment, "inputs": given})
            waits.append(time.perf_counter() - due)
        if self.answer["time"] < SKIPPED + SECONDS:
            raise Failure(f"A drive of {self.key} stopped at {self.answer['time']} s.")


def a_class(rig: Rig, rate: int) -> bool:
    from quizzes.scenarios import library

    steps = {key: list(_steps(library.shipped()[key], SKIPPED + 2 * SECONDS)) for key in SCENARIOS}
    keys = SCENARIOS * DRIVERS
    seats = [
        _Seat(s, key, steps[key]) for s, key in zip(rig.sessions, keys[:DRIVERS], strict=False)
    ]
    Load(rig.port, [seat.prepare() for seat in seats]).run()
    waits: list[float] = []
    random = Random(0)
    cpu = rig.cpu_seconds()
    now = time.perf_counter()
    Load(rig.port, [seat.drive(now + random.random(), rate, waits) for seat in seats]).run()
    cost = 1000 * (rig.cpu_seconds() - cpu) / len(waits)
    middle, slow, worst = spread(waits)
    print(f"{DRIVERS} drivers, {rate} a second each     95% within {slow:4.0f} ms", end=" ")
    print(f"(median {middle:.0f}, worst {worst:.0f}; {cost:.1f} ms of CPU each)", end="   ")
    print(f"goal under {GOAL_MS}  {verdict(slow < GOAL_MS)}")
    return slow < GOAL_MS


def a_browser(rig: Rig) -> bool:
    """Count the steps that the page itself sends, left alone and with the lever never at rest."""
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not found:
        raise Failure("There is no chromium on PATH.")
    steps: list[float] = []
    rates = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=found).new_page()
        page.route("**/step/", lambda route: _counted(route, steps))
        page.goto(f"http://{HOST}:{rig.port}/scenarios/stop-at-the-entry-signal/")
        page.click("main form button.primary")
        page.click("#drive-go")
        for keys in ((), ("ArrowDown", "ArrowUp")):
            began = time.perf_counter()
            while time.perf_counter() < began + BROWSER_SECONDS:
                for key in keys:
                    page.keyboard.press(key)
                page.wait_for_timeout(100)
            rates.append(sum(at > began for at in steps) / (time.perf_counter() - began))
    if not all(rates):
        raise Failure("The browser did not drive.")
    met = max(rates) <= MAX_REQUESTS
    print(f"A browser sends {rates[0]:.2f} requests a second, and {rates[1]:.2f}", end=" ")
    print(f"with the lever never at rest   goal at most {MAX_REQUESTS}  {verdict(met)}")
    return met


def _counted(route: Route, steps: list[float]) -> None:
    steps.append(time.perf_counter())
    route.continue_()


def main() -> int:
    os.environ.pop("DATABASE_URL", None)
    with served() as rig, TemporaryDirectory() as folder:
        os.environ.update(SIGTRAINER_DATA=folder, DJANGO_SETTINGS_MODULE="sigtrainer.settings")
        import django
        from django.core.management import call_command

        django.setup()
        call_command("migrate", verbosity=0)
        call_command("sync_catalogue", verbosity=0)
        met = [an_hour(Path(folder, "sigtrainer.sqlite3"))]
        rig.wait_for_pictures()
        met += [a_class(rig, rate) for rate in (1, MAX_REQUESTS)]
        met.append(a_browser(rig))
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
