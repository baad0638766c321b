"""`sigtrainer draw_pictures`: fills the picture cache at full speed, and ends once it is whole."""

import operator
import os
import signal
from argparse import ArgumentParser
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from aspects.catalogue.loader import load_catalogue
from aspects.files import write_whole
from aspects.pictures.files import undrawn
from aspects.text import Text
from sigtrainer.management.base import OperatorCommand, check_range
from sigtrainer.problems import Problem

MAX_PROCESSES = 61  # the most that a pool takes on Windows

BEGUN = Text("Nedostaje slika i zvukova: {count}.", "Pictures and sounds missing: {count}.")
DONE = Text("Sve su slike i svi zvukovi spremni.", "All pictures and sounds are ready.")
UNWRITABLE = Text(
    "Nije moguće pisati u {folder}. Već nacrtane slike ostaju.",
    "Cannot write to {folder} ({cause}). The pictures already drawn are kept.",
)


class Command(OperatorCommand):
    help = "Draw the pictures that the cache lacks. It needs no database, and a server may run."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--workers",
            type=int,
            default=min(os.cpu_count() or 1, 8),
            help="processes; default: one a core, at most 8",
        )

    def handle(self, *args: Any, workers: int, **options: Any) -> None:
        check_range("--workers", workers, 64)
        if missing := dict(undrawn(load_catalogue())):
            self.say(BEGUN.format(count=len(missing)))
            self.stdout.flush()
            _draw(missing, workers)
        self.say(DONE)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which ends the rest
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _draw(missing: dict[Path, Callable[[], bytes]], workers: int) -> None:
    pool = ProcessPoolExecutor(min(workers, MAX_PROCESSES), initializer=_prepare_worker)
    try:
        for path, content in zip(missing, pool.map(operator.call, missing.values()), strict=True):
            try:
                write_whole(path, content)
            except OSError as error:
                text = UNWRITABLE.format(folder=path.parent, cause=error.strerror)
                raise Problem(text) from error
    finally:
        pool.shutdown(cancel_futures=True)
