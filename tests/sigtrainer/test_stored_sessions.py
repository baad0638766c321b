"""Sessions that 0.1.0 wrote, one signed in and one a guest's, go on working."""

from datetime import timedelta
from pathlib import Path

import pytest
from django.contrib.sessions.backends.db import SessionStore as PlainStore
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.utils import timezone

from quizzes.practice.learners import known_learner
from quizzes.practice.models import Learner
from sigtrainer.accounts import sessions
from sigtrainer.accounts.models import User

ROWS = Path(__file__).parent / "stored" / "sessions-0.1.0" / "rows.json"


@pytest.fixture(autouse=True)
def stored(db, settings):
    settings.SECRET_KEY = "the-key-that-signed-the-stored-sessions-and-nothing-else"
    call_command("loaddata", ROWS, verbosity=0)
    Session.objects.update(expire_date=timezone.now() + timedelta(days=1))


def visit(client, holding):
    [key] = [session.pk for session, content in sessions.contents() if holding in content]
    client.cookies["sessionid"] = key
    return client.get("/account/sign-in/").wsgi_request


def test_who_was_signed_in_stays_signed_in(client):
    assert visit(client, "_auth_user_id").user.username == "trainee"
    assert not sessions.signed_with_another_key()


def test_a_guest_keeps_their_progress(client):
    assert known_learner(visit(client, "learner")) == Learner.objects.get(user=None)


def test_a_deactivated_account_is_signed_out(client):
    User.objects.update(is_active=False)
    assert visit(client, "_auth_user_id").user.is_anonymous


def test_another_key_opens_no_session_and_is_noticed(client, settings):
    settings.SECRET_KEY = "another key"
    assert visit(client, "_auth_user_id").user.is_anonymous
    assert sessions.signed_with_another_key()


def test_a_new_session_is_stored_as_an_older_server_expects(client, settings):
    [old] = [content for _, content in sessions.contents() if "_auth_user_id" in content]
    client.force_login(User.objects.get(), settings.PASSWORD_BACKEND)
    assert PlainStore(client.session.session_key).load() == old
