"""`sigtrainer tidy`."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.db.models import F
from django.test import Client

from quizzes.practice.models import Learner, Round
from quizzes.scenarios.models import Run, Snapshot

pytestmark = pytest.mark.django_db


def practised(client, days_ago):
    client.post("/practice/study/")
    learner, ago = Learner.objects.latest("pk"), timedelta(days=days_ago)
    Learner.objects.filter(pk=learner.pk).update(created=F("created") - ago)
    key = client.session.session_key
    Session.objects.filter(pk=key).update(expire_date=F("expire_date") - ago)
    return learner


def test_a_guest_goes_with_their_rounds_once_their_session_has_expired(capsys):
    practised(Client(), days_ago=366)
    recent = practised(Client(), days_ago=364)
    call_command("tidy")
    assert list(Learner.objects.all()) == [recent]
    assert (Round.objects.count(), Session.objects.count()) == (1, 1)
    assert "Guests deleted: 1, sessions: 1." in capsys.readouterr().out


def test_days_count_from_a_guests_last_start_and_spare_accounts(client_of, make_user):
    practised(Client(), days_ago=31)
    returning, signed_in = Client(), client_of(make_user("ana"))
    kept = [practised(returning, days_ago=200), practised(signed_in, days_ago=200)]
    returning.post("/practice/oral/")
    call_command("tidy", days=30)
    assert list(Learner.objects.order_by("pk")) == kept
    assert signed_in.get("/account/password/").status_code == 200


def test_an_account_keeps_its_progress_when_its_session_expires(client_of, make_user):
    practised(client_of(make_user("ana")), days_ago=400)
    call_command("tidy")
    assert (Round.objects.count(), Session.objects.count()) == (1, 0)


def test_the_wrong_secret_key_costs_no_guest(settings):
    guest = practised(Client(), days_ago=5)
    settings.SECRET_KEY = "drugi-kljuc"
    call_command("tidy")
    assert list(Learner.objects.all()) == [guest]


def test_a_scenarios_text_goes_with_its_last_run():
    for station, days_ago in (("lipa", 366), ("jasen", 5)):
        client = Client()
        client.post(f"/scenarios/free/{station}/")
        practised(client, days_ago)
    assert Snapshot.objects.count() == 2
    call_command("tidy")
    assert Snapshot.objects.get() == Run.objects.get(key="jasen").snapshot
