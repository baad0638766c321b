"""Rows read and written without building a QuerySet, for the few statements of every answer.

The ORM takes ten times as long to build such a statement as the database takes to run it.
Values still pass through their fields, but no signal is sent, and no constructor or `save` runs.
`where` is SQL of our own with `%s` for each value, and must suit SQLite and PostgreSQL.
"""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from functools import cache
from typing import Any, TypeVar
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model
from django.db.models.base import ModelState

from quizzes.writing import LONGEST_WAIT as LONGEST_WAIT
from quizzes.writing import in_turn as in_turn
from quizzes.writing import undisturbed as undisturbed

M = TypeVar("M", bound=Model)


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
        found.append(_instance(model, dict(zip(names, row, strict=True))))
    return found


def _instance(model: type[M], values: dict[str, Any]) -> M:
    """Made as unpickling makes one, with no constructor. A field that is left out is deferred."""
    made, state = model.__new__(model), ModelState()
    state.adding, state.db = False, DEFAULT_DB_ALIAS
    vars(made).update(values, _state=state)
    return made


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
