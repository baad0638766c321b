"""The requests that the throughput, classroom and memory benchmarks repeat."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count, cycle
from random import Random
from typing import Any
from urllib.parse import urlencode

from benchmarks.load import Failure, Load, Script, fetch, request
from benchmarks.rig import Rig
from tests.servers import Visitor

CONNECTIONS = 16
CHAPTER = "stalni-signali"
CHOICES = ["picture-name", "name-picture", "picture-meaning", "code"]
QUESTIONS = 40
COMMANDS = ("route A E1", "wait 10", "route B D1", "cancel A", *["wait 1"] * 4)
# A train runs through the station in 340 s, at the ticks that a panel's running clock sends.
TRAFFIC = ("arrive 101 L", "route A R via T1", *["wait 5"] * 70)
SIGHTINGS = (
    "zuto trepce zeleno", "dva crvena svjetla", "two yellow lights", "bijela ploca s krizem",
    "slika 47", "cl. 36", "6a", "tri kratka zvuka", "plavi romb", "crvena zastavica",
)  # fmt: skip
_numbers = count()


@dataclass
class Workload:
    title: str
    share: int | None  # the goal is the floor's rate divided by this
    streams: list[Iterator[bytes]]  # one for each connection
    table: str = ""  # where each request must leave a row
    cached: int = 0  # how many addresses it repeats, if they are meant to be cached
    prepare: Callable[[int], None] = field(default=lambda requests: None)  # not timed


def repeated(messages: list[bytes]) -> list[Iterator[bytes]]:
    return [cycle(messages)] * CONNECTIONS


def _ever_new(addresses: list[str], headers: dict[str, str] | None = None) -> list[Iterator[bytes]]:
    """No address comes twice, so that none is answered from the cache of pages."""
    pattern = request("ADDRESS", headers=headers)
    numbered = (f"{address}&n={next(_numbers)}".encode() for address in cycle(addresses))
    return [(pattern.replace(b"ADDRESS", address) for address in numbered)] * CONNECTIONS


def reading(rig: Rig) -> list[Workload]:
    """Return the workloads of the reference."""
    signs = json.loads(Visitor(rig.server).get("/api/v1/aspects/").body)["results"]
    pages, queries = [sign["url"] for sign in signs], _queries(signs)
    pictures = [request(sign["image"]) for sign in signs]
    return [
        Workload("A cached picture", 3, repeated(pictures), cached=len(signs)),
        Workload("An entry's page", 5, repeated(list(map(request, pages))), cached=len(signs)),
        Workload("  at a new address each time", None, _ever_new([f"{page}?" for page in pages])),
        Workload("A search, as it is typed", 10, _ever_new(queries, {"HX-Target": "results"})),
        Workload("A search, as a whole page", 10, _ever_new(queries)),
    ]


def writing(rig: Rig) -> list[Workload]:
    """Return the workloads in which every request stores a row."""
    sessions = rig.sessions[:CONNECTIONS]
    return [
        _exam_answers(rig, sessions),
        practice_answers(rig, sessions),
        panel_commands(rig, sessions, "A panel command", COMMANDS),
        panel_commands(rig, sessions, "  while a train is running", TRAFFIC),
    ]


def _queries(signs: list[dict[str, Any]]) -> list[str]:
    """Names, their beginnings, names with a slip, words of meanings, and things seen."""
    random, found = Random(0), set(SIGHTINGS)
    for sign in signs:
        name, words = sign["name"], sign["meaning"].split()
        found |= {name[:length] for length in range(2, len(name) + 2, 2)}
        for _ in range(4):
            slip, word = random.randrange(len(name)), random.randrange(len(words))
            found |= {name[:slip] + name[slip + 1 :], " ".join(words[word : word + 2])}
    chosen = sorted(query for query in found if query.strip())
    random.shuffle(chosen)
    return [f"/aspects/?{urlencode({'q': query})}" for query in chosen]


def _opened(rig: Rig, starts: list[tuple[str, str, dict[str, Any]]]) -> list[str]:
    """Where each of these forms leads."""
    places: list[str] = []

    def script() -> Script:
        for path, session, form in starts:
            places.append((yield from fetch(request(path, session, form), 302)).location)

    Load(rig.port, [script()]).run()
    return places


def _exam_answers(rig: Rig, sessions: list[str]) -> Workload:
    exam = rig.hall.publish_exam(rig.server, QUESTIONS, **{"row0-kinds": CHOICES})

    def answers(home: str, session: str) -> Iterator[bytes]:
        for seq in count(1):
            path, form = f"{home}{seq % QUESTIONS + 1}/", {"response": seq % 3, "seq": seq}
            yield request(path, session, form, {"Accept": "application/json"})

    homes = _opened(rig, [(f"{exam}start/", session, {}) for session in sessions])
    return Workload("An exam answer", None, list(map(answers, homes, sessions)), "exams_answer")


def practice_answers(rig: Rig, sessions: list[str]) -> Workload:
    quiz = {"chapters": CHAPTER, "kinds": CHOICES, "length": QUESTIONS}
    waiting: dict[str, list[str]] = {session: [] for session in sessions}

    def draw_quizzes(requests: int) -> None:
        for session, questions in waiting.items():
            while len(questions) < requests:
                [first] = _opened(rig, [("/practice/", session, quiz)])
                if not re.fullmatch(r"/practice/[\w-]+/1/", first):
                    raise Failure("A quiz did not start.")
                questions += [f"{first[:-2]}{number + 1}/" for number in range(QUESTIONS)]

    def answers(session: str) -> Iterator[bytes]:
        while questions := waiting[session]:
            form = {"response": len(questions) % 4}
            yield request(questions.pop(0), session, form, {"HX-Request": "true"})

    streams = list(map(answers, sessions))
    return Workload(
        "A practice answer, with feedback", None, streams, "practice_answer", prepare=draw_quizzes
    )


def panel_commands(rig: Rig, sessions: list[str], title: str, given: Sequence[str]) -> Workload:
    def commands(run: str, session: str) -> Iterator[bytes]:
        for step, action in enumerate(cycle(given)):
            yield request(run, session, {"step": step, "action": action}, {"X-Panel": "1"})

    runs = _opened(rig, [("/scenarios/free/lipa/", session, {}) for session in sessions])
    return Workload(title, None, list(map(commands, runs, sessions)), "scenarios_step")
