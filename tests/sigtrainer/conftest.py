"""Installations for tests that run `sigtrainer` as a process, on the suite's kind of database."""

import pytest

from tests.servers import Site, empty_database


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
