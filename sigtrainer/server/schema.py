"""Which migrations a database has, and the models as they stood at that point."""

from collections.abc import Iterable

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from aspects.text import Text
from sigtrainer.problems import Problem

Migration = tuple[str, str]  # an app's label and the migration's name

NEWER_DATABASE = Text(
    "Baza podataka potječe iz novije verzije sigtrainera (migracija {name}). "
    "Instalirajte tu verziju ili vratite stariju sigurnosnu kopiju.",
    "The database is from a newer version of sigtrainer (migration {name}). "
    "Install that version, or restore an older backup.",
)


def applied() -> list[Migration]:
    return sorted(MigrationRecorder(connection).applied_migrations())


def pending() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def first_unknown(migrations: Iterable[Migration]) -> str | None:
    graph = MigrationLoader(None, replace_migrations=False).graph
    return next((".".join(one) for one in migrations if one not in graph.nodes), None)


def refuse_newer_database() -> None:
    if name := first_unknown(applied()):
        raise Problem(NEWER_DATABASE.format(name=name))


def models_in_database() -> dict[str, type[Model]]:
    """By table. They follow the database's migrations, which may lag behind the code."""
    loader = MigrationLoader(connection)
    done = [one for one in loader.applied_migrations if one in loader.graph.nodes]
    models = loader.project_state(done).apps.get_models(include_auto_created=True)
    return {
        model._meta.db_table: model
        for model in sorted(models, key=lambda model: model._meta.db_table)
        if model._meta.managed and not model._meta.proxy
    }
