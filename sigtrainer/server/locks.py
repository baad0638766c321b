"""Locks between processes. The system releases each when its holder dies."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.conf import settings
from django.core.files import locks
from django.db import Error, connection

from aspects.text import Text
from sigtrainer.problems import Problem

STILL_SERVING = Text(
    "Podatkovnu mapu {folder} koristi poslužitelj. Najprije ga zaustavite.",
    "A server is using the data folder {folder}. Stop it first.",
)
_SCHEMA_LOCK = int.from_bytes(b"sigtrain")


@contextmanager
def file_lock(name: str, flags: int = locks.LOCK_EX) -> Iterator[bool]:
    with Path(settings.DATA_FOLDER, f".{name}.lock").open("ab") as file:
        yield locks.lock(file, flags)


@contextmanager
def schema_lock() -> Iterator[None]:
    """Makes migrations, backups and restores of one database take turns."""
    if connection.vendor != "postgresql":
        with file_lock("schema"):
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_SCHEMA_LOCK])
    try:
        yield
    finally:
        with suppress(Error), connection.cursor() as cursor:  # a lost connection holds no lock
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_SCHEMA_LOCK])


@contextmanager
def serving() -> Iterator[None]:
    with file_lock("serving", locks.LOCK_SH):
        yield


@contextmanager
def nobody_serving() -> Iterator[None]:
    with file_lock("serving", locks.LOCK_EX | locks.LOCK_NB) as held:
        if not held:
            raise Problem(STILL_SERVING.format(folder=settings.DATA_FOLDER))
        yield
