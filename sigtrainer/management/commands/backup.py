"""`sigtrainer backup`."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings

from aspects.text import Text
from sigtrainer import schema
from sigtrainer.backups import saving
from sigtrainer.locks import schema_lock
from sigtrainer.management.base import OperatorCommand
from sigtrainer.problems import Problem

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
            "path",
            nargs="?",
            type=Path,
            metavar="PATH",
            help="a new file, or a folder for a dated one; default: backups/ in the data folder",
        )

    def handle(self, *args: Any, path: Path | None, **options: Any) -> None:
        with schema_lock():
            if not schema.applied():
                raise Problem(EMPTY.format(folder=settings.DATA_FOLDER))
            if path is None or path.is_dir():
                path = saving.new_path(path)
            elif path.exists():
                raise Problem(EXISTS.format(path=path))
            rows = saving.save(path)
        self.say(SAVED.format(rows=rows))
        self.stdout.write(str(path))
