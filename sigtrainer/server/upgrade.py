"""Brings the database up to this version. The caller holds the schema lock."""

import sys

from django.core.management import call_command
from django.core.management.commands import migrate
from django.db import connection

from aspects.text import Text
from sigtrainer.backups import saving
from sigtrainer.problems import both
from sigtrainer.server import schema

BACKED_UP = Text(
    "Sigurnosna kopija prije nadogradnje: {path}", "The backup before the upgrade: {path}"
)


def back_up_sqlite() -> None:
    if connection.vendor == "sqlite" and schema.applied():
        path = saving.new_path(name="before-upgrade")
        saving.save(path)
        print(both(BACKED_UP.format(path=path)), file=sys.stderr)


def upgrade() -> None:
    schema.refuse_newer_database()
    if schema.pending():
        back_up_sqlite()
        call_command(migrate.Command(), interactive=False, verbosity=0)
    call_command("sync_catalogue", verbosity=0)
