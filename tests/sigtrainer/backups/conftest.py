from pathlib import Path

import pytest

from tests.servers import Site


@pytest.fixture
def sampler(tmp_path):
    """Makes installations that have the app `sampler` as well."""

    def make(name, database_url=""):
        extra = {"DJANGO_SETTINGS_MODULE": "sampler.settings"}
        return Site(tmp_path / name, database_url, PYTHONPATH=str(Path(__file__).parent), **extra)

    return make
