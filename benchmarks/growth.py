"""A learner with 100,000 answers and a class of 500, against a tenth of each.

Every page must make the same number of queries, and take at most ten times the CPU time.
"""

import os
import sys
import time
from tempfile import TemporaryDirectory
from typing import Any

import django

ANSWERS, CLASS, FACTOR = 100_000, 500, 10
ROUNDS = 3


def _visit(client: Any, path: str, form: dict[str, Any] | None) -> tuple[int, float]:
    """The number of queries, and the milliseconds."""
    from django.db import connection

    queries = 0

    def counted(execute: Any, *statement: Any) -> Any:
        nonlocal queries
        queries += 1
        return execute(*statement)

    began = time.process_time()
    with connection.execute_wrapper(counted):
        if form is None:
            response = client.get(path)
        else:
            response = client.post(path, form, headers={"HX-Request": "true"})
    if response.status_code not in ((200,) if form is None else (200, 302)):
        raise SystemExit(f"{path} gave {response.status_code}.")
    return queries, 1000 * (time.process_time() - began)


def _compare(heading: str, small: Any, large: Any) -> bool:
    print(f"{heading:34}{'queries':>10}{'CPU ms':>17}")
    met = True
    for title in small:
        # In turns, and the least of each: now and then a request also rechecks the catalogue.
        visits = [[_visit(*pages[title]()) for pages in (small, large)] for _ in range(ROUNDS)]
        (few, brief), (many, long) = (
            map(min, zip(*side, strict=True)) for side in zip(*visits, strict=True)
        )
        holds = few == many and long <= FACTOR * brief
        figures = f"{few:5} {many:4}{brief:10.1f} {long:6.1f}{long / brief:6.1f} x"
        print(f"  {title:32}{figures}   {'met' if holds else 'MISSED'}")
        met &= holds
    return met


def main() -> int:
    with TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(SIGTRAINER_DATA=folder, DJANGO_SETTINGS_MODULE="sigtrainer.settings")
        django.setup()
        from django.core.management import call_command

        from benchmarks.crowds import class_pages, learner_pages

        call_command("migrate", verbosity=0)
        print(f"Goal: the same queries, and at most {FACTOR} x the time")
        met = [
            _compare(f"{size // FACTOR:,} and {size:,} {what}", pages(size // FACTOR), pages(size))
            for pages, size, what in (
                (learner_pages, ANSWERS, "answers"),
                (class_pages, CLASS, "trainees"),
            )
        ]
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
