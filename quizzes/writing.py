"""How the busiest writes share SQLite, which has one writer at a time. PostgreSQL needs none of it.

Correctness rests on SQLite's own lock; these only keep it from being held or left idle for long.
"""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from threading import Lock, local

from django.conf import settings
from django.core.files import locks
from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper

LONGEST_WAIT = 0.1  # seconds
_FULL = 2
_alone = Lock()
_thread = local()  # `alone`: whether this thread holds the lock above


def _queues(database: BaseDatabaseWrapper) -> bool:
    return database.vendor == "sqlite" and not database.in_atomic_block and os.name == "posix"


@contextmanager
def in_turn() -> Iterator[None]:
    """Goes round a busy write, outside its transaction.

    SQLite's writers poll for the lock, ever more slowly, and leave it idle while they sleep.
    Those that queue here are woken at once.
    """
    if not _queues(connections[DEFAULT_DB_ALIAS]):
        yield
        return
    with Path(settings.DATA_FOLDER, ".writing.lock").open("ab", buffering=0) as file:
        locks.lock(file, locks.LOCK_EX)
        yield


@contextmanager
def undisturbed() -> Iterator[None]:
    """Goes round a short request, so that a worker's threads take such requests in turn.

    A thread that holds the write lock would otherwise wait for its neighbours' rendering after
    each statement, and every other worker with it. A slow request is not waited for.
    """
    if connections[DEFAULT_DB_ALIAS].vendor != "sqlite" or getattr(_thread, "alone", False):
        yield
        return
    _step_in()
    try:
        yield
    finally:
        _step_out()


def _step_in() -> None:
    _thread.alone = _alone.acquire(timeout=LONGEST_WAIT)


def _step_out() -> bool:
    was, _thread.alone = getattr(_thread, "alone", False), False
    if was:
        _alone.release()
    return was


@contextmanager
def committed() -> Iterator[None]:
    """A transaction that is on disk when the block ends, and holds up nobody while it gets there.

    `synchronous=FULL` is NORMAL plus a sync of the write-ahead log at each commit, made with the
    write lock held. This makes that same sync after the lock has been passed on.
    """
    database = connections[DEFAULT_DB_ALIAS]
    log = Path(f"{database.settings_dict['NAME']}-wal")
    if not (_queues(database) and _syncs_each_commit(database) and log.is_file()):
        with in_turn(), transaction.atomic():
            yield
        return
    with ExitStack() as opened:
        with _unsynced(database), in_turn(), transaction.atomic():
            # Opened before the commit, so that an error in writing it is reported to us. SQLite
            # keeps no lock on this file, so closing it drops none.
            file = opened.enter_context(log.open("rb", buffering=0))
            yield
        if _step_out():
            opened.callback(_step_in)
        getattr(os, "fdatasync", os.fsync)(file)


def _syncs_each_commit(database: BaseDatabaseWrapper) -> bool:
    database.ensure_connection()
    return bool(database.connection.execute("PRAGMA synchronous").fetchall() == [(_FULL,)])


@contextmanager
def _unsynced(database: BaseDatabaseWrapper) -> Iterator[None]:
    handle = database.connection
    handle.execute("PRAGMA synchronous=NORMAL")
    try:
        yield
    finally:
        if database.connection is handle:  # a failed rollback closes it
            handle.execute("PRAGMA synchronous=FULL")
