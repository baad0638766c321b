"""A model's rows as JSON values and back, with nothing rounded, defaulted or reinterpreted.

Django's own fixtures cut times to milliseconds, confuse JSON's null with SQL's and forget
sequences, so they are not used.
"""

from collections.abc import Iterator
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from django.db import connection, connections, models
from django.db.models.functions import Cast

from sigtrainer.backups.archive import Row, Table

if TYPE_CHECKING:
    Field = models.Field[Any, Any]

BATCH = 500
BINARY_BATCH = 25  # a row may hold a photo


def describe(model: type[models.Model]) -> Table:
    return Table(table=model._meta.db_table, columns=list(_fields(model)), last_id=_last_id(model))


def batch_size(model: type[models.Model]) -> int:
    """Return how many of the model's rows to hold in memory at once."""
    binary = any(isinstance(field, models.BinaryField) for field in _fields(model).values())
    return BINARY_BATCH if binary else BATCH


def rows(model: type[models.Model]) -> Iterator[Row]:
    fields = list(_fields(model).values())
    selected = [
        Cast(field.attname, models.TextField()) if _is_json(field) else field.attname
        for field in fields
    ]
    for row in (
        model._base_manager.order_by("pk").values_list(*selected).iterator(batch_size(model))
    ):
        yield [_plain(field, value) for field, value in zip(fields, row, strict=True)]


def insert(model: type[models.Model], table: Table, batch: list[Row]) -> None:
    """Plain SQL, since saving a model would renew its `auto_now` fields."""
    database = connections["default"]
    by_column, quote = _fields(model), database.ops.quote_name
    fields = [by_column[column] for column in table.columns]
    values = [
        [
            value
            if value is None or _is_json(field)
            else field.get_db_prep_save(field.to_python(value), database)
            for field, value in zip(fields, row, strict=True)
        ]
        for row in batch
    ]
    columns, places = ", ".join(map(quote, table.columns)), ", ".join(["%s"] * len(fields))
    with database.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {quote(table.table)} ({columns}) VALUES ({places})", values
        )


def set_last_id(model: type[models.Model], last_id: int | None) -> None:
    """No id may be given out twice: a guest's session, for one, holds an id."""
    table, counted = model._meta.db_table, model._meta.auto_field
    if counted is None or not last_id:
        return
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT setval(pg_get_serial_sequence(%s, %s), %s)",
                [connection.ops.quote_name(table), counted.column, last_id],
            )
        else:
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last_id])


def _last_id(model: type[models.Model]) -> int | None:
    table, counted = model._meta.db_table, model._meta.auto_field
    if counted is None:
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))",
                [connection.ops.quote_name(table), counted.column],
            )
        else:
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [table])
        given = cursor.fetchone()[0]
    highest = model._base_manager.aggregate(highest=models.Max("pk"))["highest"]
    return max(given or 0, highest or 0)


def _fields(model: type[models.Model]) -> dict[str, "Field"]:
    return {
        field.column: field
        for field in model._meta.local_fields
        if field.column and not isinstance(field, models.GeneratedField)
    }


def _is_json(field: "Field") -> bool:
    return isinstance(field, models.JSONField)


def _plain(field: "Field", value: object) -> object:
    if value is None or isinstance(value, str | int | float):
        return value
    holder: Any = SimpleNamespace(**{field.attname: value})
    return field.value_to_string(holder)
