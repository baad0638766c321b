"""A real `sigtrainer serve` on a temporary data folder, and what its workers use. Linux only."""

import os
import socket
import sqlite3
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import psycopg

from benchmarks.load import HOST, Failure
from tests.servers import Hall, Server, Site, empty_database, free_port

WORKERS = 2
CANDIDATES = 500
MAX_DRAWING_SECONDS = 240


@dataclass(frozen=True)
class Target:
    port: int
    pid: int

    def _children(self) -> dict[Path, bytes]:
        found = {}
        for stat in Path("/proc").glob("[0-9]*/stat"):
            with suppress(OSError):
                if int(_after_name(stat)[1]) == self.pid:
                    found[stat.parent] = stat.with_name("cmdline").read_bytes()
        return found

    def workers(self) -> list[Path]:
        own = Path(f"/proc/{self.pid}/cmdline").read_bytes()
        return sorted(folder for folder, command in self._children().items() if command == own)

    def drawing(self) -> bool:
        return any(
            b"sigtrainer.server.pictures" in command for command in self._children().values()
        )

    def cpu_seconds(self) -> float:
        ticks = (int(n) for worker in self.workers() for n in _after_name(worker / "stat")[11:13])
        return sum(ticks) / os.sysconf("SC_CLK_TCK")

    def megabytes(self, measure: str = "VmRSS") -> float:
        """Of the largest worker, shared pages included. A megabyte is 1,000,000 bytes."""
        pages = [(worker / "status").read_text() for worker in self.workers()]
        return max(int(page.partition(f"{measure}:")[2].split()[0]) for page in pages) * 1024 / 1e6


def _after_name(stat: Path) -> list[str]:
    return stat.read_text().rpartition(")")[2].split()


@dataclass(frozen=True)
class Rig(Target):
    server: Any
    site: Any
    hall: Any
    ports: list[int]  # of all the servers; the other fields describe the first
    database: Path
    postgres_url: str
    began: float
    start_seconds: float

    @property
    def sessions(self) -> list[str]:
        return [one.cookies["sessionid"] for one in self.hall.candidates(self.server)]

    def rows(self, sql: str) -> list[Any]:
        """What another connection sees, and so what has been committed."""
        if self.postgres_url:
            with psycopg.connect(self.postgres_url) as connection:
                return connection.execute(sql).fetchall()
        with closing(sqlite3.connect(self.database)) as connection:
            return connection.execute(sql).fetchall()

    def count(self, table: str) -> int:
        return self.rows(f"SELECT COUNT(*) FROM {table}")[0][0]

    def wait_for_pictures(self) -> None:
        while self.drawing():
            if time.monotonic() > self.began + MAX_DRAWING_SECONDS:
                raise Failure("The pictures were not drawn in time. Is the machine busy?")
            time.sleep(0.5)


@contextmanager
def served(postgres: bool = False) -> Iterator[Rig]:
    """Start one server on SQLite, or two with one data folder on DATABASE_URL's PostgreSQL."""
    with TemporaryDirectory() as folder, ExitStack() as running:
        url = running.enter_context(empty_database()) if postgres else ""
        site = Site(Path(folder, "data"), url)
        began = time.monotonic()
        first = running.enter_context(Server(site, WORKERS))
        seconds = time.monotonic() - began
        servers = [first]
        if postgres:
            servers.append(running.enter_context(Server(site, WORKERS)))
        yield Rig(
            port=first.port,
            pid=first.process.pid,
            server=first,
            site=site,
            hall=Hall(site, CANDIDATES),
            ports=[server.port for server in servers],
            database=site.folder / "sigtrainer.sqlite3",
            postgres_url=url,
            began=began,
            start_seconds=seconds,
        )
        for server in servers:
            if "Traceback" in server.output:
                raise Failure(f"The server logged an error:\n{server.output[-2000:]}")


@contextmanager
def floor() -> Iterator[Target]:
    port = free_port()
    command = [sys.executable, "-m", "benchmarks.floor", str(port), str(WORKERS)]
    with subprocess.Popen(command) as process:
        try:
            for _ in range(300):
                with suppress(OSError), socket.create_connection((HOST, port)):
                    break
                time.sleep(0.1)
            yield Target(port, process.pid)
        finally:
            process.terminate()


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"
