"""Requests a second, as a share of the floor's in the same run."""

from collections.abc import Iterator
from itertools import islice
from statistics import median
from time import perf_counter, process_time
from typing import NamedTuple

from benchmarks.load import Failure, Load, Script, fetch, request
from benchmarks.rig import Rig, Target, floor, verdict
from benchmarks.workloads import Workload, reading, repeated

ROUNDS, SECONDS, FLOOR_SECONDS = 5, 0.8, 0.4
MAX_WRITES_A_SECOND = 150  # more than one connection gets through


class Burst(NamedTuple):
    rate: float
    server_ms: float  # CPU time for each request
    generator_ms: float
    requests: int


def burst(target: Target, streams: list[Iterator[bytes]], seconds: float) -> Burst:
    """Each connection sends its next request as soon as it has a reply."""
    done = 0

    def script(stream: Iterator[bytes]) -> Script:
        nonlocal done
        while perf_counter() < began + seconds and (message := next(stream, None)):
            yield from fetch(message)
            done += 1

    server, generator, began = target.cpu_seconds(), process_time(), perf_counter()
    Load(target.port, map(script, streams)).run()
    took, generator = perf_counter() - began, process_time() - generator
    server = target.cpu_seconds() - server
    return Burst(done / took, 1000 * server / done, 1000 * generator / done, done)


def committed(rig: Rig, work: Workload, seconds: float) -> Burst:
    """A burst, checked against the rows that it must have added."""

    def rows() -> int:
        return rig.count(work.table) if work.table else 0

    work.prepare(int(MAX_WRITES_A_SECOND * seconds))
    before, measured = rows(), burst(rig, work.streams, seconds)
    if work.table and (added := rows() - before) != measured.requests:
        raise Failure(f"{work.title}: {measured.requests} acknowledged, {added} committed.")
    return measured


def measure(rig: Rig) -> bool:
    loads, bare = reading(rig), Workload("The floor", None, repeated([request("/")]))
    bursts: dict[str, list[Burst]] = {work.title: [] for work in (bare, *loads)}
    for work in loads:
        if work.cached:  # each address often enough for every worker to have met it
            burst(rig, [islice(stream, work.cached) for stream in work.streams], 60)
    shares: dict[str, list[float]] = {title: [] for title in bursts} | {bare.title: [1]}
    with floor() as plain:

        def floor_rate() -> float:
            bursts[bare.title].append(burst(plain, bare.streams, FLOOR_SECONDS))
            return bursts[bare.title][-1].rate

        burst(plain, bare.streams, SECONDS)  # a round that only warms up
        for work in loads:
            committed(rig, work, SECONDS)
        # A shared machine's speed drifts within seconds, so each burst has the floor on both sides.
        after = floor_rate()
        for work in loads * ROUNDS:
            before, measured, after = after, committed(rig, work, SECONDS), floor_rate()
            bursts[work.title].append(measured)
            shares[work.title].append((before + after) / 2 / measured.rate)
    results = {title: Burst(*map(median, zip(*all, strict=True))) for title, all in bursts.items()}
    print(f"{'':34}{'a second':>9}{'of floor':>10}{'CPU ms: server':>16}{'generator':>11}")
    met = True
    for work in (bare, *loads):
        rate, server, generator, _ = results[work.title]
        times = median(shares[work.title])
        share = f"1/{times:.1f}" if times > 1 else f"{1 / times:.1f} x"
        goal = f"   goal 1/{work.share:<3} {verdict(times <= work.share)}" if work.share else ""
        print(f"{work.title:34}{rate:9,.0f}{share:>10}{server:16.3f}{generator:11.3f}{goal}")
        met &= not work.share or times <= work.share
    return met
