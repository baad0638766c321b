"""Rows read and written without building a QuerySet, for the few statements of every answer.

The ORM takes ten times as long to build such a statement as the database takes to run it.
Values still pass through their fields, but no signal is sent and no `save` is called.
`where` is SQL of our own with `%s` for each value, and must suit SQLite and PostgreSQL.
"""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from functools import cache
from pathlib import Path
from threading import Lock
from typing import Any, TypeVar
from uuid import UUID

from django.conf import settings
from django.core.files import locks
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model

M = TypeVar("M", bound=Model)

LONGEST_WAIT = 0.1  # seconds
_alone = Lock()


class _Table:
    def __init__(self, model: type[Model]) -> None:
        meta = model._meta
        self.name = f'"{meta.db_table}"'
        self.fields: dict[str, Any] = {field.attname: field for field in meta.concrete_fields}

    def columns(self, names: Sequence[str], after: str = "") -> str:
        return ", ".join([f'"{self.fields[name].column}"{after}' for name in names])

    def prepared(self, values: Mapping[str, Any]) -> list[Any]:
        database = connections[DEFAULT_DB_ALIAS]
        return [self.fields[name].get_db_prep_save(one, database) for name, one in values.items()]


_table: Callable[[type[Model]], _Table] = cache(_Table)


@cache
def _reading(model: type[Model], defer: tuple[str, ...]) -> tuple[str, list[str], list[Any]]:
    """The statement's beginning, the fields that it reads, and what converts their values."""
    table, database = _table(model), connections[DEFAULT_DB_ALIAS]
    names = [name for name in table.fields if name not in defer]
    converters = [
        (place, convert, column)
        for place, column in enumerate(table.fields[name].cached_col for name in names)
        for convert in database.ops.get_db_converters(column) + column.get_db_converters(database)
    ]
    return f"SELECT {table.columns(names)} FROM {table.name} WHERE ", names, converters


@contextmanager
def in_turn() -> Iterator[None]:
    """Goes round a busy write, outside its transaction.

    SQLite's writers poll for the lock, ever more slowly, and leave it idle while they sleep.
    Those that queue here are woken at once. Correctness still rests on SQLite's own lock.
    """
    database = connections[DEFAULT_DB_ALIAS]
    if database.vendor != "sqlite" or database.in_atomic_block or os.name != "posix":
        yield
        return
    with Path(settings.DATA_FOLDER, ".writing.lock").open("ab", buffering=0) as file:
        locks.lock(file, locks.LOCK_EX)
        yield


@contextmanager
def undisturbed() -> Iterator[None]:
    """Goes round a short view that writes to SQLite and then renders a page.

    A thread that holds the write lock would otherwise wait for its neighbours' rendering after
    each statement, and every other worker with it. A slow view is not waited for.
    """
    held = connections[DEFAULT_DB_ALIAS].vendor == "sqlite" and _alone.acquire(timeout=LONGEST_WAIT)
    try:
        yield
    finally:
        if held:
            _alone.release()


def run(sql: str, *values: Any) -> tuple[list[Any], int]:
    """The rows as the database gives them, and how many the statement changed."""
    database = connections[DEFAULT_DB_ALIAS]
    with database.cursor() as cursor:
        cursor.execute(sql, [_adapted(database, value) for value in values])
        return cursor.fetchall() if cursor.description else [], cursor.rowcount


def _adapted(database: Any, value: Any) -> Any:
    if isinstance(value, datetime):
        return database.ops.adapt_datetimefield_value(value)
    if isinstance(value, UUID) and not database.features.has_native_uuid_field:
        return value.hex
    return value


def select(model: type[M], where: str, *values: Any, defer: Sequence[str] = ()) -> list[M]:
    beginning, names, converters = _reading(model, tuple(defer))
    database, found = connections[DEFAULT_DB_ALIAS], []
    for row in map(list, run(beginning + where, *values)[0]):
        for place, convert, column in converters:
            row[place] = convert(row[place], column, database)
        found.append(model.from_db(DEFAULT_DB_ALIAS, names, row))
    return found


def first(model: type[M], where: str, *values: Any) -> M | None:
    return next(iter(select(model, where, *values)), None)


def insert(row: Model) -> None:
    """For a model whose key is a number that the database gives."""
    table = _table(type(row))
    values = {name: getattr(row, name) for name in table.fields if name != "id"}
    columns, places = table.columns(list(values)), ", ".join(["%s"] * len(values))
    sql = f"INSERT INTO {table.name} ({columns}) VALUES ({places}) RETURNING id"
    [(row.pk,)], _ = run(sql, *table.prepared(values))
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS


def update(model: type[Model], changes: Mapping[str, Any], where: str, *values: Any) -> int:
    """The number of rows changed."""
    table = _table(model)
    sql = f"UPDATE {table.name} SET {table.columns(list(changes), ' = %s')} WHERE {where}"
    return run(sql, *table.prepared(changes), *values)[1]
