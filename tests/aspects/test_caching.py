"""Cached pages are the same for everybody, and never personal or stale."""

import gzip

import pytest
from django.contrib import messages
from django.contrib.messages.storage.cookie import CookieStorage
from django.http import HttpResponse
from django.middleware.csrf import get_token
from django.test import Client
from django.urls import path

from aspects import store
from aspects.catalogue.catalogue import Catalogue
from aspects.views import caching

pytestmark = pytest.mark.django_db
PAGE = "/aspects/stoj/"


def personal_view(read):
    return caching.cache_reference(
        lambda request: HttpResponse(f"{read(request)}{request.headers['Who']}")
    )


urlpatterns = [
    path("user/", personal_view(lambda request: request.user)),
    path("token/", personal_view(get_token)),
    path("message/", personal_view(lambda request: messages.info(request, "Hello"))),
]


@pytest.mark.parametrize("page", [PAGE, "/aspects/?q=stoj", "/rules/"])
def test_a_repeat_is_not_rendered_and_has_the_same_headers(client, page):
    first, second = (client.get(page, HTTP_ACCEPT_ENCODING="gzip") for _ in range(2))
    assert first.templates
    assert not second.templates
    assert (second.content, dict(second.headers)) == (first.content, dict(first.headers))
    assert "default-src 'self'" in second["Content-Security-Policy"]


def test_languages_encodings_and_fragments_are_kept_apart():
    page = "/aspects/?q=stoj"
    for _ in range(2):
        plain = Client().get(page).content
        assert b'<html lang="hr">' in plain
        assert b'<html lang="en">' in Client().get(page, HTTP_COOKIE="django_language=en").content
        assert gzip.decompress(Client().get(page, HTTP_ACCEPT_ENCODING="gzip").content) == plain
        assert b"<html" not in Client().get(page, HTTP_HX_TARGET="results").content
        assert Client().get(f"{page}&lang=en").cookies["django_language"].value == "en"


def test_a_message_reaches_its_visitor_and_nobody_else(rf):
    storage, response = CookieStorage(rf.get("/")), HttpResponse()
    storage.add(messages.INFO, "Samo za vas")
    storage.update(response)
    cookie = f"messages={response.cookies['messages'].coded_value}"
    for _ in range(2):
        assert b"Samo za vas" in Client().get(PAGE, HTTP_COOKIE=cookie).content
        assert b"Samo za vas" not in Client().get(PAGE).content


@pytest.mark.urls(__name__)
@pytest.mark.parametrize("page", ["/user/", "/token/", "/message/"])
def test_a_page_that_turns_personal_is_not_kept(page):
    for visitor in ("first", "second"):
        assert Client().get(page, HTTP_WHO=visitor).text.endswith(visitor)


def test_a_page_past_the_size_limit_is_not_kept(client, monkeypatch):
    monkeypatch.setattr(caching, "MAX_PAGE_BYTES", 100)
    assert all(client.get(PAGE).templates for _ in range(2))


def test_a_new_catalogue_replaces_the_kept_pages(client, catalogue):
    client.get(PAGE)
    signs = [
        sign.model_copy(update={"name": "Novi naziv"}) if sign.id == "stoj" else sign
        for sign in catalogue.signs
    ]
    store.sync(Catalogue(catalogue.frame, tuple(signs)))
    assert "Novi naziv" in client.get(PAGE).text
    store.sync(catalogue)
    assert "Novi naziv" not in client.get(PAGE).text


def test_the_menu_marks_the_current_tab(client):
    assert '<a href="/aspects/" aria-current="page">' in client.get(PAGE).text
    assert '<a href="/rules/" aria-current="page">' in client.get("/rules/").text
