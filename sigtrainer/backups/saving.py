"""Writes a backup from one consistent view of the database, while others go on writing."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from itertools import count
from pathlib import Path

from django.conf import settings
from django.db import connection, transaction
from django.utils import timezone

from sigtrainer.backups import archive, tables
from sigtrainer.server import schema


def new_path(folder: Path | None = None, name: str = "sigtrainer") -> Path:
    """A dated name that no file has, by default in the data folder's `backups`."""
    if folder is None:
        folder = settings.DATA_FOLDER / "backups"
        folder.mkdir(mode=0o700, exist_ok=True)
    stem = f"{name}-{timezone.localtime():%Y-%m-%d-%H%M%S}"
    paths = (folder / f"{stem}{f'-{n}' if n > 1 else ''}.backup" for n in count(1))
    return next(path for path in paths if not path.exists())


def key_digest(key: str) -> str:
    return hashlib.sha256(f"sigtrainer backup {key}".encode()).hexdigest()


def save(path: Path) -> int:
    """Returns the number of rows. The caller holds the schema lock."""
    with _snapshot():
        schema.refuse_newer_database()
        header = archive.Header(
            release=version("sigtrainer"),
            made=timezone.now(),
            migrations=schema.applied(),
            # Whoever keeps the key in the environment wants it in no file.
            secret_key=None if os.environ.get("SIGTRAINER_SECRET_KEY") else settings.SECRET_KEY,
            secret_key_digest=key_digest(settings.SECRET_KEY),
        )
        return archive.write(path, header, _content())


def _content() -> Iterator[archive.Table | archive.Row]:
    for model in schema.models_in_database().values():
        yield tables.describe(model)
        yield from tables.rows(model)


@contextmanager
def _snapshot() -> Iterator[None]:
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
        return
    # Not `atomic`, which would take SQLite's write lock and so stop the site.
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            connection.rollback()
