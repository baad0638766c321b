"""Fixtures that every test may use."""

import gc

import pytest
from django.core.cache import caches
from django.utils import translation

from aspects import store
from aspects.catalogue.loader import load_catalogue

PASSWORD = "kolosijek-7-slobodan"


def pytest_collection_finish():
    """The collector would walk the imported modules again and again, for a tenth of the run."""
    gc.freeze()
    gc.set_threshold(100_000, 50, 100)


@pytest.fixture(scope="session")
def catalogue():
    return load_catalogue()


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        store.sync(load_catalogue())


@pytest.fixture(autouse=True)
def _synced(request):
    """A transactional test empties the database; the next test gets the catalogue back.

    A test that did not ask for the database must not get by on what an earlier one had read.
    """
    store.forget()
    asked = {"db", "transactional_db", "live_server"} & set(request.fixturenames)
    if asked or request.node.get_closest_marker("django_db"):
        from aspects.models import Edition

        request.getfixturevalue("_django_db_helper")
        if not Edition.objects.exists():
            store.sync(load_catalogue())
        store.forget()
        store.catalogue()
    yield
    translation.deactivate()


@pytest.fixture
def make_user(db, django_user_model):
    def make(username, role="trainee", **fields):
        return django_user_model.objects.create_user(username, None, PASSWORD, role=role, **fields)

    return make


@pytest.fixture
def client_of(db, settings):
    """A separate, signed-in test client for a user."""
    from django.test import Client

    def signed_in(user):
        client = Client()
        client.force_login(user, settings.PASSWORD_BACKEND)
        return client

    return signed_in


@pytest.fixture
def exams_remembered(settings):
    """As a server does, ask once whether an exam is on, and not at each of many requests."""
    settings.CLOSED_BOOK_RECHECK_SECONDS = 3600


@pytest.fixture(autouse=True)
def _empty_cache():
    for cache in caches.all():
        cache.clear()
