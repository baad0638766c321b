"""Installations for tests that run `sigtrainer` as a process, on the suite's kind of database."""

import os
import shutil
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest

from tests.servers import Site, empty_database

SQLITE_FILE = "sigtrainer.sqlite3"


@pytest.fixture
def database_url():
    with empty_database() as url:
        yield url


@pytest.fixture
def site(tmp_path, database_url):
    return Site(tmp_path / "data", database_url)


@pytest.fixture
def sqlite_site(tmp_path):
    return Site(tmp_path / "sqlite-data")


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    """Gives a new site a copy of the database that `migrate` has made once for its kind."""
    originals = {}

    def original_of(site):
        url = databases.enter_context(empty_database()) if site.environment["DATABASE_URL"] else ""
        original = Site(tmp_path_factory.mktemp("migrated") / "data")
        own = {"SIGTRAINER_DATA": str(original.folder), "DATABASE_URL": url}
        original.environment = site.environment | own
        original.must("migrate")
        return original

    def fill(site):
        url = site.environment["DATABASE_URL"]
        kind = (bool(url), site.environment.get("DJANGO_SETTINGS_MODULE"))
        if kind not in originals:
            originals[kind] = original_of(site)
        if url:
            copy_postgres(originals[kind].environment["DATABASE_URL"], url)
        else:
            site.folder.mkdir(mode=0o700, exist_ok=True)
            shutil.copy(originals[kind].folder / SQLITE_FILE, site.folder)
        return site

    with ExitStack() as databases:
        yield fill


def copy_postgres(source_url, target_url):
    import psycopg

    source, target = (urlsplit(url).path[1:] for url in (source_url, target_url))
    with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as connection:
        connection.execute(f"DROP DATABASE {target} WITH (FORCE)")
        connection.execute(f"CREATE DATABASE {target} TEMPLATE {source}")
