"""Rooms and people for tests."""

import hashlib
import secrets

from django.contrib.auth import get_user_model
from django.test import Client

from quizzes.live.access import BROWSER_COOKIE
from quizzes.live.models import Room


def make_room(instructor=None, **fields):
    instructor = instructor or get_user_model().objects.create(
        username=f"vesna-{secrets.token_hex(3)}", role="instructor"
    )
    return Room.objects.create(instructor=instructor, **fields)


def leader(room):
    """Return a client that is signed in as the room's instructor."""
    client = Client()
    client.force_login(room.instructor, "django.contrib.auth.backends.ModelBackend")
    return client


def phone(room, name, user=None):
    """Return a client with a place in the room, which is its `participant`."""
    client = Client()
    secret = client.cookies[BROWSER_COOKIE] = secrets.token_urlsafe()
    browser = hashlib.sha256(secret.encode()).hexdigest()
    client.participant = room.participants.create(name=name, user=user, browser=browser)
    if user:
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return client
