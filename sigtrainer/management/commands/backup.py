"""`sigtrainer backup`."""

import os
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings

from aspects.text import Text
from sigtrainer.backups import saving
from sigtrainer.management.base import OperatorCommand
from sigtrainer.problems import Problem
from sigtrainer.server import schema
from sigtrainer.server.locks import schema_lock

EMPTY = Text(
    "Baza podataka je prazna (mapa {folder}). Provjerite SIGTRAINER_DATA i DATABASE_URL.",
    "The database is empty (folder {folder}). Check SIGTRAINER_DATA and DATABASE_URL.",
)
EXISTS = Text(
    "{path} već postoji. Odaberite drugo ime ili navedite mapu.",
    "{path} already exists. Choose another name, or give a folder.",
)
SAVED = Text("Spremljeno redaka: {rows}.", "Rows saved: {rows}.")


class Command(OperatorCommand):
    help = "Write everything to one file and print its path. The server may keep running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "target",
            nargs="?",
            metavar="PATH",
            help="a new file, or a folder for a dated one; default: backups/ in the data folder",
        )

    def handle(self, *args: Any, target: str | None, **options: Any) -> None:
        with schema_lock():
            if not schema.applied():
                raise Problem(EMPTY.format(folder=settings.DATA_FOLDER))
            path = _path(target)
            rows = saving.save(path)
        self.say(SAVED.format(rows=rows))
        self.stdout.write(str(path))


def _path(target: str | None) -> Path:
    if not target:
        return saving.new_path()
    path = Path(target)
    if path.is_dir() or target.endswith(("/", os.sep)):  # a missing folder must not become a file
        return saving.new_path(path)
    if path.exists():
        raise Problem(EXISTS.format(path=path))
    return path
