"""60 people at work: half answer practice questions, and half work a panel with a running train.

Each acts once a second, as a panel's running clock does. That is faster than anybody answers.
"""

from collections.abc import Iterator
from random import Random
from time import perf_counter

from benchmarks.exam import spread
from benchmarks.load import Failure, Load, Script, fetch
from benchmarks.rig import Rig, verdict
from benchmarks.workloads import TRAFFIC, panel_commands, practice_answers

PEOPLE = 60
SECONDS = 20
GOAL_MS = 100


def _person(requests: Iterator[bytes], start: float, waits: list[float]) -> Script:
    """Time each request from when it was due, so that a slow reply cannot thin the load."""
    for second in range(SECONDS):
        due = start + second
        yield due
        yield from fetch(next(requests))
        waits.append(perf_counter() - due)


def measure(rig: Rig) -> bool:
    sessions = rig.sessions[:PEOPLE]
    practice = practice_answers(rig, sessions[::2])
    practice.prepare(SECONDS)
    loads = [practice, panel_commands(rig, sessions[1::2], "A panel command", TRAFFIC)]
    rows_before = {work.title: rig.count(work.table) for work in loads}
    waits: dict[str, list[float]] = {work.title: [] for work in loads}
    load = Load(rig.port)
    random = Random(0)
    for work in loads:
        for stream in work.streams:
            load.add(_person(stream, perf_counter() + random.random(), waits[work.title]))
    load.run()
    print(f"{len(sessions)} people, each acting once a second for {SECONDS} s")
    met = True
    for work in loads:
        sent = len(waits[work.title])
        added = rig.count(work.table) - rows_before[work.title]
        if added != sent:
            raise Failure(f"{work.title}: {sent} acknowledged, {added} committed.")
        middle, slow, worst = spread(waits[work.title])
        print(
            f"{work.title:34}95% within {slow:4.0f} ms (median {middle:.0f}, worst {worst:.0f})"
            f"   goal under {GOAL_MS}  {verdict(slow < GOAL_MS)}"
        )
        met &= slow < GOAL_MS
    return met
