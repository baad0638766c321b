"""Who a session cookie stands for."""

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone


def signed_in(client):
    return client.get("/practice/").wsgi_request.user.is_authenticated


def test_an_expired_session_is_nobody(make_user, client_of):
    client = client_of(make_user("ana"))
    assert signed_in(client)
    Session.objects.update(expire_date=timezone.now())
    assert not signed_in(client)


@pytest.mark.parametrize("change", [{"is_active": False}, {"password": "another"}])
def test_a_change_to_the_account_counts_at_once(make_user, client_of, django_user_model, change):
    client = client_of(make_user("ana"))
    assert signed_in(client)
    django_user_model.objects.update(**change)
    assert not signed_in(client)


@pytest.mark.parametrize("key", ["a" * 32, "abcdefgh\0ijk", "' OR ''='"])
def test_an_unknown_key_is_nobody(make_user, client_of, key):
    client = client_of(make_user("ana"))
    client.cookies["sessionid"] = key
    assert not signed_in(client)
