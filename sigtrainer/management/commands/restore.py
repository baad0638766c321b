"""`sigtrainer restore`."""

import os
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.db import connection
from django.utils import timezone

from aspects.text import Text
from sigtrainer.backups import restoring, saving
from sigtrainer.backups.archive import Header
from sigtrainer.config.data_folder import replace_secret_key
from sigtrainer.management.base import OperatorCommand
from sigtrainer.problems import Problem
from sigtrainer.server import schema
from sigtrainer.server.locks import nobody_serving, schema_lock

SOUND = Text("Sigurnosna kopija od {made} je ispravna.", "The backup of {made} is sound.")
HOLDS_DATA = Text(
    "Baza podataka nije prazna. Dodajte --replace da je zamijenite sigurnosnom kopijom.",
    "The database is not empty. Add --replace to replace it with the backup.",
)
SET_ASIDE = Text("Dosadašnji podaci spremljeni su u {path}", "The data so far is kept in {path}")
NEWER_NOT_KEPT = Text(
    "Baza podataka potječe iz novije verzije, pa je ova ne može sačuvati prije zamjene.",
    "The database is from a newer version, so this one cannot keep a copy before replacing it.",
)
RESTORED = Text(
    "Vraćeno je stanje od {made} (redaka: {rows}).", "Restored to {made} (rows: {rows})."
)
KEY_RESTORED = Text(
    "Vraćen je i tajni ključ, pa svi ostaju prijavljeni.",
    "The secret key is restored too, so everybody stays signed in.",
)
KEY_DIFFERS = Text(
    "Kopija je nastala s drugim tajnim ključem. Postavite SIGTRAINER_SECRET_KEY na taj ključ; "
    "inače će svi biti odjavljeni, a gosti će izgubiti napredak.",
    "The backup was made with another secret key. Set SIGTRAINER_SECRET_KEY to that key, "
    "or everybody is signed out and guests lose their progress.",
)
KEY_OVERRIDDEN = Text(
    "Tajni ključ iz kopije zapisan je u {path}, ali SIGTRAINER_SECRET_KEY ima prednost. "
    "Izjednačite ih; inače će svi biti odjavljeni, a gosti će izgubiti napredak.",
    "The backup's secret key is now in {path}, but SIGTRAINER_SECRET_KEY overrides it. "
    "Make them the same, or everybody is signed out and guests lose their progress.",
)


class Command(OperatorCommand):
    help = "Bring everything back from a backup, into SQLite or PostgreSQL. Stop the server first."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, metavar="FILE", help="made by `sigtrainer backup`")
        parser.add_argument(
            "--replace", action="store_true", help="replace a database that holds data"
        )
        parser.add_argument("--check", action="store_true", help="only check the file")

    def handle(self, *args: Any, path: Path, replace: bool, check: bool, **options: Any) -> None:
        header = restoring.sound_header(path)
        made = f"{timezone.localtime(header.made):%Y-%m-%d %H:%M}"
        if check:
            self.say(SOUND.format(made=made))
            return
        with nobody_serving(), schema_lock():
            damaged = restoring.damaged_sqlite_file()
            if damaged or restoring.holds_data():
                if not replace:
                    raise Problem(HOLDS_DATA)
                self.set_aside(damaged)
            rows = restoring.restore(path, header)
            self.say(RESTORED.format(made=made, rows=rows))
            self.restore_key(header)

    def set_aside(self, damaged: Path | None) -> None:
        """So that restoring the wrong file can be undone."""
        kept = saving.new_path(name="before-restore")
        if connection.vendor == "sqlite" and (damaged or schema.first_unknown(schema.applied())):
            # These files cannot be read as models, so they are kept as they are.
            connection.close()
            name = str(connection.settings_dict["NAME"])
            kept = Path(name).with_name(f"{kept.stem}.sqlite3")
            for ending in ("", "-wal", "-shm"):
                if Path(name + ending).exists():
                    Path(name + ending).rename(f"{kept}{ending}")
        elif schema.first_unknown(schema.applied()):
            self.warn(NEWER_NOT_KEPT)
            return
        else:
            saving.save(kept)
        self.say(SET_ASIDE.format(path=kept))

    def restore_key(self, header: Header) -> None:
        if header.secret_key_digest == saving.key_digest(settings.SECRET_KEY):
            return
        if header.secret_key is None:
            self.warn(KEY_DIFFERS)
            return
        path = replace_secret_key(settings.DATA_FOLDER, header.secret_key)
        if os.environ.get("SIGTRAINER_SECRET_KEY"):
            self.warn(KEY_OVERRIDDEN.format(path=path))
        else:
            self.say(KEY_RESTORED)
