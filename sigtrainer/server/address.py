"""The address and the port that `serve` listens on."""

import errno
import ipaddress
import os
import socket

from django.conf import settings

from aspects.text import Text
from sigtrainer.problems import Problem, first_line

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


def remember_address(address: str) -> None:
    """A live room's projector must know whether phones can reach the server."""
    settings.LISTEN_ADDRESS = os.environ["_SIGTRAINER_LISTEN_ADDRESS"] = address
