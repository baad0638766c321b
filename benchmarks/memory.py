"""A worker's memory while every workload takes its turn, again and again."""

from benchmarks.rig import Rig, verdict
from benchmarks.throughput import committed
from benchmarks.workloads import reading, writing

GOAL_MB, FLAT_MB = 150, 2
FILLING, ROUNDS, SECONDS = 2, 4, 0.5
CROWDING_SECONDS = 8  # of new addresses, which fill the cache of pages to its limit


def measure(rig: Rig) -> bool:
    loads, sizes, requests = reading(rig) + writing(rig), [], 0
    committed(rig, next(work for work in loads if not work.share), CROWDING_SECONDS)
    for _round in range(FILLING + ROUNDS):
        requests += sum(committed(rig, work, SECONDS).requests for work in loads)
        sizes.append(rig.megabytes())
    peak, growth = rig.megabytes("VmHWM"), sizes[-1] - sizes[FILLING - 1]
    print(f"The largest worker after each round of {requests // len(sizes):,} requests, in MB:")
    print("  " + "  ".join(f"{size:.1f}" for size in sizes))
    small, flat = peak < GOAL_MB, growth < FLAT_MB
    print(f"Peak since the start{peak:6.1f} MB   goal under {GOAL_MB}  {verdict(small)}")
    print(f"Last {ROUNDS} rounds added {growth:6.1f} MB   goal under {FLAT_MB:<3}  {verdict(flat)}")
    return small and flat
