"""`sigtrainer serve`: brings the database up to date, then serves the site."""

import errno
import ipaddress
import os
import socket
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, call_command
from django.db import DatabaseError, connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from aspects.text import Text
from sigtrainer.accounts.models import SetupLink
from sigtrainer.problems import Problem

PORT_IN_USE = Text(
    "Priključak {port} na {host} je zauzet. Odaberite drugi opcijom --port.",
    "Port {port} on {host} is already in use. Choose another with --port.",
)
CANNOT_LISTEN = Text(
    "Nije moguće slušati na {host}:{port}. Provjerite --host i --port.",
    "Cannot listen on {host}:{port} ({cause}). Check --host and --port.",
)
OUT_OF_RANGE = Text("{flag} mora biti od 1 do {most}.", "{flag} must be from 1 to {most}.")
NO_DATABASE = Text("Bazu podataka nije moguće otvoriti.", "The database cannot be opened: {cause}")
SET_UP = Text(
    "Jednokratna poveznica za stvaranje administratora:",
    "The one-time link that creates the administrator:",
)


class Command(BaseCommand):
    help = "Migrate the database, sync the catalogue and serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1")
        parser.add_argument("--port", type=int, default=8000, help="default: 8000")
        parser.add_argument("--workers", type=int, default=2, help="processes; default: 2")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        for flag, value, most in (("--port", port, 65535), ("--workers", workers, 64)):
            if not 1 <= value <= most:
                raise Problem(OUT_OF_RANGE.format(flag=flag, most=most))
        address = free_address(host, port)
        os.environ.pop("SIGTRAINER_DEBUG", None)
        settings.DEBUG = False
        allow_host(host, address)
        prepare()
        site = f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
        greeting = f"sigtrainer: {site}"
        if secret := SetupLink.issue():
            greeting += f"\n{SET_UP.hr} / {SET_UP.en}\n{site}account/set-up/?key={secret}"
        connections.close_all()
        server = Granian(
            "sigtrainer.wsgi:application",
            address=address,
            port=port,
            interface=Interfaces.WSGI,
            workers=workers,
            blocking_threads=4,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
            log_level=LogLevels.error,
        )
        server.on_startup(lambda: print(greeting, flush=True))
        server.serve()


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
        raise Problem(message.format(host=host, port=port, cause=error)) from error
    return str(place[0])


def allow_host(host: str, address: str) -> None:
    """Answer to the name that we listen on, unless the operator has listed the names."""
    if not os.environ.get("SIGTRAINER_HOSTS"):
        name = "*" if ipaddress.ip_address(address).is_unspecified else host
        # Workers are forked on some systems and started afresh on others.
        os.environ["SIGTRAINER_HOSTS"] = f"[{name}]" if ":" in name else name
        settings.ALLOWED_HOSTS.append(os.environ["SIGTRAINER_HOSTS"])


def prepare() -> None:
    try:
        call_command("migrate", interactive=False, verbosity=0)
        call_command("sync_catalogue", verbosity=0)
    except DatabaseError as error:
        raise Problem(NO_DATABASE.format(cause=str(error).splitlines()[0])) from error
    call_command("collectstatic", interactive=False, clear=True, verbosity=0)
