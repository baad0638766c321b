"""Marks the tests that use the database, which CI runs again on PostgreSQL."""

import pytest

FIXTURES = {"db", "transactional_db", "live_server", "database_url"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if FIXTURES & set(item.fixturenames) or item.get_closest_marker("django_db"):
            item.add_marker(pytest.mark.database)
