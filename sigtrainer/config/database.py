"""Chooses the database: SQLite in the data folder, unless DATABASE_URL names another."""

import os
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import dj_database_url

from aspects.text import Text
from sigtrainer.problems import Problem

BAD_URL = Text(
    "DATABASE_URL nije ispravan. Oblik je postgres://korisnik:lozinka@poslužitelj/baza.",
    "DATABASE_URL is not valid. Its form is postgres://user:password@host/database.",
)
NO_DRIVER = Text(
    'Za PostgreSQL je potreban psycopg: pip install "psycopg[binary]"',
    'PostgreSQL needs psycopg: pip install "psycopg[binary]"',
)

# FULL makes a commit survive a power cut. IMMEDIATE takes the write lock when a transaction
# begins, so that writers queue instead of failing half-way. On macOS only fullfsync
# reaches the disk itself; other systems ignore it.
SQLITE_OPTIONS = {
    "init_command": (
        "PRAGMA fullfsync=ON; PRAGMA checkpoint_fullfsync=ON; "
        "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL"
    ),
    "transaction_mode": "IMMEDIATE",
    "timeout": 30,
}


def database_settings(folder: Path) -> dict[str, Any]:
    database: dict[str, Any] = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / "sigtrainer.sqlite3",
    }
    if url := os.environ.get("DATABASE_URL"):
        try:
            database = dict(dj_database_url.parse(url))
        except ValueError:
            raise Problem(BAD_URL) from None  # the error would quote the password
    if database["ENGINE"].endswith("sqlite3"):
        return database | {"OPTIONS": SQLITE_OPTIONS, "CONN_MAX_AGE": None}
    if database["ENGINE"] != "django.db.backends.postgresql" or not database["NAME"]:
        raise Problem(BAD_URL)
    if not find_spec("psycopg"):
        raise Problem(NO_DRIVER)
    options = {"connect_timeout": 10} | database.get("OPTIONS", {})
    return database | {"OPTIONS": options, "CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
