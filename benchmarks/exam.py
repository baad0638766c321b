"""500 candidates start one exam within 10 s, and answer every 3 s.

Each asks for what static/scripts/exam-paper.js and a phone's browser would: the page, its scripts
and pictures, the batches of questions with their pictures, and the clock if nothing else has
brought the time lately.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from random import Random
from statistics import quantiles
from time import perf_counter
from typing import Any
from uuid import UUID

from benchmarks.load import Failure, Load, Script, fetch, request
from benchmarks.rig import WORKERS, Rig, verdict

ARRIVAL_SECONDS, ANSWER_SECONDS, CLOCK_SECONDS, LOAD_SECONDS = 10, 3, 15, 12
QUESTIONS, ANSWERS = 40, 20  # by then the page has loaded three quarters of the paper
GOAL_MS = 200
SCRIPTED = {"Accept": "application/json"}

_PAGE = re.compile(r'<section data-page="(\d+)">(.*?)</section>', re.DOTALL)
_STATIC = re.compile(r'(?:src|href)="(/static/[^"]+)"')
# A dense screen takes the last file of a srcset, and an animation in place of the still.
_PICTURE = re.compile(r'(/pictures/[^/"]+/)(\d+\.\w+) 1\.5x"')


def files_in(html: str) -> list[str]:
    pictures = dict(reversed(_PICTURE.findall(html)))
    return [*_STATIC.findall(html), *(folder + file for folder, file in pictures.items())]


def response_to(page: str, random: Random) -> dict[str, Any]:
    mode = re.findall(r'data-mode="(\w+)"', page)[0]
    if mode == "lamps":
        return {"lamp-0": random.choice(["red", "green"])}
    if mode == "order":
        return {"response": list(range(1, page.count("data-step") + 1))}
    return {"response": {"typed": "Stoj", "number": "100"}.get(mode, random.randrange(2))}


@dataclass
class Tally:
    starts: list[float] = field(default_factory=list)  # seconds until the first question is whole
    answers: list[float] = field(default_factory=list)  # seconds from when each was due
    acknowledged: set[tuple[str, int, int]] = field(default_factory=set)
    requests: int = 0
    pictures: int = 0
    retries: int = 0  # starts that were told to wait for the pictures


class Candidate:
    def __init__(self, seed: int, session: str, tally: Tally) -> None:
        self.session, self.tally, self.random = session, tally, Random(seed)
        self.home, self.writing = "", True
        self.clock_due = 0.0
        self.pages: dict[int, str] = {}
        self.brought: dict[str, str] = {}  # a batch that came with the page, by its address
        self.cached: set[str] = set()

    def _ask(self, path: str, form: Any = None, status: int = 200, scripted: bool = False) -> Any:
        self.tally.requests += 1
        return fetch(request(path, self.session, form, SCRIPTED if scripted else None), status)

    def open(self, path: str) -> Script:
        html = self.brought.pop(path, None) or (yield from self._ask(path)).text
        html, _, first_batch = html.partition('<template id="exam-first-batch">')
        if first_batch:  # its pictures load only once the script takes it out
            self.brought[f"{path}2/batch/"] = first_batch
        self.pages |= {int(number): page for number, page in _PAGE.findall(html)}
        for file in files_in(html):
            if file not in self.cached:
                self.cached.add(file)
                self.tally.pictures += file.startswith("/pictures/")
                yield from self._ask(file)

    def _start(self, exam: str) -> Any:
        """Return the attempt's address. A server that still draws pictures says when to retry."""
        while True:
            self.tally.requests += 1
            reply = yield request(f"{exam}start/", self.session, {})
            if reply.status == 302:
                return reply.location
            if reply.status != 202:
                raise Failure(f"Starting the exam gave {reply.status}.")
            self.tally.retries += 1
            yield perf_counter() + int(reply.header("retry-after"))

    def sit(self, load: Load, exam: str, arrival: float) -> Script:
        yield arrival
        self.home = yield from self._start(exam)
        yield from self.open(self.home)
        self.tally.starts.append(perf_counter() - arrival)
        self._heard_time()
        load.add(self._load_ahead())
        load.add(self._watch_clock())
        due = perf_counter()
        for number in range(1, ANSWERS + 1):
            if number not in self.pages:
                yield from self.open(f"{self.home}{number}/batch/")
            due += ANSWER_SECONDS
            yield due
            form = response_to(self.pages[number], self.random) | {"seq": number}
            yield from self._ask(f"{self.home}{number}/", form, scripted=True)
            self.tally.answers.append(perf_counter() - due)
            self._heard_time()
            self.tally.acknowledged.add((self.home.split("/")[-2].replace("-", ""), number, number))
        self.writing = False

    def _load_ahead(self) -> Script:
        yield perf_counter() + 3 * self.random.random()
        while self.writing and (missing := set(range(1, QUESTIONS + 1)) - self.pages.keys()):
            yield from self.open(f"{self.home}{min(missing)}/batch/")
            yield perf_counter() + LOAD_SECONDS * (0.5 + self.random.random())

    def _heard_time(self) -> None:
        self.clock_due = perf_counter() + CLOCK_SECONDS

    def _watch_clock(self) -> Script:
        while self.writing:
            if perf_counter() >= self.clock_due:
                yield from self._ask(f"{self.home}clock/", scripted=True)
                self._heard_time()
            yield min(self.clock_due, perf_counter() + ANSWER_SECONDS)


