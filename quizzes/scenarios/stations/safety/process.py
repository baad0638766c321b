"""The process that searches: a layout file in, and reports out as lines of JSON.

It knows no Django and no database, so at a low priority it holds nothing that others wait for.
It ends by itself when nobody reads its reports.
"""

import os
import sys
from contextlib import suppress
from time import monotonic

from aspects import interlocking as il
from aspects.interlocking.verification.stages import Report, Survey

MAX_BYTES = 1024**3
MAX_STATES = 20_000_000  # bounds the memory where the system does not
OUT_OF_MEMORY = 3  # the exit status
REPORT_SECONDS = 0.25
SPARE_SECONDS = 10


class Reporter:
    """Prints a report at intervals, and at once if its verdict has changed or it is the last."""

    def __init__(self) -> None:
        self.due = 0.0
        self.verdict = ""

    def __call__(self, report: Report) -> None:
        if report.finished or report.verdict != self.verdict or monotonic() >= self.due:
            self.due = monotonic() + REPORT_SECONDS
            self.verdict = report.verdict
            sys.stdout.buffer.write(report.model_dump_json().encode() + b"\n")
            sys.stdout.buffer.flush()


def _restrain(seconds: int) -> None:
    if sys.platform != "win32":
        import resource

        os.nice(10)
        with suppress(ValueError, OSError):  # in case its server dies while it is silent
            resource.setrlimit(resource.RLIMIT_CPU, (seconds + SPARE_SECONDS,) * 2)
        with suppress(ValueError, OSError):  # macOS refuses it
            resource.setrlimit(resource.RLIMIT_AS, (MAX_BYTES, MAX_BYTES))


def main(seconds: int) -> None:
    _restrain(seconds)
    status = 0
    try:
        Survey(il.read_layout(sys.stdin.buffer.read()), MAX_STATES, Reporter()).run()
    except MemoryError:
        status = OUT_OF_MEMORY
    except (BrokenPipeError, KeyboardInterrupt):  # the server has stopped
        status = 1
    os._exit(status)  # without freeing millions of states one by one


if __name__ == "__main__":
    main(int(sys.argv[1]))
