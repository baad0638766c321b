"""Limits on size and rate."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.urls import get_resolver
from django.utils import timezone

from quizzes.practice.models import Round
from sigtrainer.models import Tally
from sigtrainer.web.limits import CLASSROOM, PERIOD, RATES
from tests.conftest import PASSWORD

pytestmark = pytest.mark.django_db
MOST = {rate.name: rate.most for rate in RATES}


def use_up(name, sender="127.0.0.1", but=0):
    until = timezone.now() + timedelta(seconds=150)
    Tally.objects.create(key=f"{name} {sender}", count=MOST[name] - but, until=until)


def sign_up(client, username, **environ):
    fields = {"username": username, "password1": PASSWORD, "password2": PASSWORD}
    client.cookies.clear()
    return client.post("/account/sign-up/?lang=en", fields, **environ)


def test_a_file_of_five_megabytes_reaches_the_view(client):
    upload = SimpleUploadedFile("a.csv", b"x" * 5 * 2**20)
    response = client.post("/account/sign-up/", {"file": upload})
    assert response.context["form"].errors


def test_a_larger_one_gets_a_page_that_names_the_limit(client):
    upload = SimpleUploadedFile("a.csv", b"x" * 5_400_000)
    response = client.post("/account/sign-up/", {"file": upload})
    assert response.status_code == 413
    assert "najviše 5 MB" in response.text
    assert "Content-Security-Policy" in response


def test_a_body_of_unstated_length_is_refused_and_not_read_as_empty(client):
    response = client.generic("POST", "/practice/study/", headers={"Transfer-Encoding": "chunked"})
    assert (response.status_code, Round.objects.count()) == (411, 0)


def test_every_limited_route_exists():
    named = {name for rate in RATES for name in rate.routes}
    assert named <= set(get_resolver().reverse_dict)


def test_a_classroom_may_try_everything_five_times_in_ten_minutes():
    assert (300, timedelta(minutes=10)) == (CLASSROOM, PERIOD)
    # A deck takes seconds to build, and whoever signs in has no limit on them.
    assert {name for name, most in MOST.items() if most < 5 * CLASSROOM} == {"guest-decks"}


def test_the_last_allowed_sign_up_passes_and_the_next_waits(client, django_user_model):
    use_up("sign-ups", but=1)
    assert sign_up(client, "ana").status_code == 302
    refused = sign_up(client, "ivo")
    assert refused.status_code == 429
    assert "Try again in 3 min." in refused.text
    assert 0 < int(refused["Retry-After"]) <= 150
    assert [user.username for user in django_user_model.objects.all()] == ["ana"]


def test_a_used_up_limit_leaves_the_rest_of_the_site_and_other_addresses_alone(client):
    use_up("sign-ups")
    assert client.get("/account/sign-up/").status_code == 200
    assert client.post("/practice/study/").status_code == 302
    assert sign_up(client, "ana", REMOTE_ADDR="127.0.0.2").status_code == 302


def test_without_a_proxy_a_forwarded_address_is_not_believed(client):
    use_up("sign-ups")
    assert sign_up(client, "ana", HTTP_X_FORWARDED_FOR="127.0.0.2").status_code == 429


def test_an_ipv6_network_counts_as_one_address(client):
    use_up("sign-ups", "2001:db8::/64")
    assert sign_up(client, "ana", REMOTE_ADDR="2001:db8::77").status_code == 429
    assert sign_up(client, "ana", REMOTE_ADDR="2001:db8:0:1::77").status_code == 302


def test_the_count_starts_afresh_and_old_addresses_are_forgotten(client):
    use_up("sign-ups")
    use_up("codes", "127.0.0.2")
    Tally.objects.update(until=timezone.now())
    assert sign_up(client, "ana").status_code == 302
    assert list(Tally.objects.values_list("key", "count")) == [("sign-ups 127.0.0.1", 1)]


def test_only_guests_are_limited_in_starting_rounds(client, client_of, make_user):
    use_up("guest-runs")
    assert client.post("/practice/study/").status_code == 429
    assert Round.objects.count() == 0
    assert client_of(make_user("ana")).post("/practice/study/").status_code == 302


@pytest.mark.parametrize("path", ["/scenarios/plain-entry/", "/scenarios/free/lipa/"])
def test_a_guests_scenario_runs_count_too(client, path):
    use_up("guest-runs", but=1)
    assert [client.post(path).status_code for _ in range(2)] == [302, 429]


@pytest.mark.parametrize("path", ["/classes/join/", "/classes/slip/"])
def test_guessing_codes_is_limited_for_users_too(client_of, make_user, path):
    use_up("codes", but=1)
    client = client_of(make_user("ana"))
    assert [client.post(path, {"code": "AAAA-AAAA"}).status_code for _ in range(2)] == [400, 429]


def test_connections_that_race_share_one_exact_count(transactional_db):
    def admitted(_):
        try:
            return Tally.admit("race", 25, PERIOD) is None
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        assert sum(pool.map(admitted, range(60))) == 25
