"""`sigtrainer serve`: brings the database up to date, then serves the site."""

import os
import socket
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.db import connection, connections

from aspects.text import Text
from quizzes.exams import reserve
from sigtrainer.accounts import sessions
from sigtrainer.accounts.models import SetupLink
from sigtrainer.management.base import OperatorCommand, check_range
from sigtrainer.problems import both
from sigtrainer.server import locks, warmup, workers
from sigtrainer.server.address import allow_host, free_address, is_everywhere, remember_address
from sigtrainer.server.picture_cache import pictures_being_drawn
from sigtrainer.server.upgrade import upgrade

SET_UP = Text(
    "Jednokratna poveznica za stvaranje administratora:",
    "The one-time link that creates the administrator:",
)
ON_THE_NETWORK = Text(
    "Drugi uređaji otvaraju {url}, ili isto s IP adresom ovog računala.",
    "Other devices open {url}, or the same with this computer's IP address.",
)
ANOTHER_KEY = Text(
    "Sesije u bazi potpisane su drugim tajnim ključem. "
    "Svi poslužitelji jedne baze trebaju isti SIGTRAINER_SECRET_KEY.",
    "The database's sessions were signed with another secret key. "
    "All servers of one database need the same SIGTRAINER_SECRET_KEY.",
)


class Command(OperatorCommand):
    help = "Migrate the database, sync the catalogue and serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--host", default="127.0.0.1", help="0.0.0.0 serves the network; default: 127.0.0.1"
        )
        parser.add_argument("--port", type=int, default=8000, help="default: 8000")
        parser.add_argument("--workers", type=int, default=2, help="processes; default: 2")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        check_range("--port", port, 65535)
        check_range("--workers", options["workers"], 64)
        count = workers.possible_workers(options["workers"])
        if count < options["workers"]:
            self.warn(workers.ONE_WORKER)
        address = free_address(host, port)
        os.environ.pop("SIGTRAINER_DEBUG", None)
        settings.DEBUG = False
        allow_host(host, address)
        remember_address(address)
        self.check()  # this also imports the views once, for all the forked workers
        with locks.serving():
            with locks.schema_lock():
                upgrade()
                secret = SetupLink.issue()
            collect_static_files()
            reserve.discard_all()
            if sessions.signed_with_another_key():
                self.warn(ANOTHER_KEY)
            warmup.warm_up()
            with log_folded_in_afterwards(), pictures_being_drawn():
                connections.close_all()
                free_address(host, port)  # another may have taken it meanwhile
                words = greeting(host, address, port, secret)
                workers.listen(address, port, count, lambda: print(words, flush=True))


@contextmanager
def log_folded_in_afterwards() -> Iterator[None]:
    """Workers end without closing SQLite, which removes its log only on the last close."""
    try:
        yield
    finally:
        if connection.vendor == "sqlite":
            connection.ensure_connection()  # this reads the log
            connection.close()


def collect_static_files() -> None:
    """Once for each set of sources, so never under a server that is using them."""
    done = settings.STATIC_ROOT / ".collected"
    with locks.file_lock("static"):
        if not done.exists():
            call_command("collectstatic", interactive=False, clear=True, verbosity=0)
            done.touch()


def greeting(host: str, address: str, port: int, secret: str | None) -> str:
    everywhere = is_everywhere(address)
    name = "localhost" if everywhere else f"[{host}]" if ":" in host else host
    site = settings.PUBLIC_URL or f"http://{name}:{port}"
    lines = [f"sigtrainer: {site}/"]
    if everywhere and not settings.PUBLIC_URL:
        lines.append(both(ON_THE_NETWORK.format(url=f"http://{socket.gethostname()}:{port}/")))
    if secret:
        lines += [both(SET_UP), f"{site}/account/set-up/?key={secret}"]
    return "\n".join(lines)
