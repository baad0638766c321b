"""What reaches the log when a request with secrets in it fails."""

import io
import logging

import pytest
from django.conf import settings
from django.db import transaction
from django.urls import path

from sigtrainer.accounts.models import SetupLink

CODE = "k7qm-x2fd"


def quoting(request, code):
    tidied = code.upper().replace("-", "")
    sent = (request.GET["key"], request.POST["password"], request.COOKIES["sessionid"])
    raise LookupError(
        f"no class for {request.get_full_path()} {tidied} {sent} {settings.SECRET_KEY}"
    )


@transaction.atomic
def duplicating(request):
    SetupLink.objects.bulk_create([SetupLink(CODE), SetupLink(CODE)])


urlpatterns = [path("join/<code>/", quoting), path("twice/", duplicating)]


@pytest.fixture
def log(db, client, settings, monkeypatch):
    """The text that the site's own handler writes."""
    settings.ROOT_URLCONF = __name__
    client.raise_request_exception = False
    [handler] = [one for one in logging.getLogger().handlers if one.name == "console"]
    written = io.StringIO()
    monkeypatch.setattr(handler, "stream", written)
    return written


def test_a_failure_is_logged_by_its_route_with_nothing_that_was_sent(client, log):
    client.cookies["sessionid"] = "sesija123456"
    client.post(f"/join/{CODE}/?key=poveznica123", {"password": "!tajna riječ!"})
    text = log.getvalue()
    assert "500 POST /join/<code>/" in text
    assert "in quoting" in text
    assert "LookupError: no class for /join/[hidden]/" in text
    for secret in (CODE, "K7QMX2FD", "poveznica123", "tajna", "sesija123456", settings.SECRET_KEY):
        assert secret not in text


def test_the_row_that_the_database_quotes_is_left_out(client, log):
    client.get("/twice/")
    assert "IntegrityError" in log.getvalue()
    assert CODE not in log.getvalue()


def test_a_mistyped_link_is_not_logged(client, log):
    assert client.get(f"/joim/{CODE}/").status_code == 404
    assert log.getvalue() == ""


def test_a_wrong_password_is_not_logged(client, log, settings):
    settings.ROOT_URLCONF = "sigtrainer.urls"
    for _ in range(9):
        response = client.post("/account/sign-in/", {"username": "lozinka-1", "password": "x"})
    assert response.status_code == 429
    assert log.getvalue() == ""
