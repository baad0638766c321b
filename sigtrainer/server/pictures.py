"""A process that draws missing pictures into the cache, and then ends."""

import os
import random
import signal
import sys
from contextlib import suppress

import django


def main(parent: int, urgent: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # it ends with its parent
    if not urgent:
        with suppress(AttributeError, OSError):
            os.nice(19)
            os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
    django.setup()
    from aspects.catalogue.loader import load_catalogue
    from aspects.files import write_whole
    from aspects.pictures.files import undrawn

    # From the data files: at idle priority it must never hold a lock on the database.
    missing = list(undrawn(load_catalogue()))
    if urgent:
        random.shuffle(missing)  # so that several processes share the work
    with suppress(OSError):  # with a full disk, workers draw what they are asked for
        for path, draw in missing:
            if os.name == "posix" and os.getppid() != parent:
                return
            if not path.exists():
                write_whole(path, draw())


if __name__ == "__main__":
    main(int(sys.argv[1]), urgent="urgent" in sys.argv)
