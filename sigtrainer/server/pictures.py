"""The process that draws the catalogue's pictures into the cache, and then ends."""

import os
import signal
import sys
from contextlib import suppress

import django


def main(server: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server ends it
    with suppress(AttributeError, OSError):
        os.nice(19)
        os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
    django.setup()
    from aspects.catalogue.loader import load_catalogue
    from aspects.files import write_whole
    from aspects.pictures.files import undrawn

    # From the data files: at this priority it must never hold a lock on the database.
    with suppress(OSError):  # with a full disk, workers draw what they are asked for
        for path, draw in undrawn(load_catalogue()):
            content = draw()
            if os.name == "posix" and os.getppid() != server:  # the server was killed
                return
            write_whole(path, content)


if __name__ == "__main__":
    main(int(sys.argv[1]))
