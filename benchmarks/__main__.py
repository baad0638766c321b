"""`python -m benchmarks [NAME…]`, from the checkout. Status 1 means that a goal was missed."""

import argparse
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack

from benchmarks import classroom, exam, memory, throughput
from benchmarks.load import Failure
from benchmarks.rig import Rig, served

# These share one server, and come last so that nothing else runs beside it. The first starts it,
# and its exam begins at once; the others wait until the pictures are drawn.
COLD = "cold-exam"
SERVED: dict[str, Callable[[Rig], bool]] = {
    COLD: exam.measure,
    "exam": exam.measure,
    "classroom": classroom.measure,
    "throughput": throughput.measure,
    "memory": memory.measure,
}
# Each of these sets up its own, in a process of its own.
APART = ("engine", "scenario", "growth", "readiness", "search", "transfer", "cab", "editor", "room")
POSTGRES = "postgres-exam"  # runs only by name
MAX_SECONDS = 360  # for any one of them


def _apart(name: str) -> bool:
    with subprocess.Popen([sys.executable, "-m", f"benchmarks.{name}"]) as process:
        try:
            return process.wait() == 0
        finally:
            process.send_signal(signal.SIGINT)  # lets it stop its own server


def _out_of_time(*_: object) -> None:
    raise Failure(f"It took over {MAX_SECONDS} s. Is the machine busy?")


def main() -> int:
    known = (*APART, *SERVED, POSTGRES)
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(known))
    names = parser.parse_args().names or known[:-1]
    if unknown := [name for name in names if name not in known]:
        parser.error(f"there is no benchmark {unknown[0]!r}; choose from {', '.join(known)}")
    if sys.platform != "linux":
        parser.error("the benchmarks read /proc, so they need Linux")
    if POSTGRES in names and not os.environ.get("DATABASE_URL", "").startswith("postgres"):
        parser.error(f"{POSTGRES} needs DATABASE_URL; `bash .ci/with-postgres COMMAND` sets it")
    signal.signal(signal.SIGALRM, _out_of_time)
    missed, began, rig = [], time.monotonic(), None
    with ExitStack() as running:
        for name in (name for name in known if name in names):
            print(f"\n== {name}", flush=True)
            signal.alarm(MAX_SECONDS)
            try:
                if name in APART:
                    met = _apart(name)
                elif name == POSTGRES:
                    running.close()
                    met = exam.measure(_ready(running.enter_context(served(postgres=True))))
                else:
                    if rig is None:
                        rig = running.enter_context(served())
                        print(f"A first start served after {rig.start_seconds:.1f} s")
                    if name != COLD:
                        _ready(rig)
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
    if rig.drawing():
        rig.wait_for_pictures()
        print(f"The pictures were drawn {time.monotonic() - rig.began:.0f} s after the start")
    return rig


if __name__ == "__main__":
    sys.exit(main())
