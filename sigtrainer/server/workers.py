"""The address that `serve` listens on, and the workers that answer there."""

import errno
import ipaddress
import multiprocessing
import os
import signal
import socket
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.conf import settings
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from aspects.text import Text
from sigtrainer.problems import Problem, first_line

# For each worker. A browser keeps up to six open, and a hall has hundreds of browsers.
CONNECTIONS = 4096

PORT_IN_USE = Text(
    "Priključak {port} na {host} je zauzet. Odaberite drugi opcijom --port.",
    "Port {port} on {host} is already in use. Choose another with --port.",
)
CANNOT_LISTEN = Text(
    "Nije moguće slušati na {host}:{port}. Provjerite --host i --port.",
    "Cannot listen on {host}:{port} ({cause}). Check --host and --port.",
)


def free_address(host: str, port: int) -> str:
    """The numeric address of `host`, once its port has proved free.

    Granian shares a port with any other granian without complaint, so we look first.
    """
    try:
        family, *_, place = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        socket.create_server((str(place[0]), port), family=family).close()
    except (OSError, UnicodeError) as error:
        in_use = getattr(error, "errno", None) == errno.EADDRINUSE
        message = PORT_IN_USE if in_use else CANNOT_LISTEN
        raise Problem(message.format(host=host, port=port, cause=first_line(error))) from error
    return str(place[0])


def is_everywhere(address: str) -> bool:
    return ipaddress.ip_address(address).is_unspecified


def allow_host(host: str, address: str) -> None:
    """Answer to the name that we listen on, unless the operator has given the names."""
    if not (os.environ.get("SIGTRAINER_HOSTS") or settings.PUBLIC_URL):
        name = "*" if is_everywhere(address) else host
        # Workers are forked on some systems and started afresh on others.
        os.environ["SIGTRAINER_HOSTS"] = f"[{name}]" if ":" in name else name
        settings.ALLOWED_HOSTS.append(os.environ["SIGTRAINER_HOSTS"])


def listen(address: str, port: int, workers: int, on_start: Callable[[], None]) -> None:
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
    server.serve(target_loader=_load_worker, wrap_loader=False)


def _allow_many_files() -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = 2 * CONNECTIONS if hard < 0 else min(hard, 2 * CONNECTIONS)
        with suppress(ValueError, OSError):
            if 0 <= soft < wanted:
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def _load_worker() -> Callable[..., Any]:
    from sigtrainer.wsgi import application

    threading.Thread(target=_end_with_parent, daemon=True).start()
    return application


def _end_with_parent() -> None:
    """A worker that outlived a killed server would keep its port from the next one."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
