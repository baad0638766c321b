"""A light load generator: one thread, kept-alive connections, and requests made of bytes.

A script is a generator. It yields a request and is sent the reply, or it yields a moment on
`time.perf_counter` and sleeps until then.
"""

import gzip
import heapq
import re
import selectors
import socket
from collections.abc import Generator, Iterable, Mapping
from itertools import count, cycle
from time import perf_counter
from typing import Any, NamedTuple
from urllib.parse import urlencode

HOST = "127.0.0.1"
PATIENCE = 40  # seconds without any reply
_TOKEN = "t" * 32
_LENGTH = re.compile(rb"content-length: (\d+)")


class Failure(Exception):
    """The server did not answer as it should, so there is nothing to measure."""


class Reply(NamedTuple):
    status: int
    head: bytes
    body: bytes

    @property
    def text(self) -> str:
        packed = b"content-encoding: gzip" in self.head
        return (gzip.decompress(self.body) if packed else self.body).decode()

    @property
    def location(self) -> str:
        return self.header("location")

    def header(self, name: str) -> str:
        return self.head.partition(f"\n{name}: ".encode())[2].partition(b"\r")[0].decode()


Script = Generator[bytes | float, Any, None]


def request(
    path: str,
    session: str = "",
    form: Mapping[str, Any] | None = None,
    headers: Mapping[str, str] | None = None,
) -> bytes:
    """A GET, or a POST if there is a form."""
    body = urlencode(form or {}, doseq=True)
    cookies = f"csrftoken={_TOKEN}" + (f"; sessionid={session}" if session else "")
    fields = {"Host": HOST, "Accept-Encoding": "gzip, deflate", "Cookie": cookies}
    if form is not None:
        fields["Content-Type"] = "application/x-www-form-urlencoded"
        fields |= {"Content-Length": str(len(body)), "X-CSRFToken": _TOKEN}
    lines = "".join(
        f"{name}: {value}\r\n" for name, value in (fields | dict(headers or {})).items()
    )
    return f"{'GET' if form is None else 'POST'} {path} HTTP/1.1\r\n{lines}\r\n{body}".encode()


def fetch(message: bytes, status: int = 200) -> Generator[bytes, Reply, Reply]:
    reply = yield message
    if reply.status != status:
        raise Failure(f"{message.partition(b' HTTP')[0].decode()} gave {reply.status}.")
    return reply


class _Client:
    def __init__(self, script: Script, port: int) -> None:
        self.port = port
        self.script, self.received = script, b""
        self.socket: socket.socket | None = None


class Load:
    """Runs scripts side by side, each on a connection of its own. Ports take turns."""

    def __init__(self, port: int | list[int], scripts: Iterable[Script] = ()) -> None:
        self._ports = cycle([port] if isinstance(port, int) else port)
        self._running = 0
        self._order = count()
        self._selector = selectors.DefaultSelector()
        self._sleeping: list[tuple[float, int, _Client]] = []
        for script in scripts:
            self.add(script)

    def add(self, script: Script) -> None:
        self._running += 1
        heapq.heappush(self._sleeping, (0, next(self._order), _Client(script, next(self._ports))))

    def run(self) -> None:
        with self._selector:
            while self._running:
                if self._sleeping and self._sleeping[0][0] <= perf_counter():
                    self._advance(heapq.heappop(self._sleeping)[2], None)
                    continue
                wait = self._sleeping[0][0] - perf_counter() if self._sleeping else PATIENCE
                ready = self._selector.select(wait)
                if not (ready or self._sleeping):
                    raise Failure(f"No reply came for {PATIENCE} s.")
                for key, _ in ready:
                    self._read(key.data)

    def _advance(self, client: _Client, reply: Reply | None) -> None:
        try:
            wish = client.script.send(reply)
        except StopIteration:
            self._running -= 1
            self._hang_up(client)
            return
        if not isinstance(wish, bytes):
            heapq.heappush(self._sleeping, (wish, next(self._order), client))
            return
        if client.socket is None:
            client.socket = socket.create_connection((HOST, client.port))
            client.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._selector.register(client.socket, selectors.EVENT_READ, client)
        client.socket.sendall(wish)

    def _hang_up(self, client: _Client) -> None:
        if client.socket:
            self._selector.unregister(client.socket)
            client.socket.close()
            client.socket = None

    def _read(self, client: _Client) -> None:
        more = client.socket.recv(2**16) if client.socket else b""
        if not more:
            if not any(client is one for *_, one in self._sleeping):
                raise Failure("The server closed a connection without a whole reply.")
            self._hang_up(client)  # it had been idle
            return
        client.received += more
        head, complete, body = client.received.partition(b"\r\n\r\n")
        if not complete:
            return
        length = _LENGTH.search(head)
        if length is None:
            raise Failure(f"A reply had no length: {head[:40]!r}")
        if len(body) >= int(length[1]):
            client.received = b""
            self._advance(client, Reply(int(head[9:12]), head, body))
