"""`python -m benchmarks [NAME…]`, from the checkout. Status 1 means that a goal was missed."""

import argparse
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack

from benchmarks import exam, memory, throughput
from benchmarks.load import Failure
from benchmarks.rig import Rig, served

# These share one server, and come last so that nothing else runs beside it.
SERVED: dict[str, Callable[[Rig], bool]] = {
    "exam": exam.measure,
    "throughput": throughput.measure,
    "memory": memory.measure,
}
# Each of these sets up its own, in a process of its own.
APART = ("engine", "scenario", "growth", "transfer")
COLD = "cold-exam"  # only by name: the exam begins at once, before the pictures are drawn
MAX_SECONDS = 300  # for any one of them


def _apart(name: str) -> bool:
    with subprocess.Popen([sys.executable, "-m", f"benchmarks.{name}"]) as process:
        try:
            return process.wait() == 0
        finally:
            process.send_signal(signal.SIGINT)  # lets it stop its own server


def _out_of_time(*_: object) -> None:
    raise Failure(f"It took over {MAX_SECONDS} s. Is the machine busy?")


def main() -> int:
    known = (*APART, *SERVED, COLD)
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(known))
    names = parser.parse_args().names or known[:-1]
    if unknown := [name for name in names if name not in known]:
        parser.error(f"there is no benchmark {unknown[0]!r}; choose from {', '.join(known)}")
    if sys.platform != "linux":
        parser.error("the benchmarks read /proc, so they need Linux")
    signal.signal(signal.SIGALRM, _out_of_time)
    missed, began, rig = [], time.monotonic(), None
    with ExitStack() as running:
        for name in (name for name in known if name in names):
            print(f"\n== {name}", flush=True)
            signal.alarm(MAX_SECONDS)
            try:
                if name in APART:
                    met = _apart(name)
                elif name == COLD:
                    running.close()
                    met = exam.measure(running.enter_context(served()))
                else:
                    rig = rig or _ready(running.enter_context(served()))
                    met = SERVED[name](rig)
            except (Failure, OSError) as failure:
                print(f"FAILED: {failure}")
                met = False
            signal.alarm(0)
            missed += [] if met else [name]
    outcome = f"Missed: {', '.join(missed)}." if missed else "Every goal was met."
    print(f"\n{outcome} It took {time.monotonic() - began:.0f} s.")
    return int(bool(missed))


def _ready(rig: Rig) -> Rig:
    rig.wait_for_pictures()
    drawn = time.monotonic() - rig.began
    print(
        f"A first start served after {rig.start_seconds:.1f} s; all was drawn after {drawn:.0f} s"
    )
    return rig


if __name__ == "__main__":
    sys.exit(main())
