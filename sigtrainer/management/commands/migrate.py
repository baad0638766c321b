"""Django's `migrate`, with the care that `serve` takes: one at a time, and a backup first."""

from typing import Any

from django.core.management.commands import migrate

from sigtrainer.server import schema
from sigtrainer.server.locks import schema_lock
from sigtrainer.server.upgrade import back_up_sqlite


class Command(migrate.Command):
    def handle(self, *args: Any, **options: Any) -> None:
        with schema_lock():
            only_looks = options["plan"] or options["check_unapplied"] or options["prune"]
            if not only_looks and (options["migration_name"] or schema.pending()):
                back_up_sqlite()
            super().handle(*args, **options)
