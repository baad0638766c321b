"""Replaces the database's content with a backup's, in one transaction."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import groupby, islice
from pathlib import Path
from typing import Any

from django.apps import apps
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.commands import migrate
from django.db import DatabaseError, DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from aspects.text import Text
from sigtrainer.backups import archive, tables
from sigtrainer.problems import Problem, first_line
from sigtrainer.server import schema

# What a server writes before anybody has used it. Every other table holds somebody's work.
_MADE_BY_SERVER = {
    "accounts_setuplink",
    "aspects_edition",
    "aspects_entry",
    "auth_permission",
    "django_content_type",
    "django_migrations",
    "sigtrainer_tally",
}

REFUSED_ROWS = Text(
    "Baza podataka odbila je retke tablice {table}. Ništa nije promijenjeno.",
    "The database refused the rows of {table} ({cause}). Nothing was changed.",
)


def sound_header(path: Path) -> archive.Header:
    header = archive.check(path)
    if name := schema.first_unknown(header.migrations):
        raise Problem(archive.NEWER.format(path=path, release=f"{header.release}, {name}"))
    return header


def holds_data() -> bool:
    with connection.cursor() as cursor:
        for table in _own_tables() - _MADE_BY_SERVER:
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                return True
    return False


def damaged_sqlite_file() -> Path | None:
    if connection.vendor != "sqlite":
        return None
    path = Path(connection.settings_dict["NAME"])
    if not path.exists():
        return None
    # Django leaves a connection open if setting it up fails, and Windows renames no open file.
    try:
        with connection.wrap_database_errors, closing(sqlite3.connect(path, timeout=30)) as probe:
            if probe.execute("PRAGMA quick_check(1)").fetchall() == [("ok",)]:
                return None
    except DatabaseError as error:
        code = getattr(error.__cause__, "sqlite_errorname", "")
        if not code.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
            raise
    return path


def restore(path: Path, header: archive.Header) -> int:
    """Returns the number of rows. The caller holds the schema lock.

    The tables are rebuilt as they were when the backup was made, filled, then migrated.
    """
    with _all_or_nothing():
        _drop_tables()
        _create_tables(set(header.migrations))
        _check_references("DEFERRED")  # tables come in no particular order
        rows = _load(path)
        _check_references("IMMEDIATE")  # PostgreSQL alters no table with checks outstanding
        call_command(migrate.Command(), interactive=False, verbosity=0)
    return rows


@contextmanager
def _all_or_nothing() -> Iterator[None]:
    # SQLite lets migrations run in a transaction only if its checks were off before it began.
    with connection.constraint_checks_disabled(), transaction.atomic():
        yield


def _check_references(when: str) -> None:
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(f"SET CONSTRAINTS ALL {when}")


def _own_tables() -> set[str]:
    """With those of other versions, and without another program's in the same database."""
    labels = {app.label for app in apps.get_app_configs()} | {app for app, _ in schema.applied()}
    named = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    return {
        table
        for table in connection.introspection.table_names()
        if table in named | {"django_migrations"}
        or table.startswith(tuple(f"{x}_" for x in labels))
    }


def _drop_tables() -> None:
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for table in _own_tables():
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)}{cascade}")


def _create_tables(wanted: set[schema.Migration]) -> None:
    executor = MigrationExecutor(connection)
    executor.loader = MigrationLoader(connection, replace_migrations=False)
    everything = executor.migration_plan(executor.loader.graph.leaf_nodes())
    steps = [one for one, _ in everything if (one.app_label, one.name) in wanted]
    executor.migrate([], [(one, False) for one in steps if not one.replaces])


def _load(path: Path) -> int:
    models, count = schema.models_in_database(), 0
    with connection.cursor() as cursor:
        for name in models:  # a migration may have put rows there
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(name)}")
    table = archive.Table(table="", columns=[], last_id=None)
    content: Iterator[Any] = archive.read(path)
    try:
        for kind, items in groupby(content, type):
            if kind is archive.Table:
                for table in items:
                    tables.set_last_id(models[table.table], table.last_id)
                continue
            while batch := list(islice(items, tables.batch_size(models[table.table]))):
                tables.insert(models[table.table], table, batch)
                count += len(batch)
    except (DataError, IntegrityError) as error:
        raise Problem(REFUSED_ROWS.format(table=table.table, cause=first_line(error))) from error
    except (ValidationError, ValueError, KeyError, TypeError) as error:
        raise Problem(archive.DAMAGED.format(path=path)) from error
    try:
        connection.check_constraints()
    except IntegrityError as error:
        raise Problem(archive.DAMAGED.format(path=path)) from error
    return count