def spread(seconds: list[float]) -> Iterator[float]:
    """The median, the 95th percentile and the worst, in milliseconds."""
    cuts = quantiles(seconds, n=20)
    return (1000 * one for one in (cuts[9], cuts[18], max(seconds)))


def measure(rig: Rig) -> bool:
    form = rig.hall.instructor(rig.server).get(f"/exams/new/{rig.hall.class_id}/")
    chapters = form.find(r'name="row0-chapters" value="([^"]+)"')
    everything = {"row0-chapters": chapters, "row0-kinds": []}
    exam = rig.hall.publish_exam(rig.server, QUESTIONS, **everything)
    tally = Tally()
    hall = [Candidate(seed, session, tally) for seed, session in enumerate(rig.sessions)]
    Load(rig.port, [_waiting(hall, exam)]).run()
    tally.requests = 0
    load, cpu, began = Load(rig.ports), rig.cpu_seconds(), perf_counter()
    for one in hall:
        load.add(one.sit(load, exam, began + ARRIVAL_SECONDS * one.random.random()))
    load.run()  # any status but the expected one ends the benchmark
    busy = (rig.cpu_seconds() - cpu) / (perf_counter() - began)
    stored = rig.rows(
        "SELECT attempt_id, number, seq FROM exams_answer"
        " JOIN exams_asked ON exams_asked.id = asked_id"
    )
    lost = len(tally.acknowledged - {(UUID(str(attempt)).hex, *rest) for attempt, *rest in stored})
    middle, slow, worst = spread(tally.answers)
    print(f"{len(hall)} candidates, {tally.requests:,} requests ({tally.pictures:,} pictures)")
    print(f"Starts told to wait for the pictures: {tally.retries:,}")
    print(f"The first server's {WORKERS} workers used {busy:.2f} cores on average")
    print(
        "The first question, whole: median {:.0f} ms, 95% {:.0f}, worst {:.0f}".format(
            *spread(tally.starts)
        )
    )
    print(f"An answer: median {middle:.0f} ms, worst {worst:.0f}")
    fast = slow < GOAL_MS
    goal = "no goal" if rig.postgres_url else f"goal under {GOAL_MS}  {verdict(fast)}"
    print(f"95% of answers within {slow:6.0f} ms     {goal}")
    print(
        f"No error; lost of {len(tally.answers):,}: {lost:5}   goal none       {verdict(not lost)}"
    )
    return (fast or bool(rig.postgres_url)) and not lost


def _waiting(hall: list[Candidate], exam: str) -> Script:
    """Before the start, everybody has the exam's own page open."""
    for one in hall:
        yield from one.open(exam)
