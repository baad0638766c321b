"""Kept responses: the same bytes and headers for everybody, and never anything personal."""

import gzip
from collections import namedtuple

import pytest
from django.contrib import messages
from django.contrib.messages.storage.cookie import CookieStorage
from django.core.handlers.wsgi import WSGIHandler
from django.core.signals import request_finished, request_started
from django.db import close_old_connections
from django.http import HttpResponse
from django.middleware.csrf import get_token
from django.test import RequestFactory
from django.urls import path

from aspects import store
from aspects.catalogue.catalogue import Catalogue
from aspects.pictures.addresses import address
from aspects.views.sharing import shared
from sigtrainer.shortcut import Shortcut

Got = namedtuple("Got", "status headers body kept")
PAGE = "/aspects/stoj/"

urlpatterns = [
    path("user/", shared(lambda request: HttpResponse(str(request.user)))),
    path("token/", shared(lambda request: HttpResponse(get_token(request)))),
]


@pytest.fixture
def site(db, monkeypatch):
    """Makes a `get` through a new Shortcut. `kept` tells that Django never saw the request."""
    monkeypatch.setattr(store, "RECHECK_SECONDS", 3600)
    store.forget()
    store.catalogue()

    def make(**options):
        django, reached = WSGIHandler(), []
        shortcut = Shortcut(lambda *call: reached.append(1) or django(*call), **options)

        def get(address, method="get", **environ):
            reached.clear()
            head = []
            request = getattr(RequestFactory(), method)(address, **environ)
            body = b"".join(shortcut(request.environ, lambda *started: head.extend(started)))
            return Got(int(head[0][:3]), dict(head[1]), body, not reached)

        return get

    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield make
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@pytest.fixture
def get(site):
    return site()


@pytest.mark.parametrize("page", [PAGE, "/aspects/?q=stoj", "/rules/", "/figures/1.png", "picture"])
def test_a_repeat_is_the_same_with_its_security_headers(get, catalogue, page):
    if page == "picture":
        page = f"{address(catalogue.entries['stoj'].forms[0].look)}/240.png"
    first, second = get(page), get(page)
    assert (first.status, first.kept, second.kept) == (200, False, True)
    assert second[:3] == first[:3]
    assert "default-src 'self'" in second.headers["Content-Security-Policy"]
    assert second.headers["X-Content-Type-Options"] == "nosniff"


def test_languages_encodings_and_fragments_are_kept_apart(get):
    for _ in range(2):
        plain = get("/aspects/").body
        assert b'<html lang="hr">' in plain
        assert b'<html lang="en">' in get("/aspects/", HTTP_COOKIE="django_language=en").body
        assert gzip.decompress(get("/aspects/", HTTP_ACCEPT_ENCODING="gzip").body) == plain
        assert b"<html" not in get("/aspects/", HTTP_HX_TARGET="results").body


def test_choosing_a_language_sets_its_cookie_every_time(get):
    for _ in range(2):
        assert "django_language=en" in get(f"{PAGE}?lang=en").headers["Set-Cookie"]


def test_a_flash_message_reaches_its_visitor_and_nobody_else(get):
    storage, response = CookieStorage(RequestFactory().get("/")), HttpResponse()
    storage.add(messages.INFO, "Samo za Anu")
    storage.update(response)
    cookie = f"messages={response.cookies['messages'].coded_value}"
    for _ in range(2):
        assert b"Samo za Anu" in get(PAGE, HTTP_COOKIE=cookie).body
        assert b"Samo za Anu" not in get(PAGE).body


@pytest.mark.urls(__name__)
@pytest.mark.parametrize("page", ["/user/", "/token/"])
def test_a_shared_view_that_turns_personal_is_not_kept(get, page):
    assert [(get(page).status, get(page).kept) for _ in range(2)] == [(200, False)] * 2


def test_only_what_a_view_offers_is_kept(get, catalogue):
    lighting = next(page.id for page in catalogue.frame.pages if page.tool == "lighting")
    disguised = address(catalogue.entries["stoj"].forms[0].look, disguise="a question")
    pages = ["/practice/", "/account/", "/aspects/nema/", f"/rules/{lighting}/"]
    for page in [*pages, f"{disguised}/240.png", f"{PAGE}?{'x' * 600}"]:
        get(page)
        assert not get(page).kept, page


def test_the_checks_of_the_host_and_the_method_still_apply(get):
    get(PAGE)
    assert get(PAGE, HTTP_HOST="elsewhere.invalid").status == 400
    assert get(PAGE, "post").status in (403, 405)


def test_a_new_catalogue_replaces_the_kept_pages(get, catalogue):
    get(PAGE)
    signs = [
        sign.model_copy(update={"name": "Novi naziv"}) if sign.id == "stoj" else sign
        for sign in catalogue.signs
    ]
    store.sync(Catalogue(catalogue.frame, tuple(signs)))
    assert all(b"Novi naziv" in get(PAGE).body for _ in range(3))
    assert get(PAGE).kept


def test_the_longest_unused_page_makes_room(site):
    get = site(most_bytes=int(2.5 * (len(site()(PAGE).body) + 3000)))
    for number in (1, 2, 1, 3):
        get(f"{PAGE}?n={number}")
    assert [get(f"{PAGE}?n={number}").kept for number in (1, 3, 2)] == [True, True, False]
