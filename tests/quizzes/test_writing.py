"""Busy writes take turns on SQLite, and are on disk before they are acknowledged."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path
from threading import Event, Thread

import pytest
from django.db import connection, transaction

from quizzes import writing
from quizzes.practice.models import Learner

pytestmark = pytest.mark.django_db(transaction=True)
on_sqlite = pytest.mark.skipif(
    connection.vendor != "sqlite" or os.name != "posix", reason="Only SQLite's log is synced by us."
)
FULL = 2


def gets_in(guard):
    """Whether another thread gets inside the guard without waiting for this one."""
    inside = Event()

    def enter():
        with guard():
            inside.set()

    Thread(target=enter).start()
    return inside.wait(0.5)


def synchronous():
    return connection.connection.execute("PRAGMA synchronous").fetchone()[0]


@pytest.fixture(autouse=True)
def as_when_serving():
    """The other tests' database is never synced."""
    assert not Learner.objects.exists()
    if connection.vendor == "sqlite":
        before = synchronous()
        connection.connection.execute(f"PRAGMA synchronous={FULL}")
    yield
    if connection.vendor == "sqlite":
        connection.connection.execute(f"PRAGMA synchronous={before}")


@pytest.fixture
def on_sync(monkeypatch):
    """Calls a function in place of each sync, and lists what it returned."""

    def watch(function):
        seen = []
        monkeypatch.setattr(os, "fdatasync", lambda file: seen.append(function(file)), False)
        return seen

    return watch


def test_only_sqlites_writers_queue_and_never_from_inside_a_transaction():
    with writing.in_turn():
        assert gets_in(writing.in_turn) == (connection.vendor != "sqlite")
    with transaction.atomic(), writing.in_turn():
        assert gets_in(writing.in_turn)


def test_a_slow_view_holds_up_no_other():
    with writing.undisturbed():
        assert gets_in(writing.undisturbed)


@on_sqlite
def test_the_log_is_synced_after_the_commit_and_before_the_block_ends(on_sync):
    path = connection.settings_dict["NAME"]

    def committed_rows(file):
        assert os.path.samestat(os.fstat(file.fileno()), Path(f"{path}-wal").stat())
        with closing(sqlite3.connect(path)) as other:
            return other.execute("SELECT COUNT(*) FROM practice_learner").fetchone()[0]

    seen = on_sync(committed_rows)
    with writing.committed():
        Learner.objects.create()
    assert seen == [1]
    assert synchronous() == FULL


@on_sqlite
def test_nobody_waits_for_the_sync(on_sync, monkeypatch):
    monkeypatch.setattr(writing, "LONGEST_WAIT", 5)
    seen = on_sync(lambda file: (gets_in(writing.in_turn), gets_in(writing.undisturbed)))
    with writing.undisturbed():
        with writing.committed():
            Learner.objects.create()
        assert not gets_in(writing.undisturbed)
    assert seen == [(True, True)]


@on_sqlite
def test_a_sync_that_fails_is_not_taken_for_done(on_sync):
    def fail(file):
        raise OSError("The disk is gone.")

    on_sync(fail)
    with pytest.raises(OSError, match="disk is gone"), writing.undisturbed(), writing.committed():
        Learner.objects.create()
    assert synchronous() == FULL


@on_sqlite
def test_with_no_log_to_sync_sqlite_does_it_itself(on_sync, monkeypatch):
    seen = on_sync(id)
    monkeypatch.setattr(Path, "is_file", lambda path: False)
    with writing.committed():
        assert synchronous() == FULL
    assert seen == []


def test_an_error_saves_nothing_and_leaves_later_commits_synced():
    with pytest.raises(KeyError), writing.committed():
        Learner.objects.create()
        raise KeyError
    assert not Learner.objects.exists()
    assert connection.vendor != "sqlite" or synchronous() == FULL


def test_inside_a_transaction_it_is_part_of_that_one():
    with transaction.atomic():
        with writing.committed():
            Learner.objects.create()
        transaction.set_rollback(True)
    assert not Learner.objects.exists()
