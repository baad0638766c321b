"""The processes that answer requests."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.db import connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from aspects.text import Text

# For each worker. A browser keeps up to six open, and a hall has hundreds of browsers.
CONNECTIONS = 4096

ONE_WORKER = Text(
    "U sustavu Windows radi samo jedan radni proces, bez obzira na --workers.",
    "On Windows only one worker runs, whatever --workers says.",
)


def possible_workers(wanted: int) -> int:
    """How many of the wanted workers granian can run on this system."""
    return 1 if sys.platform == "win32" else wanted


def listen(
    address: str,
    port: int,
    workers: int,
    on_start: Callable[[], None],
    load: Callable[[], Callable[..., Any]] | None = None,
) -> None:
    """Serve the site, or the application that `load` returns in each worker."""
    _allow_many_files()
    server = Granian(
        "sigtrainer.wsgi:application",
        address=address,
        port=port,
        interface=Interfaces.WSGI,
        workers=workers,
        blocking_threads=4,
        backpressure=CONNECTIONS,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    )
    server.on_startup(on_start)
    server.serve(target_loader=load or _load_worker, wrap_loader=False)


def _allow_many_files() -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = 2 * CONNECTIONS if hard < 0 else min(hard, 2 * CONNECTIONS)
        with suppress(ValueError, OSError):
            if 0 <= soft < wanted:
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def _load_worker() -> Callable[..., Any]:
    from sigtrainer.wsgi import application  # isort: skip (it sets Django up)
    from sigtrainer.server.warmup import warm_up

    threading.Thread(target=_end_with_parent, daemon=True).start()
    warm_up()
    connections.close_all()
    return application


def _end_with_parent() -> None:
    """A worker that outlived a killed server would keep its port from the next one."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
