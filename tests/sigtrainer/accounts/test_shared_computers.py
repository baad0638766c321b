"""A sign-in ends with the browser unless it was asked to last. A guest's progress always lasts."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db.models import F
from django.utils import timezone

from quizzes.classes import slips
from quizzes.classes.models import Classroom
from quizzes.practice.models import Round
from sigtrainer.accounts.models import SetupLink
from tests.conftest import PASSWORD

YEAR = 365 * 24 * 3600
NEW_ACCOUNT = {"username": "iva", "password1": PASSWORD, "password2": PASSWORD}
NEW_PASSWORD = dict.fromkeys(("new_password1", "new_password2"), "skretnica-12-u-pravac")


@pytest.fixture
def vesna(make_user):
    return make_user("vesna", "instructor")


@pytest.fixture(params=["sign-in", "sign-up", "set-up", "slip"])
def way_in(request, vesna, make_user):
    """The address and the fields of each form that signs somebody in."""
    if request.param == "sign-in":
        return "/account/sign-in/", {"username": "vesna", "password": PASSWORD}
    if request.param == "sign-up":
        return "/account/sign-up/", NEW_ACCOUNT
    if request.param == "set-up":
        return f"/account/set-up/?key={SetupLink.issue()}", NEW_ACCOUNT
    classroom = Classroom.objects.create(name="A", instructor=vesna)
    member = classroom.members.create(user=make_user("ana"))
    (slip,) = slips.printed(classroom, slips.issue(classroom, [member.user_id]))
    return "/classes/slip/", {"code": slip.code, **NEW_PASSWORD}


def sign_in(client, **fields):
    return client.post("/account/sign-in/", {"username": "vesna", "password": PASSWORD, **fields})


def signed_in(client):
    return client.get("/account/").context["user"].is_authenticated


def let_pass(hours):
    Session.objects.update(expire_date=F("expire_date") - timedelta(hours=hours))


def test_a_sign_in_ends_with_the_browser(client, way_in):
    cookie = client.post(*way_in).cookies["sessionid"]
    assert (cookie["max-age"], cookie["expires"]) == ("", "")
    assert signed_in(client)


def test_a_kept_sign_in_lasts_a_year(client, way_in):
    address, fields = way_in
    assert client.post(address, fields | {"keep": "on"}).cookies["sessionid"]["max-age"] == YEAR
    let_pass(hours=300 * 24)
    assert signed_in(client)


def test_the_form_offers_it_unticked_and_remembers_a_tick(client, vesna):
    box = '<input type="checkbox" name="keep" aria-describedby="keep-help"'
    assert f"{box}>" in client.get("/account/sign-in/").text
    assert f"{box} checked>" in sign_in(client, password="wrong", keep="on").text


def test_a_cookie_that_the_browser_restores_is_worthless_after_twelve_idle_hours(client, vesna):
    sign_in(client)
    for _ in range(3):
        let_pass(hours=10)
        assert signed_in(client)
    let_pass(hours=13)
    assert not signed_in(client)


def test_nothing_later_makes_a_short_sign_in_long(client, vesna):
    sign_in(client, keep="on")
    sign_in(client)
    changed = client.post("/account/password/", {"old_password": PASSWORD, **NEW_PASSWORD})
    assert changed.cookies["sessionid"]["max-age"] == ""
    assert Session.objects.get().expire_date <= timezone.now() + timedelta(hours=12)


def test_a_guests_progress_lasts_and_is_safe_in_the_account_when_the_sign_in_ends(client, vesna):
    assert client.post("/practice/study/").cookies["sessionid"]["max-age"] == YEAR
    sign_in(client)
    let_pass(hours=13)
    assert Round.objects.get().learner.user == vesna
    assert client.post("/practice/study/").cookies["sessionid"]["max-age"] == YEAR


def test_a_sign_in_from_an_earlier_release_goes_on(client_of, vesna):
    client = client_of(vesna)  # its session says nothing of when it ends
    let_pass(hours=300 * 24)
    assert signed_in(client)
