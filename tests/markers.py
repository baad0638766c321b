"""Sorts the tests into the sets that `make` and CI run."""

import pytest

DATABASE_FIXTURES = {"db", "transactional_db", "live_server", "database_url"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """What a browser shows does not depend on the database, so few such tests run on both."""
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.slow)
        elif DATABASE_FIXTURES & set(item.fixturenames) or item.get_closest_marker("django_db"):
            item.add_marker(pytest.mark.database)
