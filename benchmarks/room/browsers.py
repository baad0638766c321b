"""A browser in a room, which asks for what static/scripts/live/frame.js would."""

import re
from collections.abc import Generator, Mapping
from time import perf_counter
from typing import Any

from benchmarks.exam import files_in, spread
from benchmarks.load import Failure, Load, Reply, Script, fetch, request
from benchmarks.rig import Rig, verdict

GAP = 1.0  # seconds from one poll to the next
HTMX = {"HX-Request": "true"}
Asking = Generator[bytes, Reply, Reply]


class Browser:
    def __init__(self, session: str, path: str) -> None:
        self.session = session
        self.path = path
        self.cookie = ""  # the one that joining gives
        self.html = ""
        self.cached: set[str] = set()

    def message(self, path: str, form: Any = None, headers: Mapping[str, str] = {}) -> bytes:
        return request(path, self.session + self.cookie, form, headers)

    def ask(self, path: str, form: Any = None, headers: Mapping[str, str] = {}) -> Asking:
        """Return a reply that is 200 or 204."""
        reply = yield self.message(path, form, headers)
        if reply.status not in (200, 204):
            raise Failure(f"{path} gave {reply.status}: {reply.text[-300:]}")
        return reply

    def join(self, code: str) -> Script:
        form = yield from fetch(self.message(f"/live/?code={code}"))
        self.cookie = "; " + re.findall(r"set-cookie: +(live=[^;]+)", form.head.decode())[0]
        yield from fetch(self.message(f"/live/?code={code}", {}), 302)

    def open(self) -> Script:
        self.html = (yield from self.ask(self.path)).text
        yield from self.load(self.new_files())

    def poll(self, anew: bool = False) -> Script:
        version = "" if anew else re.findall(r'data-version="(\d+)"', self.html)[0]
        reply = yield from self.ask(f"{self.path}?since={version}")
        if reply.status == 200:
            self.html = reply.text

    def new_files(self) -> list[str]:
        """Return the scripts and pictures of the page that are not in the cache yet."""
        files = [file for file in dict.fromkeys(files_in(self.html)) if file not in self.cached]
        self.cached.update(files)
        return files

    def load(self, files: list[str]) -> Script:
        for file in files:
            yield from fetch(self.message(file))


def next_poll(began: float) -> float:
    return max(began + GAP, perf_counter() + GAP / 4)


def open_room(rig: Rig, people: int) -> tuple[str, str, list[Browser]]:
    """Return the instructor's session, the room's path and the members who have joined it."""
    instructor = rig.hall.instructor(rig.server)
    page = instructor.post("/live/rooms/", {"classroom": rig.hall.class_id})
    code = page.find(r'class="join-code"><code>([^<]+)')[0].replace(" ", "")
    path = page.path.removesuffix("lead/")
    browsers = [Browser(session, path) for session in rig.sessions[:people]]
    Load(rig.port, [browser.join(code) for browser in browsers]).run()
    return instructor.cookies["sessionid"], path, browsers


def report(title: str, seconds: list[float], goal_ms: int | None = None) -> bool:
    """Print a line of figures, and return whether 95% are within the goal."""
    if len(seconds) < 2:
        raise Failure(f"{title}: too few were measured.")
    middle, slow, worst = spread(seconds)
    slow = min(slow, worst)  # the estimate from a small sample can lie beyond it
    met = goal_ms is None or slow < goal_ms
    goal = f"   goal under {goal_ms}  {verdict(met)}" if goal_ms else ""
    details = f"median {middle:.0f}, worst {worst:.0f}, of {len(seconds)}"
    print(f"{title:34}95% within {slow:5.0f} ms ({details}){goal}")
    return met
